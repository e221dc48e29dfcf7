/*
 * Tiskin's "steady ant" (Fast distance multiplication of unit-Monge matrices, 2015): the
 * (min, +) product of two simple unit-Monge matrices, given as permutations, in O(n log n) time.
 *
 * The strands that pass the low half of the places between the braids are multiplied apart from
 * those that pass the high half. Near the first entry and exit the low product is right, near the
 * last the high one. The border between them is where
 *
 *     #{high strands: entry < s, exit < t} = #{low strands: entry >= s, exit >= t}
 *
 * and an ant walks along it, replacing the strands on its wrong side. Departure: small products
 * are woven directly by the kernel.
 */
#include "core/align/seaweed/ant.h"

/* Each level of the recursion keeps five arrays, and room to spare after each half of them. */
enum { LEVEL_ARRAYS = 5, LEVEL_SPARE = 2 * HALVE_SPARE, LEVELS_MAX = 32 };

/* Marks an entry or exit of the high half's product. */
#define HIGH ((uint32_t)1 << 31)

size_t ant_scratch(size_t count)
{
    return LEVEL_ARRAYS * (2 * count + (size_t)LEVELS_MAX * (LEVEL_SPARE + 1));
}

static void weave(const BraidKernel *kernel, Factors factors, uint32_t *entry)
{
    uint8_t entries[WEAVE_MAX];
    uint8_t exits[WEAVE_MAX];
    for (size_t at = 0; at < WEAVE_MAX; at++)
        entries[at] = exits[at] = (uint8_t)at;
    for (size_t at = 0; at < factors.count; at++) {
        entries[factors.place_of_entry[at]] = (uint8_t)at;
        exits[factors.place_of_exit[at]] = (uint8_t)at;
    }
    kernel->weave(entries, exits, factors.count);
    for (size_t at = 0; at < factors.count; at++)
        entry[at] = entries[at];
}

/* `entry` and `exit` hold both half products, marked; `entry` becomes the whole one. */
static void walk(uint32_t count, uint32_t *entry, const uint32_t *exit)
{
    uint32_t ant = count;
    for (uint32_t at = 0; at < count; at++) {
        /* The mark turns the sign of a difference round. */
        const uint32_t own = entry[at];
        entry[at] = own & ~HIGH;
        if ((own - ant) & HIGH)
            continue;
        do
            ant--;
        while ((exit[ant] - at - 1) & HIGH);
        entry[at] = ant;
    }
}

void ant_multiply(const BraidKernel *kernel, Factors factors, uint32_t *entry, uint32_t *scratch)
{
    const uint32_t count = (uint32_t)factors.count;
    if (count <= kernel->weave_limit) {
        weave(kernel, factors, entry);
        return;
    }
    const size_t room = count + LEVEL_SPARE;
    const size_t sizes[] = {count / 2, count - count / 2};
    StrandList entries[2];
    StrandList exits[2];
    for (size_t half = 0; half < 2; half++) {
        uint32_t *const start = scratch + half * (sizes[0] + HALVE_SPARE);
        entries[half] = (StrandList){start, start + room};
        exits[half] = (StrandList){start + 2 * room, start + 3 * room};
    }
    kernel->halve(factors.place_of_entry, count, entries);
    kernel->halve(factors.place_of_exit, count, exits);

    uint32_t *const exit = scratch + 4 * room;
    for (size_t half = 0; half < 2; half++) {
        uint32_t *const product = exits[half].place;
        ant_multiply(kernel, (Factors){entries[half].place, product, sizes[half]}, product,
                     scratch + LEVEL_ARRAYS * room);
        const uint32_t mark = half ? HIGH : 0;
        for (size_t at = 0; at < sizes[half]; at++) {
            const uint32_t from = entries[half].number[product[at]];
            const uint32_t to = exits[half].number[at];
            entry[to] = from | mark;
            exit[from] = to | mark;
        }
    }
    walk(count, entry, exit);
}

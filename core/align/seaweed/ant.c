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

/* Each level of the recursion keeps five arrays. */
enum { LEVEL_ARRAYS = 5, LEVELS_MAX = 32 };

size_t ant_scratch(size_t count)
{
    return LEVEL_ARRAYS * (2 * count + LEVELS_MAX);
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

/* One end of the strands, with the low ones moved to the front. */
typedef struct {
    uint32_t *place;  /* within its half */
    uint32_t *number; /* before the move */
} Halves;

static void halve(const uint32_t *place, uint32_t count, Halves halves)
{
    const uint32_t half = count / 2;
    uint32_t lows = 0;
    for (uint32_t at = 0; at < count; at++) {
        const uint32_t high = 0U - (place[at] >= half);
        const uint32_t to = lows + (high & (half + at - 2 * lows));
        halves.place[to] = place[at] - (high & half);
        halves.number[to] = at;
        lows += 1 + high;
    }
}

/* `entry` and `exit` hold both half products; `entry` becomes the whole one. */
static void walk(Factors factors, uint32_t *entry, const uint32_t *exit)
{
    const size_t half = factors.count / 2;
    uint32_t ant = (uint32_t)factors.count;
    for (size_t at = 0; at < factors.count; at++) {
        if ((factors.place_of_exit[at] >= half) == (entry[at] >= ant))
            continue;
        do
            ant--;
        while ((factors.place_of_entry[ant] >= half) != (exit[ant] <= at));
        entry[at] = ant;
    }
}

void ant_multiply(const BraidKernel *kernel, Factors factors, uint32_t *entry, uint32_t *scratch)
{
    const size_t count = factors.count;
    if (count <= kernel->weave_limit) {
        weave(kernel, factors, entry);
        return;
    }
    const size_t half = count / 2;
    const Halves entries = {scratch, scratch + count};
    const Halves exits = {scratch + 2 * count, scratch + 3 * count};
    uint32_t *const products = scratch + 4 * count;
    uint32_t *const rest = scratch + LEVEL_ARRAYS * count;
    halve(factors.place_of_entry, (uint32_t)count, entries);
    halve(factors.place_of_exit, (uint32_t)count, exits);
    ant_multiply(kernel, (Factors){entries.place, exits.place, half}, products, rest);
    ant_multiply(kernel, (Factors){entries.place + half, exits.place + half, count - half},
                 products + half, rest);

    uint32_t *const exit = entries.place;
    for (size_t at = 0; at < count; at++) {
        const uint32_t from = entries.number[products[at] + (at < half ? 0 : half)];
        entry[exits.number[at]] = from;
        exit[from] = exits.number[at];
    }
    walk(factors, entry, exit);
}

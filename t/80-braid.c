/* Braids against the textbook table and against combing one cell at a time, in every kernel. */
#include <stdlib.h>
#include <string.h>

#include "core/align/seaweed/braid.h"
#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static Slice random_units(Random *random, size_t length, size_t alphabet)
{
    Symbol *const symbols = array_new(length + 1, sizeof *symbols);
    MUST(symbols);
    for (size_t at = 0; at < length; at++)
        symbols[at] = (Symbol)random_below(random, alphabet) << 16; /* alike in their low half */
    return (Slice){symbols, length};
}

static Slice part(Slice whole, size_t start, size_t end)
{
    return (Slice){whole.symbols + start, end - start};
}

/* Whether the braid is what its definition gives. */
static bool follows_definition(const Braid *braid, const Slice *units)
{
    const size_t rows = units[SIDE_OLD].length;
    const size_t strands = rows + units[SIDE_NEW].length;
    uint32_t *const entry = array_new(strands + 1, sizeof *entry);
    MUST(entry);
    for (size_t at = 0; at < strands; at++)
        entry[at] = (uint32_t)at;
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < units[SIDE_NEW].length; column++) {
            uint32_t *const pair = &entry[rows - 1 - row + column];
            const uint32_t across = pair[0];
            if (units[SIDE_OLD].symbols[row] != units[SIDE_NEW].symbols[column] &&
                across < pair[1]) {
                pair[0] = pair[1];
                pair[1] = across;
            }
        }
    }
    const bool same = memcmp(entry, braid->entry, strands * sizeof *entry) == 0;
    free(entry);
    return same;
}

/* Combs two strings whole, and in two parts that are then joined. */
static bool combs_and_joins(const Loom *loom, Random *random, size_t rows, size_t columns)
{
    const size_t alphabet = 1 + random_below(random, 30);
    const Slice units[SIDES] = {random_units(random, rows, alphabet),
                                random_units(random, columns, alphabet)};
    const Side side = (Side)random_below(random, SIDES);
    const size_t cut = random_below(random, units[side].length + 1);
    Slice head[SIDES] = {units[0], units[1]};
    Slice tail[SIDES] = {units[0], units[1]};
    head[side] = part(units[side], 0, cut);
    tail[side] = part(units[side], cut, units[side].length);

    Braid braids[4];
    MUST(braid_comb(loom, units[0], units[1], &braids[0]) == STATUS_OK);
    MUST(braid_comb(loom, head[0], head[1], &braids[1]) == STATUS_OK);
    MUST(braid_comb(loom, tail[0], tail[1], &braids[2]) == STATUS_OK);
    MUST(braid_join(loom, &braids[1], &braids[2], side, &braids[3]) == STATUS_OK);
    const bool right =
        follows_definition(&braids[0], units) &&
        memcmp(braids[0].entry, braids[3].entry, (rows + columns) * sizeof(uint32_t)) == 0;
    for (size_t at = 0; at < COUNT_OF(braids); at++)
        braid_free(&braids[at]);
    free((void *)units[0].symbols);
    free((void *)units[1].symbols);
    return right;
}

static void test_kernel(CpuLevel cpu)
{
    const Loom loom = {.blowup = BLOWUP_LCS, .cpu = cpu};
    Random random = {cpu};
    bool right = true;
    for (size_t round = 0; round < 200; round++) {
        const size_t limit = round % 10 == 0 ? 1200 : round % 2 ? 300 : 20;
        const size_t rows = random_below(&random, limit);
        right &= combs_and_joins(&loom, &random, rows, random_below(&random, limit));
    }
    tap_ok(right, "%s: combed and joined braids follow the definition", cpu_level_name(cpu));
    tap_ok(combs_and_joins(&loom, &random, 20, 70000), "%s: past 16 bits", cpu_level_name(cpu));
}

/* Every substring of NEW against all of OLD, through the blow-up. */
static bool holds_all_scores(const Costs *costs, Random *random)
{
    Loom loom = {.cpu = cpu_level()};
    MUST(blowup_find(costs, &loom.blowup));
    const Slice old_units = random_units(random, 7, 3);
    const Slice new_units = random_units(random, 12, 3);
    const size_t width = loom.blowup.width;
    Braid braid;
    MUST(braid_comb(&loom, old_units, new_units, &braid) == STATUS_OK);
    bool right = true;
    for (size_t start = 0; start <= new_units.length; start++) {
        for (size_t end = start; end <= new_units.length; end++) {
            const size_t unmatched =
                braid_unmatched(&braid, (old_units.length + start) * width, end * width);
            right &= blowup_distance(loom.blowup, unmatched) ==
                     textbook_distance(costs, old_units, part(new_units, start, end));
        }
    }
    braid_free(&braid);
    free((void *)old_units.symbols);
    free((void *)new_units.symbols);
    return right;
}

static void test_blowup(void)
{
    Random random = {3};
    bool right = true;
    for (Weight gap = 1; gap <= BLOWUP_WIDTH_MAX / 2; gap++) {
        for (Weight substitution = 0; substitution <= 2 * gap + 2; substitution++) {
            Costs *const costs =
                costs_uniform(gap, substitution > 2 * gap + 1 ? WEIGHT_NEVER : substitution);
            MUST(costs);
            right &= holds_all_scores(costs, &random);
            costs_free(costs);
        }
    }
    tap_ok(right, "the blow-up gives the table's distances for every small ratio");
}

int main(void)
{
    for (CpuLevel cpu = CPU_PORTABLE; cpu <= cpu_level(); cpu++)
        test_kernel(cpu);
    test_blowup();
    return tap_done();
}

/* Every sweep kernel against the recurrence, cell by cell, and as a whole search against the table.
 */
#include <stdlib.h>

#include "core/align/fresh/exact.h"
#include "core/base/array.h"
#include "t/support/avx512_emulated.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum { TILES = 14, TEXT_LENGTH = 1400, COLUMNS_MAX = 170 };

static int64_t gain_of(const Gains *gains, Symbol from, Symbol to)
{
    const Costs *const costs = gains->costs;
    return int64_max(0, (Distance)costs_deletion(costs, from) + costs_insertion(costs, to) -
                            costs_substitution(costs, from, to)) /
           gains->scale;
}

static void random_steps(Steps *steps, size_t count, uint32_t largest, Random *random)
{
    MUST(steps_resize(steps, count));
    const bool steepest = random_below(random, 4) == 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t step =
            steepest ? largest : (uint32_t)random_below(random, (size_t)largest + 1);
        if (steps->width == 1)
            steps->bytes[i] = (uint8_t)step;
        else
            ((uint32_t *)steps->bytes)[i] = step;
    }
}

typedef int64_t Table[TILE_ROWS_MAX + 1][COLUMNS_MAX + 1];

/* Fills the table's inside, and compares each cell's tight steps with the record. */
static bool record_is_right(const Sweeper *sweeper, Table table, size_t rows, size_t columns)
{
    bool right = true;
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            const Symbol from = sweeper->units[SIDE_OLD][column];
            const Symbol to = sweeper->units[SIDE_NEW][row];
            const int64_t paired = table[row][column] + gain_of(&sweeper->gains, from, to);
            const int64_t above = table[row][column + 1];
            const int64_t left = table[row + 1][column];
            const int64_t best = int64_max(paired, int64_max(above, left));
            const unsigned tight = sweeper_tight(sweeper, row, column);
            table[row + 1][column + 1] = best;
            right &= !(tight & TIGHT_INSERT) == (best != above) &&
                     !(tight & TIGHT_DELETE) == (best != left) &&
                     (from != to || !(tight & TIGHT_MATCH) == (best != paired));
        }
    }
    return right;
}

static bool tile_is_right(Sweeper *sweeper, const Pair *texts, Random *random)
{
    static Table table;
    const size_t rows =
        random_below(random, 3) ? 1 + random_below(random, sweeper->tile_rows) : sweeper->tile_rows;
    const size_t columns = 1 + random_below(random, COLUMNS_MAX);
    const Course course = {texts, box_whole(texts), (Way)random_below(random, WAYS)};
    Steps edges[4] = {steps_empty(&sweeper->gains)};
    edges[1] = edges[2] = edges[3] = edges[0];
    Sweep sweep = {{{{0, columns}, {0, rows}}}, &edges[0], &edges[1], .record = false};
    random_steps(sweep.across, columns, sweeper->gains.largest, random);
    random_steps(sweep.down, rows, sweeper->gains.largest, random);
    for (size_t column = 0; column < columns; column++)
        table[0][column + 1] = table[0][column] + steps_at(sweep.across, column);
    for (size_t row = 0; row < rows; row++)
        table[row + 1][0] = table[row][0] + steps_at(sweep.down, row);
    MUST(steps_copy(&edges[2], sweep.across, (Range){0, columns}) &&
         steps_copy(&edges[3], sweep.down, (Range){0, rows}) &&
         sweeper_run(sweeper, &course, &sweep) == STATUS_OK);
    sweep = (Sweep){sweep.box, &edges[2], &edges[3], .record = true};
    MUST(sweeper_run(sweeper, &course, &sweep) == STATUS_OK);

    bool right = record_is_right(sweeper, table, rows, columns) &&
                 steps_equal(&edges[0], &edges[2]) && steps_equal(&edges[1], &edges[3]);
    for (size_t column = 0; column < columns; column++)
        right &= steps_at(sweep.across, column) == table[rows][column + 1] - table[rows][column];
    for (size_t row = 0; row < rows; row++)
        right &= steps_at(sweep.down, row) == table[row + 1][columns] - table[row][columns];
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        steps_free(&edges[i]);
    return right;
}

static bool search_is_right(Sweeper *sweeper, const Pair *texts)
{
    const Costs *const costs = sweeper->gains.costs;
    Script script = {0};
    Search search = {texts, box_whole(texts), DISTANCE_FAR, &script, false};
    Alignment alignment = alignment_empty();
    MUST(exact_search(sweeper, &search, NULL) == STATUS_OK &&
         alignment_set(&alignment, &script) == STATUS_OK);
    const bool right = alignment_is_valid(&alignment, costs, texts) &&
                       alignment_cost(&alignment) == textbook_pair_distance(costs, texts);
    alignment_release(&alignment);
    script_free(&script);
    return right;
}

static void test_costs(const Kernel *kernels, const char *level, Costs *costs, const char *name)
{
    Random random = {(uint64_t)costs->largest_gap};
    const EngineSetup setup = engine_setup(costs);
    Sweeper sweeper;
    MUST(sweeper_init(&sweeper, &setup));
    sweeper_use(&sweeper, &kernels[sweeper.gains.kind]);
    bool right = true;
    for (size_t tile = 0; tile < TILES; tile++) {
        Pair texts = trial_texts(tile % 2 ? TEXTS_SWAPPED : TEXTS_PERIODIC, TEXT_LENGTH, &random);
        right &= tile_is_right(&sweeper, &texts, &random) &&
                 (tile > 1 || search_is_right(&sweeper, &texts));
        pair_release(&texts);
    }
    tap_ok(right, "%s: %s", level, name);
    sweeper_free(&sweeper);
    costs_free(costs);
}

/* Uniform costs under which a match gains exactly so much. */
static Costs *costs_with_gain(Weight gain)
{
    Costs *const costs = costs_create(0, gain - 1, 1, 1);
    MUST(costs);
    costs_finish(costs);
    return costs;
}

static void test_level(const Kernel *kernels, const char *level)
{
    if (!kernels) {
        tap_skip(level, "not on this processor or in this build");
        return;
    }
    Random random = {4};
    for (CostFamily family = 0; family < COST_FAMILIES; family++)
        test_costs(kernels, level, trial_costs(family, &random), cost_family_name(family));
    test_costs(kernels, level, costs_with_gain(SHORT_RISE_MAX / TILE_ROWS_MAX),
               "tall 16-bit limit");
    test_costs(kernels, level, costs_with_gain(SHORT_GAIN_MAX), "16-bit limit");
    test_costs(kernels, level, costs_with_gain(SHORT_GAIN_MAX + 1), "just past it");
    test_costs(kernels, level, costs_with_gain(LONG_GAIN_MAX), "32-bit limit");
}

int main(void)
{
    test_level(portable_kernels, "portable");
#if CPU_X86
    test_level(cpu_level() >= CPU_AVX2 ? avx2_kernels : NULL, "avx2");
    test_level(cpu_level() >= CPU_AVX512 ? avx512_kernels : NULL, "avx512");
#endif
    test_level(avx512_emulated(), "emulated avx512");
    return tap_done();
}

/* The block and table oracles against the textbook table. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/query/oracle.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

typedef struct {
    Costs *costs;
    Pair texts;
    Symbol *units[SIDES];
    Oracle *oracle;
} Fixture;

typedef struct {
    const OracleOps *ops;
    CostFamily costs;
    TextFamily texts;
    size_t length;
    size_t grain;
} Plan;

static Fixture set_up(Plan plan, Random *random)
{
    Fixture fixture = {.costs = trial_costs(plan.costs, random)};
    fixture.texts = trial_texts(plan.texts, plan.length, random);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range whole = {0, pair_length(&fixture.texts, side)};
        fixture.units[side] = pair_extract(&fixture.texts, side, whole);
        MUST(fixture.units[side]);
    }
    EngineSetup setup = engine_setup(fixture.costs);
    setup.grain = plan.grain;
    MUST(oracle_create(plan.ops, &setup, &fixture.texts, &fixture.oracle, NULL) == STATUS_OK);
    return fixture;
}

static void tear_down(Fixture *fixture)
{
    oracle_destroy(fixture->oracle);
    free(fixture->units[SIDE_OLD]);
    free(fixture->units[SIDE_NEW]);
    pair_release(&fixture->texts);
    costs_free(fixture->costs);
}

static bool answers(const Fixture *fixture, Range old_range, Range new_range)
{
    const Slice old_units = {fixture->units[SIDE_OLD] + old_range.start, range_length(old_range)};
    const Slice new_units = {fixture->units[SIDE_NEW] + new_range.start, range_length(new_range)};
    Distance distance;
    return oracle_distance(fixture->oracle, old_range, new_range, &distance, NULL) == STATUS_OK &&
           distance == textbook_distance(fixture->costs, old_units, new_units);
}

/* Moves on to the next range of a text, and returns false after the last. */
static bool next_range(Range *range, size_t length)
{
    *range = range->start < range->end ? (Range){range->start + 1, range->end}
                                       : (Range){0, range->end + 1};
    return range->end <= length;
}

static bool answers_all(Plan plan, Random *random)
{
    Fixture fixture = set_up(plan, random);
    bool right = true;
    Range old_range = {0, 0};
    do {
        Range new_range = {0, 0};
        do
            right &= answers(&fixture, old_range, new_range);
        while (next_range(&new_range, pair_length(&fixture.texts, SIDE_NEW)));
    } while (next_range(&old_range, pair_length(&fixture.texts, SIDE_OLD)));
    tear_down(&fixture);
    return right;
}

static bool answers_some(Plan plan, size_t queries, Random *random)
{
    Fixture fixture = set_up(plan, random);
    bool right = true;
    for (size_t query = 0; query < queries; query++) {
        const Range old_range = random_range(random, pair_length(&fixture.texts, SIDE_OLD));
        const Range new_range = random_range(random, pair_length(&fixture.texts, SIDE_NEW));
        right &= answers(&fixture, old_range, new_range);
    }
    tear_down(&fixture);
    return right;
}

static void test_ranges(CostFamily costs)
{
    const bool by_blocks = costs <= COSTS_SMALL_RATIO;
    Random random = {costs};
    bool all = true;
    bool some = true;
    for (TextFamily texts = 0; texts < TEXT_FAMILIES; texts++) {
        const size_t grain = 1 + texts % 3;
        all &= answers_all((Plan){&block_oracle, costs, texts, by_blocks ? 12 : 5, grain}, &random);
        some &= answers_some((Plan){&block_oracle, costs, texts, 500, 20 * grain},
                             by_blocks ? 40 : 4, &random);
    }
    tap_ok(all, "%s: all ranges of short texts", cost_family_name(costs));
    tap_ok(some, "%s: random ranges of long texts", cost_family_name(costs));
}

static void test_refusals(void)
{
    Random random = {1};
    Fixture fixture = set_up((Plan){&block_oracle, COSTS_BY_LETTER, TEXTS_SIMILAR, 9, 0}, &random);
    tap_same_text(oracle_name(fixture.oracle), "table", "the table takes the other costs");
    Distance distance;
    tap_equal(oracle_distance(fixture.oracle, (Range){2, 1}, (Range){0, 0}, &distance, NULL),
              STATUS_INVALID, "a range that runs backwards is refused");
    tap_equal(oracle_distance(fixture.oracle, (Range){0, 0}, (Range){0, 99}, &distance, NULL),
              STATUS_INVALID, "a range past the end is refused");
    tear_down(&fixture);
}

int main(void)
{
    for (CostFamily costs = 0; costs < COST_FAMILIES; costs++)
        test_ranges(costs);
    Random random = {2};
    tap_ok(answers_some((Plan){&block_oracle, COSTS_LEVENSHTEIN, TEXTS_UNRELATED, 6000, 0}, 10,
                        &random),
           "the default grain");
    tap_ok(answers_some((Plan){&block_oracle, COSTS_LEVENSHTEIN, TEXTS_SIMILAR, 6000, 9000}, 6,
                        &random),
           "one leaf of several stripes");
    test_refusals();
    return tap_done();
}

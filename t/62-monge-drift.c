/*
 * The monge engine on texts that are long beside its threshold, so that the tree, the boxes and the
 * reduction do the work. The distance drifts across the threshold both ways, between block edits.
 */
#include <inttypes.h>
#include <stdlib.h>

#include "core/align/monge/monge.h"
#include "core/base/array.h"
#include "t/support/drift.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum { LENGTH = 900, BLOCK = 300, ROUNDS = 3, EPISODES = 3, STEPS = 16, SHORT_ROUNDS = 1500 };

typedef struct {
    size_t rises; /* across the threshold */
    size_t falls;
    size_t pushes;
    size_t phrases;
    bool above;
} Coverage;

/* The textbook table within `radius` of the main diagonal: exact up to so many least gaps. */
static Distance banded_distance(const Costs *costs, const Pair *texts, size_t radius)
{
    const Vertex end = pair_end(texts);
    const size_t height = end.at[SIDE_NEW];
    Symbol *const across = pair_extract(texts, SIDE_OLD, (Range){0, end.at[SIDE_OLD]});
    Symbol *const down = pair_extract(texts, SIDE_NEW, (Range){0, height});
    Distance *const column = array_zeroed(height + 1, sizeof *column);
    MUST(across && down && column);
    for (size_t y = 1; y <= height; y++)
        column[y] = y > radius ? DISTANCE_FAR : column[y - 1] + costs_insertion(costs, down[y - 1]);
    for (size_t x = 0; x < end.at[SIDE_OLD]; x++) {
        const size_t top = size_min(size_less(x, radius), height);
        const Weight deletion = costs_deletion(costs, across[x]);
        Distance corner = column[top];
        column[top] += deletion;
        for (size_t y = top + 1; y <= size_min(x + 1 + radius, height); y++) {
            const Distance paired = corner + costs_substitution(costs, across[x], down[y - 1]);
            corner = column[y];
            column[y] = int64_min(int64_min(paired, corner + deletion),
                                  column[y - 1] + costs_insertion(costs, down[y - 1]));
        }
    }
    const Distance distance = column[height];
    free(across);
    free(down);
    free(column);
    return distance;
}

static bool answers_rightly(Rig *rig, Coverage *coverage)
{
    const Costs *const costs = rig->setup.costs;
    const Answer answer = rig_solve(rig);
    const Distance cost = alignment_cost(&rig->alignment);
    const size_t radius = (size_t)(int64_min(cost, rig->setup.threshold) / costs->least_gap);
    const Distance wanted = banded_distance(costs, &rig->texts, radius);
    coverage->rises += answer.above && !coverage->above;
    coverage->falls += !answer.above && coverage->above;
    coverage->above = answer.above;
    const bool right = wanted > rig->setup.threshold
                           ? answer.above
                           : !answer.above && answer.distance == wanted && cost == wanted;
    if (!right)
        tap_note("distance %" PRId64 "%s, wanted %" PRId64, answer.distance,
                 answer.above ? " (above)" : "", wanted);
    return right && alignment_is_valid(&rig->alignment, costs, &rig->texts);
}

/* Deletes or pastes a block in OLD, and then in NEW where the alignment puts it. */
static void edit_blocks(Rig *rig, Random *random)
{
    const size_t length = pair_length(&rig->texts, SIDE_OLD);
    const size_t count = 1 + random_below(random, BLOCK);
    const size_t from = random_below(random, length - count);
    const Vertex start = alignment_enter(&rig->alignment, SIDE_OLD, from);
    const Vertex end = alignment_enter(&rig->alignment, SIDE_OLD, from + count);
    const Vertex at = alignment_enter(&rig->alignment, SIDE_OLD, random_below(random, length + 1));
    const bool deleting = length > LENGTH;
    const Side pasted = (Side)random_below(random, SIDES);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Side source = side == SIDE_OLD && !deleting ? pasted : side;
        const Range block = {start.at[source], end.at[source]};
        if (range_length(block) > 0)
            rig_follow(rig, deleting
                                ? trial_delete(&rig->texts, side, block.start, range_length(block))
                                : trial_copy(&rig->texts, source, block, side, at.at[side]));
    }
}

static void copy_old_to_new(Rig *rig)
{
    const Vertex end = pair_end(&rig->texts);
    rig_follow(rig, trial_delete(&rig->texts, SIDE_NEW, 0, end.at[SIDE_NEW]));
    rig_follow(rig, trial_copy(&rig->texts, SIDE_OLD, (Range){0, end.at[SIDE_OLD]}, SIDE_NEW, 0));
}

/* Each episode leaves its flaws in OLD, so that periodic text turns nearly periodic. */
static bool episode_passes(Rig *rig, size_t letters, size_t gaps, Random *random,
                           Coverage *coverage)
{
    Drift drift = {.random = {random_next(random)},
                   .length = pair_length(&rig->texts, SIDE_OLD),
                   .letters = letters};
    bool passed = true;
    while (drift.count < gaps)
        rig_follow(rig, drift_edit(&drift, &rig->texts, gaps));
    for (size_t step = 0; passed && step < STEPS; step++) {
        const size_t wanted = step < STEPS / 4 ? 2 * gaps : 2 + random_below(random, 2);
        rig_follow(rig, drift_edit(&drift, &rig->texts, wanted));
        passed = answers_rightly(rig, coverage);
    }
    edit_blocks(rig, random);
    passed = passed && answers_rightly(rig, coverage);
    copy_old_to_new(rig);
    return passed;
}

static bool round_passes(CostFamily family, double gamma, size_t round, Random *random,
                         Coverage *coverage)
{
    Costs *const costs = trial_costs(family, random);
    const size_t gaps = 4 + random_below(random, 7);
    const size_t letters = 2 + random_below(random, 8);
    EngineSetup setup = engine_setup(costs);
    setup.gamma = gamma;
    setup.grain = 1 + random_below(random, 40);
    setup.cpu = random_below(random, 2) ? setup.cpu : CPU_PORTABLE;
    if (random_below(random, 4) > 0)
        setup.threshold = (Distance)gaps * ((Distance)costs->least_gap + costs->largest_gap) / 2;
    Pair texts =
        drift_texts(LENGTH, letters, round % 4 ? 1 + random_below(random, gaps + 2) : 0, random);
    Rig rig;
    rig_start(&rig, &monge_engine, &setup, &texts);
    coverage->above = false;
    bool passed = true;
    for (size_t episode = 0; passed && episode < EPISODES; episode++)
        passed = episode_passes(&rig, letters, gaps, random, coverage);
    coverage->pushes += monge_work(rig.engine).pushes;
    coverage->phrases += monge_work(rig.engine).phrases;
    rig_stop(&rig);
    pair_release(&texts);
    costs_free(costs);
    return passed;
}

/* Short texts of few letters and a few flaws are where the reduction's bounds are tight. */
static bool short_round_passes(Random *random)
{
    Costs *const costs =
        trial_costs(random_below(random, 2) ? COSTS_LEVENSHTEIN : COSTS_LCS, random);
    EngineSetup setup = engine_setup(costs);
    setup.gamma = (double)random_below(random, 4) / 4;
    setup.grain = 1;
    const size_t length = 20 + random_below(random, 60);
    Pair texts = drift_texts(length, 2, random_below(random, 5), random);
    for (size_t flaws = random_below(random, 5); flaws > 0; flaws--) {
        const Symbol flaw = (Symbol)random_below(random, 2);
        const size_t at = random_below(random, length);
        trial_insert(&texts, SIDE_OLD, at, &flaw, 1);
        trial_insert(&texts, SIDE_NEW, at, &flaw, 1);
    }
    Rig rig;
    rig_start(&rig, &monge_engine, &setup, &texts);
    Drift drift = {.random = {random_next(random)}, .length = length, .letters = 2};
    bool passed = true;
    for (size_t step = 0; passed && step < STEPS; step++) {
        rig_follow(&rig, drift_edit(&drift, &rig.texts, 5));
        passed = step % 2 == 0 || answers_rightly(&rig, &(Coverage){0});
    }
    rig_stop(&rig);
    pair_release(&texts);
    costs_free(costs);
    return passed;
}

static void test_short_texts(void)
{
    Random random = {3};
    bool passed = true;
    for (size_t round = 0; passed && round < SHORT_ROUNDS; round++)
        passed = short_round_passes(&random);
    tap_ok(passed, "gamma below 1 follows the table on short, nearly periodic texts");
}

int main(void)
{
    test_short_texts();
    static const double gammas[] = {1, 0.8, 0.5, 0};
    for (size_t i = 0; i < COUNT_OF(gammas); i++) {
        Coverage coverage = {0};
        for (CostFamily family = 0; family < COST_FAMILIES; family++) {
            Random random = {62 + i * COST_FAMILIES + family};
            bool passed = true;
            for (size_t round = 0; passed && round < ROUNDS; round++)
                passed = round_passes(family, gammas[i], round, &random, &coverage);
            tap_ok(passed, "gamma %g follows the table on long texts: %s", gammas[i],
                   cost_family_name(family));
        }
        tap_note("%zu rises, %zu falls, %zu pushes, %zu phrases", coverage.rises, coverage.falls,
                 coverage.pushes, coverage.phrases);
        tap_ok(coverage.rises > 0 && coverage.falls > 0,
               "gamma %g: the distance crossed the threshold both ways", gammas[i]);
        tap_ok(coverage.pushes > 0 &&
                   (gammas[i] == 1 ? coverage.phrases == 0 : coverage.phrases > 0),
               "gamma %g: rows went through %s", gammas[i],
               gammas[i] == 1 ? "matrices alone" : "matrices and boxes");
    }
    return tap_done();
}

/* What the monge engine promises beside right answers: little work, old roots, limits. */
#include <stdlib.h>
#include <string.h>

#include "core/align/monge/monge.h"
#include "core/base/array.h"
#include "t/support/drift.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

/* LENGTH makes some 1,000 leaves, in 10 levels or a few more. */
enum { LENGTH = 200000, PERIOD = 10, LETTERS = 26, THRESHOLD = 8, LEAF_MAX = 288, LEVELS = 12 };

static const Symbol stranger = LETTERS;

static void start(Rig *rig, EngineSetup setup, size_t length, size_t period)
{
    Random random = {63};
    Pair texts = drift_texts(length, LETTERS, period, &random);
    rig_start(rig, &monge_engine, &setup, &texts);
    pair_release(&texts);
}

static void insert_stranger(Rig *rig, Side side, size_t at)
{
    rig_follow(rig, trial_insert(&rig->texts, side, at, &stranger, 1));
}

/* Whether at most so many seams were mended since `work`, which is brought up to date. */
static bool mended(const Rig *rig, MongeWork *work, size_t seams)
{
    const MongeWork before = *work;
    *work = monge_work(rig->engine);
    tap_note("%zu pieces and %zu products", work->pieces - before.pieces,
             work->products - before.products);
    return work->pieces - before.pieces <= 3 * seams &&
           work->products - before.products <= 3 * seams * LEVELS;
}

static void test_blocks(EngineSetup setup)
{
    Rig rig;
    start(&rig, setup, LENGTH, PERIOD);
    MongeWork work = monge_work(rig.engine);
    insert_stranger(&rig, SIDE_OLD, 1234);
    tap_ok(mended(&rig, &work, 1), "a letter in OLD mends one seam");
    insert_stranger(&rig, SIDE_NEW, 150000);
    tap_equal(rig_solve(&rig).distance, 2, "a letter in each pane costs 2");
    tap_ok(mended(&rig, &work, 0), "an edit of NEW and a query make no matrix");
    tap_ok(work.swept_columns <= 6 * LEAF_MAX && work.pushes <= 6 * LEVELS,
           "the query sweeps only near the edits");

    const Range block = {50001, 140001};
    rig_follow(&rig, trial_copy(&rig.texts, SIDE_NEW, block, SIDE_OLD, 777));
    tap_ok(mended(&rig, &work, 2), "pasting from NEW borrows what matches OLD");
    tap_ok(rig_solve(&rig).above, "the paste is past the threshold");
    rig_follow(&rig, trial_copy(&rig.texts, SIDE_NEW, block, SIDE_NEW, 777));
    tap_equal(rig_solve(&rig).distance, 2, "the same paste in NEW brings the distance back");

    Symbol *const deleted = pair_extract(&rig.texts, SIDE_OLD, block);
    MUST(deleted);
    rig_follow(&rig, trial_delete(&rig.texts, SIDE_OLD, block.start, range_length(block)));
    tap_ok(mended(&rig, &work, 1), "deleting a block mends one seam");
    rig_follow(&rig, trial_insert(&rig.texts, SIDE_OLD, block.start, deleted, range_length(block)));
    tap_ok(mended(&rig, &work, 0), "undoing that returns to the old root");
    tap_equal(rig_solve(&rig).distance, 2, "and to the old distance");
    rig_follow(&rig, trial_copy(&rig.texts, SIDE_OLD, block, SIDE_OLD, 99999));
    tap_ok(mended(&rig, &work, 2), "pasting within OLD mends two seams");
    free(deleted);
    rig_stop(&rig);
}

/* Makes NEW a fresh text: OLD with strangers in place of `count` units. */
static void replace_new(Rig *rig, size_t count, size_t offset)
{
    const Vertex end = pair_end(&rig->texts);
    Symbol *const symbols = pair_extract(&rig->texts, SIDE_OLD, (Range){0, end.at[SIDE_OLD]});
    MUST(symbols);
    for (size_t i = 0; i < count; i++)
        symbols[offset + i * (end.at[SIDE_OLD] / count)] = stranger;
    rig_follow(rig, trial_delete(&rig->texts, SIDE_NEW, 0, end.at[SIDE_NEW]));
    rig_follow(rig, trial_insert(&rig->texts, SIDE_NEW, 0, symbols, end.at[SIDE_OLD]));
    free(symbols);
}

static void test_many_new(EngineSetup setup, const char *name)
{
    Rig rig;
    start(&rig, setup, LENGTH / 10, PERIOD);
    bool right = true;
    for (size_t count = 1; count <= THRESHOLD; count++) {
        replace_new(&rig, count, 100 * count);
        right &= rig_solve(&rig).distance == (Distance)count;
    }
    tap_ok(right, "%s: each of many NEW gets its distance", name);
    const size_t pieces = monge_work(rig.engine).pieces;
    tap_ok(pieces > 0 && pieces <= LENGTH / 10 / (LEAF_MAX * 2 / 3) + 1, "%s: OLD is prepared once",
           name);
    rig_stop(&rig);
}

static void test_doubling(const Costs *costs)
{
    Rig rig;
    start(&rig, engine_setup(costs), LENGTH / 10, 0);
    replace_new(&rig, 100, 7);
    tap_equal(rig_solve(&rig).distance, 100, "no threshold is needed");
    tap_equal((int64_t)monge_work(rig.engine).span, 128, "the engine doubled its own to 128");
    replace_new(&rig, 3, 7);
    for (size_t answers = 0; answers < 100; answers++)
        rig_solve(&rig);
    replace_new(&rig, 3, 8);
    tap_equal(rig_solve(&rig).distance, 3, "the distance falls");
    tap_equal((int64_t)monge_work(rig.engine).span, 16, "and in time so does the threshold");
    rig_stop(&rig);
}

static void test_reduction(EngineSetup setup)
{
    Rig rig;
    setup.gamma = 0.5;
    start(&rig, setup, LENGTH, 0);
    replace_new(&rig, THRESHOLD, 7);
    tap_equal(rig_solve(&rig).distance, THRESHOLD, "gamma 0.5 finds the distance in ordinary text");
    const MongeWork work = monge_work(rig.engine);
    tap_ok(work.swept_columns < LENGTH / 100, "it sweeps only short fragments");
    tap_equal((int64_t)work.products, 0, "and has no products");
    rig_stop(&rig);
}

static void test_free_substitutions(void)
{
    Costs *const costs = costs_create(LETTERS + 1, 1, 1, 1);
    MUST(costs);
    for (size_t from = 0; from < LETTERS; from++)
        costs->substitution[from * (LETTERS + 2) + stranger] = 0;
    costs_finish(costs);
    EngineSetup setup = engine_setup(costs);
    setup.threshold = 2;
    Rig rig;
    start(&rig, setup, LENGTH / 10, 0);
    replace_new(&rig, 500, 7);
    insert_stranger(&rig, SIDE_NEW, 0);
    const Answer answer = rig_solve(&rig);
    tap_ok(!answer.above && answer.distance == 1 &&
               alignment_is_valid(&rig.alignment, costs, &rig.texts),
           "500 free substitutions stay within a threshold of 2");
    rig_stop(&rig);
    costs_free(costs);
}

static Distance named_threshold(const Problem *problem)
{
    const char *const words = "a threshold of ";
    const char *const found = strstr(problem->text, words);
    return found ? strtol(found + strlen(words), NULL, 10) : 0;
}

static void test_limits(EngineSetup setup)
{
    Random random = {1};
    Pair texts = drift_texts(LENGTH / 10, LETTERS, 0, &random);
    Problem problem = {0};
    setup.memory_budget = 3000000;
    setup.threshold = 1000;
    tap_equal(monge_engine.admit(&setup, &texts, &problem), STATUS_LIMIT,
              "a threshold past the budget is refused");
    tap_note("%s", problem.text);
    setup.threshold = named_threshold(&problem);
    const Distance workable = setup.threshold;
    tap_ok(workable > 0 && monge_engine.admit(&setup, &texts, NULL) == STATUS_OK,
           "the refusal names a workable one");
    setup.threshold++;
    tap_equal(monge_engine.admit(&setup, &texts, NULL), STATUS_LIMIT, "which is the largest");

    Rig rig;
    Answer answer;
    setup.threshold = THRESHOLD_NONE;
    rig_start(&rig, &monge_engine, &setup, &texts);
    replace_new(&rig, (size_t)workable, 7);
    tap_equal(rig_solve(&rig).distance, workable, "without a threshold, that distance is found");
    replace_new(&rig, (size_t)workable + 2, 7);
    tap_ok(monge_engine.solve(rig.engine, &rig.alignment, &answer, &problem) == STATUS_LIMIT &&
               named_threshold(&problem) == workable,
           "and a larger one is refused likewise");
    rig_stop(&rig);

    rig_start(&rig, &monge_engine, &setup, &texts);
    rig_follow(&rig, trial_delete(&rig.texts, SIDE_OLD, 0, LENGTH / 10 - 500));
    insert_stranger(&rig, SIDE_OLD, 250);
    tap_equal(monge_engine.solve(rig.engine, &rig.alignment, &answer, NULL), STATUS_LIMIT,
              "the budget holds too where OLD is too short for a tree and NEW is long");
    rig_stop(&rig);

    Watch watch = {true, 0};
    void *engine = NULL;
    setup.watch = &watch;
    setup.threshold = THRESHOLD;
    tap_equal(monge_engine.create(&setup, &texts, &engine, NULL), STATUS_CANCELLED,
              "set-up can be cancelled");
    pair_release(&texts);
}

static void test_sparse_limits(EngineSetup setup)
{
    Random random = {2};
    Pair ordinary = drift_texts(LENGTH / 10, LETTERS, 0, &random);
    Pair periodic = drift_texts(LENGTH / 10, LETTERS, PERIOD, &random);
    Problem problem = {0};
    void *engine = NULL;
    setup.memory_budget = 3000000;
    setup.threshold = 200;
    MUST(monge_engine.admit(&setup, &ordinary, NULL) == STATUS_LIMIT);
    setup.gamma = 0.5;
    Rig rig;
    rig_start(&rig, &monge_engine, &setup, &ordinary);
    replace_new(&rig, 200, 7);
    tap_equal(rig_solve(&rig).distance, 200, "gamma 0.5 reaches a threshold that gamma 1 refuses");
    rig_stop(&rig);

    tap_equal(monge_engine.create(&setup, &periodic, &engine, &problem), STATUS_LIMIT,
              "but not on periodic text, which needs matrices");
    setup.threshold = named_threshold(&problem);
    const Status status = monge_engine.create(&setup, &periodic, &engine, NULL);
    tap_ok(setup.threshold > 0 && status == STATUS_OK, "that refusal too names a workable one");
    if (status == STATUS_OK)
        monge_engine.destroy(engine);
    pair_release(&ordinary);
    pair_release(&periodic);
}

int main(void)
{
    Costs *const costs = costs_uniform(1000, 1000);
    MUST(costs);
    EngineSetup setup = engine_setup(costs);
    test_many_new(setup, "no threshold");
    setup.threshold = THRESHOLD;
    test_many_new(setup, "a threshold");
    test_blocks(setup);
    test_doubling(costs);
    test_reduction(setup);
    test_free_substitutions();
    test_limits(setup);
    test_sparse_limits(setup);
    costs_free(costs);
    return tap_done();
}

/* A question cancels the building of blocks, which goes on from there once it is answered. */
#include "core/query/gauge.h"

#include <stdlib.h>

#include "core/align/seaweed/blocks.h"
#include "core/base/array.h"
#include "core/query/oracle.h"

enum {
    DIRECT_CELLS = 1 << 22,        /* so many take about a millisecond under any costs */
    BLOCKS_BUDGET_MAX = 512 << 20, /* a figure in the status line is not worth more */
};

typedef struct {
    Snapshot snapshot;
    Range ranges[SIDES];

    Status status;
    Problem problem;
    Distance distance;
    const char *oracle;
} Question;

/* The thread's own. */
typedef struct {
    Costs *costs;
    Blocks *blocks; /* may be NULL */
    bool wanted;    /* the last question was a long one */
} Store;

struct Gauge {
    Background *background;
    Store store;
    QueryState state;
    Question *answer;
};

static void question_free(void *task)
{
    Question *const question = task;
    if (question)
        snapshot_release(&question->snapshot);
    free(question);
}

static void store_clear(Store *store)
{
    blocks_destroy(store->blocks);
    costs_free(store->costs);
    *store = (Store){0};
}

/* Leaves blocks over these texts, fresh or not; or none, since the table can always answer. */
static void store_follow(Store *store, EngineSetup setup, const Pair *texts)
{
    if (store->blocks && costs_agree(store->costs, setup.costs) &&
        blocks_follow(store->blocks, texts) == STATUS_OK)
        return;
    store_clear(store);
    setup.costs = store->costs = costs_copy(setup.costs);
    setup.memory_budget = size_min(setup.memory_budget, BLOCKS_BUDGET_MAX);
    if (!store->costs || blocks_create(&setup, texts, &store->blocks, NULL) != STATUS_OK)
        store_clear(store);
}

static void prepare(void *context)
{
    Store *const store = context;
    if (!store->wanted || !store->blocks)
        return;
    const Status status = blocks_refresh(store->blocks, NULL);
    if (status != STATUS_OK && status != STATUS_CANCELLED)
        store_clear(store);
}

static Status answer_directly(const OracleOps *ops, const EngineSetup *setup, const Pair *texts,
                              Question *question)
{
    Oracle *oracle = NULL;
    Status status = oracle_create(ops, setup, texts, &oracle, &question->problem);
    if (status == STATUS_OK)
        status = oracle_distance(oracle, question->ranges[SIDE_OLD], question->ranges[SIDE_NEW],
                                 &question->distance, &question->problem);
    oracle_destroy(oracle);
    question->oracle = ops->name;
    return status;
}

static void answer(void *context, void *task, Watch *watch)
{
    Store *const store = context;
    Question *const question = task;
    const Snapshot *const snapshot = &question->snapshot;
    const Pair texts = {{snapshot->units[SIDE_OLD].symbols, snapshot->units[SIDE_NEW].symbols}};
    const Range old_range = question->ranges[SIDE_OLD];
    const Range new_range = question->ranges[SIDE_NEW];
    const bool maps = unit_is_repeat(snapshot->kind);
    EngineSetup setup = snapshot->setup;
    setup.watch = watch;
    const bool wanted =
        !maps && (uint64_t)range_length(old_range) * range_length(new_range) > DIRECT_CELLS;
    if (wanted)
        store_follow(store, setup, &texts);
    store->wanted = wanted;
    if (wanted && store->blocks && blocks_are_fresh(store->blocks)) {
        question->oracle = block_oracle.name;
        question->status =
            blocks_fragment_distance(store->blocks, old_range, new_range, &question->distance);
    } else {
        question->status =
            answer_directly(maps ? &map_oracle : &table_oracle, &setup, &texts, question);
    }
}

Gauge *gauge_create(Wake wake)
{
    static const BackgroundOps ops = {answer, prepare, question_free};
    Gauge *const gauge = calloc(1, sizeof *gauge);
    if (!gauge)
        return NULL;
    gauge->background = background_create(&ops, &gauge->store, wake);
    if (gauge->background)
        return gauge;
    free(gauge);
    return NULL;
}

void gauge_destroy(Gauge *gauge)
{
    if (!gauge)
        return;
    background_destroy(gauge->background);
    question_free(gauge->answer);
    store_clear(&gauge->store);
    free(gauge);
}

void gauge_rest(Gauge *gauge)
{
    background_submit(gauge->background, NULL);
    question_free(gauge->answer);
    gauge->answer = NULL;
    gauge->state = QUERY_NONE;
}

void gauge_ask(Gauge *gauge, const Comparison *comparison, Range old_bytes, Range new_bytes)
{
    gauge_rest(gauge);
    Question *const question = calloc(1, sizeof *question);
    if (!question || !snapshot_take(&question->snapshot, comparison)) {
        question_free(question);
        gauge->state = QUERY_FAILED;
        return;
    }
    question->ranges[SIDE_OLD] = snapshot_units(&question->snapshot, SIDE_OLD, old_bytes);
    question->ranges[SIDE_NEW] = snapshot_units(&question->snapshot, SIDE_NEW, new_bytes);
    background_submit(gauge->background, question);
    gauge->state = QUERY_PENDING;
}

Reading gauge_poll(Gauge *gauge, int64_t nanoseconds)
{
    if (gauge->state == QUERY_PENDING) {
        gauge->answer = background_take(gauge->background, nanoseconds);
        if (gauge->answer)
            gauge->state = gauge->answer->status == STATUS_OK ? QUERY_READY : QUERY_FAILED;
    }
    const Question *const done = gauge->answer;
    Reading reading = {.state = gauge->state};
    if (gauge->state == QUERY_READY) {
        reading.distance = done->distance * done->snapshot.costs->scale;
        reading.oracle = done->oracle;
    } else if (gauge->state == QUERY_FAILED) {
        reading.trouble = done ? problem_describe(&done->problem, done->status)
                               : problem_describe(NULL, STATUS_NO_MEMORY);
    }
    return reading;
}

/*
 * How the time of one edit grows with the texts under `grid`, beside `plain` and `corridor`. An
 * edit inserts or deletes one letter at a random place, and is timed until the alignment is
 * optimal.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/align/corridor/corridor.h"
#include "core/align/grid/grid.h"
#include "core/align/plain.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/bench/report.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum {
    SHORTEST = 1000,
    LENGTHS = 4, /* each twice the last */
    LETTERS = 20,
    EDITS = 24,
    PLAIN_EDITS = 3, /* its time does not depend on the edit */
    GRID = 0,
};

static const EngineOps *const engines[] = {&grid_engine, &plain_engine, &corridor_engine};

typedef struct {
    const char *title;
    CostFamily costs;
    size_t changed_one_in; /* letters of NEW that are drawn afresh */
} Case;

typedef struct {
    double set_up;
    size_t memory;
    double edit; /* the mean */
    Distance distances[EDITS];
} Result;

static Pair make_texts(const Case *subject, size_t length, Random *random)
{
    Pair texts = pair_empty();
    for (size_t at = 0; at < length; at++) {
        Symbol letter = (Symbol)random_below(random, LETTERS);
        trial_insert(&texts, SIDE_OLD, at, &letter, 1);
        if (random_below(random, subject->changed_one_in) == 0)
            letter = (Symbol)random_below(random, LETTERS);
        trial_insert(&texts, SIDE_NEW, at, &letter, 1);
    }
    return texts;
}

static Edit random_edit(Pair *texts, Random *random)
{
    const Side side = (Side)random_below(random, SIDES);
    const size_t at = random_below(random, pair_length(texts, side));
    const Symbol letter = (Symbol)random_below(random, LETTERS);
    return random_below(random, 2) ? trial_insert(texts, side, at, &letter, 1)
                                   : trial_delete(texts, side, at, 1);
}

static Result measure(const EngineOps *ops, const Case *subject, const Costs *costs, size_t length)
{
    Random random = {length};
    Pair texts = make_texts(subject, length, &random);
    const EngineSetup setup = engine_setup(costs);
    Alignment alignment = alignment_empty();
    Answer answer = {0};
    void *engine = NULL;
    MUST(alignment_set_rough(&alignment, costs, &texts) == STATUS_OK);
    const size_t heap = heap_in_use();
    int64_t start = clock_now();
    MUST(ops->create(&setup, &texts, &engine, NULL) == STATUS_OK);
    MUST(ops->solve(engine, &alignment, &answer, NULL) == STATUS_OK);
    Result result = {.set_up = (double)(clock_now() - start),
                     .memory = size_less(heap_in_use(), heap)};

    const size_t edits = ops == &plain_engine ? PLAIN_EDITS : EDITS;
    for (size_t step = 0; step < edits; step++) {
        Pair before = pair_share(&texts);
        const Edit edit = random_edit(&texts, &random);
        start = clock_now();
        MUST(alignment_patch(&alignment, costs, &before, &edit) == STATUS_OK);
        MUST(ops->edit(engine, &edit, NULL) == STATUS_OK);
        MUST(ops->solve(engine, &alignment, &answer, NULL) == STATUS_OK);
        result.edit += (double)(clock_now() - start) / (double)edits;
        result.distances[step] = answer.distance;
        pair_release(&before);
    }
    MUST(alignment_is_valid(&alignment, costs, &texts));
    MUST(alignment_cost(&alignment) == answer.distance);
    ops->destroy(engine);
    alignment_release(&alignment);
    pair_release(&texts);
    return result;
}

static void check_agreement(const Result *grid, const Result *other, const EngineOps *ops)
{
    for (size_t step = 0; step < (ops == &plain_engine ? PLAIN_EDITS : EDITS); step++)
        MUST(grid->distances[step] == other->distances[step]);
}

static void print_heading(const Case *subject)
{
    printf("\n### Grid: %s\n\n| Letters | `grid` set-up | `grid` memory |", subject->title);
    for (size_t engine = 0; engine < COUNT_OF(engines); engine++)
        printf(" `%s` edit |", engines[engine]->name);
    printf("\n|---|---|---|");
    for (size_t engine = 0; engine < COUNT_OF(engines); engine++)
        printf("---|");
    printf("\n");
}

static void run_case(const Case *subject)
{
    Random random = {1};
    Costs *costs = trial_costs(subject->costs, &random);
    Result results[LENGTHS][COUNT_OF(engines)];
    print_heading(subject);
    for (size_t row = 0; row < LENGTHS; row++) {
        const size_t length = (size_t)SHORTEST << row;
        const Result *grid = &results[row][GRID];
        for (size_t engine = 0; engine < COUNT_OF(engines); engine++) {
            results[row][engine] = measure(engines[engine], subject, costs, length);
            check_agreement(grid, &results[row][engine], engines[engine]);
        }
        printf("| %zu | %s | %s |", length, duration(grid->set_up).text,
               megabytes(grid->memory).text);
        for (size_t engine = 0; engine < COUNT_OF(engines); engine++)
            printf(" %s |", duration(results[row][engine].edit).text);
        printf("\n");
    }
    printf("| Exponent | | |");
    for (size_t engine = 0; engine < COUNT_OF(engines); engine++)
        printf(" %.2f |",
               log2(results[LENGTHS - 1][engine].edit / results[0][engine].edit) / (LENGTHS - 1));
    printf("\n");
    costs_free(costs);
}

int main(void)
{
    static const Case cases[] = {
        {"Levenshtein costs, one letter in ten changed", COSTS_LEVENSHTEIN, 10},
        {"Levenshtein costs, unrelated texts", COSTS_LEVENSHTEIN, 1},
        {"weights past 8 bits for each letter, unrelated texts", COSTS_MEDIUM, 1},
    };
    for (size_t at = 0; at < COUNT_OF(cases); at++)
        run_case(&cases[at]);
    return 0;
}

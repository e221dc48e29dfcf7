/*
 * How the time of a range query grows with the texts under the Voronoi oracle, beside the block
 * oracle. Both ends of each range are uniformly random.
 */
#include <stdio.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/query/voronoi/voronoi.h"
#include "t/bench/report.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum {
    SHORTEST = 128,
    LENGTHS = 4, /* each twice the last */
    BATCH = 100, /* queries; few, so that other work on the machine spares the median batch */
    QUERY_TIME = 300 * MILLISECOND,
    CHECKED = 200,
};

typedef struct {
    const char *title;
    const OracleOps *ops;
    size_t grain;
} Contender;

/* By default the block oracle makes one block of texts this short, so it also runs with many. */
static const Contender oracles[] = {
    {"`voronoi`", &voronoi_oracle, 0},
    {"`blocks`", &block_oracle, 0},
    {"`blocks` of side 32", &block_oracle, 32},
};

typedef struct {
    const char *title;
    size_t letters;
    size_t periods[SIDES]; /* 0 is none */
} Case;

typedef struct {
    Symbol units[SIDES][VORONOI_LENGTH_MAX];
    size_t length;
    const Costs *costs;
} Texts;

/* Asks one random query, and compares the answer with the textbook table's if `checked`. */
static void ask(const OracleOps *ops, void *oracle, const Texts *texts, Random *random,
                bool checked)
{
    const Range old_range = random_range(random, texts->length);
    const Range new_range = random_range(random, texts->length);
    Distance distance = 0;
    MUST(ops->distance(oracle, old_range, new_range, &distance, NULL) == STATUS_OK);
    const Slice old_units = {texts->units[SIDE_OLD] + old_range.start, range_length(old_range)};
    const Slice new_units = {texts->units[SIDE_NEW] + new_range.start, range_length(new_range)};
    MUST(!checked || distance == textbook_distance(texts->costs, old_units, new_units));
}

static double time_queries(const OracleOps *ops, void *oracle, const Texts *texts)
{
    Random random = {texts->length};
    for (size_t query = 0; query < CHECKED; query++)
        ask(ops, oracle, texts, &random, true);
    Samples samples = {0};
    for (const int64_t end = clock_now() + QUERY_TIME; clock_now() < end;) {
        const int64_t start = clock_now();
        for (size_t query = 0; query < BATCH; query++)
            ask(ops, oracle, texts, &random, false);
        samples_add(&samples, clock_now() - start);
    }
    const double time = samples_percentile(&samples, 50) / BATCH;
    samples_free(&samples);
    return time;
}

/* Prints one oracle's cells of a row, and returns the time of a query. */
static double measure(const Contender *contender, const Texts *texts)
{
    const OracleOps *ops = contender->ops;
    Pair pair = pair_empty();
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        trial_insert(&pair, side, 0, texts->units[side], texts->length);
    EngineSetup setup = engine_setup(texts->costs);
    setup.grain = contender->grain;
    void *oracle = NULL;
    const size_t heap = heap_in_use();
    const int64_t start = clock_now();
    MUST(ops->create(&setup, &pair, &oracle, NULL) == STATUS_OK);
    printf(" %s |", duration((double)(clock_now() - start)).text);
    printf(" %s |", megabytes(size_less(heap_in_use(), heap)).text);
    const double time = time_queries(ops, oracle, texts);
    printf(" %s |", duration(time).text);
    ops->destroy(oracle);
    pair_release(&pair);
    return time;
}

static void print_heading(const Case *subject)
{
    printf("\n### Voronoi oracle: %s\n\n| Letters |", subject->title);
    for (size_t at = 0; at < COUNT_OF(oracles); at++)
        printf(" %s: build | Memory | Query |", oracles[at].title);
    printf("\n|---|");
    for (size_t at = 0; at < COUNT_OF(oracles); at++)
        printf("---|---|---|");
    printf("\n");
}

static void run_case(const Case *subject, const Costs *costs, Random *random)
{
    Texts texts = {.costs = costs};
    for (size_t side = 0; side < SIDES; side++) {
        const size_t period = subject->periods[side];
        for (size_t at = 0; at < VORONOI_LENGTH_MAX; at++)
            texts.units[side][at] = period && at >= period
                                        ? texts.units[side][at - period]
                                        : (Symbol)random_below(random, subject->letters);
    }
    print_heading(subject);
    double times[LENGTHS][COUNT_OF(oracles)];
    for (size_t row = 0; row < LENGTHS; row++) {
        texts.length = (size_t)SHORTEST << row;
        printf("| %zu |", texts.length);
        for (size_t at = 0; at < COUNT_OF(oracles); at++)
            times[row][at] = measure(&oracles[at], &texts);
        printf("\n");
    }
    printf("| Growth |");
    for (size_t at = 0; at < COUNT_OF(oracles); at++)
        printf(" | | %.1f times |", times[LENGTHS - 1][at] / times[0][at]);
    printf("\n");
}

int main(void)
{
    static const Case cases[] = {
        {"Levenshtein costs, random texts of 4 letters", 4, {0, 0}},
        {"Levenshtein costs, texts of periods 5 and 7", 4, {5, 7}},
    };
    Random random = {1};
    Costs *costs = trial_costs(COSTS_LEVENSHTEIN, &random);
    for (size_t at = 0; at < COUNT_OF(cases); at++)
        run_case(&cases[at], costs, &random);
    costs_free(costs);
    return 0;
}

/* The seaweed engine, the block oracle and approximate find, each beside edlib. */
#include <edlib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/align/seaweed/seaweed.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/query/j_matrix.h"
#include "core/query/oracle.h"
#include "core/query/search.h"
#include "t/bench/report.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum {
    ALPHABET = 26,
    LONG = 100000,
    EDITS = 21,
    SMALL_EDITS = 4, /* for each edit of the long texts, so that most find their caches warm */
    PEER_ALIGNMENTS = 2,
    QUERIES = 41,
    POINTS = 100,
    STEPS = 20,
    NOVEL_MAX = 2 << 20,
};

/* A text as edlib and as abreast take it. */
typedef struct {
    const char *bytes;
    Symbol *symbols;
    size_t length;
} Sample;

static Sample sample_of(const char *bytes, size_t length)
{
    const Sample sample = {bytes, array_new(length + 1, sizeof(Symbol)), length};
    MUST(sample.symbols);
    for (size_t at = 0; at < length; at++)
        sample.symbols[at] = (unsigned char)bytes[at];
    return sample;
}

static Sample random_sample(Random *random, size_t length)
{
    char *const bytes = calloc(length + 1, 1);
    MUST(bytes);
    for (size_t at = 0; at < length; at++)
        bytes[at] = (char)('a' + random_below(random, ALPHABET));
    return sample_of(bytes, length);
}

static void sample_free(Sample sample)
{
    free((void *)sample.bytes);
    free(sample.symbols);
}

/* Adds edlib's time to the samples, and returns its distance, which is Levenshtein's. */
static Distance run_edlib(const char *const *bytes, const Range *ranges, EdlibAlignConfig config,
                          Samples *times)
{
    const int64_t start = clock_now();
    const EdlibAlignResult result =
        edlibAlign(bytes[0] + ranges[0].start, (int)range_length(ranges[0]),
                   bytes[1] + ranges[1].start, (int)range_length(ranges[1]), config);
    samples_add(times, clock_now() - start);
    MUST(result.status == EDLIB_STATUS_OK);
    edlibFreeAlignResult(result);
    return result.editDistance;
}

static EdlibAlignConfig edlib_config(int bound, EdlibAlignMode mode, EdlibAlignTask task)
{
    return edlibNewAlignConfig(bound, mode, task, NULL, 0);
}

/* Two unrelated texts, and the costs under which they are compared. */
typedef struct {
    CostFamily family;
    Costs *costs;
    Sample sample[SIDES];
    Pair texts;
    Random random;
} Subject;

static Subject subject_create(CostFamily family, size_t length)
{
    Subject subject = {.family = family, .random = {length}};
    subject.costs = trial_costs(family, &subject.random);
    subject.sample[SIDE_OLD] = random_sample(&subject.random, length);
    subject.sample[SIDE_NEW] = random_sample(&subject.random, length);
    subject.texts = trial_spelled(subject.sample[SIDE_OLD].bytes, subject.sample[SIDE_NEW].bytes);
    return subject;
}

static void subject_free(Subject *subject)
{
    sample_free(subject->sample[SIDE_OLD]);
    sample_free(subject->sample[SIDE_NEW]);
    pair_release(&subject->texts);
    costs_free(subject->costs);
}

/* The time to solve, from a rough alignment so that the whole path must be recovered. */
static int64_t time_solve(void *engine, const Subject *subject, Distance *distance)
{
    Alignment alignment = alignment_empty();
    MUST(alignment_set_rough(&alignment, subject->costs, &subject->texts) == STATUS_OK);
    Answer answer;
    const int64_t start = clock_now();
    MUST(seaweed_engine.solve(engine, &alignment, &answer, NULL) == STATUS_OK);
    const int64_t time = clock_now() - start;
    MUST(alignment_cost(&alignment) == answer.distance &&
         alignment_is_valid(&alignment, subject->costs, &subject->texts));
    alignment_release(&alignment);
    *distance = answer.distance;
    return time;
}

static int64_t time_edit(void *engine, Subject *subject)
{
    Random *const random = &subject->random;
    const Side side = (Side)random_below(random, SIDES);
    const size_t at = random_below(random, pair_length(&subject->texts, side));
    const Symbol letter = (Symbol)('a' + random_below(random, ALPHABET));
    const Edit edit = random_below(random, 2) ? trial_insert(&subject->texts, side, at, &letter, 1)
                                              : trial_delete(&subject->texts, side, at, 1);
    const int64_t start = clock_now();
    MUST(seaweed_engine.edit(engine, &edit, NULL) == STATUS_OK);
    const int64_t time = clock_now() - start;
    Distance distance;
    return time + time_solve(engine, subject, &distance);
}

/* One row of the table of edits. */
typedef struct {
    Subject subject;
    size_t length;
    void *engine;
    int64_t build;
    size_t memory;
    Samples edits;
    Samples peer;
} EditRun;

/* edlib is told the distance, which is its best case. */
static void start_run(EditRun *run, CostFamily family, size_t length)
{
    *run = (EditRun){.subject = subject_create(family, length), .length = length};
    Subject *const subject = &run->subject;
    const char *const bytes[] = {subject->sample[0].bytes, subject->sample[1].bytes};
    const Range whole[] = {{0, length}, {0, length}};
    const Distance known = run_edlib(
        bytes, whole, edlib_config((int)length, EDLIB_MODE_NW, EDLIB_TASK_DISTANCE), &run->peer);
    run->peer.count = 0;
    for (size_t round = 0; round < PEER_ALIGNMENTS; round++)
        run_edlib(bytes, whole, edlib_config((int)known, EDLIB_MODE_NW, EDLIB_TASK_PATH),
                  &run->peer);

    const size_t heap = heap_in_use();
    const EngineSetup setup = engine_setup(subject->costs);
    MUST(seaweed_engine.create(&setup, &subject->texts, &run->engine, NULL) == STATUS_OK);
    Distance distance;
    run->build = time_solve(run->engine, subject, &distance);
    run->memory = heap_in_use() - heap;
    MUST(family != COSTS_LEVENSHTEIN || distance == known);
}

/* Prints the row, and returns the median time of an edit. */
static double finish_run(EditRun *run)
{
    const double median = samples_percentile(&run->edits, 50);
    const double peer = samples_percentile(&run->peer, 50);
    printf("| %s | %zu | %s | %s | %s | %s | %s | %.1f |\n", cost_family_name(run->subject.family),
           run->length, duration((double)run->build).text, megabytes(run->memory).text,
           duration(median).text, duration(samples_percentile(&run->edits, 100)).text,
           duration(peer).text, peer / median);
    seaweed_engine.destroy(run->engine);
    samples_free(&run->edits);
    samples_free(&run->peer);
    subject_free(&run->subject);
    return median;
}

/* Returns the growth. The two lengths take turns, so that a drift in the machine's speed cancels.
 */
static double measure_edits(CostFamily family)
{
    EditRun small;
    EditRun large;
    start_run(&small, family, LONG / 10);
    start_run(&large, family, LONG);
    for (size_t edit = 0; edit < (size_t)EDITS * SMALL_EDITS; edit++) {
        samples_add(&small.edits, time_edit(small.engine, &small.subject));
        if (edit % SMALL_EDITS == 0)
            samples_add(&large.edits, time_edit(large.engine, &large.subject));
    }
    const double small_time = finish_run(&small);
    return finish_run(&large) / small_time;
}

static void bench_edits(void)
{
    puts("### `seaweed`: one edit and its alignment, on unrelated texts\n\n"
         "| Profile | Letters | Set-up | Memory | Edit, median | Slowest | edlib | Times faster |\n"
         "|---|---|---|---|---|---|---|---|");
    const double growth = measure_edits(COSTS_LCS);
    measure_edits(COSTS_LEVENSHTEIN);
    printf("\nUnder `lcs`, ten times the letters take %.1f times as long.\n\n", growth);
}

/* edlib has no `lcs`, so there the first few answers are checked by the table oracle. */
static void check_range(const Subject *subject, const Range *ranges, Distance distance)
{
    const EngineSetup setup = engine_setup(subject->costs);
    Oracle *table;
    Distance wanted;
    MUST(oracle_create(&table_oracle, &setup, &subject->texts, &table, NULL) == STATUS_OK);
    MUST(oracle_distance(table, ranges[0], ranges[1], &wanted, NULL) == STATUS_OK);
    MUST(distance == wanted);
    oracle_destroy(table);
}

static void measure_ranges(CostFamily family, size_t grain)
{
    Subject subject = subject_create(family, LONG);
    const char *const bytes[] = {subject.sample[0].bytes, subject.sample[1].bytes};
    EngineSetup setup = engine_setup(subject.costs);
    setup.grain = grain;
    const size_t heap = heap_in_use();
    int64_t start = clock_now();
    Oracle *oracle;
    MUST(oracle_create(&block_oracle, &setup, &subject.texts, &oracle, NULL) == STATUS_OK);
    printf("| %s | %zu | %s | %s ", cost_family_name(family), grain,
           duration((double)(clock_now() - start)).text, megabytes(heap_in_use() - heap).text);
    Samples own = {0};
    Samples peer = {0};
    for (size_t query = 0; query < QUERIES; query++) {
        Range ranges[SIDES];
        ranges[SIDE_OLD] = random_range(&subject.random, LONG);
        ranges[SIDE_NEW] = random_range(&subject.random, LONG);
        Distance distance;
        start = clock_now();
        MUST(oracle_distance(oracle, ranges[0], ranges[1], &distance, NULL) == STATUS_OK);
        samples_add(&own, clock_now() - start);
        const int bound = (int)size_max(range_length(ranges[0]), range_length(ranges[1]));
        const Distance known = run_edlib(
            bytes, ranges, edlib_config(bound, EDLIB_MODE_NW, EDLIB_TASK_DISTANCE), &peer);
        MUST(family != COSTS_LEVENSHTEIN || distance == known);
        if (family != COSTS_LEVENSHTEIN && query < 3)
            check_range(&subject, ranges, distance);
    }
    const double median = samples_percentile(&own, 50);
    printf("| %s | %s | %.0f |\n", duration(median).text,
           duration(samples_percentile(&peer, 50)).text, samples_percentile(&peer, 50) / median);
    oracle_destroy(oracle);
    samples_free(&own);
    samples_free(&peer);
    subject_free(&subject);
}

static void bench_ranges(void)
{
    puts("### The block oracle: random ranges of two unrelated texts of 100,000 letters\n\n"
         "| Profile | Block size | Set-up | Memory | Query, median | edlib | Times faster |\n"
         "|---|---|---|---|---|---|---|");
    measure_ranges(COSTS_LCS, 5120);
    measure_ranges(COSTS_LCS, 20480);
    measure_ranges(COSTS_LEVENSHTEIN, 2560);
    puts("");
}

/* Types a misspelt phrase from one end, and finds all nearest matches after each letter. */
static void measure_find(Sample novel, CostFamily family, PatternEnd end)
{
    const char phrase[] = "whenever it is a dammp, drizly Novembre in my sole; whenever I find";
    const Sample pattern = sample_of(phrase, strlen(phrase));
    Costs *const costs = trial_costs(family, &(Random){1});
    const EngineSetup setup = engine_setup(costs);
    Search *search;
    MUST(search_create(&setup, (Slice){novel.symbols, novel.length}, &search, NULL) == STATUS_OK);
    Hits hits = {0};
    Samples own = {0};
    Samples peer = {0};
    for (size_t length = 1; length <= pattern.length; length++) {
        const size_t first = end == AT_BACK ? 0 : pattern.length - length;
        const int64_t start = clock_now();
        MUST(search_set_pattern(search, (Slice){pattern.symbols + first, length}) == STATUS_OK);
        MUST(search_hits(search, (HitLimits){DISTANCE_FAR, 0, SIZE_MAX}, &hits) == STATUS_OK);
        samples_add(&own, clock_now() - start);
        const Distance known =
            run_edlib((const char *[]){phrase, novel.bytes},
                      (Range[]){{first, first + length}, {0, novel.length}},
                      edlib_config(-1, EDLIB_MODE_HW, EDLIB_TASK_DISTANCE), &peer);
        MUST(family != COSTS_LEVENSHTEIN || hits.hits[0].distance == known);
    }
    printf("| %s | %s | %s | %s | %s |\n", cost_family_name(family),
           end == AT_BACK ? "back" : "front", duration(samples_percentile(&own, 50)).text,
           duration(samples_percentile(&own, 100)).text,
           duration(samples_percentile(&peer, 50)).text);
    samples_free(&own);
    samples_free(&peer);
    free(hits.hits);
    free(pattern.symbols);
    search_destroy(search);
    costs_free(costs);
}

static void bench_find(const char *corpus)
{
    char *path;
    MUST(asprintf(&path, "%s/revisions/moby-dick.new.txt", corpus) > 0);
    FILE *const file = fopen(path, "rb");
    free(path);
    if (!file) {
        puts("Approximate find is not measured: the corpus is absent.\n");
        return;
    }
    char *const bytes = malloc(NOVEL_MAX);
    MUST(bytes);
    const Sample novel = sample_of(bytes, fread(bytes, 1, NOVEL_MAX, file));
    fclose(file);
    puts("### Approximate find: one more letter of the pattern, in Moby-Dick\n\n"
         "| Costs | Grows at the | Letter, median | Slowest | edlib, afresh |\n"
         "|---|---|---|---|---|");
    measure_find(novel, COSTS_LEVENSHTEIN, AT_BACK);
    measure_find(novel, COSTS_LEVENSHTEIN, AT_FRONT);
    measure_find(novel, COSTS_LCS, AT_BACK);
    measure_find(novel, COSTS_LCS, AT_FRONT);
    measure_find(novel, COSTS_BY_LETTER, AT_BACK);
    puts("");
    sample_free(novel);
}

/* A pattern that lacks a hundred letters of the text grows at both ends in turn. */
static double time_k(Sample text)
{
    const Loom loom = {.blowup = BLOWUP_LCS, .cpu = cpu_level()};
    const Slice whole = {text.symbols, text.length};
    KMatrix *const matrix = k_matrix_create(&loom, whole);
    MUST(matrix);
    MUST(k_matrix_set(matrix, (Slice){text.symbols + POINTS / 2, text.length - POINTS}, whole) ==
         STATUS_OK);
    Samples times = {0};
    for (size_t step = 0; step < STEPS; step++) {
        const int64_t start = clock_now();
        MUST(k_matrix_extend(matrix, (PatternEnd)(step % 2), text.symbols[step]));
        samples_add(&times, clock_now() - start);
    }
    k_matrix_destroy(matrix);
    const double median = samples_percentile(&times, 50);
    samples_free(&times);
    return median;
}

/* A hundred letters and the whole text grow in turn. */
static double time_j(Sample text)
{
    JMatrix *const matrix = j_matrix_create(AT_FRONT);
    MUST(matrix);
    for (size_t at = 0; at < text.length; at++)
        MUST(j_matrix_extend(matrix, SIDE_NEW, text.symbols[at]));
    for (size_t at = 0; at < POINTS; at++)
        MUST(j_matrix_extend(matrix, SIDE_OLD, text.symbols[at]));
    Samples times = {0};
    for (size_t step = 0; step < STEPS; step++) {
        const int64_t start = clock_now();
        MUST(j_matrix_extend(matrix, step % 2 ? SIDE_OLD : SIDE_NEW, text.symbols[step]));
        samples_add(&times, clock_now() - start);
    }
    j_matrix_destroy(matrix);
    const double median = samples_percentile(&times, 50);
    samples_free(&times);
    return median;
}

static void bench_matrices(void)
{
    puts("### K and J with about 100 pivotal points: one operation, changing ends each time\n\n"
         "| Letters | K | J |\n|---|---|---|");
    for (size_t length = LONG / 100; length <= LONG; length *= 10) {
        const Sample text = random_sample(&(Random){length}, length);
        printf("| %zu | %s | %s |\n", length, duration(time_k(text)).text,
               duration(time_j(text)).text);
        sample_free(text);
    }
    puts("");
}

int main(int argc, char **argv)
{
    bench_edits();
    bench_ranges();
    bench_find(argc > 1 ? argv[1] : ".");
    bench_matrices();
    return 0;
}

/*
 * The monge engine beside corridor, both through the engine interface. A timed edit is the patch of
 * the alignment, the engine's edit and its answer. Costs are Levenshtein's, and the texts keep up
 * to k differences at random places in either pane (t/support/drift.h).
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/align/corridor/corridor.h"
#include "core/align/monge/monge.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/bench/report.h"
#include "t/support/drift.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum {
    KB = 1000,
    MB = 1000 * KB,
    LETTERS = 26,
    PERIOD = 10,
    USUAL_K = 32,
    GAMMA_K = 256,
    GAMMA_LENGTH = 200 * KB,
    BLOCK = 500 * KB,
    BLOCK_ROUNDS = 40,
    /* A run of edits ends after so many, or once it has had the least and taken the time. */
    MOST_EDITS = 400,
    LEAST_EDITS = 8,
    LEAST_CORRIDOR_EDITS = 40, /* its time depends much on where an edit falls */
    RUN_TIME = 250 * MILLISECOND,
};

/* An engine, and the texts that it starts on. */
typedef struct {
    const EngineOps *ops;
    EngineSetup setup;
    Pair texts;
    size_t k;
    bool new_only; /* OLD stays as it is */
} Course;

typedef struct {
    double setup_time;
    size_t bytes; /* after set-up */
    size_t later_bytes;
    double edit_time; /* the mean */
    double slow_edit_time;
    Distance distances[MOST_EDITS];
    size_t edits;
} Result;

static Pair periodic_texts(size_t length)
{
    Random random = {10};
    return drift_texts(length, LETTERS, PERIOD, &random);
}

/* The start of a novel, byte by byte, or random letters where the corpus is absent. */
static Pair ordinary_texts(const char *corpus, size_t length)
{
    Random random = {11};
    char path[PROBLEM_SIZE];
    snprintf(path, sizeof path, "%s/revisions/moby-dick.old.txt", corpus);
    FILE *const file = fopen(path, "rb");
    if (!file)
        return drift_texts(length, LETTERS, 0, &random);
    Symbol *const symbols = array_new(length, sizeof *symbols);
    MUST(symbols);
    for (size_t i = 0; i < length; i++)
        symbols[i] = (unsigned char)fgetc(file);
    fclose(file);
    Pair texts = pair_empty();
    trial_insert(&texts, SIDE_OLD, 0, symbols, length);
    trial_insert(&texts, SIDE_NEW, 0, symbols, length);
    free(symbols);
    return texts;
}

static Result run(const Course *course)
{
    Result result = {0};
    Pair texts = pair_share(&course->texts);
    Drift drift = {.random = {course->k},
                   .length = pair_length(&texts, SIDE_OLD),
                   .letters = LETTERS,
                   .new_only = course->new_only};
    while (drift.count < course->k)
        drift_edit(&drift, &texts, course->k);

    Rig rig;
    const size_t heap = heap_in_use();
    const int64_t start = clock_now();
    rig_start(&rig, course->ops, &course->setup, &texts);
    rig_solve(&rig);
    MUST(!course->ops->prepare ||
         course->ops->prepare(rig.engine, &rig.alignment, NULL) == STATUS_OK);
    const int64_t ready = clock_now();
    result.setup_time = (double)(ready - start);
    result.bytes = heap_in_use() - heap;

    const size_t least = course->ops == &corridor_engine ? LEAST_CORRIDOR_EDITS : LEAST_EDITS;
    Samples samples = {0};
    while (result.edits < least || (result.edits < MOST_EDITS && clock_now() < ready + RUN_TIME)) {
        const Edit edit = drift_edit(&drift, &rig.texts, course->k);
        const int64_t before = clock_now();
        rig_follow(&rig, edit);
        const Answer answer = rig_solve(&rig);
        samples_add(&samples, clock_now() - before);
        result.distances[result.edits++] = answer.above ? DISTANCE_FAR : answer.distance;
    }
    MUST(alignment_is_valid(&rig.alignment, course->setup.costs, &rig.texts));
    result.later_bytes = heap_in_use() - heap;
    result.edit_time = samples_mean(&samples);
    result.slow_edit_time = samples_percentile(&samples, 99);
    samples_free(&samples);
    rig_stop(&rig);
    pair_release(&texts);
    return result;
}

static void must_agree(const Result *a, const Result *b)
{
    MUST(memcmp(a->distances, b->distances, size_min(a->edits, b->edits) * sizeof(Distance)) == 0);
}

static Course monge_course(const Costs *costs, Pair texts, size_t k)
{
    Course course = {&monge_engine, engine_setup(costs), texts, k, false};
    course.setup.threshold = (Distance)k * costs->least_gap;
    return course;
}

/* Prints a row for both engines, releases the texts, and gives monge's time for an edit. */
static double race(const Costs *costs, const char *name, Pair texts, size_t k)
{
    const Course course = monge_course(costs, texts, k);
    const Result monge = run(&course);
    const Result corridor = run(&(Course){&corridor_engine, engine_setup(costs), texts, k, false});
    must_agree(&monge, &corridor);
    printf("| %s | %zu | %zu | %s | %s | %s | %s | %s | %s | %.3g |\n", name,
           pair_length(&texts, SIDE_OLD) / KB, k, duration(monge.setup_time).text,
           megabytes(monge.later_bytes).text, duration(monge.edit_time).text,
           duration(monge.slow_edit_time).text, duration(corridor.setup_time).text,
           duration(corridor.edit_time).text, corridor.edit_time / monge.edit_time);
    fflush(stdout);
    pair_release(&texts);
    return monge.edit_time;
}

static void print_race_heading(const char *title)
{
    printf("\n### %s\n\n| Text | KB | k | Set-up | Memory | Edit, mean | p99 | corridor: set-up | "
           "Edit, mean | Times monge's |\n"
           "|---|---|---|---|---|---|---|---|---|---|\n",
           title);
}

static void bench_length(const Costs *costs, const char *corpus)
{
    print_race_heading("monge: growth in length");
    race(costs, "period 10", periodic_texts(2 * KB), USUAL_K);
    race(costs, "period 10", periodic_texts(10 * KB), USUAL_K);
    const double shortest = race(costs, "period 10", periodic_texts(50 * KB), USUAL_K);
    race(costs, "period 10", periodic_texts(MB), USUAL_K);
    const double longest = race(costs, "period 10", periodic_texts(5 * MB), USUAL_K);
    race(costs, "ordinary", ordinary_texts(corpus, MB), USUAL_K);
    printf("\nAn edit takes %.2f times as long at 5 MB as at 50 KB.\n", longest / shortest);
}

static void bench_threshold(const Costs *costs, const char *corpus)
{
    print_race_heading("monge: growth in k, and the crossover with corridor");
    for (size_t k = 8; k <= GAMMA_K; k *= 2)
        race(costs, "period 10", periodic_texts(GAMMA_LENGTH), k);
    for (size_t k = 8; k <= 128; k *= 4)
        race(costs, "ordinary", ordinary_texts(corpus, GAMMA_LENGTH), k);
}

static void print_case(const char *name, const Course *course)
{
    const Result result = run(course);
    printf("| %s | %s | %s | %s | %s |\n", name, duration(result.setup_time).text,
           megabytes(result.later_bytes).text, duration(result.edit_time).text,
           duration(result.slow_edit_time).text);
    fflush(stdout);
}

/* Gaps that cost 1 and substitutions from 0.5 to 2, in thousandths. */
static Costs *costs_by_letter(void)
{
    Random random = {12};
    Costs *const costs = costs_create(LETTERS, 1000, 1000, 1000);
    MUST(costs);
    for (size_t i = 0; i < LETTERS * (LETTERS + 1); i++)
        costs->substitution[i] = 500 + (Weight)random_below(&random, 1500);
    costs_finish(costs);
    return costs;
}

static void bench_cases(const Costs *costs)
{
    printf("\n### monge: other cases, in 1 MB of period 10 at k = 32\n\n"
           "| Case | Set-up | Memory | Edit, mean | p99 |\n|---|---|---|---|---|\n");
    Course course = monge_course(costs, periodic_texts(MB), USUAL_K);
    course.k = 3 * USUAL_K;
    print_case("96 differences: Landau-Vishkin answers `>32`", &course);
    course.k = USUAL_K;
    course.setup.threshold = THRESHOLD_NONE;
    print_case("no threshold given", &course);
    Costs *const weighted = costs_by_letter();
    course = monge_course(weighted, course.texts, USUAL_K);
    print_case("a cost for each pair of letters", &course);
    costs_free(weighted);
    pair_release(&course.texts);
}

typedef enum { CHANGE_LETTER, CHANGE_PASTE, CHANGE_DELETE, CHANGES } Change;

/*
 * Makes one change in both panes, and times the edit of OLD and the whole. The differences lie in
 * the first KB, which no block touches, so that the distance stays within the threshold.
 */
static void change_both(Rig *rig, Change change, Random *random, Samples *in_tree, Samples *in_all)
{
    const size_t length = pair_length(&rig->texts, SIDE_OLD);
    const Vertex from =
        alignment_enter(&rig->alignment, SIDE_OLD, KB + random_below(random, length - BLOCK - KB));
    const Vertex to = alignment_enter(&rig->alignment, SIDE_OLD, from.at[SIDE_OLD] + BLOCK);
    const Vertex at =
        alignment_enter(&rig->alignment, SIDE_OLD, KB + random_below(random, length - KB));
    const Symbol letter = LETTERS;
    const int64_t start = clock_now();
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range block = {from.at[side], to.at[side]};
        const Edit edit = change == CHANGE_LETTER
                              ? trial_insert(&rig->texts, side, at.at[side], &letter, 1)
                          : change == CHANGE_PASTE
                              ? trial_copy(&rig->texts, side, block, side, at.at[side])
                              : trial_delete(&rig->texts, side, block.start, range_length(block));
        rig_follow(rig, edit);
        if (side == SIDE_OLD)
            samples_add(in_tree, rig->edit_time);
    }
    const Answer answer = rig_solve(rig);
    samples_add(in_all, clock_now() - start);
    MUST(!answer.above && answer.distance == alignment_cost(&rig->alignment));
}

static void bench_blocks(const Costs *costs)
{
    static const char *const names[CHANGES] = {"one letter", "copy-paste 500 KB", "delete 500 KB"};
    Course course = monge_course(costs, periodic_texts(MB), USUAL_K);
    Samples in_tree[CHANGES] = {0};
    Samples in_all[CHANGES] = {0};
    Drift drift = {.random = {1}, .length = KB / 2, .letters = LETTERS};
    while (drift.count < USUAL_K)
        drift_edit(&drift, &course.texts, USUAL_K);
    Rig rig;
    rig_start(&rig, course.ops, &course.setup, &course.texts);
    rig_solve(&rig);
    for (size_t round = 0; round < BLOCK_ROUNDS; round++)
        for (Change change = 0; change < CHANGES; change++)
            change_both(&rig, change, &drift.random, &in_tree[change], &in_all[change]);
    MUST(alignment_is_valid(&rig.alignment, costs, &rig.texts));
    printf("\n### monge: blocks, in 1 MB of period 10 at k = 32\n\n"
           "| Change | In the tree, mean | Times a letter's | In both panes, with the answer "
           "|\n|---|---|---|---|\n");
    const double letter = samples_mean(&in_tree[CHANGE_LETTER]);
    for (Change change = 0; change < CHANGES; change++) {
        const double time = samples_mean(&in_tree[change]);
        printf("| %s | %s | %.2f | %s |\n", names[change], duration(time).text, time / letter,
               duration(samples_mean(&in_all[change])).text);
        samples_free(&in_tree[change]);
        samples_free(&in_all[change]);
    }
    rig_stop(&rig);
    pair_release(&course.texts);
}

/* Only NEW is edited, so each timed edit is a query. Releases the texts. */
static void bench_gamma_on(const Costs *costs, const char *name, Pair texts)
{
    static const double gammas[] = {1, 0.75, 0.5, 0.25, 0};
    Course course = monge_course(costs, texts, GAMMA_K);
    course.new_only = true;
    Result first = {0};
    for (size_t i = 0; i < COUNT_OF(gammas); i++) {
        course.setup.gamma = gammas[i];
        const Result result = run(&course);
        first = i == 0 ? result : first;
        must_agree(&first, &result);
        printf("| %s | %g | %s | %.1f | %s | %.1f | %s |\n", name, gammas[i],
               duration(result.setup_time).text, first.setup_time / result.setup_time,
               megabytes(result.bytes).text, (double)first.bytes / (double)result.bytes,
               duration(result.edit_time).text);
        fflush(stdout);
    }
    pair_release(&texts);
}

static void bench_gamma(const Costs *costs, const char *corpus)
{
    printf("\n### monge: gamma, in 200 KB at k = 256\n\n"
           "| Text | Gamma | Set-up | Times less | Memory | Times less | Query, mean "
           "|\n|---|---|---|---|---|---|---|\n");
    bench_gamma_on(costs, "ordinary", ordinary_texts(corpus, GAMMA_LENGTH));
    bench_gamma_on(costs, "period 10", periodic_texts(GAMMA_LENGTH));
    Pair flawed = periodic_texts(GAMMA_LENGTH);
    for (size_t at = 10 * KB; at < GAMMA_LENGTH; at += 20 * KB)
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            trial_insert(&flawed, side, at, &(Symbol){LETTERS}, 1);
    bench_gamma_on(costs, "period 10, 10 flaws", flawed);
}

int main(int argc, char **argv)
{
    const char *const corpus = argc > 1 ? argv[1] : "";
    Costs *const costs = costs_uniform(1, 1);
    MUST(costs);
    bench_length(costs, corpus);
    bench_blocks(costs);
    bench_cases(costs);
    bench_threshold(costs, corpus);
    bench_gamma(costs, corpus);
    costs_free(costs);
    return 0;
}

/*
 * A keystroke beside a peer's whole alignment, on each pair of revisions in a folder.
 *
 *     keystroke [FOLDER [TABLE]]      TABLE is one of unit, profiles, weights, blocks, scale
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/bench/peers.h"
#include "t/bench/typing.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum {
    PEER_RUNS = 7,
    /* WFA2 takes time for the square of the distance: past this, more than ten seconds. */
    WFA2_DISTANCE_MAX = 50000,
    /* As in a proofread novel. */
    NEAR_IDENTICAL = 700,
};

typedef struct {
    Revision revisions[REVISIONS_MAX];
    size_t count;
    Profile *levenshtein;
    Profile *random;
} Bench;

static Comparison *open_proven(const Revision *revision, const Profile *profile, bool live)
{
    Comparison *const comparison = revision_open(revision, profile, live);
    comparison_wait(comparison, WAIT_FOREVER);
    MUST(comparison_verdict(comparison).proof == PROOF_EXACT);
    return comparison;
}

static Figure times(double ratio)
{
    Figure figure;
    snprintf(figure.text, sizeof figure.text, "%.*f×", ratio < 10 ? 1 : 0, ratio);
    return figure;
}

static Figure peer_time(PeerResult result)
{
    return result.time ? duration((double)result.time) : (Figure){"not run"};
}

static void check_peer(const Comparison *comparison, const PeerTexts *texts, PeerResult result)
{
    const Distance distance = comparison_verdict(comparison).distance;
    if (result.time && !texts->folded)
        MUST(result.distance == distance);
    else if (result.time)
        MUST(result.distance <= distance &&
             distance == textbook_pair_distance(comparison_costs(comparison),
                                                comparison_symbols(comparison)));
}

static PeerResult checked_wfa2(const Comparison *comparison, const PeerTexts *texts)
{
    const Distance distance = comparison_verdict(comparison).distance;
    const PeerResult result =
        distance > WFA2_DISTANCE_MAX
            ? (PeerResult){0}
            : peer_wfa2(texts, comparison_costs(comparison), distance, PEER_RUNS);
    check_peer(comparison, texts, result);
    return result;
}

/* The distance after a trace of edits, against edlib's. */
static void check_edited(const Comparison *comparison)
{
    PeerTexts texts = peer_texts(comparison_symbols(comparison));
    const Distance found = peer_edlib_distance(&texts, comparison_verdict(comparison).distance);
    check_peer(comparison, &texts, (PeerResult){found, 1});
    peer_texts_free(&texts);
}

static void unit_row(const Bench *bench, const Revision *revision)
{
    Comparison *comparison = open_proven(revision, bench->levenshtein, false);
    PeerTexts texts = peer_texts(comparison_symbols(comparison));
    const PeerResult edlib = peer_edlib(&texts, PEER_RUNS);
    check_peer(comparison, &texts, edlib);
    const PeerResult wfa2 = checked_wfa2(comparison, &texts);
    const double peer = (double)(wfa2.time ? int64_min(edlib.time, wfa2.time) : edlib.time);
    printf("| %s%s | %" PRId64 " | %s | %s ", revision->name, texts.folded ? "*" : "",
           comparison_verdict(comparison).distance, peer_time(edlib).text, peer_time(wfa2).text);
    const double first = (double)time_first_alignment(revision, "levenshtein");
    const Replayed replayed = typing_replay(revision, comparison, "levenshtein");
    peer_texts_free(&texts);
    comparison_destroy(comparison);

    comparison = open_proven(revision, bench->levenshtein, true);
    Typing typing = typing_bursts(comparison);
    MUST(typing.last == replayed.last);
    check_edited(comparison);
    const double median = samples_percentile(&typing.times, 50);
    printf("| %s (%.2f) | %s (%s) | %s (%s) | %s | %s |\n", duration(first).text, first / peer,
           duration(median).text, times(peer / median).text, duration((double)replayed.time).text,
           times(peer / (double)replayed.time).text,
           duration(samples_percentile(&typing.times, 99)).text,
           megabytes(replayed.peak_bytes).text);
    samples_free(&typing.times);
    comparison_destroy(comparison);
}

static void unit_table(const Bench *bench)
{
    puts("Under `levenshtein`. In brackets: the first alignment as a share of the faster peer's "
         "time, and how\nmany times faster a keystroke is. * The peers see a folded alphabet.\n\n"
         "| Pair | Distance | edlib | WFA2 | First alignment | Median key | Mean key, replay | "
         "99th percentile | Peak memory |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < bench->count; i++)
        unit_row(bench, &bench->revisions[i]);
}

static void profiles_table(const Bench *bench)
{
    Profile *const profiles[] = {bench->levenshtein, profile_builtin("words"),
                                 profile_builtin("keyboard"), bench->random};
    MUST(profiles[1] && profiles[2]);
    puts("A keystroke by profile: median / mean.\n\n"
         "| Pair | `levenshtein` | `words` | `keyboard` | Random table |\n|---|--:|--:|--:|--:|");
    for (size_t i = 0; i < bench->count; i++) {
        printf("| %s |", bench->revisions[i].name);
        for (size_t profile = 0; profile < COUNT_OF(profiles); profile++) {
            Comparison *const comparison =
                open_proven(&bench->revisions[i], profiles[profile], true);
            Typing typing = typing_bursts(comparison);
            printf(" %s / %s |", duration(samples_percentile(&typing.times, 50)).text,
                   duration(samples_mean(&typing.times)).text);
            samples_free(&typing.times);
            comparison_destroy(comparison);
        }
        putchar('\n');
    }
    profile_free(profiles[1]);
    profile_free(profiles[2]);
}

static void weights_cells(const Revision *revision, const Profile *profile)
{
    Comparison *const comparison = revision_open(revision, profile, false);
    const int64_t start = clock_now();
    comparison_wait(comparison, WAIT_FOREVER);
    const int64_t time = clock_now() - start;
    PeerTexts texts = peer_texts(comparison_symbols(comparison));
    const PeerResult peer = profile->costs->uniform ? checked_wfa2(comparison, &texts)
                                                    : peer_parasail(&texts, profile->costs);
    check_peer(comparison, &texts, peer);
    printf(" %s | %s |", duration((double)time).text, peer_time(peer).text);
    peer_texts_free(&texts);
    comparison_destroy(comparison);
}

static void weights_table(const Bench *bench)
{
    Profile uniform = *bench->levenshtein;
    uniform.costs = costs_create(0, 2, 2, 3);
    MUST(uniform.costs);
    costs_finish(uniform.costs);
    puts("One alignment under other weights, the loading of the files aside.\n\n"
         "| Pair | Costs 2, 2, 3 | WFA2 | Random table | parasail |\n|---|--:|--:|--:|--:|");
    for (size_t i = 0; i < bench->count; i++) {
        printf("| %s |", bench->revisions[i].name);
        weights_cells(&bench->revisions[i], &uniform);
        weights_cells(&bench->revisions[i], bench->random);
        putchar('\n');
    }
    costs_free(uniform.costs);
}

static void blocks_table(const Bench *bench)
{
    puts("Pasting and deleting 10 KB under `levenshtein`.\n\n"
         "| Pair | Valid alignment, at worst | Proof, median |\n|---|--:|--:|");
    for (size_t i = 0; i < bench->count; i++) {
        Comparison *const comparison = open_proven(&bench->revisions[i], bench->levenshtein, true);
        Samples shown = {0};
        Typing typing = typing_blocks(comparison, &shown);
        printf("| %s | %s | %s |\n", bench->revisions[i].name,
               duration(samples_percentile(&shown, 100)).text,
               duration(samples_percentile(&typing.times, 50)).text);
        samples_free(&shown);
        samples_free(&typing.times);
        comparison_destroy(comparison);
    }
}

static void scale_table(const Bench *bench)
{
    puts("Generated pairs with a change every 700 bytes.\n\n"
         "| Size | First alignment | Median key | Mean key, replay | Peak memory |\n"
         "|--:|--:|--:|--:|--:|");
    for (size_t bytes = 100000; bytes <= 10000000; bytes *= 10) {
        const Revision revision = revision_generate(".", "scale", bytes, NEAR_IDENTICAL);
        const int64_t first = time_first_alignment(&revision, "levenshtein");
        Comparison *comparison = revision_open(&revision, bench->levenshtein, false);
        const Replayed replayed = typing_replay(&revision, comparison, "levenshtein");
        comparison_destroy(comparison);
        comparison = open_proven(&revision, bench->levenshtein, true);
        Typing typing = typing_bursts(comparison);
        MUST(typing.last == replayed.last);
        printf("| %s | %s | %s | %s | %s |\n", megabytes(bytes).text, duration((double)first).text,
               duration(samples_percentile(&typing.times, 50)).text,
               duration((double)replayed.time).text, megabytes(replayed.peak_bytes).text);
        samples_free(&typing.times);
        comparison_destroy(comparison);
    }
}

/* Gaps cost 1, and each ordered pair of printable ASCII letters from 0.1 to 2 in tenths. */
static Profile *random_profile(void)
{
    char *text = NULL;
    size_t length = 0;
    FILE *const file = open_memstream(&text, &length);
    MUST(file);
    Random random = {3};
    fputs("[random]\n", file);
    for (unsigned from = ' '; from <= '~'; from++)
        for (unsigned to = ' '; to <= '~'; to++)
            if (from != to)
                fprintf(file, "substitute U+%04X U+%04X = %.1f\n", from, to,
                        (double)(1 + random_below(&random, 20)) / 10);
    ProfileSet *const set = profile_set_create();
    Profile *profile = NULL;
    MUST(fclose(file) == 0 && set &&
         profile_set_parse(set, "random", text, length, NULL) == STATUS_OK &&
         profile_resolve(set, "random", NULL, &profile, NULL) == STATUS_OK);
    profile_set_free(set);
    free(text);
    return profile;
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*print)(const Bench *bench);
    } tables[] = {{"unit", unit_table},
                  {"profiles", profiles_table},
                  {"weights", weights_table},
                  {"blocks", blocks_table},
                  {"scale", scale_table}};
    static Bench bench;
    char *const folder = argc > 1 ? realpath(argv[1], NULL) : NULL;
    setvbuf(stdout, NULL, _IOLBF, 0);
    scratch_enter();
    bench.count = revisions_find(folder, bench.revisions);
    if (bench.count == 0) {
        bench.revisions[bench.count++] = revision_generate(".", "generated-50k", 50000, 12);
        bench.revisions[bench.count++] = revision_generate(".", "generated-200k", 200000, 12);
        bench.revisions[bench.count++] =
            revision_generate(".", "generated-1m", 1000000, NEAR_IDENTICAL);
    }
    bench.levenshtein = profile_builtin("levenshtein");
    bench.random = random_profile();
    MUST(bench.levenshtein);
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        if (argc > 2 && strcmp(argv[2], tables[i].name) != 0)
            continue;
        tables[i].print(&bench);
        putchar('\n');
    }
    profile_free(bench.levenshtein);
    profile_free(bench.random);
    free(folder);
    return 0;
}

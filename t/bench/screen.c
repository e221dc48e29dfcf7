/* From key to finished screen, on pairs up to the size of a novel. */
#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/bench/report.h"
#include "t/bench/session.h"
#include "t/support/random.h"
#include "t/support/tap.h"

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    BURSTS = 10,
    LETTERS = 16,
    BACKSPACES = 4,
    BLOCK = 10 * 1024,
    REDRAWN = 40, /* milliseconds without output that end a redrawing of the whole screen */
    PENDING_KEYS = 40,
};

/* Redraws the screen with Ctrl-L, and returns the distance as it stands there. */
static const char *shown_distance(Session *session, int quiet)
{
    static const char label[] = "distance ";
    send_keys(session, "\014");
    receive(session, label, quiet);
    char *figure = NULL;
    for (char *found = session->output; (found = strstr(found, label)); found++)
        figure = found + sizeof label - 1;
    MUST(figure);
    figure[strspn(figure, "0123456789.")] = '\0';
    return figure;
}

static const char *proven_distance(Session *session)
{
    const char *figure = "";
    while (!*figure)
        figure = shown_distance(session, REDRAWN);
    return figure;
}

static void type_burst(Session *session, Random *random, Samples *samples)
{
    for (int i = 0; i < LETTERS + BACKSPACES; i++) {
        const char letter = (char)(i % 6 == 5 ? ' ' : 'a' + random_below(random, 26));
        samples_add(samples,
                    time_keys(session, (char[]){(char)(i < LETTERS ? letter : '\177'), '\0'}));
    }
}

/* Clicks on the overview strip, and then into one of the panes. */
static void jump(Session *session, Random *random)
{
    char keys[96];
    snprintf(keys, sizeof keys, "\033[<0;%d;%zuM\033[<0;%zu;%dM\033[<0;1;1m\014", COLUMNS,
             1 + random_below(random, ROWS - 2),
             10 + random_below(random, 80) + COLUMNS / 2 * random_below(random, 2), ROWS / 3);
    time_keys(session, keys);
}

static void write_words(FILE *file, size_t length, uint64_t seed, uint64_t edits_seed, bool lines)
{
    Random random = {seed};
    Random edits = {edits_seed};
    for (size_t i = 1; i <= length; i++) {
        const uint64_t value = random_next(&random);
        const uint64_t letter =
            edits_seed && random_below(&edits, 20000) == 0 ? value >> 16 : value >> 8;
        fputc(lines && i % 70 == 0 ? '\n' : value % 6 == 0 ? ' ' : 'a' + (int)(letter % 26), file);
    }
}

/* Pastes a block, and deletes it again by undoing that. */
static void time_block(Session *session, int64_t *pasting, int64_t *deleting)
{
    char *keys = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&keys, &length);
    MUST(stream);
    fputs("\033[200~", stream);
    write_words(stream, BLOCK, 7, 0, true);
    fputs("§\033[201~", stream);
    MUST(fclose(stream) == 0);
    const int64_t start = clock_now();
    send_keys(session, keys);
    *pasting = receive(session, "§", QUIET) - start;
    free(keys);
    proven_distance(session);
    *deleting = time_keys(session, "\032");
}

/* The processor time that the editor uses in a second of rest, once its journal is written. */
static int64_t time_idle(const Session *session)
{
    clockid_t clock = 0;
    struct timespec times[2];
    MUST(clock_getcpuclockid(session->child, &clock) == 0);
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        sleep(i ? 1 : 2);
        MUST(clock_gettime(clock, &times[i]) == 0);
    }
    return (times[1].tv_sec - times[0].tv_sec) * SECOND + times[1].tv_nsec - times[0].tv_nsec;
}

static void measure_pair(const char *name, const char *const paths[SIDES], const char *profile)
{
    Session *session = session_open(paths, profile);
    char distance[32];
    snprintf(distance, sizeof distance, "%s", proven_distance(session));
    Random random = {1};
    Samples keys = {0};
    Samples pages = {0};
    for (int i = 0; i < BURSTS; i++) {
        jump(session, &random);
        type_burst(session, &random, &keys);
        samples_add(&pages, time_keys(session, i % 2 ? "\033[5~" : "\033[6~"));
    }
    int64_t pasting = 0;
    int64_t deleting = 0;
    time_block(session, &pasting, &deleting);
    for (int i = 0; i < BURSTS; i++)
        send_keys(session, "\032\032\032\032\032\032\032\032");
    MUST(strcmp(proven_distance(session), distance) == 0);
    printf(
        "| %s | %s | %s | %s | %s | %s | %s | %s |\n", name, profile,
        duration((double)session->first_screen).text, duration(samples_percentile(&keys, 50)).text,
        duration(samples_percentile(&keys, 99)).text, duration(samples_percentile(&pages, 50)).text,
        duration((double)pasting).text, duration((double)deleting).text);
    samples_free(&keys);
    samples_free(&pages);
    session_close(session);
}

static bool measure_corpus(const char *folder)
{
    char pattern[PATH_MAX];
    snprintf(pattern, sizeof pattern, "%s/revisions/*.old.*", folder);
    glob_t found = {0};
    const bool any = glob(pattern, 0, NULL, &found) == 0;
    for (size_t i = 0; any && i < found.gl_pathc; i++) {
        const char *old_path = found.gl_pathv[i];
        const char *base = strrchr(old_path, '/') + 1;
        const char *mark = strstr(base, ".old.");
        char name[NAME_MAX];
        char new_path[PATH_MAX];
        snprintf(name, sizeof name, "%.*s", (int)(mark - base), base);
        snprintf(new_path, sizeof new_path, "%.*s.new.%s", (int)(mark - old_path), old_path,
                 mark + 5);
        measure_pair(name, (const char *[]){old_path, new_path}, "words");
        measure_pair(name, (const char *[]){old_path, new_path}, "levenshtein");
    }
    globfree(&found);
    return any;
}

static void generate(const char *path, size_t length, uint64_t seed, uint64_t edits_seed,
                     bool lines)
{
    FILE *file = fopen(path, "w");
    MUST(file);
    write_words(file, length, seed, edits_seed, lines);
    MUST(fclose(file) == 0);
}

static void measure_unrelated(const char *const paths[SIDES])
{
    Session *session = session_open(paths, "levenshtein");
    Random random = {2};
    Samples keys = {0};
    while (keys.count < PENDING_KEYS) {
        jump(session, &random);
        type_burst(session, &random, &keys);
    }
    MUST(!*shown_distance(session, QUIET));
    const double first_screen = (double)session->first_screen;
    printf("\nTwo unrelated texts of 1 MB, while the proof runs: first screen %s, ",
           duration(first_screen).text);
    printf("key %s at the median and %s at the worst, quitting %s.\n",
           duration(samples_percentile(&keys, 50)).text,
           duration(samples_percentile(&keys, 100)).text,
           duration((double)session_close(session)).text);
    samples_free(&keys);
}

static void measure_idle(const char *const paths[SIDES])
{
    Session *session = session_open(paths, "words");
    time_keys(session, "x");
    proven_distance(session);
    printf("\nProcessor time in one idle second: %s.\n", duration((double)time_idle(session)).text);
    session_close(session);
}

int main(int argc, char **argv)
{
    char home[] = "/tmp/abreast-bench-XXXXXX";
    char files[SIDES][sizeof home + 8];
    const char *const paths[SIDES] = {files[SIDE_OLD], files[SIDE_NEW]};
    session_make_home(home);
    snprintf(files[SIDE_OLD], sizeof *files, "%s/old", home);
    snprintf(files[SIDE_NEW], sizeof *files, "%s/new", home);

    printf("### From key to screen, on a terminal of %d by %d\n\n", COLUMNS, ROWS);
    puts("| Pair | Profile | First screen | Key, median | Key, 99th | Page | Paste 10 KB | Delete "
         "10 KB |");
    puts("|---|---|---|---|---|---|---|---|");
    if (argc < 2 || !measure_corpus(argv[1])) {
        generate(paths[SIDE_OLD], 1000000, 1, 0, true);
        generate(paths[SIDE_NEW], 1000000, 1, 1, true);
        measure_pair("generated, 1 MB", paths, "words");
    }
    generate(paths[SIDE_OLD], 5000000, 1, 0, false);
    generate(paths[SIDE_NEW], 5000000, 1, 1, false);
    measure_pair("one line of 5 MB", paths, "levenshtein");
    generate(paths[SIDE_OLD], 1000000, 1, 0, true);
    generate(paths[SIDE_NEW], 1000000, 2, 0, true);
    measure_unrelated(paths);
    generate(paths[SIDE_NEW], 1000000, 1, 1, true);
    measure_idle(paths);
    return !session_remove_home(home);
}

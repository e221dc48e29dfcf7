/* From key to finished screen with the table view open, and the parts of that work on long texts.
 */
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/table/study.h"
#include "core/workspace.h"
#include "t/bench/report.h"
#include "t/bench/session.h"
#include "t/support/random.h"
#include "t/support/tap.h"

enum {
    LETTERS = 500,
    KEYS = 36,
    DRAINED = 35, /* milliseconds without output */
    WINDOW_SIDE = 300,
};

typedef struct {
    const char *name;
    const char *profile;
    const char *letters[SIDES];
    size_t kept; /* of 100 letters of OLD, so many stand in NEW too */
} Sample;

static void write_sample(const Sample *sample, const char *const paths[SIDES])
{
    char text[LETTERS + 1] = {0};
    Random random = {1};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const char *const letters = sample->letters[side];
        for (size_t i = 0; i < LETTERS; i++)
            if (side == SIDE_OLD || random_below(&random, 100) >= sample->kept)
                text[i] = letters[random_below(&random, strlen(letters))];
        FILE *const file = fopen(paths[side], "w");
        MUST(file && fputs(text, file) >= 0 && fclose(file) == 0);
    }
}

/* Lets a later frame pass, such as one that brings a long count. */
static void drain(Session *session)
{
    struct pollfd watched = {.fd = session->terminal, .events = POLLIN};
    while (poll(&watched, 1, DRAINED) > 0)
        MUST(read(session->terminal, session->output, sizeof session->output) > 0);
}

/* Presses two keys in turn. */
static void print_times(Session *session, const char *first, const char *second)
{
    Samples samples = {0};
    for (size_t i = 0; i < KEYS; i++) {
        drain(session);
        samples_add(&samples, time_keys(session, i % 2 ? second : first));
    }
    printf(" %s, %s |", duration(samples_percentile(&samples, 50)).text,
           duration(samples_percentile(&samples, 95)).text);
    samples_free(&samples);
}

static void measure_keys(const Sample *sample, const char *const paths[SIDES])
{
    write_sample(sample, paths);
    Session *const session = session_open(paths, sample->profile);
    send_keys(session, "\033OS\033[B\033[B"); /* F4, and two rows down */
    receive(session, "D(", QUIET);
    printf("| %s | %s |", sample->name, sample->profile);
    print_times(session, "e", "\177");
    time_keys(session, "\t");
    print_times(session, "\033[6~", "\033[5~");
    print_times(session, "n", "p");
    print_times(session, "s", "S");
    putchar('\n');
    session_close(session);
}

static void print_work(const Table *table)
{
    Study *study;
    char *count;
    Window window;
    const size_t heap = heap_in_use();
    const int64_t start = clock_now();
    MUST(study_create(table, NULL, &study, NULL) == STATUS_OK);
    const int64_t studied = clock_now();
    MUST(lattice_count(&study->lattice, PATIENCE_BRIEF, NULL, &count, NULL) == STATUS_OK);
    const int64_t counted = clock_now();
    const Vertex corner = {{size_less(table->end.at[SIDE_OLD], WINDOW_SIDE),
                            size_less(table->end.at[SIDE_NEW], WINDOW_SIDE)}};
    const Box last = box_between(corner, box_end(table_box(table)));
    MUST(window_fill(&window, table, last, PATIENCE_BRIEF, NULL, NULL) == STATUS_OK);
    const int64_t filled = clock_now();
    MUST(window_at(&window, table->end) == alignment_cost(&table->alignment));
    printf(" %zu by %zu | %s | %s | %s | %zu | %s |\n", table->end.at[SIDE_OLD],
           table->end.at[SIDE_NEW], duration((double)(filled - counted)).text,
           duration((double)(studied - start)).text, duration((double)(counted - studied)).text,
           strlen(count), megabytes(size_less(heap_in_use(), heap)).text);
    window_free(&window);
    free(count);
    study_release(study);
}

static void measure_long(const char *corpus, const char *name, const char *profile)
{
    char paths[SIDES][PATH_MAX];
    WorkspaceOptions options = workspace_options();
    options.profile = profile;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        snprintf(paths[side], sizeof *paths, "%s/revisions/%s.%s.txt", corpus, name,
                 side == SIDE_OLD ? "old" : "new");
        options.operands[side] = paths[side];
    }
    Workspace *workspace;
    if (workspace_open(&options, &workspace, NULL) != STATUS_OK)
        return;
    comparison_wait(workspace_comparison(workspace), WAIT_FOREVER);
    Table *const table = table_of(workspace_comparison(workspace));
    MUST(table);
    printf("| %s | %s |", name, profile);
    print_work(table);
    table_release(table);
    workspace_close(workspace);
}

int main(int argc, char **argv)
{
    static const char prose[] = "etaoin shrdlu cmfwyp";
    static const Sample samples[] = {
        {"a tenth changed", "levenshtein", {prose, prose}, 90},
        {"unrelated", "levenshtein", {prose, prose}, 0},
        {"unrelated", "keyboard", {prose, prose}, 0},
        {"every cell optimal", "lcs", {"ab", "yz"}, 0},
    };
    char home[] = "/tmp/abreast-bench-XXXXXX";
    char files[SIDES][sizeof home + sizeof "/0"];
    session_make_home(home);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        snprintf(files[side], sizeof *files, "%s/%c", home, '0' + side);
    printf("Two strings of %d letters on a terminal of %d by %d; median, 95th percentile.\n\n"
           "| Strings | Profile | Typing | Paging | Next alignment | Changing a cost |\n"
           "|---|---|---|---|---|---|\n",
           LETTERS, COLUMNS, ROWS);
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        measure_keys(&samples[i], (const char *const[]){files[SIDE_OLD], files[SIDE_NEW]});
    if (argc > 1 && access(argv[1], R_OK) == 0) {
        puts("\n| Pair | Profile | Units | Last window | Optimal cells | Count | Its digits | Held "
             "|\n"
             "|---|---|---|---|---|---|---|---|");
        measure_long(argv[1], "frankenstein", "words");
        measure_long(argv[1], "frankenstein", "levenshtein");
        measure_long(argv[1], "moby-dick", "words");
    }
    return !session_remove_home(home);
}

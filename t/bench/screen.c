/*
 * From key to finished screen. The editor runs in a child process on a pseudo-terminal, and a frame
 * counts as finished with the last byte that arrives before the terminal falls quiet.
 */
#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/bench/report.h"
#include "t/support/random.h"
#include "t/support/tap.h"
#include "ui/editor.h"

#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    COLUMNS = 200,
    ROWS = 50,
    BURSTS = 10,
    LETTERS = 16,
    BACKSPACES = 4,
    BLOCK = 10 * 1024,
    QUIET = 4,     /* milliseconds without output that end a frame */
    SETTLED = 120, /* and that end a proof, whose progress is redrawn more often */
    TIMEOUT = 20000,
    PENDING_KEYS = 40,
};

typedef struct {
    pid_t child;
    int terminal;
    int64_t first_screen;
    char output[256 * 1024]; /* of the last frame */
} Session;

static int edit(int terminal, const char *const paths[SIDES], const char *profile)
{
    setsid();
    const int descriptor = open(ptsname(terminal), O_RDWR);
    close(terminal);
    ioctl(descriptor, TIOCSWINSZ, &(struct winsize){.ws_row = ROWS, .ws_col = COLUMNS});
    dup2(descriptor, STDIN_FILENO);
    dup2(descriptor, STDOUT_FILENO);
    WorkspaceOptions options = workspace_options();
    memcpy(options.operands, paths, sizeof options.operands);
    options.profile = profile;
    options.live = options.editing = true;
    Workspace *workspace = NULL;
    Status status = workspace_open(&options, &workspace, NULL);
    if (status == STATUS_OK)
        status = editor_run(workspace, &(EditorOptions){0}, NULL);
    workspace_close(workspace);
    return status != STATUS_OK;
}

/* Reads until `wanted` has come and the terminal is quiet. Returns the time of the last byte. */
static int64_t receive(Session *session, const char *wanted, int quiet)
{
    size_t length = 0;
    int64_t last = 0;
    struct pollfd watched = {.fd = session->terminal, .events = POLLIN};
    for (bool seen = false; poll(&watched, 1, seen ? quiet : TIMEOUT) > 0;) {
        if (length > sizeof session->output / 2)
            length = 0;
        const ssize_t count =
            read(session->terminal, session->output + length, sizeof session->output / 2 - 1);
        MUST(count > 0);
        last = clock_now();
        length += (size_t)count;
        session->output[length] = '\0';
        seen |= strstr(session->output, wanted) != NULL;
    }
    MUST(last > 0);
    return last;
}

static void send_keys(const Session *session, const char *keys)
{
    const size_t length = strlen(keys);
    MUST(write(session->terminal, keys, length) == (ssize_t)length);
}

static int64_t time_keys(Session *session, const char *keys)
{
    const int64_t start = clock_now();
    send_keys(session, keys);
    return receive(session, "", QUIET) - start;
}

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
        figure = shown_distance(session, SETTLED / 3);
    return figure;
}

static Session *session_open(const char *const paths[SIDES], const char *profile)
{
    Session *session = array_zeroed(1, sizeof *session);
    MUST(session);
    session->terminal = posix_openpt(O_RDWR | O_NOCTTY);
    MUST(session->terminal >= 0 && grantpt(session->terminal) == 0 &&
         unlockpt(session->terminal) == 0);
    fflush(stdout);
    const int64_t start = clock_now();
    session->child = fork();
    MUST(session->child >= 0);
    if (session->child == 0) {
        _exit(edit(session->terminal, paths, profile));
    }
    session->first_screen = receive(session, "Help", 0) - start;
    return session;
}

/* Quits without saving, and returns how long that took. */
static int64_t session_close(Session *session)
{
    int status = 0;
    const int64_t start = clock_now();
    send_keys(session, "\021nn");
    while (read(session->terminal, session->output, sizeof session->output) > 0)
        continue;
    MUST(waitpid(session->child, &status, 0) == session->child && status == 0);
    const int64_t time = clock_now() - start;
    close(session->terminal);
    free(session);
    return time;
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
    fputs("\033[201~", stream);
    MUST(fclose(stream) == 0);
    *pasting = time_keys(session, keys);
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

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

int main(int argc, char **argv)
{
    char home[] = "/tmp/abreast-bench-XXXXXX";
    char files[SIDES][sizeof home + 8];
    const char *const paths[SIDES] = {files[SIDE_OLD], files[SIDE_NEW]};
    MUST(mkdtemp(home));
    snprintf(files[SIDE_OLD], sizeof *files, "%s/old", home);
    snprintf(files[SIDE_NEW], sizeof *files, "%s/new", home);
    setenv("XDG_CONFIG_HOME", home, 1);
    setenv("XDG_STATE_HOME", home, 1);
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);

    printf("## From key to screen, on a terminal of %d by %d\n\n", COLUMNS, ROWS);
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
    return nftw(home, remove_entry, 8, FTW_DEPTH | FTW_PHYS) != 0;
}

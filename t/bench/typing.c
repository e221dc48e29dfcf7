/* The traces, and the program as a child process. */
#include "t/bench/typing.h"

#include <fcntl.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/support/random.h"
#include "t/support/tap.h"

enum {
    BURSTS = 200,
    LETTERS = 16,
    BURST_KEYS = LETTERS + 4,
    KEYS = BURSTS * BURST_KEYS,
    BLOCKS = 12,
    BLOCK_POINTS = 10000,
    FIRST_RUNS = 15,
};

/* Positions count code points. */
typedef struct {
    Side side;
    size_t at;
    char letter; /* typed at `at`; NUL deletes what stands there */
} Key;

typedef struct {
    Random random;
    size_t length[SIDES];
    size_t keys;
    Key last;
} Bursts;

static Bursts bursts_on(const Comparison *comparison)
{
    return (Bursts){.random = {1},
                    .length = {text_point_count(comparison_text(comparison, SIDE_OLD)),
                               text_point_count(comparison_text(comparison, SIDE_NEW))}};
}

static Key next_key(Bursts *bursts)
{
    static const char letters[] = "eeettaaooiinnsshrdlcumwfgypbvk     ";
    Key *const key = &bursts->last;
    const size_t place = bursts->keys++ % BURST_KEYS;
    if (place == 0) {
        key->side = (Side)random_below(&bursts->random, SIDES);
        key->at = random_below(&bursts->random, bursts->length[key->side] + 1);
    } else if (place != LETTERS) {
        key->at = place < LETTERS ? key->at + 1 : key->at - 1;
    }
    key->letter =
        (char)(place < LETTERS ? letters[random_below(&bursts->random, sizeof letters - 1)] : 0);
    bursts->length[key->side] += key->letter ? 1 : SIZE_MAX;
    return *key;
}

static Range bytes_of(const Comparison *comparison, Side side, size_t point, size_t points)
{
    const Text *const text = comparison_text(comparison, side);
    return (Range){text_point_start(text, point), text_point_start(text, point + points)};
}

static void await_proof(Comparison *comparison, Typing *typing, int64_t start)
{
    comparison_wait(comparison, WAIT_FOREVER);
    samples_add(&typing->times, clock_now() - start);
    const Verdict verdict = comparison_verdict(comparison);
    MUST(verdict.proof == PROOF_EXACT &&
         verdict.distance == alignment_cost(comparison_alignment(comparison)));
    typing->last = comparison_cost(comparison, verdict.distance);
}

Typing typing_bursts(Comparison *comparison)
{
    Typing typing = {0};
    for (Bursts bursts = bursts_on(comparison); bursts.keys < KEYS;) {
        const Key key = next_key(&bursts);
        const Range range = bytes_of(comparison, key.side, key.at, key.letter ? 0 : 1);
        const int64_t start = clock_now();
        MUST((key.letter ? comparison_insert(comparison, key.side, range.start, &key.letter, 1)
                         : comparison_delete(comparison, key.side, range)) == STATUS_OK);
        await_proof(comparison, &typing, start);
    }
    return typing;
}

Typing typing_blocks(Comparison *comparison, Samples *shown)
{
    Typing typing = {0};
    Random random = {2};
    Side side = SIDE_OLD;
    for (size_t block = 0; block < BLOCKS; block++) {
        /* Each paste is followed by a deletion in the same pane, so the lengths stay. */
        const bool pastes = block % 2 == 0;
        side = pastes ? (Side)random_below(&random, SIDES) : side;
        const size_t length = text_point_count(comparison_text(comparison, side));
        const size_t points = size_min(BLOCK_POINTS, length);
        const Range range =
            bytes_of(comparison, side, random_below(&random, length - points + 1), points);
        const size_t at = bytes_of(comparison, side, random_below(&random, length + 1), 0).start;
        const int64_t start = clock_now();
        MUST((pastes ? comparison_copy(comparison, side, range, side, at)
                     : comparison_delete(comparison, side, range)) == STATUS_OK);
        comparison_update(comparison);
        samples_add(shown, clock_now() - start);
        await_proof(comparison, &typing, start);
    }
    return typing;
}

typedef struct {
    pid_t process;
    FILE *input;
    FILE *output;
} Child;

static Child start_program(const Revision *revision, const char *profile, const char *option)
{
    const char *const program = getenv("ABREAST");
    const char *const arguments[] = {
        program ? program : "./abreast", "-p", profile, option, revision->path[SIDE_OLD],
        revision->path[SIDE_NEW],        NULL};
    int in[2];
    int out[2];
    MUST(pipe2(in, O_CLOEXEC) == 0 && pipe2(out, O_CLOEXEC) == 0);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, in[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
    Child child = {.input = fdopen(in[1], "w"), .output = fdopen(out[0], "r")};
    MUST(child.input && child.output &&
         posix_spawn(&child.process, arguments[0], &actions, NULL, (char *const *)arguments,
                     environ) == 0);
    posix_spawn_file_actions_destroy(&actions);
    close(in[0]);
    close(out[1]);
    return child;
}

static void finish_program(Child child)
{
    char rest[1 << 16];
    fclose(child.input);
    while (fread(rest, 1, sizeof rest, child.output) > 0)
        continue;
    fclose(child.output);
    int status = 0;
    MUST(waitpid(child.process, &status, 0) > 0 && WIFEXITED(status) && WEXITSTATUS(status) < 2);
}

/* Read while the child lives: the figure of wait4 would count this process's memory too. */
static size_t peak_memory(pid_t process)
{
    char line[256];
    snprintf(line, sizeof line, "/proc/%d/status", (int)process);
    FILE *const status = fopen(line, "r");
    size_t kilobytes = 0;
    while (status && fgets(line, sizeof line, status))
        if (strncmp(line, "VmHWM:", strlen("VmHWM:")) == 0)
            kilobytes = strtoul(line + strlen("VmHWM:"), NULL, 10);
    if (status)
        fclose(status);
    return kilobytes * 1024;
}

Replayed typing_replay(const Revision *revision, const Comparison *unedited, const char *profile)
{
    const Child child = start_program(revision, profile, "--replay=-");
    char answer[64];
    MUST(fgets(answer, sizeof answer, child.output));
    const int64_t start = clock_now();
    /* All answers together fit a pipe, so the lines can be sent before any is read. */
    for (Bursts bursts = bursts_on(unedited); bursts.keys < KEYS;) {
        const Key key = next_key(&bursts);
        fprintf(child.input, "%s %s %zu %c\n", key.letter ? "insert" : "delete",
                key.side == SIDE_OLD ? "left" : "right", key.at, key.letter ? key.letter : '1');
    }
    fflush(child.input);
    for (size_t key = 0; key < KEYS; key++)
        MUST(fgets(answer, sizeof answer, child.output) && answer[0] != 'e');
    const int64_t time = clock_now() - start;
    const Replayed replayed = {time / KEYS, peak_memory(child.process),
                               llround(strtod(answer, NULL) * 1000)};
    finish_program(child);
    return replayed;
}

int64_t time_first_alignment(const Revision *revision, const char *profile)
{
    int64_t best = INT64_MAX;
    const int64_t first = clock_now();
    for (int run = 0; run < FIRST_RUNS && clock_now() - first < SECOND; run++) {
        const int64_t start = clock_now();
        finish_program(start_program(revision, profile, "--format=cigar"));
        best = int64_min(best, clock_now() - start);
    }
    return best;
}

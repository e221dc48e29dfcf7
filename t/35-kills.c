/*
 * A child edits, journals and saves without a pause, and is killed at a random moment. Its text is
 * always one whole version: a body between two copies of a number, with a length that varies. The
 * file must then be a version no older than the last one saved, and recovery must give one no older
 * than the last one journalled.
 */
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/clock.h"
#include "t/support/random.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

enum {
    KILLS = 100,
    BODY = 12000, /* several pages, so that one write can be cut short */
    VERSION_SIZE = 2 * BODY,
};

/* The child's steps, in turn. */
enum { STEP_CREATE_JOURNAL, STEP_APPEND, STEP_SAVE, STEP_KINDS };

/* How far the child has come, in shared memory. */
typedef struct {
    atomic_long typed;
    atomic_long journalled;
    atomic_long saved;
    atomic_bool saving;
    _Atomic int64_t durations[STEP_KINDS];
} Progress;

static const char *version_text(long version)
{
    static char text[VERSION_SIZE];
    const size_t start = (size_t)snprintf(text, sizeof text, "%ld\n", version);
    const size_t body = BODY + (size_t)(version * 7919 % 5000);
    memset(text + start, 'a' + (int)(version % 26), body);
    snprintf(text + start + body, sizeof text - start - body, "\n%ld\n", version);
    return text;
}

static Workspace *open_file(void)
{
    WorkspaceOptions options = editing_options("file", NULL);
    options.profile = "lines";
    return must_open(&options);
}

static void kill_self_in(int64_t nanoseconds)
{
    timer_t timer;
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGKILL};
    const struct itimerspec delay = {.it_value = {nanoseconds / SECOND, nanoseconds % SECOND}};
    MUST(timer_create(CLOCK_MONOTONIC, &event, &timer) == 0);
    MUST(timer_settime(timer, 0, &delay, NULL) == 0);
}

static void type_version(Workspace *workspace, Progress *progress)
{
    Comparison *comparison = workspace_comparison(workspace);
    const char *text = version_text(++progress->typed);
    const Range all = {0, text_length(comparison_text(comparison, SIDE_NEW))};
    const Splice splice = {SIDE_NEW, all, {text, strlen(text)}, NULL};
    MUST(comparison_edit(comparison, &splice, 1, STEP_NEW) == STATUS_OK);
}

/* The kill falls within the time that the chosen step took last, however fast the disk is. */
static _Noreturn void work(Progress *progress, Random random)
{
    Workspace *workspace = open_file();
    const size_t fatal_step = random_below(&random, 2) ? STEP_SAVE : random_below(&random, 2);
    bool armed = false;
    for (size_t step = 0;; step = (step + 1) % STEP_KINDS) {
        if (step != STEP_SAVE)
            type_version(workspace, progress);
        if (step == fatal_step && progress->durations[step] > 0 && !armed) {
            kill_self_in(1 + (int64_t)random_below(&random, (size_t)progress->durations[step]));
            armed = true;
        }
        const int64_t start = clock_now();
        if (step == STEP_SAVE) {
            progress->saving = true;
            MUST(must_save(workspace, SIDE_NEW, (SaveRequest){0}) == QUESTION_NONE);
            progress->saved = progress->typed;
            progress->saving = false;
        } else {
            workspace_flush_journal(workspace);
            progress->journalled = progress->typed;
        }
        progress->durations[step] = clock_now() - start;
    }
}

/* Returns once the child, and any child of its own, has let go of the pipe. */
static void work_until_killed(Progress *progress, Random random)
{
    int ends[2];
    MUST(pipe(ends) == 0 && fflush(stdout) == 0);
    const pid_t child = fork();
    MUST(child >= 0);
    if (child == 0)
        work(progress, random);
    close(ends[1]);
    char byte;
    int status;
    MUST(waitpid(child, &status, 0) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    MUST(read(ends[0], &byte, 1) == 0);
    close(ends[0]);
}

static bool file_is_whole(const Progress *progress)
{
    return file_has("file", version_text(progress->saved)) ||
           (progress->saving && file_has("file", version_text(progress->typed)));
}

static bool recovers(const Progress *progress)
{
    Workspace *workspace = open_file();
    if (workspace_recovery_offer(workspace, SIDE_NEW))
        MUST(workspace_answer_recovery(workspace, SIDE_NEW, RECOVERY_ACCEPT, NULL) == STATUS_OK);
    const bool right = pane_has(workspace, SIDE_NEW, version_text(progress->journalled)) ||
                       pane_has(workspace, SIDE_NEW, version_text(progress->typed));
    workspace_discard(workspace);
    workspace_close(workspace);
    return right;
}

static void test_kills(const char *kind, Progress *progress)
{
    Random random = {9};
    int whole = 0;
    int recovered = 0;
    int amid_saving = 0;
    for (int round = 0; round < KILLS; round++) {
        progress->saved = progress->journalled = progress->typed;
        progress->saving = false;
        put_file("file", version_text(progress->saved));
        work_until_killed(progress, (Random){random_next(&random)});
        amid_saving += progress->saving;
        whole += file_is_whole(progress);
        recovered += recovers(progress);
    }
    tap_ok(amid_saving > 0, "%d kills fall amid saving", amid_saving);
    tap_equal(whole, KILLS, "%d kills leave %s old or new, and whole", KILLS, kind);
    tap_equal(recovered, KILLS, "and all that was journalled is recovered");
}

int main(void)
{
    scratch_enter();
    Progress *progress =
        mmap(NULL, sizeof *progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    MUST(progress != MAP_FAILED);
    test_kills("a file", progress);
    MUST(link("file", "twin") == 0);
    test_kills("a file with two links", progress);
    return tap_done();
}

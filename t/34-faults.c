/*
 * Fault injection. One scenario (open, type, journal, undo, save, type, hang up, recover, save)
 * runs again and again, and each time the next allocation, or the next call that changes the disk,
 * fails: that one alone, and then that one and all after it. The linker sends those calls here
 * (--wrap).
 *
 * Whatever fails, the pane must hold the edits that were accepted, the file must be its old self or
 * the pane's text, a flushed journal must give the text back, and nothing may leak.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "core/base/array.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

typedef enum { FAULT_NONE, FAULT_MEMORY, FAULT_DISK } Fault;

/* In shared memory, since saving in place is done by a child process. */
typedef struct {
    atomic_int fault;
    atomic_long countdown; /* the call that takes it from 0 fails */
    atomic_bool lasting;   /* and so do all after it */
} Plan;

static Plan *plan;

static bool strikes(Fault fault, int error)
{
    if (!plan || plan->fault != (int)fault)
        return false;
    const long left = plan->countdown--;
    if (left > 0 || (left < 0 && !plan->lasting))
        return false;
    errno = error;
    return true;
}

/* The blocks that the project's own code has allocated and not freed: a set, probed linearly. */
enum { BLOCK_SLOTS = 1024 };
static _Atomic(void *) blocks[BLOCK_SLOTS];

static void exchange_block(void *old, void *new)
{
    for (size_t slot = 0; slot < BLOCK_SLOTS && (old || new); slot++) {
        void *expected = old;
        if (blocks[slot] == old && atomic_compare_exchange_strong(&blocks[slot], &expected, new))
            return;
    }
}

static void *track(void *block)
{
    exchange_block(NULL, block);
    return block;
}

/* The names are the linker's. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming,bugprone-macro-parentheses)
 */
#define WRAP(type, name, parameters) \
    type __real_##name parameters;   \
    type __wrap_##name parameters;   \
    type __wrap_##name parameters

WRAP(void *, malloc, (size_t size))
{
    return strikes(FAULT_MEMORY, ENOMEM) ? NULL : track(__real_malloc(size));
}

WRAP(void *, calloc, (size_t count, size_t size))
{
    return strikes(FAULT_MEMORY, ENOMEM) ? NULL : track(__real_calloc(count, size));
}

WRAP(void *, aligned_alloc, (size_t alignment, size_t size))
{
    return strikes(FAULT_MEMORY, ENOMEM) ? NULL : track(__real_aligned_alloc(alignment, size));
}

WRAP(char *, strdup, (const char *text))
{
    return strikes(FAULT_MEMORY, ENOMEM) ? NULL : track(__real_strdup(text));
}

WRAP(char *, strndup, (const char *text, size_t length))
{
    return strikes(FAULT_MEMORY, ENOMEM) ? NULL : track(__real_strndup(text, length));
}

WRAP(void *, realloc, (void *block, size_t size))
{
    if (strikes(FAULT_MEMORY, ENOMEM))
        return NULL;
    exchange_block(block, NULL);
    return track(__real_realloc(block, size));
}

WRAP(void, free, (void *block))
{
    exchange_block(block, NULL);
    __real_free(block);
}

/* Each write is short, so that a failure also strikes after part of the bytes. */
WRAP(ssize_t, pwrite, (int descriptor, const void *bytes, size_t length, off_t offset))
{
    enum { SHORT_WRITE = 24 };
    return strikes(FAULT_DISK, ENOSPC)
               ? -1
               : __real_pwrite(descriptor, bytes, size_min(length, SHORT_WRITE), offset);
}

/* It does not wait for the disk, which thousands of runs could not afford. */
WRAP(int, fsync, (int descriptor))
{
    (void)descriptor;
    return strikes(FAULT_DISK, EIO) ? -1 : 0;
}

WRAP(int, ftruncate, (int descriptor, off_t length))
{
    return strikes(FAULT_DISK, EIO) ? -1 : __real_ftruncate(descriptor, length);
}

WRAP(int, rename, (const char *from, const char *to))
{
    return strikes(FAULT_DISK, EIO) ? -1 : __real_rename(from, to);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming,bugprone-macro-parentheses)
 */

/* Forgets the blocks, and returns how many there were. */
static size_t take_leaks(void)
{
    size_t count = 0;
    for (size_t slot = 0; slot < BLOCK_SLOTS; slot++)
        count += atomic_exchange(&blocks[slot], NULL) != NULL;
    return count;
}

static size_t count_descriptors(void)
{
    size_t count = 0;
    for (int descriptor = 0; descriptor < 32; descriptor++)
        count += fcntl(descriptor, F_GETFD) >= 0;
    return count;
}

enum { TEXT_SIZE = 256 };

/* The file is `head`, the pane's text and `tail`; typing goes to `typing_at` in the pane. */
typedef struct {
    const char *name;
    const char *profile;
    const char *head;
    const char *pane;
    const char *tail;
    size_t typing_at;
    bool linked;
} Subject;

typedef struct {
    const Subject *subject;
    Workspace *workspace;
    char pane[TEXT_SIZE]; /* what it should hold */
    char file[2 * TEXT_SIZE];
    const char *broken; /* the first promise that was not kept */
} Scene;

static void expect(Scene *scene, bool kept, const char *promise)
{
    if (!kept && !scene->broken)
        scene->broken = promise;
}

static void model_save(Scene *scene)
{
    snprintf(scene->file, sizeof scene->file, "%s%s%s", scene->subject->head, scene->pane,
             scene->subject->tail);
}

static void check_state(Scene *scene)
{
    const int fault = atomic_exchange(&plan->fault, FAULT_NONE);
    expect(scene, pane_has(scene->workspace, SIDE_NEW, scene->pane), "the pane is whole");
    expect(scene, file_has("new", scene->file), "the file is whole");
    expect(scene, count_matches(".*abreast*") == 0, "no temporary file is left");
    plan->fault = fault;
}

static bool type(Scene *scene, const char *text)
{
    Comparison *comparison = workspace_comparison(scene->workspace);
    const size_t at = scene->subject->typing_at;
    const size_t length = strlen(text);
    const bool typed = comparison_insert(comparison, SIDE_NEW, at, text, length) == STATUS_OK;
    if (typed) {
        memmove(scene->pane + at + length, scene->pane + at, strlen(scene->pane + at) + 1);
        memcpy(scene->pane + at, text, length);
    }
    comparison_wait(comparison, WAIT_FOREVER);
    workspace_flush_journal(scene->workspace);
    check_state(scene);
    return typed;
}

static void type_and_undo(Scene *scene)
{
    char before[TEXT_SIZE];
    memcpy(before, scene->pane, sizeof before);
    if (type(scene, "TT") &&
        comparison_undo(workspace_comparison(scene->workspace), NULL) == STATUS_OK)
        memcpy(scene->pane, before, sizeof before);
    check_state(scene);
}

static bool save(Scene *scene)
{
    SaveQuestion question;
    const bool modified = workspace_document(scene->workspace, SIDE_NEW).modified;
    const bool saved =
        workspace_save(scene->workspace, SIDE_NEW, &(SaveRequest){0}, &question, NULL) == STATUS_OK;
    expect(scene, question == QUESTION_NONE, "nothing is asked");
    expect(scene, workspace_document(scene->workspace, SIDE_NEW).modified == (modified && !saved),
           "only a save that worked counts");
    if (saved)
        model_save(scene);
    check_state(scene);
    return saved;
}

static bool reopen(Scene *scene)
{
    workspace_close(scene->workspace);
    WorkspaceOptions options = editing_options("old", "new");
    options.profile = scene->subject->profile;
    return workspace_open(&options, &scene->workspace, NULL) == STATUS_OK;
}

static void recover(Scene *scene)
{
    if (workspace_recovery_offer(scene->workspace, SIDE_NEW))
        workspace_answer_recovery(scene->workspace, SIDE_NEW, RECOVERY_ACCEPT, NULL);
}

static void play(Scene *scene, Fault fault)
{
    plan->fault = (int)fault;
    if (!reopen(scene))
        return;
    type(scene, "GGA");
    type_and_undo(scene);
    save(scene);
    type(scene, "CA");

    /* The trouble passes for a moment, in which the journal must catch up. */
    plan->fault = FAULT_NONE;
    workspace_flush_journal(scene->workspace);
    plan->fault = (int)fault;
    if (reopen(scene))
        recover(scene);

    plan->fault = FAULT_NONE;
    MUST(reopen(scene));
    recover(scene);
    expect(scene, save(scene), "all that was typed can be saved in the end");
}

/* Returns the promise that was broken, or NULL. */
static const char *run_once(const Subject *subject, Fault fault)
{
    Scene scene = {.subject = subject};
    snprintf(scene.pane, sizeof scene.pane, "%s", subject->pane);
    model_save(&scene);
    put_file("new", scene.file);
    const size_t descriptors = count_descriptors();
    play(&scene, fault);
    plan->fault = FAULT_NONE;
    workspace_close(scene.workspace);
    expect(&scene, take_leaks() == 0, "no memory leaks");
    expect(&scene, count_descriptors() == descriptors, "no descriptor leaks");
    scratch_remove("state");
    return scene.broken;
}

static void test_each(const Subject *subject, Fault fault, bool lasting)
{
    char old[2 * TEXT_SIZE];
    snprintf(old, sizeof old, "%s%s%s", subject->head, subject->pane, subject->tail);
    put_file("old", old);
    put_file("new", "");
    scratch_remove("twin");
    MUST(!subject->linked || link("new", "twin") == 0);
    plan->lasting = lasting;
    const char *broken = NULL;
    long calls = 0;
    for (bool struck = true; struck && !broken; calls++) {
        plan->countdown = calls;
        broken = run_once(subject, fault);
        struck = plan->countdown < 0;
    }
    if (!tap_ok(!broken && calls > 10, "%s: each of %ld %s fails, %s", subject->name, calls - 1,
                fault == FAULT_MEMORY ? "allocations" : "writes", lasting ? "for good" : "once"))
        tap_note("at call %ld, not kept: %s", calls - 1, broken ? broken : "the calls are wrapped");
}

int main(void)
{
    static const Subject subjects[] = {
        {"a linked file", "lines", "", "One text, under two names on the disk.\n", "", 0, true},
        {"prose", "words", "\xEF\xBB\xBF", "It was a café, and a good one at that.\n", "", 3,
         false},
        {"a sequence", "dna", "", ">a\nACGTTGCA\n", ">b\nGGCC\n", 3, false},
        {"a map", "minisatellite", "a\t", "AAGGCCT", "\nb\tAGCT\n", 0, false},
    };
    scratch_enter();
    plan = mmap(NULL, sizeof *plan, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    MUST(plan != MAP_FAILED);
    /* The linked file goes first: it forks, which is slow once a sanitizer's heap has grown. */
    test_each(&subjects[0], FAULT_DISK, false);
    for (size_t index = 0; index < COUNT_OF(subjects); index++)
        test_each(&subjects[index], FAULT_MEMORY, false);
    test_each(&subjects[1], FAULT_MEMORY, true);
    test_each(&subjects[1], FAULT_DISK, false);
    test_each(&subjects[1], FAULT_DISK, true);
    return tap_done();
}

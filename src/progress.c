/* The progress line. It uses carriage returns and spaces alone, so any terminal can show it. */
#include "src/progress.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/bell.h"
#include "core/base/thread.h"

struct Progress {
    const char *task;
    const Watch *watch;
    pthread_t thread;
    Bell bell;
    atomic_bool stopped;
};

bool progress_shows(void)
{
    /* Asked once, since --replay comes here for every line. */
    static int terminal = -1;
    if (terminal < 0)
        terminal = isatty(STDERR_FILENO);
    return terminal != 0;
}

/* A job in the background must not write over the prompt. */
static bool in_background(void)
{
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

void progress_draw(const char *task, uint32_t done)
{
    if (!in_background())
        fprintf(stderr, "\rabreast: %s %3u%%", task, done * 100 / WATCH_WHOLE);
}

void progress_wipe(const char *task)
{
    if (!in_background())
        fprintf(stderr, "\r%*s\r", (int)(strlen(task) + strlen("abreast:  100%")), "");
}

/* Waits so long, and returns whether the work still goes on. */
static bool pause_for(Progress *progress, int64_t nanoseconds)
{
    bell_wait(&progress->bell, clock_now() + nanoseconds);
    return !atomic_load(&progress->stopped);
}

static void *show(void *context)
{
    Progress *const progress = context;
    if (!pause_for(progress, PROGRESS_DELAY))
        return NULL;
    do
        progress_draw(progress->task, atomic_load(&progress->watch->progress));
    while (pause_for(progress, PROGRESS_INTERVAL));
    progress_wipe(progress->task);
    return NULL;
}

Progress *progress_start(const char *task, const Watch *watch)
{
    Progress *const progress = progress_shows() ? malloc(sizeof *progress) : NULL;
    if (!progress)
        return NULL;
    *progress = (Progress){.task = task, .watch = watch};
    bell_init(&progress->bell, NULL, NULL);
    if (thread_start(&progress->thread, show, progress))
        return progress;
    bell_destroy(&progress->bell);
    free(progress);
    return NULL;
}

void progress_stop(Progress *progress)
{
    if (!progress)
        return;
    atomic_store(&progress->stopped, true);
    bell_ring(&progress->bell);
    pthread_join(progress->thread, NULL);
    bell_destroy(&progress->bell);
    free(progress);
}

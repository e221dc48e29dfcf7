/* The progress line. It uses carriage returns and spaces alone, so that any terminal can show it.
 */
#include "src/progress.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct Progress {
    const char *task;
    const Watch *watch;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t stopping;
    bool stopped;
};

bool progress_shows(void)
{
    /* A job in the background must not write over the prompt. */
    return isatty(STDERR_FILENO) && tcgetpgrp(STDERR_FILENO) == getpgrp();
}

void progress_draw(const char *task, uint32_t done)
{
    fprintf(stderr, "\rabreast: %s %3u%%", task, done * 100 / WATCH_WHOLE);
}

void progress_wipe(const char *task)
{
    fprintf(stderr, "\r%*s\r", (int)(strlen(task) + strlen("abreast:  100%")), "");
}

/* Waits so long, and returns whether the work still goes on. */
static bool pause_for(Progress *progress, int64_t nanoseconds)
{
    const int64_t end = clock_now() + nanoseconds;
    const struct timespec deadline = {end / SECOND, end % SECOND};
    pthread_mutex_lock(&progress->lock);
    while (!progress->stopped && clock_now() < end)
        pthread_cond_timedwait(&progress->stopping, &progress->lock, &deadline);
    const bool stopped = progress->stopped;
    pthread_mutex_unlock(&progress->lock);
    return !stopped;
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

static bool init_condition(pthread_cond_t *condition)
{
    pthread_condattr_t attributes;
    if (pthread_condattr_init(&attributes) != 0)
        return false;
    const bool ready = pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC) == 0 &&
                       pthread_cond_init(condition, &attributes) == 0;
    pthread_condattr_destroy(&attributes);
    return ready;
}

Progress *progress_start(const char *task, const Watch *watch)
{
    Progress *const progress = progress_shows() ? malloc(sizeof *progress) : NULL;
    if (!progress)
        return NULL;
    *progress = (Progress){.task = task, .watch = watch, .lock = PTHREAD_MUTEX_INITIALIZER};
    if (init_condition(&progress->stopping)) {
        if (pthread_create(&progress->thread, NULL, show, progress) == 0)
            return progress;
        pthread_cond_destroy(&progress->stopping);
    }
    free(progress);
    return NULL;
}

void progress_stop(Progress *progress)
{
    if (!progress)
        return;
    pthread_mutex_lock(&progress->lock);
    progress->stopped = true;
    pthread_cond_signal(&progress->stopping);
    pthread_mutex_unlock(&progress->lock);
    pthread_join(progress->thread, NULL);
    pthread_cond_destroy(&progress->stopping);
    pthread_mutex_destroy(&progress->lock);
    free(progress);
}

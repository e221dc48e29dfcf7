/* A task is in one of three places: `waiting`, with the thread, or `done`. */
#include "core/query/background.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/base/thread.h"

struct Background {
    const BackgroundOps *ops;
    void *context;
    Wake wake;
    Watch watch;
    pthread_t thread;
    pthread_mutex_t lock; /* for all below, and for setting the watch */
    pthread_cond_t changed;
    void *waiting;
    void *done;
    bool closing;
};

/* Waits for a task. NULL ends the thread. */
static void *next_task(Background *background)
{
    pthread_mutex_lock(&background->lock);
    while (!background->waiting && !background->closing)
        pthread_cond_wait(&background->changed, &background->lock);
    void *const task = background->waiting;
    background->waiting = NULL;
    atomic_store(&background->watch.cancelled, false);
    pthread_mutex_unlock(&background->lock);
    return task;
}

/* False if the task is no longer wanted. */
static bool publish(Background *background, void *task)
{
    pthread_mutex_lock(&background->lock);
    const bool wanted = !watch_cancelled(&background->watch);
    if (wanted)
        background->done = task;
    pthread_cond_broadcast(&background->changed);
    pthread_mutex_unlock(&background->lock);
    return wanted;
}

static void *work(void *argument)
{
    Background *const background = argument;
    const BackgroundOps *const ops = background->ops;
    for (void *task = next_task(background); task; task = next_task(background)) {
        ops->run(background->context, task, &background->watch);
        if (!publish(background, task)) {
            ops->free_task(task);
            continue;
        }
        if (background->wake.call)
            background->wake.call(background->wake.context);
        if (ops->prepare)
            ops->prepare(background->context);
    }
    return NULL;
}

Background *background_create(const BackgroundOps *ops, void *context, Wake wake)
{
    Background *const background = malloc(sizeof *background);
    if (!background)
        return NULL;
    *background = (Background){
        .ops = ops,
        .context = context,
        .wake = wake,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .changed = PTHREAD_COND_INITIALIZER,
    };
    if (thread_start(&background->thread, work, background))
        return background;
    free(background);
    return NULL;
}

static void replace_task(Background *background, void *task, bool closing)
{
    pthread_mutex_lock(&background->lock);
    void *const stale = background->waiting ? background->waiting : background->done;
    background->waiting = task;
    background->done = NULL;
    background->closing = closing;
    atomic_store(&background->watch.cancelled, true);
    pthread_cond_broadcast(&background->changed);
    pthread_mutex_unlock(&background->lock);
    if (stale)
        background->ops->free_task(stale);
}

void background_destroy(Background *background)
{
    if (!background)
        return;
    replace_task(background, NULL, true);
    pthread_join(background->thread, NULL);
    pthread_cond_destroy(&background->changed);
    pthread_mutex_destroy(&background->lock);
    free(background);
}

void background_submit(Background *background, void *task)
{
    replace_task(background, task, false);
}

void *background_take(Background *background, int64_t nanoseconds)
{
    const int64_t now = clock_now();
    const int64_t end = now + int64_min(nanoseconds, INT64_MAX - now);
    const struct timespec deadline = {end / SECOND, end % SECOND};
    int error = 0;
    pthread_mutex_lock(&background->lock);
    while (!background->done && nanoseconds > 0 && !error)
        error = pthread_cond_clockwait(&background->changed, &background->lock, CLOCK_MONOTONIC,
                                       &deadline);
    void *const task = background->done;
    background->done = NULL;
    pthread_mutex_unlock(&background->lock);
    return task;
}

/*
 * A thread that works on the latest task alone: a new task cancels the one before it. Besides that
 * thread, one other uses it.
 */
#ifndef CORE_QUERY_BACKGROUND_H
#define CORE_QUERY_BACKGROUND_H

#include "core/base/watch.h"

typedef struct Background Background;

/* Called on the thread when an answer is ready. `call` may be NULL. */
typedef struct {
    void (*call)(void *context);
    void *context;
} Wake;

/* The watch is the same in every call. */
typedef struct {
    /* Writes the answer into the task. */
    void (*run)(void *context, void *task, Watch *watch);

    /* Prepares for later tasks while none waits, until the watch stops it. May be NULL. */
    void (*prepare)(void *context);

    /* Called on either thread. */
    void (*free_task)(void *task);
} BackgroundOps;

/* NULL without memory, or without a thread. */
Background *background_create(const BackgroundOps *ops, void *context, Wake wake);

/* Stops the thread within milliseconds. NULL is allowed. */
void background_destroy(Background *background);

/* Takes over the task, and drops any earlier one. NULL only does the latter. */
void background_submit(Background *background, void *task);

/* Hands back the latest task, once, if it is done within so many nanoseconds. Otherwise NULL. */
void *background_take(Background *background, int64_t nanoseconds);

#endif

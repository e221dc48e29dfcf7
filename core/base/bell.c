/* A flag, a condition variable and a callback. */
#include "core/base/bell.h"

#include "core/base/clock.h"

void bell_init(Bell *bell, void (*wake)(void *context), void *context)
{
    *bell = (Bell){PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, false, wake, context};
}

void bell_destroy(Bell *bell)
{
    pthread_cond_destroy(&bell->changed);
    pthread_mutex_destroy(&bell->lock);
}

void bell_ring(Bell *bell)
{
    pthread_mutex_lock(&bell->lock);
    bell->rung = true;
    pthread_cond_signal(&bell->changed);
    pthread_mutex_unlock(&bell->lock);
    if (bell->wake)
        bell->wake(bell->context);
}

void bell_wait(Bell *bell, int64_t deadline)
{
    const struct timespec until = {(time_t)(deadline / SECOND), (long)(deadline % SECOND)};
    pthread_mutex_lock(&bell->lock);
    while (!bell->rung &&
           pthread_cond_clockwait(&bell->changed, &bell->lock, CLOCK_MONOTONIC, &until) == 0)
        continue;
    bell->rung = false;
    pthread_mutex_unlock(&bell->lock);
}

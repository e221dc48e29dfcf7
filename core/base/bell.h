/* How workers tell their owner that something has ended, whether it sleeps here or elsewhere. */
#ifndef CORE_BASE_BELL_H
#define CORE_BASE_BELL_H

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    bool rung;
    void (*wake)(void *context); /* may be NULL */
    void *context;
} Bell;

void bell_init(Bell *bell, void (*wake)(void *context), void *context);
void bell_destroy(Bell *bell);

/* From any thread. */
void bell_ring(Bell *bell);

/* Sleeps until a deadline of clock_now, unless the bell rings or rang since the last wait. */
void bell_wait(Bell *bell, int64_t deadline);

#endif

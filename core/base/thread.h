/* Starts worker threads. */
#ifndef CORE_BASE_THREAD_H
#define CORE_BASE_THREAD_H

#include <pthread.h>
#include <stdbool.h>

/* Like pthread_create, but the thread takes no signal that is sent to the process. */
bool thread_start(pthread_t *thread, void *(*run)(void *), void *argument);

#endif

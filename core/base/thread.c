/* Starts worker threads. */
#include "core/base/thread.h"

#include <signal.h>

#include "core/base/array.h"

bool thread_start(pthread_t *thread, void *(*run)(void *), void *argument)
{
    /* A fault must still reach its handler, which gives the terminal back. */
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    sigset_t blocked;
    sigset_t before;
    sigfillset(&blocked);
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    const bool started = pthread_create(thread, NULL, run, argument) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

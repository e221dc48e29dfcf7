/* A handler has no argument to carry its context, so this file holds the editor's only globals. */
#include "ui/signals.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "core/base/array.h"

enum { RESCUE_STACK_SIZE = 64 * 1024 }; /* so that a stack overflow is survived long enough too */

static void on_notice(int number);
static void on_fatal(int number);

static const struct {
    int number;
    void (*handler)(int number);
} handled[] = {
    {SIGWINCH, on_notice}, {SIGTSTP, on_notice}, {SIGCONT, on_notice}, {SIGHUP, on_notice},
    {SIGTERM, on_notice},  {SIGINT, on_notice},  {SIGUSR1, on_notice}, {SIGUSR2, on_notice},
    {SIGALRM, on_notice},  {SIGXCPU, on_notice}, {SIGQUIT, on_fatal},  {SIGSEGV, on_fatal},
    {SIGBUS, on_fatal},    {SIGABRT, on_fatal},  {SIGFPE, on_fatal},   {SIGILL, on_fatal},
    {SIGTRAP, on_fatal},   {SIGSYS, on_fatal},   {SIGPIPE, SIG_IGN},   {SIGXFSZ, SIG_IGN},
};

static struct sigaction previous[COUNT_OF(handled)];
static atomic_bool noticed[SIGNAL_KINDS];
static Rescue kept;
static int wake = -1;
static char rescue_stack[RESCUE_STACK_SIZE];

static void on_notice(int number)
{
    const int saved = errno;
    const SignalKind kind = number == SIGWINCH  ? SIGNAL_RESIZE
                            : number == SIGTSTP ? SIGNAL_STOP
                            : number == SIGCONT ? SIGNAL_CONTINUE
                                                : SIGNAL_END;
    atomic_store(&noticed[kind], true);
    (void)!write(wake, "", 1);
    errno = saved;
}

static void on_fatal(int number)
{
    (void)!write(STDOUT_FILENO, kept.sequence, strlen(kept.sequence));
    tcsetattr(kept.descriptor, TCSANOW, &kept.modes);
    signal(number, SIG_DFL);
    raise(number);
}

void signals_catch(const Rescue *rescue, int wake_descriptor)
{
    kept = *rescue;
    wake = wake_descriptor;
    stack_t stack;
    if (sigaltstack(NULL, &stack) == 0 && stack.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = rescue_stack, .ss_size = sizeof rescue_stack}, NULL);
    for (size_t i = 0; i < COUNT_OF(handled); i++) {
        struct sigaction action = {.sa_handler = handled[i].handler, .sa_flags = SA_RESTART};
        if (handled[i].handler == on_fatal)
            action.sa_flags |= SA_ONSTACK;
        sigaction(handled[i].number, &action, &previous[i]);
    }
}

void signals_release(void)
{
    /* A second hang-up must not end the program while it writes the journal. */
    for (size_t i = 0; i < COUNT_OF(handled); i++)
        if (handled[i].number == SIGHUP)
            signal(SIGHUP, SIG_IGN);
        else
            sigaction(handled[i].number, &previous[i], NULL);
    wake = -1;
}

bool signals_take(SignalKind kind)
{
    return atomic_exchange(&noticed[kind], false);
}

void signals_stop(void)
{
    struct sigaction ours;
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    kill(0, SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
}

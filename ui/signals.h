/* The editor's signal handlers. They only write to descriptors, which is safe on any thread. */
#ifndef UI_SIGNALS_H
#define UI_SIGNALS_H

#include <stdbool.h>
#include <termios.h>

/* What a fatal signal needs to put the terminal back, before it takes its course. */
typedef struct {
    int descriptor;
    struct termios modes;
    char sequence[256];
} Rescue;

typedef enum { SIGNAL_RESIZE, SIGNAL_END, SIGNAL_STOP, SIGNAL_CONTINUE, SIGNAL_KINDS } SignalKind;

/* From now on, a signal that is not fatal is noted, and a byte is written to `wake_descriptor`. */
void signals_catch(const Rescue *rescue, int wake_descriptor);

/* Puts back the handlers that there were. */
void signals_release(void);

/* Whether such a signal came since the last call. */
bool signals_take(SignalKind kind);

/* Stops the process group, as Ctrl-Z would, and returns when it is continued. */
void signals_stop(void);

#endif

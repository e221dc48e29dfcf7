/*
 * The real terminal: its modes, its signals, and sending it a canvas. ncurses stays behind this
 * file. There is one terminal at a time, and it is restored on every exit and every fatal signal.
 */
#ifndef UI_TERMINAL_H
#define UI_TERMINAL_H

#include "core/base/status.h"
#include "ui/theme.h"

typedef struct Terminal Terminal;

/* What terminal_wait found, one bit each. */
enum {
    TERMINAL_INPUT = 1,
    TERMINAL_OTHER = 2,   /* the caller's own descriptor can be read */
    TERMINAL_STOPPED = 4, /* a signal asks the program to suspend itself */
    TERMINAL_ENDED = 8,   /* a hang-up, or a signal that asks the program to end */
};

/* Takes over the screen. After a failure the terminal is as it was. */
Status terminal_open(Terminal **terminal, Problem *problem);

/* NULL is allowed. */
void terminal_close(Terminal *terminal);

/* `light` is a guess, until an INPUT_BACKGROUND event comes. */
Display terminal_display(const Terminal *terminal);

/* Asks for that event. Not every terminal answers. */
void terminal_ask_background(Terminal *terminal);

/* The whole screen. */
Rect terminal_area(const Terminal *terminal);

/*
 * Sleeps until there is input, a signal, a call of terminal_wake or something to read from `other`
 * (-1 for none), but at most so many nanoseconds (-1 for ever). It follows changes of size.
 */
unsigned terminal_wait(Terminal *terminal, int other, int64_t nanoseconds);

/* Any thread may call it. */
void terminal_wake(Terminal *terminal);

/* Reads what has arrived. After 0 bytes for a terminal that is gone, terminal_wait says so. */
size_t terminal_read(Terminal *terminal, char *bytes, size_t capacity);

/* Sends the cells that differ from those on screen. */
void terminal_show(Terminal *terminal, const Canvas *canvas);

/* Makes the next terminal_show send everything. */
void terminal_forget(Terminal *terminal);

/* Offers text to the system's clipboard, through OSC 52. */
void terminal_copy(Terminal *terminal, const char *bytes, size_t length);

/* Returns to the shell, until it continues the program. */
void terminal_suspend(Terminal *terminal);

#endif

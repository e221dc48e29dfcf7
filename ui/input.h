/* Turns the bytes that a terminal sends into events. It needs no terminal, and takes any bytes. */
#ifndef UI_INPUT_H
#define UI_INPUT_H

#include "ui/key.h"

typedef struct Input Input;

enum { INPUT_PIECE = 64 * 1024 };

typedef enum {
    INPUT_KEY,
    INPUT_MOUSE,
    INPUT_PASTE,
    INPUT_LOST_PASTE, /* a paste for which there was no memory, dropped as a whole */
    INPUT_BACKGROUND, /* the terminal's answer when asked for its colour */
} InputKind;

typedef struct {
    InputKind kind;
    Key key;
    Mouse mouse;
    const char *text; /* INPUT_PASTE: the bytes as they came, valid until the next call */
    size_t length;
    bool light; /* INPUT_BACKGROUND */
} InputEvent;

/* `term` names the terminfo entry, and may be NULL or unknown. NULL without memory. */
Input *input_create(const char *term);

/* NULL is allowed. */
void input_destroy(Input *input);

/*
 * Queues bytes. Up to INPUT_PIECE of them always fit once input_next has returned false, if need be
 * by giving up a paste. More may be refused for lack of memory.
 */
bool input_push(Input *input, const char *bytes, size_t length);

/* Takes the next whole event. With `force`, what is unfinished counts as finished. */
bool input_next(Input *input, bool force, InputEvent *event);

/* Whether a paste has begun and not yet ended. */
bool input_is_pasting(const Input *input);

/* How many milliseconds to wait for the rest of an event before forcing it; -1 if none is begun. */
int input_patience(const Input *input);

#endif

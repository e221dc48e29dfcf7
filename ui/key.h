/* Keys and mouse events as the editor sees them, and the names by which users know keys. */
#ifndef UI_KEY_H
#define UI_KEY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A code point or a named key, with modifiers. With Ctrl, a letter is in lower case. */
typedef uint32_t Key;

enum {
    KEY_NONE = 0,
    KEY_ENTER = 0x110000,
    KEY_TAB,
    KEY_ESCAPE,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_INSERT,
    KEY_UP,
    KEY_DOWN,
    KEY_LEFT,
    KEY_RIGHT,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_F1, /* F2 is KEY_F1 + 1, and so on */
    FUNCTION_KEYS = 12,

    KEY_SHIFT = 1 << 24,
    KEY_ALT = 1 << 25,
    KEY_CTRL = 1 << 26,
    KEY_MODIFIERS = KEY_SHIFT | KEY_ALT | KEY_CTRL,
};

typedef enum { MOUSE_PRESS, MOUSE_DRAG, MOUSE_RELEASE, MOUSE_WHEEL_UP, MOUSE_WHEEL_DOWN } MouseKind;

/* The left button or the wheel, at a cell of the screen, counted from 0. */
typedef struct {
    MouseKind kind;
    int x;
    int y;
    bool shift;
} Mouse;

typedef struct {
    char text[32];
} KeyName;

/* Whether the key is a character to be typed, in which case it is its code point. */
static inline bool key_is_text(Key key)
{
    return key >= ' ' && key < KEY_ENTER;
}

/* Such as `Ctrl-S`, `Alt-Left`, `F4`, `Space` or `+`. */
KeyName key_name(Key key);

/* Reads such a name, with modifiers and named keys in any letter case. KEY_NONE if it is none. */
Key key_parse(const char *name, size_t length);

#endif

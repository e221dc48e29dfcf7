/* Writing text from a file for people to read: in colour where asked, and never as a command. */
#ifndef SRC_FORMAT_INK_H
#define SRC_FORMAT_INK_H

#include <stdio.h>

#include "core/change/changes.h"

typedef enum {
    INK_PLAIN,
    INK_FAINT,     /* line numbers and rules */
    INK_UNCOUNTED, /* a difference that costs nothing */
    INK_MOVED,
    INK_OLD,
    INK_NEW,
    INK_OLD_DETAIL, /* the letters that differ inside a change */
    INK_NEW_DETAIL,
    INK_MOVED_DETAIL,
} Ink;

/* Start it as `{out, colour}`. */
typedef struct {
    FILE *out;
    bool colour;
    Ink ink;
} Printer;

/* What stands for a code point that must not be written. */
typedef struct {
    char text[12];
} Placeholder;

/* `^[` for a control, `<FF>` for a stray byte, `<U+202E>` for the rest. */
Placeholder placeholder_of(CodePoint point);

static inline bool is_printable(char byte)
{
    return byte >= ' ' && byte <= '~';
}

static inline Ink ink_of_side(Side side)
{
    return side == SIDE_OLD ? INK_OLD : INK_NEW;
}

/* The ink of mark `index` among those of a side. */
Ink ink_of_mark(const Marks *marks, size_t index, Side side);

void printer_use(Printer *printer, Ink ink);

/* Writes a string of the program's own. */
void printer_put(Printer *printer, Ink ink, const char *string);

/* Ends a line, with no colour left on for a pager to trip over. */
void printer_end_line(Printer *printer);

/* Writes bytes in buffer form. Tabs stay, each line end is a newline, and the unsafe is replaced.
 */
void printer_text(Printer *printer, Ink ink, Bytes bytes);

/* The same for raw bytes that hold no line end of their own. */
void printer_raw(Printer *printer, Ink ink, Bytes raw);

#endif

/*
 * How a grapheme appears on a terminal. Whatever could act as a command, or has a width on which
 * terminals disagree, is replaced or simplified, so that columns stay straight everywhere.
 */
#ifndef UI_GLYPH_H
#define UI_GLYPH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { GLYPH_POINTS = 16 };

/* Code points that are safe to print. The first has a width. */
typedef struct {
    uint32_t points[GLYPH_POINTS];
    int count;
    int width;
    bool placeholder; /* `^[`, `<FF>`, `<U+202E>`, or one column for what is harmless */
} Glyph;

/* Whether it is a printable character of ASCII, which takes one column. */
static inline bool byte_is_plain(uint32_t byte)
{
    return byte >= ' ' && byte <= '~';
}

/* Reads the first grapheme of some bytes in buffer form, at least one, and returns its length. */
size_t glyph_read(const char *text, size_t length, Glyph *glyph);

/* The columns that one point of a glyph takes: 0 for a mark. */
int glyph_point_width(uint32_t point);

/* The columns that a whole text takes. */
int text_width(const char *text, size_t length);

/* The columns that a number takes in decimal. */
int number_width(uint64_t number);

#endif

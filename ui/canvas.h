/*
 * The screen as a grid of cells in memory. Everything is drawn here first, through a Pen that
 * clips, and that lets no text act as a command. The terminal then sends what differs.
 */
#ifndef UI_CANVAS_H
#define UI_CANVAS_H

#include "ui/glyph.h"

typedef struct {
    int x;
    int y;
    int width;
    int height;
} Rect;

enum {
    STYLE_BOLD = 1,
    STYLE_DIM = 2,
    STYLE_ITALIC = 4,
    STYLE_UNDERLINE = 8,
    STYLE_REVERSE = 16,
};

/* Colour number `index` of the terminal's palette. A colour of 0 is the terminal's own. */
#define COLOUR(index) ((uint16_t)((index) + 1))

/* `{0}` is plain text. */
typedef struct {
    uint16_t ink;
    uint16_t paper;
    uint32_t attributes;
} Style;

enum { CELL_POINTS = 5 }; /* a base and four marks, as in ncurses */

/* The second column of a wide character has no points. */
typedef struct {
    uint32_t points[CELL_POINTS];
    Style style;
} Cell;

/* Start it as `{0}`. */
typedef struct {
    Cell *cells;
    int width;
    int height;
    int cursor_x; /* where the terminal's cursor stands; it is hidden while this is negative */
    int cursor_y;
} Canvas;

/* Writes along one row, and never at or past `limit`. */
typedef struct {
    Canvas *canvas;
    int x;
    int y;
    int limit;
} Pen;

static inline int int_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int int_max(int a, int b)
{
    return a > b ? a : b;
}

static inline bool rect_contains(Rect rect, int x, int y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* Each cuts rows or columns off `rect`, as many as it has, and returns them. */
Rect rect_take_top(Rect *rect, int rows);
Rect rect_take_bottom(Rect *rect, int rows);
Rect rect_take_left(Rect *rect, int columns);
Rect rect_take_right(Rect *rect, int columns);

/* The colours that `top` sets, else those of `base`, and the attributes of both. */
Style style_over(Style base, Style top);

/* Makes it blank and of this size, with the cursor hidden. A failure changes nothing. */
bool canvas_reset(Canvas *canvas, int width, int height);

void canvas_free(Canvas *canvas);

/* Blanks the cells in one style. */
void canvas_fill(Canvas *canvas, Rect rect, Style style);

/* Lays a style over cells that are already drawn. */
void canvas_tint(Canvas *canvas, Rect rect, Style style);

/* A pen at column `x` and row `y` of `area`, counted from its corner, and clipped to it. */
Pen canvas_pen(Canvas *canvas, Rect area, int x, int y);

/* Each moves the pen on. What does not fit is left out, as is all that follows it. */
void pen_glyph(Pen *pen, Style style, const Glyph *glyph);
void pen_bytes(Pen *pen, Style style, const char *text, size_t length); /* UTF-8 or buffer form */
void pen_text(Pen *pen, Style style, const char *text);
void pen_print(Pen *pen, Style style, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Writes `text` again and again, to fill so many columns. */
void pen_repeat(Pen *pen, Style style, const char *text, int columns);

/* The columns that are left. */
static inline int pen_room(const Pen *pen)
{
    return int_max(pen->limit - pen->x, 0);
}

#endif

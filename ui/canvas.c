/* Rectangles, and drawing into the grid of cells. */
#include "ui/canvas.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/base/status.h"

Rect rect_take_top(Rect *rect, int rows)
{
    const Rect taken = {rect->x, rect->y, rect->width, int_max(int_min(rows, rect->height), 0)};
    rect->y += taken.height;
    rect->height -= taken.height;
    return taken;
}

Rect rect_take_bottom(Rect *rect, int rows)
{
    const Rect whole = *rect;
    Rect taken = whole;
    *rect = rect_take_top(&taken, whole.height - rows);
    return taken;
}

Rect rect_take_left(Rect *rect, int columns)
{
    const Rect taken = {rect->x, rect->y, int_max(int_min(columns, rect->width), 0), rect->height};
    rect->x += taken.width;
    rect->width -= taken.width;
    return taken;
}

Rect rect_take_right(Rect *rect, int columns)
{
    const Rect whole = *rect;
    Rect taken = whole;
    *rect = rect_take_left(&taken, whole.width - columns);
    return taken;
}

Style style_over(Style base, Style top)
{
    return (Style){top.ink ? top.ink : base.ink, top.paper ? top.paper : base.paper,
                   base.attributes | top.attributes};
}

bool canvas_reset(Canvas *canvas, int width, int height)
{
    if (!canvas->cells || width != canvas->width || height != canvas->height) {
        Cell *cells = array_new((size_t)width * (size_t)height + 1, sizeof *cells);
        if (!cells)
            return false;
        free(canvas->cells);
        *canvas = (Canvas){.cells = cells, .width = width, .height = height};
    }
    for (int x = 0; x < width && height > 0; x++)
        canvas->cells[x] = (Cell){.points = {' '}};
    for (int y = 1; y < height; y++)
        memcpy(&canvas->cells[y * width], canvas->cells, (size_t)width * sizeof(Cell));
    canvas->cursor_x = -1;
    return true;
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

static Cell *cell_at(const Canvas *canvas, int x, int y)
{
    const bool inside = rect_contains((Rect){0, 0, canvas->width, canvas->height}, x, y);
    return inside ? &canvas->cells[y * canvas->width + x] : NULL;
}

/* Sets one cell, and blanks the other half of any wide character that it cuts. */
static inline Cell *put(Canvas *canvas, int x, int y, uint32_t point, Style style)
{
    Cell *cell = cell_at(canvas, x, y);
    if (!cell)
        return NULL;
    if (x > 0 && cell->points[0] == 0 && point != 0)
        cell[-1] = (Cell){{' '}, cell[-1].style};
    if (x + 1 < canvas->width && cell[1].points[0] == 0)
        cell[1].points[0] = ' ';
    *cell = (Cell){{point}, style};
    return cell;
}

void canvas_fill(Canvas *canvas, Rect rect, Style style)
{
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            put(canvas, x, y, ' ', style);
}

void canvas_tint(Canvas *canvas, Rect rect, Style style)
{
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            Cell *cell = cell_at(canvas, x, y);
            if (cell)
                cell->style = style_over(cell->style, style);
        }
    }
}

Pen canvas_pen(Canvas *canvas, Rect area, int x, int y)
{
    const int limit = int_min(area.x + area.width, canvas->width);
    const bool inside = rect_contains(area, area.x + x, area.y + y) && area.x >= 0;
    return (Pen){canvas, area.x + x, area.y + y, inside ? limit : area.x + x};
}

void pen_glyph(Pen *pen, Style style, const Glyph *glyph)
{
    if (glyph->count == 1 && glyph->width == 1 && pen->x < pen->limit) {
        put(pen->canvas, pen->x++, pen->y, glyph->points[0], style);
        return;
    }
    Cell *cell = NULL;
    int marks = 0;
    for (int i = 0; i < glyph->count; i++) {
        const int width = glyph_point_width(glyph->points[i]);
        if (width == 0) {
            if (cell && ++marks < CELL_POINTS)
                cell->points[marks] = glyph->points[i];
            continue;
        }
        if (width > pen_room(pen)) {
            pen->limit = int_min(pen->limit, pen->x);
            return;
        }
        cell = put(pen->canvas, pen->x, pen->y, glyph->points[i], style);
        if (width > 1)
            put(pen->canvas, pen->x + 1, pen->y, 0, style);
        pen->x += width;
        marks = 0;
    }
}

void pen_bytes(Pen *pen, Style style, const char *text, size_t length)
{
    Glyph glyph;
    for (size_t at = 0; at < length && pen_room(pen) > 0; pen_glyph(pen, style, &glyph))
        at += glyph_read(text + at, length - at, &glyph);
}

void pen_text(Pen *pen, Style style, const char *text)
{
    pen_bytes(pen, style, text, strlen(text));
}

void pen_print(Pen *pen, Style style, const char *format, ...)
{
    char text[PROBLEM_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    pen_text(pen, style, text);
}

void pen_repeat(Pen *pen, Style style, const char *text, int columns)
{
    Glyph glyph;
    glyph_read(text, strlen(text), &glyph);
    for (int done = 0; done < columns && pen_room(pen) > 0; done += glyph.width)
        pen_glyph(pen, style, &glyph);
}

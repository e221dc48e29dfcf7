/*
 * The rows of both panes around one place, level by the alignment.
 *
 *     It was a dark and      │ It was a dark and         A side that would run ahead is broken
 *     [stormy]               │ [very wet, windy and      early, where the other's row ends, or
 *     ╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱╱ │ altogether miserable]     waits behind a filler.
 *     night; the rain fell   │ night; the rain fell
 *
 * Each row follows from where the last one ended, so the layout starts at a seam shortly before the
 * place. Its work depends on the size of the screen, and not on that of the texts or of a line.
 */
#ifndef UI_LAYOUT_ROWS_H
#define UI_LAYOUT_ROWS_H

#include "ui/layout/sheet.h"

/* A side with no bytes shows a filler. */
typedef struct {
    Range bytes[SIDES];
    bool folded;
} Row;

/* Start it as `{0}`, use it again and again, and free `items` at the end. */
typedef struct {
    Row *items;
    size_t count;
    size_t capacity;
    size_t anchor; /* the row that holds the place */
} Rows;

typedef struct {
    Side side;
    size_t at;
    size_t above; /* rows wanted before the place's own; those that the texts lack come after it */
    size_t below;
    Level origin; /* a start of rows from an earlier layout, for where no seam is near */
} RowRequest;

/* Without memory it returns false, and there are no rows. */
bool rows_lay(Rows *rows, Sheet *sheet, const RowRequest *request);

static inline bool row_holds(const Row *row, Side side, size_t at)
{
    return at >= row->bytes[side].start && at < row->bytes[side].end;
}

static inline Level row_start(const Row *row)
{
    return (Level){{row->bytes[SIDE_OLD].start, row->bytes[SIDE_NEW].start}};
}

static inline Level row_end(const Row *row)
{
    return (Level){{row->bytes[SIDE_OLD].end, row->bytes[SIDE_NEW].end}};
}

#endif

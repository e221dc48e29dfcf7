/* The true values of a box of cells, in memory that grows with that box and the texts' lengths. */
#ifndef CORE_TABLE_WINDOW_H
#define CORE_TABLE_WINDOW_H

#include "core/table/table.h"

/* `{0}` holds no cell. */
typedef struct {
    Box box;
    Distance *values; /* row by row */
} Window;

/* How much work an answer is worth: some seconds for a reader who waits, or any in batch. */
typedef enum { PATIENCE_BRIEF, PATIENCE_ENDLESS } Patience;

/*
 * Fills a box, not empty, of the table's cells. STATUS_LIMIT where that would outlast the patience.
 * The window is to be freed in any case. `watch` may be NULL.
 */
Status window_fill(Window *window, const Table *table, Box box, Patience patience, Watch *watch,
                   Problem *problem);

void window_free(Window *window);

/* The value of a cell in its box. */
static inline Distance window_at(const Window *window, Vertex cell)
{
    const Range *const side = window->box.side;
    return window
        ->values[(cell.at[SIDE_OLD] - side[SIDE_OLD].start) * range_length(side[SIDE_NEW]) +
                 cell.at[SIDE_NEW] - side[SIDE_NEW].start];
}

/* Whether it holds all of a box that is not empty. */
bool window_covers(const Window *window, Box box);

/* The move_bit of each winner. The window holds the cell and those above and left of it. */
unsigned window_winners(const Window *window, const Table *table, Vertex cell);

#endif

/*
 * The two panes over one Comparison: their cursors, where they are on screen, and how far scrolled.
 *
 * There is no scroll offset. A pin holds one place of the text on one row of the screen, and the
 * rest is laid out around it. While the cursor is in sight the pin is at the cursor, so its row
 * stays still whatever happens to the alignment.
 */
#ifndef UI_PANE_PANES_H
#define UI_PANE_PANES_H

#include "ui/canvas.h"
#include "ui/layout/rows.h"

typedef struct {
    size_t anchor; /* the other end of the selection */
    size_t at;
} Cursor;

typedef struct {
    Side side;
    size_t at;
    int y;
} Pin;

/* How the next layout brings the cursor into sight. */
typedef enum {
    REVEAL_NONE,
    REVEAL_NEAR,   /* by scrolling as little as it can */
    REVEAL_MARGIN, /* the same, with a few rows to spare */
    REVEAL_AFAR,   /* in the upper part of the screen, unless it is in sight */
    REVEAL_JUMP,   /* the same, unless it is well in sight */
} Reveal;

typedef struct {
    Rect title;
    Rect gutter;
    Rect text;
} PaneArea;

typedef struct {
    Comparison *comparison;
    Changes *changes;
    uint64_t revision;   /* grows with each event of the texts */
    uint64_t generation; /* of the comparison, at the last update */
    bool proving;        /* its alignment could then still change */
    bool stale;          /* for lack of memory, `changes` are those of earlier texts */

    Side side;
    Cursor cursors[SIDES];
    int goal_column; /* kept through a run of vertical moves; otherwise negative */

    bool turned;   /* stacked although there is room to stand side by side, or the reverse */
    bool reflowed; /* lines are joined where by default they are not, or the reverse */
    size_t wrapped_widths[SIDES]; /* hand_wrapped_width of the texts as they were opened */
    bool folding;
    size_t opened;
    Pin pin;
    Reveal reveal;
    Level origin;

    PaneArea areas[SIDES];
    Rect divider; /* empty when the panes are stacked */
    Rect strip;
    bool resized; /* since the last layout */

    bool laid; /* the rows are those of the present texts, alignment and pin */
    Rows rows;
    size_t top; /* the first of them that is on screen */
    Rows scratch;
} Panes;

/* The panes must not move in memory afterwards. After a failure they are still to be closed. */
Status panes_open(Panes *panes, Comparison *comparison);

/* Panes of `{0}` may be closed too. */
void panes_close(Panes *panes);

/* Takes up what the engine has found, and has the rows laid out again if that is news. */
Status panes_update(Panes *panes);

/* Divides an area, with margins that fit `largest_label`. A narrow one stacks the panes. */
void panes_place(Panes *panes, Rect area, size_t largest_label);

/* Lays out the rows, if that is due, and scrolls as `reveal` says. */
void panes_arrange(Panes *panes);

Sheet panes_sheet(const Panes *panes);
const Text *panes_text(const Panes *panes, Side side);
Range panes_selection(const Panes *panes, Side side);
int panes_height(const Panes *panes);

/* The row at `y`, or NULL past the last. */
const Row *panes_row(const Panes *panes, int y);

/* The `y` of the row that holds a place, or -1 if it is not in sight. */
int panes_find_row(const Panes *panes, Side side, size_t at);

/* The bytes of the row that holds a place, in sight or not. */
Range panes_row_around(Panes *panes, Side side, size_t at);

/* Gives the side the focus, and sets its cursor. */
void panes_select(Panes *panes, Side side, Cursor cursor, Reveal reveal);

/* Scrolls by so many rows, down if positive, and returns by how many it could. */
int panes_scroll(Panes *panes, int rows);

/* Before an edit at this place: moves the pin to the text before it, so that it stays still. */
void panes_pin_before(Panes *panes, Side side, size_t at);

static inline size_t panes_cursor(const Panes *panes)
{
    return panes->cursors[panes->side].at;
}

#endif

/* Drawing the panes: text with its marks, margins, fillers, folds and the overview strip. */
#ifndef UI_PANE_PAINT_H
#define UI_PANE_PAINT_H

#include "ui/pane/panes.h"
#include "ui/view.h"

/* A style laid over some bytes. */
typedef struct {
    Side side;
    Range range;
    Style style;
} Highlight;

/* What one frame adds to the panes. Start it as `{0}`; paint_free ends it. */
typedef struct {
    const Alignment *alignment; /* to mark in place of the comparison's changes; may be NULL */
    Highlight *highlights;
    size_t highlight_count;
    size_t highlight_capacity;
    Marks marks;
    /* Words a row's margin in place of its line number, or returns false. */
    bool (*ruler)(Editor *editor, Side side, Range row, Label *label);
    Editor *editor;
} Paint;

/* Without memory the highlight is left out. */
void paint_highlight(Paint *paint, Side side, Range range, Style style);

/* Draws the arranged panes but for their titles, and sets the canvas's cursor. */
void paint_panes(Paint *paint, Panes *panes, const Theme *theme, Canvas *canvas);

void paint_free(Paint *paint);

/* The strip that shows all changes, and the part that is on screen. */
void paint_overview(const Panes *panes, const Theme *theme, Canvas *canvas);

/* The side to whose scale the strip is drawn, and the bytes for which one of its rows stands. */
Range overview_span(const Panes *panes, int y, Side *side);

/* Makes `marks` the very runs of an alignment of the present units, within a range. */
Status exact_marks(const Comparison *comparison, const Alignment *alignment, Side side, Range range,
                   Marks *marks);

#endif

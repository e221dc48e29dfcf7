/* With a selection in each pane: their distance, and their alignment shown alone. */
#ifndef UI_COMMAND_SELECTIONS_H
#define UI_COMMAND_SELECTIONS_H

#include "core/query/gauge.h"
#include "ui/pane/panes.h"
#include "ui/view.h"

/* Start it as `{0}`. */
typedef struct {
    Gauge *gauge;
    Range asked[SIDES]; /* empty while the gauge rests */
    uint64_t revision;
    Panes excerpt; /* over a comparison of its own, while the selections are shown alone */
} Selections;

/* Words their distance for the status line. False unless each pane has a selection. */
bool selections_measure(Editor *editor, Label *label);

void toggle_excerpt(Editor *editor);

/* Returns to the whole texts, if they are not what is shown. */
void leave_excerpt(Editor *editor);

void selections_release(Editor *editor);

#endif

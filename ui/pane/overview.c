/*
 * The overview strip: the texts from top to bottom. Each row has a bar that grows with the cost of
 * the changes there, in the colour of what they mostly do.
 */
#include <stdlib.h>

#include "core/base/array.h"
#include "ui/pane/paint.h"

/* How far the alignment has come at some unit. */
typedef struct {
    Distance cost;
    int64_t growth; /* units of NEW less units of OLD */
} Progress;

Range overview_span(const Panes *panes, int y, Side *side)
{
    const size_t old_length = text_length(panes_text(panes, SIDE_OLD));
    const size_t new_length = text_length(panes_text(panes, SIDE_NEW));
    /* NEW is preferred, so that the strip does not shift as two like lengths pass each other. */
    *side = old_length > 2 * new_length ? SIDE_OLD : SIDE_NEW;
    const uint64_t length = (*side == SIDE_OLD ? old_length : new_length) + 1;
    const uint64_t height = (uint64_t)int_max(panes->strip.height, 1);
    return (Range){length * (uint64_t)y / height, length * ((uint64_t)y + 1) / height};
}

/* Whether all of both texts is on screen, so that there is nothing to give an overview of. */
static bool shows_all(const Panes *panes, const Row *first, const Row *last)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (first->bytes[side].start > 0 ||
            last->bytes[side].end <= text_length(panes_text(panes, side)))
            return false;
    return !panes->folding;
}

static Progress progress_after(const Panes *panes, int y)
{
    Side side;
    const size_t at = overview_span(panes, y, &side).end;
    const Units *units = comparison_units(panes->comparison, side);
    const size_t unit = y + 1 < panes->strip.height ? units_before(units, at) : units_count(units);
    const Alignment *alignment = comparison_alignment(panes->comparison);
    const PlacedRun placed = alignment_find(alignment, side, unit);
    const Vertex vertex = alignment_leave(alignment, side, unit);
    const double part =
        (double)(unit - placed.start.at[side]) / (double)size_max(placed.run.length, 1);
    return (Progress){placed.cost_before + (Distance)((double)placed.run.cost * part),
                      (int64_t)vertex.at[SIDE_NEW] - (int64_t)vertex.at[SIDE_OLD]};
}

/* The widths follow the square root of the cost, so that a lone typo shows beside a new chapter. */
static void paint_bar(Pen *pen, const Theme *theme, bool seen, Progress row, Distance largest,
                      Weight gap)
{
    static const char *const bars[][2] = {
        {"▎", "."}, {"▍", "-"}, {"▌", "="}, {"▋", "#"}, {"▊", "#"}};
    const int64_t steps = COUNT_OF(bars);
    int64_t size = 0;
    while (size + 1 < steps && row.cost * steps * steps > largest * (size + 1) * (size + 1))
        size++;
    /* A wide bar would hide the background that shows which rows are on screen. */
    if (seen)
        size = int64_min(size, 1);
    const Style track = theme->styles[seen ? ROLE_THUMB : ROLE_TRACK];
    const Role role = 2 * row.growth * gap > row.cost    ? ROLE_INSERTED_SIGN
                      : -2 * row.growth * gap > row.cost ? ROLE_DELETED_SIGN
                                                         : ROLE_SUBSTITUTED_SIGN;
    pen_text(pen, style_over(track, theme->styles[role]),
             row.cost > 0 ? theme_ornament(theme, bars[size][0], bars[size][1]) : " ");
}

void paint_overview(const Panes *panes, const Theme *theme, Canvas *canvas)
{
    const size_t shown = size_min(panes->rows.count - panes->top, (size_t)panes_height(panes));
    const Row *first = panes_row(panes, 0);
    const Row *last = panes_row(panes, (int)shown - 1);
    if (!first || !last || shows_all(panes, first, last))
        return;
    Progress *rows = array_zeroed((size_t)panes->strip.height + 1, sizeof *rows);
    Distance largest = 0;
    for (int y = 0; rows && y < panes->strip.height; y++) {
        rows[y + 1] = progress_after(panes, y);
        largest = int64_max(largest, rows[y + 1].cost - rows[y].cost);
    }
    for (int y = 0; rows && y < panes->strip.height; y++) {
        Side side;
        const Range span = overview_span(panes, y, &side);
        const bool seen =
            span.start <= last->bytes[side].end && span.end > first->bytes[side].start;
        const Progress row = {rows[y + 1].cost - rows[y].cost, rows[y + 1].growth - rows[y].growth};
        Pen pen = canvas_pen(canvas, panes->strip, panes->strip.width - 1, y);
        paint_bar(&pen, theme, seen, row, largest, comparison_costs(panes->comparison)->least_gap);
    }
    free(rows);
}

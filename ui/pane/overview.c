/* The overview strip: the longer text from top to bottom, with a bar wherever it has changes. */
#include "core/base/array.h"
#include "ui/pane/paint.h"

enum { MANY_CHANGES = 8 }; /* in one row of the strip, for its widest bar */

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

void paint_overview(const Panes *panes, const Theme *theme, Canvas *canvas)
{
    const size_t shown = size_min(panes->rows.count - panes->top, (size_t)panes_height(panes));
    const Row *first = panes_row(panes, 0);
    const Row *last = panes_row(panes, (int)shown - 1);
    if (!first || !last || shows_all(panes, first, last))
        return;
    Side side;
    const size_t count = changes_count(panes->changes);
    size_t index = 0;
    Change change = count ? changes_get(panes->changes, 0) : (Change){0};
    for (int y = 0; y < panes->strip.height; y++) {
        const Range span = overview_span(panes, y, &side);
        const bool seen =
            span.start <= last->bytes[side].end && span.end > first->bytes[side].start;
        const Style track = theme->styles[seen ? ROLE_THUMB : ROLE_TRACK];
        Pen pen = canvas_pen(canvas, panes->strip, panes->strip.width - 1, y);
        if (index == count || change.bytes[side].start >= span.end) {
            pen_text(&pen, track, " ");
            continue;
        }
        const size_t end = size_min(span.end, text_length(panes_text(panes, side)));
        const size_t next =
            y + 1 == panes->strip.height ? count : changes_find(panes->changes, side, end);
        const bool dense = next - index >= MANY_CHANGES ||
                           range_length(change.bytes[side]) > range_length(span) / 2;
        const Role role = next - index > 1 ? ROLE_SUBSTITUTED : change_role(change.kind);
        pen_text(&pen, style_over(track, theme->styles[sign_role(role)]),
                 dense ? theme_ornament(theme, "■", "#") : theme_ornament(theme, "▪", "="));
        if (next != index && next < count)
            change = changes_get(panes->changes, next);
        index = next;
    }
}

/* The mouse: clicks and drags in the text and on the overview strip, and the wheel. */
#include "core/base/array.h"
#include "core/base/clock.h"
#include "ui/command/commands.h"
#include "ui/layout/wrap.h"
#include "ui/state.h"

enum {
    WHEEL_ROWS = 3,
    DOUBLE_CLICK = 400 * MILLISECOND,
    DRAG_SCROLL_PERIOD = 40 * MILLISECOND,
};

/* The place under the pointer. On a filler or a fold it is where the next text starts. */
static size_t place_at(const Panes *panes, Side side, Mouse mouse)
{
    const Rect area = panes->areas[side].text;
    const Text *text = panes_text(panes, side);
    const Row *row = panes_row(panes, int_max(int_min(mouse.y - area.y, area.height - 1), 0));
    if (!row)
        return text_length(text);
    if (row->folded || range_length(row->bytes[side]) == 0)
        return size_min(row->bytes[side].start, text_length(text));
    return row_offset(text, row->bytes[side], mouse.x - area.x);
}

static void press_text(Editor *editor, Side side, Mouse mouse)
{
    Panes *panes = editor->panes;
    const Text *text = panes_text(panes, side);
    const size_t at = place_at(panes, side, mouse);
    const size_t line = text_line_of(text, at);
    Range range = {mouse.shift ? panes->cursors[side].anchor : at, at};
    if (editor->drag.clicks == 2)
        range = word_around(text, at);
    else if (editor->drag.clicks == 3)
        range = (Range){text_line_start(text, line), text_line_start(text, line + 1)};
    comparison_end_step(panes->comparison);
    panes_select(panes, side, (Cursor){range.start, range.end}, REVEAL_NONE);
    editor->drag.kind = DRAG_TEXT;
}

static void drag_text(Editor *editor, Mouse mouse)
{
    Panes *panes = editor->panes;
    const Rect area = panes->areas[panes->side].text;
    const int beyond =
        mouse.y < area.y ? mouse.y - area.y : int_max(mouse.y - (area.y + area.height - 1), 0);
    if (beyond != 0 && panes_scroll(panes, beyond) != 0)
        editor->drag.scroll_time = clock_now() + DRAG_SCROLL_PERIOD;
    const Cursor cursor = {panes->cursors[panes->side].anchor, place_at(panes, panes->side, mouse)};
    panes_select(panes, panes->side, cursor, REVEAL_NONE);
}

/* Goes to the first change for which that row of the strip stands, or else to its start. */
static void follow_strip(Editor *editor, Mouse mouse)
{
    Panes *panes = editor->panes;
    Side side;
    const int y = int_max(int_min(mouse.y - panes->strip.y, panes->strip.height - 1), 0);
    const Range span = overview_span(panes, y, &side);
    size_t at = span.start;
    Change change;
    if (changes_next(panes->changes, side, at, &change) && change.bytes[side].start < span.end)
        at = change.bytes[panes->side].start;
    else if (side != panes->side)
        at = changes_counterpart(panes->changes, side, at);
    jump_to(editor, panes->side, (Range){at, at});
}

static ViewSlot *view_under(Editor *editor, Mouse mouse)
{
    for (size_t i = 0; i < editor->view_count; i++)
        if (rect_contains(editor->views[i].area, mouse.x, mouse.y))
            return &editor->views[i];
    return NULL;
}

static void tell_view(Editor *editor, ViewSlot *view, Mouse mouse)
{
    if (view->ops->mouse)
        view->ops->mouse(editor, view->state, mouse);
}

static void press(Editor *editor, Mouse mouse)
{
    Drag *drag = &editor->drag;
    const int64_t now = clock_now();
    const bool again =
        mouse.x == drag->last.x && mouse.y == drag->last.y && now - drag->press_time < DOUBLE_CLICK;
    *drag = (Drag){.view = view_under(editor, mouse),
                   .press_time = now,
                   .clicks = again ? drag->clicks % 3 + 1 : 1,
                   .scroll_time = NEVER};
    editor->message = (Message){0};
    if (drag->view)
        drag->kind = DRAG_VIEW;
    else if (rect_contains(editor->panes->strip, mouse.x, mouse.y))
        drag->kind = DRAG_STRIP;
    for (Side side = SIDE_OLD; side <= SIDE_NEW && drag->kind == DRAG_NONE; side++) {
        const PaneArea *area = &editor->panes->areas[side];
        if (rect_contains(area->text, mouse.x, mouse.y) ||
            rect_contains(area->gutter, mouse.x, mouse.y))
            press_text(editor, side, mouse);
        else if (rect_contains(area->title, mouse.x, mouse.y) && side != editor_side(editor))
            switch_pane(editor);
    }
}

static void turn_wheel(Editor *editor, Mouse mouse)
{
    ViewSlot *view = view_under(editor, mouse);
    if (view)
        tell_view(editor, view, mouse);
    else
        panes_scroll(editor->panes, mouse.kind == MOUSE_WHEEL_UP ? -WHEEL_ROWS : WHEEL_ROWS);
}

void mouse_handle(Editor *editor, Mouse mouse)
{
    Drag *drag = &editor->drag;
    drag->scroll_time = NEVER;
    if (editor->dialog.ops) {
        drag->kind = DRAG_NONE;
        if (editor->dialog.ops->mouse)
            editor->dialog.ops->mouse(editor, mouse);
        return;
    }
    if (mouse.kind == MOUSE_WHEEL_UP || mouse.kind == MOUSE_WHEEL_DOWN) {
        turn_wheel(editor, mouse);
        return;
    }
    if (mouse.kind == MOUSE_PRESS)
        press(editor, mouse);
    drag->last = mouse;
    if (drag->kind == DRAG_VIEW)
        tell_view(editor, drag->view, mouse);
    else if (drag->kind == DRAG_STRIP && mouse.kind != MOUSE_RELEASE)
        follow_strip(editor, mouse);
    else if (drag->kind == DRAG_TEXT && mouse.kind == MOUSE_DRAG)
        drag_text(editor, mouse);
    if (mouse.kind == MOUSE_RELEASE)
        drag->kind = DRAG_NONE;
}

/* Moving through maps by whole units, with keys and with the mouse. */
#include <stdlib.h>

#include "core/base/array.h"
#include "ui/map/state.h"

static const Units *units_of(const Editor *editor, Side side)
{
    return comparison_units(editor_comparison(editor), side);
}

Whereabouts map_whereabouts(const Editor *editor)
{
    const Side side = editor_side(editor);
    return (Whereabouts){editor_revision(editor), side, editor_cursor(editor, side)};
}

bool map_is_at(const Editor *editor, Whereabouts whereabouts)
{
    const Whereabouts now = map_whereabouts(editor);
    return now.revision == whereabouts.revision && now.side == whereabouts.side &&
           now.cursor == whereabouts.cursor;
}

size_t map_cursor(const Editor *editor, Side side)
{
    return units_before(units_of(editor, side), editor_cursor(editor, side));
}

Range map_selection(const Editor *editor, Side side)
{
    const Range bytes = editor_selection(editor, side);
    const size_t start = units_before(units_of(editor, side), bytes.start);
    return (Range){start, range_length(bytes) == 0
                              ? start
                              : size_max(start, units_started(units_of(editor, side), bytes.end))};
}

void map_go(Editor *editor, Side side, size_t unit, bool extend)
{
    const Range selected = editor_selection(editor, side);
    const size_t anchor =
        editor_cursor(editor, side) == selected.start ? selected.end : selected.start;
    const size_t cursor = units_start(units_of(editor, side), unit);
    map_state(editor)->naming = false;
    editor_select(editor, side, extend ? anchor : cursor, cursor);
}

static void go(Editor *editor, size_t unit)
{
    map_go(editor, editor_side(editor), unit, editor_is_extending(editor));
}

static size_t here(const Editor *editor)
{
    return map_cursor(editor, editor_side(editor));
}

size_t map_run_edge(const Editor *editor, size_t unit, bool forward)
{
    const Units *const units = units_of(editor, editor_side(editor));
    const size_t limit = forward ? units_count(units) : 0;
    if (unit == limit)
        return unit;
    const Symbol symbol = units_symbol(units, forward ? unit : unit - 1);
    while (unit != limit && units_symbol(units, forward ? unit : unit - 1) == symbol)
        unit = forward ? unit + 1 : unit - 1;
    return unit;
}

/* The slot of a unit on the side in focus. NULL if there was no memory for the layout. */
static const Slot *slot_of(Editor *editor, size_t unit)
{
    const MapLayout *const layout = &map_state(editor)->layout;
    return layout->slots ? &layout->slots[map_layout_find(layout, editor_side(editor), unit)]
                         : NULL;
}

void map_left(Editor *editor)
{
    const Slot *const slot = slot_of(editor, size_less(here(editor), 1));
    if (slot)
        go(editor, slot->blocks[editor_side(editor)].units.start);
}

void map_right(Editor *editor)
{
    const Slot *const slot = slot_of(editor, here(editor));
    if (slot)
        go(editor, slot->blocks[editor_side(editor)].units.end);
}

void map_run_left(Editor *editor)
{
    go(editor, map_run_edge(editor, here(editor), false));
}

void map_run_right(Editor *editor)
{
    go(editor, map_run_edge(editor, here(editor), true));
}

static size_t unit_at(Editor *editor, Side side, size_t band, int x)
{
    return map_layout_unit_at(&map_state(editor)->layout, side, band, x);
}

static bool has_blocks(Editor *editor, Side side, size_t band)
{
    const MapLayout *const layout = &map_state(editor)->layout;
    return layout->slots[map_layout_find(layout, side, unit_at(editor, side, band, 0))].band ==
           band;
}

/* The rows of both maps take turns. A selection and a page stay within one map. */
static void move_rows(Editor *editor, bool down, size_t bands)
{
    const Slot *const slot = slot_of(editor, here(editor));
    if (!slot)
        return;
    const bool one_map = bands > 1 || editor_is_extending(editor);
    const size_t rows = SIDES * map_state(editor)->layout.band_count;
    size_t row = SIDES * slot->band + editor_side(editor);
    for (size_t step = one_map ? SIDES * bands : 1; down ? row + step < rows : row >= step;
         step = one_map ? SIDES : 1) {
        row = down ? row + step : row - step;
        const Side side = row % SIDES;
        if (has_blocks(editor, side, row / SIDES)) {
            map_go(editor, side, unit_at(editor, side, row / SIDES, slot->x),
                   editor_is_extending(editor));
            return;
        }
    }
    if (one_map)
        go(editor, down ? units_count(units_of(editor, editor_side(editor))) : 0);
}

static size_t page(Editor *editor)
{
    return (size_t)int_max((map_state(editor)->bands.height + 1) / BAND_ROWS, 2);
}

void map_up(Editor *editor)
{
    move_rows(editor, false, 1);
}

void map_down(Editor *editor)
{
    move_rows(editor, true, 1);
}

void map_page_up(Editor *editor)
{
    move_rows(editor, false, page(editor));
}

void map_page_down(Editor *editor)
{
    move_rows(editor, true, page(editor));
}

/* To that end of the row, and from there to that of the map. */
static void move_to_edge(Editor *editor, int x, size_t beyond)
{
    const Slot *const slot = slot_of(editor, here(editor));
    const size_t edge = slot ? unit_at(editor, editor_side(editor), slot->band, x) : beyond;
    go(editor, edge == here(editor) ? beyond : edge);
}

void map_home(Editor *editor)
{
    move_to_edge(editor, 0, 0);
}

void map_end(Editor *editor)
{
    move_to_edge(editor, INT32_MAX, units_count(units_of(editor, editor_side(editor))));
}

static void go_to_answer(Editor *editor, const char *answer)
{
    char *end;
    const long number = strtol(answer, &end, 10);
    const size_t count = units_count(units_of(editor, editor_side(editor)));
    if (number > 0 && *end == '\0')
        go(editor, size_less(size_min((size_t)number, count), 1));
    else if (*answer)
        editor_complain(editor, "Units are numbered from 1 to %zu", count);
}

void map_go_to(Editor *editor)
{
    editor_ask(editor, "Go to unit:", "", go_to_answer);
}

/* To the block in the same column, or else to the first of the same family. */
void map_other(Editor *editor)
{
    const MapLayout *const layout = &map_state(editor)->layout;
    const Side other = side_other(editor_side(editor));
    const Slot *slot = slot_of(editor, here(editor));
    if (slot && range_length(slot->blocks[other].units) == 0)
        slot = &layout->slots[layout->groups[slot->group].slots.start];
    map_go(editor, other, slot ? slot->blocks[other].units.start : 0, false);
}

void map_mouse(Editor *editor, MapView *view, Mouse mouse)
{
    if (mouse.kind == MOUSE_WHEEL_UP || mouse.kind == MOUSE_WHEEL_DOWN) {
        view->top_band =
            mouse.kind == MOUSE_WHEEL_UP ? size_less(view->top_band, 1) : view->top_band + 1;
        return;
    }
    if (mouse.kind != MOUSE_DRAG)
        view->dragging = mouse.kind == MOUSE_PRESS && rect_contains(view->bands, mouse.x, mouse.y);
    if (!view->dragging || view->layout.band_count == 0)
        return;
    const int y = mouse.y - view->bands.y;
    const size_t band =
        y < 0 ? size_less(view->top_band, 1) : view->top_band + (size_t)y / BAND_ROWS;
    const bool extend = mouse.kind == MOUSE_DRAG || mouse.shift;
    Side side = editor_side(editor);
    if (!extend && y % BAND_ROWS != 1)
        side = y % BAND_ROWS == 0 ? SIDE_OLD : SIDE_NEW;
    map_go(editor, side, unit_at(editor, side, band, mouse.x - view->bands.x - MARGIN_COLUMNS),
           extend);
}

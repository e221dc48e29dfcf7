/*
 * The map view: its keys, and how it shares out the screen.
 *
 *     title of OLD      title of NEW
 *     legend
 *     bands (draw.c)
 *     history (panel.c)
 */
#include <stdio.h>

#include "core/base/array.h"
#include "ui/map/state.h"

enum {
    PANEL_SHARE = 3,      /* the panel has at least a third of the rows, if it has steps for them */
    LEAST_PANEL_ROWS = 2, /* its title and a step */
};

static void toggle_runs(Editor *editor)
{
    map_state(editor)->run_length ^= true;
}

static void toggle_panel(Editor *editor)
{
    map_state(editor)->hides_panel ^= true;
}

static void end_name(Editor *editor)
{
    map_state(editor)->naming = false;
}

static const Action actions[] = {
    {"map-duplicate", "Ctrl-D +", "Duplicate the unit, or the selected units", "Duplicate",
     map_duplicate, 0},
    {"map-contract", "Ctrl-K -", "Contract the unit with an equal neighbour", "Contract",
     map_contract, 0},
    {"map-mutate", "Ctrl-U ~", "Mutate the unit, or the selected units", "Mutate", map_mutate, 0},
    {"map-next-step", "]", "Next step of the history", "Step", panel_next, 0},
    {"map-previous-step", "[", "Previous step of the history", NULL, panel_previous, 0},
    {"map-first-step", "{", "Start of the history", NULL, panel_first, 0},
    {"map-last-step", "}", "End of the history", NULL, panel_last, 0},
    {"map-runs", "F3", "Show runs with their lengths, or single units", "Runs", toggle_runs, 0},
    {"map-history", "F9", "Hide the history, or show it", NULL, toggle_panel, 0},
    {"map-insert", "Insert Ctrl-E", "Insert units or runs, such as (3)5 or a^5", NULL, map_insert,
     0},
    {"map-end-name", "Enter", "End the name that is being typed, as Space does", NULL, end_name, 0},
    {"map-other", "Tab Ctrl-W F6", "Other map, in the same family", NULL, map_other, 0},
    {"map-go-to", "Ctrl-G", "Go to a unit", NULL, map_go_to, 0},
    {"map-backspace", "Backspace Shift-Backspace", "Erase the unit before the cursor", NULL,
     map_backspace, 0},
    {"map-delete", "Delete", "Erase the unit at the cursor", NULL, map_delete, 0},
    {"map-backspace-run", "Alt-Backspace Ctrl-Backspace", "Erase the run before the cursor", NULL,
     map_backspace_run, 0},
    {"map-delete-run", "Ctrl-Delete Alt-D", "Erase the run at the cursor", NULL, map_delete_run, 0},
    {"map-cut", "Ctrl-X", "Cut the selected units", NULL, map_cut, 0},
    {"map-left", "Left", "One block left", NULL, map_left, ACTION_MOVES},
    {"map-right", "Right", "One block right", NULL, map_right, ACTION_MOVES},
    {"map-run-left", "Ctrl-Left Alt-B", "One run left", NULL, map_run_left, ACTION_MOVES},
    {"map-run-right", "Ctrl-Right Alt-F", "One run right", NULL, map_run_right, ACTION_MOVES},
    {"map-up", "Up", "One row up, through both maps", NULL, map_up, ACTION_MOVES},
    {"map-down", "Down", "One row down, through both maps", NULL, map_down, ACTION_MOVES},
    {"map-home", "Home", "Start of the row, then of the map", NULL, map_home, ACTION_MOVES},
    {"map-end", "End", "End of the row, then of the map", NULL, map_end, ACTION_MOVES},
    {"map-page-up", "PgUp", "One screen up", NULL, map_page_up, ACTION_MOVES},
    {"map-page-down", "PgDn", "One screen down", NULL, map_page_down, ACTION_MOVES},
};

static bool shows_maps(const Editor *editor)
{
    return unit_is_repeat(alphabet_kind(comparison_alphabet(editor_comparison(editor))));
}

/* Another view may have taken all the room; then the keys are not meant for this one. */
static bool is_active(Editor *editor, void *state)
{
    return shows_maps(editor) && !((const MapView *)state)->displaced;
}

static void release(void *state)
{
    MapView *const view = state;
    map_layout_free(&view->layout);
    legend_free(&view->legend);
}

/* The panel takes the rows that the bands leave over, and its share in any case. */
static int panel_rows(const MapView *view, int rows)
{
    const int needed = (int)size_min(view->layout.band_count * BAND_ROWS, (size_t)rows);
    const int wanted = int_max(rows - needed, rows / PANEL_SHARE);
    const int granted = int_min(wanted, rows - (BAND_ROWS - 1));
    return view->hides_panel || granted < LEAST_PANEL_ROWS ? 0 : granted;
}

static Rect claim(Editor *editor, void *state, Rect *room)
{
    MapView *const view = state;
    view->displaced = room->width <= 0 || room->height <= 0;
    if (!is_active(editor, view))
        return (Rect){0};
    const Comparison *const comparison = editor_comparison(editor);
    if (!map_layout_build(&view->layout, comparison, view->run_length,
                          room->width - MARGIN_COLUMNS) ||
        !legend_update(&view->legend, comparison, &view->layout)) {
        editor_check(editor, STATUS_NO_MEMORY, NULL);
        return (Rect){0};
    }
    const Rect area = rect_take_top(room, room->height);
    Rect rest = area;
    view->titles = rect_take_top(&rest, 1);
    const int legend = legend_height(&view->legend, comparison, area.width);
    view->key = rect_take_top(&rest, rest.height > legend + BAND_ROWS ? legend + 1 : 0);
    view->panel = rect_take_bottom(&rest, panel_rows(view, rest.height));
    if (rest.height != view->bands.height)
        view->followed_band = SIZE_MAX;
    view->bands = rest;
    panel_follow(editor, view);
    return area;
}

static void draw(Editor *editor, void *state, Canvas *canvas, Rect area)
{
    MapView *const view = state;
    Rect titles = view->titles;
    editor_draw_title(editor, canvas, rect_take_left(&titles, area.width / 2), SIDE_OLD);
    editor_draw_title(editor, canvas, titles, SIDE_NEW);
    Rect key = view->key;
    rect_take_bottom(&key, 1);
    legend_draw(&view->legend, editor_comparison(editor), editor_theme(editor), canvas, key);
    map_draw_bands(editor, view, canvas);
    if (view->panel.height > 0)
        panel_draw(editor, view, canvas);
}

static bool take_key(Editor *editor, void *state, Key key)
{
    if (key_is_text(key))
        map_type(editor, state, key);
    return key_is_text(key);
}

static bool paste(Editor *editor, void *state, Bytes text)
{
    (void)state;
    map_paste(editor, "the pasted text", text);
    return true;
}

static void mouse(Editor *editor, void *state, Mouse event)
{
    MapView *const view = state;
    if (!view->dragging && rect_contains(view->panel, event.x, event.y))
        panel_mouse(editor, view, event);
    else
        map_mouse(editor, view, event);
}

static bool status(Editor *editor, void *state, Label *label)
{
    if (!is_active(editor, state))
        return false;
    const Side side = editor_side(editor);
    const size_t count = units_count(comparison_units(editor_comparison(editor), side));
    const size_t unit = map_cursor(editor, side) - map_is_naming(editor, state);
    const size_t selected = range_length(map_selection(editor, side));
    if (selected > 0)
        snprintf(label->text, sizeof label->text, "%zu of %zu units selected", selected, count);
    else if (unit < count)
        snprintf(label->text, sizeof label->text, "unit %zu of %zu", unit + 1, count);
    else
        snprintf(label->text, sizeof label->text, "end of %zu unit%s", count,
                 count == 1 ? "" : "s");
    return true;
}

const ViewOps map_view = {
    .state_size = sizeof(MapView),
    .actions = {"Repeat maps", actions, COUNT_OF(actions)},
    .release = release,
    .is_active = is_active,
    .claim = claim,
    .draw = draw,
    .key = take_key,
    .paste = paste,
    .mouse = mouse,
    .status = status,
};

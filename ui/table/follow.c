/* The table follows the texts, the costs and the cursor; the cursor and the panes follow the table.
 */
#include "ui/table/state.h"

enum {
    NARROWEST_CELL = 4,  /* columns */
    LESSON_LENGTH = 32,  /* texts up to this open at their last cell, which holds the distance */
    EXACT_LENGTH = 2000, /* up to this the panes always mark the very path, not tidied changes */
};

static size_t longer_length(const Table *table)
{
    return size_max(table->end.at[SIDE_OLD], table->end.at[SIDE_NEW]);
}

const Route *table_route(const TableView *view)
{
    if (view->turned.count > 0)
        return &view->turned;
    return view->live.study ? &view->live.study->path : NULL;
}

const Route *table_need_route(Editor *editor, const TableView *view)
{
    const Outcome *const studying = &view->live.studying;
    if (studying->state == QUERY_FAILED)
        editor_check(editor, studying->status, &studying->problem);
    else if (!table_route(view))
        editor_say(editor, "The optimal path is not known yet");
    return table_route(view);
}

/* The cell of the alignment whose prefix ends at the cursor. */
static Vertex cell_at_cursor(const Editor *editor, const TableView *view)
{
    const Comparison *const comparison = editor_comparison(editor);
    const size_t units = units_started(comparison_units(comparison, view->side), view->cursor);
    const Table *const table = view->live.table;
    const Route *const route = table_route(view);
    if (units == table->end.at[view->side])
        return table->end;
    for (size_t i = 0; route && longer_length(table) <= EXACT_LENGTH && i < route->count; i++)
        if (route->stops[i].cell.at[view->side] == units)
            return route->stops[i].cell;
    return alignment_enter(comparison_alignment(comparison), view->side, units);
}

/* New costs for the same texts keep the current cell and the user's path. True for new texts. */
static bool reload(Editor *editor, TableView *view)
{
    editor_settle(editor); /* within a burst of keys too, the chosen path is to be the engine's */
    Pair before = view->live.table ? pair_share(&view->live.table->texts) : pair_empty();
    bool same = view->live.table != NULL;
    view->open = live_table_load(&view->live, editor_comparison(editor));
    for (Side side = SIDE_OLD; view->open && side <= SIDE_NEW; side++)
        same = same && rope_equal(&before.side[side], &view->live.table->texts.side[side]);
    pair_release(&before);
    view->revision = editor_revision(editor);
    view->turned.count = view->count_page = 0;
    view->number = 0;
    view->aligned = false;
    view->marks_changes = !view->drawing;
    view->drawing = view->drawing && view->open && same && !view->live.table->maps;
    if (view->drawing) {
        route_reprice(&view->own, view->live.table);
        view->cell = route_last(&view->own)->cell;
    }
    film_end(view);
    return !same;
}

/* More than the screen can show around the current cell, however the grid is laid out. */
static void ask_for_values(const Editor *editor, TableView *view)
{
    const Rect room = view->room;
    const size_t reach[SIDES] = {(size_t)room.height + 1, (size_t)room.width / NARROWEST_CELL + 1};
    Box box = table_box(view->live.table);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        box.side[side] = (Range){size_less(view->cell.at[side], reach[side]),
                                 size_min(view->cell.at[side] + reach[side], box.side[side].end)};
    live_table_update(&view->live, editor_comparison(editor), box);
}

static void follow_history(const Editor *editor, TableView *view)
{
    const MapHistory *const history = comparison_map_history(editor_comparison(editor));
    if (!history || !route_of_history(&view->turned, history)) {
        view->turned.count = 0;
        if (view->film.act > ACT_FILL)
            film_end(view);
    }
}

static void follow_cursor(const Editor *editor, TableView *view, bool opening)
{
    view->side = editor_side(editor);
    view->cursor = editor_cursor(editor, view->side);
    view->cell = cell_at_cursor(editor, view);
    if (opening && view->cursor == 0 && longer_length(view->live.table) <= LESSON_LENGTH)
        view->cell = view->live.table->end;
    view->focused = view->film.running = false;
}

TableView *table_state(Editor *editor)
{
    TableView *const view = editor_view_state(editor, &table_view);
    const bool opening = !view->live.table;
    if (!view->open)
        return view;
    const bool edited =
        (opening || view->revision != editor_revision(editor)) && reload(editor, view);
    if (!view->open) {
        editor_check(editor, STATUS_NO_MEMORY, NULL);
        return view;
    }
    if (view->live.table->maps)
        follow_history(editor, view);
    if (edited || view->side != editor_side(editor) ||
        view->cursor != editor_cursor(editor, view->side))
        follow_cursor(editor, view, opening);
    ask_for_values(editor, view);
    return view;
}

void table_go(Editor *editor, TableView *view, Vertex cell)
{
    const Units *const units = comparison_units(editor_comparison(editor), view->side);
    const size_t at = units_end(units, cell.at[view->side]);
    editor_select(editor, view->side, at, at);
    view->cursor = editor_cursor(editor, view->side);
    view->cell = cell;
}

void table_lead_panes(Editor *editor, TableView *view)
{
    const Table *const table = view->live.table;
    const bool own = own_path_is_whole(view);
    const Route *const route = own ? &view->own : table_route(view);
    if (table->maps || !route ||
        (!own && route != &view->turned && longer_length(table) > EXACT_LENGTH))
        return;
    if (!view->alignment.runs.kind)
        view->alignment = alignment_empty();
    view->aligned = view->aligned || route_align(route, &view->alignment) == STATUS_OK;
    if (view->aligned)
        editor_show_alignment(editor, &view->alignment);
}

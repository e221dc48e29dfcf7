/* Stepping through the optimal paths, and drawing one's own. */
#include "ui/table/state.h"

static bool has_alignments(Editor *editor, const TableView *view)
{
    if (view->open && view->live.table->maps)
        editor_say(editor, "Maps have a history in place of alignments; %s steps through it",
                   editor_key_of(editor, "table-apply").text);
    return view->open && !view->live.table->maps;
}

static void turn(Editor *editor, Way way)
{
    TableView *const view = table_state(editor);
    if (!has_alignments(editor, view) || !table_need_route(editor, view))
        return;
    const Study *const study = view->live.study;
    if (!study_has_lattice(study)) {
        editor_say(editor, "Too costly to step through: %s", study->trouble.text);
        return;
    }
    Turn made;
    if ((view->turned.count == 0 && !route_copy(&view->turned, &study->path, study->path.count)) ||
        !route_turn(&view->turned, view->live.table, &study->lattice, &study->path, way, &made)) {
        editor_check(editor, STATUS_NO_MEMORY, NULL);
        return;
    }
    const int64_t before = view->number;
    if (way == WAY_FORWARD)
        view->number = made.wrapped ? 0 : before + 1;
    else
        view->number = made.wrapped ? -1 : before - 1;
    if (view->live.count && view->live.count[0] == '1' && !view->live.count[1])
        editor_say(editor, "This is the only optimal alignment");
    view->aligned = view->drawing = view->marks_changes = false;
    view->count_page = 0;
    film_end(view);
    if (!made.wrapped && !box_holds(view->layout.box, made.fork))
        table_go(editor, view, made.fork);
}

void table_next_path(Editor *editor)
{
    turn(editor, WAY_FORWARD);
}

void table_previous_path(Editor *editor)
{
    turn(editor, WAY_BACK);
}

/* In a table that scrolls, the user's path branches off the chosen one near the current cell. */
void table_toggle_drawing(Editor *editor)
{
    TableView *const view = table_state(editor);
    view->aligned = view->marks_changes = false;
    if (view->drawing) {
        view->drawing = false;
        return;
    }
    const Route *const route = has_alignments(editor, view) ? table_need_route(editor, view) : NULL;
    if (!route)
        return;
    const bool branches =
        view->layout.numbers > 0 && !vertex_equal(view->cell, view->live.table->end);
    view->drawing = route_copy(&view->own, route, branches ? route_near(route, view->cell) + 1 : 1);
    if (!editor_check(editor, view->drawing ? STATUS_OK : STATUS_NO_MEMORY, NULL))
        return;
    film_end(view);
    view->zoom = view->count_page = 0;
    table_go(editor, view, route_last(&view->own)->cell);
}

static bool precedes(Vertex a, Vertex b)
{
    return a.at[SIDE_OLD] <= b.at[SIDE_OLD] && a.at[SIDE_NEW] <= b.at[SIDE_NEW];
}

/* Diagonally as far as that goes, and then straight. */
static Move move_towards(Vertex from, Vertex to)
{
    if (from.at[SIDE_OLD] == to.at[SIDE_OLD])
        return MOVE_INSERT;
    return from.at[SIDE_NEW] == to.at[SIDE_NEW] ? MOVE_DELETE : MOVE_PAIR;
}

void own_path_reach(Editor *editor, TableView *view, Vertex cell)
{
    Route *const own = &view->own;
    while (!precedes(route_last(own)->cell, cell))
        own->count--;
    for (Vertex last; !vertex_equal(last = route_last(own)->cell, cell);) {
        const Move move = move_towards(last, cell);
        if (table_price(view->live.table, move, move_target(move, last)).cost == WEIGHT_NEVER) {
            editor_say(editor, "The profile forbids that substitution");
            break;
        }
        if (!route_extend(own, view->live.table, move)) {
            editor_check(editor, STATUS_NO_MEMORY, NULL);
            break;
        }
    }
    view->aligned = false;
    table_go(editor, view, route_last(own)->cell);
}

bool own_path_is_whole(const TableView *view)
{
    return view->drawing && vertex_equal(route_last(&view->own)->cell, view->live.table->end);
}

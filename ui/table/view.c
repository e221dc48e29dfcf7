/* The table view's keys, and its part in a frame. */
#include "ui/table/state.h"

static void release(void *state)
{
    TableView *const view = state;
    live_table_clear(&view->live);
    route_free(&view->turned);
    route_free(&view->own);
    if (view->alignment.runs.kind)
        alignment_release(&view->alignment);
    *view = (TableView){.all_arrows = view->all_arrows, .film.speed = view->film.speed};
}

static void toggle_table(Editor *editor)
{
    TableView *const view = editor_view_state(editor, &table_view);
    const bool open = !view->open;
    release(view);
    view->open = open;
    view->live.wake = (Wake){editor_wake, editor};
}

static void toggle_focus(Editor *editor)
{
    table_state(editor)->focused ^= true;
}

static void toggle_arrows(Editor *editor)
{
    TableView *const view = table_state(editor);
    view->all_arrows ^= true;
}

/* Ends whatever lies over the plain table; from there it returns to the texts. */
static void escape(Editor *editor)
{
    TableView *const view = table_state(editor);
    if (view->zoom > 0 || view->count_page > 0)
        view->zoom = view->count_page = 0;
    else if (view->film.act != ACT_NONE)
        film_end(view);
    else if (view->drawing)
        table_toggle_drawing(editor);
    else
        view->focused = view->marks_changes = false;
}

static const Action view_actions[] = {
    {"table-enter", "Tab", "Go into the table, for the keys below", "Explore the table",
     toggle_focus, 0},
    {"table", "F4", "Show the table of prefix distances, or hide it", "Table", toggle_table,
     ACTION_ALWAYS},
};

static const Action focus_actions[] = {
    {"table-leave", "Tab", "Return to the texts", "Type", toggle_focus, 0},
    {"table-play", "Space", "Play the algorithm, or pause", "Play", film_play, 0},
    {"table-step", ".", "One step forward", "Step", film_step, 0},
    {"table-step-back", ",", "One step back", NULL, film_step_back, 0},
    {"table-play-back", "b", "Play backward", NULL, film_play_back, 0},
    {"table-fill", "1", "Start at filling the table", NULL, film_fill, 0},
    {"table-trace", "2", "Start at tracing the path back", NULL, film_trace, 0},
    {"table-apply", "3", "Start at applying the edits", NULL, film_apply, 0},
    {"table-faster", "+ =", "Play faster", NULL, film_faster, 0},
    {"table-slower", "-", "Play more slowly", NULL, film_slower, 0},
    {"table-next", "n", "Next optimal alignment", "Next path", table_next_path, 0},
    {"table-previous", "p", "Previous optimal alignment", NULL, table_previous_path, 0},
    {"table-count", "#", "Show every digit of their number", NULL, digits_turn_page, 0},
    {"table-draw", "o", "Draw a path of your own, or drop it", "Draw", table_toggle_drawing, 0},
    {"table-raise-insert", "i", "Raise the cost of an insertion", NULL, costs_raise_insertion, 0},
    {"table-lower-insert", "I", "Lower it", NULL, costs_lower_insertion, 0},
    {"table-raise-delete", "d", "Raise the cost of a deletion", NULL, costs_raise_deletion, 0},
    {"table-lower-delete", "D", "Lower it", NULL, costs_lower_deletion, 0},
    {"table-raise-substitute", "s", "Raise the cost of a substitution", "Cost",
     costs_raise_substitution, 0},
    {"table-lower-substitute", "S", "Lower it", NULL, costs_lower_substitution, 0},
    {"table-costs", "c", "Type all three costs", NULL, costs_ask, 0},
    {"table-zoom", "z", "A picture of the path, then closer ones", "Zoom", picture_zoom, 0},
    {"table-arrows", "a", "Arrows in every cell, or on optimal paths", "Arrows", toggle_arrows, 0},
    {"table-escape", "Esc", "End the picture, the playing or the drawing", NULL, escape, 0},
    {"table-left", "Left", "One cell left", NULL, table_left, 0},
    {"table-right", "Right", "One cell right", NULL, table_right, 0},
    {"table-up", "Up", "One cell up", NULL, table_up, 0},
    {"table-down", "Down", "One cell down", NULL, table_down, 0},
    {"table-diagonal", "Enter \\", "One cell down and right", NULL, table_diagonal, 0},
    {"table-back", "Backspace", "Up and left; in drawing, undo a move", NULL, table_back, 0},
    {"table-first", "Home", "The first cell", NULL, table_first, 0},
    {"table-last", "End", "The last cell", NULL, table_last, 0},
    {"table-page-up", "PgUp", "One screen back along the path", NULL, table_page_up, 0},
    {"table-page-down", "PgDn", "One screen on along the path", NULL, table_page_down, 0},
};

static bool is_beside_texts(Editor *editor, void *state)
{
    (void)state;
    const TableView *const view = table_state(editor);
    return view->open && !view->focused;
}

static bool is_focused(Editor *editor, void *state)
{
    (void)state;
    const TableView *const view = table_state(editor);
    return view->open && view->focused;
}

/* A letter that is no command must not slip into a text whose cursor is out of sight. */
static bool refuse_typing(Editor *editor, void *state, Key key)
{
    (void)state;
    if (key_is_text(key) || key == KEY_DELETE)
        editor_say(editor,
                   "The keys go to the table now; %s returns to the texts, and %s lists them",
                   editor_key_of(editor, "table-leave").text, editor_key_of(editor, "help").text);
    return key_is_text(key) || key == KEY_DELETE;
}

static Rect claim(Editor *editor, void *state, Rect *room)
{
    TableView *const view = state;
    view->room = *room;
    if (!table_state(editor)->open)
        return (Rect){0};
    const Rect area =
        rect_take_bottom(room, int_max(room->height - layout_pane_rows(editor, view, *room), 0));
    const Speller speller = speller_of(editor_comparison(editor), editor_theme(editor)->unicode);
    layout_arrange(view, &speller, area);
    table_lead_panes(editor, view);
    return area;
}

static void draw(Editor *editor, void *state, Canvas *canvas, Rect area)
{
    const TableView *const view = state;
    const Theme *const theme = editor_theme(editor);
    const Scene scene = {editor,
                         view,
                         view->live.table,
                         theme,
                         speller_of(editor_comparison(editor), theme->unicode),
                         canvas};
    (void)area;
    bar_draw(&scene);
    if (view->count_page > 0)
        digits_draw(&scene);
    else if (view->zoom > 0)
        picture_draw(&scene, view->layout.grid, view->zoom);
    else
        grid_draw(&scene);
    cell_block_draw(&scene);
    path_block_draw(&scene);
    if (view->layout.inset.height > 0)
        picture_draw(&scene, view->layout.inset, 1);
    legend_line_draw(&scene);
    if (view->focused)
        canvas->cursor_x = -1;
}

const ViewOps table_view = {
    .state_size = sizeof(TableView),
    .actions = {"The table of prefix distances", view_actions, COUNT_OF(view_actions)},
    .release = release,
    .is_active = is_beside_texts,
    .claim = claim,
    .draw = draw,
    .mouse = table_mouse,
    .tick = film_tick,
};

const ViewOps table_focus_view = {
    .actions = {"Inside the table", focus_actions, COUNT_OF(focus_actions)},
    .is_active = is_focused,
    .key = refuse_typing,
};

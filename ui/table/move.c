/* Moving through the cells. While the user draws, the same keys lead the path. */
#include "ui/table/state.h"

enum { WHEEL_CELLS = 3 };

static void move_to(Editor *editor, TableView *view, Vertex cell)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        cell.at[side] = size_min(cell.at[side], view->live.table->end.at[side]);
    view->film.running = false;
    view->count_page = 0;
    if (view->drawing)
        own_path_reach(editor, view, cell);
    else
        table_go(editor, view, cell);
}

static void move_by(Editor *editor, Move move, Way way)
{
    TableView *const view = table_state(editor);
    if (view->open && way == WAY_FORWARD)
        move_to(editor, view, move_target(move, view->cell));
    else if (view->open && move_enters(move, view->cell))
        move_to(editor, view, move_source(move, view->cell));
}

void table_left(Editor *editor)
{
    move_by(editor, MOVE_INSERT, WAY_BACK);
}

void table_right(Editor *editor)
{
    move_by(editor, MOVE_INSERT, WAY_FORWARD);
}

void table_up(Editor *editor)
{
    move_by(editor, MOVE_DELETE, WAY_BACK);
}

void table_down(Editor *editor)
{
    move_by(editor, MOVE_DELETE, WAY_FORWARD);
}

void table_diagonal(Editor *editor)
{
    move_by(editor, MOVE_PAIR, WAY_FORWARD);
}

void table_back(Editor *editor)
{
    TableView *const view = table_state(editor);
    if (!view->open)
        return;
    if (view->drawing)
        move_to(editor, view, view->own.stops[size_less(view->own.count, 2)].cell);
    else
        move_to(editor, view,
                (Vertex){{size_less(view->cell.at[SIDE_OLD], 1),
                          size_less(view->cell.at[SIDE_NEW], 1)}});
}

static void jump(Editor *editor, size_t at)
{
    TableView *const view = table_state(editor);
    if (view->open)
        move_to(editor, view, (Vertex){{at, at}});
}

void table_first(Editor *editor)
{
    jump(editor, 0);
}

void table_last(Editor *editor)
{
    jump(editor, SIZE_MAX);
}

/* Goes along the optimal path once that is known, else diagonally. 0 cells is a screenful. */
static void glide(Editor *editor, size_t cells, Way way)
{
    TableView *const view = table_state(editor);
    if (!view->open)
        return;
    if (cells == 0)
        cells = size_min(box_length(view->layout.box, SIDE_OLD),
                         box_length(view->layout.box, SIDE_NEW));
    const Route *const route = table_route(view);
    if (!route) {
        Vertex cell = view->cell;
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            cell.at[side] =
                way == WAY_FORWARD ? cell.at[side] + cells : size_less(cell.at[side], cells);
        move_to(editor, view, cell);
        return;
    }
    const size_t near = route_near(route, view->cell);
    const size_t stop =
        way == WAY_FORWARD ? size_min(near + cells, route->count - 1) : size_less(near, cells);
    move_to(editor, view, route->stops[stop].cell);
}

void table_page_up(Editor *editor)
{
    glide(editor, 0, WAY_BACK);
}

void table_page_down(Editor *editor)
{
    glide(editor, 0, WAY_FORWARD);
}

void table_mouse(Editor *editor, void *state, Mouse mouse)
{
    TableView *const view = state;
    const Layout *const layout = &view->layout;
    if (mouse.kind == MOUSE_WHEEL_UP || mouse.kind == MOUSE_WHEEL_DOWN) {
        glide(editor, WHEEL_CELLS, mouse.kind == MOUSE_WHEEL_UP ? WAY_BACK : WAY_FORWARD);
        return;
    }
    view->focused = true;
    const bool pressed = mouse.kind == MOUSE_PRESS;
    if (pressed && rect_contains(layout->inset, mouse.x, mouse.y))
        move_to(editor, view, picture_cell_at(view, layout->inset, 1, mouse.x, mouse.y));
    if (mouse.kind == MOUSE_RELEASE || !rect_contains(layout->grid, mouse.x, mouse.y))
        return;
    if (view->zoom == 0)
        move_to(editor, view, layout_cell_at(layout, mouse.x, mouse.y));
    else if (pressed)
        move_to(editor, view, picture_cell_at(view, layout->grid, view->zoom, mouse.x, mouse.y));
}

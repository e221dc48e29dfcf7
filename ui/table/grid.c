/*
 * The cells, with the texts on the edges. Every mark is a sign as well as a colour:
 *
 *     ↖ ↑         [3] the chosen path      {3} the user's own
 *     ←[3]*       (3) another optimal one   *  changed by the last edit
 */
#include <string.h>

#include "ui/table/state.h"

Style scene_tint(const Scene *scene, Tint tint)
{
    static const Role roles[] = {[TINT_OPTIMAL] = ROLE_SUBSTITUTED,
                                 [TINT_CHOSEN] = ROLE_LETTERS,
                                 [TINT_OWN] = ROLE_MOVED,
                                 [TINT_CHANGED] = ROLE_PLACEHOLDER,
                                 [TINT_WINNER] = ROLE_FOUND};
    /* Without colours, reverse video is kept for the current cell. */
    static const uint32_t attributes[] = {[TINT_CHOSEN] = STYLE_BOLD,
                                          [TINT_OWN] = STYLE_BOLD,
                                          [TINT_CHANGED] = STYLE_ITALIC,
                                          [TINT_WINNER] = STYLE_BOLD | STYLE_UNDERLINE};
    if (scene->theme->colours == 0 || tint == TINT_NONE)
        return (Style){.attributes = attributes[tint]};
    return scene_style(scene, roles[tint]);
}

const char *scene_arrow(const Scene *scene, Move move)
{
    static const char *const arrows[MOVES][2] = {{"\\", "↖"}, {"|", "↑"}, {"-", "←"}};
    return arrows[move][scene->theme->unicode];
}

bool scene_knows(const Scene *scene, Vertex cell)
{
    const Vertex first = {{size_less(cell.at[SIDE_OLD], 1), size_less(cell.at[SIDE_NEW], 1)}};
    return window_covers(&scene->view->live.window,
                         box_between(first, move_target(MOVE_PAIR, cell)));
}

static unsigned winners_of(const Scene *scene, Vertex cell)
{
    return scene_knows(scene, cell) && !film_hides(scene->view, cell)
               ? window_winners(&scene->view->live.window, scene->table, cell)
               : 0;
}

/* The film and a path that is being drawn give nothing away before its time. */
static Tint tint_of(const Scene *scene, Vertex cell)
{
    const TableView *const view = scene->view;
    const Route *const route = table_route(view);
    if (view->drawing && route_visits(&view->own, cell))
        return TINT_OWN;
    if (!route || view->film.act == ACT_FILL || (view->drawing && !own_path_is_whole(view)))
        return TINT_NONE;
    if (route_visits(route, cell))
        return view->film.act == ACT_TRACE && route_near(route, cell) < view->film.frame
                   ? TINT_NONE
                   : TINT_CHOSEN;
    return view->film.act == ACT_NONE && view->live.study &&
                   lattice_at(&view->live.study->lattice, cell)
               ? TINT_OPTIMAL
               : TINT_NONE;
}

static bool is_changed(const Scene *scene, Vertex cell)
{
    const TableView *const view = scene->view;
    return view->marks_changes && box_holds(view->live.window.box, cell) &&
           live_table_changed(&view->live, cell);
}

/* The columns between a cell's left edge and its value: a wide heading has it in the middle. */
static int indent(const Layout *layout)
{
    return (layout->pitch - layout->digits - 3) / 2;
}

static void draw_arrows(const Scene *scene, Vertex cell, Tint tint)
{
    const TableView *const view = scene->view;
    const Layout *const layout = &view->layout;
    const Rect place = layout_place(layout, cell);
    const bool current = vertex_equal(cell, view->cell) && !view->drawing;
    const bool all = view->all_arrows || view->film.act == ACT_FILL || view->film.act == ACT_TRACE;
    const Route *const route = tint == TINT_OWN ? &view->own : table_route(view);
    unsigned taken = 0;
    if (tint >= TINT_CHOSEN && route_near(route, cell) > 0)
        taken = move_bit(move_of(route->stops[route_near(route, cell)].op));
    const bool shown = all || current || (tint != TINT_NONE && tint != TINT_OWN);
    const unsigned arrows = taken | (shown ? winners_of(scene, cell) : 0);
    for (Move move = MOVE_PAIR; move < MOVES; move++) {
        if (!(arrows & move_bit(move)) || !box_holds(layout->box, move_source(move, cell)))
            continue;
        const int x = move == MOVE_DELETE ? indent(layout) + layout->digits + 1 : 0;
        Pen pen = canvas_pen(scene->canvas, layout->grid, place.x + x,
                             place.y - move_passes(move, SIDE_OLD));
        const Role role = current                     ? ROLE_PLACEHOLDER
                          : !(taken & move_bit(move)) ? ROLE_FAINT
                          : tint == TINT_OWN          ? ROLE_MOVED_SIGN
                                                      : ROLE_ACCENT;
        pen_text(&pen, scene_style(scene, role), scene_arrow(scene, move));
        /* The arrow has taken the place of its source's mark, which moves up. */
        const Vertex source = move_source(move, cell);
        if (move == MOVE_INSERT && indent(layout) == 0 && is_changed(scene, source) &&
            tint_of(scene, source) != TINT_NONE) {
            pen = canvas_pen(scene->canvas, layout->grid, place.x - 1, place.y - 1);
            pen_text(&pen, scene_style(scene, ROLE_PLACEHOLDER), "*");
        }
    }
}

/* Whether the current cell takes its value from this one. */
static bool wins(const Scene *scene, Vertex cell)
{
    const TableView *const view = scene->view;
    for (Move move = MOVE_PAIR; move < MOVES && !view->drawing; move++)
        if (vertex_equal(move_target(move, cell), view->cell))
            return winners_of(scene, view->cell) & move_bit(move);
    return false;
}

static void draw_cell(const Scene *scene, Vertex cell)
{
    static const char *const brackets[] = {"  ", "()", "[]", "{}"};
    const TableView *const view = scene->view;
    const Layout *const layout = &view->layout;
    const bool known = box_holds(view->live.window.box, cell) && !film_hides(view, cell);
    const bool changed = is_changed(scene, cell);
    const Tint tint = tint_of(scene, cell);
    AmountText value = {"."};
    if (known)
        value = scene_amount(scene, window_at(&view->live.window, cell));
    else if (view->live.valuing.state == QUERY_FAILED)
        value = (AmountText){"?"};

    Style style = scene_tint(scene, tint == TINT_NONE && changed ? TINT_CHANGED : tint);
    if (vertex_equal(cell, view->cell))
        style = style_over(scene_style(scene, ROLE_SELECTION), (Style){.attributes = STYLE_BOLD});
    else if ((view->focused || layout->leading == 1) && wins(scene, cell))
        style = scene_tint(scene, TINT_WINNER);
    else if (!known && tint == TINT_NONE)
        style = scene_style(scene, ROLE_FAINT);

    const Rect place = layout_place(layout, cell);
    Pen pen = canvas_pen(scene->canvas, layout->grid, place.x + indent(layout) + 1, place.y);
    pen_print(&pen, style, "%c%*s%c", brackets[tint][0], layout->digits, value.text,
              changed && tint == TINT_NONE ? '*' : brackets[tint][1]);
    if (changed && tint != TINT_NONE)
        pen_text(&pen, scene_style(scene, ROLE_PLACEHOLDER), "*");
    if (layout->leading > 1 && !scene->table->maps)
        draw_arrows(scene, cell, tint);
}

static Style heading_style(const Scene *scene, Side side, size_t prefix)
{
    const Style style =
        scene_style(scene, side == SIDE_OLD ? ROLE_DELETED_SIGN : ROLE_INSERTED_SIGN);
    const bool current = prefix == scene->view->cell.at[side];
    return style_over(style, (Style){.attributes = STYLE_BOLD | (current ? STYLE_REVERSE : 0)});
}

static void draw_row_heading(const Scene *scene, size_t row)
{
    const Layout *const layout = &scene->view->layout;
    const int y = layout_place(layout, (Vertex){{row, layout->box.side[SIDE_NEW].start}}).y;
    const Caption heading =
        caption_heading(&scene->speller, SIDE_OLD, row, layout->margin - layout->numbers - 1);
    Pen pen = canvas_pen(scene->canvas, layout->grid, 0, y);
    if (layout->numbers > 0)
        pen_print(&pen, scene_style(scene, ROLE_FAINT), "%*zu", layout->numbers, row);
    pen = canvas_pen(scene->canvas, layout->grid, layout->margin - heading.width, y);
    pen_text(&pen, heading_style(scene, SIDE_OLD, row), heading.text);
}

/* Where the numbers are wider than the cells, only some columns get theirs. */
static void draw_column_heading(const Scene *scene, size_t column)
{
    const Layout *const layout = &scene->view->layout;
    const Rect place = layout_place(layout, (Vertex){{layout->box.side[SIDE_OLD].start, column}});
    const int last_digit = indent(layout) + layout->digits + 1;
    const Caption heading = caption_heading(&scene->speller, SIDE_NEW, column, layout->pitch - 1);
    const int x =
        int_max(1, int_min(last_digit - heading.width / 2, layout->pitch - heading.width));
    Pen pen = canvas_pen(scene->canvas, layout->grid, place.x + x, place.y - 1);
    pen_text(&pen, heading_style(scene, SIDE_NEW, column), heading.text);
    const AmountText number = amount_text((int64_t)column * AMOUNT_ONE);
    const int width = (int)strlen(number.text);
    if (layout->numbers > 0 && column % (size_t)(width / layout->pitch + 1) == 0) {
        pen = canvas_pen(scene->canvas, layout->grid, int_max(place.x + last_digit + 1 - width, 0),
                         0);
        pen_text(&pen, scene_style(scene, ROLE_FAINT), number.text);
    }
}

void grid_draw(const Scene *scene)
{
    const Range *const side = scene->view->layout.box.side;
    for (size_t column = side[SIDE_NEW].start; column < side[SIDE_NEW].end; column++)
        draw_column_heading(scene, column);
    for (size_t row = side[SIDE_OLD].start; row < side[SIDE_OLD].end; row++) {
        draw_row_heading(scene, row);
        for (size_t column = side[SIDE_NEW].start; column < side[SIDE_NEW].end; column++)
            draw_cell(scene, (Vertex){{row, column}});
    }
}

/*
 * The recurrence of the current cell; or, while the film applies the edits, the edit at hand.
 *
 *     D(6,7) = min(4, 5, 3) = 3
 *     from kitten
 *       to sitting
 *      ↖ 3 + 1 = 4  substitute n→g
 *      ↑ 4 + 1 = 5  delete n
 *     ▸← 2 + 1 = 3  insert g
 */
#include <stdio.h>
#include <string.h>

#include "ui/table/state.h"

enum { FIRST_SUM_ROW = 3 };

/* A neighbour's value, the cost of the move from there, and both together. */
typedef struct {
    bool exists;
    Op op;
    AmountText terms[3];
} Sum;

static Pen row_pen(const Scene *scene, int y)
{
    return canvas_pen(scene->canvas, scene->view->layout.cell_block, 0, y);
}

static Sum sum_of(const Scene *scene, Move move)
{
    const Vertex cell = scene->view->cell;
    if (!move_enters(move, cell))
        return (Sum){.exists = false};
    const Price price = table_price(scene->table, move, cell);
    const Distance before = window_at(&scene->view->live.window, move_source(move, cell));
    const AmountText cost = amount_of_weight(scene->table->costs, price.cost);
    return (Sum){true,
                 price.op,
                 {scene_amount(scene, before), cost,
                  price.cost == WEIGHT_NEVER ? cost : scene_amount(scene, before + price.cost)}};
}

static void draw_prefixes(const Scene *scene)
{
    static const char *const leads[SIDES] = {"from ", "  to "};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range units = {0, scene->view->cell.at[side]};
        Pen pen = row_pen(scene, 1 + (int)side);
        pen_text(&pen, scene_style(scene, ROLE_FAINT), leads[side]);
        if (units.end == 0)
            pen_text(&pen, scene_style(scene, ROLE_FAINT), "(nothing)");
        pen_text(&pen, scene_op_style(scene, op_gap(side)),
                 caption_stretch(&scene->speller, side, units, WAY_BACK, pen_room(&pen)).text);
    }
}

static void draw_sums(const Scene *scene, const Sum sums[MOVES])
{
    const unsigned winners =
        window_winners(&scene->view->live.window, scene->table, scene->view->cell);
    int widths[3] = {0};
    for (Move move = MOVE_PAIR; move < MOVES; move++)
        for (size_t term = 0; term < COUNT_OF(widths); term++)
            widths[term] = int_max(widths[term], (int)strlen(sums[move].terms[term].text));
    for (Move move = MOVE_PAIR; move < MOVES; move++) {
        const AmountText *const terms = sums[move].terms;
        const bool wins = winners & move_bit(move);
        if (!sums[move].exists)
            continue;
        Pen pen = row_pen(scene, FIRST_SUM_ROW + (int)move);
        pen_print(&pen, scene_style(scene, wins ? ROLE_PLACEHOLDER : ROLE_FAINT), "%s%s ",
                  wins ? theme_ornament(scene->theme, "▸", ">") : " ", scene_arrow(scene, move));
        pen_print(&pen, wins ? scene_tint(scene, TINT_WINNER) : (Style){0}, "%*s + %*s = %*s",
                  widths[0], terms[0].text, widths[1], terms[1].text, widths[2], terms[2].text);
        pen_text(&pen, (Style){0}, "  ");
        words_edit(scene, &pen, sums[move].op, scene->view->cell);
    }
}

static void draw_recurrence(const Scene *scene, Pen *pen)
{
    const AmountText value =
        scene_amount(scene, window_at(&scene->view->live.window, scene->view->cell));
    Sum sums[MOVES];
    for (Move move = MOVE_PAIR; move < MOVES; move++)
        sums[move] = scene->table->maps ? (Sum){.exists = false} : sum_of(scene, move);
    char least[sizeof(Sum)];
    const int length = snprintf(least, sizeof least, "min(%s, %s, %s) = ", sums[0].terms[2].text,
                                sums[1].terms[2].text, sums[2].terms[2].text);
    if (sums[MOVE_PAIR].exists && length + (int)strlen(value.text) <= pen_room(pen))
        pen_text(pen, (Style){0}, least);
    pen_text(pen, scene_style(scene, ROLE_STRONG), value.text);
    draw_sums(scene, sums);
    const char *remark = "";
    if (vertex_equal(scene->view->cell, (Vertex){{0, 0}}))
        remark = "Turning nothing into nothing takes no edit.";
    else if (scene->table->maps)
        remark = "The least over all last families: a stretch shrinks to one unit, from which "
                 "another grows.";
    words_wrap(scene, scene->view->layout.cell_block, FIRST_SUM_ROW, (Style){0}, remark);
}

static void draw_excuse(const Scene *scene)
{
    const Outcome *const valuing = &scene->view->live.valuing;
    char words[2 * PROBLEM_SIZE] = "Working out the values...";
    if (film_hides(scene->view, scene->view->cell))
        snprintf(words, sizeof words, "This cell is not filled yet.");
    else if (valuing->state == QUERY_FAILED)
        snprintf(words, sizeof words, "The values here are too costly: %s",
                 problem_describe(&valuing->problem, valuing->status));
    words_wrap(scene, scene->view->layout.cell_block, FIRST_SUM_ROW, (Style){0}, words);
}

/* The text while the path is at a cell: NEW as far as it has come, and then the rest of OLD. */
static void draw_stage(const Scene *scene, int y, const char *lead, Vertex cell, Vertex edit, Op op)
{
    const Speller *const speller = &scene->speller;
    const char *const space = speller_spaces(speller) ? " " : "";
    const Side side = vertex_equal(cell, edit) ? SIDE_NEW : SIDE_OLD;
    const bool marks = op != OP_MATCH && op_passes(op, side);
    const Range head = {0, cell.at[SIDE_NEW] - (marks && side == SIDE_NEW)};
    const Range tail = {cell.at[SIDE_OLD] + (marks && side == SIDE_OLD),
                        scene->table->end.at[SIDE_OLD]};
    Pen pen = row_pen(scene, y);
    pen_text(&pen, scene_style(scene, ROLE_FAINT), lead);
    const int half = pen_room(&pen) / 2;
    pen_print(&pen, (Style){0}, "%s%s",
              caption_stretch(speller, SIDE_NEW, head, WAY_BACK, half).text,
              head.end > 0 ? space : "");
    if (marks) {
        pen_text(&pen, scene_style(scene, side == SIDE_OLD ? ROLE_DELETED : ROLE_INSERTED),
                 caption_heading(speller, side, edit.at[side], half - 2).text);
        pen_text(&pen, (Style){0}, space);
    }
    pen_text(&pen, (Style){0},
             caption_stretch(speller, SIDE_OLD, tail, WAY_FORWARD, pen_room(&pen)).text);
}

static void draw_edit(const Scene *scene)
{
    const Route *const route = table_route(scene->view);
    const Stop *const stop = &route->stops[scene->view->film.frame];
    const Stop *const last = route_last(route);
    const Style strong = scene_style(scene, ROLE_STRONG);
    Pen pen = row_pen(scene, 0);
    pen_print(&pen, strong, "Edit %u of %u", (unsigned)stop->edits, (unsigned)last->edits);
    pen = row_pen(scene, 1);
    if (stop == route->stops) {
        draw_stage(scene, 2, " start ", stop->cell, stop->cell, OP_MATCH);
    } else {
        words_edit(scene, &pen, stop->op, stop->cell);
        draw_stage(scene, 2, "before ", stop[-1].cell, stop->cell, stop->op);
        draw_stage(scene, 3, " after ", stop->cell, stop->cell, stop->op);
    }
    pen = row_pen(scene, 4);
    pen_text(&pen, scene_style(scene, ROLE_FAINT), "  cost ");
    if (stop > route->stops)
        pen_print(&pen, (Style){0}, "%s + %s = ", scene_amount(scene, stop[-1].cost).text,
                  scene_amount(scene, stop->cost - stop[-1].cost).text);
    pen_text(&pen, strong, scene_amount(scene, stop->cost).text);
    pen_print(&pen, (Style){0}, " of %s", scene_amount(scene, last->cost).text);
}

void cell_block_draw(const Scene *scene)
{
    const TableView *const view = scene->view;
    if (view->film.act == ACT_APPLY) {
        (scene->table->maps ? history_step_draw : draw_edit)(scene);
        return;
    }
    Pen pen = row_pen(scene, 0);
    pen_print(&pen, scene_style(scene, ROLE_STRONG), "D(%zu,%zu) = ", view->cell.at[SIDE_OLD],
              view->cell.at[SIDE_NEW]);
    draw_prefixes(scene);
    if (scene_knows(scene, view->cell) && !film_hides(view, view->cell)) {
        draw_recurrence(scene, &pen);
    } else {
        pen_text(&pen, scene_style(scene, ROLE_STRONG), "?");
        draw_excuse(scene);
    }
}

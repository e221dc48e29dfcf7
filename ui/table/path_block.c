/*
 * The path on show as an alignment, around the current cell.
 *
 *     Alignment 1 of 1, cost 3
 *     k i t t e n -
 *     s i t t i n g
 *     1 0 0 0 1 0 1
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ui/table/state.h"

enum {
    UNIT_COLUMNS = 12,
    NUMBERED_DIGITS = 18, /* a count of so many still fits an int64_t */
    STRIP_ROWS = 3,
};

/* One column of the alignment: the two units, and the cost below them. */
typedef struct {
    Caption rows[STRIP_ROWS];
    int width;
} Pairing;

static Pairing pairing_at(const Scene *scene, const Stop *stop)
{
    Pairing pairing;
    Caption *const cost = &pairing.rows[SIDES];
    pairing.width = cost->width = snprintf(cost->text, sizeof cost->text, "%s",
                                           scene_amount(scene, stop->cost - stop[-1].cost).text);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        pairing.rows[side] =
            op_passes(stop->op, side)
                ? caption_heading(&scene->speller, side, stop->cell.at[side], UNIT_COLUMNS)
                : (Caption){"-", 1, 1};
        pairing.width = int_max(pairing.width, pairing.rows[side].width);
    }
    return pairing;
}

/* As many of the stops as fit, around one of them. */
static Range stops_around(const Scene *scene, const Route *route, Range stops, size_t middle,
                          int room)
{
    Range shown = {middle, middle};
    for (bool grew = true; grew;) {
        grew = false;
        for (Way way = WAY_FORWARD; way <= WAY_BACK; way++) {
            const size_t next = way == WAY_FORWARD ? shown.end : shown.start - 1;
            if (next < stops.start || next >= stops.end)
                continue;
            room -= pairing_at(scene, &route->stops[next]).width + 1;
            if (room < -1)
                return shown;
            shown = (Range){size_min(shown.start, next), size_max(shown.end, next + 1)};
            grew = true;
        }
    }
    return shown;
}

static void draw_strip(const Scene *scene, const Route *route, Range stops)
{
    const Rect area = scene->view->layout.path_block;
    const size_t near = route_near(route, scene->view->cell);
    const Range shown = stops_around(scene, route, stops, size_max(near, stops.start), area.width);
    int x = 0;
    for (size_t i = shown.start; i < shown.end; i++) {
        const Stop *const stop = &route->stops[i];
        const Pairing pairing = pairing_at(scene, stop);
        Style style = scene_op_style(scene, stop->op);
        if (vertex_equal(stop->cell, scene->view->cell))
            style.attributes |= STYLE_REVERSE;
        for (int row = 0; row < STRIP_ROWS; row++) {
            Pen pen = canvas_pen(scene->canvas, area, x, 1 + row);
            const bool faint = row == SIDES && stop->op == OP_MATCH;
            pen_text(&pen, faint ? scene_style(scene, ROLE_FAINT) : style, pairing.rows[row].text);
        }
        x += pairing.width + 1;
    }
}

static void write_number(const Scene *scene, Pen *pen)
{
    const Style strong = scene_style(scene, ROLE_STRONG);
    const char *const count = scene->view->live.count;
    const bool small = count && strlen(count) <= NUMBERED_DIGITS;
    int64_t number = scene->view->number;
    if (number < 0 && small)
        number += strtoll(count, NULL, 10);
    if (number >= 0)
        pen_print(pen, strong, "Alignment %" PRId64, number + 1);
    else if (number == -1)
        pen_text(pen, strong, "Last alignment");
    else
        pen_print(pen, strong, "Last alignment but %" PRId64, -1 - number);
    if (small)
        pen_print(pen, strong, " of %s", count);
}

static void draw_verdict(const Scene *scene, Distance optimum)
{
    const TableView *const view = scene->view;
    const Stop *const last = route_last(&view->own);
    const bool whole = own_path_is_whole(view);
    if (!whole && !box_holds(view->live.window.box, last->cell))
        return;
    const Distance best = whole ? optimum : window_at(&view->live.window, last->cell);
    char words[4 * sizeof(AmountText) + CAPTION_COLUMNS];
    if (last->cost > best)
        snprintf(words, sizeof words, "%s more than the %s, %s.",
                 scene_amount(scene, last->cost - best).text, whole ? "optimum" : "best way here",
                 scene_amount(scene, best).text);
    else if (whole)
        snprintf(words, sizeof words, "That is optimal.");
    else
        snprintf(words, sizeof words, "No way here is cheaper. The optimum to the end is %s.",
                 scene_amount(scene, optimum).text);
    words_wrap(scene, view->layout.path_block, 1 + STRIP_ROWS,
               scene_style(scene, last->cost > best ? ROLE_DELETED_SIGN : ROLE_INSERTED_SIGN),
               words);
}

static void draw_excuse(const Scene *scene)
{
    const Outcome *const studying = &scene->view->live.studying;
    char words[2 * PROBLEM_SIZE] = "Finding the optimal paths...";
    if (studying->state == QUERY_FAILED)
        snprintf(words, sizeof words, "The optimal paths are too costly: %s",
                 problem_describe(&studying->problem, studying->status));
    words_wrap(scene, scene->view->layout.path_block, 0, (Style){0}, words);
}

void path_block_draw(const Scene *scene)
{
    const TableView *const view = scene->view;
    const Rect area = view->layout.path_block;
    const Route *const route = table_route(view);
    Pen pen = canvas_pen(scene->canvas, area, 0, 0);
    if (view->film.act == ACT_FILL) {
        words_wrap(
            scene, area, 0, scene_style(scene, ROLE_FAINT),
            "A cell is the distance between two prefixes. It follows from cells above it and "
            "left of it, so the table fills row by row.");
    } else if (scene->table->maps) {
        history_block_draw(scene);
    } else if (!route) {
        draw_excuse(scene);
    } else if (view->drawing) {
        pen_print(&pen, scene_style(scene, ROLE_STRONG), "Your path, cost %s",
                  scene_amount(scene, route_last(&view->own)->cost).text);
        draw_strip(scene, &view->own, (Range){1, view->own.count});
        draw_verdict(scene, route_last(route)->cost);
    } else {
        const size_t first = view->film.act == ACT_TRACE ? view->film.frame + 1 : 1;
        write_number(scene, &pen);
        pen_print(&pen, (Style){0}, ", cost %s", scene_amount(scene, route_last(route)->cost).text);
        draw_strip(scene, route, (Range){first, route->count});
        if (!study_has_lattice(view->live.study))
            words_wrap(scene, area, 1 + STRIP_ROWS, (Style){0},
                       "The other optimal paths are too costly to mark.");
    }
}

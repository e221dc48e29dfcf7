/* For maps: the steps of the cheapest history around the current cell, and the step at hand. */
#include <stdlib.h>

#include "ui/table/state.h"

enum { NAME_COLUMNS = 10 };

static const MapHistory *history_of(const Scene *scene)
{
    return comparison_map_history(editor_comparison(scene->editor));
}

static void write_step(const Scene *scene, Pen *pen, Style style, const MapStep *step)
{
    pen_print(pen, style, "%s %s", map_op_name(step->op),
              caption_symbol(&scene->speller, step->unit, NAME_COLUMNS).text);
    if (step->op == MAP_MUTATE)
        pen_print(pen, style, "%s%s", theme_ornament(scene->theme, "→", ">"),
                  caption_symbol(&scene->speller, step->into, NAME_COLUMNS).text);
    pen_print(pen, style, " at %zu", step->at + 1);
}

static Distance cost_of_steps(const MapHistory *history, size_t count)
{
    Distance cost = 0;
    for (size_t i = 0; i < count; i++)
        cost += history->steps[i].cost;
    return cost;
}

/* The step that the film has just made, or those of the family that ends near the current cell. */
static Range current_steps(const TableView *view)
{
    if (view->film.act == ACT_APPLY)
        return (Range){size_less(view->film.frame, 1), view->film.frame};
    const size_t stop = route_near(&view->turned, view->cell);
    return (Range){view->turned.stops[size_less(stop, 1)].edits, view->turned.stops[stop].edits};
}

void history_block_draw(const Scene *scene)
{
    const Rect area = scene->view->layout.path_block;
    const MapHistory *const history = history_of(scene);
    Pen pen = canvas_pen(scene->canvas, area, 0, 0);
    if (!table_route(scene->view)) {
        pen_text(&pen, (Style){0}, "The history is not known yet.");
        return;
    }
    pen_print(&pen, scene_style(scene, ROLE_STRONG), "History of %zu step%s", history->step_count,
              history->step_count == 1 ? "" : "s");
    pen_print(&pen, (Style){0}, ", cost %s", scene_amount(scene, history->cost).text);
    const Range current = current_steps(scene->view);
    const size_t rows = (size_t)int_max(area.height - 1, 0);
    const size_t first =
        size_min(size_less(current.start, 1), size_less(history->step_count, rows));
    for (size_t i = first; i < size_min(first + rows, history->step_count); i++) {
        const bool marked = i >= current.start && i < current.end;
        pen = canvas_pen(scene->canvas, area, 0, 1 + (int)(i - first));
        pen_text(&pen, scene_style(scene, ROLE_PLACEHOLDER),
                 marked ? theme_ornament(scene->theme, "▸", ">") : " ");
        write_step(scene, &pen, marked ? scene_style(scene, ROLE_STRONG) : (Style){0},
                   &history->steps[i]);
        pen_print(&pen, scene_style(scene, ROLE_FAINT), "  +%s = %s",
                  scene_amount(scene, history->steps[i].cost).text,
                  scene_amount(scene, cost_of_steps(history, i + 1)).text);
    }
}

/* The map around a place, which stands in the middle unless the start is near. */
static void write_map(const Scene *scene, int y, const char *lead, Slice map, size_t at)
{
    Pen pen = canvas_pen(scene->canvas, scene->view->layout.cell_block, 0, y);
    const Speller *const speller = &scene->speller;
    pen_text(&pen, scene_style(scene, ROLE_FAINT), lead);
    pen_print(&pen, (Style){0}, "%s%s",
              caption_slice(speller, (Slice){map.symbols, at}, WAY_BACK, pen_room(&pen) / 2).text,
              at > 0 && speller_spaces(speller) ? " " : "");
    pen_text(&pen, (Style){0},
             caption_slice(speller, (Slice){map.symbols + at, map.length - at}, WAY_FORWARD,
                           pen_room(&pen))
                 .text);
}

void history_step_draw(const Scene *scene)
{
    const Rect area = scene->view->layout.cell_block;
    const MapHistory *const history = history_of(scene);
    const size_t made = scene->view->film.frame;
    Symbol *const map = array_new(history->longest + 1, sizeof *map);
    if (!map)
        return;
    size_t length = history->length[SIDE_OLD];
    rope_read(&scene->table->texts.side[SIDE_OLD], 0, length, map);
    for (size_t i = 0; i + 1 < made; i++)
        length = map_step_apply(&history->steps[i], map, length);
    Pen pen = canvas_pen(scene->canvas, area, 0, 0);
    pen_print(&pen, scene_style(scene, ROLE_STRONG), "Step %zu of %zu", made, history->step_count);
    if (made == 0) {
        write_map(scene, 2, " start ", (Slice){map, length}, 0);
    } else {
        const MapStep *const step = &history->steps[made - 1];
        pen = canvas_pen(scene->canvas, area, 0, 1);
        write_step(scene, &pen, scene_style(scene, ROLE_ACCENT), step);
        write_map(scene, 2, "before ", (Slice){map, length}, step->at);
        length = map_step_apply(step, map, length);
        write_map(scene, 3, " after ", (Slice){map, length}, step->at);
    }
    pen = canvas_pen(scene->canvas, area, 0, 4);
    pen_text(&pen, scene_style(scene, ROLE_FAINT), "  cost ");
    pen_print(&pen, (Style){0}, "%s of %s", scene_amount(scene, cost_of_steps(history, made)).text,
              scene_amount(scene, history->cost).text);
    free(map);
}

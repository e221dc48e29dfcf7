/*
 * The history panel: a row for each step, with its cost, the total, and the map that it leaves.
 * Stepping moves the cursor to the step's family, and moving the cursor brings up its family's
 * steps.
 */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/cost/amount.h"
#include "ui/map/state.h"

enum { ACTION_COLUMNS = 20, LEAST_MAP_COLUMNS = 24 };

static const MapHistory *history_of(const Editor *editor)
{
    return comparison_map_history(editor_comparison(editor));
}

static const char *why_no_history(const Editor *editor)
{
    const Verdict verdict = comparison_verdict(editor_comparison(editor));
    if (verdict.proof == PROOF_FAILED)
        return verdict.trouble;
    if (verdict.proof == PROOF_ABOVE)
        return "The history costs more than the threshold";
    return verdict.proof == PROOF_PENDING ? "The history is being worked out"
                                          : "There is no memory to show the history";
}

void panel_follow(Editor *editor, MapView *view)
{
    const MapHistory *const history = history_of(editor);
    if (!history)
        return;
    if (!map_is_at(editor, view->stepped) && history->family_count > 0) {
        const Side side = editor_side(editor);
        const size_t family = map_history_family(history, side, map_cursor(editor, side));
        view->step = view->top_step = history->families[family].steps.start;
    }
    view->stepped = map_whereabouts(editor);
    view->step = size_min(view->step, history->step_count);
}

static void go_to_step(Editor *editor, size_t step)
{
    MapView *const view = map_state(editor);
    const MapHistory *const history = history_of(editor);
    view->hides_panel = false;
    if (!history || history->step_count == 0) {
        editor_say(editor, "%s", history ? "The maps are equal" : why_no_history(editor));
        return;
    }
    view->step = size_min(step, history->step_count);
    const MapFamily *family = history->families;
    while (family->steps.end < view->step)
        family++;
    map_go(editor, editor_side(editor), family->units[editor_side(editor)].start, false);
    view->stepped = map_whereabouts(editor);
}

/* An earlier key of the same burst may have moved the cursor since the last frame. */
static size_t current_step(Editor *editor)
{
    panel_follow(editor, map_state(editor));
    return map_state(editor)->step;
}

void panel_next(Editor *editor)
{
    go_to_step(editor, current_step(editor) + 1);
}

void panel_previous(Editor *editor)
{
    go_to_step(editor, size_less(current_step(editor), 1));
}

void panel_first(Editor *editor)
{
    go_to_step(editor, 0);
}

void panel_last(Editor *editor)
{
    go_to_step(editor, SIZE_MAX);
}

void panel_mouse(Editor *editor, MapView *view, Mouse mouse)
{
    if (mouse.kind == MOUSE_WHEEL_UP)
        panel_previous(editor);
    else if (mouse.kind == MOUSE_WHEEL_DOWN)
        panel_next(editor);
    else if (mouse.kind == MOUSE_PRESS && mouse.y > view->panel.y)
        go_to_step(editor, view->top_step + (size_t)(mouse.y - view->panel.y - 1));
}

/* The history, replayed up to the row at hand. */
typedef struct {
    const MapView *view;
    const Theme *theme;
    const Alphabet *alphabet;
    const Costs *costs;
    const MapHistory *history;
    Symbol *map;
    size_t length;
    Distance total;
    bool spaced; /* names of one letter stand close together, so that more of the map fits */
    int cost_columns;
} Replay;

/* The block that holds a unit: itself, or in the run-length view its run. */
static Range block_around(const Replay *replay, size_t unit)
{
    Range block = {unit, unit + 1};
    while (replay->view->run_length && block.start > 0 &&
           replay->map[block.start - 1] == replay->map[unit])
        block.start--;
    while (replay->view->run_length && block.end < replay->length &&
           replay->map[block.end] == replay->map[unit])
        block.end++;
    return block;
}

static int block_width(const Replay *replay, Range block)
{
    const int label =
        block_label_width(replay->alphabet, replay->map[block.start], range_length(block));
    return label + replay->spaced;
}

static int width_of(const Replay *replay, Range units, int enough)
{
    int width = 0;
    for (Range block; units.start < units.end && width <= enough; units.start = block.end) {
        block = block_around(replay, units.start);
        width += block_width(replay, block);
    }
    return width;
}

/* The first unit to show, so that `unit` is in sight, and if need be in the middle. */
static size_t window_start(const Replay *replay, size_t unit, int room)
{
    if (width_of(replay, (Range){0, unit + 1}, room) <= room * 3 / 4 ||
        width_of(replay, (Range){0, replay->length}, room) <= room)
        return 0;
    size_t start = block_around(replay, unit).start;
    const int after = int_min(width_of(replay, (Range){start, replay->length}, room), room / 2);
    for (int left = room - after - 1; start > 0;) {
        const Range block = block_around(replay, start - 1);
        left -= block_width(replay, block);
        if (left < 0)
            break;
        start = block.start;
    }
    return start;
}

/* The units that a step has just made stand out. */
static void draw_map(const Replay *replay, Pen *pen, Range made)
{
    const Theme *const theme = replay->theme;
    const char *const ellipsis = theme_ornament(theme, "…", ">");
    if (replay->length == 0) {
        pen_text(pen, theme->styles[ROLE_FAINT], "(empty)");
        return;
    }
    size_t at = window_start(replay, size_min(made.start, replay->length - 1), pen_room(pen));
    if (at > 0)
        pen_text(pen, theme->styles[ROLE_FAINT], theme_ornament(theme, "…", "<"));
    for (Range block; at < replay->length; at = block.end) {
        block = block_around(replay, at);
        if (block_width(replay, block) + (block.end < replay->length) > pen_room(pen)) {
            pen_text(pen, theme->styles[ROLE_FAINT], ellipsis);
            return;
        }
        Style style = legend_style(&replay->view->legend, theme, replay->map[at]);
        if (size_max(made.start, block.start) < size_min(made.end, block.end))
            style.attributes |= STYLE_BOLD | STYLE_UNDERLINE | STYLE_REVERSE;
        pen_label(pen, theme, style, replay->alphabet, replay->map[at], range_length(block));
        pen->x += replay->spaced;
    }
}

static void draw_action(const Replay *replay, Pen pen, Style style, const MapStep *step)
{
    pen_print(&pen, style, "%s ", step ? map_op_name(step->op) : "old map");
    if (!step)
        return;
    pen_label(&pen, replay->theme, style, replay->alphabet, step->unit, 1);
    if (step->op == MAP_MUTATE) {
        pen_text(&pen, style, theme_ornament(replay->theme, "→", ">"));
        pen_label(&pen, replay->theme, style, replay->alphabet, step->into, 1);
    }
    pen_print(&pen, style, " at %zu", step->at + 1);
}

static void draw_row(const Replay *replay, Pen pen, size_t number)
{
    const MapStep *const step = number > 0 ? &replay->history->steps[number - 1] : NULL;
    const bool current = number == replay->view->step;
    const Style style = current ? replay->theme->styles[ROLE_SELECTION] : (Style){0};
    const int digits = number_width(replay->history->step_count);
    const int costs = replay->cost_columns;
    pen_print(&pen, style, "%s%*zu ", current ? theme_ornament(replay->theme, "▸", ">") : " ",
              digits, number);
    Pen action = pen;
    pen_repeat(&pen, style, " ", ACTION_COLUMNS);
    action.limit = int_min(pen.x, pen.limit);
    draw_action(replay, action, style, step);
    Problem cost = {0};
    if (step)
        problem_word(&cost, "+%s", amount_of_weight(replay->costs, step->cost).text);
    if (pen_room(&pen) > 2 * costs + LEAST_MAP_COLUMNS)
        pen_print(&pen, style, "%*s", costs + 1, cost.text);
    pen_print(&pen, style, " %*s ", costs, amount_of_distance(replay->costs, replay->total).text);
    pen.x++;
    const size_t made = !step || step->op == MAP_DELETE ? 0 : step->op == MAP_DUPLICATE ? 2 : 1;
    draw_map(replay, &pen, step ? (Range){step->at, step->at + made} : (Range){0, 0});
}

static void draw_title(const Replay *replay, Pen pen)
{
    static const char *const nouns[] = {"mutation", "duplication", "contraction", "insertion",
                                        "deletion"};
    const MapHistory *const history = replay->history;
    const Style style = replay->theme->styles[ROLE_BAR];
    size_t counts[COUNT_OF(nouns)] = {0};
    Distance so_far = 0;
    for (size_t i = 0; i < history->step_count; i++) {
        counts[history->steps[i].op]++;
        so_far += i < replay->view->step ? history->steps[i].cost : 0;
    }
    pen_print(&pen, style, ": step %zu of %zu, cost %s of %s ", replay->view->step,
              history->step_count, amount_of_distance(replay->costs, so_far).text,
              amount_of_distance(replay->costs, history->cost).text);
    for (size_t op = 0; op < COUNT_OF(nouns); op++) {
        Problem part;
        problem_word(&part, "  %zu %s%s", counts[op], nouns[op], counts[op] == 1 ? "" : "s");
        if (counts[op] > 0 && (int)strlen(part.text) <= pen_room(&pen))
            pen_text(&pen, style, part.text);
    }
}

/* Sets what all rows have in common. */
static void measure_columns(Replay *replay, const MapView *view)
{
    replay->spaced = view->run_length;
    for (size_t i = 0; i < view->legend.count; i++)
        replay->spaced |=
            block_label_width(replay->alphabet, view->legend.entries[i].symbol, 1) > 1;
    const int64_t scale = replay->costs->scale;
    const int decimals = scale % AMOUNT_ONE == 0 ? 0
                         : scale % 100 == 0      ? 2
                         : scale % 10 == 0       ? 3
                                                 : 4;
    const int64_t whole = replay->history->cost * scale / AMOUNT_ONE;
    replay->cost_columns = number_width((uint64_t)whole) + decimals;
}

static void draw_rows(Replay *replay, Canvas *canvas, Rect area)
{
    const size_t top = replay->view->top_step;
    const size_t end = size_min(top + (size_t)area.height, replay->history->step_count + 1);
    for (size_t number = 0; number < end; number++) {
        if (number > 0) {
            const MapStep *const step = &replay->history->steps[number - 1];
            replay->length = map_step_apply(step, replay->map, replay->length);
            replay->total += step->cost;
        }
        if (number >= top)
            draw_row(replay, canvas_pen(canvas, area, 0, (int)(number - top)), number);
    }
}

void panel_draw(Editor *editor, MapView *view, Canvas *canvas)
{
    const Comparison *const comparison = editor_comparison(editor);
    Replay replay = {view, editor_theme(editor), comparison_alphabet(comparison),
                     comparison_costs(comparison), .history = history_of(editor)};
    Rect area = view->panel;
    const Rect title = rect_take_top(&area, 1);
    canvas_fill(canvas, title, replay.theme->styles[ROLE_BAR]);
    Pen pen = canvas_pen(canvas, title, 1, 0);
    pen_text(&pen, replay.theme->styles[ROLE_BAR], "History");
    replay.map = replay.history ? array_new(replay.history->longest, sizeof(Symbol)) : NULL;
    if (!replay.map) {
        pen = canvas_pen(canvas, area, 1, 0);
        pen_text(&pen, replay.theme->styles[ROLE_FAINT], why_no_history(editor));
        return;
    }
    replay.length = view->layout.lengths[SIDE_OLD];
    memcpy(replay.map, view->layout.maps[SIDE_OLD], replay.length * sizeof(Symbol));
    const size_t rows = (size_t)int_max(area.height, 1);
    view->top_step =
        size_min(size_max(size_min(view->top_step, view->step), size_less(view->step + 1, rows)),
                 size_less(replay.history->step_count + 1, rows));
    measure_columns(&replay, view);
    draw_title(&replay, pen);
    draw_rows(&replay, canvas, area);
    free(replay.map);
}

/* The lines above and below the table, and the digits of a count that is too long for them. */
#include <stdio.h>
#include <string.h>

#include "ui/table/state.h"

static Style bar_style(const Scene *scene)
{
    return scene_style(scene, scene->view->focused ? ROLE_BAR_ACTIVE : ROLE_BAR);
}

/* The count in as many words as fit. */
static Label count_label(const Scene *scene, int room)
{
    const LiveTable *const live = &scene->view->live;
    const KeyName key = editor_key_of(scene->editor, "table-count");
    const size_t digits = live->count ? strlen(live->count) : 0;
    const char *const plural = digits == 1 && *live->count == '1' ? "" : "s";
    const size_t columns = size_min((size_t)int_max(room, 0), sizeof(Label) - 1);
    Label label = {"counting..."};
    if (live->counting.state == QUERY_FAILED)
        label = (Label){"too costly to count"};
    else if (!live->count)
        return label;
    else if (digits + strlen(" optimal alignments") <= columns)
        snprintf(label.text, sizeof label.text, "%s optimal alignment%s", live->count, plural);
    else if (digits + strlen(" optimal") <= columns)
        snprintf(label.text, sizeof label.text, "%s optimal", live->count);
    else
        snprintf(label.text, sizeof label.text, "count: %zu digits, %s shows all", digits,
                 key.text);
    return label;
}

void bar_draw(const Scene *scene)
{
    static const struct {
        Move move;
        const char *name;
    } costs[] = {{MOVE_INSERT, "insert"}, {MOVE_DELETE, "delete"}, {MOVE_PAIR, "substitute"}};
    const Rect bar = scene->view->layout.bar;
    const Style style = bar_style(scene);
    const Costs *const table = scene->table->costs;
    canvas_fill(scene->canvas, bar, style);
    Pen pen = canvas_pen(scene->canvas, bar, 1, 0);
    if (table->named > 0)
        pen_text(&pen, style, "default: ");
    for (size_t i = 0; i < COUNT_OF(costs); i++) {
        /* The first letter is the key. */
        pen_bytes(&pen, style_over(style, (Style){.attributes = STYLE_UNDERLINE}), costs[i].name,
                  1);
        pen_print(&pen, style, "%s %s  ", costs[i].name + 1,
                  amount_of_weight(table, costs_default(table, costs[i].move)).text);
    }
    if (scene->table->maps || scene->view->film.act == ACT_FILL)
        return;
    const Label label = count_label(scene, pen_room(&pen) - 1);
    pen.x += int_max(pen_room(&pen) - 1 - (int)strlen(label.text), 0);
    pen_text(&pen, style, label.text);
}

/* A sign or a key and its meaning, or nothing where they do not fit. */
static void write_entry(Pen *pen, Style style, const char *sign, const char *meaning)
{
    if (text_width(sign, strlen(sign)) + 1 + (int)strlen(meaning) > pen_room(pen))
        return;
    pen_text(pen, style, sign);
    pen_print(pen, (Style){0}, " %s  ", meaning);
}

static void write_key(const Scene *scene, Pen *pen, const char *action, const char *meaning)
{
    write_entry(pen, scene_style(scene, ROLE_ACCENT), editor_key_of(scene->editor, action).text,
                meaning);
}

static void write_film(const Scene *scene, Pen *pen)
{
    static const char *const acts[][2] = {[ACT_FILL] = {"table-fill", "Fill"},
                                          [ACT_TRACE] = {"table-trace", "Trace back"},
                                          [ACT_APPLY] = {"table-apply", "Apply"}};
    const Film *const film = &scene->view->film;
    for (Act act = ACT_FILL; act <= ACT_APPLY; act++)
        pen_print(pen, scene_style(scene, act == film->act ? ROLE_SELECTION : ROLE_FAINT),
                  act == film->act ? "[%s %s]" : " %s %s ",
                  editor_key_of(scene->editor, acts[act][0]).text, acts[act][1]);
    pen_print(pen, scene_style(scene, ROLE_STRONG), "  %-9s",
              !film->running             ? "paused"
              : film->way == WAY_FORWARD ? "playing"
                                         : "backward");
    write_key(scene, pen, "table-step-back", "Back");
    write_key(scene, pen, "table-play-back", "Rewind");
    write_key(scene, pen, "table-faster", "Faster");
    write_key(scene, pen, "table-escape", "End");
}

static void write_drawing(const Scene *scene, Pen *pen)
{
    write_entry(pen, scene_tint(scene, TINT_OWN), "{ }", "yours");
    write_key(scene, pen, "table-diagonal", "pairs");
    write_key(scene, pen, "table-down", "deletes");
    write_key(scene, pen, "table-right", "inserts");
    write_key(scene, pen, "table-back", "undoes");
    write_key(scene, pen, "table-escape", "ends");
}

static void write_zoom(const Scene *scene, Pen *pen)
{
    const Theme *const theme = scene->theme;
    const Box box = picture_box(scene->view);
    const Range *const side = box.side;
    write_entry(pen, scene_style(scene, ROLE_STRONG), theme_ornament(theme, "⠑⢄", "#"), "path");
    if (scene->view->live.study)
        write_entry(pen, scene_style(scene, theme->colours > 8 ? ROLE_SUBSTITUTED : ROLE_FAINT),
                    theme->colours > 8 ? "  " : theme_ornament(theme, "░", ":"), "corridor");
    write_entry(pen, scene_style(scene, ROLE_PLACEHOLDER), theme_ornament(theme, "◆", "@"), "here");
    pen_print(pen, scene_style(scene, ROLE_FAINT), "rows %zu-%zu, columns %zu-%zu",
              side[SIDE_OLD].start, side[SIDE_OLD].end - 1, side[SIDE_NEW].start,
              side[SIDE_NEW].end - 1);
}

static void write_marks(const Scene *scene, Pen *pen)
{
    const bool maps = scene->table->maps;
    write_entry(pen, scene_tint(scene, TINT_CHOSEN), "[ ]",
                maps ? "end of a family of the history" : "chosen path");
    if (!maps)
        write_entry(pen, scene_tint(scene, TINT_OPTIMAL), "( )", "also optimal");
    write_entry(pen, scene_style(scene, ROLE_PLACEHOLDER), "*", "just changed");
    if (!maps)
        write_entry(pen, scene_tint(scene, TINT_WINNER), theme_ornament(scene->theme, "▸", ">"),
                    "least sum");
}

static size_t page_size(const TableView *view)
{
    return (size_t)int_max((view->layout.grid.width - 2) * view->layout.grid.height, 1);
}

void legend_line_draw(const Scene *scene)
{
    const TableView *const view = scene->view;
    Pen pen = canvas_pen(scene->canvas, view->layout.legend, 1, 0);
    if (view->count_page > 0) {
        const size_t digits = strlen(view->live.count);
        pen_print(&pen, (Style){0}, "The number of optimal alignments: digits %zu-%zu of %zu  ",
                  size_min((view->count_page - 1) * page_size(view) + 1, digits),
                  size_min(view->count_page * page_size(view), digits), digits);
        write_key(scene, &pen, "table-count", "Go on");
    } else if (view->zoom > 0) {
        write_zoom(scene, &pen);
    } else if (view->film.act != ACT_NONE) {
        write_film(scene, &pen);
    } else if (view->drawing) {
        write_drawing(scene, &pen);
    } else {
        write_marks(scene, &pen);
    }
}

void digits_draw(const Scene *scene)
{
    const TableView *const view = scene->view;
    const size_t length = strlen(view->live.count);
    const size_t columns = (size_t)int_max(view->layout.grid.width - 2, 1);
    size_t at = (view->count_page - 1) * page_size(view);
    for (int y = 0; y < view->layout.grid.height && at < length; y++, at += columns) {
        Pen pen = canvas_pen(scene->canvas, view->layout.grid, 1, y);
        pen_bytes(&pen, (Style){0}, view->live.count + at, size_min(columns, length - at));
    }
}

void digits_turn_page(Editor *editor)
{
    TableView *const view = table_state(editor);
    const Outcome *const counting = &view->live.counting;
    if (view->live.count)
        view->count_page = view->count_page * page_size(view) < strlen(view->live.count)
                               ? view->count_page + 1
                               : 0;
    else if (counting->state == QUERY_FAILED)
        editor_say(editor, "Too costly to count: %s",
                   problem_describe(&counting->problem, counting->status));
    else if (view->open)
        editor_say(editor, view->live.table->maps ? "Maps have a history in place of alignments"
                                                  : "The count is not known yet");
}

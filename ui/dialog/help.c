/* The help, made from the tables of actions and the keys as they are bound now. */
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "ui/state.h"

enum {
    KEYS_COLUMNS = 24,
    HELP_COLUMNS = 50,
    PAGE_COLUMNS = KEYS_COLUMNS + HELP_COLUMNS + 2,
    WHEEL_LINES = 3,
};

/* The lines run down one page and on into the next, as many pages abreast as fit. */
typedef struct {
    Editor *editor;
    Canvas *canvas;
    Rect area;
    int pages;
    int line; /* counted from the first in sight */
} Writer;

static Pen next_line(Writer *writer)
{
    const int line = writer->line++;
    const int height = int_max(writer->area.height, 1);
    const int width = writer->area.width / writer->pages;
    const bool shown = line >= 0 && line < height * writer->pages;
    const Rect page = {writer->area.x + line / height * width, writer->area.y, shown ? width : 0,
                       writer->area.height};
    return canvas_pen(writer->canvas, page, 1, line % height);
}

static void write_legend(Writer *writer)
{
    static const struct {
        Role role;
        const char *words;
    } marks[] = {
        {ROLE_DELETED, "- deleted"},     {ROLE_INSERTED, "+ inserted"},
        {ROLE_SUBSTITUTED, "~ changed"}, {ROLE_LETTERS, "its letters"},
        {ROLE_MOVED, "> moved"},         {ROLE_UNCOUNTED, "not counted"},
    };
    Pen pen = next_line(writer);
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        pen_text(&pen, writer->editor->theme.styles[marks[i].role], marks[i].words);
        pen_text(&pen, (Style){0}, "  ");
    }
}

static void write_action(Writer *writer, const Action *action)
{
    const Style *styles = writer->editor->theme.styles;
    Pen pen = next_line(writer);
    const int start = pen.x;
    Key key = KEY_NONE;
    for (size_t i = 0; (key = keymap_key(&writer->editor->settings.keymap, action, i)); i++) {
        const KeyName name = key_name(key);
        if (i == 0 || pen.x - start + (int)strlen(name.text) + 2 < KEYS_COLUMNS)
            pen_print(&pen, styles[ROLE_ACCENT], "  %s", name.text);
    }
    pen_repeat(&pen, (Style){0}, " ", int_max(start + KEYS_COLUMNS - pen.x, 1));
    const bool names = writer->editor->dialog.shows_names;
    pen_print(&pen, (Style){0}, "%-*s", HELP_COLUMNS, names ? action->name : action->help);
}

static void write_table(Writer *writer, const ActionTable *table)
{
    if (table->count == 0)
        return;
    next_line(writer);
    Pen pen = next_line(writer);
    pen_text(&pen, writer->editor->theme.styles[ROLE_STRONG], table->title);
    for (size_t i = 0; i < table->count; i++)
        write_action(writer, &table->actions[i]);
}

/* The keys of the views in use come first. */
static void write_all(Writer *writer)
{
    write_legend(writer);
    for (int pass = 0; pass < 2; pass++) {
        const ViewOps *view = NULL;
        const ActionTable *table = NULL;
        for (size_t i = 0; (table = action_table(i, &view)); i++)
            if ((view && view_is_active(writer->editor, view)) == (pass == 0))
                write_table(writer, table);
    }
}

static void help_draw(Editor *editor, Canvas *canvas, Rect body, Rect line)
{
    Dialog *dialog = &editor->dialog;
    Writer writer = {editor, canvas, {0}, int_max(body.width / PAGE_COLUMNS, 1), 0};
    write_all(&writer);
    const int hidden = int_max(writer.line - body.height * writer.pages, 0);
    dialog->top = size_min(dialog->top, (size_t)hidden);
    dialog->list = writer.area = body;
    writer.line = -(int)dialog->top;
    canvas_fill(canvas, body, (Style){0});
    write_all(&writer);
    Pen pen = canvas_pen(canvas, line, 1, 0);
    pen_print(&pen, editor->theme.styles[ROLE_ACCENT], "Help: %sEsc closes.",
              (int)dialog->top < hidden ? "Down or PgDn shows more, " : "");
    pen_text(&pen, editor->theme.styles[ROLE_FAINT], " Tab: names, for rebinding keys.");
    canvas->cursor_x = -1;
}

static void scroll(Dialog *dialog, int lines)
{
    dialog->top = (size_t)int_max((int)dialog->top + lines, 0);
}

static bool help_key(Editor *editor, Key key)
{
    Dialog *dialog = &editor->dialog;
    if (key == KEY_DOWN || key == KEY_UP)
        scroll(dialog, key == KEY_UP ? -1 : 1);
    else if (key == KEY_PAGE_DOWN || key == ' ' || key == KEY_PAGE_UP)
        scroll(dialog, (key == KEY_PAGE_UP ? -1 : 1) * (dialog->list.height - 1));
    else if (key == KEY_HOME || key == KEY_END)
        dialog->top = key == KEY_HOME ? 0 : INT16_MAX;
    else if (key == KEY_TAB)
        dialog->shows_names = !dialog->shows_names;
    else
        dialog_close(editor);
    return true;
}

static void help_mouse(Editor *editor, Mouse mouse)
{
    if (mouse.kind == MOUSE_WHEEL_UP || mouse.kind == MOUSE_WHEEL_DOWN)
        scroll(&editor->dialog, mouse.kind == MOUSE_WHEEL_UP ? -WHEEL_LINES : WHEEL_LINES);
}

void help_open(Editor *editor)
{
    static const DialogOps help = {.draw = help_draw, .key = help_key, .mouse = help_mouse};
    dialog_open(editor, &help, "");
}

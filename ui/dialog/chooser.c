/* A list above the status line, which narrows to the names that hold what the user types. */
#include <string.h>

#include "core/base/array.h"
#include "ui/state.h"

enum { MOST_ROWS = 16, WHEEL_ITEMS = 3 };

static bool is_listed(Editor *editor, size_t index)
{
    const Dialog *dialog = &editor->dialog;
    return index < dialog->choices.count &&
           strcasestr(dialog->choices.item(editor, index).name, dialog->entry.text);
}

/* The listed item so many after `index`, or before it, as far as there are any. */
static size_t step(Editor *editor, size_t index, int count)
{
    const size_t total = editor->dialog.choices.count;
    for (size_t i = index + 1; count > 0 && i < total; i++) {
        if (is_listed(editor, i)) {
            index = i;
            count--;
        }
    }
    for (size_t i = index; count < 0 && i-- > 0;) {
        if (is_listed(editor, i)) {
            index = i;
            count++;
        }
    }
    return index;
}

/* Goes to the item of that very name, or else to the first that is listed. */
static void narrow(Editor *editor)
{
    Dialog *dialog = &editor->dialog;
    dialog->top = dialog->choices.current = is_listed(editor, 0) ? 0 : step(editor, 0, 1);
    for (size_t i = 0; i < dialog->choices.count; i++)
        if (strcasecmp(dialog->choices.item(editor, i).name, dialog->entry.text) == 0)
            dialog->choices.current = i;
}

static void choose(Editor *editor)
{
    const Choices choices = editor->dialog.choices;
    if (!is_listed(editor, choices.current))
        return;
    dialog_close(editor);
    choices.chosen(editor, choices.current);
}

static bool chooser_key(Editor *editor, Key key)
{
    Choices *choices = &editor->dialog.choices;
    const int page = editor->dialog.list.height;
    const int count = key == KEY_DOWN        ? 1
                      : key == KEY_UP        ? -1
                      : key == KEY_PAGE_DOWN ? page
                      : key == KEY_PAGE_UP   ? -page
                                             : 0;
    choices->current = step(editor, choices->current, count);
    if (key == KEY_ENTER)
        choose(editor);
    return key == KEY_ENTER || count != 0;
}

static void chooser_mouse(Editor *editor, Mouse mouse)
{
    Dialog *dialog = &editor->dialog;
    if (mouse.kind == MOUSE_WHEEL_UP || mouse.kind == MOUSE_WHEEL_DOWN) {
        dialog->choices.current = step(editor, dialog->choices.current,
                                       mouse.kind == MOUSE_WHEEL_UP ? -WHEEL_ITEMS : WHEEL_ITEMS);
    } else if (mouse.kind == MOUSE_PRESS && rect_contains(dialog->list, mouse.x, mouse.y)) {
        dialog->choices.current = step(editor, dialog->top, mouse.y - dialog->list.y);
        choose(editor);
    } else if (mouse.kind == MOUSE_PRESS) {
        dialog_close(editor);
    }
}

static void draw_items(Editor *editor, Canvas *canvas)
{
    const Dialog *dialog = &editor->dialog;
    const Style *styles = editor->theme.styles;
    size_t shown[MOST_ROWS];
    int count = 0;
    int widest = 0;
    for (size_t i = dialog->top; i < dialog->choices.count && count < dialog->list.height; i++) {
        if (is_listed(editor, i)) {
            const char *name = dialog->choices.item(editor, i).name;
            widest = int_max(widest, text_width(name, strlen(name)));
            shown[count++] = i;
        }
    }
    for (int y = 0; y < count; y++) {
        const Choice choice = dialog->choices.item(editor, shown[y]);
        const bool current = shown[y] == dialog->choices.current;
        const Style style = current ? styles[ROLE_SELECTION] : (Style){0};
        Pen pen = canvas_pen(canvas, dialog->list, 0, y);
        pen_print(&pen, style_over(styles[ROLE_STRONG], style), " %s %s", current ? ">" : " ",
                  choice.name);
        pen_repeat(&pen, style, " ", widest + 6 - pen.x);
        pen_text(&pen, style, choice.detail.text);
        pen_repeat(&pen, style, " ", pen_room(&pen));
    }
}

static void chooser_draw(Editor *editor, Canvas *canvas, Rect body, Rect line)
{
    Dialog *dialog = &editor->dialog;
    Rect box = rect_take_bottom(&body, (int)size_min(dialog->choices.count, MOST_ROWS) + 1);
    canvas_fill(canvas, box, (Style){0});
    Pen pen = canvas_pen(canvas, rect_take_top(&box, 1), 0, 0);
    pen_print(&pen, editor->theme.styles[ROLE_BAR_ACTIVE], " %s", dialog->choices.title);
    pen_repeat(&pen, editor->theme.styles[ROLE_BAR_ACTIVE], " ", pen_room(&pen));
    dialog->list = box;
    dialog->top = size_min(dialog->top, dialog->choices.current);
    dialog->top =
        size_max(dialog->top, step(editor, dialog->choices.current, 1 - int_max(box.height, 1)));
    draw_items(editor, canvas);
    dialog_draw_entry(editor, canvas, line, "Up and Down move, Enter chooses, Esc cancels");
}

void editor_choose(Editor *editor, const Choices *choices)
{
    static const DialogOps chooser = {
        .draw = chooser_draw, .key = chooser_key, .changed = narrow, .mouse = chooser_mouse};
    dialog_open(editor, &chooser, "Name:")->choices = *choices;
}

/* The last line of the screen: hints made from the tables of actions, or words in their place. */
#include <stdio.h>
#include <string.h>

#include "ui/state.h"

/* Ctrl-S becomes ^S, and Alt-Left gets an arrow. */
static KeyName short_name(const Theme *theme, Key key)
{
    KeyName name = key_name(key);
    const Key base = key & ~(Key)KEY_MODIFIERS;
    if (key == (KEY_CTRL | base) && base >= 'a' && base <= 'z')
        snprintf(name.text, sizeof name.text, "^%c", (int)(base - 'a' + 'A'));
    else if (theme->unicode && key == (KEY_ALT | base) && (base == KEY_LEFT || base == KEY_RIGHT))
        snprintf(name.text, sizeof name.text, "Alt-%s", base == KEY_LEFT ? "←" : "→");
    return name;
}

/* `Alt-Left` and `Alt-Right` become `Alt-Left/Right`. Either may be empty. */
static Label join_names(const char *first, const char *second)
{
    Label label;
    const char *dash = strrchr(first, '-');
    if (dash && strncmp(first, second, (size_t)(dash + 1 - first)) == 0)
        second += dash + 1 - first;
    snprintf(label.text, sizeof label.text, "%s%s%s", first, *first && *second ? "/" : "", second);
    return label;
}

static void write_hints(Editor *editor, Pen *pen, const Action *actions, size_t count,
                        unsigned flags)
{
    KeyName last = {{0}};
    for (size_t i = 0; i < count; i++) {
        const char *hint = actions[i].hint;
        if (!hint || (actions[i].flags & flags) != flags)
            continue;
        const KeyName name =
            short_name(&editor->theme, keymap_key(&editor->settings.keymap, &actions[i], 0));
        const Label keys = join_names(last.text, name.text);
        last = *hint ? (KeyName){{0}} : name;
        if (!*hint || !*keys.text)
            continue;
        if (text_width(keys.text, strlen(keys.text)) + 1 + text_width(hint, strlen(hint)) >
            pen_room(pen)) {
            pen->limit = pen->x;
            return;
        }
        pen_text(pen, editor->theme.styles[ROLE_ACCENT], keys.text);
        pen_print(pen, (Style){0}, " %s  ", hint);
    }
}

/* First the way to the help, then the views in use, then the editor, then the other views. */
void hints_draw(Editor *editor, Canvas *canvas, Rect line)
{
    Pen pen = canvas_pen(canvas, line, 1, 0);
    const ViewOps *view = NULL;
    const ActionTable *table = action_table(0, &view);
    write_hints(editor, &pen, table->actions, 1, 0);
    for (size_t i = 0; (view = view_at(i)); i++)
        if (view_is_active(editor, view))
            write_hints(editor, &pen, view->actions.actions, view->actions.count, 0);
    for (size_t i = 0; (table = action_table(i, &view)); i++) {
        const size_t skipped = i == 0;
        if (table->count > 0 && !(view && view_is_active(editor, view)))
            write_hints(editor, &pen, table->actions + skipped, table->count - skipped,
                        view ? ACTION_ALWAYS : 0);
    }
}

/* How many bytes of the words go on one row. */
static size_t row_of_words(const char *words, int columns)
{
    const size_t length = strlen(words);
    size_t at = 0;
    size_t after_space = 0;
    for (Glyph glyph; at < length;) {
        const size_t size = glyph_read(words + at, length - at, &glyph);
        if (at > 0 && glyph.width > columns)
            return after_space ? after_space : at;
        columns -= glyph.width;
        at += size;
        if (words[at - 1] == ' ')
            after_space = at;
    }
    return length;
}

Pen notice_draw(Canvas *canvas, Rect *room, Style style, const char *words)
{
    const int columns = room->width - 1;
    int rows = 1;
    for (const char *rest = words; *(rest += row_of_words(rest, columns));)
        rows++;
    const Rect line = rect_take_bottom(room, rows);
    canvas_fill(canvas, line, style);
    Pen pen = canvas_pen(canvas, line, 1, 0);
    for (int y = 0; *words; y++) {
        const size_t length = row_of_words(words, columns);
        pen = canvas_pen(canvas, line, 1, y);
        pen_bytes(&pen, style, words, length);
        words += length;
    }
    return pen;
}

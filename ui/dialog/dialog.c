/* What all dialogs share, and the two that only ask: for a line of text, and for yes or no. */
#include "ui/dialog/dialog.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ui/state.h"

enum { LONGEST_LIST = 300 }; /* bytes of names that Tab shows */

Dialog *dialog_open(Editor *editor, const DialogOps *ops, const char *question)
{
    editor->dialog = (Dialog){.ops = ops};
    snprintf(editor->dialog.question, sizeof editor->dialog.question, "%s", question);
    return &editor->dialog;
}

void dialog_close(Editor *editor)
{
    editor->dialog.ops = NULL;
}

void dialog_key(Editor *editor, Key key)
{
    const DialogOps *ops = editor->dialog.ops;
    if (key == (KEY_CTRL | 'c') || key == (KEY_CTRL | 'q'))
        key = KEY_ESCAPE;
    if (ops->key(editor, key))
        return;
    if (key == KEY_ESCAPE)
        dialog_close(editor);
    else if (key == (KEY_CTRL | 'v'))
        editor_perform(editor, "paste");
    else if (entry_key(&editor->dialog.entry, key) && ops->changed)
        ops->changed(editor);
}

void dialog_paste(Editor *editor, Bytes text)
{
    while (text.length > 0 && byte_ends_line(text.bytes[text.length - 1]))
        text.length--;
    if (entry_insert(&editor->dialog.entry, text) && editor->dialog.ops->changed)
        editor->dialog.ops->changed(editor);
}

void dialog_draw_entry(Editor *editor, Canvas *canvas, Rect line, const char *note)
{
    const Dialog *dialog = &editor->dialog;
    const int needed = text_width(dialog->question, strlen(dialog->question)) +
                       text_width(dialog->entry.text, dialog->entry.length) + 4;
    const int note_width = text_width(note, strlen(note)) + 1;
    const Rect aside = rect_take_right(&line, int_min(note_width, line.width - needed));
    Pen pen = canvas_pen(canvas, aside, 0, 0);
    pen_text(&pen, editor->theme.styles[ROLE_FAINT], note);
    pen = canvas_pen(canvas, line, 1, 0);
    pen_print(&pen, editor->theme.styles[ROLE_ACCENT], "%s ", dialog->question);
    entry_draw(&dialog->entry, &editor->theme, &pen);
}

static void list_names(Editor *editor, const glob_t *found, size_t folder_length)
{
    for (size_t i = 0; i < found->gl_pathc && strlen(editor->message.text) < LONGEST_LIST; i++)
        editor_say(editor, "%s%s  ", editor->message.text, found->gl_pathv[i] + folder_length);
}

/* Extends the entry as far as the names that start with it agree, and lists them. */
static void complete_path(Editor *editor)
{
    Entry *entry = &editor->dialog.entry;
    char pattern[2 * ENTRY_SIZE];
    size_t used = 0;
    for (size_t i = 0; i < entry->length; i++) {
        if (strchr("*?[\\", entry->text[i]))
            pattern[used++] = '\\';
        pattern[used++] = entry->text[i];
    }
    memcpy(pattern + used, "*", 2);
    glob_t found = {0};
    if (glob(pattern, GLOB_MARK | GLOB_TILDE, NULL, &found) == 0) {
        const char *first = found.gl_pathv[0];
        size_t common = strlen(first);
        for (size_t i = 1; i < found.gl_pathc; i++)
            while (strncmp(first, found.gl_pathv[i], common) != 0)
                common--;
        common = utf8_align(first, common);
        entry_offer(entry, (Bytes){first, common});
        const char *slash = memrchr(first, '/', common);
        if (found.gl_pathc > 1)
            list_names(editor, &found, slash ? (size_t)(slash + 1 - first) : 0);
    }
    entry->offered = false;
    globfree(&found);
}

static void answer(Editor *editor)
{
    const Dialog *dialog = &editor->dialog;
    const char *home = getenv("HOME");
    const bool at_home = dialog->takes_path && home && strncmp(dialog->entry.text, "~/", 2) == 0;
    char text[2 * ENTRY_SIZE];
    snprintf(text, sizeof text, "%s%s", at_home ? home : "", dialog->entry.text + at_home);
    dialog_close(editor);
    if (*text || !dialog->takes_path)
        dialog->answered(editor, text);
}

static bool prompt_key(Editor *editor, Key key)
{
    if (key == KEY_ENTER)
        answer(editor);
    else if (key == KEY_TAB && editor->dialog.takes_path)
        complete_path(editor);
    else if (key == KEY_TAB)
        entry_insert(&editor->dialog.entry, (Bytes){"\t", 1});
    return key == KEY_ENTER || key == KEY_TAB;
}

static void prompt_draw(Editor *editor, Canvas *canvas, Rect body, Rect line)
{
    (void)body;
    dialog_draw_entry(editor, canvas, line,
                      editor->dialog.takes_path ? "Tab completes, Esc cancels" : "Esc cancels");
}

void editor_ask(Editor *editor, const char *question, const char *initial,
                void (*answered)(Editor *editor, const char *answer))
{
    static const DialogOps prompt = {.draw = prompt_draw, .key = prompt_key};
    Dialog *dialog = dialog_open(editor, &prompt, question);
    dialog->answered = answered;
    if (initial)
        entry_offer(&dialog->entry, (Bytes){initial, strlen(initial)});
}

void dialog_ask_path(Editor *editor, const char *question, const char *initial,
                     void (*answered)(Editor *editor, const char *path))
{
    editor_ask(editor, question, initial, answered);
    editor->dialog.takes_path = true;
}

static bool confirm_key(Editor *editor, Key key)
{
    const bool yes = key == 'y' || key == 'Y';
    if (yes || key == 'n' || key == 'N') {
        dialog_close(editor);
        editor->dialog.confirmed(editor, yes);
    }
    return key != KEY_ESCAPE;
}

void editor_confirm(Editor *editor, const char *question,
                    void (*answered)(Editor *editor, bool yes))
{
    static const DialogOps confirmation = {.answers = "(y, n or Esc)", .key = confirm_key};
    dialog_open(editor, &confirmation, question)->confirmed = answered;
}

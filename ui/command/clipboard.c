/* Cutting, copying and pasting. A passage is pasted by sharing it, whatever its size. */
#include <stdlib.h>

#include "core/base/array.h"
#include "ui/command/commands.h"
#include "ui/state.h"

enum { LARGEST_EXPORT = 700 * 1024 }; /* terminals drop an OSC 52 of more than about 1 MB */

static void take(Editor *editor, Range range)
{
    clip_release(&editor->clipboard);
    editor->clipboard = comparison_clip(editor_comparison(editor), editor_side(editor), range);
    if (editor->panes != &editor->whole)
        editor->clipboard.generation = UINT64_MAX; /* its symbols are of another comparison */
    if (range_length(range) > LARGEST_EXPORT) {
        editor_say(editor, "Copied for use here; it is too large for the system's clipboard");
        return;
    }
    size_t length = 0;
    char *raw = text_export(&editor->clipboard.units.text, range, &length);
    if (editor_check(editor, raw ? STATUS_OK : STATUS_NO_MEMORY, NULL))
        terminal_copy(editor->terminal, raw, length);
    free(raw);
}

static bool has_selection(Editor *editor)
{
    if (range_length(editor_selection(editor, editor_side(editor))) > 0)
        return true;
    editor_say(editor, "Nothing is selected: hold Shift and move, or drag. %s quits",
               editor_key_of(editor, "quit").text);
    return false;
}

static void cut_range(Editor *editor, Range range)
{
    if (range_length(range) == 0 || !editor_may_edit(editor, editor_side(editor)))
        return;
    take(editor, range);
    editor_splice(editor, &(Splice){editor_side(editor), range, {"", 0}, NULL}, 1, STEP_NEW);
}

void cut(Editor *editor)
{
    if (has_selection(editor))
        cut_range(editor, editor_selection(editor, editor_side(editor)));
}

void cut_line(Editor *editor)
{
    const Text *text = panes_text(editor->panes, editor_side(editor));
    const size_t line = text_line_of(text, panes_cursor(editor->panes));
    cut_range(editor, (Range){text_line_start(text, line), text_line_start(text, line + 1)});
}

void copy(Editor *editor)
{
    if (has_selection(editor))
        take(editor, editor_selection(editor, editor_side(editor)));
}

static bool put_bytes(Editor *editor, Side side, Range range, char *bytes, size_t length)
{
    const char line_end = line_end_near(editor, side, range.start);
    for (size_t i = 0; i < length; i++)
        if (byte_ends_line(bytes[i]))
            bytes[i] = line_end;
    return editor_splice(editor, &(Splice){side, range, {bytes, length}, NULL}, 1, STEP_NEW);
}

bool put_clip(Editor *editor, Side side, Range range, const Clip *clip)
{
    const Text *source = &clip->units.text;
    const size_t first_end = text_line_end(source, text_line_of(source, clip->range.start));
    if (first_end >= clip->range.end ||
        text_byte(source, first_end) == line_end_near(editor, side, range.start))
        return editor_splice(editor, &(Splice){side, range, {"", 0}, clip}, 1, STEP_NEW);
    char *bytes = text_extract(source, clip->range);
    const bool put = editor_check(editor, bytes ? STATUS_OK : STATUS_NO_MEMORY, NULL) &&
                     put_bytes(editor, side, range, bytes, range_length(clip->range));
    free(bytes);
    return put;
}

static bool has_listener(Editor *editor)
{
    for (size_t i = 0; i < editor->view_count; i++)
        if (editor->views[i].ops->paste && view_is_active(editor, editor->views[i].ops))
            return true;
    return editor->dialog.ops != NULL;
}

void paste(Editor *editor)
{
    const Clip *clip = &editor->clipboard;
    if (range_length(clip->range) == 0) {
        editor_say(editor,
                   "Nothing was copied here; the terminal's own paste key brings other text");
        return;
    }
    if (has_listener(editor)) {
        char *bytes = text_extract(&clip->units.text, clip->range);
        const bool done = !editor_check(editor, bytes ? STATUS_OK : STATUS_NO_MEMORY, NULL) ||
                          editor_divert_paste(editor, (Bytes){bytes, range_length(clip->range)});
        free(bytes);
        if (done)
            return;
    }
    put_clip(editor, editor_side(editor), editor_selection(editor, editor_side(editor)), clip);
}

void paste_from_terminal(Editor *editor, const char *raw, size_t length)
{
    const Side side = editor_side(editor);
    Loaded loaded = {0};
    if (length > 0 && editor_check(editor, load_string(raw, length, &loaded), NULL) &&
        !editor_divert_paste(editor, (Bytes){loaded.text, loaded.length}))
        put_bytes(editor, side, editor_selection(editor, side), loaded.text, loaded.length);
    loaded_free(&loaded);
}

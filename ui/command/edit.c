/* Typing, erasing, undo and redo. */
#include "ui/command/commands.h"
#include "ui/state.h"

/* Puts the bytes in place of the selection, or of `range` where there is none. */
static void type_over(Editor *editor, Range range, Bytes bytes)
{
    const Side side = editor_side(editor);
    const Range selection = editor_selection(editor, side);
    if (range_length(selection) > 0) {
        comparison_end_step(editor_comparison(editor));
        range = selection;
    }
    if (range_length(range) > 0 || bytes.length > 0)
        editor_splice(editor, &(Splice){side, range, bytes, NULL}, 1, STEP_TYPING);
}

static void type_bytes(Editor *editor, Bytes bytes)
{
    const size_t at = panes_cursor(editor->panes);
    type_over(editor, (Range){at, at}, bytes);
}

void type_point(Editor *editor, CodePoint point)
{
    char bytes[UTF8_MAX];
    type_bytes(editor, (Bytes){bytes, utf8_encode(point, bytes)});
}

char line_end_near(const Editor *editor, Side side, size_t at)
{
    const Text *text = panes_text(editor->panes, side);
    size_t line = text_line_of(text, at);
    if (text_line_count(text) == 1) {
        text = panes_text(editor->panes, side_other(side));
        line = 0;
    } else if (line + 1 == text_line_count(text)) {
        line--;
    }
    const char found = text_byte(text, text_line_end(text, line));
    return (char)(found ? found : '\n');
}

void type_line_end(Editor *editor)
{
    const char line_end = line_end_near(editor, editor_side(editor), panes_cursor(editor->panes));
    type_bytes(editor, (Bytes){&line_end, 1});
}

void type_tab(Editor *editor)
{
    type_point(editor, '\t');
}

/* Erases from the cursor to where a step would take it. */
static void erase(Editor *editor, size_t (*step)(const Text *text, size_t at))
{
    const size_t at = panes_cursor(editor->panes);
    const size_t other = step(panes_text(editor->panes, editor_side(editor)), at);
    type_over(editor, other < at ? (Range){other, at} : (Range){at, other}, (Bytes){"", 0});
}

void erase_backward(Editor *editor)
{
    erase(editor, text_previous_grapheme);
}

void erase_forward(Editor *editor)
{
    erase(editor, text_next_grapheme);
}

void erase_word_backward(Editor *editor)
{
    erase(editor, word_start_before);
}

void erase_word_forward(Editor *editor)
{
    erase(editor, word_end_after);
}

typedef Status Travel(Comparison *comparison, Place *place);

/* Only the step itself tells which side it edits, so one in a read-only pane is taken back. */
static void travel(Editor *editor, Travel *there, Travel *back)
{
    Comparison *comparison = editor_comparison(editor);
    Place place;
    if (!editor_check(editor, there(comparison, &place), NULL))
        return;
    if (!editor_may_edit(editor, place.side)) {
        editor_check(editor, back(comparison, NULL), NULL);
        return;
    }
    editor_select(editor, place.side, place.range.end, place.range.end);
    editor->panes->reveal = REVEAL_AFAR;
}

void undo(Editor *editor)
{
    if (comparison_can_undo(editor_comparison(editor)))
        travel(editor, comparison_undo, comparison_redo);
    else
        editor_say(editor, "Nothing to undo");
}

void redo(Editor *editor)
{
    if (comparison_can_redo(editor_comparison(editor)))
        travel(editor, comparison_redo, comparison_undo);
    else
        editor_say(editor, "Nothing to redo");
}

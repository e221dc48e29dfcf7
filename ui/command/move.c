/* Moving the cursor: by graphemes, words and paragraphs in the text, and by rows on the screen. */
#include <stdlib.h>

#include "core/base/array.h"
#include "ui/command/commands.h"
#include "ui/layout/wrap.h"
#include "ui/state.h"

enum { LONGEST_WORD = 4096 }; /* bytes; a sequence is one word, and is crossed in steps */

typedef enum { SORT_SPACE, SORT_WORD, SORT_OTHER } Sort;

static const Text *own_text(const Editor *editor)
{
    return panes_text(editor->panes, editor_side(editor));
}

static void move_to(Editor *editor, size_t at)
{
    const Side side = editor_side(editor);
    editor_select(editor, side, editor->extending ? editor->panes->cursors[side].anchor : at, at);
}

void jump_to(Editor *editor, Side side, Range range)
{
    editor_select(editor, side, range.start, range.end);
    editor->panes->reveal = REVEAL_JUMP;
}

void move_left(Editor *editor)
{
    const Range selection = editor_selection(editor, editor_side(editor));
    if (range_length(selection) > 0 && !editor->extending)
        move_to(editor, selection.start);
    else
        move_to(editor, text_previous_grapheme(own_text(editor), panes_cursor(editor->panes)));
}

void move_right(Editor *editor)
{
    const Range selection = editor_selection(editor, editor_side(editor));
    if (range_length(selection) > 0 && !editor->extending)
        move_to(editor, selection.end);
    else
        move_to(editor, text_next_grapheme(own_text(editor), panes_cursor(editor->panes)));
}

static Sort sort_at(const Text *text, size_t at)
{
    CodePoint point = ' ';
    text_decode(text, at, &point);
    return point_is_space(point) ? SORT_SPACE : point_is_wordlike(point) ? SORT_WORD : SORT_OTHER;
}

static size_t skip_forward(const Text *text, size_t at, Sort sort)
{
    const size_t limit = size_min(at + LONGEST_WORD, text_length(text));
    while (at < limit && sort_at(text, at) == sort)
        at = text_next_grapheme(text, at);
    return at;
}

static size_t skip_backward(const Text *text, size_t at, Sort sort)
{
    const size_t limit = size_less(at, LONGEST_WORD);
    for (size_t before;
         at > limit && sort_at(text, before = text_previous_grapheme(text, at)) == sort;)
        at = before;
    return at;
}

size_t word_start_before(const Text *text, size_t at)
{
    at = skip_backward(text, at, SORT_SPACE);
    return skip_backward(text, at, sort_at(text, text_previous_grapheme(text, at)));
}

size_t word_end_after(const Text *text, size_t at)
{
    at = skip_forward(text, at, SORT_SPACE);
    return skip_forward(text, at, sort_at(text, at));
}

Range word_around(const Text *text, size_t at)
{
    const Sort sort = sort_at(text, at);
    return (Range){skip_backward(text, at, sort), skip_forward(text, at, sort)};
}

void move_word_left(Editor *editor)
{
    move_to(editor, word_start_before(own_text(editor), panes_cursor(editor->panes)));
}

void move_word_right(Editor *editor)
{
    move_to(editor, word_end_after(own_text(editor), panes_cursor(editor->panes)));
}

static bool starts_paragraph(const Text *text, size_t line)
{
    const size_t start = text_line_start(text, line);
    return line == 0 ||
           (start < text_line_end(text, line) && text_line_start(text, line - 1) + 1 == start);
}

void move_paragraph_up(Editor *editor)
{
    const Text *text = own_text(editor);
    size_t line = text_line_of(text, text_previous_grapheme(text, panes_cursor(editor->panes)));
    while (!starts_paragraph(text, line))
        line--;
    move_to(editor, text_line_start(text, line));
}

void move_paragraph_down(Editor *editor)
{
    const Text *text = own_text(editor);
    size_t line = text_line_of(text, panes_cursor(editor->panes)) + 1;
    while (line < text_line_count(text) && !starts_paragraph(text, line))
        line++;
    move_to(editor, text_line_start(text, line));
}

static Range own_row(Editor *editor)
{
    return panes_row_around(editor->panes, editor_side(editor), panes_cursor(editor->panes));
}

static int goal_column(Editor *editor)
{
    if (editor->panes->goal_column >= 0)
        return editor->panes->goal_column;
    return row_column(own_text(editor), own_row(editor), panes_cursor(editor->panes));
}

/* Moves to the row that holds `at`, in the column where the run of vertical moves began. */
static void move_to_row(Editor *editor, size_t at, int column)
{
    const Range row = panes_row_around(editor->panes, editor_side(editor), at);
    move_to(editor, row_offset(own_text(editor), row, column));
    editor->panes->goal_column = column;
}

void move_up(Editor *editor)
{
    Sheet sheet = panes_sheet(editor->panes);
    const Side side = editor_side(editor);
    size_t start = own_row(editor).start;
    Fold fold;
    if (start > 0 && sheet_fold(&sheet, side, start - 1, &fold))
        start = fold.start.at[side];
    if (start == 0)
        move_to(editor, 0);
    else
        move_to_row(editor, text_previous_grapheme(own_text(editor), start), goal_column(editor));
}

void move_down(Editor *editor)
{
    Sheet sheet = panes_sheet(editor->panes);
    const Side side = editor_side(editor);
    size_t end = own_row(editor).end;
    Fold fold;
    if (sheet_fold(&sheet, side, end, &fold))
        end = fold.end.at[side];
    if (end > text_length(own_text(editor)))
        move_to_end(editor);
    else
        move_to_row(editor, end, goal_column(editor));
}

/* Scrolls a screen, and puts the cursor on the nearest text to its old row of the screen. */
static void move_page(Editor *editor, int direction)
{
    Panes *panes = editor->panes;
    const int height = panes_height(panes);
    const int y = int_max(panes_find_row(panes, panes->side, panes_cursor(panes)), 0);
    const int column = goal_column(editor);
    if (panes_scroll(panes, direction * int_max(height - 2, 1)) == 0) {
        move_to(editor, direction < 0 ? 0 : text_length(own_text(editor)));
        return;
    }
    for (int i = 0; i < 2 * height; i++) {
        const Row *row = panes_row(panes, y + (i % 2 ? (i + 1) / 2 : -i / 2));
        if (row && !row->folded && range_length(row->bytes[panes->side]) > 0) {
            move_to_row(editor, row->bytes[panes->side].start, column);
            break;
        }
    }
    panes->reveal = REVEAL_NONE;
}

void move_page_up(Editor *editor)
{
    move_page(editor, -1);
}

void move_page_down(Editor *editor)
{
    move_page(editor, 1);
}

void move_home(Editor *editor)
{
    const Text *text = own_text(editor);
    const size_t at = panes_cursor(editor->panes);
    const size_t start = own_row(editor).start;
    move_to(editor, start < at ? start : text_line_start(text, text_line_of(text, at)));
}

void move_end(Editor *editor)
{
    const Text *text = own_text(editor);
    const size_t at = panes_cursor(editor->panes);
    const size_t last = row_offset(text, own_row(editor), INT16_MAX);
    move_to(editor, last > at ? last : text_line_end(text, text_line_of(text, at)));
}

void move_to_start(Editor *editor)
{
    move_to(editor, 0);
}

void move_to_end(Editor *editor)
{
    move_to(editor, text_length(own_text(editor)));
}

static void go_to_answer(Editor *editor, const char *answer)
{
    const Text *text = own_text(editor);
    char *rest = NULL;
    const long long line = strtoll(answer, &rest, 10);
    const long long column = *rest == ':' ? strtoll(rest + 1, &rest, 10) : 1;
    if (line < 1 || column < 1 || field_trim(field_of(rest)).length > 0) {
        editor_complain(editor, "'%s' is no line; type a number such as 12, or 12:5", answer);
        return;
    }
    const size_t index = size_min((size_t)line, text_line_count(text)) - 1;
    const size_t point = text_point_of(text, text_line_start(text, index)) + (size_t)column - 1;
    const size_t at = size_min(text_point_start(text, point), text_line_end(text, index));
    jump_to(editor, editor_side(editor), (Range){at, at});
}

void go_to_line(Editor *editor)
{
    editor_ask(editor, "Go to line:", NULL, go_to_answer);
}

/* With a selection in each pane, both stay, so that either can be adjusted. */
void switch_pane(Editor *editor)
{
    Panes *panes = editor->panes;
    const Side other = side_other(panes->side);
    Cursor cursor = panes->cursors[other];
    if (cursor.anchor == cursor.at || range_length(panes_selection(panes, panes->side)) == 0)
        cursor.anchor = cursor.at =
            changes_counterpart(panes->changes, panes->side, panes_cursor(panes));
    editor_select(editor, other, cursor.anchor, cursor.at);
    panes->reveal = REVEAL_NEAR;
}

void select_all(Editor *editor)
{
    editor_select(editor, editor_side(editor), 0, text_length(own_text(editor)));
}

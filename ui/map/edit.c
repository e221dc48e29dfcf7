/* Editing maps by whole units. Every edit here leaves one space between spaced units. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/record/record.h"
#include "ui/map/state.h"

static const Units *own_units(const Editor *editor)
{
    return comparison_units(editor_comparison(editor), editor_side(editor));
}

static bool is_spaced(const Editor *editor)
{
    return alphabet_kind(comparison_alphabet(editor_comparison(editor))) == UNIT_REPEAT;
}

/* Whether a name of several letters has been seen. Until then, each key types a unit. */
static bool has_long_names(const Editor *editor)
{
    const Alphabet *const alphabet = comparison_alphabet(editor_comparison(editor));
    for (Symbol symbol = 0; is_spaced(editor) && symbol < alphabet_size(alphabet); symbol++) {
        const Bytes name = alphabet_spelling(alphabet, symbol);
        if (name.length > 0 && utf8_grapheme(name.bytes, name.length) < name.length)
            return true;
    }
    return false;
}

static Range selected(const Editor *editor)
{
    return map_selection(editor, editor_side(editor));
}

/* Puts units, spelled as the pane spells them, in place of others, and the cursor after them. */
static bool put_units(Editor *editor, Range replaced, Bytes text, Step step)
{
    const Units *const units = own_units(editor);
    const bool at_end = replaced.end == units_count(units);
    const Range bytes = {at_end ? units_end(units, replaced.start)
                                : units_start(units, replaced.start),
                         units_start(units, replaced.end)};
    if (range_length(replaced) == 0 && text.length == 0)
        return false;
    char *const spaced = array_new(text.length + 1, 1);
    if (!spaced)
        return editor_check(editor, STATUS_NO_MEMORY, NULL);
    const bool needs_space =
        is_spaced(editor) && text.length > 0 && (!at_end || replaced.start > 0);
    spaced[0] = spaced[text.length] = ' ';
    memcpy(spaced + (needs_space && at_end), text.bytes, text.length);
    const bool put = editor_replace(editor, editor_side(editor), bytes,
                                    (Bytes){spaced, text.length + needs_space}, step);
    free(spaced);
    return put;
}

bool map_is_naming(const Editor *editor, const MapView *view)
{
    return view->naming && map_is_at(editor, view->named);
}

static bool lengthen_name(Editor *editor, Bytes letter)
{
    const Side side = editor_side(editor);
    const size_t unit = map_cursor(editor, side);
    const size_t end = units_end(own_units(editor), unit);
    if (!editor_replace(editor, side, (Range){end, end}, letter, STEP_JOIN))
        return false;
    map_go(editor, side, unit, false);
    return true;
}

void map_type(Editor *editor, MapView *view, Key key)
{
    char bytes[UTF8_MAX];
    const Bytes letter = {bytes, utf8_encode(key, bytes)};
    if (point_is_space(key)) {
        view->naming = false;
    } else if (!record_unit_byte(bytes[0]) || point_is_unsafe(key)) {
        editor_say(editor, "A unit cannot hold '%s'; %s takes runs such as (3)5 or a^5",
                   key_name(key).text, editor_key_of(editor, "map-insert").text);
    } else {
        const bool long_names = has_long_names(editor);
        const bool typed = map_is_naming(editor, view)
                               ? lengthen_name(editor, letter)
                               : put_units(editor, selected(editor), letter, STEP_NEW);
        view->naming = typed && long_names;
        view->named = map_whereabouts(editor);
    }
}

/* Text in any spelling as the pane spells it, for the caller to free. NULL after a complaint. */
static char *read_units(Editor *editor, const char *origin, Bytes text, bool long_names,
                        size_t *length)
{
    Problem problem = {0};
    char *units = NULL;
    editor_check(editor,
                 record_read_units(origin, text.bytes, text.length, long_names,
                                   is_spaced(editor) ? PANE_SPACED : PANE_LETTERS, &units, length,
                                   &problem),
                 &problem);
    return units;
}

void map_paste(Editor *editor, const char *origin, Bytes text)
{
    size_t length = 0;
    char *const units = read_units(editor, origin, text, has_long_names(editor), &length);
    if (units)
        put_units(editor, selected(editor), (Bytes){units, length}, STEP_NEW);
    free(units);
}

static void insert_answer(Editor *editor, const char *answer)
{
    map_paste(editor, "the typed text", (Bytes){answer, strlen(answer)});
}

void map_insert(Editor *editor)
{
    editor_ask(editor, "Insert units or runs:", "", insert_answer);
}

/* Erases the selection, or else from the cursor to a unit. */
static void erase_to(Editor *editor, size_t unit)
{
    Range range = selected(editor);
    if (range_length(range) == 0)
        range = (Range){size_min(unit, range.start),
                        size_min(size_max(unit, range.start), units_count(own_units(editor)))};
    put_units(editor, range, (Bytes){"", 0}, STEP_NEW);
}

void map_backspace(Editor *editor)
{
    erase_to(editor, size_less(selected(editor).start, 1));
}

void map_delete(Editor *editor)
{
    erase_to(editor, selected(editor).start + 1);
}

void map_backspace_run(Editor *editor)
{
    erase_to(editor, map_run_edge(editor, selected(editor).start, false));
}

void map_delete_run(Editor *editor)
{
    erase_to(editor, map_run_edge(editor, selected(editor).start, true));
}

void map_cut(Editor *editor)
{
    editor_perform(editor, "copy");
    erase_to(editor, selected(editor).start);
}

/* The selection, or the unit at the cursor, which at the map's end is the last. May be empty. */
static Range units_in_hand(Editor *editor)
{
    const Range range = selected(editor);
    const size_t count = units_count(own_units(editor));
    if (count == 0)
        editor_say(editor, "This map has no units yet; type one");
    if (count == 0 || range_length(range) > 0)
        return range;
    const size_t unit = size_min(range.start, count - 1);
    return (Range){unit, unit + 1};
}

void map_duplicate(Editor *editor)
{
    const Range range = units_in_hand(editor);
    const Range bytes = units_span(own_units(editor), range);
    char *const copy = text_extract(&own_units(editor)->text, bytes);
    if (!copy)
        editor_check(editor, STATUS_NO_MEMORY, NULL);
    else if (put_units(editor, (Range){range.end, range.end}, (Bytes){copy, range_length(bytes)},
                       STEP_NEW))
        map_go(editor, editor_side(editor), range.start, false);
    free(copy);
}

void map_contract(Editor *editor)
{
    const Range range = units_in_hand(editor);
    if (range_length(range) == 0)
        return;
    const size_t unit = range.start;
    const bool twin_after = map_run_edge(editor, unit, true) > unit + 1;
    if (!twin_after && map_run_edge(editor, unit + 1, false) == unit)
        editor_say(editor, "This unit has no equal neighbour to contract with; %s deletes it",
                   editor_key_of(editor, "map-delete").text);
    else if (put_units(editor, (Range){unit, unit + 1}, (Bytes){"", 0}, STEP_NEW))
        map_go(editor, editor_side(editor), twin_after ? unit : unit - 1, false);
}

/* The name so many times, as the pane spells a run. NULL without memory. */
static char *repeat_name(const Editor *editor, Bytes name, size_t count, size_t *length)
{
    const size_t step = name.length + is_spaced(editor);
    char *const run = array_new(count, step);
    for (size_t i = 0; run && i < count; i++) {
        run[(i + 1) * step - 1] = ' ';
        memcpy(run + i * step, name.bytes, name.length);
    }
    *length = count * step - is_spaced(editor);
    return run;
}

static void mutate_answer(Editor *editor, const char *answer)
{
    const Range range = units_in_hand(editor);
    size_t length = 0;
    char *const name =
        read_units(editor, "the typed text", (Bytes){answer, strlen(answer)}, true, &length);
    if (name && strchr(name, ' ')) {
        editor_complain(editor, "A unit mutates into one unit");
    } else if (name && length > 0 && range_length(range) > 0) {
        char *const run = repeat_name(editor, (Bytes){name, length}, range_length(range), &length);
        if (!run)
            editor_check(editor, STATUS_NO_MEMORY, NULL);
        else if (put_units(editor, range, (Bytes){run, length}, STEP_NEW))
            map_go(editor, editor_side(editor), range.start, false);
        free(run);
    }
    free(name);
}

void map_mutate(Editor *editor)
{
    const Range range = units_in_hand(editor);
    if (range_length(range) == 0)
        return;
    const Bytes name = alphabet_spelling(comparison_alphabet(editor_comparison(editor)),
                                         units_symbol(own_units(editor), range.start));
    Problem question;
    if (range_length(range) == 1)
        problem_word(&question, "Mutate %.40s into:", name.bytes);
    else
        problem_word(&question, "Mutate %zu units into:", range_length(range));
    editor_ask(editor, question.text, "", mutate_answer);
}

/* Going from change to change, and copying changes across. */
#include "ui/command/commands.h"
#include "ui/state.h"

static bool is_in_sight(const Panes *panes, const Change *change)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (panes_find_row(panes, side, change->bytes[side].start) < 0 ||
            panes_find_row(panes, side, change->bytes[side].end) < 0)
            return false;
    return true;
}

/* A change that does not fit where it lands is shown from its start, near the top. */
static void go_to_change(Editor *editor, Side side, const Change *change)
{
    Panes *panes = editor->panes;
    jump_to(editor, side, (Range){change->bytes[side].start, change->bytes[side].start});
    panes_arrange(panes);
    if (is_in_sight(panes, change))
        return;
    const Side shown = range_length(change->bytes[side]) > 0 ? side : side_other(side);
    panes->pin = (Pin){shown, change->bytes[shown].start, panes_height(panes) / 8};
    panes->laid = false;
}

static void step_to_change(Editor *editor, bool forward)
{
    const Panes *panes = editor->panes;
    const size_t count = changes_count(panes->changes);
    Change change;
    if (count == 0) {
        editor_say(editor, "There are no changes");
        return;
    }
    if (!(forward ? changes_next : changes_previous)(panes->changes, panes->side,
                                                     panes_cursor(panes), &change)) {
        change = changes_get(panes->changes, forward ? 0 : count - 1);
        editor_say(editor, count == 1 ? "This is the only change"
                           : forward  ? "Back at the first change"
                                      : "Round to the last change");
    }
    go_to_change(editor, panes->side, &change);
}

void next_change(Editor *editor)
{
    step_to_change(editor, true);
}

void previous_change(Editor *editor)
{
    step_to_change(editor, false);
}

/* The change at the cursor, or else the only one on its row. */
static bool change_in_reach(Editor *editor, Change *change)
{
    Panes *panes = editor->panes;
    if (changes_at(panes->changes, panes->side, panes_cursor(panes), change))
        return true;
    const Range row = panes_row_around(panes, panes->side, panes_cursor(panes));
    const size_t index = changes_find(panes->changes, panes->side, row.start);
    const size_t count = changes_count(panes->changes);
    if (index == count)
        return false;
    *change = changes_get(panes->changes, index);
    return change->bytes[panes->side].start < row.end &&
           (index + 1 == count ||
            changes_get(panes->changes, index + 1).bytes[panes->side].start >= row.end);
}

/* The numbers of the changes that the selection touches, or of the one at the cursor. */
static Range chosen_changes(Editor *editor)
{
    const Panes *panes = editor->panes;
    const Range selection = panes_selection(panes, panes->side);
    Change change;
    if (range_length(selection) == 0)
        return change_in_reach(editor, &change) ? (Range){change.index, change.index + 1}
                                                : (Range){0};
    const size_t first = changes_find(panes->changes, panes->side, selection.start);
    size_t end = first;
    for (; end < changes_count(panes->changes); end++) {
        const Range bytes = changes_get(panes->changes, end).bytes[panes->side];
        if (bytes.start > selection.end ||
            (bytes.start == selection.end && bytes.start < bytes.end))
            break;
    }
    return (Range){first, end};
}

/* Goes from the last change to the first, so that the positions of the rest stay true. */
static void copy_changes(Editor *editor, Side target, Range chosen)
{
    Panes *panes = editor->panes;
    const Side source = side_other(target);
    Change change = {0};
    for (size_t index = chosen.end; index-- > chosen.start;) {
        change = changes_get(panes->changes, index);
        Clip clip = comparison_clip(panes->comparison, source, change.extent[source]);
        const bool put = put_clip(editor, target, change.extent[target], &clip,
                                  index + 1 == chosen.end ? STEP_NEW : STEP_JOIN);
        clip_release(&clip);
        if (!put)
            return;
    }
    const size_t at = change.extent[panes->side].start;
    panes_select(panes, panes->side, (Cursor){at, at}, REVEAL_AFAR);
    if (range_length(chosen) > 1)
        editor_say(editor, "Copied %zu changes", range_length(chosen));
}

/* A difference that costs nothing is copied as it is, line ends too. */
static bool copy_uncounted(Editor *editor, Side target)
{
    const Panes *panes = editor->panes;
    Range bytes[SIDES];
    Change change;
    if (range_length(panes_selection(panes, panes->side)) > 0 ||
        changes_at(panes->changes, panes->side, panes_cursor(panes), &change) ||
        !changes_uncounted_at(panes->changes, panes->side, panes_cursor(panes), bytes))
        return false;
    Clip clip = comparison_clip(panes->comparison, side_other(target), bytes[side_other(target)]);
    editor_splice(editor, &(Splice){target, bytes[target], {"", 0}, &clip}, 1, STEP_NEW);
    clip_release(&clip);
    return true;
}

static void copy_across(Editor *editor, Side target)
{
    if (copy_uncounted(editor, target))
        return;
    const Range chosen = chosen_changes(editor);
    if (range_length(chosen) > 0)
        copy_changes(editor, target, chosen);
    else
        editor_say(editor, "There is no change here; %s goes to the next",
                   editor_key_of(editor, "next-change").text);
}

void copy_change_left(Editor *editor)
{
    copy_across(editor, SIDE_OLD);
}

void copy_change_right(Editor *editor)
{
    copy_across(editor, SIDE_NEW);
}

void follow_move(Editor *editor)
{
    const Panes *panes = editor->panes;
    Change change;
    const bool found = change_in_reach(editor, &change);
    const Side sides[] = {panes->side, side_other(panes->side)};
    for (size_t i = 0, other = 0; found && i < SIDES; i++) {
        if (changes_moved(panes->changes, change.index, sides[i], &other)) {
            change = changes_get(panes->changes, other);
            go_to_change(editor, side_other(sides[i]), &change);
            return;
        }
    }
    editor_say(editor, "There is no moved passage here");
}

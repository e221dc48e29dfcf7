/* Going from change to change, and copying changes across. */
#include "core/base/array.h"
#include "ui/command/commands.h"
#include "ui/state.h"

/* Without memory the list of changes lags behind the texts, and a copy would hit other text. */
static bool knows_changes(Editor *editor)
{
    return editor_check(editor, editor->panes->stale ? STATUS_NO_MEMORY : STATUS_OK, NULL);
}

static Level end_of_texts(const Panes *panes)
{
    return (Level){
        {text_length(panes_text(panes, SIDE_OLD)), text_length(panes_text(panes, SIDE_NEW))}};
}

/* A place of the focused side with its counterpart, or an edge of the uncounted difference there.
 */
static Level level_beside(const Panes *panes, size_t at, bool after)
{
    Range bytes[SIDES];
    const bool differs = changes_uncounted_at(panes->changes, panes->side, at, bytes);
    Level level;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        if (differs)
            level.at[side] = after ? bytes[side].end : bytes[side].start;
        else
            level.at[side] =
                side == panes->side ? at : changes_counterpart(panes->changes, panes->side, at);
    }
    return level;
}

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

/* The nearest difference that costs nothing from a level on, or before it. */
static bool find_uncounted(const Panes *panes, Level from, bool forward, Range bytes[SIDES])
{
    const Rope *old_bytes = &panes_text(panes, SIDE_OLD)->bytes;
    const Text *text = panes_text(panes, SIDE_NEW);
    const size_t same = (forward ? rope_common_prefix : rope_common_suffix)(
        old_bytes, from.at[SIDE_OLD], &text->bytes, from.at[SIDE_NEW], SIZE_MAX);
    const size_t at = forward ? from.at[SIDE_NEW] + same : from.at[SIDE_NEW] - same;
    return changes_uncounted_at(panes->changes, SIDE_NEW,
                                text_point_start(text, text_point_of(text, at)), bytes) &&
           (forward ? bytes[SIDE_OLD].start >= from.at[SIDE_OLD] &&
                          bytes[SIDE_NEW].start >= from.at[SIDE_NEW]
                    : bytes[SIDE_OLD].end <= from.at[SIDE_OLD] &&
                          bytes[SIDE_NEW].end <= from.at[SIDE_NEW]);
}

/* Once no change is left, the same keys go round what still differs, such as the spacing. */
static void step_to_uncounted(Editor *editor, bool forward)
{
    const Panes *panes = editor->panes;
    const Level edge = forward ? (Level){{0, 0}} : end_of_texts(panes);
    Range bytes[SIDES];
    if (!find_uncounted(panes, level_beside(panes, panes_cursor(panes), forward), forward, bytes) &&
        !find_uncounted(panes, edge, forward, bytes)) {
        editor_say(editor, "There are no changes");
        return;
    }
    jump_to(editor, panes->side, (Range){bytes[panes->side].start, bytes[panes->side].start});
    editor_say(editor, "Only differences that cost nothing are left; after %s, one copy takes all",
               editor_key_of(editor, "select-all").text);
}

static void step_to_change(Editor *editor, bool forward)
{
    const Panes *panes = editor->panes;
    const size_t count = changes_count(panes->changes);
    Change change;
    if (!knows_changes(editor))
        return;
    if (count == 0) {
        step_to_uncounted(editor, forward);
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

/*
 * Puts the other side's bytes in place of the target's, as one step. A change gets the target's
 * line ends. What is not `counted` is copied as it is, since the line ends may be all that differs.
 */
static bool copy_bytes(Editor *editor, Side target, const Range bytes[SIDES], bool counted)
{
    Panes *panes = editor->panes;
    const size_t at = bytes[panes->side].start;
    Clip clip = comparison_clip(panes->comparison, side_other(target), bytes[side_other(target)]);
    const bool put =
        counted
            ? put_clip(editor, target, bytes[target], &clip)
            : editor_splice(editor, &(Splice){target, bytes[target], {"", 0}, &clip}, 1, STEP_NEW);
    clip_release(&clip);
    if (put)
        panes_select(panes, panes->side, (Cursor){at, at}, REVEAL_AFAR);
    return put;
}

/* The numbers of the changes that a range of the focused side touches. */
static Range touched_changes(const Panes *panes, Range range)
{
    const size_t first = changes_find(panes->changes, panes->side, range.start);
    size_t end = first;
    for (; end < changes_count(panes->changes); end++) {
        const Range bytes = changes_get(panes->changes, end).bytes[panes->side];
        if (bytes.start > range.end || (bytes.start == range.end && bytes.start < bytes.end))
            break;
    }
    return (Range){first, end};
}

/* Makes the sides alike all through the selection, in what costs nothing too. */
static void copy_selected(Editor *editor, Side target, Range selection)
{
    const Panes *panes = editor->panes;
    const Range touched = touched_changes(panes, selection);
    const Level start = level_beside(panes, selection.start, false);
    const Level end = level_beside(panes, selection.end, true);
    Range bytes[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        /* A change that only meets the selection's edge is left alone. */
        Range limit[SIDES];
        changes_between(panes->changes, touched.start, limit);
        bytes[side].start = size_min(size_max(start.at[side], limit[side].start), limit[side].end);
        changes_between(panes->changes, touched.end, limit);
        bytes[side].end = size_min(size_max(end.at[side], limit[side].start), limit[side].end);
        bytes[side].end = size_max(bytes[side].start, bytes[side].end);
    }
    if (range_length(bytes[SIDE_OLD]) == range_length(bytes[SIDE_NEW]) &&
        rope_common_prefix(&panes_text(panes, SIDE_OLD)->bytes, bytes[SIDE_OLD].start,
                           &panes_text(panes, SIDE_NEW)->bytes, bytes[SIDE_NEW].start,
                           range_length(bytes[SIDE_NEW])) == range_length(bytes[SIDE_NEW]))
        editor_say(editor, "Nothing differs in the selection");
    else if (copy_bytes(editor, target, bytes, range_length(touched) > 0) &&
             range_length(touched) > 1)
        editor_say(editor, "Copied %zu changes", range_length(touched));
}

static void copy_across(Editor *editor, Side target)
{
    const Panes *panes = editor->panes;
    const Range selection = panes_selection(panes, panes->side);
    Range bytes[SIDES];
    Change change;
    if (!knows_changes(editor))
        return;
    if (range_length(selection) > 0)
        copy_selected(editor, target, selection);
    else if (!changes_at(panes->changes, panes->side, panes_cursor(panes), &change) &&
             changes_uncounted_at(panes->changes, panes->side, panes_cursor(panes), bytes))
        copy_bytes(editor, target, bytes, false);
    else if (change_in_reach(editor, &change))
        copy_bytes(editor, target, change.extent, true);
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

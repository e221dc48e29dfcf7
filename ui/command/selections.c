/* The gauge and the excerpt work on threads of their own, and wake the editor with news. */
#include "ui/command/selections.h"

#include <stdio.h>
#include <string.h>

#include "core/base/clock.h"
#include "ui/state.h"

enum { PATIENCE = 4 * MILLISECOND }; /* so that a quick answer needs no second frame */

static bool both_selected(const Editor *editor, Range ranges[SIDES])
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        ranges[side] = panes_selection(&editor->whole, side);
    return range_length(ranges[SIDE_OLD]) > 0 && range_length(ranges[SIDE_NEW]) > 0;
}

bool selections_measure(Editor *editor, Label *label)
{
    Selections *selections = &editor->selections;
    Range ranges[SIDES];
    if (!both_selected(editor, ranges) || editor->panes != &editor->whole) {
        if (range_length(selections->asked[SIDE_OLD]) > 0)
            gauge_rest(selections->gauge);
        selections->asked[SIDE_OLD] = (Range){0};
        return false;
    }
    if (!selections->gauge)
        selections->gauge = gauge_create((Wake){editor_wake, editor});
    if (!selections->gauge)
        return false;
    const bool anew = selections->revision != editor_revision(editor) ||
                      memcmp(ranges, selections->asked, sizeof ranges) != 0;
    if (anew)
        gauge_ask(selections->gauge, editor->whole.comparison, ranges[SIDE_OLD], ranges[SIDE_NEW]);
    memcpy(selections->asked, ranges, sizeof ranges);
    selections->revision = editor_revision(editor);
    const Reading reading = gauge_poll(selections->gauge, anew ? PATIENCE : 0);
    if (reading.state == QUERY_FAILED)
        snprintf(label->text, sizeof label->text, "selections: %s", reading.trouble);
    else
        snprintf(label->text, sizeof label->text, "selections %s",
                 reading.state == QUERY_READY ? amount_text(reading.distance).text
                                              : theme_ornament(&editor->theme, "…", "..."));
    return true;
}

/* The bytes of every unit that a range touches, as the gauge counts them. */
static Range whole_units(const Units *units, Range range)
{
    const Range touched = {units_before(units, range.start), units_started(units, range.end)};
    return touched.start < touched.end ? units_span(units, touched) : (Range){0, 0};
}

static Status compare_selections(Editor *editor, const Range ranges[SIDES], Comparison **excerpt,
                                 Problem *problem)
{
    const Comparison *whole = editor->whole.comparison;
    Text texts[SIDES] = {text_empty(), text_empty()};
    Status status = STATUS_OK;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range range = whole_units(comparison_units(whole, side), ranges[side]);
        if (!rope_splice(&texts[side].bytes, 0, 0, &comparison_text(whole, side)->bytes,
                         range.start, range_length(range)))
            status = STATUS_NO_MEMORY;
    }
    const Profile *profile = workspace_profile(editor->workspace);
    ComparisonOptions options = *comparison_settings(whole);
    options.units.named = (const char *const *)profile->names;
    options.units.named_count = profile->costs->named;
    options.aligner.setup.costs = profile->costs;
    options.aligner.wake = editor_wake;
    options.aligner.wake_context = editor;
    if (status == STATUS_OK)
        status = comparison_create(&options, &texts[SIDE_OLD], &texts[SIDE_NEW], excerpt, problem);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        text_release(&texts[side]);
    return status;
}

void toggle_excerpt(Editor *editor)
{
    Range ranges[SIDES];
    if (editor->panes != &editor->whole) {
        leave_excerpt(editor);
        return;
    }
    if (!both_selected(editor, ranges)) {
        editor_say(editor, "Select a passage in each pane first, to align them alone");
        return;
    }
    Problem problem = {{0}};
    Comparison *comparison = NULL;
    if (!editor_check(editor, compare_selections(editor, ranges, &comparison, &problem), &problem))
        return;
    find_stop(editor);
    editor->panes = &editor->selections.excerpt;
    if (!editor_check(editor, panes_open(editor->panes, comparison), NULL)) {
        leave_excerpt(editor);
        return;
    }
    comparison_wait(comparison, PATIENCE);
    editor_say(editor, "The two selections alone; %s returns",
               editor_key_of(editor, "cancel").text);
}

void leave_excerpt(Editor *editor)
{
    if (editor->panes == &editor->whole)
        return;
    Comparison *comparison = editor->panes->comparison;
    dialog_close(editor);
    find_stop(editor);
    panes_close(editor->panes);
    comparison_destroy(comparison);
    editor->panes = &editor->whole;
    editor->whole.laid = false;
}

void selections_release(Editor *editor)
{
    leave_excerpt(editor);
    gauge_destroy(editor->selections.gauge);
}

/* What views and commands ask of the editor. */
#include "ui/view.h"

#include <stdarg.h>
#include <stdio.h>

#include "core/base/clock.h"
#include "ui/state.h"

static ViewSlot *slot_of(Editor *editor, const ViewOps *view)
{
    ViewSlot *slot = editor->views;
    while (slot->ops != view)
        slot++;
    return slot;
}

void *editor_view_state(Editor *editor, const ViewOps *view)
{
    return slot_of(editor, view)->state;
}

bool view_is_active(Editor *editor, const ViewOps *view)
{
    return editor->panes == &editor->whole && view->is_active &&
           view->is_active(editor, editor_view_state(editor, view));
}

Workspace *editor_workspace(const Editor *editor)
{
    return editor->workspace;
}

Comparison *editor_comparison(const Editor *editor)
{
    return editor->panes->comparison;
}

const Theme *editor_theme(const Editor *editor)
{
    return &editor->theme;
}

uint64_t editor_revision(const Editor *editor)
{
    return editor->whole.revision + comparison_generation(editor->whole.comparison);
}

KeyName editor_key_of(const Editor *editor, const char *action)
{
    const Key key = keymap_key(&editor->settings.keymap, action_named(field_of(action), NULL), 0);
    return key == KEY_NONE ? (KeyName){{0}} : key_name(key);
}

void editor_perform(Editor *editor, const char *action)
{
    const Action *found = action_named(field_of(action), NULL);
    if (found)
        found->run(editor);
}

Side editor_side(const Editor *editor)
{
    return editor->panes->side;
}

size_t editor_cursor(const Editor *editor, Side side)
{
    return editor->panes->cursors[side].at;
}

Range editor_selection(const Editor *editor, Side side)
{
    return panes_selection(editor->panes, side);
}

void editor_select(Editor *editor, Side side, size_t anchor, size_t cursor)
{
    comparison_end_step(editor->panes->comparison);
    panes_select(editor->panes, side, (Cursor){anchor, cursor}, REVEAL_MARGIN);
}

bool editor_is_extending(const Editor *editor)
{
    return editor->extending;
}

void editor_settle(Editor *editor)
{
    editor_check(editor, panes_update(editor->panes), NULL);
}

bool editor_may_edit(Editor *editor, Side side)
{
    if (editor->panes != &editor->whole)
        editor_complain(editor, "The selections are only shown here; %s returns to the texts",
                        editor_key_of(editor, "cancel").text);
    else if (workspace_document(editor->workspace, side).read_only)
        editor_complain(editor, "%s is read-only; %s allows edits",
                        workspace_document(editor->workspace, side).name,
                        editor_key_of(editor, "read-only").text);
    else
        return true;
    return false;
}

bool editor_splice(Editor *editor, const Splice *splices, size_t count, Step step)
{
    Panes *panes = editor->panes;
    const Splice *last = &splices[count - 1];
    const size_t inserted = last->clip ? range_length(last->clip->range) : last->bytes.length;
    if (!editor_may_edit(editor, last->side))
        return false;
    if (last->side == panes->side)
        panes_pin_before(panes, last->side, last->range.start);
    if (!editor_check(editor, comparison_edit(panes->comparison, splices, count, step), NULL))
        return false;
    const size_t end = last->range.start + inserted;
    panes->cursors[last->side] = (Cursor){end, end};
    panes_select(panes, panes->side, panes->cursors[panes->side], REVEAL_NEAR);
    return true;
}

bool editor_replace(Editor *editor, Side side, Range range, Bytes text, Step step)
{
    if (!editor_splice(editor, &(Splice){side, range, text, NULL}, 1, step))
        return false;
    editor_settle(editor);
    return true;
}

void editor_show_alignment(Editor *editor, const Alignment *alignment)
{
    editor->paint.alignment = alignment;
}

void editor_highlight(Editor *editor, Side side, Range range, Style style)
{
    paint_highlight(&editor->paint, side, range, style);
}

void editor_schedule(Editor *editor, const ViewOps *view, int64_t delay)
{
    slot_of(editor, view)->tick_time = delay < 0 ? NEVER : clock_now() + delay;
}

void editor_wake(void *editor)
{
    terminal_wake(((Editor *)editor)->terminal);
}

__attribute__((format(printf, 3, 0))) static void set_message(Editor *editor, bool is_error,
                                                              const char *format, va_list arguments)
{
    Message message = {.is_error = is_error}; /* apart, since an argument may be the last one */
    vsnprintf(message.text, sizeof message.text, format, arguments);
    editor->message = message;
}

void editor_say(Editor *editor, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(editor, false, format, arguments);
    va_end(arguments);
}

void editor_complain(Editor *editor, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_message(editor, true, format, arguments);
    va_end(arguments);
}

bool editor_check(Editor *editor, Status status, const Problem *problem)
{
    if (status != STATUS_OK)
        editor_complain(editor, "%s", problem_describe(problem, status));
    editor->starved |= status == STATUS_NO_MEMORY;
    return status == STATUS_OK;
}

/* Hands each event to whoever should hear it: a dialog, a view, a command, or the text. */
#include "ui/command/commands.h"
#include "ui/state.h"

/* Runs the key's action, if the view, or the editor for NULL, has one with all these flags. */
static bool run_binding(Editor *editor, const ViewOps *view, Key key, unsigned flags)
{
    const Keymap *keymap = &editor->settings.keymap;
    const Action *action = keymap_find(keymap, view, key);
    editor->extending = !action && key & KEY_SHIFT;
    if (editor->extending) {
        action = keymap_find(keymap, view, key & ~(Key)KEY_SHIFT);
        flags |= ACTION_MOVES;
    }
    const bool found = action && (action->flags & flags) == flags;
    if (found)
        action->run(editor);
    editor->extending = false;
    return found;
}

static bool offer_to_views(Editor *editor, Key key)
{
    for (size_t i = 0; i < editor->view_count; i++) {
        const ViewSlot *slot = &editor->views[i];
        if (view_is_active(editor, slot->ops) &&
            (run_binding(editor, slot->ops, key, 0) ||
             (slot->ops->key && slot->ops->key(editor, slot->state, key))))
            return true;
    }
    for (size_t i = 0; i < editor->view_count && editor->panes == &editor->whole; i++)
        if (run_binding(editor, editor->views[i].ops, key, ACTION_ALWAYS))
            return true;
    return false;
}

/* An earlier event of the same burst, or a lack of memory, may have left the alignment or the rows
 * behind. */
static void catch_up(Editor *editor)
{
    if (editor->arranged && !editor->panes->stale)
        return;
    if (!editor->panes->laid || editor->panes->stale)
        editor_settle(editor);
    frame_arrange(editor);
}

static void take_key(Editor *editor, Key key)
{
    editor->message = (Message){0};
    if (editor->dialog.ops || !key_is_text(key))
        catch_up(editor);
    if (editor->dialog.ops) {
        dialog_key(editor, key);
        return;
    }
    if (offer_to_views(editor, key) || run_binding(editor, NULL, key, 0))
        return;
    if (key_is_text(key))
        type_point(editor, key);
    else
        editor_say(editor, "%s does nothing; %s lists the keys", key_name(key).text,
                   editor_key_of(editor, "help").text);
}

bool editor_divert_paste(Editor *editor, Bytes text)
{
    if (editor->dialog.ops) {
        dialog_paste(editor, text);
        return true;
    }
    for (size_t i = 0; i < editor->view_count; i++) {
        const ViewSlot *slot = &editor->views[i];
        if (view_is_active(editor, slot->ops) && slot->ops->paste &&
            slot->ops->paste(editor, slot->state, text))
            return true;
    }
    return false;
}

void editor_dispatch(Editor *editor, const InputEvent *event)
{
    /* A search that the user has stopped waiting for must not move the cursor later. */
    if (editor->seeking.awaited && !editor->dialog.ops && event->kind != INPUT_BACKGROUND)
        find_stop(editor);
    switch (event->kind) {
    case INPUT_KEY:
        take_key(editor, event->key);
        break;
    case INPUT_MOUSE:
        catch_up(editor);
        mouse_handle(editor, event->mouse);
        break;
    case INPUT_PASTE:
        editor->message = (Message){0};
        paste_from_terminal(editor, event->text, event->length);
        break;
    case INPUT_LOST_PASTE:
        editor_check(editor, STATUS_NO_MEMORY, NULL);
        break;
    case INPUT_BACKGROUND:
        editor->display.light = event->light;
        editor->theme = theme_make(editor->settings.theme, editor->display);
        break;
    }
    editor->arranged = false;
}

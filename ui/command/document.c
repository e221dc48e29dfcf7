/* Saving, opening and quitting, with every question that keeps text from being lost. */
#include <stdio.h>

#include "ui/command/commands.h"
#include "ui/state.h"

static void try_save(Editor *editor);

static void save_under(Editor *editor, const char *path)
{
    Saving *saving = &editor->saving;
    snprintf(saving->path, sizeof saving->path, "%s", path);
    saving->request = (SaveRequest){.path = saving->path};
    try_save(editor);
}

static void save_if_agreed(Editor *editor, bool yes)
{
    Saving *saving = &editor->saving;
    if (!yes) {
        editor_say(editor, "Not saved; %s saves under another name",
                   editor_key_of(editor, "save-as").text);
        return;
    }
    if (saving->question == QUESTION_UTF8)
        saving->request.as_utf8 = true;
    else
        saving->request.replace = true;
    try_save(editor);
}

/* Copying a change edits the pane without the cursor as often as not, which is easily missed. */
static void tell_saved(Editor *editor, Side side)
{
    const DocumentInfo other = workspace_document(editor->workspace, side_other(side));
    editor_say(editor, "Saved %s", workspace_document(editor->workspace, side).name);
    if (other.modified && !editor->saving.proceed)
        editor_say(editor, "%s; the %s pane is still unsaved: %s goes there", editor->message.text,
                   side == SIDE_OLD ? "right" : "left", editor_key_of(editor, "other-pane").text);
}

static void try_save(Editor *editor)
{
    Saving *saving = &editor->saving;
    Problem problem = {{0}};
    const Status status = workspace_save(editor->workspace, saving->side, &saving->request,
                                         &saving->question, &problem);
    if (!editor_check(editor, status, &problem))
        return;
    if (saving->question == QUESTION_NAME) {
        dialog_ask_path(
            editor,
            saving->side == SIDE_OLD ? "Save the left pane as:" : "Save the right pane as:", NULL,
            save_under);
    } else if (saving->question != QUESTION_NONE) {
        editor_confirm(editor, problem.text, save_if_agreed);
    } else {
        tell_saved(editor, saving->side);
        reload_profiles(editor);
        if (saving->proceed)
            saving->proceed(editor);
    }
}

void save(Editor *editor)
{
    editor->saving = (Saving){.side = editor_side(editor)};
    if (editor_may_edit(editor, editor_side(editor)))
        try_save(editor);
}

void save_as(Editor *editor)
{
    leave_excerpt(editor);
    editor->saving = (Saving){.side = editor_side(editor)};
    dialog_ask_path(editor,
                    "Save as:", workspace_document(editor->workspace, editor_side(editor)).path,
                    save_under);
}

static void save_or_drop(Editor *editor, bool yes)
{
    if (yes)
        try_save(editor);
    else
        editor->saving.proceed(editor);
}

void editor_settle_unsaved(Editor *editor, Side side, void (*proceed)(Editor *editor))
{
    const DocumentInfo document = workspace_document(editor->workspace, side);
    if (!document.modified) {
        proceed(editor);
        return;
    }
    char question[PROBLEM_SIZE];
    snprintf(question, sizeof question, "Save the changes to %s (%s pane)?", document.name,
             side == SIDE_OLD ? "left" : "right");
    editor->saving = (Saving){.side = side, .proceed = proceed};
    editor_confirm(editor, question, save_or_drop);
}

static void end_session(Editor *editor)
{
    workspace_discard(editor->workspace);
    editor->ending = true;
}

static void quit_after_old(Editor *editor)
{
    editor_settle_unsaved(editor, SIDE_NEW, end_session);
}

void quit(Editor *editor)
{
    leave_excerpt(editor);
    editor_settle_unsaved(editor, SIDE_OLD, quit_after_old);
}

static void answer_recovery(Editor *editor, RecoveryAnswer answer)
{
    Problem problem = {{0}};
    dialog_close(editor);
    if (editor_check(
            editor,
            workspace_answer_recovery(editor->workspace, editor->offer_side, answer, &problem),
            &problem))
        offer_recovery(editor);
}

static bool discard_key(Editor *editor, Key key)
{
    answer_recovery(editor, key == KEY_DELETE ? RECOVERY_DISCARD : RECOVERY_LATER);
    return true;
}

/* No letter deletes them, for the user may have begun to type without reading the offer. */
static void ask_to_discard(Editor *editor)
{
    static const DialogOps discard = {
        .answers = "(Delete does, any other key keeps them for later)", .key = discard_key};
    dialog_close(editor);
    dialog_open(editor, &discard, "Delete the unsaved edits for good?");
}

static bool recovery_key(Editor *editor, Key key)
{
    if (key == 'y' || key == 'Y')
        answer_recovery(editor, RECOVERY_ACCEPT);
    else if (key == 'n' || key == 'N')
        ask_to_discard(editor);
    else if (key == KEY_ESCAPE)
        answer_recovery(editor, RECOVERY_LATER);
    return true;
}

void offer_recovery(Editor *editor)
{
    static const DialogOps recovery = {
        .answers = "(y recovers, n deletes them, Esc keeps them for later)", .key = recovery_key};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const char *offer = workspace_recovery_offer(editor->workspace, side);
        if (offer) {
            editor->offer_side = side;
            dialog_open(editor, &recovery, offer);
            return;
        }
    }
}

static void open_path(Editor *editor, const char *path)
{
    const Side side = editor_side(editor);
    Problem problem = {{0}};
    /* Standard input is the keyboard here, so `-` is only a name. */
    if (field_is(field_of(path), "-"))
        path = "./-";
    if (!editor_check(editor, workspace_open_file(editor->workspace, side, path, &problem),
                      &problem))
        return;
    jump_to(editor, side, (Range){0, 0});
    offer_recovery(editor);
}

static void ask_for_file(Editor *editor)
{
    dialog_ask_path(editor, "Open:", NULL, open_path);
}

void open_file(Editor *editor)
{
    leave_excerpt(editor);
    editor_settle_unsaved(editor, editor_side(editor), ask_for_file);
}

void swap_panes(Editor *editor)
{
    Problem problem = {{0}};
    leave_excerpt(editor);
    editor_check(editor, workspace_swap(editor->workspace, &problem), &problem);
}

void toggle_read_only(Editor *editor)
{
    const Side side = editor_side(editor);
    workspace_set_read_only(editor->workspace, side,
                            !workspace_document(editor->workspace, side).read_only);
}

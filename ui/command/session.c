/* What changes how the texts are compared and shown, and not the texts. */
#include <stdio.h>
#include <string.h>

#include "ui/command/commands.h"
#include "ui/state.h"

static Choice profile_item(Editor *editor, size_t index)
{
    const ProfileSummary summary =
        profile_set_summary(workspace_profiles(editor->workspace), index);
    Choice choice = {.name = summary.name};
    snprintf(choice.detail.text, sizeof choice.detail.text, "%-8s %s", unit_kind_name(summary.unit),
             summary.description);
    return choice;
}

static void profile_chosen(Editor *editor, size_t index)
{
    Problem problem = {{0}};
    const char *name = profile_item(editor, index).name;
    editor_check(editor, workspace_choose_profile(editor->workspace, name, &problem), &problem);
}

void choose_profile(Editor *editor)
{
    leave_excerpt(editor);
    reload_profiles(editor);
    Choices choices = {"Profile", profile_set_count(workspace_profiles(editor->workspace)), 0,
                       profile_item, profile_chosen};
    for (size_t i = 0; i < choices.count; i++)
        if (strcmp(profile_item(editor, i).name, workspace_profile(editor->workspace)->name) == 0)
            choices.current = i;
    editor_choose(editor, &choices);
}

void reload_profiles(Editor *editor)
{
    Problem problem = {{0}};
    bool reloaded = false;
    const Status status = workspace_reload_profiles(editor->workspace, &reloaded, &problem);
    if (status != STATUS_OK)
        editor_complain(editor, "%s; the old profile stays", problem_describe(&problem, status));
    if (!reloaded)
        return;
    leave_excerpt(editor);
    editor_say(editor, "Profiles reloaded");
    if (editor->dialog.ops && editor->dialog.choices.item == profile_item)
        editor->dialog.choices.count = profile_set_count(workspace_profiles(editor->workspace));
}

static Choice theme_item(Editor *editor, size_t index)
{
    static const Label details[THEME_NAMES] = {
        [THEME_AUTO] = {"Dark or light, as the terminal is"},
        [THEME_DARK] = {"For a dark background"},
        [THEME_LIGHT] = {"For a light background"},
        [THEME_COLOUR_BLIND] = {"Orange, blue and grey in place of red and green"},
        [THEME_BASIC] = {"The terminal's own eight colours"},
        [THEME_MONO] = {"No colour: signs, bold and underlining"},
    };
    (void)editor;
    return (Choice){theme_name((ThemeName)index), details[index]};
}

static void theme_chosen(Editor *editor, size_t index)
{
    editor->settings.theme = (ThemeName)index;
    editor->theme = theme_make(editor->settings.theme, editor->display);
}

void choose_theme(Editor *editor)
{
    editor_choose(
        editor, &(Choices){"Theme", THEME_NAMES, editor->settings.theme, theme_item, theme_chosen});
}

void toggle_folding(Editor *editor)
{
    Panes *panes = editor->panes;
    Sheet sheet = panes_sheet(panes);
    panes->folding = !panes->folding;
    panes->opened = sheet_level(&sheet, panes->side, panes_cursor(panes)).at[SIDE_NEW];
    panes->laid = false;
}

void toggle_flow(Editor *editor)
{
    editor->panes->reflowed = !editor->panes->reflowed;
    editor->panes->laid = false;
}

void turn_panes(Editor *editor)
{
    editor->panes->turned = !editor->panes->turned;
}

void redraw(Editor *editor)
{
    Panes *panes = editor->panes;
    panes->pin = (Pin){panes->side, panes_cursor(panes), panes_height(panes) / 2};
    panes->laid = false;
    terminal_forget(editor->terminal);
}

void suspend(Editor *editor)
{
    workspace_flush_journal(editor->workspace);
    terminal_suspend(editor->terminal);
}

void cancel(Editor *editor)
{
    if (editor->panes != &editor->whole) {
        leave_excerpt(editor);
        return;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        editor->panes->cursors[side].anchor = editor->panes->cursors[side].at;
}

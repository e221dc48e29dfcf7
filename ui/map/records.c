/* The record chooser, and what sequences add to the text panes: rulers and the identity. */
#include <stdio.h>

#include "core/base/array.h"
#include "core/record/identity.h"
#include "core/record/record.h"
#include "ui/map/view.h"

typedef struct {
    size_t chosen; /* while the user is asked about unsaved text */
} RecordView;

static bool shows_sequences(const Editor *editor)
{
    return alphabet_kind(comparison_alphabet(editor_comparison(editor))) == UNIT_RESIDUE;
}

static size_t record_count(const Editor *editor)
{
    return workspace_record_count(editor_workspace(editor), editor_side(editor));
}

static Choice record_item(Editor *editor, size_t index)
{
    const RecordFile *const file = workspace_records(editor_workspace(editor), editor_side(editor));
    const size_t length = record_file_length(file, index);
    const char *const name = record_file_name(file, index);
    Choice choice = {.name = *name ? name : "(no name)"};
    snprintf(choice.detail.text, sizeof choice.detail.text, "%zu %s%s", length,
             shows_sequences(editor) ? "residue" : "unit", length == 1 ? "" : "s");
    return choice;
}

static void open_chosen(Editor *editor)
{
    const RecordView *const view = editor_view_state(editor, &record_view);
    Problem problem = {0};
    const Side side = editor_side(editor);
    if (editor_check(
            editor, workspace_choose_record(editor_workspace(editor), side, view->chosen, &problem),
            &problem))
        editor_select(editor, side, 0, 0);
}

static void go_to_record(Editor *editor, size_t index)
{
    RecordView *const view = editor_view_state(editor, &record_view);
    view->chosen = index;
    editor_settle_unsaved(editor, editor_side(editor), open_chosen);
}

static size_t current_record(const Editor *editor)
{
    return workspace_record_index(editor_workspace(editor), editor_side(editor));
}

static void choose_record(Editor *editor)
{
    const char *const title = editor_side(editor) == SIDE_OLD ? "Record for OLD" : "Record for NEW";
    editor_choose(editor, &(Choices){title, record_count(editor), current_record(editor),
                                     record_item, go_to_record});
}

static void next_record(Editor *editor)
{
    go_to_record(editor, (current_record(editor) + 1) % record_count(editor));
}

static void previous_record(Editor *editor)
{
    go_to_record(editor,
                 (current_record(editor) + record_count(editor) - 1) % record_count(editor));
}

static const Action actions[] = {
    {"record", "F8", "Choose this pane's record", "Record", choose_record, 0},
    {"next-record", "Alt-PgDn", "Next record of the file", NULL, next_record, 0},
    {"previous-record", "Alt-PgUp", "Previous record of the file", NULL, previous_record, 0},
};

static bool is_active(Editor *editor, void *state)
{
    (void)state;
    return record_count(editor) > 1;
}

static bool status(Editor *editor, void *state, Label *label)
{
    (void)state;
    if (!shows_sequences(editor))
        return false;
    const Comparison *const comparison = editor_comparison(editor);
    const Side side = editor_side(editor);
    const Units *const units = comparison_units(comparison, side);
    const size_t unit =
        size_min(units_before(units, editor_cursor(editor, side)) + 1, units_count(units));
    /* The identity of an alignment that is not yet the optimal one would mislead. */
    if (comparison_verdict(comparison).proof == PROOF_EXACT)
        snprintf(label->text, sizeof label->text, "identity %s  residue %zu",
                 identity_of(alignment_tally(comparison_alignment(comparison))).percent, unit);
    else
        snprintf(label->text, sizeof label->text, "residue %zu", unit);
    return true;
}

/* The number of a row's first residue; nothing for a row that has none, such as a header. */
static bool ruler(Editor *editor, void *state, Side side, Range row, Label *label)
{
    (void)state;
    if (!shows_sequences(editor))
        return false;
    const Units *const units = comparison_units(editor_comparison(editor), side);
    const size_t first = units_started(units, row.start);
    label->text[0] = '\0';
    if (first < units_started(units, row.end))
        snprintf(label->text, sizeof label->text, "%zu", first + 1);
    return true;
}

const ViewOps record_view = {
    .state_size = sizeof(RecordView),
    .actions = {"Records of sequences and maps", actions, COUNT_OF(actions)},
    .is_active = is_active,
    .status = status,
    .ruler = ruler,
};

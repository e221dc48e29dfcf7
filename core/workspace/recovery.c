/* Feeding the panes' journals, and offering what earlier runs left in theirs. */
#include "core/workspace/state.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/file/save.h"

static void label_pane(const Workspace *workspace, Side side, JournalLabel *label)
{
    const Pane *pane = &workspace->panes[side];
    const char *path = pane->document.path;
    *label = (JournalLabel){.side = side};
    if (path && resolve_path(path, label->path) != 0)
        snprintf(label->path, sizeof label->path, "%s", path);
    if (pane->records) {
        label->record_number = (uint32_t)(pane->record + 1);
        snprintf(label->record, sizeof label->record, "%s",
                 record_file_name(pane->records, pane->record));
    }
}

void workspace_restart_journal(Workspace *workspace, Side side)
{
    const Pane *pane = &workspace->panes[side];
    if (!pane->journal)
        return;
    JournalLabel label;
    label_pane(workspace, side, &label);
    journal_restart(pane->journal, &label, &pane->base);
}

void workspace_note_edits(Workspace *workspace)
{
    const Comparison *comparison = workspace->comparison;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (workspace->panes[side].journal)
            journal_note(workspace->panes[side].journal, side,
                         comparison_modified(comparison, side) ? comparison_text(comparison, side)
                                                               : NULL);
}

void workspace_flush_journal(Workspace *workspace)
{
    workspace_note_edits(workspace);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (workspace->panes[side].journal)
            journal_flush(workspace->panes[side].journal);
}

void workspace_discard(Workspace *workspace)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Pane *pane = &workspace->panes[side];
        if (pane->journal)
            journal_note(pane->journal, side, NULL);
        journal_destroy(pane->journal);
        pane->journal = NULL;
    }
}

/* The record that a journal is of: by its name, and among equal names by its number. */
static bool find_record(const Pane *pane, const JournalLabel *label, size_t *record)
{
    bool found = false;
    for (size_t index = 0; index < record_file_count(pane->records); index++) {
        const char *name = record_file_name(pane->records, index);
        if (strncmp(name, label->record, sizeof label->record - 1) == 0 &&
            (!found || index + 1 == label->record_number)) {
            *record = index;
            found = true;
        }
    }
    return found;
}

/* Whether the journal's text stands for the same part of the file as a text of this pane. */
static bool fits(const Pane *pane, const JournalLabel *label, size_t *record)
{
    *record = pane->record;
    if (!pane->document.path)
        return true;
    if (pane->records && label->record_number > 0)
        return find_record(pane, label, record);
    /* A bare map or a lone sequence is the whole file, whichever way it was read. */
    return pane->records ? record_file_count(pane->records) == 1
                         : label->record_number == 0 || !label->record[0];
}

/* A pane without a file takes what was typed on its side: over the same text, or if it is empty. */
static bool is_meant_for(const Workspace *workspace, Side side, const JournalLabel *label)
{
    const Pane *pane = &workspace->panes[side];
    if (pane->document.path)
        return label->side == side || !workspace_shares_file(workspace);
    return label->side == side &&
           (text_length(&pane->base) == 0 || checksum_text(&pane->base) == label->base_checksum);
}

/* Whether to offer a journal. Of one that cannot be offered, the user may be told. */
static bool screen(Workspace *workspace, Side side, FoundJournal *found)
{
    const Pane *pane = &workspace->panes[side];
    const char *name = pane->document.name;
    size_t record;
    if (found->finding == FOUND_IN_USE) {
        if (pane->document.path && !(side == SIDE_OLD && workspace_shares_file(workspace)))
            workspace_notify(workspace, "%s: has unsaved edits in another editor or pane", name);
    } else if (found->finding != FOUND_TEXT) {
        workspace_notify(workspace, "%s: its journal %s: %s", name,
                         found->finding == FOUND_LATER ? "needs a later abreast" : "is damaged",
                         found->file.path);
    } else if (!is_meant_for(workspace, side, &found->label)) {
        return false;
    } else if (!fits(pane, &found->label, &record)) {
        workspace_notify(workspace, "%s: has unsaved edits to %s%s, which is not open", name,
                         found->label.record_number ? "the record " : "the whole file as text",
                         found->label.record);
    } else if (record == pane->record && text_equal(&found->text, &pane->base)) {
        journal_file_remove(&found->file); /* it was saved in the last moment */
    } else {
        return true;
    }
    return false;
}

static void search(Workspace *workspace, Side side)
{
    Pane *pane = &workspace->panes[side];
    char folder[PATH_MAX];
    JournalLabel label;
    label_pane(workspace, side, &label);
    if (!journal_folder(folder))
        return;
    if (journals_find(folder, label.path, &pane->offers) != STATUS_OK) {
        journals_clear(&pane->offers);
        workspace_notify(workspace, "%s: out of memory in looking for unsaved edits",
                         pane->document.name);
    }
    for (size_t index = pane->offers.count; index-- > 0;)
        if (!screen(workspace, side, &pane->offers.items[index]))
            journals_drop(&pane->offers, index);
}

static void word_offer(Pane *pane, Side side, const FoundJournal *found)
{
    char when[sizeof "-2147483648-12-31 23:59"] = "an earlier run";
    struct tm parts;
    if (localtime_r(&found->written.tv_sec, &parts))
        strftime(when, sizeof when, "%Y-%m-%d %H:%M", &parts);
    const char *path = pane->document.path;
    const char *slash = path ? strrchr(path, '/') : NULL;
    const char *whose = slash ? slash + 1 : path;
    if (!whose)
        whose = side == SIDE_OLD ? "the left pane" : "the right pane";
    size_t record;
    const bool changed = path && fits(pane, &found->label, &record) && record == pane->record &&
                         checksum_text(&pane->base) != found->label.base_checksum;
    const bool of_record = path && found->label.record[0];
    problem_word(&pane->offer, "Recover unsaved edits to %s%s%s from %s?%s%s", whose,
                 of_record ? ", " : "", of_record ? found->label.record : "", when,
                 changed ? " The file has changed since." : "",
                 found->torn ? " The last were cut off." : "");
}

const char *workspace_recovery_offer(Workspace *workspace, Side side)
{
    Pane *pane = &workspace->panes[side];
    if (!pane->journal || pane->mirror)
        return NULL;
    if (!pane->searched)
        search(workspace, side);
    pane->searched = true;
    if (pane->offers.count == 0)
        return NULL;
    word_offer(pane, side, &pane->offers.items[0]);
    return pane->offer.text;
}

/* Makes the pane hold `wanted`, by replacing only the stretch that differs. */
static Status turn_into(Comparison *comparison, Side side, const Text *wanted)
{
    const TextChange change = text_change(comparison_text(comparison, side), wanted);
    char *bytes = text_extract(wanted, change.inserted);
    if (!bytes)
        return STATUS_NO_MEMORY;
    const Splice splice = {side, change.removed, {bytes, range_length(change.inserted)}, NULL};
    const Status status = comparison_edit(comparison, &splice, 1, STEP_NEW);
    free(bytes);
    return status;
}

/* The old journal goes only once the pane's own holds the text. */
static Status recover(Workspace *workspace, Side side, FoundJournal *found, Problem *problem)
{
    Pane *pane = &workspace->panes[side];
    size_t record;
    if (!fits(pane, &found->label, &record))
        return problem_set(problem, STATUS_INVALID, "%s: the edits no longer fit the pane",
                           pane->document.name);
    Status status = STATUS_OK;
    if (record != pane->record)
        status = comparison_modified(workspace->comparison, side)
                     ? problem_set(problem, STATUS_INVALID, "%s: save this record first",
                                   pane->document.name)
                     : workspace_choose_record(workspace, side, record, problem);
    if (status == STATUS_OK)
        status = turn_into(workspace->comparison, side, &found->text);
    if (status != STATUS_OK)
        return status;
    workspace_note_edits(workspace);
    if (journal_flush(pane->journal))
        journal_file_remove(&found->file);
    return STATUS_OK;
}

Status workspace_answer_recovery(Workspace *workspace, Side side, RecoveryAnswer answer,
                                 Problem *problem)
{
    FoundJournals *offers = &workspace->panes[side].offers;
    if (offers->count == 0)
        return STATUS_OK;
    const Status status = answer == RECOVERY_ACCEPT
                              ? recover(workspace, side, &offers->items[0], problem)
                              : STATUS_OK;
    if (answer == RECOVERY_DISCARD)
        journal_file_remove(&offers->items[0].file);
    /* A second text would cover the one just recovered, so the rest wait for another run. */
    if (answer == RECOVERY_ACCEPT)
        journals_clear(offers);
    else
        journals_drop(offers, 0);
    return status;
}

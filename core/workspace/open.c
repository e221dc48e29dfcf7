/* A workspace's life: from operands to documents, and what it tells about them. */
#include "core/workspace/state.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

WorkspaceOptions workspace_options(void)
{
    return (WorkspaceOptions){
        .threshold = AMOUNT_INFINITE, .gamma = 1, .memory_budget = MEMORY_BUDGET_DEFAULT};
}

void workspace_wake(void *workspace)
{
    Workspace *self = workspace;
    pthread_mutex_lock(&self->wake_lock);
    if (self->options.wake)
        self->options.wake(self->options.wake_context);
    pthread_mutex_unlock(&self->wake_lock);
}

void workspace_set_wake(Workspace *workspace, void (*wake)(void *context), void *context)
{
    pthread_mutex_lock(&workspace->wake_lock);
    workspace->options.wake = wake;
    workspace->options.wake_context = context;
    pthread_mutex_unlock(&workspace->wake_lock);
}

static Status read_path(const Workspace *workspace, const char *path, Document *document,
                        Problem *problem)
{
    const WorkspaceOptions *options = &workspace->options;
    if (options->editing && file_is_missing(path))
        return document_of_missing_file(document, path, options->encoding, problem);
    return document_load(document, path, options->encoding, problem);
}

static Status read_string(Side side, const char *string, Document *document)
{
    return document_of_string(document, side == SIDE_OLD ? "OLD" : "NEW", string);
}

static Status read_operand(const Workspace *workspace, Side side, Document *document,
                           Problem *problem)
{
    const char *operand = workspace->options.operands[side];
    if (!operand)
        return document_of_string(document, "(unnamed)", "");
    return workspace->options.strings[side] ? read_string(side, operand, document)
                                            : read_path(workspace, operand, document, problem);
}

/* Whether NEW is OLD again. It is then read only once, since it may be a pipe. */
static bool has_one_source(const WorkspaceOptions *options)
{
    const char *const *operands = options->operands;
    return operands[SIDE_OLD] &&
           (!operands[SIDE_NEW] || (!options->strings[SIDE_OLD] && !options->strings[SIDE_NEW] &&
                                    strcmp(operands[SIDE_OLD], operands[SIDE_NEW]) == 0));
}

static bool has_mirror(const WorkspaceOptions *options)
{
    return options->operands[SIDE_OLD] && !options->operands[SIDE_NEW] && !options->records &&
           !options->all_records;
}

static bool make_mirror(Document *document)
{
    if (!document->path)
        return true;
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%s (on disk)", document->path);
    free(document->path);
    document->path = NULL;
    document->is_new = false;
    return document_rename(document, name);
}

static Status read_operands(const Workspace *workspace, Document documents[SIDES], Problem *problem)
{
    const WorkspaceOptions *options = &workspace->options;
    Status status = read_operand(workspace, SIDE_OLD, &documents[SIDE_OLD], problem);
    if (status == STATUS_OK)
        status = has_one_source(options)
                     ? document_copy(&documents[SIDE_NEW], &documents[SIDE_OLD])
                     : read_operand(workspace, SIDE_NEW, &documents[SIDE_NEW], problem);
    if (status == STATUS_OK && has_mirror(options) && !make_mirror(&documents[SIDE_OLD]))
        status = STATUS_NO_MEMORY;
    for (Side side = SIDE_OLD; status == STATUS_OK && side <= SIDE_NEW; side++)
        if (options->labels[side] && !document_rename(&documents[side], options->labels[side]))
            status = STATUS_NO_MEMORY;
    return status;
}

/* One half of `A,B`, or all of `A`. NULL without --records. */
static const char *record_named(const char *records, Side side, char name[PROBLEM_SIZE])
{
    const char *comma = records ? strchr(records, ',') : NULL;
    if (!comma)
        return records;
    if (side == SIDE_NEW)
        return comma + 1 + strspn(comma + 1, " ");
    snprintf(name, PROBLEM_SIZE, "%.*s", (int)(comma - records), records);
    return name;
}

/* Puts the documents that are not NULL in their panes, under the profile that suits the pair. */
static Status place(Workspace *workspace, Document *const fresh[SIDES], const char *records,
                    Problem *problem)
{
    char name[PROBLEM_SIZE];
    Arrangement wanted = {0};
    const Document *pair[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        wanted.documents[side] = fresh[side];
        wanted.record_names[side] = fresh[side] ? record_named(records, side, name) : NULL;
        pair[side] = fresh[side] ? fresh[side] : &workspace->panes[side].document;
    }
    Status status = workspace_profile_for(workspace, pair, &wanted.profile, problem);
    if (status == STATUS_OK)
        status = workspace_arrange(workspace, &wanted, problem);
    if (status != STATUS_OK)
        profile_free(wanted.profile);
    return status;
}

static void announce(Workspace *workspace, Side side, bool record_chosen)
{
    const Document *document = &workspace->panes[side].document;
    workspace_notify_reading(workspace, side);
    const size_t count = workspace_record_count(workspace, side);
    if (count > 1 && !record_chosen && !workspace->options.all_records)
        workspace_notify(workspace, "%s: has %zu records; this is the first (%s)", document->name,
                         count,
                         workspace->options.editing ? "F8 or --records chooses" : "see --records");
    if (workspace->options.editing && document->path && !document->is_new &&
        access(document->path, W_OK) != 0)
        workspace_notify(workspace, "%s: is write-protected; edits can be saved under another name",
                         document->name);
}

static Status open_operands(Workspace *workspace, Problem *problem)
{
    const WorkspaceOptions *options = &workspace->options;
    Document documents[SIDES] = {document_none(), document_none()};
    Status status = read_operands(workspace, documents, problem);
    if (status == STATUS_OK)
        status = place(workspace, (Document *[]){&documents[SIDE_OLD], &documents[SIDE_NEW]},
                       options->records, problem);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        document_release(&documents[side]);
        Pane *pane = &workspace->panes[side];
        pane->mirror = side == SIDE_OLD && has_mirror(options);
        pane->read_only = options->read_only[side] || pane->mirror;
        if (status == STATUS_OK && (side == SIDE_NEW || !has_one_source(options)))
            announce(workspace, side, options->records != NULL);
    }
    return status;
}

static Status create_journals(Workspace *workspace)
{
    char folder[PATH_MAX];
    if (!journal_folder(folder))
        folder[0] = '\0';
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        workspace->panes[side].journal = journal_create(folder, workspace_wake, workspace);
        if (!workspace->panes[side].journal)
            return STATUS_NO_MEMORY;
    }
    return STATUS_OK;
}

Status workspace_open(const WorkspaceOptions *options, Workspace **workspace, Problem *problem)
{
    *workspace = NULL;
    Workspace *self = calloc(1, sizeof *self);
    if (!self)
        return STATUS_NO_MEMORY;
    self->options = *options;
    pthread_mutex_init(&self->wake_lock, NULL);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        self->panes[side].document = document_none();
        self->panes[side].base = self->difference.texts[side] = text_empty();
    }
    Status status = options->editing ? create_journals(self) : STATUS_OK;
    if (status == STATUS_OK)
        status = workspace_load_profiles(self, problem);
    if (status == STATUS_OK)
        status = open_operands(self, problem);
    if (status == STATUS_OK)
        *workspace = self;
    else
        workspace_close(self);
    return status;
}

void workspace_close(Workspace *workspace)
{
    if (!workspace)
        return;
    if (workspace->comparison)
        workspace_note_edits(workspace);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Pane *pane = &workspace->panes[side];
        journal_destroy(pane->journal);
        journals_clear(&pane->offers);
        document_release(&pane->document);
        record_file_free(pane->records);
        text_release(&pane->base);
        text_release(&workspace->difference.texts[side]);
    }
    comparison_destroy(workspace->comparison);
    profile_free(workspace->profile);
    profile_set_free(workspace->profiles);
    pthread_mutex_destroy(&workspace->wake_lock);
    free(workspace);
}

/* Uses up a document that was read with `status`. */
static Status open_document(Workspace *workspace, Side side, Document *document, Status status,
                            Problem *problem)
{
    /* --records speaks of every operand, but not of a file that is opened from the editor. */
    const char *records = workspace->options.editing ? NULL : workspace->options.records;
    Document *fresh[SIDES] = {0};
    fresh[side] = document;
    if (status == STATUS_OK)
        status = place(workspace, fresh, records, problem);
    document_release(document);
    if (status == STATUS_OK) {
        workspace->panes[side].mirror = workspace->panes[side].read_only = false;
        announce(workspace, side, records != NULL);
    }
    return status;
}

Status workspace_open_file(Workspace *workspace, Side side, const char *path, Problem *problem)
{
    if (workspace->options.editing && strcmp(path, "-") == 0)
        path = "./-"; /* standard input is the keyboard by now */
    Document document;
    const Status status = read_path(workspace, path, &document, problem);
    return open_document(workspace, side, &document, status, problem);
}

Status workspace_open_string(Workspace *workspace, Side side, const char *text, Problem *problem)
{
    Document document;
    const Status status = read_string(side, text, &document);
    return open_document(workspace, side, &document, status, problem);
}

Status workspace_swap(Workspace *workspace, Problem *problem)
{
    const Status status = comparison_swap(workspace->comparison, problem);
    if (status == STATUS_OK) {
        const Pane old = workspace->panes[SIDE_OLD];
        workspace->panes[SIDE_OLD] = workspace->panes[SIDE_NEW];
        workspace->panes[SIDE_NEW] = old;
    }
    return status;
}

Comparison *workspace_comparison(const Workspace *workspace)
{
    return workspace->comparison;
}

DocumentInfo workspace_document(const Workspace *workspace, Side side)
{
    const Pane *pane = &workspace->panes[side];
    const char *record = pane->records ? record_file_name(pane->records, pane->record) : NULL;
    return (DocumentInfo){
        .name = pane->document.name,
        .path = pane->document.path,
        .record = record && record[0] ? record : NULL,
        .encoding = &pane->document.encoding,
        .is_new = pane->document.is_new,
        .modified = comparison_modified(workspace->comparison, side),
        .read_only = pane->read_only,
    };
}

void workspace_set_read_only(Workspace *workspace, Side side, bool read_only)
{
    workspace->panes[side].read_only = read_only;
}

/*
 * Saving a pane: first the questions, then all that could fail for want of memory, then the disk,
 * and last the bookkeeping, which cannot fail.
 */
#include "core/workspace/state.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/file/save.h"

/* What a pane's file will be once it is saved. */
typedef struct {
    Document document;
    RecordFile *records; /* NULL: as they are */
} Successor;

static void successor_release(Successor *next)
{
    document_release(&next->document);
    record_file_free(next->records);
}

/* The records of the pane's file, with its text in place of its own record. */
static Status replace_record(const Workspace *workspace, Side side, RecordFile **changed,
                             Problem *problem)
{
    const Pane *pane = &workspace->panes[side];
    const Text *text = comparison_text(workspace->comparison, side);
    char *flat = text_extract(text, (Range){0, text_length(text)});
    if (!flat)
        return STATUS_NO_MEMORY;
    const Status status = record_file_replace(pane->records, pane->record, workspace->spelling,
                                              flat, text_length(text), changed, problem);
    free(flat);
    return status;
}

/* The whole file as the pane would have it. `records` stays NULL if they do not change. */
static Status compose(const Workspace *workspace, Side side, Text *whole, RecordFile **records,
                      Problem *problem)
{
    const Pane *pane = &workspace->panes[side];
    const Text *text = comparison_text(workspace->comparison, side);
    if (!pane->records || (!pane->overtaken && text_equal(text, &pane->base))) {
        text_assign(whole, pane->records ? &pane->document.text : text);
        return STATUS_OK;
    }
    const Status status = replace_record(workspace, side, records, problem);
    if (status != STATUS_OK)
        return status;
    size_t length;
    const char *flat = record_file_text(*records, &length);
    text_release(whole);
    return text_append(whole, flat, length) ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status encode(const Document *document, const Text *whole, ByteBuffer *raw, Problem *problem)
{
    CodePoint refused;
    const Status status = document_encode(document, whole, raw, &refused);
    if (status != STATUS_UNSUPPORTED)
        return status;
    if (point_is_stray(refused))
        return problem_set(problem, status, "%s: %s cannot hold the stray byte 0x%02X",
                           document->name, document->encoding.name, refused - POINT_STRAY);
    char letter[UTF8_MAX + 1] = {0};
    utf8_encode(point_is_unsafe(refused) ? 0xFFFD : refused, letter);
    return problem_set(problem, status, "%s: %s cannot hold %s (U+%04X)", document->name,
                       document->encoding.name, letter, refused);
}

Status workspace_bytes(const Workspace *workspace, Side side, char **bytes, size_t *length,
                       Problem *problem)
{
    Text whole = text_empty();
    RecordFile *records = NULL;
    ByteBuffer raw = {0};
    Status status = compose(workspace, side, &whole, &records, problem);
    if (status == STATUS_OK)
        status = encode(&workspace->panes[side].document, &whole, &raw, problem);
    text_release(&whole);
    record_file_free(records);
    if (status != STATUS_OK) {
        free(raw.bytes);
        raw = (ByteBuffer){0};
    }
    *bytes = raw.bytes;
    *length = raw.length;
    return status;
}

/* A pane without a file has NULL for its path. */
static bool is_same_file(const char *a, const char *b)
{
    char resolved[2][PATH_MAX];
    return a && b && resolve_path(a, resolved[0]) == 0 && resolve_path(b, resolved[1]) == 0 &&
           strcmp(resolved[0], resolved[1]) == 0;
}

bool workspace_shares_file(const Workspace *workspace)
{
    return is_same_file(workspace->panes[SIDE_OLD].document.path,
                        workspace->panes[SIDE_NEW].document.path);
}

/* Whether writing to `path` would destroy something that the user has not seen. */
static Status ask_about_target(const Pane *pane, const char *path, SaveQuestion *question,
                               Problem *problem)
{
    static const char *const changes[] = {
        [DISK_CHANGED] = "changed on disk since it was read. Overwrite it?",
        [DISK_REMOVED] = "was removed from disk since it was read. Write it again?",
        [DISK_CREATED] = "was created on disk since it was opened. Overwrite it?",
    };
    const bool own = is_same_file(pane->document.path, path);
    if (!file_is_missing(path) && !file_is_regular(path))
        return STATUS_OK; /* saving will say what is wrong with it */
    if (!own) {
        if (!file_is_missing(path)) {
            *question = QUESTION_REPLACE;
            problem_word(problem, "%s exists. Replace it?", path);
        }
        return STATUS_OK;
    }
    DiskState state = DISK_CHANGED;
    const Status status =
        pane->overtaken ? STATUS_OK : document_check_disk(&pane->document, &state);
    if (status == STATUS_OK && state != DISK_SAME) {
        *question = QUESTION_CHANGED;
        problem_word(problem, "%s %s", path, changes[state]);
    }
    return status;
}

static Status prepare(const Workspace *workspace, Side side, const SaveRequest *request,
                      Successor *next, ByteBuffer *raw, Problem *problem)
{
    Document *document = &next->document;
    Text whole = text_empty();
    Status status = document_copy(document, &workspace->panes[side].document);
    if (status == STATUS_OK && request->path) {
        free(document->path);
        document->path = strdup(strcmp(request->path, "-") == 0 ? "./-" : request->path);
        if (!document->path || !document_rename(document, request->path))
            status = STATUS_NO_MEMORY;
    }
    if (request->as_utf8) {
        document->encoding = encoding_of(SCHEME_UTF8);
        free(document->original.bytes);
        document->original = (ByteBuffer){0};
    }
    if (status == STATUS_OK)
        status = compose(workspace, side, &whole, &next->records, problem);
    if (status == STATUS_OK)
        status = encode(document, &whole, raw, problem);
    document->original.length = 0;
    if (status == STATUS_OK && document->encoding.scheme == SCHEME_ICONV &&
        !byte_buffer_add(&document->original, raw->bytes, raw->length))
        status = STATUS_NO_MEMORY;
    document->is_new = false;
    text_assign(&document->text, &whole);
    text_release(&whole);
    return status;
}

/* Whether the other pane holds a record of the same file, and so must learn of this save. */
static bool has_sibling(const Workspace *workspace, Side side, const char *path)
{
    const Pane *pane = &workspace->panes[side];
    const Pane *other = &workspace->panes[side_other(side)];
    return pane->records && other->records && is_same_file(other->document.path, path) &&
           text_equal(&pane->document.text, &other->document.text);
}

static Status prepare_sibling(const Workspace *workspace, Side side, const Successor *next,
                              Successor *sibling, Problem *problem)
{
    const Status status = document_copy(&sibling->document, &next->document);
    if (status != STATUS_OK)
        return status;
    if (!document_rename(&sibling->document, workspace->panes[side_other(side)].document.name))
        return STATUS_NO_MEMORY;
    return next->records ? replace_record(workspace, side, &sibling->records, problem) : STATUS_OK;
}

/* The pane takes over the successor, which is left with what the pane had. */
static void succeed(Pane *pane, Successor *next)
{
    const Successor old = {pane->document, next->records ? pane->records : NULL};
    pane->document = next->document;
    if (next->records)
        pane->records = next->records;
    *next = old;
}

/* A mirror keeps its text, so that the changes stay in view; only its name would now be wrong. */
static void retitle_mirror(Pane *mirror)
{
    char *tail = mirror->mirror ? strrchr(mirror->document.name, '(') : NULL;
    if (tail && strcmp(tail, "(on disk)") == 0) {
        char name[PATH_MAX];
        snprintf(name, sizeof name, "%.*s(as opened)", (int)(tail - mirror->document.name),
                 mirror->document.name);
        document_rename(&mirror->document, name);
    }
}

static void commit(Workspace *workspace, Side side, Successor *next, Successor *sibling)
{
    Pane *pane = &workspace->panes[side];
    Pane *other = &workspace->panes[side_other(side)];
    if (sibling->document.name) {
        other->overtaken |= sibling->records && other->record == pane->record;
        succeed(other, sibling);
    }
    succeed(pane, next);
    pane->mirror = pane->overtaken = false;
    retitle_mirror(other);
    text_assign(&pane->base, comparison_text(workspace->comparison, side));
    comparison_set_modified(workspace->comparison, side, false);
    workspace_restart_journal(workspace, side);
}

Status workspace_save(Workspace *workspace, Side side, const SaveRequest *request,
                      SaveQuestion *question, Problem *problem)
{
    const Pane *pane = &workspace->panes[side];
    const char *path = request->path ? request->path : pane->document.path;
    *question = path && path[0] ? QUESTION_NONE : QUESTION_NAME;
    if (*question == QUESTION_NAME)
        return problem_set(problem, STATUS_OK, "Save as:");
    Status status = request->replace ? STATUS_OK : ask_about_target(pane, path, question, problem);
    if (status != STATUS_OK || *question != QUESTION_NONE)
        return status;

    Successor next = {document_none(), NULL};
    Successor sibling = {document_none(), NULL};
    ByteBuffer raw = {0};
    status = prepare(workspace, side, request, &next, &raw, problem);
    if (status == STATUS_OK && has_sibling(workspace, side, path))
        status = prepare_sibling(workspace, side, &next, &sibling, problem);
    if (status == STATUS_OK)
        status = save_file(path, byte_buffer_view(&raw), problem);
    if (status == STATUS_OK)
        commit(workspace, side, &next, &sibling);
    successor_release(&next);
    successor_release(&sibling);
    free(raw.bytes);
    if (status != STATUS_UNSUPPORTED)
        return status;
    *question = QUESTION_UTF8;
    return problem_set(problem, STATUS_OK, "%s. Save it as UTF-8?", problem ? problem->text : "");
}

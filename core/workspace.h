/*
 * A Comparison together with what lies around it: the two documents (file, encoding, record), the
 * profiles, and the journal of unsaved edits. src/ opens one from the command line, and hands it to
 * a batch command or to the editor. One thread uses it.
 *
 * A call that fails leaves the panes and the files as they were.
 */
#ifndef CORE_WORKSPACE_H
#define CORE_WORKSPACE_H

#include "core/comparison.h"
#include "core/cost/profile.h"
#include "core/file/load.h"
#include "core/record/record.h"

typedef struct Workspace Workspace;

/* Its strings outlive the workspace. Start from workspace_options(). */
typedef struct {
    /*
     * Two operands; OLD alone, which is then set against an editable copy of itself (or, with
     * `records`, gives both records); or none, for two empty panes. `-` is standard input.
     */
    const char *operands[SIDES];
    bool strings[SIDES];       /* the operand is the text itself */
    const char *labels[SIDES]; /* names to show in place of the operands; may be NULL */
    bool read_only[SIDES];
    const char *encoding; /* may be NULL, like the next four */
    const char *records;  /* `A,B`: names, or numbers from 1 */
    const char *profile;  /* NULL: by content */
    const char *config;
    const char *engine;
    Overrides overrides;
    bool all_records; /* the caller reads every record, so no notice says that there are more */

    int64_t threshold; /* thousandths, or AMOUNT_INFINITE */
    double gamma;
    size_t memory_budget;
    bool live;    /* edits will follow: the editor and --replay */
    bool editing; /* the editor: a missing file is a new one, and edits are journalled */
    /* Called on a worker thread when the comparison has news, or a notice waits. May be NULL. */
    void (*wake)(void *context);
    void *wake_context;
} WorkspaceOptions;

/* The defaults: two empty panes, no threshold, the default budget, not live. */
WorkspaceOptions workspace_options(void);

/* Loads the operands and settles the profile. It does not wait for the alignment. */
Status workspace_open(const WorkspaceOptions *options, Workspace **workspace, Problem *problem);

/* Sets `wake` afterwards, for a caller that was handed an open workspace. NULL takes it away. */
void workspace_set_wake(Workspace *workspace, void (*wake)(void *context), void *context);

/* Unsaved text stays in the journal, unless workspace_discard came first. NULL is allowed. */
void workspace_close(Workspace *workspace);

/* The same object for the workspace's whole life. */
Comparison *workspace_comparison(const Workspace *workspace);

/* Valid until the profile is next chosen or reloaded, or something is opened. */
const Profile *workspace_profile(const Workspace *workspace);

/* Each notice (a guessed encoding, an unknown unit) once, then NULL. Valid until the next call. */
const char *workspace_next_notice(Workspace *workspace);

/*
 * For a distance of 0: how the bytes differ, as "line endings differ" or "byte-order marks
 * differ"; NULL if they do not. Valid until the next call, and cheap while the texts are unchanged.
 */
const char *workspace_difference(Workspace *workspace);

/* Documents. */

/* Its strings are valid until the next call that opens, saves or swaps. */
typedef struct {
    const char *name;   /* to show, never NULL; it may hold control characters */
    const char *path;   /* where saving writes; NULL for a pipe, a string or an unnamed pane */
    const char *record; /* the name of the pane's record; NULL if it has none */
    const Encoding *encoding;
    bool is_new;    /* `path` does not exist yet */
    bool modified;  /* the text is not what was opened or last saved; cheap to ask */
    bool read_only; /* the editor refuses edits; the workspace only keeps the flag */
} DocumentInfo;

DocumentInfo workspace_document(const Workspace *workspace, Side side);

void workspace_set_read_only(Workspace *workspace, Side side, bool read_only);

/*
 * Puts a file in a pane, dropping its text and the undo history: ask first if it is `modified`. A
 * profile that was settled by content is settled again. Batch uses it for each further NEW.
 */
Status workspace_open_file(Workspace *workspace, Side side, const char *path, Problem *problem);
Status workspace_open_string(Workspace *workspace, Side side, const char *text, Problem *problem);

/* Exchanges the two documents, their texts and their undo history. */
Status workspace_swap(Workspace *workspace, Problem *problem);

/* Saving. */

/* What the user must settle before a save can go ahead. */
typedef enum {
    QUESTION_NONE,
    QUESTION_NAME,    /* the pane has no file: ask for a path */
    QUESTION_REPLACE, /* `path` is another file that exists: set `replace` */
    QUESTION_CHANGED, /* the file changed on disk since it was read: set `replace` */
    QUESTION_UTF8,    /* its encoding cannot hold the text: set `as_utf8` */
} SaveQuestion;

/* `{0}` is a plain save. */
typedef struct {
    const char *path; /* save as: the pane belongs to this file from then on */
    bool replace;
    bool as_utf8;
} SaveRequest;

/*
 * The pane is on disk if the result is STATUS_OK and `question` is QUESTION_NONE. With STATUS_OK
 * and another question nothing was written, and `problem` holds a sentence to put to the user
 * ("a.txt changed on disk since it was read. Overwrite it?"): on a yes, amend the request and call
 * again.
 */
Status workspace_save(Workspace *workspace, Side side, const SaveRequest *request,
                      SaveQuestion *question, Problem *problem);

/* The very bytes that saving would write, which the caller frees. */
Status workspace_bytes(const Workspace *workspace, Side side, char **bytes, size_t *length,
                       Problem *problem);

/* Profiles. */

/* For listing. Valid until the next reload. */
const ProfileSet *workspace_profiles(const Workspace *workspace);

/* Keeps the texts and the undo history. `--costs`, `--matrix` and `--units` lapse; `-i` stays. */
Status workspace_choose_profile(Workspace *workspace, const char *name, Problem *problem);

/* Sets the profile's three default costs to those of `costs`, as `--costs` does. */
Status workspace_set_costs(Workspace *workspace, const Overrides *costs, Problem *problem);

/*
 * Reads the profile files again if one has changed since the last call, which costs two `stat`s:
 * call it on waking, and after a save. An error is reported once, and keeps the old profile.
 */
Status workspace_reload_profiles(Workspace *workspace, bool *reloaded, Problem *problem);

/* Records: a pane of a FASTA or map file holds one of them, and saving keeps the others. */

/* How both panes spell a map. */
PaneSpelling workspace_spelling(const Workspace *workspace);

/* The pane's file, or NULL if it is not of records. Valid until the next open, save or swap. */
const RecordFile *workspace_records(const Workspace *workspace, Side side);

/* 0 if the file is not of records. */
size_t workspace_record_count(const Workspace *workspace, Side side);
size_t workspace_record_index(const Workspace *workspace, Side side);

/* Drops the pane's text and the undo history, as workspace_open_file does. */
Status workspace_choose_record(Workspace *workspace, Side side, size_t index, Problem *problem);

/* The journal, where `editing` is set. */

/*
 * Call it after each action that may have changed a text. It never waits for the
 * disk: a thread of its own writes the edits within a second, and sleeps when idle.
 */
void workspace_note_edits(Workspace *workspace);

/* Returns once all edits are in the journal: before suspending. workspace_close does it too. */
void workspace_flush_journal(Workspace *workspace);

/* The user chose to quit without saving: forgets the journal of both panes. */
void workspace_discard(Workspace *workspace);

/*
 * A question for the user if an earlier run left unsaved text for this pane ("Recover unsaved
 * edits to a.txt from 2025-03-01 14:02?"), otherwise NULL. Ask for each side at the start and
 * after opening a file, and go on asking until it is NULL. Valid until it is answered.
 */
const char *workspace_recovery_offer(Workspace *workspace, Side side);

typedef enum {
    RECOVERY_ACCEPT,  /* the pane takes the text, as one step that can be undone */
    RECOVERY_DISCARD, /* the text is deleted */
    RECOVERY_LATER,   /* it is offered again by the next run */
} RecoveryAnswer;

Status workspace_answer_recovery(Workspace *workspace, Side side, RecoveryAnswer answer,
                                 Problem *problem);

#endif

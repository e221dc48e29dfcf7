/*
 * The inside of a Workspace, for the files of this folder.
 *
 *     Document.text ── its records, if any ──► Pane.base ── edits ──► the Comparison's text
 *     the whole file                           as opened or saved
 */
#ifndef CORE_WORKSPACE_STATE_H
#define CORE_WORKSPACE_STATE_H

#include <pthread.h>

#include "core/file/document.h"
#include "core/file/journal.h"
#include "core/workspace.h"

/* All that follows a text when the sides are swapped. */
typedef struct {
    Document document;
    RecordFile *records; /* NULL where the pane holds the whole file */
    size_t record;
    Text base;
    bool read_only;
    bool mirror;    /* it shows the other pane's file as on disk */
    bool overtaken; /* the other pane has since saved this very record */

    Journal *journal; /* NULL unless editing */
    bool searched;    /* for journals that were left behind */
    FoundJournals offers;
    Problem offer;
} Pane;

/* More than the two files, the profile and the journals of one opening can raise. */
enum { NOTICES_MAX = 12 };

typedef struct {
    Problem queue[NOTICES_MAX];
    size_t count;
    Problem current;
    uint64_t generation; /* of the comparison, when `known_symbols` was counted */
    Symbol known_symbols;
} Notices;

/* The answer of workspace_difference, with the texts that it holds for. */
typedef struct {
    bool valid;
    uint64_t generation;
    Text texts[SIDES];
    unsigned ways;
    Problem sentence;
} Difference;

/* Enough of a file's `stat` to see that it was written. */
typedef struct {
    uint64_t inode;
    int64_t size;
    int64_t seconds;
    int64_t nanoseconds;
} Stamp;

enum { PROFILE_FILES = 2 }; /* the user's own, and --config */

/* How the profile in force was asked for, so that it can be worked out again. */
typedef struct {
    bool by_content;
    bool by_file; /* --matrix or --units settled it, with no name */
    Overrides overrides;
} ProfileChoice;

struct Workspace {
    WorkspaceOptions options;
    pthread_mutex_t wake_lock; /* guards the `wake` of the options */
    Comparison *comparison;
    Pane panes[SIDES];
    PaneSpelling spelling;

    ProfileSet *profiles;
    Profile *profile;
    ProfileChoice choice;
    Stamp stamps[PROFILE_FILES];

    Notices notices;
    Difference difference;
};

/* arrange.c: putting documents, records and a profile in place, all or nothing. */

/* `{0}` changes nothing. On success the workspace takes over the documents and the profile. */
typedef struct {
    Document *documents[SIDES];
    const char *record_names[SIDES]; /* for a new document; NULL is its first record */
    size_t record_numbers[SIDES];    /* from 1: another record of the pane's own document */
    Profile *profile;
} Arrangement;

Status workspace_arrange(Workspace *workspace, const Arrangement *wanted, Problem *problem);

/* profiles.c */

/* Reads the profile files for the first time. */
Status workspace_load_profiles(Workspace *workspace, Problem *problem);

/* The profile for two documents; NULL where the one in force stays. */
Status workspace_profile_for(const Workspace *workspace, const Document *const documents[SIDES],
                             Profile **profile, Problem *problem);

/* notices.c */

void workspace_notify(Workspace *workspace, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Tells what was guessed in reading a pane's document. */
void workspace_notify_reading(Workspace *workspace, Side side);

/* recovery.c */

/* The pane's base text or its file has changed, so its journal starts afresh. */
void workspace_restart_journal(Workspace *workspace, Side side);

/* open.c */

/* Calls the user's `wake`, from any thread. */
void workspace_wake(void *workspace);

/* saving.c */

/* Whether both panes would be saved to one file. */
bool workspace_shares_file(const Workspace *workspace);

#endif

/*
 * Journals on disk: one file for each pane with unsaved text, `KEY-PROCESS-TIME.journal`. KEY is a
 * checksum of the document's path. The writer holds a lock on it, which the system lifts when the
 * process ends, however it ends; so a journal without a lock has been left behind.
 *
 * An `int` is an errno, or 0.
 */
#ifndef CORE_FILE_JOURNAL_FILE_H
#define CORE_FILE_JOURNAL_FILE_H

#include <time.h>

#include "core/file/journal_format.h"

/* `$XDG_STATE_HOME/abreast`, or the same under `~/.local/state`. False without a home or room. */
bool journal_folder(char folder[PATH_MAX]);

typedef struct {
    int descriptor; /* -1 while there is no file */
    size_t length;
    char path[PATH_MAX];
} JournalFile;

/* Makes the file hold these bytes alone, for a document's path. After a failure it is as it was. */
int journal_file_replace(JournalFile *file, const char *folder, const char *document, Bytes bytes);

/* After a failure the file may end in a torn record, so that only replacing it can follow. */
int journal_file_append(JournalFile *file, Bytes bytes);

/* Deletes it, or leaves it behind. Neither needs a file to exist. */
void journal_file_remove(JournalFile *file);
void journal_file_close(JournalFile *file);

typedef enum {
    FOUND_TEXT,    /* left behind and readable; it is now locked by the finder */
    FOUND_IN_USE,  /* by another process */
    FOUND_LATER,   /* of a later version */
    FOUND_DAMAGED, /* nothing in it is whole */
} Finding;

typedef struct {
    Finding finding;
    JournalFile file;
    struct timespec written;
    /* Of FOUND_TEXT alone. */
    JournalLabel label;
    Text text;
    bool torn;
} FoundJournal;

typedef struct {
    FoundJournal *items;
    size_t count;
    size_t capacity;
} FoundJournals;

/* Fills an empty list with the journals of a document's path, the newest first. */
Status journals_find(const char *folder, const char *document, FoundJournals *found);

/* Takes one from the list, and leaves its file behind unless that has been removed. */
void journals_drop(FoundJournals *found, size_t index);
void journals_clear(FoundJournals *found);

#endif

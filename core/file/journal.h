/*
 * Keeps one pane's unsaved text on disk, off the keystroke's path.
 *
 *     keystroke ── snapshot ──► wanted ── a thread, a moment later ──► what changed ──► file
 *
 * A snapshot of a rope is free, and two snapshots are compared in logarithmic time. The file holds
 * the whole text once and then edits, so recovery needs nothing from the document's own file.
 */
#ifndef CORE_FILE_JOURNAL_H
#define CORE_FILE_JOURNAL_H

#include "core/file/journal_file.h"

typedef struct Journal Journal;

/* `wake` is called on the journal's thread when writing starts to fail. NULL without memory. */
Journal *journal_create(const char *folder, void (*wake)(void *context), void *context);

/* Writes what is due, and leaves the file behind if there is unsaved text. NULL is allowed. */
void journal_destroy(Journal *journal);

/* Deletes the file and starts afresh, for the document of `label` whose saved text is `base`. */
void journal_restart(Journal *journal, const JournalLabel *label, const Text *base);

/* Takes the pane's text, or NULL where nothing is unsaved. It never waits for the disk. */
void journal_note(Journal *journal, Side side, const Text *unsaved);

/* Writes what is due on the caller's thread. Returns whether the last note is on the disk. */
bool journal_flush(Journal *journal);

/* The errno with which writing began to fail, once; otherwise 0. */
int journal_take_failure(Journal *journal);

#endif

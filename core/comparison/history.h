/*
 * The undo history: one list of records for both sides.
 *
 *     records:  [ done ... ][ undone ... ]        Making a record's splice yields its inverse,
 *                           ▲ done                which takes its place. So undo and redo are
 *                                                 one operation, in two directions.
 */
#ifndef CORE_COMPARISON_HISTORY_H
#define CORE_COMPARISON_HISTORY_H

#include "core/comparison.h"

/* The splice that takes an edit back: the passage goes in place of `range`. */
typedef struct {
    Side side;
    Range range;
    char *bytes; /* a short passage is a copy */
    size_t length;
    Clip *clip;       /* and a long one a snapshot */
    uint64_t version; /* of the side after that splice */
    uint64_t step;    /* records with the same number are undone together */
} UndoRecord;

/* Start it as `{0}`. */
typedef struct {
    UndoRecord *records;
    size_t count;
    size_t capacity;
    size_t done;
    uint64_t steps;
    bool typing; /* the last step is a run of typing or erasing that may go on */
} UndoHistory;

/* Keeps `passage`, which it borrows, as the record's. False without memory. */
bool undo_record_keep(UndoRecord *record, const Clip *passage);

Splice undo_record_splice(const UndoRecord *record);
void undo_record_release(UndoRecord *record);

/* Makes room for `count` records, so that undo_history_add cannot fail. */
bool undo_history_reserve(UndoHistory *history, size_t count);

/* Takes over the records of a new edit, and forgets what could be redone. */
void undo_history_add(UndoHistory *history, UndoRecord *records, size_t count, Step step);

/* The records of the step that an undo, or a redo, would make. It may be empty. */
Range undo_history_step(const UndoHistory *history, bool redo);

/* Notes that this step was made, and takes over its inverses, which are in the order of making. */
void undo_history_turn(UndoHistory *history, bool redo, const UndoRecord *inverses);

void undo_history_forget(UndoHistory *history, Side side);
void undo_history_swap(UndoHistory *history);
void undo_history_release(UndoHistory *history);

#endif

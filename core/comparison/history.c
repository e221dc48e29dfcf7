/* Keeping and grouping undo records. */
#include "core/comparison/history.h"

#include <stdlib.h>

#include "core/base/array.h"

/* A snapshot keeps a leaf and a path of three ropes alive, so below this a copy is smaller. */
enum { SHORT_PASSAGE = 512 };

bool undo_record_keep(UndoRecord *record, const Clip *passage)
{
    record->length = range_length(passage->range);
    if (record->length == 0)
        return true;
    if (record->length <= SHORT_PASSAGE) {
        record->bytes = text_extract(&passage->units.text, passage->range);
        return record->bytes != NULL;
    }
    record->clip = array_new(1, sizeof *record->clip);
    if (!record->clip)
        return false;
    *record->clip = *passage;
    record->clip->units = units_share(&passage->units);
    return true;
}

Splice undo_record_splice(const UndoRecord *record)
{
    return (Splice){record->side, record->range, {record->bytes, record->length}, record->clip};
}

void undo_record_release(UndoRecord *record)
{
    if (record->clip)
        clip_release(record->clip);
    free(record->clip);
    free(record->bytes);
}

bool undo_history_reserve(UndoHistory *history, size_t count)
{
    return array_reserve(history->records, history->capacity, history->done + count);
}

/* Whether the edit that `next` takes back typed on where the one of `last` stopped. */
static bool types_on(const UndoRecord *last, const UndoRecord *next)
{
    return last->side == next->side && range_length(last->range) > 0 && next->length == 0 &&
           next->range.start == last->range.end;
}

/* The same for erasing, backward or forward. */
static bool erases_on(const UndoRecord *last, const UndoRecord *next)
{
    const size_t at = last->range.start;
    return last->side == next->side && range_length(last->range) == 0 &&
           range_length(next->range) == 0 &&
           (next->range.start == at || next->range.start + next->length == at);
}

void undo_history_add(UndoHistory *history, UndoRecord *records, size_t count, Step step)
{
    while (history->count > history->done)
        undo_record_release(&history->records[--history->count]);
    const bool follows = history->count > 0;
    UndoRecord *last = &history->records[size_less(history->count, 1)];
    const bool in_run = follows && step == STEP_TYPING && history->typing && count == 1;
    history->typing = step == STEP_TYPING;
    if (in_run && types_on(last, records)) {
        last->range.end = records->range.end;
        return;
    }
    const bool joins = follows && (step == STEP_JOIN || (in_run && erases_on(last, records)));
    const uint64_t number = joins ? last->step : ++history->steps;
    for (size_t i = 0; i < count; i++) {
        records[i].step = number;
        history->records[history->count++] = records[i];
    }
    history->done = history->count;
}

Range undo_history_step(const UndoHistory *history, bool redo)
{
    const UndoRecord *records = history->records;
    Range step = {history->done, history->done};
    while (redo && step.end < history->count && records[step.end].step == records[step.start].step)
        step.end++;
    while (!redo && step.start > 0 && records[step.start - 1].step == records[step.end - 1].step)
        step.start--;
    return step;
}

void undo_history_turn(UndoHistory *history, bool redo, const UndoRecord *inverses)
{
    const Range step = undo_history_step(history, redo);
    const uint64_t number = history->records[step.start].step;
    for (size_t i = 0; i < range_length(step); i++) {
        UndoRecord *record = &history->records[redo ? step.start + i : step.end - 1 - i];
        undo_record_release(record);
        *record = inverses[i];
        record->step = number;
    }
    history->done = redo ? step.end : step.start;
    history->typing = false;
}

void undo_history_forget(UndoHistory *history, Side side)
{
    size_t kept = 0;
    size_t done = 0;
    for (size_t i = 0; i < history->count; i++) {
        if (history->records[i].side == side) {
            undo_record_release(&history->records[i]);
            continue;
        }
        done += i < history->done;
        history->records[kept++] = history->records[i];
    }
    history->count = kept;
    history->done = done;
    history->typing = false;
}

void undo_history_swap(UndoHistory *history)
{
    for (size_t i = 0; i < history->count; i++)
        history->records[i].side = side_other(history->records[i].side);
    history->typing = false;
}

void undo_history_release(UndoHistory *history)
{
    for (size_t i = 0; i < history->count; i++)
        undo_record_release(&history->records[i]);
    free(history->records);
    *history = (UndoHistory){0};
}

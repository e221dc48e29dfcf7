/*
 * Edits, undo and redo. Each is made on a Draft, and the Aligner takes the draft's edits in one
 * call. That is the last thing that can fail, so a call does all of its work or none.
 */
#include "core/base/array.h"
#include "core/comparison/state.h"
#include "core/text/recut.h"

/* The cutter's arrays are freed after an edit that left them larger than this. */
enum { CUTTER_KEPT = 1 << 16 };

/* What the listener of one splice needs to know. */
typedef struct {
    Draft *draft;
    const Splice *splice;
    Rope before; /* the symbols of the splice's side, where it brings a clip */
} Work;

static void draft_open(Comparison *comparison)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        comparison->draft.sides[side] = units_share(&comparison->sides[side]);
        comparison->draft.versions[side] = comparison->versions[side];
    }
}

/* Lets go of the draft, and unless the history took them, of its records. */
static void draft_close(Comparison *comparison, bool committed)
{
    Draft *draft = &comparison->draft;
    for (size_t i = 0; i < draft->splice_count; i++) {
        text_release(&draft->events[i].text);
        if (!committed)
            undo_record_release(&draft->inverses[i]);
    }
    for (size_t i = 0; i < draft->edit_count; i++)
        pair_release(&draft->edits[i].texts);
    draft->splice_count = 0;
    draft->edit_count = 0;
    units_release(&draft->sides[SIDE_OLD]);
    units_release(&draft->sides[SIDE_NEW]);
    if (comparison->cutter.bound_capacity > CUTTER_KEPT)
        cutter_release(&comparison->cutter);
}

/*
 * Makes the edit a copy if the clip's units still stand on their side, at their old distance from
 * its start or from its end. Otherwise it stays an insertion.
 */
static void find_source(Edit *edit, const Work *work, size_t clip_at)
{
    const Clip *clip = work->splice->clip;
    const Rope *then = &clip->units.symbols;
    const Rope *now =
        clip->side == edit->side ? &work->before : &work->draft->sides[clip->side].symbols;
    const size_t places[] = {clip_at, size_less(rope_length(now), rope_length(then) - clip_at)};
    for (size_t i = 0; i < COUNT_OF(places) && edit->kind != EDIT_COPY; i++) {
        if (places[i] + edit->count > rope_length(now) ||
            rope_common_prefix(then, clip_at, now, places[i], edit->count) < edit->count)
            continue;
        edit->kind = EDIT_COPY;
        edit->source_side = clip->side;
        edit->source_at = places[i];
    }
}

static bool note_step(void *context, EditKind kind, Range units, size_t source_at)
{
    const Work *work = context;
    Draft *draft = work->draft;
    if (!array_reserve(draft->edits, draft->edit_capacity, draft->edit_count + 1))
        return false;
    const Pair texts = {{draft->sides[SIDE_OLD].symbols, draft->sides[SIDE_NEW].symbols}};
    Edit *edit = &draft->edits[draft->edit_count++];
    *edit = (Edit){.kind = kind == EDIT_DELETE ? EDIT_DELETE : EDIT_INSERT,
                   .side = work->splice->side,
                   .at = units.start,
                   .count = range_length(units),
                   .texts = pair_share(&texts)};
    if (kind == EDIT_COPY)
        find_source(edit, work, source_at);
    return true;
}

static bool lies_in(const Text *text, Range range)
{
    return range.start <= range.end && range.end <= text_length(text) &&
           !byte_continues(text_byte(text, range.start)) &&
           (range.end == range.start || !byte_continues(text_byte(text, range.end)));
}

static Arrival arrival_of(const Comparison *comparison, const Splice *splice)
{
    const Clip *clip = splice->clip;
    if (!clip)
        return (Arrival){.bytes = splice->bytes};
    if (range_length(clip->range) == 0)
        return (Arrival){0};
    return (Arrival){.source = &clip->units,
                     .range = clip->range,
                     .same_alphabet = clip->generation == comparison->generation};
}

/* Notes how to take the splice back, and what to tell the observers. */
static bool draft_note(Comparison *comparison, Side side, Range range, size_t inserted)
{
    Draft *draft = &comparison->draft;
    const size_t count = draft->splice_count + 1;
    UndoRecord inverse = {.side = side,
                          .range = {range.start, range.start + inserted},
                          .version = draft->versions[side]};
    const Clip removed = {draft->sides[side], range, side, comparison->generation};
    if (!array_reserve(draft->inverses, draft->inverse_capacity, count) ||
        !array_reserve(draft->events, draft->event_capacity, count) ||
        !undo_record_keep(&inverse, &removed))
        return false;
    draft->inverses[count - 1] = inverse;
    draft->events[count - 1] = (HeldEvent){
        {EVENT_EDIT, side, range.start, range_length(range), inserted, NULL}, text_empty()};
    draft->splice_count = count;
    return true;
}

/* Makes one splice on the draft, after which its side has this version. */
static Status draft_splice(Comparison *comparison, const Splice *splice, uint64_t version)
{
    Draft *draft = &comparison->draft;
    Units *units = &draft->sides[splice->side];
    const Arrival arrival = arrival_of(comparison, splice);
    if (!lies_in(&units->text, splice->range) ||
        (arrival.source && !lies_in(&arrival.source->text, arrival.range)))
        return STATUS_INVALID;
    if (!draft_note(comparison, splice->side, splice->range, arrival_length(&arrival)))
        return STATUS_NO_MEMORY;
    if (arrival_length(&arrival) == 0 && range_length(splice->range) == 0)
        return STATUS_OK;

    Work work = {draft, splice, {&symbol_rope, NULL}};
    if (arrival.source)
        rope_assign(&work.before, &units->symbols);
    const bool done = units_replace(units, &comparison->cutter, splice->range, &arrival,
                                    &(RecutListener){note_step, &work});
    rope_release(&work.before);
    text_assign(&draft->events[draft->splice_count - 1].text, &units->text);
    draft->versions[splice->side] = version;
    return done ? STATUS_OK : STATUS_NO_MEMORY;
}

/* Hands the edits to the aligner, and if it takes them makes the draft's texts the real ones. */
static Status draft_commit(Comparison *comparison)
{
    Draft *draft = &comparison->draft;
    if (draft->edit_count > 0) {
        const Status status = aligner_edit(comparison->aligner, draft->edits, draft->edit_count);
        if (status != STATUS_OK)
            return status;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Units replaced = comparison->sides[side];
        comparison->sides[side] = draft->sides[side];
        draft->sides[side] = replaced;
        comparison->versions[side] = draft->versions[side];
    }
    return STATUS_OK;
}

static void draft_announce(const Comparison *comparison)
{
    for (size_t i = 0; i < comparison->draft.splice_count; i++) {
        TextEvent event = comparison->draft.events[i].event;
        event.text = &comparison->draft.events[i].text;
        if (event.removed > 0 || event.inserted > 0)
            comparison_announce(comparison, &event);
    }
}

/* Whether typing this starts a new word, and so a new undo step. */
static bool starts_word(const Comparison *comparison, const Splice *splice)
{
    return !splice->clip && splice->bytes.length > 0 && !byte_is_blank(splice->bytes.bytes[0]) &&
           splice->range.start > 0 &&
           byte_is_blank(text_byte(&comparison->sides[splice->side].text, splice->range.start - 1));
}

Status comparison_edit(Comparison *comparison, const Splice *splices, size_t count, Step step)
{
    if (count == 0)
        return STATUS_OK;
    UndoHistory *history = &comparison->history;
    Status status = undo_history_reserve(history, count) ? STATUS_OK : STATUS_NO_MEMORY;
    draft_open(comparison);
    for (size_t i = 0; status == STATUS_OK && i < count; i++)
        status = draft_splice(comparison, &splices[i], ++comparison->last_version);
    if (status == STATUS_OK)
        status = draft_commit(comparison);
    if (status == STATUS_OK) {
        if (step == STEP_TYPING && starts_word(comparison, splices))
            comparison_end_step(comparison);
        undo_history_add(history, comparison->draft.inverses, count, step);
        draft_announce(comparison);
    }
    draft_close(comparison, status == STATUS_OK);
    return status;
}

/* Makes the records of one step, in the order that undo or redo needs, and keeps their inverses. */
static Status travel(Comparison *comparison, bool redo, Place *place)
{
    UndoHistory *history = &comparison->history;
    const Range step = undo_history_step(history, redo);
    const size_t count = range_length(step);
    Status status = count > 0 ? STATUS_OK : STATUS_INVALID;
    draft_open(comparison);
    for (size_t i = 0; status == STATUS_OK && i < count; i++) {
        const UndoRecord *record = &history->records[redo ? step.start + i : step.end - 1 - i];
        const Splice splice = undo_record_splice(record);
        status = draft_splice(comparison, &splice, record->version);
    }
    if (status == STATUS_OK)
        status = draft_commit(comparison);
    if (status == STATUS_OK) {
        const UndoRecord *inverses = comparison->draft.inverses;
        undo_history_turn(history, redo, inverses);
        if (place)
            *place = (Place){inverses[count - 1].side, inverses[count - 1].range};
        draft_announce(comparison);
    }
    draft_close(comparison, status == STATUS_OK);
    return status;
}

Status comparison_undo(Comparison *comparison, Place *place)
{
    return travel(comparison, false, place);
}

Status comparison_redo(Comparison *comparison, Place *place)
{
    return travel(comparison, true, place);
}

bool comparison_can_undo(const Comparison *comparison)
{
    return comparison->history.done > 0;
}

bool comparison_can_redo(const Comparison *comparison)
{
    return comparison->history.done < comparison->history.count;
}

void comparison_end_step(Comparison *comparison)
{
    comparison->history.typing = false;
}

Clip comparison_clip(const Comparison *comparison, Side side, Range range)
{
    return (Clip){units_share(&comparison->sides[side]), range, side, comparison->generation};
}

void clip_release(Clip *clip)
{
    if (clip->generation > 0)
        units_release(&clip->units);
    *clip = (Clip){0};
}

Status comparison_insert(Comparison *comparison, Side side, size_t at, const char *bytes,
                         size_t length)
{
    return comparison_edit(comparison, &(Splice){side, {at, at}, {bytes, length}, NULL}, 1,
                           STEP_NEW);
}

Status comparison_delete(Comparison *comparison, Side side, Range range)
{
    return comparison_edit(comparison, &(Splice){.side = side, .range = range}, 1, STEP_NEW);
}

Status comparison_copy(Comparison *comparison, Side source_side, Range source, Side side, size_t at)
{
    Clip clip = comparison_clip(comparison, source_side, source);
    const Status status = comparison_edit(
        comparison, &(Splice){.side = side, .range = {at, at}, .clip = &clip}, 1, STEP_NEW);
    clip_release(&clip);
    return status;
}

/* The marks of a range of one side, worked out when it is shown. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/change/state.h"
#include "core/text/mismatch.h"

enum {
    /* A longer replacement is split into facing parts, each detailed within a millisecond or so. */
    PART_BYTES = 16384,
    /* Of a part that cannot be split and is longer than this, only the common ends are kept. */
    PART_BYTES_MOST = 131072,
};

typedef struct {
    Changes *changes;
    Side side;
    Range window;
    Marks *marks;
    Mark model; /* what the marks of the current change share */
    bool failed;
} Marker;

static void add(Marker *marker, MarkKind kind, Range bytes)
{
    Marks *marks = marker->marks;
    Mark mark = kind == MARK_UNCOUNTED ? (Mark){0} : marker->model;
    mark.kind = kind;
    mark.bytes = (Range){size_max(bytes.start, marker->window.start),
                         size_min(bytes.end, marker->window.end)};
    if (mark.bytes.start >= mark.bytes.end)
        return;
    Mark *last = marks->count > 0 ? &marks->items[marks->count - 1] : NULL;
    if (last && last->kind == kind && last->bytes.end == mark.bytes.start)
        last->bytes.end = mark.bytes.end;
    else if (array_reserve(marks->items, marks->capacity, marks->count + 1))
        marks->items[marks->count++] = mark;
    else
        marker->failed = true;
}

void changes_forget_details(Changes *changes)
{
    for (size_t i = 0; i < DETAILS_KEPT; i++) {
        free(changes->details[i].passages);
        changes->details[i].passages = NULL;
        detail_release(&changes->details[i].detail);
    }
}

/* Where in the cache two passages belong; it reads only a sample of them. */
static size_t detail_slot(const char *bytes, size_t length)
{
    enum { SAMPLES = 32, MULTIPLIER = 31 };
    size_t hash = length;
    for (size_t at = 0; at < length; at += length / SAMPLES + 1)
        hash = hash * MULTIPLIER + (uint8_t)bytes[at];
    return hash % DETAILS_KEPT;
}

/* The detail of two passages, valid until the next is asked for. NULL without memory. */
static const Detail *detail_of(Changes *changes, const Range bytes[SIDES])
{
    const size_t old_length = range_length(bytes[SIDE_OLD]);
    const size_t new_length = range_length(bytes[SIDE_NEW]);
    char *text = array_new(old_length + new_length + 1, 1);
    if (!text)
        return NULL;
    text_read(&changes->sides[SIDE_OLD].text, bytes[SIDE_OLD], text);
    text_read(&changes->sides[SIDE_NEW].text, bytes[SIDE_NEW], text + old_length);
    KnownDetail *known = &changes->details[detail_slot(text, old_length + new_length)];
    const bool hit = known->passages && known->lengths[SIDE_OLD] == old_length &&
                     known->lengths[SIDE_NEW] == new_length &&
                     memcmp(known->passages, text, old_length + new_length) == 0;
    free(known->passages);
    *known = (KnownDetail){text, {old_length, new_length}, known->detail};
    const Bytes passages[SIDES] = {{text, old_length}, {text + old_length, new_length}};
    if (hit || detail_find(&known->detail, changes->chain.kind, changes->ignore_case, passages) ==
                   STATUS_OK)
        return &known->detail;
    free(text);
    known->passages = NULL;
    return NULL;
}

static size_t total_length(const Range bytes[SIDES])
{
    return range_length(bytes[SIDE_OLD]) + range_length(bytes[SIDE_NEW]);
}

static void mark_part(Marker *marker, const Range part[SIDES])
{
    Range core[SIDES] = {part[SIDE_OLD], part[SIDE_NEW]};
    if (total_length(core) > PART_BYTES_MOST)
        ranges_trim(marker->changes->sides, core);
    const Range whole = {0, range_length(core[marker->side])};
    const Range *differing = &whole;
    size_t count = 1;
    if (total_length(core) <= PART_BYTES_MOST) {
        const Detail *detail = detail_of(marker->changes, core);
        marker->failed |= !detail;
        differing = detail ? detail->differing[marker->side].items : NULL;
        count = detail ? detail->differing[marker->side].count : 0;
    }
    const size_t origin = core[marker->side].start;
    size_t at = part[marker->side].start;
    for (size_t i = 0; i < count; i++) {
        add(marker, MARK_KEPT, (Range){at, origin + differing[i].start});
        at = origin + differing[i].end;
        add(marker, MARK_CHANGED, (Range){origin + differing[i].start, at});
    }
    add(marker, MARK_KEPT, (Range){at, part[marker->side].end});
}

/* Where part `index` of `parts` starts; each has an equal share of the units. */
static size_t part_start(const Changes *changes, const Change *change, Side side, uint64_t index,
                         uint64_t parts)
{
    const Range units = change->units[side];
    if (index == 0 || index == parts)
        return index == 0 ? change->bytes[side].start : change->bytes[side].end;
    return units_start(&changes->sides[side],
                       units.start + (size_t)(index * range_length(units) / parts));
}

static void mark_replacement(Marker *marker, const Change *change)
{
    const Changes *changes = marker->changes;
    const Range units = change->units[marker->side];
    const uint64_t parts = size_min(
        total_length(change->bytes) / PART_BYTES + 1,
        size_min(range_length(change->units[SIDE_OLD]), range_length(change->units[SIDE_NEW])));
    const size_t passed = size_less(
        units_started(&changes->sides[marker->side], marker->window.start), units.start + 1);
    for (uint64_t index = passed * parts / range_length(units); index < parts; index++) {
        Range part[SIDES];
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            part[side] = (Range){part_start(changes, change, side, index, parts),
                                 part_start(changes, change, side, index + 1, parts)};
        if (part[marker->side].start >= marker->window.end)
            break;
        mark_part(marker, part);
    }
}

/* A moved passage is detailed as if its other end replaced it. */
static void mark_moved(Marker *marker, Change change, size_t twin_index)
{
    const Side other = side_other(marker->side);
    const Change twin = changes_get(marker->changes, twin_index);
    change.units[other] = twin.units[other];
    change.bytes[other] = twin.bytes[other];
    mark_replacement(marker, &change);
}

static void mark_change(Marker *marker, const Change *change)
{
    const Side side = marker->side;
    const UnitKind kind = marker->changes->chain.kind;
    const Range bytes = change->bytes[side];
    size_t twin = 0;
    marker->model = (Mark){.change_kind = change->kind,
                           .moved = changes_moved(marker->changes, change->index, side, &twin)};
    /* A gap's own spacing comes and goes with it, and is no difference of its own. */
    const bool spacing = change->kind == CHANGE_REPLACEMENT || range_length(bytes) == 0;
    if (spacing)
        add(marker, MARK_UNCOUNTED, (Range){change->extent[side].start, bytes.start});
    if (marker->model.moved && kind != UNIT_RESIDUE && !unit_is_repeat(kind))
        mark_moved(marker, *change, twin);
    else if (change->kind == CHANGE_REPLACEMENT && (kind == UNIT_WORD || kind == UNIT_LINE))
        mark_replacement(marker, change);
    else
        add(marker, MARK_CHANGED, bytes);
    if (spacing)
        add(marker, MARK_UNCOUNTED, (Range){bytes.end, change->extent[side].end});
}

/* The part of the matching text before change `index` that covers `window` on one side. */
static Parallel parallel_over(const Changes *changes, size_t index, Side side, Range window)
{
    Parallel parallel = {changes->sides, {{0}}, changes_diagonal(changes, index)};
    changes_between(changes, index, parallel.bytes);
    const Range units = {units_before(&changes->sides[side], window.start),
                         units_started(&changes->sides[side], window.end)};
    const Range whole = parallel.bytes[side];
    for (Side each = SIDE_OLD; each <= SIDE_NEW; each++) {
        const Units *text = &changes->sides[each];
        const size_t ahead = parallel.anchor.at[each];
        const size_t behind = parallel.anchor.at[side];
        Range *bytes = &parallel.bytes[each];
        if (window.end < whole.end)
            bytes->end =
                size_min(bytes->end, units_start(text, size_less(units.end + ahead, behind)));
        if (window.start > whole.start)
            bytes->start =
                size_max(bytes->start, units_end(text, size_less(units.start + ahead, behind)));
        bytes->end = size_max(bytes->start, bytes->end);
    }
    return parallel;
}

Status changes_marks(Changes *changes, Side side, Range range, Marks *marks)
{
    Marker marker = {.changes = changes, .side = side, .window = range, .marks = marks};
    marks->count = 0;
    for (size_t index = changes_find_extent(changes, side, range.start);; index++) {
        Parallel parallel = parallel_over(changes, index, side, range);
        for (Mismatch mismatch; parallel_next(&parallel, &mismatch);)
            add(&marker, MARK_UNCOUNTED, mismatch.bytes[side]);
        if (index == changes_count(changes))
            break;
        const Change change = changes_get(changes, index);
        if (change.extent[side].start >= range.end)
            break;
        mark_change(&marker, &change);
        if (change.extent[side].end >= range.end)
            break;
    }
    return marker.failed ? STATUS_NO_MEMORY : STATUS_OK;
}

bool changes_uncounted_at(const Changes *changes, Side side, size_t at, Range bytes[SIDES])
{
    const size_t index = changes_find_extent(changes, side, at);
    Parallel parallel = parallel_over(changes, index, side, (Range){size_less(at, 1), at + 1});
    for (Mismatch mismatch; parallel_next(&parallel, &mismatch);) {
        if (at < mismatch.whole[side].start || at > mismatch.whole[side].end)
            continue;
        bytes[SIDE_OLD] = mismatch.bytes[SIDE_OLD];
        bytes[SIDE_NEW] = mismatch.bytes[SIDE_NEW];
        return true;
    }
    return false;
}

/* Editing a text that is cut into units: only the tokens at the seams are cut again. */
#ifndef CORE_TEXT_RECUT_H
#define CORE_TEXT_RECUT_H

#include "core/text/cutter.h"
#include "core/text/units.h"

/* What arrives in a text: `bytes`, or where `source` is set its `range`. */
typedef struct {
    Bytes bytes;
    const Units *source;
    Range range;
    bool same_alphabet; /* the source's units hold here, and need not be cut again */
} Arrival;

/* Told of each step by which the symbols change, just after it. It returns false to give up. */
typedef struct {
    /* `source_at` is for EDIT_COPY: an index in the arrival's source. */
    bool (*step)(void *context, EditKind kind, Range units, size_t source_at);
    void *context;
} RecutListener;

static inline size_t arrival_length(const Arrival *arrival)
{
    return arrival->source ? range_length(arrival->range) : arrival->bytes.length;
}

/*
 * Puts the arrival, whose source must be another handle than `units`, in place of `range`. Units
 * that stay the same at either end take part in no step, and a copy is the first step. After a
 * failure `units` can only be released.
 */
bool units_replace(Units *units, Cutter *cutter, Range range, const Arrival *arrival,
                   const RecutListener *listener);

#endif

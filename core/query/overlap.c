/*
 * A suffix of `s` units and a prefix of `p` score 3 J - s - p. As the prefix grows, the best suffix
 * is followed by tokens (tokens.h), so the matrix is never written out.
 *
 * All points of J come at once from the braid, which vectors comb faster than J can grow unit by
 * unit.
 */
#include "core/query/overlap.h"

#include <stdlib.h>

#include "core/align/seaweed/braid.h"
#include "core/align/seaweed/tokens.h"
#include "core/base/array.h"

/* A match gains one, and spares an unmatched unit on each side. */
enum { MATCH_GAIN = 3 };

/* How many units of NEW follow the point of a unit of OLD; all of NEW or more if it has none. */
static size_t units_after_point(const Braid *braid, size_t old_unit)
{
    const size_t last = braid_strands(braid) - 1;
    return last - braid->entry[last - old_unit];
}

static Status best_prefix(const Braid *braid, size_t *length)
{
    const size_t columns = braid->letters[SIDE_NEW];
    Tokens tokens;
    if (!tokens_create(&tokens, columns))
        return STATUS_NO_MEMORY;
    tokens_fill(&tokens, (Range){0, columns});
    int64_t lead = 0;
    *length = 0;
    for (size_t unit = 0; unit < braid->letters[SIDE_OLD]; unit++) {
        const size_t after = units_after_point(braid, unit);
        for (size_t gain = 0; gain < MATCH_GAIN && after < columns; gain++)
            lead += !tokens_take(&tokens, after);
        if (--lead > 0) {
            lead = 0;
            *length = unit + 1;
        }
    }
    tokens_free(&tokens);
    return STATUS_OK;
}

static Status best_suffix(const Braid *braid, Overlap *overlap)
{
    const size_t columns = braid->letters[SIDE_NEW];
    bool *const has_point = array_zeroed(columns + 1, sizeof *has_point);
    if (!has_point)
        return STATUS_NO_MEMORY;
    for (size_t unit = 0; unit < overlap->old_end; unit++)
        has_point[size_min(units_after_point(braid, unit), columns)] = true;
    size_t common = 0;
    for (size_t length = 1; length <= columns; length++) {
        common += has_point[length - 1];
        if (MATCH_GAIN * (common - overlap->common) > length - (columns - overlap->new_start))
            *overlap = (Overlap){columns - length, overlap->old_end, common};
    }
    free(has_point);
    return STATUS_OK;
}

Status overlap_find(const EngineSetup *setup, Slice old_units, Slice new_units, Overlap *overlap)
{
    const Loom loom = {BLOWUP_LCS, setup->cpu, setup->watch, true};
    Braid braid;
    Status status = braid_comb(&loom, old_units, new_units, &braid);
    if (status != STATUS_OK)
        return status;
    *overlap = (Overlap){.new_start = new_units.length};
    status = best_prefix(&braid, &overlap->old_end);
    if (status == STATUS_OK)
        status = best_suffix(&braid, overlap);
    braid_free(&braid);
    return status;
}

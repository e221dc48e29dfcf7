/*
 *                    ┌────────── arrival ──────────┐
 *     ... kept ─┤ head │ inner, spliced from the source │ tail ├─ kept ...
 *
 * Cutting starts at the token before the edit. Once a token ends where one started in the source,
 * the two must agree from there on (token.h), so the source's units are taken as they are, up to
 * its last token. Cutting resumes there, until it agrees with the text as it was in the same way.
 */
#include "core/text/recut.h"

#include "core/text/census.h"
#include "core/text/octet.h"

typedef struct {
    Range bytes;       /* what is cut again, in the text as it was */
    size_t head_bytes; /* the cutter holds the head, then the tail */
    size_t head_units;
    Range inner_bytes; /* in the source; these two may be empty */
    Range inner_units;
} Plan;

static bool all_inside(const char *bounds)
{
    return octet_load(bounds) == OCTET_ONES * BOUND_INSIDE_TOKEN;
}

/* The start of the token that holds byte `at`. */
static size_t token_start(const Rope *bounds, size_t at)
{
    for (;;) {
        const RopeLeaf leaf = rope_leaf(bounds, at);
        const char *items = leaf.items;
        size_t end = at - leaf.start + 1;
        while (end >= OCTET_BYTES && all_inside(items + end - OCTET_BYTES))
            end -= OCTET_BYTES;
        for (; end > 0; end--)
            if (!(items[end - 1] & BOUND_INSIDE_TOKEN))
                return leaf.start + end - 1;
        at = leaf.start - 1;
    }
}

/* The first start of a token at or after `at`, or the end. */
static size_t token_boundary(const Rope *bounds, size_t at)
{
    while (at < rope_length(bounds)) {
        const RopeLeaf leaf = rope_leaf(bounds, at);
        const char *items = leaf.items;
        const size_t end = leaf.start + leaf.count;
        while (at + OCTET_BYTES <= end && all_inside(items + (at - leaf.start)))
            at += OCTET_BYTES;
        for (; at < end; at++)
            if (!(items[at - leaf.start] & BOUND_INSIDE_TOKEN))
                return at;
    }
    return at;
}

/* A stretch of the new text that was cut before: `known` in `bounds`, and now at `at`. */
typedef struct {
    const Rope *bounds;
    Range known;
    size_t at;
} Echo;

/* Cuts on from `*at` until a token ends where one started in the echo, or the echo is passed. */
static bool cut_into(Cutter *cutter, const Text *text, size_t *at, const Echo *echo)
{
    for (;;) {
        const size_t reached = echo->known.start + size_less(*at, echo->at);
        if (reached >= echo->known.end && *at >= echo->at)
            return true;
        const size_t boundary = size_min(token_boundary(echo->bounds, reached), echo->known.end);
        const size_t stop = echo->at + (boundary - echo->known.start);
        if (!cutter_advance(cutter, text, at, stop))
            return false;
        if (stop == *at)
            return true;
    }
}

/* Cuts the head, and passes `*at` over the source's units that can be taken as they are. */
static bool plan_inner(Plan *plan, Cutter *cutter, const Text *text, size_t *at, size_t start,
                       const Arrival *arrival)
{
    const Units *source = arrival->source;
    const size_t first = arrival->range.start;
    const size_t last = token_start(&source->bounds, arrival->range.end - 1);
    if (last <= first)
        return true;
    if (!cut_into(cutter, text, at, &(Echo){&source->bounds, {first, last}, start}))
        return false;
    const size_t agreed = first + (*at - start);
    if (agreed >= last)
        return true;
    plan->head_bytes = cutter->bound_count;
    plan->head_units = cutter->symbol_count;
    plan->inner_bytes = (Range){agreed, last};
    plan->inner_units = (Range){units_started(source, agreed), units_started(source, last)};
    *at += last - agreed;
    return true;
}

/* `units` has the new text and still the old bounds. */
static bool plan_recut(Plan *plan, const Units *units, Cutter *cutter, Range range,
                       const Arrival *arrival)
{
    const size_t arrived = range.start + arrival_length(arrival);
    size_t at = range.start > 0 ? token_start(&units->bounds, range.start - 1) : 0;
    *plan = (Plan){.bytes.start = at};
    cutter_clear(cutter);
    if (arrival->source && arrival->same_alphabet && arrived > range.start &&
        !plan_inner(plan, cutter, &units->text, &at, range.start, arrival))
        return false;
    const Echo rest = {&units->bounds, {range.end, rope_length(&units->bounds)}, arrived};
    if (!cut_into(cutter, &units->text, &at, &rest))
        return false;
    plan->bytes.end = range.end + (at - arrived);
    return true;
}

static bool replace_bounds(Units *units, const Cutter *cutter, const Plan *plan,
                           const Units *source)
{
    const size_t inner = range_length(plan->inner_bytes);
    return rope_replace(&units->bounds, plan->bytes.start, range_length(plan->bytes),
                        cutter->bounds, cutter->bound_count) &&
           (inner == 0 || rope_splice(&units->bounds, plan->bytes.start + plan->head_bytes, 0,
                                      &source->bounds, plan->inner_bytes.start, inner));
}

static bool insert_symbols(Units *units, size_t at, const Symbol *fresh, Range range,
                           const RecutListener *listener)
{
    const size_t count = range_length(range);
    return count == 0 ||
           (rope_replace(&units->symbols, at, 0, fresh + range.start, count) &&
            listener->step(listener->context, EDIT_INSERT, (Range){at, at + count}, 0));
}

static bool delete_symbols(Units *units, Range range, const RecutListener *listener)
{
    return range_length(range) == 0 ||
           (rope_replace(&units->symbols, range.start, range_length(range), NULL, 0) &&
            listener->step(listener->context, EDIT_DELETE, range, 0));
}

static bool copy_symbols(Units *units, size_t at, const Units *source, Range range,
                         const RecutListener *listener)
{
    const size_t count = range_length(range);
    return count == 0 ||
           (rope_splice(&units->symbols, at, 0, &source->symbols, range.start, count) &&
            listener->step(listener->context, EDIT_COPY, (Range){at, at + count}, range.start));
}

/* Puts head, inner units and tail in place of the `stale` units, but for those that are equal. */
static bool replace_symbols(Units *units, const Cutter *cutter, const Plan *plan, Range stale,
                            const Units *source, const RecutListener *listener)
{
    const size_t inner = range_length(plan->inner_units);
    const Symbol *fresh = cutter->symbols;
    size_t seam = inner > 0 ? plan->head_units : cutter->symbol_count;
    size_t first = 0;
    for (; first < seam && stale.start < stale.end; first++, stale.start++)
        if (fresh[first] != units_symbol(units, stale.start))
            break;
    seam = inner > 0 ? seam : first;
    size_t end = cutter->symbol_count;
    for (; end > seam && stale.start < stale.end; end--, stale.end--)
        if (fresh[end - 1] != units_symbol(units, stale.end - 1))
            break;

    const size_t at = stale.start;
    return copy_symbols(units, at, source, plan->inner_units, listener) &&
           delete_symbols(units, (Range){at + inner, stale.end + inner}, listener) &&
           insert_symbols(units, at + inner, fresh, (Range){seam, end}, listener) &&
           insert_symbols(units, at, fresh, (Range){first, seam}, listener);
}

static bool replace_text(Text *text, Range range, const Arrival *arrival)
{
    if (arrival->source)
        return rope_splice(&text->bytes, range.start, range_length(range),
                           &arrival->source->text.bytes, arrival->range.start,
                           range_length(arrival->range));
    return rope_replace(&text->bytes, range.start, range_length(range), arrival->bytes.bytes,
                        arrival->bytes.length);
}

bool units_replace(Units *units, Cutter *cutter, Range range, const Arrival *arrival,
                   const RecutListener *listener)
{
    Plan plan;
    if (!replace_text(&units->text, range, arrival) ||
        !plan_recut(&plan, units, cutter, range, arrival))
        return false;
    const Range stale = {units_started(units, plan.bytes.start),
                         units_started(units, plan.bytes.end)};
    return replace_bounds(units, cutter, &plan, arrival->source) &&
           replace_symbols(units, cutter, &plan, stale, arrival->source, listener);
}

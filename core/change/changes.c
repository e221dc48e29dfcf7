/* Keeping the list of changes, and finding places in it. */
#include <stdlib.h>

#include "core/base/array.h"
#include "core/change/outline.h"
#include "core/change/state.h"

/* A moved passage has at least this many bytes; a short line recurs by chance. */
enum { MOVED_LEAST_BYTES = 24 };

Changes *changes_create(void)
{
    Changes *changes = array_zeroed(1, sizeof *changes);
    Outline *outlines = array_zeroed(OUTLINES_KEPT, sizeof *outlines);
    if (!changes || !outlines) {
        free(changes);
        free(outlines);
        return NULL;
    }
    changes->chain = chain_empty(UNIT_CHAR);
    changes->sides[SIDE_OLD] = units_empty();
    changes->sides[SIDE_NEW] = units_empty();
    changes->outlines = outlines;
    return changes;
}

void changes_destroy(Changes *changes)
{
    if (!changes)
        return;
    changes_forget_details(changes);
    chain_release(&changes->chain);
    units_release(&changes->sides[SIDE_OLD]);
    units_release(&changes->sides[SIDE_NEW]);
    free(changes->outlines);
    free(changes);
}

static Status start_afresh(Changes *changes, const Comparison *comparison,
                           const Alignment *alignment)
{
    const Alphabet *alphabet = comparison_alphabet(comparison);
    Chain chain = chain_empty(alphabet_kind(alphabet));
    if (!chain_follow(&chain, alignment, comparison_symbols(comparison)))
        return STATUS_NO_MEMORY;
    chain_release(&changes->chain);
    changes_forget_details(changes);
    changes->chain = chain;
    changes->ignore_case = alphabet_ignores_case(alphabet);
    changes->scale = comparison_cost(comparison, 1);
    return STATUS_OK;
}

/* Whether the list was made under the comparison's rules, and so can be mended. */
static bool shares_rules(const Changes *changes, const Comparison *comparison)
{
    const Alphabet *alphabet = comparison_alphabet(comparison);
    return changes->chain.kind == alphabet_kind(alphabet) &&
           changes->ignore_case == alphabet_ignores_case(alphabet) &&
           changes->scale == comparison_cost(comparison, 1);
}

/* Whether the snapshots are the very ropes that the comparison holds. */
static bool is_current(const Changes *changes, const Comparison *comparison,
                       const Alignment *alignment)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Units *kept = &changes->sides[side];
        const Units *units = comparison_units(comparison, side);
        if (kept->text.bytes.root != units->text.bytes.root ||
            kept->symbols.root != units->symbols.root)
            return false;
    }
    return changes->chain.alignment.runs.root == alignment->runs.root;
}

Status changes_update(Changes *changes, const Comparison *comparison)
{
    const Alignment *alignment = comparison_alignment(comparison);
    if (!shares_rules(changes, comparison)) {
        if (start_afresh(changes, comparison, alignment) != STATUS_OK)
            return STATUS_NO_MEMORY;
    } else if (is_current(changes, comparison, alignment)) {
        return STATUS_OK;
    } else if (!chain_follow(&changes->chain, alignment, comparison_symbols(comparison))) {
        return STATUS_NO_MEMORY;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        units_assign(&changes->sides[side], comparison_units(comparison, side));
    changes->revision++;
    return STATUS_OK;
}

size_t changes_count(const Changes *changes)
{
    return size_less(chain_length(&changes->chain), 1);
}

static Outline *outline_of(const Changes *changes, size_t index)
{
    Outline *outline = &changes->outlines[index % OUTLINES_KEPT];
    if (outline->revision != changes->revision || outline->change.index != index) {
        *outline = (Outline){.revision = changes->revision,
                             .change = outline_change(&changes->chain, changes->sides, index)};
        outline->change.cost *= changes->scale;
    }
    return outline;
}

Change changes_get(const Changes *changes, size_t index)
{
    return outline_of(changes, index)->change;
}

void changes_between(const Changes *changes, size_t index, Range bytes[SIDES])
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        bytes[side].start = index > 0 ? outline_of(changes, index - 1)->change.extent[side].end : 0;
        bytes[side].end = index < changes_count(changes)
                              ? outline_of(changes, index)->change.extent[side].start
                              : text_length(&changes->sides[side].text);
    }
}

Vertex changes_diagonal(const Changes *changes, size_t index)
{
    if (index == 0)
        return (Vertex){{0, 0}};
    const Range *units = outline_of(changes, index - 1)->change.units;
    return (Vertex){{units[SIDE_OLD].end, units[SIDE_NEW].end}};
}

/* The places of a change, by any of which the list is in order. */
typedef enum { EDGE_START, EDGE_END, EDGE_EXTENT_END } Edge;

static size_t edge_of(const Changes *changes, size_t index, Side side, Edge edge)
{
    const Change *change = &outline_of(changes, index)->change;
    if (edge == EDGE_EXTENT_END)
        return change->extent[side].end;
    return edge == EDGE_START ? change->bytes[side].start : change->bytes[side].end;
}

/* The first change with this edge at or after `at`. The chain knows it to within a step or two. */
static size_t first_from(const Changes *changes, Side side, size_t at, Edge edge)
{
    const size_t count = changes_count(changes);
    if (count == 0)
        return 0;
    size_t index = chain_find(&changes->chain, side, units_before(&changes->sides[side], at));
    while (index > 0 && edge_of(changes, index - 1, side, edge) >= at)
        index--;
    while (index < count && edge_of(changes, index, side, edge) < at)
        index++;
    return index;
}

size_t changes_find(const Changes *changes, Side side, size_t at)
{
    return first_from(changes, side, at, EDGE_END);
}

size_t changes_find_extent(const Changes *changes, Side side, size_t at)
{
    return first_from(changes, side, at + 1, EDGE_EXTENT_END);
}

static bool give(const Changes *changes, size_t index, Change *change)
{
    if (index >= changes_count(changes))
        return false;
    *change = changes_get(changes, index);
    return true;
}

bool changes_at(const Changes *changes, Side side, size_t at, Change *change)
{
    return give(changes, first_from(changes, side, at, EDGE_EXTENT_END), change) &&
           change->extent[side].start <= at;
}

bool changes_next(const Changes *changes, Side side, size_t at, Change *change)
{
    return give(changes, first_from(changes, side, at + 1, EDGE_START), change);
}

bool changes_previous(const Changes *changes, Side side, size_t at, Change *change)
{
    const size_t index = first_from(changes, side, at, EDGE_START);
    return index > 0 && give(changes, index - 1, change);
}

static size_t clamp(size_t at, Range range)
{
    return size_min(size_max(at, range.start), range.end);
}

/* The place in `to` as far from its start as `at` is in `from`, at the start of a code point. */
static size_t carry_over(const Text *text, size_t at, size_t from_start, Range to)
{
    size_t place = size_min(to.start + (at - from_start), to.end);
    while (byte_continues(text_byte(text, place)))
        place--;
    return place;
}

/* The counterpart in matching text: the same place in the same unit, or in the spacing before. */
static size_t matched_counterpart(const Changes *changes, Side side, size_t at, Vertex diagonal)
{
    const Units *here = &changes->sides[side];
    const Units *there = &changes->sides[side_other(side)];
    const size_t unit = units_before(here, at);
    const size_t partner = size_less(unit + diagonal.at[side_other(side)], diagonal.at[side]);
    const size_t start = units_start(here, unit);
    if (at >= start)
        return carry_over(&there->text, at, start, units_bytes(there, partner));
    return carry_over(&there->text, at, units_end(here, unit),
                      (Range){units_end(there, partner), units_start(there, partner)});
}

static size_t changed_counterpart(const Changes *changes, Side side, size_t at,
                                  const Change *change)
{
    const Side other = side_other(side);
    if (change->kind != CHANGE_REPLACEMENT || at < change->bytes[side].start)
        return change->extent[other].start;
    if (at >= change->bytes[side].end)
        return change->bytes[other].end;
    const uint64_t passed = units_before(&changes->sides[side], at) - change->units[side].start;
    const uint64_t share =
        passed * range_length(change->units[other]) / range_length(change->units[side]);
    return units_start(&changes->sides[other], change->units[other].start + (size_t)share);
}

size_t changes_counterpart(const Changes *changes, Side side, size_t at)
{
    const size_t index = changes_find_extent(changes, side, at);
    Change change;
    if (give(changes, index, &change) && at >= change.extent[side].start)
        return changed_counterpart(changes, side, at, &change);
    Range between[SIDES];
    changes_between(changes, index, between);
    return clamp(matched_counterpart(changes, side, at, changes_diagonal(changes, index)),
                 between[side_other(side)]);
}

bool changes_moved(const Changes *changes, size_t index, Side side, size_t *other_index)
{
    Outline *outline = outline_of(changes, index);
    const Range *units = outline->change.units;
    if (range_length(units[side]) <= range_length(units[side_other(side)]) ||
        range_length(outline->change.bytes[side]) < MOVED_LEAST_BYTES)
        return false;
    if (!outline->twin_sought)
        outline->twin = chain_twin(&changes->chain, index + 1);
    outline->twin_sought = true;
    if (outline->twin > 0 && other_index)
        *other_index = outline->twin - 1;
    return outline->twin > 0;
}

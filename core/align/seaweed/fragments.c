/*
 * The distance of two fragments: Theorem 4 of "An Almost Optimal Edit Distance Oracle"
 * (Charalampopoulos, Gawrychowski, Mozes, Weimann), which also serves the fragment-to-fragment
 * queries of "Dynamic String Alignment".
 *
 * The distances from the source are carried across the two cones: the leaves that hold the source
 * and the target, which are computed directly, and the O(log n) siblings of their ancestors, each
 * by its braid. With leaves of r cells a query takes O~(n + r) time.
 *
 * Departures. The graph has no cycles, so taking the blocks in order stands in for FR-Dijkstra,
 * and a row of distances is multiplied by a braid in one pass (tokens.h) with no range tree. A
 * block that the fragments barely touch is computed directly.
 *
 * The front of distances is kept as its differences between neighbouring diagonals. It starts as
 * each diagonal's offset from the source's. No path can beat that, so the parts of a block that
 * lie outside the fragments do no harm.
 */
#include "core/align/seaweed/block.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/seaweed/bitrows.h"
#include "core/align/seaweed/tokens.h"
#include "core/base/array.h"

enum {
    CELLS_PER_STRAND = 128, /* what the table computes while a braid passes one strand */
    BARELY_TOUCHED = 16, /* a block is, where the fragments cover less than one cell in so many */
};

typedef struct {
    const Blocks *blocks;
    Vertex source;
    Vertex target;
    uint8_t *rises; /* a byte for each strand that passes between the two */
    size_t spilled; /* rises that have left below the first of those */
} Front;

/* The vertex's diagonal, counted in letters from the fragments' bottom left corner. */
static ptrdiff_t diagonal(const Front *front, size_t row, size_t column)
{
    const ptrdiff_t units = (ptrdiff_t)(front->target.at[SIDE_OLD] + column) -
                            (ptrdiff_t)(front->source.at[SIDE_NEW] + row);
    return units * (ptrdiff_t)front->blocks->loom.blowup.width;
}

static Status cross_directly(const Front *front, Vertex from, Vertex to)
{
    const Excerpt excerpt = excerpt_take(&front->blocks->texts, from, to);
    if (!excerpt.memory)
        return STATUS_NO_MEMORY;
    const Status status =
        bitrows_advance(&front->blocks->loom, excerpt.units[SIDE_OLD], excerpt.units[SIDE_NEW],
                        front->rises + diagonal(front, to.at[SIDE_OLD], from.at[SIDE_NEW]));
    free(excerpt.memory);
    return status;
}

/* A token for each rise of the front, which stands at `places`, and for each place above it. */
static bool place_tokens(Tokens *tokens, size_t strands, const uint8_t *rises, Range places)
{
    if (!tokens_create(tokens, strands))
        return false;
    for (size_t at = places.start; at < places.end;) {
        const size_t count = size_min(WORD_BITS - at % WORD_BITS, places.end - at);
        const uint64_t bits = rises_pack(rises + (at - places.start), count);
        tokens_add(tokens, at / WORD_BITS, bits << at % WORD_BITS);
        at += count;
    }
    tokens_fill(tokens, (Range){places.end, strands});
    return true;
}

/* Carries the front across the part of a block between two vertices. */
static Status cross_by_braid(Front *front, PlacedBlock placed, Vertex from, Vertex to)
{
    const Braid *const braid = &placed.block->braid;
    const ptrdiff_t origin =
        diagonal(front, block_end(placed).at[SIDE_OLD], placed.corner.at[SIDE_NEW]);
    const ptrdiff_t first = diagonal(front, to.at[SIDE_OLD], from.at[SIDE_NEW]);
    const ptrdiff_t last = diagonal(front, from.at[SIDE_OLD], to.at[SIDE_NEW]);
    const Range places = {(size_t)(first - origin), (size_t)(last - origin)};
    uint8_t *const rises = front->rises + first;
    const uint32_t *const entry = braid->entry;
    Tokens tokens;
    if (!place_tokens(&tokens, braid_strands(braid), rises, places))
        return STATUS_NO_MEMORY;
    for (size_t exit = 0; exit < places.start; exit++)
        front->spilled += tokens_take(&tokens, entry[exit]);
    for (size_t exit = places.start; exit < places.end; exit++)
        rises[exit - places.start] = tokens_take(&tokens, entry[exit]);
    tokens_free(&tokens);
    return STATUS_OK;
}

/* Whether `a` is both above and left of `b`. */
static bool precedes(Vertex a, Vertex b)
{
    return a.at[SIDE_OLD] < b.at[SIDE_OLD] && a.at[SIDE_NEW] < b.at[SIDE_NEW];
}

static Status cross(Front *front, PlacedBlock placed)
{
    Vertex from = placed.corner;
    Vertex to = block_end(placed);
    const bool holds_end = precedes(from, front->source) || precedes(front->target, to);
    const size_t width = front->blocks->loom.blowup.width;
    uint64_t cells = 1;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        from.at[side] = size_max(from.at[side], front->source.at[side]);
        to.at[side] = size_min(to.at[side], front->target.at[side]);
        cells *= size_less(to.at[side], from.at[side]) * width;
    }
    if (cells == 0)
        return STATUS_OK;
    const Braid *const braid = &placed.block->braid;
    const bool barely_touched =
        cells * BARELY_TOUCHED < (uint64_t)braid->letters[SIDE_OLD] * braid->letters[SIDE_NEW] &&
        cells < CELLS_PER_STRAND * braid_strands(braid);
    if (barely_touched || (holds_end && !placed.block->half[0]))
        return cross_directly(front, from, to);
    if (!holds_end)
        return cross_by_braid(front, placed, from, to);
    const Status status = cross(front, block_half(placed, 0));
    return status == STATUS_OK ? cross(front, block_half(placed, 1)) : status;
}

Status blocks_fragment_distance(const Blocks *blocks, Range old_range, Range new_range,
                                Distance *distance)
{
    const Blowup blowup = blocks->loom.blowup;
    const size_t rows = range_length(old_range) * blowup.width;
    const size_t columns = range_length(new_range) * blowup.width;
    Front front = {
        .blocks = blocks,
        .source = {{old_range.start, new_range.start}},
        .target = {{old_range.end, new_range.end}},
        .rises = array_zeroed(rows + columns + 1, 1),
    };
    if (!front.rises)
        return STATUS_NO_MEMORY;
    memset(front.rises + rows, 1, columns);
    Status status = STATUS_OK;
    if (rows > 0 && columns > 0)
        status = blocks->fresh ? cross(&front, (PlacedBlock){.block = blocks->root})
                               : cross_directly(&front, front.source, front.target);
    size_t unmatched_columns = front.spilled;
    for (size_t column = 0; column < columns; column++)
        unmatched_columns += front.rises[column];
    *distance = blowup_distance(blowup, rows - (columns - unmatched_columns) + unmatched_columns);
    free(front.rises);
    return status;
}

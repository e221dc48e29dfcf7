/*
 * "Obtaining the longest common subsequence", section 3.2 of "Dynamic String Alignment": a path
 * through a block is split where it best crosses the cut, and each part is refined in its half.
 *
 * Departure: the scores along a cut differ by one strand from each vertex to the next, so one scan
 * takes the place of the range-counting queries, and a level costs linear time. In a leaf the path
 * comes from the table.
 */
#include "core/align/seaweed/block.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/seaweed/bitrows.h"
#include "core/base/array.h"

typedef struct {
    const Blocks *blocks;
    uint8_t *leaves_early; /* a flag for each strand of a block */
    Script *script;
} Recovery;

/* The number of a vertex on the block's border, in its braid. */
static size_t border_number(const Recovery *recovery, PlacedBlock placed, Vertex vertex)
{
    const size_t below = block_end(placed).at[SIDE_OLD] - vertex.at[SIDE_OLD];
    const size_t left = vertex.at[SIDE_NEW] - placed.corner.at[SIDE_NEW];
    return (below + left) * recovery->blocks->loom.blowup.width;
}

/* A vertex of the cut that lies on a best path between two vertices on either side of it. */
static Vertex best_crossing(const Recovery *recovery, PlacedBlock whole, Vertex from, Vertex to)
{
    const PlacedBlock first = block_half(whole, 0);
    const PlacedBlock second = block_half(whole, 1);
    const Side cut = whole.block->cut;
    const Side along = side_other(cut);
    const size_t width = recovery->blocks->loom.blowup.width;
    const size_t source = border_number(recovery, first, from);
    const size_t target = border_number(recovery, second, to);

    memset(recovery->leaves_early, 0, braid_strands(&second.block->braid));
    for (size_t exit = 0; exit < target; exit++)
        recovery->leaves_early[second.block->braid.entry[exit]] = 1;

    /* Borders are numbered to the right and upward. */
    Vertex crossing = cut == SIDE_OLD ? from : to;
    crossing.at[cut] = second.corner.at[cut];
    const uint32_t *entry = first.block->braid.entry + border_number(recovery, first, crossing);
    const uint8_t *early = recovery->leaves_early + border_number(recovery, second, crossing);
    int64_t excess = 0;
    size_t best = 0;
    for (size_t step = 1; step <= to.at[along] - from.at[along]; step++) {
        for (size_t part = 0; part < width; part++)
            excess += (*entry++ >= source) - *early++;
        if (excess < 0) {
            excess = 0;
            best = step;
        }
    }
    crossing.at[along] = cut == SIDE_OLD ? from.at[along] + best : to.at[along] - best;
    return crossing;
}

static Status trace_leaf(const Recovery *recovery, Vertex from, Vertex to)
{
    const Blocks *const blocks = recovery->blocks;
    if (watch_cancelled(blocks->setup.watch))
        return STATUS_CANCELLED;
    const Excerpt excerpt = excerpt_take(&blocks->texts, from, to);
    if (!excerpt.memory)
        return STATUS_NO_MEMORY;
    const Status status =
        bitrows_trace(blocks->loom.blowup, blocks->setup.costs, excerpt.units[SIDE_OLD],
                      excerpt.units[SIDE_NEW], recovery->script);
    free(excerpt.memory);
    return status;
}

static void add_gap(const Blocks *blocks, Side side, size_t count, Script *script)
{
    script_add(script, op_gap(side), count, (Distance)count * blocks->loom.blowup.gap);
}

/* Writes a best path from a vertex on the block's left or top to one on its bottom or right. */
static Status refine(const Recovery *recovery, PlacedBlock placed, Vertex from, Vertex to)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        if (from.at[side_other(side)] == to.at[side_other(side)]) {
            add_gap(recovery->blocks, side, to.at[side] - from.at[side], recovery->script);
            return STATUS_OK;
        }
    }
    if (!placed.block->half[0])
        return trace_leaf(recovery, from, to);
    const PlacedBlock first = block_half(placed, 0);
    const PlacedBlock second = block_half(placed, 1);
    const Side cut = placed.block->cut;
    if (to.at[cut] <= second.corner.at[cut])
        return refine(recovery, first, from, to);
    if (from.at[cut] >= second.corner.at[cut])
        return refine(recovery, second, from, to);
    const Vertex crossing = best_crossing(recovery, placed, from, to);
    const Status status = refine(recovery, first, from, crossing);
    return status == STATUS_OK ? refine(recovery, second, crossing, to) : status;
}

Status blocks_align(const Blocks *blocks, Script *script)
{
    if (!blocks->root) {
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            add_gap(blocks, side, pair_length(&blocks->texts, side), script);
        return script->failed ? STATUS_NO_MEMORY : STATUS_OK;
    }
    const Recovery recovery = {blocks, array_new(braid_strands(&blocks->root->braid), 1), script};
    if (!recovery.leaves_early)
        return STATUS_NO_MEMORY;
    const Vertex start = {{0, 0}};
    const Status status =
        refine(&recovery, (PlacedBlock){blocks->root, start}, start, pair_end(&blocks->texts));
    free(recovery.leaves_early);
    return script->failed ? STATUS_NO_MEMORY : status;
}

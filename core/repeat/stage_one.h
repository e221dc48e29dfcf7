/*
 * Stage 1 of Algorithm 2 of Pinhas et al., for a file that has defined Entry and ENTRY_FAR: the
 * Inside algorithm, after Valiant, which does nearly all its work in min-plus products of square
 * blocks, here for all letters side by side. Over the heads of runs it is Algorithm 3.
 *
 * Equation 10 has three products. With `beside` holding the lesser of two of its right factors,
 * they become one, and a single term that `settle` adds. After an edit, only the stretches that
 * reach into it or across it are filled again.
 */
#ifndef CORE_REPEAT_STAGE_ONE_H
#define CORE_REPEAT_STAGE_ONE_H

#include "core/base/array.h"
#include "core/repeat/tables.h"
#include "core/repeat/vector.h"

/* Below this side, products are too small to gain from tiles. */
enum { LEAF_SIDE = 8 };

/* The stretches from `starts` to `ends` of a fold, and for a product the splits to take in. */
typedef struct {
    Entry *grown;
    const Entry *gain; /* the Rules, as entries */
    const Entry *copy;
    const Entry *change;
    size_t width;
    const Fold *fold;
    size_t stride;
    Range starts;
    Range ends;
    Range splits;
} Block;

static Block block_of(const Fold *fold, const Entry *rules)
{
    const size_t width = fold->rules->width;
    return (Block){fold->grown, rules, rules + width,         rules + 2 * width,
                   width,       fold,  .stride = fold->stride};
}

/* With `start` after `end`, this is `beside`. */
INLINE Letters *grown_at(const Block *block, size_t start, size_t end, size_t lane)
{
    return (Letters *)(block->grown + (start * block->stride + end) * block->width + lane);
}

/* Takes in some splits for `side` by `side` stretches, and one group of letters. */
INLINE void split_tile(const Block *block, size_t start, size_t end, size_t lane, Range splits,
                       size_t side)
{
    LettersRank best[4];
    EACH(i, side * side)
    best[i] = (LettersRank)(*grown_at(block, start + i / side, end + i % side, lane) + LIFT);
    for (size_t split = splits.start; split < splits.end; split++) {
        Letters lifted[2];
        EACH(i, side)
        lifted[i] = *grown_at(block, start + i, split, lane) + LIFT;
        EACH(i, side * side)
        LOWER_RANK(Letters, best[i],
                   lifted[i / side] + *grown_at(block, end + i % side, split, lane));
    }
    EACH(i, side * side)
    *grown_at(block, start + i / side, end + i % side, lane) = (Letters)best[i] - LIFT;
}

/* The last tiles overlap those before them: taking a minimum twice does no harm. */
INLINE void split_tiles(const Block *block, size_t side)
{
    for (size_t start = block->starts.start; start < block->starts.end; start += side)
        for (size_t end = block->ends.start; end < block->ends.end; end += side)
            for (size_t lane = 0; lane < block->width; lane += GROUP)
                split_tile(block, size_min(start, block->starts.end - side),
                           size_min(end, block->ends.end - side), lane, block->splits, side);
}

INLINE void add_splits_text(Block block)
{
    if (range_length(block.starts) >= 2 && range_length(block.ends) >= 2)
        split_tiles(&block, 2);
    else
        split_tiles(&block, 1);
}

DEFINE_KERNEL(add_splits, Block)

/*
 * Equation 2: lowers `closed` to what a mutation before `open` gives. No mutation can improve
 * `closed` on entry, so a letter whose `open` is no lower can be passed over; of many, most are.
 */
INLINE void add_mutations(const Block *block, const Entry *open, Entry *closed)
{
    if (block->width == LANES) {
        for (size_t lane = 0; lane < LANES; lane += GROUP) {
            Letters best = *(Letters *)(closed + lane);
            EACH(letter, LANES)
            LOWER(Letters, best,
                  *(const Letters *)(block->change + letter * LANES + lane) + (Lane)open[letter]);
            *(Letters *)(closed + lane) = best;
        }
        return;
    }
    for (size_t letter = 0; letter < block->width; letter++) {
        if (open[letter] >= closed[letter])
            continue;
        const Entry *const change = block->change + letter * block->width;
        for (size_t lane = 0; lane < block->width; lane += GROUP)
            LOWER(Letters, *(Letters *)(closed + lane),
                  *(const Letters *)(change + lane) + (Lane)open[letter]);
    }
}

/* Equation 1, and with it `beside`. */
INLINE void add_insertions(const Block *block, size_t start, size_t end)
{
    Letters best = *(const Letters *)block->gain + *grown_at(block, start, end, 0);
    for (size_t lane = GROUP; lane < block->width; lane += GROUP)
        LOWER(Letters, best,
              *(const Letters *)(block->gain + lane) + *grown_at(block, start, end, lane));
    Entry alone = (Entry)best[0];
    for (size_t lane = 0; lane < GROUP; lane++)
        alone = entry_min(alone, (Entry)best[lane]);
    *fold_alone(block->fold, start, end) = alone;
    for (size_t lane = 0; lane < block->width; lane += GROUP) {
        Letters beside =
            *(const Letters *)(block->copy + lane) + *grown_at(block, start, end, lane);
        LOWER(Letters, beside, (Letters){0} + (Lane)alone);
        *grown_at(block, end, start, lane) = beside;
    }
}

/*
 * Completes an entry that holds the least `grown` + `beside` over all its splits. Equation 3 also
 * lets an inserted stretch precede the ancestor's own; since `beside` covers all that follows the
 * ancestor's first unit, that is needed only where this unit is the last.
 */
INLINE void settle(const Block *block, size_t start, size_t end)
{
    const Letter last = block->fold->track.heads[end - 1];
    const Entry before = (Entry)(end - start > 1 ? *fold_alone(block->fold, start, end - 1) : 0);
    Entry open[MAP_TYPES_MAX];
    for (size_t lane = 0; lane < block->width; lane += GROUP) {
        Letters closed =
            *(const Letters *)(block->change + last * block->width + lane) + (Lane)before;
        if (end - start > 1)
            LOWER(Letters, closed,
                  *grown_at(block, start, end - 1, lane) + (Lane)block->gain[last]);
        *(Letters *)(open + lane) = *grown_at(block, start, end, lane);
        *grown_at(block, start, end, lane) = closed;
    }
    add_mutations(block, open, (Entry *)grown_at(block, start, end, 0));
    add_insertions(block, start, end);
}

/* The entries of a diagonal do not wait for one another, so the processor overlaps them. */
INLINE void fill_diagonals(const Block *block)
{
    const size_t rows = range_length(block->starts);
    const size_t columns = range_length(block->ends);
    for (size_t diagonal = 0; diagonal + 1 < rows + columns; diagonal++) {
        for (size_t up = size_less(diagonal + 1, columns); up < rows && up <= diagonal; up++) {
            const size_t start = block->starts.end - 1 - up;
            const size_t end = block->ends.start + diagonal - up;
            for (size_t lane = 0; lane < block->width; lane += GROUP) {
                split_tile(block, start, end, lane, (Range){start + 1, block->starts.end}, 1);
                split_tile(block, start, end, lane, (Range){block->ends.start, end}, 1);
            }
            settle(block, start, end);
        }
    }
}

/* The usual width gets code of its own, without loops over groups. */
INLINE void fill_leaf_text(Block block)
{
    Block usual = block;
    usual.width = LANES;
    if (block.width == LANES)
        fill_diagonals(&usual);
    else
        fill_diagonals(&block);
}

DEFINE_KERNEL(fill_leaf, Block)

/* On entry the block holds the splits that lie between its starts and its ends. */
static bool fill_stretches(Tables *tables, const Block *block)
{
    const size_t rows = range_length(block->starts);
    const size_t columns = range_length(block->ends);
    if (size_max(rows, columns) <= (tables->grain ? tables->grain : LEAF_SIDE)) {
        fill_leaf(tables->cpu, block);
        return tables_advance(tables, rows * columns);
    }
    Block near = *block;
    Block far = *block;
    if (rows >= columns) {
        far.starts.end = near.starts.start = block->starts.start + rows / 2;
        far.splits = near.starts;
    } else {
        near.ends.end = far.ends.start = block->ends.start + columns / 2;
        far.splits = near.ends;
    }
    if (!fill_stretches(tables, &near))
        return false;
    add_splits(tables->cpu, &far);
    return fill_stretches(tables, &far);
}

/* Fills the stretches from one range of places into the next, once those within each are filled. */
static bool join(Tables *tables, Block block, size_t first, size_t middle, size_t end)
{
    if (first == middle || middle == end)
        return true;
    for (size_t start = first; start < middle; start++)
        entries_clear(block.grown + start * block.stride * block.width,
                      (Range){middle * block.width, end * block.width});
    block.starts = (Range){first, middle};
    block.ends = (Range){middle, end};
    return fill_stretches(tables, &block);
}

static bool fill_triangle(Tables *tables, const Block *block, size_t first, size_t end)
{
    const size_t middle = first + (end - first) / 2;
    return end - first < 2 ||
           (fill_triangle(tables, block, first, middle) &&
            fill_triangle(tables, block, middle, end) && join(tables, *block, first, middle, end));
}

/* False if it was cancelled. */
static bool stage_one_fill(Tables *tables, const Fold *fold, const Entry *rules)
{
    const Block block = block_of(fold, rules);
    const size_t first = fold->kept.leading + 1;
    const size_t end = size_max(first, fold->track.runs - fold->kept.trailing);
    return fill_triangle(tables, &block, first, end) && join(tables, block, 0, first, end) &&
           join(tables, block, 0, end, fold->track.runs + 1);
}

#endif

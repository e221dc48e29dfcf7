/*
 * Stage 1 of Algorithm 2 of Pinhas et al.: the Inside algorithm, after Valiant, which does nearly
 * all its work in min-plus products of square blocks. Over the heads of runs it is Algorithm 3.
 *
 * Equation 10 has three products. With `beside` holding the lesser of two of its right factors,
 * they become one, and a single term that the kernel `settle` adds. After an edit, only the
 * stretches that reach into it or across it are filled again.
 */
#include "core/base/array.h"
#include "core/repeat/kernel.h"

/* Below this side, products are too small to gain from tiles. */
enum { LEAF_SIDE = 6 };

typedef struct {
    Tables *tables;
    const Fold *fold;
    size_t leaf;
} Inside;

/* Takes in the splits `middle` for the stretches from `starts` to `ends`. */
static void add_splits(const Inside *inside, Range starts, Range middle, Range ends)
{
    const Fold *const fold = inside->fold;
    const size_t width = fold->rules->width;
    const size_t row = fold->stride * width;
    if (middle.start == middle.end)
        return;
    inside->tables->kernels->multiply_vectors(
        &(Product){.result = {fold_grown(fold, starts.start, ends.start), row, width},
                   .left = {fold_grown(fold, starts.start, middle.start), row, width},
                   .right = {fold_beside(fold, middle.start, ends.start), width, row},
                   .rows = range_length(starts),
                   .depth = range_length(middle),
                   .columns = range_length(ends)},
        width);
}

static bool fill_leaf(const Inside *inside, Range starts, Range ends)
{
    for (size_t start = starts.end; start-- > starts.start;) {
        const Range row = {start, start + 1};
        add_splits(inside, row, (Range){start + 1, starts.end}, ends);
        for (size_t end = ends.start; end < ends.end; end++) {
            add_splits(inside, row, (Range){ends.start, end}, (Range){end, end + 1});
            inside->tables->kernels->settle(inside->fold, start, end);
        }
    }
    return tables_advance(inside->tables, range_length(starts) * range_length(ends));
}

/* On entry the block holds the splits that lie between its starts and its ends. */
static bool fill_block(const Inside *inside, Range starts, Range ends)
{
    if (size_max(range_length(starts), range_length(ends)) <= inside->leaf)
        return fill_leaf(inside, starts, ends);
    if (range_length(starts) >= range_length(ends)) {
        const Range upper = {starts.start, starts.start + range_length(starts) / 2};
        const Range lower = {upper.end, starts.end};
        if (!fill_block(inside, lower, ends))
            return false;
        add_splits(inside, upper, lower, ends);
        return fill_block(inside, upper, ends);
    }
    const Range left = {ends.start, ends.start + range_length(ends) / 2};
    const Range right = {left.end, ends.end};
    if (!fill_block(inside, starts, left))
        return false;
    add_splits(inside, starts, left, right);
    return fill_block(inside, starts, right);
}

/* Fills the stretches from one range of places into the next, once those within each are filled. */
static bool join(const Inside *inside, size_t first, size_t middle, size_t end)
{
    if (first == middle || middle == end)
        return true;
    for (size_t start = first; start < middle; start++)
        cells_fill(fold_grown(inside->fold, start, middle),
                   (end - middle) * inside->fold->rules->width, CELL_FAR);
    return fill_block(inside, (Range){first, middle}, (Range){middle, end});
}

static bool fill_triangle(const Inside *inside, size_t first, size_t end)
{
    const size_t middle = first + (end - first) / 2;
    return end - first < 2 ||
           (fill_triangle(inside, first, middle) && fill_triangle(inside, middle, end) &&
            join(inside, first, middle, end));
}

bool inside_fill(Tables *tables, const Fold *fold)
{
    const Inside inside = {tables, fold, tables->grain ? tables->grain : LEAF_SIDE};
    const size_t first = fold->kept.leading + 1;
    const size_t end = size_max(first, fold->track.runs - fold->kept.trailing);
    return fill_triangle(&inside, first, end) && join(&inside, 0, first, end) &&
           join(&inside, 0, end, fold->track.runs + 1);
}

/*
 * The kernels that work on one vector of letters at a time, for a file that has included
 * kernel_product.h. Each is compiled twice: for a width of LANES, and for any.
 */
#ifndef CORE_REPEAT_KERNEL_SWEEP_H
#define CORE_REPEAT_KERNEL_SWEEP_H

#include "core/repeat/solver.h"

/* A vector of the largest alphabet. */
typedef struct {
    _Alignas(LANES * sizeof(Cell)) Cell cells[MAP_TYPES_MAX];
} Scratch;

/* result = min(a + a_offset, b + b_offset) */
INLINE void vector_choose(Cell *result, const Cell *a, Cell a_offset, const Cell *b, Cell b_offset,
                          size_t width)
{
    for (size_t lane = 0; lane < width; lane += LANES)
        lanes_store(result + lane, lanes_relax(lanes_add(lanes_load(a + lane), lanes_all(a_offset)),
                                               lanes_load(b + lane), lanes_all(b_offset)));
}

/* Equation 1: the least cost of gaining an ancestor and growing from it. */
INLINE Cell vector_from_nothing(const Rules *rules, const Cell *grown, size_t width)
{
    Lanes best = lanes_add(lanes_load(rules->gain), lanes_load(grown));
    for (size_t lane = LANES; lane < width; lane += LANES)
        best = lanes_relax(best, lanes_load(rules->gain + lane), lanes_load(grown + lane));
    return lanes_least(best);
}

/*
 * Equation 2: lowers `closed` to what a mutation before `open` gives. No mutation can improve
 * `closed` on entry, so a letter whose `open` is no lower is passed over; with many letters, most.
 */
INLINE void vector_close(const Rules *rules, const Cell *open, Cell *closed, size_t width)
{
    if (width == LANES) {
        Lanes best[2] = {lanes_load(closed), lanes_all(CELL_FAR)};
        EACH(letter, LANES)
        best[letter % 2] = lanes_relax(best[letter % 2], lanes_all(open[letter]),
                                       lanes_load(rules->change + letter * LANES));
        lanes_store(closed, lanes_min(best[0], best[1]));
        return;
    }
    for (size_t letter = 0; letter < rules->count; letter++)
        if (open[letter] < closed[letter])
            vector_choose(closed, closed, 0, rules_change(rules, letter), open[letter], width);
}

/*
 * Equation 3 also lets an inserted stretch precede the ancestor's own. Since `beside` covers all
 * that follows the ancestor's first unit, that is needed only where this unit is the last.
 */
INLINE void settle_from(const Fold *fold, size_t start, size_t end, const Cell *open, size_t width)
{
    const Rules *const rules = fold->rules;
    const Letter last = fold->track.heads[end - 1];
    const Cell *const change = rules_change(rules, last);
    Cell *const grown = fold_grown(fold, start, end);
    if (end - start == 1) {
        vector_choose(grown, change, 0, change, 0, width);
    } else {
        vector_choose(grown, change, *fold_alone(fold, start, end - 1), grown - width,
                      rules->gain[last], width);
        vector_close(rules, open, grown, width);
    }
    *fold_alone(fold, start, end) = vector_from_nothing(rules, grown, width);
}

INLINE Lanes lanes_beside(const Fold *fold, size_t start, size_t end, size_t lane)
{
    return lanes_relax(lanes_all(*fold_alone(fold, start, end)),
                       lanes_load(fold->rules->copy + lane),
                       lanes_load(fold_grown(fold, start, end) + lane));
}

INLINE void settle_width(const Fold *fold, size_t start, size_t end, size_t width)
{
    Scratch open;
    for (size_t lane = 0; lane < width; lane += LANES)
        lanes_store(open.cells + lane, lanes_load(fold_grown(fold, start, end) + lane));
    settle_from(fold, start, end, open.cells, width);
    for (size_t lane = 0; lane < width; lane += LANES)
        lanes_store(fold_beside(fold, start, end) + lane, lanes_beside(fold, start, end, lane));
}

KERNEL void settle(const Fold *fold, size_t start, size_t end)
{
    if (fold->rules->width == LANES)
        settle_width(fold, start, end, LANES);
    else
        settle_width(fold, start, end, fold->rules->width);
}

/* The pieces that end at one place. The vector of each stands at that of `end`, less its length. */
typedef struct {
    const uint16_t *lengths;
    size_t count;
    const Cell *end;
} PieceList;

INLINE PieceList pieces_at(const Fold *fold, const Pieces *pieces, size_t end)
{
    return (PieceList){pieces->lengths + end * fold->stride, pieces->counts[end],
                       fold_beside(fold, end, end)};
}

/* The least, over the pieces, of a piece and the vector that lies its length before `here`. */
INLINE void extend_by_pieces(Cell *open, PieceList list, const Cell *here, size_t step,
                             size_t width)
{
    for (size_t lane = 0; lane < width; lane += LANES) {
        Lanes best = lanes_all(CELL_FAR);
        for (size_t i = 0; i < list.count; i++)
            best = lanes_relax(best, lanes_load(here + lane - list.lengths[i] * step),
                               lanes_load(list.end + lane - list.lengths[i] * width));
        lanes_store(open + lane, best);
    }
}

/* Whether a stretch is cheaper beside some relative than any two parts of it are. */
INLINE bool is_piece(const Fold *fold, PieceList list, size_t start, size_t end, const Cell *open,
                     size_t width)
{
    const Cell *const alone = fold_alone(fold, start, end);
    for (size_t lane = 0; lane < width; lane += LANES) {
        const Lanes whole = lanes_beside(fold, start, end, lane);
        Lanes split = lanes_add(lanes_load(fold->rules->copy + lane), lanes_load(open + lane));
        if (!lanes_any_less(whole, split))
            continue;
        for (size_t i = 0; i < list.count; i++)
            split = lanes_relax(split, lanes_all(*(alone - list.lengths[i])),
                                lanes_load(list.end + lane - list.lengths[i] * width));
        if (lanes_any_less(whole, split))
            return true;
    }
    return false;
}

INLINE void sweep_fold_width(const Fold *fold, const Pieces *pieces, size_t start, size_t first_end,
                             size_t width)
{
    Scratch open;
    for (size_t end = first_end; end <= fold->track.runs; end++) {
        const PieceList list = pieces_at(fold, pieces, end);
        extend_by_pieces(open.cells, list, fold_grown(fold, start, end), width, width);
        settle_from(fold, start, end, open.cells, width);
        if (!is_piece(fold, list, start, end, open.cells, width))
            continue;
        pieces->lengths[end * fold->stride + pieces->counts[end]++] = (uint16_t)(end - start);
        for (size_t lane = 0; lane < width; lane += LANES)
            lanes_store(fold_beside(fold, start, end) + lane, lanes_beside(fold, start, end, lane));
    }
}

KERNEL void sweep_fold(const Fold *given, const Pieces *pieces, size_t start, size_t first_end)
{
    const Rules rules = *given->rules;
    Fold fold = *given;
    fold.rules = &rules;
    if (rules.width == LANES)
        sweep_fold_width(&fold, pieces, start, first_end, LANES);
    else
        sweep_fold_width(&fold, pieces, start, first_end, rules.width);
}

/* G and the distances of one row (see sparse.c), from column 1 at the earliest. */
INLINE void sweep_growing(const Tables *tables, const Sparse *sparse, size_t row,
                          size_t first_column, size_t width)
{
    const Fold fold = tables->folds[SIDE_NEW];
    const Rules rules = *fold.rules;
    Cell *const distances = tables_row(tables, row);
    const Cell *const ended = row == 0 ? NULL
                                       : sparse->shrinking + (row - 1) * fold.stride * width +
                                             tables->folds[SIDE_OLD].track.heads[row - 1];
    Scratch open;
    for (size_t column = first_column; column <= fold.track.runs; column++) {
        Cell *const growing = sparse->growing + (row * fold.stride + column) * width;
        const Letter last = fold.track.heads[column - 1];
        extend_by_pieces(open.cells, pieces_at(&fold, &sparse->pieces[SIDE_NEW], column), growing,
                         width, width);
        vector_choose(growing, rules_change(&rules, last), distances[column - 1], growing - width,
                      rules.gain[last], width);
        vector_close(&rules, open.cells, growing, width);
        if (ended)
            distances[column] =
                cell_min(ended[column * width], vector_from_nothing(&rules, growing, width));
    }
}

/* S of one row. */
INLINE void sweep_shrinking(const Tables *tables, const Sparse *sparse, size_t row,
                            size_t first_column, size_t width)
{
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Rules forwards = *tables->folds[SIDE_NEW].rules;
    const PieceList list = pieces_at(old, &sparse->pieces[SIDE_OLD], row);
    const size_t row_step = tables->folds[SIDE_NEW].stride * width;
    const size_t last_column = tables->folds[SIDE_NEW].track.runs;
    const Cell *const distances = tables_row(tables, row);
    Scratch open;
    for (size_t column = first_column; column <= last_column; column++) {
        const size_t at = row * row_step + column * width;
        Cell *const shrinking = sparse->shrinking + at;
        extend_by_pieces(open.cells, list, shrinking, row_step, width);
        vector_choose(shrinking, sparse->growing + at, 0, old->rules->gain, distances[column],
                      width);
        if (row > 0 && width > LANES)
            vector_choose(shrinking, shrinking, 0, shrinking - row_step,
                          old->rules->gain[old->track.heads[row - 1]], width);
        vector_close(&forwards, open.cells, shrinking, width);
    }
}

KERNEL void sweep_prefixes(const Tables *tables, const Sparse *sparse, size_t row,
                           size_t first_column)
{
    const size_t width = tables->folds[SIDE_NEW].rules->width;
    const size_t first_growing = first_column > 0 ? first_column : 1;
    if (width == LANES) {
        sweep_growing(tables, sparse, row, first_growing, LANES);
        sweep_shrinking(tables, sparse, row, first_column, LANES);
    } else {
        sweep_growing(tables, sparse, row, first_growing, width);
        sweep_shrinking(tables, sparse, row, first_column, width);
    }
}

#endif

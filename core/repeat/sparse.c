/*
 * `sparse`: the recurrences of Pinhas et al. over fewer splits. It is not in their paper.
 *
 * Follow one line of descent through a family: all else in the family's stretch of NEW branches
 * off it, in stretches that each grow from a copy of the line's unit or from nothing. Call such a
 * stretch a piece if, for some letter, it is cheaper than any two parts of it. An optimal history
 * needs only pieces, and few stretches are pieces. So Equation 3 need only split off a last piece,
 * and Equations 8 and 9 can take in one piece at a time. For prefixes i of OLD and j of NEW:
 *
 *     G[i][j][a]  the paper's EDT: the last family's ancestor `a` has grown to its stretch of NEW
 *                 = a mutation, then min(D[i][j-1] if it is NEW's last unit, G[i][h] + piece h..j)
 *     S[i][j][a]  the same, where the line has also taken in OLD up to i, and is still to end in
 * `a` = a mutation, then min(G[i][j], D[i][j] + a deletion, S[h][j] + piece h..i) D[i][j]     =
 * min(S[i-1][j][OLD's last unit], an insertion + G[i][j])
 *
 * With p pieces ending at a place, time is O(n² |Σ| (p + |Σ|)) and memory O(n² |Σ|). As p can
 * approach n, the worst case is that of Algorithm 1.
 */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/kernel.h"

static size_t vector_cells(const Tables *tables)
{
    const Fold *const new = &tables->folds[SIDE_NEW];
    return tables->folds[SIDE_OLD].stride * new->stride *new->rules->width;
}

static size_t sparse_bytes(const Tables *tables)
{
    size_t bytes = 2 * vector_cells(tables) * sizeof(Cell);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        bytes += tables->folds[side].stride * tables->folds[side].stride * sizeof(uint16_t);
    return bytes;
}

static void sparse_destroy(void *work)
{
    Sparse *const sparse = work;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        free(sparse->pieces[side].lengths);
        free(sparse->pieces[side].counts);
    }
    free(sparse->growing);
    free(sparse->shrinking);
    free(sparse);
}

static void *sparse_create(const Tables *tables)
{
    Sparse *const sparse = array_zeroed(1, sizeof *sparse);
    if (!sparse)
        return NULL;
    sparse->growing = cells_new(vector_cells(tables));
    sparse->shrinking = cells_new(vector_cells(tables));
    bool whole = sparse->growing && sparse->shrinking;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t stride = tables->folds[side].stride;
        Pieces *const pieces = &sparse->pieces[side];
        pieces->lengths = array_new(stride * stride, sizeof *pieces->lengths);
        pieces->counts = array_zeroed(stride, sizeof *pieces->counts);
        whole &= pieces->lengths && pieces->counts;
    }
    if (whole)
        return sparse;
    sparse_destroy(sparse);
    return NULL;
}

/* Keeps the pieces that lie within the leading or the trailing units. */
static void keep_pieces(const Fold *fold, const Pieces *pieces)
{
    const size_t trailing = fold->kept.trailing;
    const size_t from = fold->kept.old_runs - trailing;
    const size_t to = fold->track.runs - trailing;
    for (size_t step = 0; step < trailing; step++) {
        const size_t room = to > from ? trailing - step : step + 1;
        const uint16_t *const lengths = pieces->lengths + (from + room) * fold->stride;
        uint16_t count = pieces->counts[from + room];
        while (count > 0 && lengths[count - 1] > room)
            count--;
        memmove(pieces->lengths + (to + room) * fold->stride, lengths, count * sizeof *lengths);
        pieces->counts[to + room] = count;
    }
    for (size_t end = fold->kept.leading + 1; end <= to; end++)
        pieces->counts[end] = 0;
}

static bool fill_fold(Tables *tables, const Fold *fold, const Pieces *pieces)
{
    keep_pieces(fold, pieces);
    for (size_t start = fold->track.runs - fold->kept.trailing; start-- > 0;) {
        const size_t first_end = size_max(start, fold->kept.leading) + 1;
        tables->kernels->sweep_fold(fold, pieces, start, first_end);
        if (!tables_advance(tables, fold->track.runs + 1 - first_end))
            return false;
    }
    return true;
}

static Status sparse_fill(Tables *tables, void *work)
{
    const Sparse *const sparse = work;
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Fold *const new = &tables->folds[SIDE_NEW];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (!fill_fold(tables, &tables->folds[side], &sparse->pieces[side]))
            return STATUS_CANCELLED;
    tables_fill_border(tables);
    const size_t width = new->rules->width;
    for (size_t row = 0; row <= old->track.runs; row++) {
        const size_t first = row <= old->kept.whole && new->kept.whole ? new->kept.whole + 1 : 0;
        if (first == 0)
            cells_fill(sparse->growing + row * new->stride *width, width, CELL_FAR);
        tables->kernels->sweep_prefixes(tables, sparse, row, first);
        if (!tables_advance(tables, new->track.runs + 1 - first))
            return STATUS_CANCELLED;
    }
    return STATUS_OK;
}

const Method sparse_method = {"sparse",      false,       sparse_bytes,
                              sparse_create, sparse_fill, sparse_destroy};

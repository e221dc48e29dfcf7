/*
 * `plain`: Algorithm 1 of Pinhas et al., as printed. It takes O(|Σ| n³ + |Σ|² n²) time and
 * O(|Σ| n²) memory, and starts afresh each time. Of EDT it keeps only the column at hand.
 */
#include <stdlib.h>

#include "core/repeat/tables.h"

/* The work is a column of vectors of EDT, whose first also serves stage 1. */
static size_t plain_bytes(const Tables *tables)
{
    return tables->folds[SIDE_OLD].stride * tables->folds[SIDE_OLD].rules->width * sizeof(Cell);
}

static void *plain_create(const Tables *tables)
{
    return cells_new(plain_bytes(tables) / sizeof(Cell));
}

/* Equation 3. */
static void split_stretch(const Fold *fold, size_t start, size_t end, Cell *open)
{
    const Rules *const rules = fold->rules;
    cells_fill(open, rules->count, CELL_FAR);
    for (size_t split = start + 1; split < end; split++) {
        const Cell *const left = fold_grown(fold, start, split);
        const Cell *const right = fold_grown(fold, split, end);
        const Cell left_alone = *fold_alone(fold, start, split);
        const Cell right_alone = *fold_alone(fold, split, end);
        for (size_t a = 0; a < rules->count; a++)
            open[a] = cell_min(cell_min(open[a], rules->copy[a] + left[a] + right[a]),
                               cell_min(left[a] + right_alone, left_alone + right[a]));
    }
}

/* Lines 2 and 5 to 7. */
static void fill_stretch(const Fold *fold, size_t start, size_t end, Cell *open)
{
    const Rules *const rules = fold->rules;
    split_stretch(fold, start, end, open);
    if (end - start == 1)
        open[fold->track.heads[start]] = 0;
    Cell *const grown = fold_grown(fold, start, end);
    cells_fill(grown, rules->count, CELL_FAR);
    for (size_t b = 0; b < rules->count; b++)
        for (size_t a = 0; a < rules->count; a++)
            grown[a] = cell_min(grown[a], rules_change(rules, b)[a] + open[b]);
    Cell alone = CELL_FAR;
    for (size_t a = 0; a < rules->count; a++)
        alone = cell_min(alone, rules->gain[a] + grown[a]);
    *fold_alone(fold, start, end) = alone;
}

/* Line 12, Equation 9. */
static void fill_edt(const Tables *tables, size_t i, size_t j, Cell *edt)
{
    const size_t count = tables->model->count;
    cells_fill(edt, count, CELL_FAR);
    for (size_t h = 1; h < j; h++) {
        const Cell before = tables_row(tables, i)[h];
        const Cell *const grown = fold_grown(&tables->folds[SIDE_NEW], h, j);
        for (size_t a = 0; a < count; a++)
            edt[a] = cell_min(edt[a], before + grown[a]);
    }
}

/* Line 13, Equation 8. It also gives line 9's row 1 and column 1, as the costs are closed. */
static Cell prefix_distance(const Tables *tables, size_t i, size_t j, const Cell *column)
{
    const Fold *const old = &tables->folds[SIDE_OLD];
    Cell best = CELL_FAR;
    for (size_t h = 0; h < i; h++) {
        const Cell *const shrunk = fold_grown(old, h, i);
        const Cell *const rest =
            h == 0 ? fold_grown(&tables->folds[SIDE_NEW], 0, j) : column + h * old->rules->width;
        Cell least = CELL_FAR;
        for (size_t a = 0; a < tables->model->count; a++)
            least = cell_min(least, shrunk[a] + rest[a]);
        best = cell_min(best, least);
    }
    return best;
}

static Status plain_fill(Tables *tables, void *work)
{
    Cell *const column = work;
    const size_t rows = tables->folds[SIDE_OLD].track.length;
    const size_t columns = tables->folds[SIDE_NEW].track.length;
    tables->total = (rows * (rows + 1) + columns * (columns + 1)) / 2 + rows * columns;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        for (size_t end = 1; end <= tables->folds[side].track.length; end++) {
            for (size_t start = end; start-- > 0;) {
                fill_stretch(&tables->folds[side], start, end, column);
                if (!tables_advance(tables, 1))
                    return STATUS_CANCELLED;
            }
        }
    }
    tables_fill_border(tables);
    for (size_t j = 1; j <= columns; j++) {
        for (size_t i = 1; i <= rows; i++) {
            tables_row(tables, i)[j] = prefix_distance(tables, i, j, column);
            fill_edt(tables, i, j, column + i * tables->folds[SIDE_OLD].rules->width);
            if (!tables_advance(tables, 1))
                return STATUS_CANCELLED;
        }
    }
    return STATUS_OK;
}

const Method plain_method = {sizeof(Cell), CELL_FAR, plain_bytes, plain_create, plain_fill, free};

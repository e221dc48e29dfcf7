/*
 * `online`: the algorithm of Pinhas et al. for whole-number costs, which takes the maps letter by
 * letter and does its products by table (discrete.h). A letter costs O(|Σ| n² / q² + |Σ|² n).
 *
 * A letter of one map adds a column to that map's fold, and then a column or row of ED by
 * Equations 15 and 16, of which EDT is only a passing vector. The fold's splits are one product,
 * as in stage_one.h. After an edit, the letters from the edit on are taken back and given again.
 */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/discrete.h"

/* The numbers of the blocks of the matrices whose rows are places on one side. */
typedef struct {
    size_t stride;      /* blocks along this side */
    uint32_t *grown;    /* by letter: the fold, by start and end */
    uint32_t *reversed; /* by letter: the fold, by end and start */
    uint32_t *prefixes; /* ED, by this side and the other */
} Blocks;

typedef struct {
    Discrete *discrete;
    size_t side; /* of a block */
    Blocks blocks[SIDES];
    Code *codes; /* a vector's for each letter */
    size_t code_stride;
    Cell *edt;
    Status status; /* the first failure */
} Online;

/* By Lemma 1, neighbours in the tables differ by at most the largest gap. */
static size_t blocks_along(const Tables *tables, Side side)
{
    return tables->folds[side].stride / discrete_side(model_largest_gap(tables->model)) + 1;
}

/* For MUL tables: their number depends on the maps, and has stayed far below this. */
static size_t table_budget(const Tables *tables)
{
    return tables_bytes(tables) + ((size_t)16 << 20);
}

static size_t online_bytes(const Tables *tables)
{
    const size_t old = blocks_along(tables, SIDE_OLD);
    const size_t new = blocks_along(tables, SIDE_NEW);
    const size_t blocks = 2 * (tables->model->count * (old * old + new *new) + old * new);
    return blocks * sizeof(uint32_t) + table_budget(tables);
}

static void online_destroy(void *work)
{
    Online *const online = work;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        free(online->blocks[side].grown);
        free(online->blocks[side].reversed);
        free(online->blocks[side].prefixes);
    }
    discrete_free(online->discrete);
    free(online->codes);
    free(online->edt);
    free(online);
}

static void *online_create(const Tables *tables)
{
    Online *const online = malloc(sizeof *online);
    if (!online)
        return NULL;
    const size_t letters = tables->model->count;
    const size_t longest = size_max(tables->folds[SIDE_OLD].stride, tables->folds[SIDE_NEW].stride);
    *online = (Online){.discrete =
                           discrete_create(model_largest_gap(tables->model), table_budget(tables)),
                       .side = discrete_side(model_largest_gap(tables->model)),
                       .codes = array_new(letters * longest, sizeof *online->codes),
                       .code_stride = longest,
                       .edt = cells_new(longest)};
    bool whole = online->discrete && online->codes && online->edt;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t along = blocks_along(tables, side);
        Blocks *const blocks = &online->blocks[side];
        *blocks = (Blocks){
            along, array_zeroed(letters * along * along, sizeof(uint32_t)),
            array_zeroed(letters * along * along, sizeof(uint32_t)),
            array_zeroed(along * blocks_along(tables, side_other(side)), sizeof(uint32_t))};
        whole &= blocks->grown && blocks->reversed && blocks->prefixes;
    }
    if (whole)
        return online;
    online_destroy(online);
    return NULL;
}

/* Cells a fixed step apart. */
typedef struct {
    Cell *first;
    size_t step;
} Line;

static void multiply_blocks(Online *online, const DiscreteMatrix *matrix, size_t block_row,
                            Range columns, const Code *codes, Line result)
{
    if (online->status == STATUS_OK)
        online->status =
            discrete_multiply(online->discrete, matrix, block_row, columns, codes,
                              result.first + block_row * online->side * result.step, result.step);
}

/* What whole blocks leave over of one row of a product. */
static void multiply_cells(View matrix, size_t row, Range columns, Line vector, Line result)
{
    Cell best = result.first[row * result.step];
    for (size_t h = columns.start; h < columns.end; h++)
        best = cell_min(best, matrix.first[row * matrix.row_step + h * matrix.column_step] +
                                  vector.first[h * vector.step]);
    result.first[row * result.step] = best;
}

/* Lowers `result` to a product. A `triangular` matrix has only the cells left of its diagonal. */
static void multiply_vector(Online *online, const DiscreteMatrix *matrix, size_t rows,
                            size_t columns, bool triangular, Line vector, Line result)
{
    const size_t side = online->side;
    for (size_t block = 0; block < columns / side; block++)
        online->codes[block] = discrete_encode(
            online->discrete, vector.first + block * side * vector.step, vector.step);
    for (size_t block = 0; block * side < rows; block++) {
        const size_t end = size_min((block + 1) * side, rows);
        const size_t whole = end % side ? 0 : triangular ? block : columns / side;
        multiply_blocks(online, matrix, block, (Range){0, whole}, online->codes, result);
        for (size_t row = block * side; row < end; row++)
            multiply_cells(matrix->view, row, (Range){whole * side, triangular ? row : columns},
                           vector, result);
    }
}

static DiscreteMatrix fold_matrix(const Fold *fold, const Blocks *blocks, size_t letter,
                                  bool reversed)
{
    const size_t width = fold->rules->width;
    const size_t first = letter * blocks->stride * blocks->stride;
    const View by_start = {fold_grown(fold, 0, 0) + letter, fold->stride * width, width};
    const View by_end = {by_start.first, by_start.column_step, by_start.row_step};
    return reversed ? (DiscreteMatrix){by_end, blocks->reversed + first, blocks->stride}
                    : (DiscreteMatrix){by_start, blocks->grown + first, blocks->stride};
}

/* The stretches that end at `end` and start in one block, whose codes are then known. */
static void fill_starts(const Tables *tables, Online *online, Side side, size_t block, size_t end)
{
    const Fold *const fold = &tables->folds[side];
    const size_t width = fold->rules->width;
    const Range starts = {block * online->side, size_min((block + 1) * online->side, end)};
    const Range later = {block + 1, end / online->side};
    const size_t rest = size_max(later.end * online->side, starts.end);
    for (size_t start = starts.end; start-- > starts.start;) {
        for (size_t letter = 0; letter < tables->model->count; letter++) {
            const DiscreteMatrix matrix = fold_matrix(fold, &online->blocks[side], letter, false);
            const Line vector = {fold_beside(fold, 0, end) + letter, width};
            const Line result = {fold_grown(fold, 0, end) + letter, fold->stride * width};
            if (start + 1 == starts.end)
                multiply_blocks(online, &matrix, block, later,
                                online->codes + letter * online->code_stride, result);
            multiply_cells(matrix.view, start, (Range){start + 1, starts.end}, vector, result);
            multiply_cells(matrix.view, start, (Range){rest, end}, vector, result);
        }
        if (online->status != STATUS_OK)
            return;
        fold_settle(tables, fold, start, end);
    }
    for (size_t letter = 0; letter < tables->model->count && block < later.end; letter++)
        online->codes[letter * online->code_stride + block] =
            discrete_encode(online->discrete, fold_beside(fold, starts.start, end) + letter, width);
}

/* Makes `side` `end` letters long, while the other side has `other_length`. */
static bool add_letter(Tables *tables, Online *online, Side side, size_t end, size_t other_length)
{
    const Fold *const fold = &tables->folds[side];
    const Side other = side_other(side);
    const size_t width = fold->rules->width;
    for (size_t start = 0; start < end; start++)
        cells_fill(fold_grown(fold, start, end), width, CELL_FAR);
    for (size_t block = (end - 1) / online->side + 1; block-- > 0;)
        fill_starts(tables, online, side, block, end);
    if (online->status != STATUS_OK || !tables_advance(tables, end))
        return false;

    const size_t steps[SIDES] = {tables->folds[SIDE_NEW].unit_stride, 1};
    const DiscreteMatrix before = {{tables->prefixes, steps[other], steps[side]},
                                   online->blocks[other].prefixes,
                                   online->blocks[side].stride};
    const Line edt = {online->edt, 1};
    const Line added = {tables->prefixes + end * steps[side], steps[other]};
    for (size_t i = 0; i <= other_length; i++)
        added.first[i * added.step] = i == 0 ? *fold_alone(fold, 0, end) : CELL_FAR;
    for (size_t letter = 0; letter < tables->model->count; letter++) {
        const DiscreteMatrix across =
            fold_matrix(&tables->folds[other], &online->blocks[other], letter, true);
        cells_fill(edt.first, other_length, CELL_FAR);
        multiply_vector(online, &before, other_length, end, false,
                        (Line){fold_grown(fold, 0, end) + letter, fold->stride * width}, edt);
        if (online->status != STATUS_OK || watch_cancelled(tables->watch))
            return false;
        multiply_vector(online, &across, other_length + 1, other_length, true, edt, added);
    }
    return online->status == STATUS_OK && tables_advance(tables, other_length);
}

/* Forgets the blocks of stacked matrices from a row on, and from a column on. */
static void forget_blocks(uint32_t *blocks, size_t matrices, size_t rows, size_t columns,
                          size_t kept_rows, size_t kept_columns)
{
    for (size_t row = 0; row < matrices * rows; row++) {
        const size_t kept = row % rows < kept_rows ? kept_columns : 0;
        memset(blocks + row * columns + kept, 0, (columns - kept) * sizeof *blocks);
    }
}

static void take_back(Tables *tables, const Online *online)
{
    tables->total = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Fold *const fold = &tables->folds[side];
        const Side other = side_other(side);
        const Blocks *const blocks = &online->blocks[side];
        const size_t kept = (fold->kept.whole + 1) / online->side;
        const size_t along = blocks->stride;
        forget_blocks(blocks->grown, tables->model->count, along, along, kept, kept);
        forget_blocks(blocks->reversed, tables->model->count, along, along, kept, kept);
        forget_blocks(blocks->prefixes, 1, along, online->blocks[other].stride, kept,
                      (tables->folds[other].kept.whole + 1) / online->side);
    }
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Fold *const new = &tables->folds[SIDE_NEW];
    for (size_t i = old->kept.whole + new->kept.whole; i < old->track.runs + new->track.runs; i++)
        tables->total += i + 1;
}

static Status online_fill(Tables *tables, void *work)
{
    Online *const online = work;
    take_back(tables, online);
    tables->prefixes[0] = 0;
    size_t given[SIDES] = {tables->folds[SIDE_OLD].kept.whole, tables->folds[SIDE_NEW].kept.whole};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        while (given[side] < tables->folds[side].track.length)
            if (!add_letter(tables, online, side, ++given[side], given[side_other(side)]))
                return online->status == STATUS_OK ? STATUS_CANCELLED : online->status;
    return STATUS_OK;
}

const Method online_method = {sizeof(Cell),  CELL_FAR,    online_bytes,
                              online_create, online_fill, online_destroy};

/*
 * The paper reads these matrices off Klein's structure, in O(k² log k) time. Here the strip is
 * swept with a source in each vector lane. That is cubic, but with so small a constant that it
 * beats the halving of boundary.c, which has the paper's bound, for k in the hundreds.
 *
 * In text without repeats all paths meet on the main diagonal, and each entry is the way there
 * plus the way back. The four corners of a Monge matrix show that, and two sweeps then suffice.
 */
#include "core/align/monge/leaf.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const LeafSetup *setup;
    const Matrix *matrix;
    Matrix gains;    /* of the diagonal edges: a row for each column of the strip */
    Matrix vertices; /* a row of lanes for each prefix of the strip's `down` */
} Work;

/* Sources are taken in this order, so that the first vector holds both extremes. */
static size_t source_at(const Work *work, size_t turn)
{
    return turn == 0 ? work->matrix->rows - 1 : turn - 1;
}

/* Sweeps from the sources that have their turn from `first` on. */
static void sweep(const Work *work, size_t first)
{
    const Matrix vertices = work->vertices;
    const size_t width = work->gains.columns;
    memset(vertices.cells, 0, matrix_bytes(&vertices));
    for (size_t lane = 0; lane < vertices.columns; lane++) {
        const size_t source = size_min(source_at(work, first + lane), width - 1);
        for (size_t y = 0; y < source; y++)
            matrix_set(&vertices, y, lane, gain_none(vertices.kind));
    }
    for (size_t x = 0; x < work->gains.rows; x++)
        work->setup->lanes->advance(matrix_cell(&vertices, x, 0), matrix_cell(&work->gains, x, 0),
                                    width);
}

static Distance swept_gain(const Work *work, size_t lane, size_t target)
{
    return matrix_at(&work->vertices, work->gains.rows + target, lane);
}

/* Whether the first and last rows differ by a constant, as then do all between them. */
static bool paths_meet(const Matrix *matrix)
{
    const size_t last = matrix->rows - 1;
    return matrix_at(matrix, 0, 0) + matrix_at(matrix, last, last) ==
           matrix_at(matrix, 0, last) + matrix_at(matrix, last, 0);
}

/* Sweeps the strip backward for the first column, which with the first row gives all others. */
static void fill_from_first_row(const Work *work)
{
    const Matrix gains = work->gains;
    for (size_t i = 0, j = gains.rows * gains.columns - 1; i < j; i++, j--) {
        const Distance gain = cell_get(gains.cells, gains.kind, i);
        cell_set(gains.cells, gains.kind, i, cell_get(gains.cells, gains.kind, j));
        cell_set(gains.cells, gains.kind, j, gain);
    }
    sweep(work, 0);
    const Matrix matrix = *work->matrix;
    for (size_t i = 1; i < matrix.rows; i++) {
        const Distance step = swept_gain(work, 0, matrix.rows - 1 - i) - matrix_at(&matrix, 0, 0);
        for (size_t j = 0; j < matrix.columns; j++)
            matrix_set(&matrix, i, j, matrix_at(&matrix, 0, j) + step);
    }
}

static Status fill_with_gains(const Work *work)
{
    const Matrix matrix = *work->matrix;
    const size_t lanes = work->vertices.columns;
    for (size_t first = 0; first < matrix.rows; first += lanes) {
        if (watch_cancelled(work->setup->watch))
            return STATUS_CANCELLED;
        sweep(work, first);
        for (size_t lane = 0; lane < lanes && first + lane < matrix.rows; lane++)
            for (size_t j = 0; j < matrix.columns; j++)
                matrix_set(&matrix, source_at(work, first + lane), j, swept_gain(work, lane, j));
        if (first == 0 && lanes < matrix.rows && paths_meet(&matrix)) {
            fill_from_first_row(work);
            break;
        }
    }
    return STATUS_OK;
}

static Status gains_to_distances(CappedCosts capped, const Strip *strip, Matrix matrix)
{
    const size_t columns = strip->columns;
    Distance *const deletions = gap_sums(capped, SIDE_OLD, (Slice){strip->across, columns});
    Distance *const insertions =
        gap_sums(capped, SIDE_NEW, (Slice){strip->down, columns + strip->width});
    const bool made = deletions && insertions;
    for (size_t i = 0; made && i < matrix.rows; i++)
        for (size_t j = 0; j < matrix.columns; j++)
            matrix_set(&matrix, i, j,
                       deletions[columns] + insertions[columns + j] - insertions[i] -
                           matrix_at(&matrix, i, j));
    free(deletions);
    free(insertions);
    return made ? STATUS_OK : STATUS_NO_MEMORY;
}

Status leaf_matrix(const LeafSetup *setup, const Strip *strip, const Matrix *matrix)
{
    Work work = {.setup = setup, .matrix = matrix};
    Status status = STATUS_NO_MEMORY;
    if (matrix_create(&work.gains, matrix->kind, strip->columns, strip->width) &&
        matrix_create(&work.vertices, matrix->kind, strip->columns + strip->width,
                      setup->lanes->count)) {
        for (size_t x = 0; x < strip->columns; x++)
            gains_write(setup->capped, strip->across[x], (Slice){strip->down + x, strip->width},
                        matrix_cell(&work.gains, x, 0), matrix->kind);
        status = fill_with_gains(&work);
    }
    matrix_free(&work.gains);
    matrix_free(&work.vertices);
    return status == STATUS_OK ? gains_to_distances(setup->capped, strip, *matrix) : status;
}

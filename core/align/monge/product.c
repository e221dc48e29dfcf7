/* Min-plus products, and the choice among their methods. */
#include "core/align/monge/product.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/monge/lanes.h"
#include "core/align/monge/smawk.h"
#include "core/base/array.h"

/* Vector code wins while a sum has at most so many terms for each lane; see t/bench/minplus. */
enum { PUSH_TERMS_PER_LANE = 24, MULTIPLY_TERMS_PER_LANE = 8 };

/*
 * The row is lowered by its least value to fit the cells. What is still past their limit cannot
 * win against that least value, so cutting it off changes nothing.
 */
bool push_by_lanes(const Distance *row, const Matrix *matrix, Distance *out, CpuLevel cpu)
{
    const CellKind kind = matrix->kind;
    const Lanes *const lanes = lanes_for(kind, cpu);
    char *const entering =
        array_new(matrix->rows + matrix->columns + lanes->count, cell_size(kind));
    if (!entering)
        return false;
    char *const leaving = entering + matrix->rows * cell_size(kind);
    Distance least = row[0];
    for (size_t i = 1; i < matrix->rows; i++)
        least = int64_min(least, row[i]);
    for (size_t i = 0; i < matrix->rows; i++)
        cell_set(entering, kind, i, int64_min(row[i] - least, cell_limit(kind)));
    lanes->push(entering, matrix, leaving);
    for (size_t j = 0; j < matrix->columns; j++)
        out[j] = least + cell_get(leaving, kind, j);
    free(entering);
    return true;
}

bool monge_push(const Distance *row, const Matrix *matrix, Distance *out, CpuLevel cpu)
{
    if (matrix->rows <= PUSH_TERMS_PER_LANE * lanes_for(matrix->kind, cpu)->count)
        return push_by_lanes(row, matrix, out, cpu);
    return smawk_push(row, matrix, out);
}

bool multiply_by_lanes(const Matrix *left, const Matrix *right, const Matrix *out, CpuLevel cpu)
{
    const Lanes *const lanes = lanes_for(out->kind, cpu);
    void *const row = array_new(out->columns + lanes->count, cell_size(out->kind));
    if (!row)
        return false;
    for (size_t i = 0; i < out->rows; i++) {
        lanes->push(matrix_cell(left, i, 0), right, row);
        memcpy(matrix_cell(out, i, 0), row, out->columns * cell_size(out->kind));
    }
    free(row);
    return true;
}

/*
 * Row `i` of a product. `middle` holds the first best middle term for each column of the row
 * before, and gets this row's, which lie between that and the next column's.
 */
static inline __attribute__((always_inline)) void
multiply_row(const void *left, Matrix right, void *out, size_t *middle, CellKind kind)
{
    size_t last = right.rows - 1;
    for (size_t j = right.columns; j-- > 0;) {
        size_t best = middle[j];
        Distance least = INT64_MAX;
        for (size_t term = best; term <= last; term++) {
            const Distance value =
                cell_get(left, kind, term) + cell_get(right.cells, kind, term * right.stride + j);
            best = value < least ? term : best;
            least = int64_min(value, least);
        }
        cell_set(out, kind, j, least);
        last = middle[j] = best;
    }
}

/* Knuth's bounds on the middle term: quadratic time, as SMAWK on each row, with less to do. */
bool multiply_by_monotony(const Matrix *left, const Matrix *right, const Matrix *out)
{
    size_t *const middle = array_zeroed(out->columns, sizeof *middle);
    if (!middle)
        return false;
    for (size_t i = 0; i < out->rows; i++) {
        const void *const entering = matrix_cell(left, i, 0);
        void *const leaving = matrix_cell(out, i, 0);
        if (out->kind == CELL_16)
            multiply_row(entering, *right, leaving, middle, CELL_16);
        else if (out->kind == CELL_32)
            multiply_row(entering, *right, leaving, middle, CELL_32);
        else
            multiply_row(entering, *right, leaving, middle, CELL_64);
    }
    free(middle);
    return true;
}

bool monge_multiply(const Matrix *left, const Matrix *right, const Matrix *out, CpuLevel cpu)
{
    if (right->rows <= MULTIPLY_TERMS_PER_LANE * lanes_for(out->kind, cpu)->count)
        return multiply_by_lanes(left, right, out, cpu);
    return multiply_by_monotony(left, right, out);
}

/*
 * Matrices of distances, in cells no wider than their values need.
 *
 * A Matrix is a view held by value. One that matrix_create made owns its cells; a window borrows
 * them. The distances between the two halves of a planar graph's rim form a Monge matrix:
 *
 *     M[i][j] + M[i+1][j+1] <= M[i][j+1] + M[i+1][j]
 */
#ifndef CORE_ALIGN_MONGE_MATRIX_H
#define CORE_ALIGN_MONGE_MATRIX_H

#include "core/base/side.h"
#include "core/cost/costs.h"

typedef enum { CELL_16, CELL_32, CELL_64 } CellKind;

/* A kernel may read this many bytes past the last cell. */
enum { CELL_KINDS = 3, VECTOR_BYTES = 32 };

typedef struct {
    void *cells;
    size_t rows;
    size_t columns;
    size_t stride; /* cells from one row to the next */
    CellKind kind;
} Matrix;

static inline size_t cell_size(CellKind kind)
{
    return (size_t)2 << kind;
}

/* Entries lie from 0 up to, but without, this value, so the sum of two fits a cell. */
static inline Distance cell_limit(CellKind kind)
{
    return kind == CELL_16 ? INT16_MAX / 2 : kind == CELL_32 ? INT32_MAX / 2 : DISTANCE_FAR;
}

/* The narrowest cells for entries up to `largest`. */
static inline CellKind cell_kind_for(Distance largest)
{
    return largest < cell_limit(CELL_16)   ? CELL_16
           : largest < cell_limit(CELL_32) ? CELL_32
                                           : CELL_64;
}

static inline Distance cell_get(const void *cells, CellKind kind, size_t index)
{
    if (kind == CELL_16)
        return ((const int16_t *)cells)[index];
    return kind == CELL_32 ? ((const int32_t *)cells)[index] : ((const int64_t *)cells)[index];
}

static inline void cell_set(void *cells, CellKind kind, size_t index, Distance value)
{
    if (kind == CELL_16)
        ((int16_t *)cells)[index] = (int16_t)value;
    else if (kind == CELL_32)
        ((int32_t *)cells)[index] = (int32_t)value;
    else
        ((int64_t *)cells)[index] = value;
}

/* A matrix of zeros. False without memory, and the matrix is then safe to free. */
bool matrix_create(Matrix *matrix, CellKind kind, size_t rows, size_t columns);

/* Frees the cells and leaves the matrix as `{0}`. */
void matrix_free(Matrix *matrix);

static inline size_t matrix_bytes(const Matrix *matrix)
{
    return matrix->rows * matrix->columns * cell_size(matrix->kind);
}

/* The address of one cell, and so of the rest of its row. */
static inline void *matrix_cell(const Matrix *matrix, size_t row, size_t column)
{
    return (char *)matrix->cells + (row * matrix->stride + column) * cell_size(matrix->kind);
}

static inline Distance matrix_at(const Matrix *matrix, size_t row, size_t column)
{
    return cell_get(matrix->cells, matrix->kind, row * matrix->stride + column);
}

static inline void matrix_set(const Matrix *matrix, size_t row, size_t column, Distance value)
{
    cell_set(matrix->cells, matrix->kind, row * matrix->stride + column, value);
}

/* Some rows and columns of a matrix. A window of a Monge matrix is one too. */
static inline Matrix matrix_window(const Matrix *matrix, Range rows, Range columns)
{
    return (Matrix){matrix_cell(matrix, rows.start, columns.start), range_length(rows),
                    range_length(columns), matrix->stride, matrix->kind};
}

/* Copies between matrices of one shape and kind. */
void matrix_copy(const Matrix *target, const Matrix *source);

#endif

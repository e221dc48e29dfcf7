/* The storage of matrices. */
#include "core/align/monge/matrix.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

bool matrix_create(Matrix *matrix, CellKind kind, size_t rows, size_t columns)
{
    *matrix = (Matrix){NULL, rows, columns, columns, kind};
    if (columns > 0 && rows > SIZE_MAX / 2 / columns)
        return false;
    const size_t overhang = VECTOR_BYTES / cell_size(kind);
    matrix->cells = array_zeroed(rows * columns + overhang, cell_size(kind));
    return matrix->cells != NULL;
}

void matrix_free(Matrix *matrix)
{
    free(matrix->cells);
    *matrix = (Matrix){0};
}

void matrix_copy(const Matrix *target, const Matrix *source)
{
    for (size_t row = 0; row < source->rows; row++)
        memcpy(matrix_cell(target, row, 0), matrix_cell(source, row, 0),
               source->columns * cell_size(source->kind));
}

void matrix_clear(const Matrix *matrix)
{
    for (size_t row = 0; row < matrix->rows; row++)
        memset(matrix_cell(matrix, row, 0), 0, matrix->columns * cell_size(matrix->kind));
}

/* The storage of matrices. */
#include "core/align/monge/matrix.h"

#include <stdlib.h>
#include <string.h>

bool matrix_create(Matrix *matrix, CellKind kind, size_t rows, size_t columns)
{
    *matrix = (Matrix){NULL, rows, columns, columns, kind};
    if (columns > 0 && rows > SIZE_MAX / VECTOR_BYTES / columns)
        return false;
    const size_t bytes = (matrix_bytes(matrix) / VECTOR_BYTES + 2) * VECTOR_BYTES;
    matrix->cells = aligned_alloc(VECTOR_BYTES, bytes);
    if (matrix->cells)
        memset(matrix->cells, 0, bytes);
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

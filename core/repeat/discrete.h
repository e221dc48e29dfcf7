/*
 * The table-driven min-plus product of a D-discrete matrix and vector (Pinhas et al., "An efficient
 * D-discrete min-plus matrix-vector multiplication algorithm"): one in which neighbours in a
 * column differ by little. It takes two look-ups for each block of q by q cells.
 */
#ifndef CORE_REPEAT_DISCRETE_H
#define CORE_REPEAT_DISCRETE_H

#include "core/repeat/tables.h"

/* The tables MUL and MIN. */
typedef struct Discrete Discrete;

enum { DISCRETE_SIDE_MAX = 6 };

/* The Δ-encoding of q cells: the first, and their differences as one number. */
typedef struct {
    Cell offset;
    uint32_t index;
} Code;

/* A matrix inside a table. The steps count cells. */
typedef struct {
    Cell *first;
    size_t row_step;
    size_t column_step;
} View;

/* A matrix, with the MUL table of each of its blocks. Clear an entry when its block changes. */
typedef struct {
    View view;
    uint32_t *blocks; /* a row of `stride` for each row of blocks; 0 is "not looked at yet" */
    size_t stride;
} DiscreteMatrix;

/* The side q of a block, where neighbours differ by at most `reach`. It is 1 for a wide range. */
size_t discrete_side(Cell reach);

/* Tables that take at most about `budget` bytes beyond 16 MB. NULL without memory. */
Discrete *discrete_create(Cell reach, size_t budget);
void discrete_free(Discrete *discrete);

/* Encodes q cells that lie `step` apart. */
Code discrete_encode(const Discrete *discrete, const Cell *cells, size_t step);

/*
 * Lowers q cells of `result`, `step` apart, to the product of the blocks `columns` of one row of
 * blocks and the vector, which has a code for each column of blocks. STATUS_LIMIT past the budget.
 */
Status discrete_multiply(Discrete *discrete, const DiscreteMatrix *matrix, size_t block_row,
                         Range columns, const Code *vector, Cell *result, size_t step);

#endif

/*
 * The min-plus product of matrices, for a file that has defined Entry. A tile of the result stays
 * in registers while the depth is passed.
 */
#ifndef CORE_REPEAT_PRODUCT_H
#define CORE_REPEAT_PRODUCT_H

#include <string.h>

#include "core/repeat/vector.h"

enum {
    TILE_ROWS = 4, /* with two vectors a row, half of AVX2's registers */
    TILE = 2 * TILE_ROWS,
    SLAB_DEPTH = 128, /* so many rows of a tile's columns stay in the first cache */
};

/* Rows of equal length. A vector can be read from any of their entries. */
typedef struct {
    Entry *entries;
    size_t stride;
} Sheet;

/* result[r][c] = min(result[r][c], left[r][h] + right[h][c]), over all h below `depth`. */
typedef struct {
    Sheet result;
    Sheet left;
    Sheet right;
    size_t rows;
    size_t depth;
    size_t columns;
} Factors;

INLINE Entry *sheet_row(Sheet sheet, size_t row)
{
    return sheet.entries + row * sheet.stride;
}

/* `rows` by `across` vectors, at most TILE in all. */
INLINE void multiply_tile(const Factors *factors, size_t row, size_t column, size_t rows,
                          size_t across)
{
    const Entry *const left = sheet_row(factors->left, row);
    const Entry *right = factors->right.entries + column;
    Columns *places[TILE];
    ColumnsRank best[TILE];
    EACH(i, rows * across)
    {
        places[i] = (Columns *)(sheet_row(factors->result, row + i / across) + column) + i % across;
        best[i] = (ColumnsRank)(*places[i] + LIFT);
    }
    for (size_t h = 0; h < factors->depth; h++, right += factors->right.stride) {
        Columns lifted[TILE];
        EACH(i, across)
        lifted[i] = ((const Columns *)right)[i] + LIFT;
        EACH(i, rows * across)
        LOWER_RANK(Columns, best[i],
                   lifted[i % across] + (Lane)left[i / across * factors->left.stride + h]);
    }
    EACH(i, rows * across)
    *places[i] = (Columns)best[i] - LIFT;
}

/* The last tile of a row overlaps the one before it: taking a minimum twice does no harm. */
INLINE void multiply_rows(const Factors *factors, size_t first, size_t end, size_t rows,
                          size_t across)
{
    const size_t last = factors->columns - across * ACROSS;
    for (size_t column = 0; column < factors->columns; column += across * ACROSS)
        for (size_t row = first; row < end; row += rows)
            multiply_tile(factors, row, column < last ? column : last, rows, across);
}

/* Fewer columns than a vector has. What it reads beyond them, it drops. */
INLINE void multiply_narrow(const Factors *factors)
{
    for (size_t row = 0; row < factors->rows; row++) {
        Entry *const result = sheet_row(factors->result, row);
        Columns best = *(Columns *)result;
        for (size_t h = 0; h < factors->depth; h++)
            LOWER(Columns, best,
                  *(Columns *)sheet_row(factors->right, h) +
                      (Lane)sheet_row(factors->left, row)[h]);
        memcpy(result, &best, factors->columns * sizeof *result);
    }
}

INLINE void multiply_slab(Factors factors)
{
    const size_t tiled = factors.rows - factors.rows % TILE_ROWS;
    if (factors.columns < ACROSS) {
        multiply_narrow(&factors);
    } else if (factors.columns < 2 * ACROSS) {
        multiply_rows(&factors, 0, tiled, TILE_ROWS, 1);
        multiply_rows(&factors, tiled, factors.rows, 1, 1);
    } else {
        multiply_rows(&factors, 0, tiled, TILE_ROWS, 2);
        if (factors.columns < 4 * ACROSS)
            multiply_rows(&factors, tiled, factors.rows, 1, 2);
        else
            multiply_rows(&factors, tiled, factors.rows, 1, 4);
    }
}

INLINE void multiply_text(Factors factors)
{
    for (size_t left = factors.depth; left > 0; left -= factors.depth) {
        factors.depth = left < SLAB_DEPTH ? left : SLAB_DEPTH;
        multiply_slab(factors);
        factors.left.entries += factors.depth;
        factors.right.entries += factors.depth * factors.right.stride;
    }
}

DEFINE_KERNEL(multiply, Factors)

#endif

/*
 * The kernel for any table of gains, one column at a time, with rows striped over the lanes as
 * Farrar does. Since gaps are free, a column is a running maximum:
 *
 *     G[row] = max(G[row - 1], left[row], left[row - 1] + gain[row])
 *
 * Each lane runs over its own rows alone. What the lanes before it reached, its `carry`, is found
 * once for the column, and is taken into account when the cells are next read.
 *
 * The including file gives TARGET, NAMED(name) to tell its instances apart, the types
 * NAMED(Cells) and CELL, STEP and CELL_MAX, and
 *
 *     NAMED(max)(a, b)         the larger in each lane
 *     NAMED(max_before)(cells) the largest of all earlier lanes, 0 in the first
 *
 * and gets NAMED(sweep). The record holds the TIGHT bits of every cell, laid out as the cells are.
 */
#include <string.h>

#include "core/align/sweep/kernel.h"

#define CELLS NAMED(Cells)
#define LANES (sizeof(CELLS) / sizeof(CELL))

/* Sets the cells from the steps down, and returns the carries. */
static inline TARGET CELLS NAMED(load)(const Tile *tile, size_t depth, CELLS *cells)
{
    const STEP *const down = tile->down;
    CELL value = 0;
    for (size_t lane = 0, row = 0; lane < LANES; lane++) {
        for (size_t level = 0; level < depth; level++, row++) {
            value = (CELL)(value + (row < tile->rows ? (CELL)down[row] : 0));
            cells[level][lane] = value;
        }
    }
    return NAMED(max_before)(cells[depth - 1]);
}

/* Takes the carries in, and makes the cells count from the top edge again. */
static inline TARGET CELLS NAMED(settle)(CELLS *cells, size_t depth, CELLS carry, CELL top)
{
    for (size_t level = 0; level < depth; level++)
        cells[level] = NAMED(max)(cells[level], carry) - top;
    return carry - top;
}

static inline TARGET void NAMED(store)(const Tile *tile, size_t depth, const CELLS *cells)
{
    STEP *const down = tile->down;
    CELL above = 0;
    for (size_t lane = 0, row = 0; lane < LANES; lane++) {
        for (size_t level = 0; level < depth && row < tile->rows; level++, row++) {
            down[row] = (STEP)(cells[level][lane] - above);
            above = cells[level][lane];
        }
    }
}

/* Turns `record`, which holds the column to the left, into the TIGHT bits of the new one. */
static inline TARGET void NAMED(note)(CELLS *record, const CELLS *cells, const CELLS *gains,
                                      size_t depth, CELLS left_carry, CELLS carry)
{
    CELLS diagonal = left_carry;
    CELLS above = carry;
    for (size_t level = 0; level < depth; level++) {
        const CELLS left = NAMED(max)(record[level], left_carry);
        const CELLS value = NAMED(max)(cells[level], carry);
        record[level] = ((value == left) & (CELL)TIGHT_DELETE) |
                        ((value == above) & (CELL)TIGHT_INSERT) |
                        ((value == diagonal + gains[level]) & (CELL)TIGHT_MATCH);
        diagonal = left;
        above = value;
    }
}

static TARGET void NAMED(sweep)(const Tile *tile)
{
    const size_t depth = kernel_depth(LANES, tile->rows);
    const int64_t top_max = CELL_MAX - (int64_t)(tile->rows + 1) * tile->largest_gain;
    const CELLS *const profile = tile->profile;
    STEP *const across = tile->across;
    CELLS *record = tile->record;
    CELLS cells[TILE_ROWS_MAX / LANES] = {{0}};
    CELLS carry = NAMED(load)(tile, depth, cells);
    CELL top = 0;
    CELL bottom = cells[depth - 1][LANES - 1];
    for (size_t column = 0; column < tile->columns; column++) {
        if (top > top_max) {
            carry = NAMED(settle)(cells, depth, carry, top);
            bottom = (CELL)(bottom - top);
            top = 0;
        }
        const CELLS *const gains = profile + tile->keys[column] * depth;
        const CELLS left_carry = carry;
        if (record)
            memcpy(record, cells, depth * sizeof *cells);

        CELLS diagonal = carry;
        CELLS best = {0};
#pragma GCC unroll 4
        for (size_t level = 0; level < depth; level++) {
            const CELLS left = NAMED(max)(cells[level], carry);
            best = NAMED(max)(best, NAMED(max)(left, diagonal + gains[level]));
            cells[level] = best;
            diagonal = left;
        }
        top = (CELL)(top + (CELL)across[column]);
        carry = NAMED(max)(NAMED(max_before)(best), (CELLS){0} + top);
        const CELL reached = NAMED(max)(best, carry)[LANES - 1];
        across[column] = (STEP)(reached - bottom);
        bottom = reached;
        if (record) {
            NAMED(note)(record, cells, gains, depth, left_carry, carry);
            record += depth;
        }
    }
    NAMED(settle)(cells, depth, carry, top);
    NAMED(store)(tile, depth, cells);
}

#undef CELLS
#undef LANES
#undef NAMED
#undef CELL
#undef CELL_MAX
#undef STEP

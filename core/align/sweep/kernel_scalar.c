/*
 * The recurrence on differences, one cell at a time, for gains of any size. With `down` the step
 * to the left of a cell and `across` the one above it:
 *
 *     diagonal = max(gain, down, across);  down' = diagonal - across;  across' = diagonal - down
 */
#include "core/align/sweep/kernel.h"

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

void scalar_sweep(const Tile *tile)
{
    uint32_t *const down = tile->down;
    uint32_t *const across = tile->across;
    uint32_t *record = tile->record;
    for (size_t column = 0; column < tile->columns; column++) {
        const uint32_t *const gains =
            (const uint32_t *)tile->profile + tile->keys[column] * tile->rows;
        uint32_t above = across[column];
        for (size_t row = 0; row < tile->rows; row++) {
            const uint32_t left = down[row];
            const uint32_t diagonal = larger(larger(gains[row], left), above);
            if (record)
                *record++ = (diagonal == left ? TIGHT_DELETE : 0U) |
                            (diagonal == above ? TIGHT_INSERT : 0U) |
                            (diagonal == gains[row] ? TIGHT_MATCH : 0U);
            down[row] = diagonal - above;
            above = diagonal - left;
        }
        across[column] = above;
    }
}

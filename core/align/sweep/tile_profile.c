/* The profile of a tile. Key 0 serves every unit that is unnamed and in none of the rows. */
#include "core/align/sweep/tile_profile.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

bool scratch_reserve(Scratch *scratch, size_t size)
{
    if (scratch->block && size <= scratch->size)
        return true;
    free(scratch->block);
    scratch->size = size + size / 4;
    scratch->block = malloc(scratch->size + VECTOR_BYTES_MAX);
    if (!scratch->block)
        return false;
    scratch->start =
        (char *)scratch->block + VECTOR_BYTES_MAX - (uintptr_t)scratch->block % VECTOR_BYTES_MAX;
    return true;
}

/* Makes `key_of` reach past all the rows' symbols and the named ones. */
static bool cover_symbols(TileProfile *profile, Symbol named, Slice rows)
{
    Symbol all_bits = named;
    for (size_t row = 0; row < rows.length; row++)
        all_bits |= rows.symbols[row];
    const size_t needed = (size_t)all_bits + 2;
    if (needed <= profile->symbols)
        return true;
    free(profile->key_of);
    profile->key_of = array_zeroed(2 * needed, sizeof *profile->key_of);
    profile->symbols = profile->key_of ? 2 * needed : 0;
    return profile->key_of;
}

/* A key is the offset of its entry, in which bit r tells whether row r holds the unit. */
static bool make_masks(TileProfile *profile, size_t words, Slice rows)
{
    if (!scratch_reserve(&profile->entries, (rows.length + 1) * words * sizeof(uint64_t)))
        return false;
    uint64_t *const entries = profile->entries.start;
    uint16_t *const key_of = profile->key_of;
    size_t used = words;
    for (size_t row = 0; row < rows.length; row++) {
        const uint16_t key = key_of[rows.symbols[row]];
        key_of[rows.symbols[row]] = (uint16_t)(key ? key : used);
        used += key ? 0 : words;
    }
    memset(entries, 0, used * sizeof *entries);
    for (size_t row = 0; row < rows.length; row++)
        entries[key_of[rows.symbols[row]] + row / WORD_BITS] |= (uint64_t)1 << row % WORD_BITS;
    return true;
}

/* Entries of one gain for each row, in the order of the kernel's cells. */
typedef struct {
    const Gains *gains;
    char *entries;
    size_t cell_size;
    size_t cells;
    size_t rows;
    uint16_t used;
    uint16_t cell_of[TILE_ROWS_MAX];  /* by row */
    uint16_t index_in[TILE_ROWS_MAX]; /* by cell: the column of the table of gains */
} Stripes;

static void put_gain(const Stripes *stripes, size_t key, size_t cell, uint32_t gain)
{
    const size_t at = key * stripes->cells + cell;
    if (stripes->cell_size == sizeof(uint16_t))
        ((uint16_t *)stripes->entries)[at] = (uint16_t)gain;
    else
        ((uint32_t *)stripes->entries)[at] = gain;
}

static uint16_t add_entry(Stripes *stripes, size_t index)
{
    const uint32_t *const gains = stripes->gains->table + index * (stripes->gains->named + 1);
    const size_t first = stripes->used * stripes->cells;
    if (stripes->cell_size == sizeof(uint16_t))
        for (size_t cell = 0; cell < stripes->cells; cell++)
            ((uint16_t *)stripes->entries)[first + cell] = (uint16_t)gains[stripes->index_in[cell]];
    else
        for (size_t cell = 0; cell < stripes->cells; cell++)
            ((uint32_t *)stripes->entries)[first + cell] = gains[stripes->index_in[cell]];
    /* Cells below the last row gain nothing, and so pass that row's values down. */
    for (size_t row = stripes->rows; row < stripes->cells; row++)
        put_gain(stripes, stripes->used, stripes->cell_of[row], 0);
    return stripes->used++;
}

/* A key is the number of its entry. */
static bool make_stripes(TileProfile *profile, const Gains *gains, const Kernel *kernel, Slice rows,
                         Slice columns)
{
    const size_t depth = kernel_depth(kernel->lanes, rows.length);
    Stripes stripes = {.gains = gains,
                       .cell_size = kernel->cell_size,
                       .cells = depth * kernel->lanes,
                       .rows = rows.length};
    const size_t entry_size = stripes.cells * stripes.cell_size;
    const size_t most = 1 + rows.length + size_min(gains->named, columns.length);
    if (!scratch_reserve(&profile->entries, most * entry_size))
        return false;
    stripes.entries = profile->entries.start;
    for (size_t lane = 0, row = 0; lane < kernel->lanes; lane++) {
        for (size_t cell = lane; cell < stripes.cells; cell += kernel->lanes, row++) {
            stripes.cell_of[row] = (uint16_t)cell;
            stripes.index_in[cell] =
                (uint16_t)(row < rows.length ? gains_index(gains, rows.symbols[row]) : 0);
        }
    }
    add_entry(&stripes, gains->named);
    for (size_t row = 0; row < rows.length; row++) {
        uint16_t *const key = &profile->key_of[rows.symbols[row]];
        if (rows.symbols[row] < gains->named)
            continue;
        if (*key == 0) {
            *key = stripes.used++;
            memcpy(stripes.entries + *key * entry_size, stripes.entries, entry_size);
        }
        put_gain(&stripes, *key, stripes.cell_of[row], gains->unnamed_match);
    }
    for (size_t column = 0; gains->named > 0 && column < columns.length; column++) {
        const Symbol symbol = columns.symbols[column];
        if (symbol < gains->named && profile->key_of[symbol] == 0)
            profile->key_of[symbol] = add_entry(&stripes, symbol);
    }
    return true;
}

static void look_up_keys(const TileProfile *profile, Slice columns, uint16_t *restrict keys)
{
    const uint16_t *const key_of = profile->key_of;
    const size_t last = profile->symbols - 1;
    memset(keys - KEY_MARGIN, 0, KEY_MARGIN * sizeof *keys);
#pragma GCC unroll 4
    for (size_t column = 0; column < columns.length; column++)
        keys[column] = key_of[size_min(columns.symbols[column], last)];
    memset(keys + columns.length, 0, KEY_MARGIN * sizeof *keys);
}

bool tile_profile_make(TileProfile *profile, const Gains *gains, const Kernel *kernel, Slice rows,
                       Slice columns, Tile *tile)
{
    const size_t keys = KEY_MARGIN + columns.length + KEY_MARGIN;
    if (!cover_symbols(profile, gains->named, rows) ||
        !array_reserve(profile->keys, profile->key_capacity, keys))
        return false;
    if (kernel->cell_size == 0 ? !make_masks(profile, kernel->lanes, rows)
                               : !make_stripes(profile, gains, kernel, rows, columns))
        return false;
    look_up_keys(profile, columns, profile->keys + KEY_MARGIN);
    memset(profile->key_of, 0, gains->named * sizeof *profile->key_of);
    for (size_t row = 0; row < rows.length; row++)
        profile->key_of[rows.symbols[row]] = 0;

    tile->rows = rows.length;
    tile->columns = columns.length;
    tile->profile = profile->entries.start;
    tile->keys = profile->keys + KEY_MARGIN;
    tile->largest_gain = gains->largest;
    return true;
}

void tile_profile_free(TileProfile *profile)
{
    free(profile->key_of);
    free(profile->keys);
    free(profile->entries.block);
    *profile = (TileProfile){0};
}

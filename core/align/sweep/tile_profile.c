/* The profile of a tile. Where keys are looked up, 0 serves all unnamed units that no row has. */
#include "core/align/sweep/tile_profile.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

/* The most symbols whose entries are cleared for each tile; all of them fit the first cache. */
enum { DIRECT_SYMBOLS = 512 };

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
static bool cover_symbols(TileProfile *profile, Symbol named, Symbol symbol_bits)
{
    const size_t needed = (size_t)(symbol_bits | named) + 2;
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

/* For a small alphabet each symbol has an entry of its own, and a key needs no looking up. */
static bool make_direct_masks(TileProfile *profile, size_t words, Symbol absent, Slice rows,
                              Slice columns)
{
    if (!scratch_reserve(&profile->entries, ((size_t)absent + 1) * words * sizeof(uint64_t)))
        return false;
    uint64_t *const entries = profile->entries.start;
    memset(entries, 0, ((size_t)absent + 1) * words * sizeof *entries);
    for (size_t row = 0; row < rows.length; row++)
        entries[rows.symbols[row] * words + row / WORD_BITS] |= (uint64_t)1 << row % WORD_BITS;
    uint16_t *restrict const keys = profile->keys + KEY_MARGIN;
    for (size_t column = 0; column < columns.length; column++) {
        const Symbol symbol = columns.symbols[column];
        keys[column] = (uint16_t)((uint16_t)(symbol < absent ? symbol : absent) * (uint16_t)words);
    }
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

static bool make_keyed(TileProfile *profile, const Gains *gains, const Kernel *kernel, Slice rows,
                       Slice columns)
{
    if (kernel->cell_size == 0 ? !make_masks(profile, kernel->lanes, rows)
                               : !make_stripes(profile, gains, kernel, rows, columns))
        return false;
    uint16_t *const key_of = profile->key_of;
    uint16_t *restrict const keys = profile->keys + KEY_MARGIN;
    const size_t last = profile->symbols - 1;
#pragma GCC unroll 4
    for (size_t column = 0; column < columns.length; column++)
        keys[column] = key_of[size_min(columns.symbols[column], last)];
    memset(key_of, 0, gains->named * sizeof *key_of);
    for (size_t row = 0; row < rows.length; row++)
        key_of[rows.symbols[row]] = 0;
    return true;
}

bool tile_profile_make(TileProfile *profile, const Gains *gains, const Kernel *kernel, Slice rows,
                       Slice columns, Tile *tile)
{
    const size_t keys = KEY_MARGIN + columns.length + KEY_MARGIN;
    if (!array_reserve(profile->keys, profile->key_capacity, keys))
        return false;
    memset(profile->keys, 0, KEY_MARGIN * sizeof *profile->keys);
    memset(profile->keys + keys - KEY_MARGIN, 0, KEY_MARGIN * sizeof *profile->keys);
    Symbol symbol_bits = 0;
    for (size_t row = 0; row < rows.length; row++)
        symbol_bits |= rows.symbols[row];
    if (kernel->cell_size == 0 && symbol_bits < size_min(DIRECT_SYMBOLS, columns.length)
            ? !make_direct_masks(profile, kernel->lanes, symbol_bits + 1, rows, columns)
            : !cover_symbols(profile, gains->named, symbol_bits) ||
                  !make_keyed(profile, gains, kernel, rows, columns))
        return false;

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

/*
 * The bit-parallel kernels: Myers's for Levenshtein gains, and that of Allison and Dix for LCS.
 * Each 64-bit lane holds 64 rows and works SKEW columns behind the lane above it, so the carries
 * between lanes move once for every SKEW columns, and not on each column's critical path.
 *
 * A step is 0, 1 or 2, and is kept in two bits. The including file gives
 *
 *     TARGET, WORDS (the lanes), the type Words,
 *     words_gather(profile, key)   lane l from the profile's entry for key[-l * SKEW]
 *     words_lane(words, lane)      one lane, without a way through memory
 *     words_shift(words, first)    each lane moved to the next, and `first` in lane 0
 *
 * and gets levenshtein_sweep and lcs_sweep. The record holds, for each column of lane 0, the
 * Words where the step down is 0, then those where the step across is not.
 */
#include <endian.h>
#include <string.h>

#include "core/align/sweep/kernel.h"
#include "core/base/array.h"

#define INLINE static inline __attribute__((always_inline)) TARGET

typedef struct {
    Words flat;         /* down: the step is 0 */
    Words steep;        /* down: the step is 2 */
    Words across_rises; /* across: SKEW bits come in at the low end and go out at the high end */
    Words across_steep;
    Words unused_rows; /* how many of each lane's high bits lie below the tile */
    Words column;      /* where each lane is, kept only near the tile's ends */
} BitState;

typedef enum { BLOCK_INNER, BLOCK_RECORDED, BLOCK_EDGE } BlockKind;

static const uint64_t LOW_BITS = 0x0101010101010101U;
static const uint64_t TOP_BIT = (uint64_t)1 << (WORD_BITS - 1);

/* Eight steps at a time into one bit each of `rises` (at least 1) and `steep` (2). */
INLINE void pack_steps(const uint8_t *steps, size_t count, uint64_t *rises, uint64_t *steep)
{
    const uint64_t gather = 0x0102040810204080U;
    *rises = *steep = 0;
#pragma GCC unroll 2
    for (size_t at = 0; at < count; at += 8) {
        uint64_t eight = 0;
        if (count - at >= 8)
            memcpy(&eight, steps + at, 8);
        else
            memcpy(&eight, steps + at, count - at);
        eight = le64toh(eight);
        *rises |= ((eight | eight >> 1) & LOW_BITS) * gather >> 56 << at;
        *steep |= (eight >> 1 & LOW_BITS) * gather >> 56 << at;
    }
}

/* The low eight bits, one to a byte. */
INLINE uint64_t spread_bits(uint64_t bits)
{
    return (((bits & 0xFF) * LOW_BITS & 0x8040201008040201U) + 0x7F * LOW_BITS) >> 7 & LOW_BITS;
}

INLINE void unpack_steps(uint8_t *steps, size_t count, uint64_t rises, uint64_t steep)
{
#pragma GCC unroll 2
    for (size_t at = 0; at < count; at += 8) {
        const uint64_t eight = htole64(spread_bits(rises >> at) + spread_bits(steep >> at));
        if (count - at >= 8)
            memcpy(steps + at, &eight, 8);
        else
            memcpy(steps + at, &eight, count - at);
    }
}

INLINE Words carry_on(const BitState *state, Words carries, Words of_all_rows)
{
    return carries >> 1 | (of_all_rows << state->unused_rows & TOP_BIT);
}

/* One column in each lane. Returns the rows in which the step across is not 0. */
INLINE Words levenshtein_column(BitState *state, Words equal)
{
    const Words steep_in = state->across_steep & 1;
    const Words kept = equal | state->steep;
    const Words starts = (equal | steep_in) & state->flat;
    const Words sum = starts + state->flat;
    const Words rises = ~state->steep & (sum | (state->flat | equal | steep_in));
    const Words steep = (state->flat & ~sum) | starts;
    const Words rises_above = (rises + rises) | (state->across_rises & 1);
    state->flat = ((steep + steep) | steep_in) | (~kept & rises_above);
    state->steep = ~rises_above & kept;
    state->across_rises = carry_on(state, state->across_rises, rises);
    state->across_steep = carry_on(state, state->across_steep, steep);
    return rises;
}

INLINE Words lcs_column(BitState *state, Words equal)
{
    const Words starts = state->flat & equal;
    const Words sum = starts + (state->flat + (state->across_rises & 1));
    const Words rises = starts | (state->flat & ~sum);
    state->flat = sum | (state->flat & ~equal);
    state->across_rises = carry_on(state, state->across_rises, rises);
    return rises;
}

/* SKEW columns from `first`. At an `edge` of the tile, lanes that are outside it stand still. */
INLINE void bits_block(BitState *state, const Tile *tile, size_t first, bool lcs, BlockKind kind)
{
    const uint16_t *const keys = tile->keys + first;
    Words *const record = tile->record;
#pragma GCC unroll 2
    for (size_t step = 0; step < SKEW; step++) {
        const Words flat = state->flat;
        const Words steep = state->steep;
        const Words equal = words_gather(tile->profile, keys + step);
        const Words rises = lcs ? lcs_column(state, equal) : levenshtein_column(state, equal);
        if (kind == BLOCK_EDGE) {
            const Words inside = (Words)(state->column + (first + step) < tile->columns);
            state->flat = (state->flat & inside) | (flat & ~inside);
            state->steep = (state->steep & inside) | (steep & ~inside);
        }
        if (kind == BLOCK_RECORDED || (kind == BLOCK_EDGE && record)) {
            record[2 * (first + step)] = state->flat;
            record[2 * (first + step) + 1] = rises;
        }
    }
}

INLINE BitState bits_start(const Tile *tile)
{
    uint64_t lanes[4][WORDS] = {{0}};
    for (size_t lane = 0; lane < WORDS; lane++) {
        const size_t rows = size_min(WORD_BITS, size_less(tile->rows, lane * WORD_BITS));
        if (rows > 0) {
            pack_steps((const uint8_t *)tile->down + lane * WORD_BITS, rows, &lanes[0][lane],
                       &lanes[1][lane]);
            lanes[2][lane] = WORD_BITS - rows;
        }
        lanes[3][lane] = 0 - lane * SKEW;
    }
    Words words[4];
    memcpy(words, lanes, sizeof words);
    return (BitState){
        .flat = ~words[0], .steep = words[1], .unused_rows = words[2], .column = words[3]};
}

/* Blocks of one kind, on copies of the state and the tile that can stay in registers. */
INLINE void bits_blocks(BitState *kept, const Tile *shared, Range blocks, bool lcs, BlockKind kind)
{
    const Tile tile = *shared;
    const size_t last = (tile.rows - 1) / WORD_BITS;
    const size_t lag = last * SKEW;
    const bool edge = kind == BLOCK_EDGE;
    uint8_t *const across = tile.across;
    BitState state = *kept;
    for (size_t first = blocks.start; first < blocks.end; first += SKEW) {
        uint64_t rises = 0;
        uint64_t steep = 0;
        if (!edge || first + SKEW <= tile.columns)
            pack_steps(across + first, SKEW, &rises, &steep);
        else if (first < tile.columns)
            pack_steps(across + first, tile.columns - first, &rises, &steep);
        state.across_rises = words_shift(state.across_rises >> (WORD_BITS - SKEW), rises);
        state.across_steep = words_shift(state.across_steep >> (WORD_BITS - SKEW), steep);
        bits_block(&state, &tile, first, lcs, kind);
        rises = words_lane(state.across_rises, last) >> (WORD_BITS - SKEW);
        steep = lcs ? 0 : words_lane(state.across_steep, last) >> (WORD_BITS - SKEW);
        if (!edge)
            unpack_steps(across + first - lag, SKEW, rises, steep);
        else if (first >= lag)
            unpack_steps(across + first - lag, size_min(SKEW, tile.columns + lag - first), rises,
                         steep);
    }
    *kept = state;
}

/* Each instance is a function of its own, or the compiler runs out of registers for all. */
#define BLOCKS(name, lcs, kind)                                                          \
    static __attribute__((noinline)) TARGET void name(BitState *state, const Tile *tile, \
                                                      Range blocks)                      \
    {                                                                                    \
        bits_blocks(state, tile, blocks, lcs, kind);                                     \
    }

BLOCKS(levenshtein_inner, false, BLOCK_INNER)
BLOCKS(levenshtein_recorded, false, BLOCK_RECORDED)
BLOCKS(levenshtein_edge, false, BLOCK_EDGE)
BLOCKS(lcs_inner, true, BLOCK_INNER)
BLOCKS(lcs_recorded, true, BLOCK_RECORDED)
BLOCKS(lcs_edge, true, BLOCK_EDGE)

typedef void Blocks(BitState *state, const Tile *tile, Range blocks);

static TARGET void bits_sweep(const Tile *tile, Blocks *middle, Blocks *edge)
{
    const size_t last = (tile->rows - 1) / WORD_BITS;
    const size_t lag = last * SKEW;
    const size_t whole = size_max(lag, tile->columns - tile->columns % SKEW);
    BitState state = bits_start(tile);
    edge(&state, tile, (Range){0, lag});
    middle(&state, tile, (Range){lag, whole});
    edge(&state, tile, (Range){whole, tile->columns + lag});
    for (size_t lane = 0; lane <= last; lane++)
        unpack_steps((uint8_t *)tile->down + lane * WORD_BITS,
                     size_min(WORD_BITS, tile->rows - lane * WORD_BITS),
                     ~words_lane(state.flat, lane), words_lane(state.steep, lane));
}

static TARGET void levenshtein_sweep(const Tile *tile)
{
    bits_sweep(tile, tile->record ? levenshtein_recorded : levenshtein_inner, levenshtein_edge);
}

static TARGET void lcs_sweep(const Tile *tile)
{
    bits_sweep(tile, tile->record ? lcs_recorded : lcs_inner, lcs_edge);
}

#undef BLOCKS
#undef INLINE

/* The kernels of braids in AVX2: 16 cells, or 32 crossings, at a time. */
#include "core/align/seaweed/kernel.h"

#if CPU_X86

#include <immintrin.h>

enum { BYTE_LANES = 32, WEAVE_VECTORS = WEAVE_MAX / BYTE_LANES };

TARGET_AVX2 static inline __m256i load(const void *from)
{
    return _mm256_loadu_si256(from);
}

TARGET_AVX2 static inline void store(void *to, __m256i value)
{
    _mm256_storeu_si256(to, value);
}

/*
 *     across' = match ? down : min(across, down)
 *     down'   = match ? across : max(across, down)
 */
TARGET_AVX2 static inline void comb_cells(__m256i match, __m256i *across, __m256i *down)
{
    const __m256i turned = _mm256_min_epu16(_mm256_or_si256(*across, match), *down);
    *down = _mm256_max_epu16(*across, _mm256_andnot_si256(match, *down));
    *across = turned;
}

/* Each lane takes the previous one's item, and the first takes `first`. */
TARGET_AVX2 static inline __m256i shift_in(__m256i items, uint16_t first)
{
    const __m256i below = _mm256_permute2x128_si256(_mm256_set1_epi16((short)first), items, 0x20);
    return _mm256_alignr_epi8(items, below, 14);
}

TARGET_AVX2 static void comb_avx2(const Comb *block)
{
    const Comb comb = *block;
    __m256i letters[COMB_TILE];
    __m256i down[COMB_TILE];
#pragma GCC unroll 4
    for (size_t at = 0; at < COMB_TILE; at++) {
        letters[at] = _mm256_set1_epi16(LETTER_NO_COLUMN);
        down[at] = _mm256_set1_epi16((short)STRAND_NO_COLUMN);
    }
    for (size_t column = 0; column < comb.columns + COMB_LAG; column += COMB_TILE) {
#pragma GCC unroll 4
        for (size_t at = 0; at < COMB_TILE; at++) {
            letters[at] = shift_in(letters[at], comb.column_letters[COMB_LAG + column + at]);
            down[at] = shift_in(down[at], comb.column_strands[COMB_LAG + column + at]);
        }
        for (Lanes *row = comb.rows; row < comb.rows + comb.depth; row++) {
            const __m256i letter = load(row->letter);
            __m256i across = load(row->strand);
#pragma GCC unroll 4
            for (size_t at = 0; at < COMB_TILE; at++)
                comb_cells(_mm256_cmpeq_epi16(letter, letters[at]), &across, &down[at]);
            store(row->strand, across);
        }
#pragma GCC unroll 4
        for (size_t at = 0; at < COMB_TILE; at++)
            comb.column_strands[column + at] =
                (uint16_t)_mm256_extract_epi16(down[at], COMB_LANES - 1);
    }
}

/* Every eighth strand. Lane `l` of vector `v` is place `8 l + v`, so neighbours share a lane. */
typedef struct {
    __m256i entry;
    __m256i exit;
} Strands;

/* Sorts neighbours by exit. Where that swaps them, the strands cross unless they have already. */
TARGET_AVX2 static inline void cross(Strands *low, Strands *high)
{
    const __m256i least = _mm256_min_epu8(low->exit, high->exit);
    const __m256i stay = _mm256_cmpeq_epi8(least, low->exit);
    const __m256i entry = _mm256_max_epu8(low->entry, _mm256_andnot_si256(stay, high->entry));
    high->entry = _mm256_min_epu8(high->entry, _mm256_or_si256(stay, low->entry));
    high->exit = _mm256_max_epu8(low->exit, high->exit);
    *low = (Strands){entry, least};
}

/* Each lane takes the next one's byte, and the last takes the largest, which never moves. */
TARGET_AVX2 static inline __m256i lanes_down(__m256i bytes)
{
    const __m256i above = _mm256_permute2x128_si256(bytes, _mm256_set1_epi8(-1), 0x21);
    return _mm256_alignr_epi8(above, bytes, 1);
}

/* Each lane takes the previous one's byte, but the first takes its own from `first`. */
TARGET_AVX2 static inline __m256i lanes_up(__m256i bytes, __m256i first)
{
    const __m256i below = _mm256_permute2x128_si256(_mm256_slli_si256(first, 15), bytes, 0x20);
    return _mm256_alignr_epi8(bytes, below, 15);
}

/* Two rounds of odd-even transposition sort. */
TARGET_AVX2 static inline void cross_all(Strands *strands)
{
#pragma GCC unroll 4
    for (size_t vector = 0; vector < WEAVE_VECTORS; vector += 2)
        cross(&strands[vector], &strands[vector + 1]);
#pragma GCC unroll 4
    for (size_t vector = 1; vector + 1 < WEAVE_VECTORS; vector += 2)
        cross(&strands[vector], &strands[vector + 1]);
    Strands next = {lanes_down(strands[0].entry), lanes_down(strands[0].exit)};
    cross(&strands[WEAVE_VECTORS - 1], &next);
    strands[0].entry = lanes_up(next.entry, strands[0].entry);
    strands[0].exit = lanes_up(next.exit, strands[0].exit);
}

TARGET_AVX2 static void weave_avx2(uint8_t *entry, const uint8_t *exit, size_t count)
{
    uint8_t entries[WEAVE_VECTORS][BYTE_LANES];
    uint8_t exits[WEAVE_VECTORS][BYTE_LANES];
    for (size_t at = 0; at < WEAVE_MAX; at++) {
        entries[at % WEAVE_VECTORS][at / WEAVE_VECTORS] = entry[at];
        exits[at % WEAVE_VECTORS][at / WEAVE_VECTORS] = exit[at];
    }
    Strands strands[WEAVE_VECTORS];
    for (size_t vector = 0; vector < WEAVE_VECTORS; vector++)
        strands[vector] = (Strands){load(entries[vector]), load(exits[vector])};
    for (size_t round = 0; round < count; round += 2)
        cross_all(strands);
    for (size_t vector = 0; vector < WEAVE_VECTORS; vector++)
        store(entries[vector], strands[vector].entry);
    for (size_t at = 0; at < count; at++)
        entry[at] = entries[at % WEAVE_VECTORS][at / WEAVE_VECTORS];
}

/* Appends the chosen lanes, whose bytes in `chosen` are all ones, of strands from `first` on. */
TARGET_AVX2 static inline void list_chosen(StrandList list, uint32_t count, uint64_t chosen,
                                           __m256i places, __m256i first)
{
    const uint64_t packed = _pext_u64(0x0706050403020100U, chosen);
    const __m256i lanes = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128((long long)packed));
    store(list.place + count, _mm256_permutevar8x32_epi32(places, lanes));
    store(list.number + count, _mm256_add_epi32(first, lanes));
}

TARGET_AVX2 static void halve_avx2(const uint32_t *place, uint32_t count, const StrandList *halves)
{
    const StrandList low = halves[0];
    const StrandList high = halves[1];
    const __m256i half = _mm256_set1_epi32((int)(count / 2));
    __m256i first = _mm256_setzero_si256();
    uint32_t lows = 0;
    uint32_t at = 0;
    for (; at + HALVE_SPARE <= count; at += HALVE_SPARE) {
        const __m256i places = load(place + at);
        const __m256i less_half = _mm256_sub_epi32(places, half);
        const unsigned is_low = (unsigned)_mm256_movemask_ps(_mm256_castsi256_ps(less_half));
        const uint64_t chosen = _pdep_u64(is_low, 0x0101010101010101U) * UINT8_MAX;
        list_chosen(low, lows, chosen, places, first);
        list_chosen(high, at - lows, ~chosen, less_half, first);
        lows += (uint32_t)__builtin_popcount(is_low);
        first = _mm256_add_epi32(first, _mm256_set1_epi32(HALVE_SPARE));
    }
    halve_rest(place, count, halves, at, lows);
}

const BraidKernel braid_kernel_avx2 = {comb_avx2, weave_avx2, WEAVE_MAX, halve_avx2};

#endif

/* The kernels of braids in AVX2: 16 cells of an antidiagonal, or 32 crossings, at a time. */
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

TARGET_AVX2 static void comb_avx2(const Comb *comb)
{
    const __m256i lanes = _mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    for (size_t step = 1; step < comb->length[SIDE_OLD] + comb->length[SIDE_NEW]; step++) {
        const Antidiagonal cells = comb_antidiagonal(comb, step);
        const Letter *const rows = comb->letters[SIDE_OLD] + cells.row;
        const Letter *const columns = comb->letters[SIDE_NEW] + cells.column;
        uint16_t *const in_rows = comb->strands[SIDE_OLD] + cells.row;
        uint16_t *const in_columns = comb->strands[SIDE_NEW] + cells.column;
        size_t at = 0;
        for (; at + COMB_LANES < cells.count; at += COMB_LANES) {
            __m256i across = load(in_rows + at);
            __m256i down = load(in_columns + at);
            comb_cells(_mm256_cmpeq_epi16(load(rows + at), load(columns + at)), &across, &down);
            store(in_rows + at, across);
            store(in_columns + at, down);
        }
        const __m256i inside =
            _mm256_cmpgt_epi16(_mm256_set1_epi16((int16_t)(cells.count - at)), lanes);
        __m256i across = load(in_rows + at);
        __m256i down = load(in_columns + at);
        comb_cells(_mm256_cmpeq_epi16(load(rows + at), load(columns + at)), &across, &down);
        store(in_rows + at, _mm256_blendv_epi8(load(in_rows + at), across, inside));
        store(in_columns + at, _mm256_blendv_epi8(load(in_columns + at), down, inside));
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

TARGET_AVX2 static void weave_avx2(uint8_t *entry, uint8_t *exit, size_t count)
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

const BraidKernel braid_kernel_avx2 = {comb_avx2, weave_avx2, WEAVE_MAX};

#endif

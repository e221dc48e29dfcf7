/* The kernels on the 64-byte vectors of AVX-512. */
#include "core/align/sweep/kernel.h"

#if CPU_X86
/* A test gives these three itself, to run this file on emulated instructions. */
#ifndef KERNELS
#include <immintrin.h>
#define TARGET TARGET_AVX512
#define KERNELS avx512_kernels
#endif

enum { WORDS = 8 };
typedef uint64_t Words __attribute__((vector_size(64)));
typedef int16_t short_Cells __attribute__((vector_size(64)));
typedef int32_t long_Cells __attribute__((vector_size(64)));

static inline TARGET Words words_gather(const uint64_t *profile, const uint16_t *key)
{
    __m512i words = _mm512_set1_epi64((int64_t)profile[*key]);
#pragma GCC unroll 8
    for (ptrdiff_t lane = 1; lane < WORDS; lane++)
        words = _mm512_mask_set1_epi64(words, (uint8_t)(1U << lane),
                                       (int64_t)profile[key[-lane * SKEW] + lane]);
    return (Words)words;
}

static inline TARGET uint64_t words_lane(Words words, size_t lane)
{
    return ((Words)_mm512_permutexvar_epi64(_mm512_set1_epi64((int64_t)lane), (__m512i)words))[0];
}

static inline TARGET Words words_shift(Words words, uint64_t first)
{
    const __m512i earlier = _mm512_set_epi64(6, 5, 4, 3, 2, 1, 0, 0);
    return (Words)_mm512_mask_set1_epi64(_mm512_permutexvar_epi64(earlier, (__m512i)words), 1,
                                         (int64_t)first);
}

/* Moves everything up by so many 32-bit lanes, with 0 in their place. */
static inline TARGET __m512i move_up(__m512i cells, int lanes)
{
    const __m512i order = _mm512_set_epi32(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    return _mm512_maskz_permutexvar_epi32((uint16_t)(0xFFFFU << lanes),
                                          _mm512_sub_epi32(order, _mm512_set1_epi32(lanes)), cells);
}

static inline TARGET long_Cells long_max(long_Cells a, long_Cells b)
{
    return (long_Cells)_mm512_max_epi32((__m512i)a, (__m512i)b);
}

static inline TARGET long_Cells long_max_before(long_Cells cells)
{
    __m512i a = (__m512i)cells;
    a = _mm512_max_epi32(move_up(a, 1), move_up(a, 2));
    a = _mm512_max_epi32(a, move_up(a, 2));
    a = _mm512_max_epi32(a, move_up(a, 4));
    return (long_Cells)_mm512_max_epi32(a, move_up(a, 8));
}

static inline TARGET short_Cells short_max(short_Cells a, short_Cells b)
{
    return (short_Cells)_mm512_max_epi16((__m512i)a, (__m512i)b);
}

/* Neighbours are taken in pairs, as the halves of 32-bit lanes; no cell is negative. */
static inline TARGET short_Cells short_max_before(short_Cells cells)
{
    const long_Cells even = (long_Cells)cells & 0xFFFF;
    const long_Cells before = long_max_before(long_max(even, (long_Cells)cells >> 16));
    return (short_Cells)(before | long_max(before, even) << 16);
}

#include "core/align/sweep/kernels_template.h"
#endif

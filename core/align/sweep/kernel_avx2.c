/* The kernels on the 32-byte vectors of AVX2. */
#include "core/align/sweep/kernel.h"

#if CPU_X86
#include <immintrin.h>

#define TARGET TARGET_AVX2
#define KERNELS avx2_kernels

enum { WORDS = 4 };
typedef uint64_t Words __attribute__((vector_size(32)));
typedef int16_t short_Cells __attribute__((vector_size(32)));
typedef int32_t long_Cells __attribute__((vector_size(32)));

static inline TARGET __m256i entry(const uint64_t *profile, const uint16_t *key, ptrdiff_t lane)
{
    return _mm256_load_si256((const __m256i *)(profile + key[-lane * SKEW]));
}

static inline TARGET Words words_gather(const uint64_t *profile, const uint16_t *key)
{
    const __m256i low = _mm256_blend_epi32(entry(profile, key, 0), entry(profile, key, 1), 0x0C);
    const __m256i more = _mm256_blend_epi32(low, entry(profile, key, 2), 0x30);
    return (Words)_mm256_blend_epi32(more, entry(profile, key, 3), 0xC0);
}

static inline TARGET uint64_t words_lane(Words words, size_t lane)
{
    const __m256i halves = _mm256_set1_epi64x((int64_t)((2 * lane + 1) << 32 | 2 * lane));
    return ((Words)_mm256_permutevar8x32_epi32((__m256i)words, halves))[0];
}

static inline TARGET Words words_shift(Words words, uint64_t first)
{
    return (Words)_mm256_blend_epi32(_mm256_permute4x64_epi64((__m256i)words, 0x90),
                                     _mm256_set1_epi64x((int64_t)first), 0x03);
}

/* The upper half filled with the bytes `last` of the lower half, and the lower half with 0. */
static inline TARGET __m256i from_lower_half(__m256i cells, __m256i last)
{
    const __m256i spread = _mm256_shuffle_epi8(cells, last);
    return _mm256_permute2x128_si256(spread, spread, 0x08);
}

static inline TARGET short_Cells short_max(short_Cells a, short_Cells b)
{
    return (short_Cells)_mm256_max_epi16((__m256i)a, (__m256i)b);
}

static inline TARGET short_Cells short_max_before(short_Cells cells)
{
    __m256i a = (__m256i)cells;
    a = _mm256_max_epi16(a, _mm256_slli_si256(a, 2));
    a = _mm256_max_epi16(a, _mm256_slli_si256(a, 4));
    a = _mm256_max_epi16(a, _mm256_slli_si256(a, 8));
    return (short_Cells)_mm256_max_epi16(_mm256_slli_si256(a, 2),
                                         from_lower_half(a, _mm256_set1_epi16(0x0F0E)));
}

static inline TARGET long_Cells long_max(long_Cells a, long_Cells b)
{
    return (long_Cells)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

static inline TARGET long_Cells long_max_before(long_Cells cells)
{
    __m256i a = (__m256i)cells;
    a = _mm256_max_epi32(a, _mm256_slli_si256(a, 4));
    a = _mm256_max_epi32(a, _mm256_slli_si256(a, 8));
    return (long_Cells)_mm256_max_epi32(_mm256_slli_si256(a, 4),
                                        from_lower_half(a, _mm256_set1_epi32(0x0F0E0D0C)));
}

#include "core/align/sweep/kernels_template.h"
#endif

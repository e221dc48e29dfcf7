/* The kernels for maps in AVX2. */
#include "core/repeat/kernel.h"

#if CPU_X86
#include <immintrin.h>

#define KERNEL static TARGET_AVX2
#define INLINE static inline TARGET_AVX2 __attribute__((always_inline))

typedef struct {
    __m256d low;
    __m256d high;
} Lanes;

INLINE Lanes lanes_load(const Cell *cells)
{
    return (Lanes){_mm256_loadu_pd(cells), _mm256_loadu_pd(cells + LANES / 2)};
}

INLINE void lanes_store(Cell *cells, Lanes lanes)
{
    _mm256_storeu_pd(cells, lanes.low);
    _mm256_storeu_pd(cells + LANES / 2, lanes.high);
}

INLINE Lanes lanes_all(Cell cell)
{
    return (Lanes){_mm256_set1_pd(cell), _mm256_set1_pd(cell)};
}

INLINE Lanes lanes_add(Lanes a, Lanes b)
{
    return (Lanes){_mm256_add_pd(a.low, b.low), _mm256_add_pd(a.high, b.high)};
}

INLINE Lanes lanes_min(Lanes a, Lanes b)
{
    return (Lanes){_mm256_min_pd(a.low, b.low), _mm256_min_pd(a.high, b.high)};
}

INLINE Cell lanes_least(Lanes lanes)
{
    const __m256d four = _mm256_min_pd(lanes.low, lanes.high);
    const __m128d two = _mm_min_pd(_mm256_castpd256_pd128(four), _mm256_extractf128_pd(four, 1));
    return _mm_cvtsd_f64(_mm_min_sd(two, _mm_unpackhi_pd(two, two)));
}

INLINE bool lanes_any_less(Lanes a, Lanes b)
{
    return _mm256_movemask_pd(_mm256_or_pd(_mm256_cmp_pd(a.low, b.low, _CMP_LT_OQ),
                                           _mm256_cmp_pd(a.high, b.high, _CMP_LT_OQ))) != 0;
}

#include "core/repeat/kernel_product.h"
#include "core/repeat/kernel_sweep.h"

const Kernels repeat_kernels_avx2 = {multiply, multiply_vectors, settle, sweep_fold,
                                     sweep_prefixes};
#endif

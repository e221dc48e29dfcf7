/* The instances of lanes_kernel.h. The portable ones use the compiler's generic vectors. */
#include "core/align/monge/lanes.h"

#define CHOOSE(mask, yes, no) (((mask) & (yes)) | (~(mask) & (no)))

#define BYTES 16
#define TARGET
#define LEAST(a, b) CHOOSE((a) < (b), a, b)
#define MOST(a, b) CHOOSE((a) > (b), a, b)

#define LANES portable_16
#define CELL int16_t
#define KIND CELL_16
#include "core/align/monge/lanes_kernel.h"

#define LANES portable_32
#define CELL int32_t
#define KIND CELL_32
#include "core/align/monge/lanes_kernel.h"

#define LANES portable_64
#define CELL int64_t
#define KIND CELL_64
#include "core/align/monge/lanes_kernel.h"

#if CPU_X86
#include <immintrin.h>

#undef BYTES
#undef TARGET
#define BYTES VECTOR_BYTES
#define TARGET TARGET_AVX2

/* AVX2 has no minimum of 64-bit lanes. */
#define LANES avx2_64
#define CELL int64_t
#define KIND CELL_64
#include "core/align/monge/lanes_kernel.h"

#undef LEAST
#undef MOST
#define LEAST(a, b) ((VECTOR)_mm256_min_epi32((__m256i)(a), (__m256i)(b)))
#define MOST(a, b) ((VECTOR)_mm256_max_epi32((__m256i)(a), (__m256i)(b)))
#define LANES avx2_32
#define CELL int32_t
#define KIND CELL_32
#include "core/align/monge/lanes_kernel.h"

#undef LEAST
#undef MOST
#define LEAST(a, b) ((VECTOR)_mm256_min_epi16((__m256i)(a), (__m256i)(b)))
#define MOST(a, b) ((VECTOR)_mm256_max_epi16((__m256i)(a), (__m256i)(b)))
#define LANES avx2_16
#define CELL int16_t
#define KIND CELL_16
#include "core/align/monge/lanes_kernel.h"
#endif

const Lanes *lanes_for(CellKind kind, CpuLevel cpu)
{
    static const Lanes *const portable[CELL_KINDS] = {&portable_16, &portable_32, &portable_64};
#if CPU_X86
    static const Lanes *const avx2[CELL_KINDS] = {&avx2_16, &avx2_32, &avx2_64};
    if (cpu >= CPU_AVX2)
        return avx2[kind];
#endif
    (void)cpu;
    return portable[kind];
}

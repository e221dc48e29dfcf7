/* What is carried is a running minimum that restarts at each match, so vectors can scan it. */
#include "core/query/k_kernel.h"

#if CPU_X86
#include <immintrin.h>
#endif

static BlockPassage pass_portable(const Symbol *text, uint32_t *starts, Symbol letter,
                                  BlockPassage passage)
{
    for (; starts[passage.length]; passage.length++) {
        const uint32_t start = starts[passage.length];
        const uint32_t ceiling = passage.carried | (0U - (text[passage.length] == letter));
        const uint32_t carried = start < ceiling ? start : ceiling;
        starts[passage.length] = start ^ passage.carried ^ carried;
        passage.carried = carried;
    }
    return passage;
}

#if CPU_X86

/* For each lane: the least start in a stretch that ends there, and whether it holds a match. */
typedef struct {
    __m256i least;
    __m256i matched;
} Scan;

/* Puts earlier stretches before those of the scan. They may overlap them. */
TARGET_AVX2 static inline Scan scan_widen(Scan scan, __m256i least, __m256i matched)
{
    return (Scan){_mm256_min_epu32(scan.least, _mm256_or_si256(least, scan.matched)),
                  _mm256_or_si256(scan.matched, matched)};
}

/* Takes whole vectors while they hold no end of the block. */
TARGET_AVX2 static BlockPassage pass_avx2(const Symbol *text, uint32_t *starts, Symbol letter)
{
    enum { BY_ONE = _MM_SHUFFLE(2, 1, 0, 0), BY_TWO = _MM_SHUFFLE(1, 0, 1, 0) };
    const __m256i letters = _mm256_set1_epi32((int)letter);
    __m256i carried = _mm256_setzero_si256();
    size_t at = 0;
    for (;; at += K_KERNEL_SPARE) {
        const __m256i start = _mm256_loadu_si256((const void *)(starts + at));
        if (_mm256_movemask_epi8(_mm256_cmpeq_epi32(start, _mm256_setzero_si256())))
            break;
        Scan scan = {start,
                     _mm256_cmpeq_epi32(_mm256_loadu_si256((const void *)(text + at)), letters)};
        scan = scan_widen(scan, _mm256_shuffle_epi32(scan.least, BY_ONE),
                          _mm256_shuffle_epi32(scan.matched, BY_ONE));
        scan = scan_widen(scan, _mm256_shuffle_epi32(scan.least, BY_TWO),
                          _mm256_shuffle_epi32(scan.matched, BY_TWO));
        const __m256i low_half = _mm256_setr_epi32(0, 1, 2, 3, 3, 3, 3, 3);
        scan = scan_widen(scan, _mm256_permutevar8x32_epi32(scan.least, low_half),
                          _mm256_permutevar8x32_epi32(scan.matched, low_half));
        const __m256i after = scan_widen(scan, carried, scan.matched).least;
        const __m256i shifted =
            _mm256_permutevar8x32_epi32(after, _mm256_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6));
        const __m256i before = _mm256_blend_epi32(shifted, carried, 1);
        _mm256_storeu_si256((void *)(starts + at),
                            _mm256_xor_si256(start, _mm256_xor_si256(before, after)));
        carried = _mm256_permutevar8x32_epi32(after, _mm256_set1_epi32(K_KERNEL_SPARE - 1));
    }
    return (BlockPassage){at, (uint32_t)_mm256_extract_epi32(carried, 0)};
}

#endif

BlockPassage k_pass_block(CpuLevel cpu, const Symbol *text, uint32_t *starts, Symbol letter)
{
    BlockPassage passage = {0};
#if CPU_X86
    if (cpu >= CPU_AVX2)
        passage = pass_avx2(text, starts, letter);
#endif
    (void)cpu;
    return pass_portable(text, starts, letter, passage);
}

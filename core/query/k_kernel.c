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

/* For each lane: the least start since the last match in a stretch, and whether it holds one. */
typedef struct {
    __m256i least;
    __m256i matched;
} Scan;

/* What is carried out of the stretches, given what is carried in. */
TARGET_AVX2 static inline __m256i carry_through(Scan scan, __m256i carried)
{
    return _mm256_min_epu32(scan.least, _mm256_or_si256(carried, scan.matched));
}

/* Puts earlier stretches before those of the scan. They may overlap them. */
TARGET_AVX2 static inline Scan widen(Scan scan, __m256i least, __m256i matched)
{
    return (Scan){carry_through(scan, least), _mm256_or_si256(scan.matched, matched)};
}

/* Takes whole vectors while they hold no end of the block. Each half is scanned by itself. */
TARGET_AVX2 static BlockPassage pass_avx2(const Symbol *text, uint32_t *starts, Symbol letter)
{
    enum { BY_ONE = _MM_SHUFFLE(2, 1, 0, 0), BY_TWO = _MM_SHUFFLE(1, 0, 1, 0), LAST = 0xFF };
    const __m256i letters = _mm256_set1_epi32((int)letter);
    __m256i carried = _mm256_setzero_si256();
    size_t at = 0;
    for (;; at += K_KERNEL_SPARE) {
        const __m256i start = _mm256_loadu_si256((const void *)(starts + at));
        if (_mm256_movemask_epi8(_mm256_cmpeq_epi32(start, _mm256_setzero_si256())))
            break;
        Scan scan = {start,
                     _mm256_cmpeq_epi32(_mm256_loadu_si256((const void *)(text + at)), letters)};
        scan = widen(scan, _mm256_shuffle_epi32(scan.least, BY_ONE),
                     _mm256_shuffle_epi32(scan.matched, BY_ONE));
        scan = widen(scan, _mm256_shuffle_epi32(scan.least, BY_TWO),
                     _mm256_shuffle_epi32(scan.matched, BY_TWO));
        const Scan own = {_mm256_shuffle_epi32(scan.least, LAST),
                          _mm256_shuffle_epi32(scan.matched, LAST)};
        const Scan other = {_mm256_permute2x128_si256(own.least, own.least, 1),
                            _mm256_permute2x128_si256(own.matched, own.matched, 1)};
        const __m256i in = _mm256_blend_epi32(carried, carry_through(other, carried), 0xF0);
        const __m256i after = carry_through(scan, in);
        const __m256i before = _mm256_alignr_epi8(after, in, 12);
        _mm256_storeu_si256((void *)(starts + at),
                            _mm256_xor_si256(start, _mm256_xor_si256(before, after)));
        const __m256i out = carry_through(own, in);
        carried = _mm256_blend_epi32(carry_through(other, out), out, 0xF0);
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

/*
 * The least distance over all starts is followed by tokens (tokens.h): each letter of the text
 * brings one, and each point takes two. Where the width is even they are counted in pairs.
 *
 * Only starts within the pattern's length plus the cutoff matter, so the text can be swept in
 * stretches that overlap by that much. For a typed pattern the tokens then fit a few words, and
 * vectors take four stretches at once.
 */
#include "core/query/k_minima.h"

#include "core/align/seaweed/tokens.h"

#if CPU_X86
#include <immintrin.h>
#endif

enum {
    STRETCH = 1024,   /* ends; with its results, a vector sweep stays in the first-level cache */
    OVERLAP_PART = 8, /* a stretch of the general sweep is so many times as long as its overlap */
};

/* The most letters that may be unmatched within the cutoff, plus one. */
static size_t unmatched_limit(const KRows *rows, const Candidates *candidates)
{
    const Distance letters = candidates->cutoff * (Distance)rows->blowup.width;
    return letters < 0 ? 0 : (size_t)(letters / rows->blowup.gap) + 1;
}

/* Lists an end, and returns the new limit. */
static size_t report(const KRows *rows, size_t end, size_t unmatched, Candidates *candidates)
{
    candidates_add(candidates, end, blowup_distance(rows->blowup, unmatched));
    return unmatched_limit(rows, candidates);
}

/* Lists the ends of `units`, for hits that start at most `overlap` units before them. */
static bool sweep(const KRows *rows, Range units, size_t overlap, Candidates *candidates)
{
    const size_t width = rows->blowup.width;
    const size_t worth = width % 2 ? 1 : 2;
    const size_t per_unit = width / worth;
    const uint64_t reciprocal = k_reciprocal(width);
    const size_t first = size_less(units.start, overlap);
    const Range places = {0, (units.end - first) * per_unit};
    Tokens tokens;
    if (!tokens_create(&tokens, places.end))
        return false;
    tokens_fill(&tokens, places);
    const uint32_t *start = rows->starts + first * width;
    size_t limit = unmatched_limit(rows, candidates);
    size_t unmatched = rows->pattern_length * width;
    for (size_t unit = first; unit < units.end; unit++) {
        for (size_t part = 0; part < width; part++, start++) {
            const size_t place = (k_unit_of(reciprocal, *start) - first + 1) * per_unit - 1;
            for (size_t paid = 0; paid < 2 && *start > first * width; paid += worth)
                unmatched += worth * tokens_take(&tokens, place);
        }
        unmatched -= width;
        if (unmatched < limit && unit >= units.start)
            limit = report(rows, unit + 1, unmatched, candidates);
    }
    tokens_free(&tokens);
    return true;
}

#if CPU_X86

#define INLINE_AVX2 TARGET_AVX2 static inline __attribute__((always_inline))

enum { LANES = 4, WINDOW_WORDS = 6 /* with more, the general sweep is as fast */ };

/*
 * Bit `age` of a window is the token that came so many units ago. This takes the youngest token of
 * that age or more, and gives -1 where there was none.
 */
INLINE_AVX2 __m256i window_take(__m256i *window, size_t words, __m256i age)
{
    const __m256i zero = _mm256_setzero_si256();
    const __m256i ones = _mm256_set1_epi64x(-1);
    __m256i open = ones;
#pragma GCC unroll 6
    for (size_t word = 0; word < words; word++) {
        const __m256i bits = _mm256_and_si256(window[word], _mm256_sllv_epi64(open, age));
        const __m256i lowest = _mm256_and_si256(bits, _mm256_sub_epi64(zero, bits));
        window[word] = _mm256_xor_si256(window[word], lowest);
        open = _mm256_and_si256(open, _mm256_cmpeq_epi64(bits, zero));
        age = _mm256_subs_epu16(age, _mm256_set1_epi64x(WORD_BITS));
    }
    return open;
}

/* Brings one token, and gives 1 where one fell out, and with it the best start. */
INLINE_AVX2 __m256i window_push(__m256i *window, size_t words)
{
    __m256i carry = _mm256_set1_epi64x(1);
#pragma GCC unroll 6
    for (size_t word = 0; word < words; word++) {
        const __m256i out = _mm256_srli_epi64(window[word], WORD_BITS - 1);
        window[word] = _mm256_or_si256(_mm256_add_epi64(window[word], window[word]), carry);
        carry = out;
    }
    return carry;
}

/* The starts of the first and last letter of a unit, in each of the stretches. */
INLINE_AVX2 __m256i load_starts(const uint32_t *starts, size_t width)
{
    __m128i lanes[LANES];
#pragma GCC unroll 4
    for (size_t lane = 0; lane < LANES; lane++) {
        const uint32_t *const own = starts + lane * STRETCH * width;
        lanes[lane] = width == 1 ? _mm_set1_epi32((int)*own) : _mm_loadl_epi64((const void *)own);
    }
    return _mm256_setr_m128i(_mm_unpacklo_epi64(lanes[0], lanes[1]),
                             _mm_unpacklo_epi64(lanes[2], lanes[3]));
}

/* The distances of four stretches, in gaps. */
typedef struct {
    __m256i gaps[STRETCH];
    __m256i least;
} Swept;

/* For a width of 1 or 2, where a unit brings one token and takes two. */
INLINE_AVX2 void sweep_windows(const KRows *rows, size_t first, size_t width, size_t words,
                               Swept *swept)
{
    const size_t overlap = words * WORD_BITS;
    const uint32_t *const starts = rows->starts + (first - overlap) * width;
    const __m256i one = _mm256_set1_epi32(1);
    __m256i window[WINDOW_WORDS] = {0};
    __m256i unit = _mm256_add_epi32(
        _mm256_set1_epi32((int)(first - overlap)),
        _mm256_mullo_epi32(_mm256_setr_epi32(0, 0, 1, 1, 2, 2, 3, 3), _mm256_set1_epi32(STRETCH)));
    __m256i gaps = _mm256_set1_epi64x((int64_t)rows->pattern_length);
    __m256i least = gaps;
    for (size_t step = 0; step < overlap + STRETCH; step++) {
        /* NO_POINT starts "before" the text: as the windows lie within it, past their ends. */
        const __m256i start = _mm256_sub_epi32(load_starts(starts + step * width, width), one);
        const __m256i ages = _mm256_sub_epi32(unit, _mm256_srai_epi32(start, (int)width - 1));
        const __m256i earlier = _mm256_blend_epi32(ages, _mm256_setzero_si256(), 0xAA);
        gaps = _mm256_add_epi64(gaps, window_push(window, words));
        gaps = _mm256_add_epi64(gaps, window_take(window, words, earlier));
        gaps = _mm256_add_epi64(gaps, window_take(window, words, _mm256_srli_epi64(ages, 32)));
        gaps = _mm256_add_epi64(gaps, _mm256_set1_epi64x(1));
        least = _mm256_min_epi32(least, gaps);
        swept->gaps[size_less(step, overlap)] = gaps;
        unit = _mm256_add_epi32(unit, one);
    }
    swept->least = least;
}

/* The commonest sizes get code of their own, with the windows in registers. */
INLINE_AVX2 void sweep_sized(const KRows *rows, size_t first, size_t width, size_t words,
                             Swept *swept)
{
    if (words == 1)
        sweep_windows(rows, first, width, 1, swept);
    else if (words == 2)
        sweep_windows(rows, first, width, 2, swept);
    else
        sweep_windows(rows, first, width, words, swept);
}

/* Lists the ends of the next units from `first`, and returns how many; none where it cannot. */
TARGET_AVX2 static size_t sweep_avx2(const KRows *rows, size_t first, size_t overlap,
                                     Candidates *candidates)
{
    const size_t width = rows->blowup.width;
    const size_t words = words_for(overlap);
    const size_t count = (size_t)LANES * STRETCH;
    if (width > 2 || words > WINDOW_WORDS || first < 2 * words * WORD_BITS ||
        first + count > rows->text_length)
        return 0;
    Swept swept = {0};
    if (width == 1)
        sweep_sized(rows, first, 1, words, &swept);
    else
        sweep_sized(rows, first, 2, words, &swept);
    size_t limit = unmatched_limit(rows, candidates);
    for (size_t lane = 0; lane < LANES; lane++) {
        for (size_t at = 0; at < STRETCH && (size_t)swept.least[lane] * width < limit; at++) {
            const size_t unmatched = (size_t)swept.gaps[at][lane] * width;
            if (unmatched < limit)
                limit = report(rows, first + lane * STRETCH + at + 1, unmatched, candidates);
        }
    }
    return count;
}

#endif

bool k_list_minima(const KRows *rows, Candidates *candidates)
{
    for (size_t first = 0; first < rows->text_length;) {
        const size_t overlap =
            rows->pattern_length + unmatched_limit(rows, candidates) / rows->blowup.width + 1;
        size_t count = 0;
#if CPU_X86
        if (rows->cpu >= CPU_AVX2)
            count = sweep_avx2(rows, first, overlap, candidates);
#endif
        if (count == 0) {
            count = size_min(size_max(STRETCH, OVERLAP_PART * overlap), rows->text_length - first);
            if (!sweep(rows, (Range){first, first + count}, overlap, candidates))
                return false;
        }
        first += count;
    }
    return true;
}

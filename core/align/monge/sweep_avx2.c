/*
 * The sweep of a strip on gains (gain.h), eight diagonals at a time:
 *
 *     next[j] = max(last[j] + deletion + insertion - substitution, last[j + 1], next[j - 1])
 *
 * The last term is a running maximum, which takes three shuffles. The band is widened to whole
 * vectors; that adds only real paths.
 */
#include "core/align/monge/sweep.h"

#if CPU_X86
#include <immintrin.h>
#include <stdlib.h>

enum { LANES = 8, NO_GAIN = INT32_MIN / 2 };

/* Each array but `gains` has an entry for each unit of the strip's `down`. */
typedef struct {
    int32_t *insertions;
    int32_t *indices;
    int32_t *sums; /* of the insertions before */
    int32_t *gains;
    size_t width;
    Weight cap;
} Lanework;

TARGET_AVX2 static inline __m256i load(const void *cells)
{
    return _mm256_loadu_si256(cells);
}

TARGET_AVX2 static inline __m256i running_maximum(__m256i values)
{
    values = _mm256_max_epi32(values, _mm256_shuffle_epi32(values, _MM_SHUFFLE(2, 1, 0, 0)));
    values = _mm256_max_epi32(values, _mm256_shuffle_epi32(values, _MM_SHUFFLE(1, 0, 0, 0)));
    const __m256i across_halves = _mm256_setr_epi32(0, 1, 2, 3, 3, 3, 3, 3);
    return _mm256_max_epi32(values, _mm256_permutevar8x32_epi32(values, across_halves));
}

TARGET_AVX2 static inline __attribute__((always_inline)) void
advance(const Costs *costs, const Strip *strip, Lanework work, size_t x, bool uniform)
{
    const Symbol symbol = strip->across[x];
    const Symbol *const down = strip->down + x;
    const Weight *const substitutions =
        costs->substitution + costs_index(costs, symbol) * ((size_t)costs->named + 1);
    const __m256i cap = _mm256_set1_epi32(work.cap);
    const __m256i from = _mm256_set1_epi32((int)symbol);
    const __m256i deletion =
        _mm256_min_epi32(_mm256_set1_epi32(costs_deletion(costs, symbol)), cap);
    const __m256i any_substitution =
        _mm256_set1_epi32(costs_substitution(costs, costs->named, costs->named + 1));
    const __m256i rotation = _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 0);
    __m256i above = _mm256_set1_epi32(NO_GAIN);
    __m256i last = load(work.gains);
    for (size_t j = 0; j < work.width; j += LANES) {
        const __m256i further = load(work.gains + j + LANES);
        const __m256i listed =
            uniform
                ? any_substitution
                : _mm256_i32gather_epi32(substitutions, load(work.indices + x + j), sizeof(Weight));
        const __m256i substitution = _mm256_andnot_si256(_mm256_cmpeq_epi32(from, load(down + j)),
                                                         _mm256_min_epi32(listed, cap));
        const __m256i gain = _mm256_sub_epi32(
            _mm256_add_epi32(deletion, load(work.insertions + x + j)), substitution);
        const __m256i deleted =
            _mm256_permutevar8x32_epi32(_mm256_blend_epi32(last, further, 1), rotation);
        const __m256i entering =
            running_maximum(_mm256_max_epi32(_mm256_add_epi32(last, gain), deleted));
        _mm256_storeu_si256((void *)(work.gains + j), _mm256_max_epi32(entering, above));
        above = _mm256_max_epi32(
            above, _mm256_permutevar8x32_epi32(entering, _mm256_set1_epi32(LANES - 1)));
        last = further;
    }
}

static void prepare(const Costs *costs, const Strip *strip, const Lanework *work,
                    const Distance *row)
{
    int32_t sum = 0;
    for (size_t y = 0; y < strip->columns + work->width; y++) {
        work->sums[y] = sum;
        work->indices[y] = (int32_t)costs_index(costs, strip->down[y]);
        work->insertions[y] = (int32_t)int64_min(costs->insertion[work->indices[y]], work->cap);
        sum += work->insertions[y];
    }
    Distance above = NO_GAIN;
    for (size_t j = 0; j < work->width; j++) {
        if (j < strip->width)
            above = int64_max(above, work->sums[j] - int64_min(row[j], work->cap));
        work->gains[j] = (int32_t)above;
    }
    work->gains[work->width] = NO_GAIN;
}

TARGET_AVX2 bool sweep_strip_avx2(const Costs *costs, const Strip *strip, Weight cap, Distance *row)
{
    const size_t width = (strip->width + LANES - 1) / LANES * LANES;
    const size_t units = strip->columns + width;
    int32_t *const block = array_zeroed(3 * units + width + LANES, sizeof *block);
    if (!block)
        return false;
    const Lanework work = {block, block + units, block + 2 * units, block + 3 * units, width, cap};
    prepare(costs, strip, &work, row);
    Distance deletions = 0;
    for (size_t x = 0; x < strip->columns; x++) {
        if (costs->uniform)
            advance(costs, strip, work, x, true);
        else
            advance(costs, strip, work, x, false);
        deletions += int64_min(costs_deletion(costs, strip->across[x]), cap);
    }
    for (size_t j = 0; j < strip->width; j++)
        row[j] = deletions + work.sums[strip->columns + j] - work.gains[j];
    free(block);
    return true;
}
#endif

/*
 * Ukkonen's diagonal transition for uniform costs. Wave c holds, for each diagonal, how far into
 * OLD a path of cost c or less gets on it:
 *
 *     reach[c][k] = slide(max(reach[c-1][k], reach[c-sub][k] + 1,
 *                             reach[c-del][k-1] + 1, reach[c-ins][k+1]))
 *
 * where k is OLD's position less NEW's.
 */
#include "core/align/fresh/waves.h"

#include <endian.h>
#include <string.h>

#include "core/base/array.h"

#if CPU_X86
#include <immintrin.h>
#endif

enum { UNREACHED = INT32_MIN / 2 };

Wave wave_bounds(const Waves *waves, Distance cost)
{
    const Distance goal = waves->length[SIDE_OLD] - waves->length[SIDE_NEW];
    const Distance left = waves->limit - cost;
    const Distance deletion = waves->weight[OP_DELETE];
    const Distance insertion = waves->weight[OP_INSERT];
    const Distance low = int64_max(-cost / insertion, goal - left / deletion);
    const Distance high = int64_min(cost / deletion, goal + left / insertion);
    return (Wave){(int32_t)int64_max(low, -waves->length[SIDE_NEW]),
                  (int32_t)int64_min(high, waves->length[SIDE_OLD]), NULL};
}

static inline uint64_t difference(const uint8_t *a, const uint8_t *b)
{
    uint64_t x;
    uint64_t y;
    memcpy(&x, a, sizeof x);
    memcpy(&y, b, sizeof y);
    return le64toh(x ^ y);
}

/* Holds a reach inside the table, and moves it on over matches. */
static inline int32_t slid(const Waves *waves, int32_t diagonal, int32_t at)
{
    const int32_t end =
        (int32_t)int64_min(waves->length[SIDE_NEW] + diagonal, waves->length[SIDE_OLD]);
    while (at >= 0 && at < end) {
        const uint64_t differ =
            difference(waves->text[SIDE_OLD] + at, waves->text[SIDE_NEW] + (at - diagonal));
        if (__builtin_expect(differ != 0, 1)) {
            at += __builtin_ctzll(differ) / 8;
            break;
        }
        at += 8;
    }
    return at < end ? at : end;
}

#if CPU_X86
/* Slides eight diagonals at a time by up to four units, and further as usual. Returns how many. */
static TARGET_AVX2 size_t slide_avx2(const Waves *waves, const Wave *wave)
{
    const __m256i zero = _mm256_setzero_si256();
    const __m256i old_end = _mm256_set1_epi32(waves->length[SIDE_OLD]);
    const __m256i new_end = _mm256_set1_epi32(waves->length[SIDE_NEW]);
    const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
    const size_t count = wave_size(*wave) / 8 * 8;
    for (size_t i = 0; i < count; i += 8) {
        int32_t *const reach = wave->reach + i;
        const int32_t first = wave->low + (int32_t)i;
        const __m256i diagonal = _mm256_add_epi32(_mm256_set1_epi32(first), lanes);
        const __m256i end = _mm256_min_epi32(_mm256_add_epi32(new_end, diagonal), old_end);
        const __m256i at = _mm256_min_epi32(_mm256_loadu_si256((const __m256i *)reach), end);
        /* An unreached diagonal reads the texts' starts, and stays far below 0. */
        const __m256i in_old = _mm256_max_epi32(at, zero);
        const __m256i in_new = _mm256_max_epi32(_mm256_sub_epi32(at, diagonal), zero);
        const __m256i equal = _mm256_cmpeq_epi8(
            _mm256_i32gather_epi32((const int *)waves->text[SIDE_OLD], in_old, 1),
            _mm256_i32gather_epi32((const int *)waves->text[SIDE_NEW], in_new, 1));
        /* Adding 1 clears just the bytes that are equal before the first that is not. */
        const __m256i leading =
            _mm256_andnot_si256(_mm256_add_epi32(equal, _mm256_set1_epi32(1)), equal);
        const __m256i less = _mm256_madd_epi16(_mm256_maddubs_epi16(_mm256_set1_epi8(1), leading),
                                               _mm256_set1_epi16(1));
        _mm256_storeu_si256((__m256i *)reach, _mm256_min_epi32(_mm256_sub_epi32(at, less), end));
        for (int far = _mm256_movemask_ps(_mm256_castsi256_ps(leading)); far; far &= far - 1) {
            const int lane = __builtin_ctz((unsigned)far);
            reach[lane] = slid(waves, first + lane, reach[lane]);
        }
    }
    return count;
}
#endif

static int32_t diagonal_shift(Op op)
{
    return op == OP_DELETE ? 1 : op == OP_INSERT ? -1 : 0;
}

static int32_t advance_in_old(Op op)
{
    return op == OP_DELETE || op == OP_SUBSTITUTE;
}

static inline void raise_reach(int32_t *restrict reach, const int32_t *restrict source,
                               size_t count, int32_t advance)
{
    for (size_t i = 0; i < count; i++)
        reach[i] = source[i] + advance > reach[i] ? source[i] + advance : reach[i];
}

/* Each reach before its slide. */
static inline __attribute__((always_inline)) void step(const Waves *waves, Distance cost)
{
    const Wave *const wave = &waves->waves[cost];
    for (size_t i = 0, size = wave_size(*wave); i < size; i++)
        wave->reach[i] = cost == 0 ? 0 : UNREACHED;
    for (Op op = waves->weight[OP_SUBSTITUTE] == 1 ? OP_SUBSTITUTE : OP_MATCH; op <= OP_INSERT;
         op++) {
        if (waves->weight[op] > cost)
            continue;
        const Wave *const source = &waves->waves[cost - waves->weight[op]];
        const int32_t shift = diagonal_shift(op);
        const Wave both = {(int32_t)int64_max(wave->low, source->low + shift),
                           (int32_t)int64_min(wave->high, source->high + shift), NULL};
        if (wave_size(both) > 0)
            raise_reach(wave->reach + (both.low - wave->low),
                        source->reach + (both.low - shift - source->low), wave_size(both),
                        advance_in_old(op));
    }
}

#if CPU_X86
static TARGET_AVX2 size_t fill_avx2(const Waves *waves, Distance cost)
{
    step(waves, cost);
    return slide_avx2(waves, &waves->waves[cost]);
}
#endif

void waves_fill(const Waves *waves, Distance cost)
{
    const Waves local = *waves;
    const Wave wave = waves->waves[cost];
    size_t done = 0;
#if CPU_X86
    if (waves->cpu >= CPU_AVX2)
        done = fill_avx2(&local, cost);
    else
#endif
        step(&local, cost);
    for (const size_t size = wave_size(wave); done < size; done++)
        wave.reach[done] = slid(&local, wave.low + (int32_t)done, wave.reach[done]);
}

static int32_t reach_of(const Waves *waves, Distance cost, int32_t diagonal)
{
    const Wave *const wave = cost >= 0 ? &waves->waves[cost] : NULL;
    return wave && diagonal >= wave->low && diagonal <= wave->high
               ? wave->reach[diagonal - wave->low]
               : UNREACHED;
}

bool waves_ended(const Waves *waves, Distance cost)
{
    const int32_t goal = waves->length[SIDE_OLD] - waves->length[SIDE_NEW];
    return reach_of(waves, cost, goal) == waves->length[SIDE_OLD];
}

/* Whether an optimal path to a vertex of this cost can end with this edit. */
static bool can_end_with(const Waves *waves, Op op, Distance cost, int32_t diagonal, int32_t at)
{
    const int32_t from = at - advance_in_old(op);
    const int32_t source = diagonal - diagonal_shift(op);
    return from >= 0 && from - source >= 0 &&
           reach_of(waves, cost - waves->weight[op], source) >= from;
}

/* Going back from the end, a match is always optimal; any other step is looked up in the waves. */
void waves_trace(const Waves *waves, Distance cost, Script *script)
{
    Script path = {0};
    int32_t at = waves->length[SIDE_OLD];
    int32_t diagonal = at - waves->length[SIDE_NEW];
    for (Op op = OP_SUBSTITUTE;;) {
        const uint8_t *const old_end = waves->text[SIDE_OLD] + at;
        const uint8_t *const new_end = waves->text[SIDE_NEW] + (at - diagonal);
        const int32_t room = diagonal > 0 ? at - diagonal : at;
        int32_t matches = 0;
        while (matches + 8 <= room && !difference(old_end - matches - 8, new_end - matches - 8))
            matches += 8;
        while (matches < room && old_end[-matches - 1] == new_end[-matches - 1])
            matches++;
        script_add(&path, OP_MATCH, (size_t)matches, 0);
        at -= matches;
        if (cost == 0)
            break;
        if (matches > 0 || !can_end_with(waves, op, cost, diagonal, at))
            for (op = OP_INSERT;
                 op > OP_SUBSTITUTE && !can_end_with(waves, op, cost, diagonal, at);)
                op--;
        script_add(&path, op, 1, waves->weight[op]);
        cost -= waves->weight[op];
        at -= advance_in_old(op);
        diagonal -= diagonal_shift(op);
    }
    script_reverse(&path);
    script_extend(script, &path);
    script_free(&path);
}

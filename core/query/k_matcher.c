/*
 * Approximate find from the pivotal points of the K matrix. In blown-up letters, a pattern of `m`
 * and the text from `s` to `t` leave unmatched
 *
 *     m - (t - s) + 2 #{points: s <= start, end < t}
 *
 * As `t` grows, the least of these over all `s` is followed by tokens (tokens.h).
 */
#include "core/query/matcher.h"

#include "core/align/seaweed/tokens.h"
#include "core/query/k_matrix.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* More new units than this are combed afresh, sixteen cells at a time. */
    EXTENSION_MAX = 16,
    /* Below it, multiplying by a 32-bit reciprocal divides exactly by any width. */
    LETTERS_MAX = 1 << 28,
    BRAID_LETTER_BYTES = 8, /* while a pattern is combed */
};

typedef struct {
    const Matching *matching;
    Blowup blowup;
    uint64_t reciprocal; /* of the width */
    KMatrix *matrix;
    const uint32_t *starts;
    uint32_t *points_at; /* for nearest_to: points by how many units before the end they start */
    size_t points_capacity;
} KMatcher;

static size_t k_unit_bytes(const Matching *matching)
{
    Blowup blowup;
    if (!blowup_find(matching->setup.costs, &blowup) ||
        matching->text.length > LETTERS_MAX / blowup.width)
        return SIZE_MAX;
    return blowup.width * (K_MATRIX_LETTER_BYTES + BRAID_LETTER_BYTES);
}

static void k_destroy(void *state)
{
    KMatcher *const matcher = state;
    k_matrix_destroy(matcher->matrix);
    free(matcher->points_at);
    free(matcher);
}

static void *k_create(const Matching *matching)
{
    KMatcher *const matcher = calloc(1, sizeof *matcher);
    if (!matcher)
        return NULL;
    matcher->matching = matching;
    blowup_find(matching->setup.costs, &matcher->blowup);
    matcher->reciprocal = UINT32_MAX / matcher->blowup.width + 1;
    const Loom loom = {matcher->blowup, matching->setup.cpu, matching->setup.watch};
    matcher->matrix = k_matrix_create(&loom, matching->text);
    if (matcher->matrix)
        return matcher;
    k_destroy(matcher);
    return NULL;
}

static bool extend(KMatrix *matrix, Slice pattern, Range known)
{
    bool done = true;
    while (done && known.start > 0)
        done = k_matrix_extend(matrix, AT_FRONT, pattern.symbols[--known.start]);
    while (done && known.end < pattern.length)
        done = k_matrix_extend(matrix, AT_BACK, pattern.symbols[known.end++]);
    return done;
}

/* No part that is longer than this is as near to the pattern as nothing is. */
static size_t longest_hit(const KMatcher *matcher)
{
    return 2 * matcher->matching->pattern.length;
}

static Status k_set(void *state, const Range *known)
{
    KMatcher *const matcher = state;
    const Slice pattern = matcher->matching->pattern;
    if (!array_reserve(matcher->points_at, matcher->points_capacity, longest_hit(matcher) + 1))
        return STATUS_NO_MEMORY;
    Status status = STATUS_OK;
    if (!known || pattern.length - range_length(*known) > EXTENSION_MAX)
        status = k_matrix_set(matcher->matrix, pattern, matcher->matching->text);
    else if (!extend(matcher->matrix, pattern, *known))
        status = STATUS_NO_MEMORY;
    if (status != STATUS_OK)
        return status;
    matcher->starts = k_matrix_starts(matcher->matrix);
    return matcher->starts ? STATUS_OK : STATUS_NO_MEMORY;
}

/* The unit in which a point starts. */
static size_t unit_of(uint64_t reciprocal, uint32_t start)
{
    return (start - 1) * reciprocal >> 32;
}

/* A unit adds `width` letters and a point 2. Where the width is even, a token is worth two. */
static inline __attribute__((always_inline)) void sweep(const KMatcher *matcher, size_t width,
                                                        Tokens tokens, Candidates *candidates)
{
    const size_t worth = width % 2 ? 1 : 2;
    const size_t per_unit = width / worth;
    const uint64_t reciprocal = UINT32_MAX / width + 1;
    const Distance gap = matcher->blowup.gap;
    const size_t length = matcher->matching->text.length;
    const uint32_t *start = matcher->starts;
    size_t unmatched = matcher->matching->pattern.length * width;
    for (size_t end = 1; end <= length; end++) {
        for (size_t part = 0; part < width; part++, start++) {
            for (size_t paid = 0; paid < 2 && *start != NO_POINT; paid += worth)
                unmatched +=
                    worth * tokens_take(&tokens, (unit_of(reciprocal, *start) + 1) * per_unit - 1);
        }
        unmatched -= width;
        if ((Distance)unmatched * gap <= candidates->cutoff * (Distance)width)
            candidates_add(candidates, end, (Distance)unmatched * gap / (Distance)width);
    }
}

static Status k_list_ends(void *state, Candidates *candidates)
{
    const KMatcher *const matcher = state;
    const size_t width = matcher->blowup.width;
    const size_t places = k_matrix_length(matcher->matrix);
    Tokens tokens;
    if (!tokens_create(&tokens, places))
        return STATUS_NO_MEMORY;
    tokens_fill(&tokens, (Range){0, places});
    if (width == 1)
        sweep(matcher, 1, tokens, candidates);
    else if (width == 2)
        sweep(matcher, 2, tokens, candidates);
    else
        sweep(matcher, width, tokens, candidates);
    tokens_free(&tokens);
    return STATUS_OK;
}

static Hit k_nearest_to(void *state, size_t end, const bool *taken)
{
    const KMatcher *const matcher = state;
    const Blowup blowup = matcher->blowup;
    const size_t wanted = matcher->matching->pattern.length;
    const size_t longest = size_min(longest_hit(matcher), end);
    uint32_t *const points_at = matcher->points_at;
    memset(points_at, 0, (longest + 1) * sizeof *points_at);
    size_t unmatched = wanted * blowup.width;
    Hit best = {{end, end}, (Distance)wanted * blowup.gap};
    for (size_t length = 1; length <= longest && !taken[end - length]; length++) {
        if ((Distance)size_less(length, wanted) * blowup.gap > best.distance)
            break;
        const uint32_t *const starts = matcher->starts + (end - length) * blowup.width;
        for (size_t part = 0; part < blowup.width; part++) {
            const size_t back = end - unit_of(matcher->reciprocal, starts[part]);
            if (starts[part] != NO_POINT && back <= longest)
                points_at[back]++;
        }
        unmatched += 2 * (size_t)points_at[length] - blowup.width;
        hit_consider(&best, end - length, blowup_distance(blowup, unmatched), wanted);
    }
    return best;
}

const MatcherOps k_matcher = {
    .unit_bytes = k_unit_bytes,
    .create = k_create,
    .set = k_set,
    .list_ends = k_list_ends,
    .nearest_to = k_nearest_to,
    .destroy = k_destroy,
};

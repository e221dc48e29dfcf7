/* Approximate find from the pivotal points of the K matrix: see k_minima.h for the distances. */
#include "core/query/matcher.h"

#include <stdlib.h>
#include <string.h>

#include "core/query/k_matrix.h"
#include "core/query/k_minima.h"

enum {
    /* With more new units than this, combing the pattern afresh is quicker. */
    EXTENSION_MAX = 16,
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
        matching->text.length > K_LETTERS_MAX / blowup.width)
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
    matcher->reciprocal = k_reciprocal(matcher->blowup.width);
    const Loom loom = {matcher->blowup, matching->setup.cpu, matching->setup.watch, true};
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

static Status k_list_ends(void *state, Candidates *candidates)
{
    const KMatcher *const matcher = state;
    const Matching *const matching = matcher->matching;
    const KRows rows = {matcher->starts, matcher->blowup, matching->pattern.length,
                        matching->text.length, matching->setup.cpu};
    return k_list_minima(&rows, candidates) ? STATUS_OK : STATUS_NO_MEMORY;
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
            const size_t back = end - k_unit_of(matcher->reciprocal, starts[part]);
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

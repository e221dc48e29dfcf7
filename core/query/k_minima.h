/*
 * For each end of the text, the least distance of the pattern over all starts. In blown-up letters,
 * a pattern of `m` and the text from `s` to `t` leave unmatched
 *
 *     m - (t - s) + 2 #{points of K: s <= start, end < t}
 */
#ifndef CORE_QUERY_K_MINIMA_H
#define CORE_QUERY_K_MINIMA_H

#include "core/align/seaweed/blowup.h"
#include "core/query/matcher.h"

/* Below it, multiplying by a 32-bit reciprocal divides exactly by any width. */
enum { K_LETTERS_MAX = 1 << 28 };

typedef struct {
    const uint32_t *starts; /* from k_matrix_starts */
    Blowup blowup;
    size_t pattern_length; /* both in units */
    size_t text_length;
    CpuLevel cpu;
} KRows;

static inline uint64_t k_reciprocal(size_t width)
{
    return (uint64_t)UINT32_MAX / width + 1;
}

/* The unit in which a point starts. */
static inline size_t k_unit_of(uint64_t reciprocal, uint32_t start)
{
    return (size_t)((start - 1) * reciprocal >> 32);
}

/* Lists the ends that are within the cutoff, in one pass. False without memory. */
bool k_list_minima(const KRows *rows, Candidates *candidates);

#endif

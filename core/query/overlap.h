/* The best overlap of two texts, read from the pivotal points of their J matrix. */
#ifndef CORE_QUERY_OVERLAP_H
#define CORE_QUERY_OVERLAP_H

#include "core/align/engine.h"

typedef struct {
    size_t new_start;
    size_t old_end;
    size_t common; /* the longest common subsequence of NEW from there and OLD up to there */
} Overlap;

/*
 * The suffix of NEW and the prefix of OLD with the most matches less unmatched units. Among equals
 * it takes the shortest prefix, and then the shortest suffix. The costs play no part.
 */
Status overlap_find(const EngineSetup *setup, Slice old_units, Slice new_units, Overlap *overlap);

#endif

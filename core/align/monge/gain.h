/*
 * Costs turned into gains. All paths between two vertices pass the same units, so a path costs the
 * gaps of all those units, less `deletion + insertion - substitution` for each pair that it forms.
 * Gaps gain nothing, which leaves one addition and two maxima for each vertex.
 */
#ifndef CORE_ALIGN_MONGE_GAIN_H
#define CORE_ALIGN_MONGE_GAIN_H

#include "core/align/monge/matrix.h"
#include "core/align/pair.h"

/* Costs in which no gap exceeds `cap`. A path that costs less than the cap keeps its cost. */
typedef struct {
    const Costs *costs;
    Distance cap;
} CappedCosts;

/* The gain of a vertex that a source does not reach: all gains on top leave it below 0. */
static inline Distance gain_none(CellKind kind)
{
    return -2 * cell_limit(kind);
}

/* For each prefix of `units`, the empty one first, its cost as a gap. NULL without memory. */
Distance *gap_sums(CappedCosts capped, Side side, Slice units);

/* Writes the gain, 0 or more, of pairing `from` with each of `units`. */
void gains_write(CappedCosts capped, Symbol from, Slice units, void *cells, CellKind kind);

#endif

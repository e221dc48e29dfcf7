/*
 * The diagonals that a path of bounded cost can visit (Fact 2.8). The vertex with x units of OLD
 * and y of NEW before it lies on diagonal y - x.
 */
#ifndef CORE_ALIGN_MONGE_BAND_H
#define CORE_ALIGN_MONGE_BAND_H

#include "core/base/array.h"
#include "core/base/side.h"
#include "core/cost/costs.h"

/* Diagonals from `low` to `high`, both included. */
typedef struct {
    int64_t low;
    int64_t high;
} Band;

/* The distance from the start to each vertex of one column within a band; it may be FAR. */
typedef struct {
    Band band;
    Distance *values;
} Row;

/* The least that it costs to climb one diagonal, and to fall one. */
typedef struct {
    Distance insertion;
    Distance deletion;
} Slopes;

static inline size_t band_width(Band band)
{
    return band.high < band.low ? 0 : (size_t)(band.high - band.low) + 1;
}

static inline bool band_holds(Band band, int64_t diagonal)
{
    return band.low <= diagonal && diagonal <= band.high;
}

static inline Band band_meet(Band a, Band b)
{
    return (Band){int64_max(a.low, b.low), int64_min(a.high, b.high)};
}

/* The same diagonals, counted from `origin`. */
static inline Band band_from(Band band, int64_t origin)
{
    return (Band){band.low - origin, band.high - origin};
}

static inline int64_t diagonal_of(Vertex vertex)
{
    return (int64_t)vertex.at[SIDE_NEW] - (int64_t)vertex.at[SIDE_OLD];
}

static inline Vertex vertex_on(int64_t diagonal, size_t column)
{
    return (Vertex){{column, (size_t)((int64_t)column + diagonal)}};
}

static inline Distance row_at(Row row, int64_t diagonal)
{
    return band_holds(row.band, diagonal) ? row.values[diagonal - row.band.low] : DISTANCE_FAR;
}

Slopes slopes_of(const Costs *costs);

/* The least cost of getting from one diagonal to another. */
Distance slopes_cost(Slopes slopes, int64_t from, int64_t to);

/* How far apart the diagonals of any band for `limit` can be, and the largest limit for a span. */
size_t slopes_span(Slopes slopes, Distance limit);
Distance slopes_limit(Slopes slopes, size_t span);

/* Where a path can go that leaves a row and reaches diagonal `goal` at a cost of `limit` or less.
 */
Band band_ahead(Slopes slopes, Row row, int64_t goal, Distance limit);

/* The same for a path from one vertex to another. */
Band band_between(Slopes slopes, Vertex from, Vertex to, Distance limit);

#endif

/* The query of section 3: GetLast, and the distance that follows from it. */
#ifndef CORE_QUERY_VORONOI_LAST_H
#define CORE_QUERY_VORONOI_LAST_H

#include "core/query/voronoi/division.h"

/* The gain of a shortest path between two vertices, of which the first reaches the second. */
Gain gain_between(const Graph *graph, const Division *division, Point from, Point to);

/* The same from an exit of a region. It reads nothing from finer levels (Observation 15). */
Gain gain_by_diagrams(const Region *region, Point exit, Point to);

static inline bool region_holds(const Region *region, Point reached)
{
    return point_reaches(reached, box_last(region->piece.box));
}

/* As gain_by_diagrams, but quick within the region's parent, where no diagram is needed. */
static inline Gain gain_from_exit(const Region *region, Point exit, Point to)
{
    if (!region_holds(region->parent, to))
        return gain_by_diagrams(region, exit, to);
    const MsspTarget target = mssp_target(&region->mssp, to);
    return mssp_gain(&target, piece_exit_index(&region->piece, exit));
}

#endif

/* The construction of section 4: where each cell of a Voronoi diagram ends, found by Zoom. */
#ifndef CORE_QUERY_VORONOI_ZOOM_H
#define CORE_QUERY_VORONOI_ZOOM_H

#include "core/query/voronoi/division.h"

/*
 * Writes the last vertex of each site's cell to `ends`. The sites are the exits of `region` that
 * sites_prune keeps for `source`. All levels from the region's up must be built.
 */
void zoom_find_ends(const Graph *graph, const Region *region, Point source, const Site *sites,
                    size_t count, Point *ends);

#endif

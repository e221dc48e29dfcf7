/* Fills a division with its shortest-path structures and its diagrams. */
#ifndef CORE_QUERY_VORONOI_BUILD_H
#define CORE_QUERY_VORONOI_BUILD_H

#include "core/query/voronoi/division.h"

/* The bytes that a planned division takes whatever the letters. It allocates nothing. */
size_t build_least_size(const Division *division, Box whole);

/* False without memory, or if the watch cancels. */
bool build_division(Division *division, const Graph *graph, Arena *arena, Watch *watch);

#endif

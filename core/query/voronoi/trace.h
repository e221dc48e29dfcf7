/* Traces the paths of a piece's diagrams. All diagrams in which a cell ends alike share one. */
#ifndef CORE_QUERY_VORONOI_TRACE_H
#define CORE_QUERY_VORONOI_TRACE_H

#include "core/query/voronoi/division.h"

/* Start it as `{graph, region, arena}`. */
typedef struct {
    const Graph *graph;
    const Region *region; /* whose exits are the sites */
    Arena *arena;         /* where the paths go */
    const Path **slots;   /* a hash table of those traced so far */
    size_t capacity;
    size_t count;
} Tracer;

/* A shortest path from an exit to a vertex that it reaches. NULL without memory. */
const Path *tracer_path(Tracer *tracer, Point site, Point end);

/* Frees the table; the paths stay. */
void tracer_release(Tracer *tracer);

#endif

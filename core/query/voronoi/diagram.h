/*
 * A stored Voronoi diagram, VD(u, Q), and point location in it (GetNextCandidates).
 *
 * The sites are exits of Q, weighted by their gain from u. A vertex outside Q lies in the cell of
 * the site through which u gains most on the way to it. Each cell is a staircase with one last
 * vertex, and is stored as the path from its site to there. The paths do not meet, so a vertex
 * that lies between two of them belongs to one of the two.
 */
#ifndef CORE_QUERY_VORONOI_DIAGRAM_H
#define CORE_QUERY_VORONOI_DIAGRAM_H

#include "core/query/voronoi/arena.h"
#include "core/query/voronoi/path.h"

typedef struct {
    const Path **paths; /* in the order of their sites */
    /* A heap-ordered tree over the paths: the greatest depth at which one in each subtree ends. */
    uint16_t *depths;
    size_t leaves; /* of that tree, a power of two */
} Diagram;

/* Stores the paths, at least one, of the cells that leave the piece. False without memory. */
bool diagram_store(Diagram *diagram, const Path *const *paths, size_t count, Arena *arena);

/*
 * Writes the one or two sites, in order, of which one owns a vertex, and returns their number.
 * The vertex lies outside the piece, and u reaches it.
 */
size_t diagram_locate(const Diagram *diagram, Point point, Point sites[2]);

#endif

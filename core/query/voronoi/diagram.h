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
    Site site;
    const Path *path;
} Cell;

/* Cells in the order of their sites. */
typedef struct {
    /* A heap-ordered tree over them: the greatest depth at which one in each subtree ends. */
    const uint16_t *depths;
    const Cell *cells;
    size_t leaves; /* of that tree, a power of two */
} CellList;

/* Most cells end close to the piece. Without them, a search for a far vertex reads less memory. */
typedef struct {
    CellList all;
    CellList far; /* those that are at least `far_depth` deep */
    size_t far_depth;
} Diagram;

/*
 * Stores the cells, at least one, that leave a piece, whose last vertex is `corner`. It overwrites
 * the array. False without memory.
 */
bool diagram_store(Diagram *diagram, Cell *cells, size_t count, Point corner, Arena *arena);

/* A binary search for the cell of a vertex, which lies outside the piece and which u reaches. */
typedef struct {
    const CellList *list;
    size_t node;
    const Cell *tested; /* the cell whose path comes next; NULL at the end */
    /* At the end, one of these owns the vertex. The second may be NULL. */
    const Cell *left;
    const Cell *right;
} CellSearch;

CellSearch cell_search_start(const Diagram *diagram, Point point);

/* Runs searches for one vertex to their ends, in turns, so that they wait for memory together. */
void cell_search_all(CellSearch *searches, size_t count, Point point);

#endif

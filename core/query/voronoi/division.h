/*
 * The recursive division, with all that the oracle stores for each piece. Level 0 has the finest
 * pieces, the paper's R₁, and the last level has one piece, the graph.
 */
#ifndef CORE_QUERY_VORONOI_DIVISION_H
#define CORE_QUERY_VORONOI_DIVISION_H

#include "core/query/voronoi/diagram.h"
#include "core/query/voronoi/mssp.h"

enum {
    DIVISION_LEVELS_MAX = 16,
    DIVISION_SIDE_MAX = 528, /* the most vertices on a side of any piece that has exits */
    DIVISION_EXITS_MAX = 2 * DIVISION_SIDE_MAX,
};

typedef struct Region Region;

struct Region {
    Piece piece;
    const Region *parent;
    Mssp mssp; /* from the exits, within the parent */
    /* For each exit u, VD(u, parent). NULL where the parent has no exits. */
    Diagram *diagrams;
};

typedef struct {
    size_t side; /* vertices; the last piece of a row or column may have fewer */
    size_t across;
    size_t count;
    Region *regions; /* in reading order */
} Level;

typedef struct {
    size_t depth;
    Level levels[DIVISION_LEVELS_MAX];
} Division;

/*
 * Chooses the levels: at most `depth`, from pieces of side `finest` up, growing as evenly as
 * doubling allows. It allocates nothing.
 */
Division division_plan(Box whole, size_t finest, size_t depth);

/* The vertices of a level's piece number `index`. */
Box level_box(const Level *level, Box whole, size_t index);

/* The number of the level's piece that holds a vertex. */
static inline size_t level_index(const Level *level, Point point)
{
    return point.row / level->side * level->across + point.column / level->side;
}

/* Makes the regions, with nothing stored in them yet. False without memory. */
bool division_lay_out(Division *division, const Graph *graph, Arena *arena);

#endif

/*
 * A piece of the recursive division, and its exits: the vertices with an edge that leaves it,
 * which the paper writes ⌟(P). They are numbered from the bottom left to the top right.
 *
 *     · · · 6      Pieces of one level share no vertex, so an exit belongs to one piece.
 *     · · · 5      A side that lies on the edge of the graph has no exits but the corner,
 *     · · · 4      and the piece that ends where the graph does has none.
 *     0 1 2 3
 */
#ifndef CORE_QUERY_VORONOI_PIECE_H
#define CORE_QUERY_VORONOI_PIECE_H

#include "core/query/voronoi/graph.h"

/* A path of vertices that runs along one row and one column, with a turn between. */
typedef struct {
    Point turn;
    size_t before; /* vertices before the turn */
    size_t count;
    bool rises_first; /* up and then right, as a box's near sides; or right and then up */
} Border;

typedef struct {
    Box box;
    Border exits;
} Piece;

static inline Point border_point(const Border *border, size_t index)
{
    const Point turn = border->turn;
    if (index < border->before) {
        const size_t back = border->before - index;
        return border->rises_first ? point_at(turn.row + back, turn.column)
                                   : point_at(turn.row, turn.column - back);
    }
    const size_t on = index - border->before;
    return border->rises_first ? point_at(turn.row, turn.column + on)
                               : point_at(turn.row - on, turn.column);
}

/* The left and top sides of a box: the paper's ⌜(H). */
static inline Border border_near(Box box)
{
    const size_t before = box.bottom - box.top;
    return (Border){box_first(box), before, before + 1 + box.right - box.left, true};
}

/* The bottom and right sides of a box, or those of them that are asked for. */
static inline Border border_far(Box box, bool bottom, bool right)
{
    const size_t before = bottom ? box.right - box.left : 0;
    const size_t after = right ? box.bottom - box.top : 0;
    return (Border){box_last(box), before, bottom || right ? before + 1 + after : 0, false};
}

static inline Piece piece_of(Box whole, Box box)
{
    return (Piece){box, border_far(box, box.bottom < whole.bottom, box.right < whole.right)};
}

static inline size_t piece_exit_index(const Piece *piece, Point exit)
{
    return piece->exits.before + (piece->box.bottom - exit.row) - (piece->box.right - exit.column);
}

/*
 * Keeps, in order, those weighted exits of a piece that gain more than the exits before them on
 * any path along the border, and returns their number. The others open no better route.
 */
size_t sites_prune(Site *sites, size_t count);

#endif

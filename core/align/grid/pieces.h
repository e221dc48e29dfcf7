/*
 * The alignment graph cut into pieces, one for each strip of OLD with each strip of NEW.
 *
 *     ┌───┬─────┬───┐     OLD runs across and NEW down, and rims are numbered as in
 *     ├───┼─────┼───┤     core/align/monge/boundary.h. An edit empties the pieces of the strips
 *     │ ░ │ ░░░ │ ░ │     that it touches, and the next sweep makes them again.
 *     └───┴─────┴───┘
 */
#ifndef CORE_ALIGN_GRID_PIECES_H
#define CORE_ALIGN_GRID_PIECES_H

#include "core/align/engine.h"
#include "core/align/grid/strips.h"
#include "core/align/monge/matrix.h"

/* `{0}` until it is swept. */
typedef struct {
    Matrix matrix;      /* the paper's dense distance graph */
    Distance *entering; /* from the start of the graph to the left and top sides */
    Distance *leaving;  /* to the bottom and right sides, in the same allocation */
} GridPiece;

/* `{0}` is two empty texts. */
typedef struct {
    Strips strips[SIDES];
    GridPiece *pieces; /* a row for each strip of NEW */
} Pieces;

static inline GridPiece *pieces_at(const Pieces *pieces, size_t across, size_t down)
{
    return &pieces->pieces[down * pieces->strips[SIDE_OLD].count + across];
}

/* The memory of one piece whose width and height add up to `units`. */
size_t piece_bytes(const Costs *costs, size_t units);

/* The memory of all pieces once they are swept. */
size_t pieces_bytes(const Pieces *pieces, const Costs *costs);

/* Follows a change to each text. False without memory, and nothing is changed then. */
bool pieces_recut(Pieces *pieces, const Exchange exchanges[SIDES], size_t width);

void pieces_free(Pieces *pieces);

#endif

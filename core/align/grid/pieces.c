/* The table of pieces, in which those of unchanged strips outlive an edit. */
#include "core/align/grid/pieces.h"

#include <stdlib.h>

#include "core/align/monge/boundary.h"
#include "core/base/array.h"

size_t piece_bytes(const Costs *costs, size_t units)
{
    const size_t rim = units + 1;
    return sizeof(GridPiece) + 2 * rim * sizeof(Distance) +
           rim * rim * cell_size(boundary_cell_kind(costs, units));
}

size_t pieces_bytes(const Pieces *pieces, const Costs *costs)
{
    const Strips *const across = &pieces->strips[SIDE_OLD];
    const Strips *const down = &pieces->strips[SIDE_NEW];
    size_t bytes = 0;
    for (size_t y = 0; y < down->count; y++)
        for (size_t x = 0; x < across->count; x++)
            bytes += piece_bytes(costs, range_length(across->items[x].units) +
                                            range_length(down->items[y].units));
    return bytes;
}

static size_t pieces_count(const Pieces *pieces)
{
    return pieces->strips[SIDE_OLD].count * pieces->strips[SIDE_NEW].count;
}

static void move_unchanged(const Pieces *from, const Pieces *to)
{
    const Strips *const across = &to->strips[SIDE_OLD];
    const Strips *const down = &to->strips[SIDE_NEW];
    for (size_t y = 0; y < down->count; y++)
        for (size_t x = 0; x < across->count; x++) {
            if (across->items[x].former == STRIP_FRESH || down->items[y].former == STRIP_FRESH)
                continue;
            GridPiece *const piece =
                pieces_at(from, across->items[x].former, down->items[y].former);
            *pieces_at(to, x, y) = *piece;
            *piece = (GridPiece){0};
        }
}

bool pieces_recut(Pieces *pieces, const Exchange exchanges[SIDES], size_t width)
{
    Pieces next = {0};
    bool made = true;
    for (size_t side = 0; made && side < SIDES; side++)
        made = strips_recut(&pieces->strips[side], exchanges[side], width, &next.strips[side]);
    next.pieces = made ? array_zeroed(pieces_count(&next), sizeof *next.pieces) : NULL;
    if (!next.pieces) {
        pieces_free(&next);
        return false;
    }
    move_unchanged(pieces, &next);
    pieces_free(pieces);
    *pieces = next;
    return true;
}

void pieces_free(Pieces *pieces)
{
    for (size_t at = 0; pieces->pieces && at < pieces_count(pieces); at++) {
        matrix_free(&pieces->pieces[at].matrix);
        free(pieces->pieces[at].entering);
    }
    free(pieces->pieces);
    strips_free(&pieces->strips[SIDE_OLD]);
    strips_free(&pieces->strips[SIDE_NEW]);
    *pieces = (Pieces){0};
}

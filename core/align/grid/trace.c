/*
 * The path is followed back from rim to rim through the matrices, and each crossing of a piece is
 * then spelled out by the textbook table: O(√n) tables of O(n) cells.
 */
#include "core/align/grid/sweep.h"

#include <stdlib.h>

#include "core/align/plain.h"
#include "core/base/array.h"

/* Where a shortest path to a vertex on a piece's bottom or right side enters that piece. */
static Vertex entrance(const Pieces *pieces, const size_t strip[SIDES], Vertex exit)
{
    const GridPiece *const piece = pieces_at(pieces, strip[SIDE_OLD], strip[SIDE_NEW]);
    const Range columns = pieces->strips[SIDE_OLD].items[strip[SIDE_OLD]].units;
    const Range rows = pieces->strips[SIDE_NEW].items[strip[SIDE_NEW]].units;
    const size_t output = exit.at[SIDE_OLD] - columns.start + rows.end - exit.at[SIDE_NEW];
    size_t input = 0;
    while (piece->entering[input] + matrix_at(&piece->matrix, input, output) !=
           piece->leaving[output])
        input++;
    const size_t height = range_length(rows);
    return (Vertex){
        {columns.start + size_less(input, height), rows.start + size_less(height, input)}};
}

/* Lists the vertices at which the path meets rims, from the end to the start, and counts them. */
static size_t list_crossings(const Pieces *pieces, Vertex at, Vertex *crossings)
{
    size_t strip[SIDES] = {pieces->strips[SIDE_OLD].count - 1, pieces->strips[SIDE_NEW].count - 1};
    size_t count = 0;
    crossings[count++] = at;
    while (at.at[SIDE_OLD] > 0 && at.at[SIDE_NEW] > 0) {
        for (size_t side = 0; side < SIDES; side++)
            strip[side] -= at.at[side] == pieces->strips[side].items[strip[side]].units.start;
        at = crossings[count++] = entrance(pieces, strip, at);
    }
    crossings[count++] = (Vertex){{0, 0}};
    return count;
}

static Slice between(const Slice units[SIDES], Side side, Vertex from, Vertex to)
{
    return (Slice){units[side].symbols + from.at[side], to.at[side] - from.at[side]};
}

Status grid_trace(const Pieces *pieces, const EngineSetup *setup, const Slice units[SIDES],
                  Script *script)
{
    Vertex *const crossings = array_new(
        pieces->strips[SIDE_OLD].count + pieces->strips[SIDE_NEW].count + 2, sizeof *crossings);
    if (!crossings)
        return STATUS_NO_MEMORY;
    const Vertex end = {{units[SIDE_OLD].length, units[SIDE_NEW].length}};
    Status status = STATUS_OK;
    for (size_t at = list_crossings(pieces, end, crossings) - 1; status == STATUS_OK && at > 0;
         at--) {
        const Vertex from = crossings[at];
        const Vertex to = crossings[at - 1];
        status = watch_cancelled(setup->watch)
                     ? STATUS_CANCELLED
                     : plain_align(setup->costs, between(units, SIDE_OLD, from, to),
                                   between(units, SIDE_NEW, from, to), script);
    }
    free(crossings);
    return status;
}

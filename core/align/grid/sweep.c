/*
 * The graph has no cycles, so in reading order each piece knows the distances that enter it, and
 * one run of SMAWK gives those that leave. A piece is spared even that if what enters it has only
 * changed by a constant since the last sweep.
 */
#include "core/align/grid/sweep.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/monge/boundary.h"
#include "core/align/monge/gain.h"
#include "core/align/monge/smawk.h"
#include "core/base/array.h"

typedef struct {
    const Pieces *pieces;
    const EngineSetup *setup;
    const Slice *units;
    Distance *edges[SIDES]; /* the distances along the top and the left edge of the graph */
    Distance *entering;     /* room for any rim */
} Sweep;

static Slice slice_of(Slice text, Range range)
{
    return (Slice){text.symbols + range.start, range_length(range)};
}

/* Collects the distances on a piece's left and top sides from its neighbours. */
static void gather(const Sweep *sweep, size_t across, size_t down)
{
    const Range columns = sweep->pieces->strips[SIDE_OLD].items[across].units;
    const Range rows = sweep->pieces->strips[SIDE_NEW].items[down].units;
    const size_t height = range_length(rows);
    if (across > 0) {
        const GridPiece *const left = pieces_at(sweep->pieces, across - 1, down);
        memcpy(sweep->entering, left->leaving + left->matrix.columns - 1 - height,
               height * sizeof(Distance));
    } else {
        for (size_t at = 0; at < height; at++)
            sweep->entering[at] = sweep->edges[SIDE_NEW][rows.end - at];
    }
    const Distance *const top = down > 0 ? pieces_at(sweep->pieces, across, down - 1)->leaving
                                         : sweep->edges[SIDE_OLD] + columns.start;
    memcpy(sweep->entering + height, top, (range_length(columns) + 1) * sizeof(Distance));
}

static bool make_piece(const Sweep *sweep, size_t across, size_t down, GridPiece *piece)
{
    const Strips *const strips = sweep->pieces->strips;
    const BoundarySetup setup = {.costs = sweep->setup->costs, .cpu = sweep->setup->cpu};
    if (!boundary_matrix(
            &setup, slice_of(sweep->units[SIDE_OLD], strips[SIDE_OLD].items[across].units),
            slice_of(sweep->units[SIDE_NEW], strips[SIDE_NEW].items[down].units), &piece->matrix))
        return false;
    piece->entering = array_new(2 * piece->matrix.rows, sizeof *piece->entering);
    if (!piece->entering)
        return false;
    piece->leaving = piece->entering + piece->matrix.rows;
    return true;
}

/* Moves both rims of a piece by a constant, if that is all that has happened to what enters. */
static bool shift_piece(const GridPiece *piece, const Distance *entering)
{
    const size_t rim = piece->matrix.rows;
    const Distance shift = entering[0] - piece->entering[0];
    for (size_t at = 1; at < rim; at++)
        if (entering[at] - piece->entering[at] != shift)
            return false;
    for (size_t at = 0; shift != 0 && at < 2 * rim; at++)
        piece->entering[at] += shift;
    return true;
}

static bool sweep_piece(const Sweep *sweep, size_t across, size_t down)
{
    GridPiece *const piece = pieces_at(sweep->pieces, across, down);
    gather(sweep, across, down);
    if (!piece->entering) {
        if (!make_piece(sweep, across, down, piece))
            return false;
    } else if (shift_piece(piece, sweep->entering)) {
        return true;
    }
    memcpy(piece->entering, sweep->entering, piece->matrix.rows * sizeof(Distance));
    return smawk_push(piece->entering, &piece->matrix, piece->leaving);
}

static Status sweep_all(const Sweep *sweep, Distance *distance)
{
    const Strips *const across = &sweep->pieces->strips[SIDE_OLD];
    const size_t count = across->count * sweep->pieces->strips[SIDE_NEW].count;
    for (size_t at = 0; at < count; at++) {
        if (!sweep_piece(sweep, at % across->count, at / across->count))
            return STATUS_NO_MEMORY;
        if (!watch_report(sweep->setup->watch, at + 1, count))
            return STATUS_CANCELLED;
    }
    if (count == 0)
        *distance = sweep->edges[SIDE_OLD][sweep->units[SIDE_OLD].length] +
                    sweep->edges[SIDE_NEW][sweep->units[SIDE_NEW].length];
    else
        *distance = sweep->pieces->pieces[count - 1]
                        .leaving[range_length(across->items[across->count - 1].units)];
    return STATUS_OK;
}

Status grid_sweep(const Pieces *pieces, const EngineSetup *setup, const Slice units[SIDES],
                  Distance *distance)
{
    const CappedCosts uncapped = {setup->costs, WEIGHT_MAX};
    const Sweep sweep = {.pieces = pieces,
                         .setup = setup,
                         .units = units,
                         .edges = {gap_sums(uncapped, SIDE_OLD, units[SIDE_OLD]),
                                   gap_sums(uncapped, SIDE_NEW, units[SIDE_NEW])},
                         .entering = array_new(units[SIDE_OLD].length + units[SIDE_NEW].length + 1,
                                               sizeof(Distance))};
    const Status status = sweep.edges[SIDE_OLD] && sweep.edges[SIDE_NEW] && sweep.entering
                              ? sweep_all(&sweep, distance)
                              : STATUS_NO_MEMORY;
    free(sweep.edges[SIDE_OLD]);
    free(sweep.edges[SIDE_NEW]);
    free(sweep.entering);
    return status;
}

/*
 * Multiple-source shortest paths: the gain from every exit of a piece to every vertex that it
 * reaches within the parent piece, in constant time. With path.h it stands in for Klein's
 * structure.
 *
 * The region is cut into tiles. For each exit a tile holds the gain at the vertex before its
 * corner, and a pattern of what its own vertices add to that. Shortest paths from neighbouring
 * exits soon merge, and from there on they share their patterns.
 */
#ifndef CORE_QUERY_VORONOI_MSSP_H
#define CORE_QUERY_VORONOI_MSSP_H

#include "core/base/watch.h"
#include "core/query/voronoi/arena.h"
#include "core/query/voronoi/piece.h"

enum {
    TILE_SIDE = 16, /* smaller tiles have fewer patterns, but more entries */
    TILE_AREA = TILE_SIDE * TILE_SIDE,
    PATTERN_BITS = 16,
};

/* A tile is an entry for each exit, `gain << PATTERN_BITS | pattern`, and then the patterns. */
typedef struct {
    Point origin;
    size_t across;  /* tiles in a row */
    size_t sources; /* entries in a tile */
    size_t width;   /* bytes for a vertex of a pattern */
    const uint64_t **tiles;
} Mssp;

/* One vertex in a structure, ready to be asked about many exits. */
typedef struct {
    const uint64_t *entries;
    const void *patterns;
    size_t place; /* within a pattern */
    size_t width;
} MsspTarget;

/* The part of a structure's size that is known before it is built. */
size_t mssp_least_size(const Piece *piece, Point last);

/* Covers the vertices up to `last`. False without memory, or if the watch cancels. */
bool mssp_build(Mssp *mssp, const Graph *graph, const Piece *piece, Point last, Arena *arena,
                const Watch *watch);

/* Where the address of a vertex's tile is kept. */
static inline const uint64_t *const *mssp_tile(const Mssp *mssp, Point to)
{
    const size_t down = ((size_t)to.row - mssp->origin.row) / TILE_SIDE;
    return &mssp->tiles[down * mssp->across +
                        ((size_t)to.column - mssp->origin.column) / TILE_SIDE];
}

static inline MsspTarget mssp_target(const Mssp *mssp, Point to)
{
    const size_t row = (size_t)to.row - mssp->origin.row;
    const size_t column = (size_t)to.column - mssp->origin.column;
    const uint64_t *tile = *mssp_tile(mssp, to);
    return (MsspTarget){tile, tile + mssp->sources,
                        row % TILE_SIDE * TILE_SIDE + column % TILE_SIDE, mssp->width};
}

/* The gain from an exit, which must reach the target. */
static inline Gain mssp_gain(const MsspTarget *target, size_t exit)
{
    const uint64_t entry = target->entries[exit];
    const Gain base = (Gain)(entry >> PATTERN_BITS);
    const size_t at = (size_t)(uint16_t)entry * TILE_AREA + target->place;
    switch (target->width) {
    case sizeof(uint8_t):
        return base + ((const uint8_t *)target->patterns)[at];
    case sizeof(uint16_t):
        return base + ((const uint16_t *)target->patterns)[at];
    case sizeof(uint32_t):
        return base + ((const uint32_t *)target->patterns)[at];
    default:
        return base + ((const Gain *)target->patterns)[at];
    }
}

#endif

/*
 * A shortest path from a site to the last vertex of its cell, the paper's ρ, kept so that it tells
 * in constant time on which side of it a vertex lies: the question that the paper puts to the
 * preorder of Klein's trees. It has a bit for each antidiagonal, set where it moves right.
 */
#ifndef CORE_QUERY_VORONOI_PATH_H
#define CORE_QUERY_VORONOI_PATH_H

#include "core/query/voronoi/graph.h"

/* A word holds so many moves, and above them the column before the first. */
enum { PATH_WORD_MOVES = 48 };

typedef struct {
    Point site;
    Point end;
    uint64_t words[];
} Path;

static inline size_t path_words(Point site, Point end)
{
    return (point_depth(end) - point_depth(site)) / PATH_WORD_MOVES + 1;
}

/* The word that covers a vertex's antidiagonal. Callers give the site, which spares a read. */
static inline const uint64_t *path_word(const Path *path, Point site, Point point)
{
    return &path->words[size_less(point_depth(point), point_depth(site)) / PATH_WORD_MOVES];
}

/*
 * Whether the path passes left of a vertex, which is no deeper than its end. Before its site it
 * counts as coming straight down, and a diagonal step as going down and then right.
 */
static inline bool path_is_left_of(const Path *path, Point site, Point point)
{
    const size_t moves = size_less(point_depth(point), point_depth(site));
    const uint64_t word = *path_word(path, site, point);
    const uint64_t made = word & (((uint64_t)1 << moves % PATH_WORD_MOVES) - 1);
    return (word >> PATH_WORD_MOVES) + (uint64_t)__builtin_popcountll(made) < point.column;
}

#endif

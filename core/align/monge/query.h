/* The query of Theorem 3.2: from any path between two vertices to a cheapest one. */
#ifndef CORE_ALIGN_MONGE_QUERY_H
#define CORE_ALIGN_MONGE_QUERY_H

#include "core/align/monge/path.h"
#include "core/align/monge/tree.h"

/*
 * Makes the path a cheapest one between its ends, if that costs at most `limit`, which is within
 * the tree's threshold. Otherwise it stays as it is. Any path gives the right result; the query is
 * fast where it has long runs of matches.
 */
Status query_improve(Tree *tree, Path *path, Distance limit);

/* Whether the tree can serve a band along matches that lie on this diagonal. */
static inline bool query_can_follow(size_t span, Band band, int64_t diagonal)
{
    return band.high - diagonal <= (int64_t)span && diagonal - band.low <= (int64_t)span;
}

#endif

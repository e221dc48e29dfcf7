/* The query for gamma below 1, which looks only at repetitive fragments of OLD. */
#ifndef CORE_ALIGN_MONGE_REDUCE_H
#define CORE_ALIGN_MONGE_REDUCE_H

#include "core/align/monge/query.h"

typedef struct {
    Tree *tree;
    Fingerprints *families;
    Weight least_edit; /* between families */
} Reducer;

/*
 * As query_improve, for a path that costs at most 2 limit + 2. Where no path is within the limit,
 * this one may still become cheaper.
 */
Status reduce_improve(const Reducer *reducer, Path *path, Distance limit);

#endif

/*
 * The `monge` engine: weighted edit distance up to a threshold, at a cost for each edit that
 * depends on the threshold and hardly on the length of the texts, periodic or not.
 *
 * With a threshold, `create` builds the whole tree over OLD, and each edit of OLD mends it. With
 * THRESHOLD_NONE the engine doubles a threshold of its own as the distance grows, lowers it when
 * the distance has stayed low, and builds its tree in the first `solve` that needs one. Edits of
 * NEW never touch the tree, so one engine can compare OLD with many texts.
 */
#ifndef CORE_ALIGN_MONGE_MONGE_H
#define CORE_ALIGN_MONGE_MONGE_H

#include "core/align/engine.h"

extern const EngineOps monge_engine;

/* For periodic text, which costs the most. Times are nanoseconds, within a factor of 2 or so. */
typedef struct {
    double setup_time;
    double edit_time; /* an edit of OLD and the query after it; one of NEW costs less */
    double bytes;     /* the engine works where this is within the budget */
} MongeEstimate;

/* What the engine will cost for an OLD of `length` units at about this distance. It is cheap. */
MongeEstimate monge_estimate(const EngineSetup *setup, size_t length, Distance distance);

/* Counts of all that an engine has done, for tests and benchmarks. */
typedef struct {
    size_t span;     /* the k of its tree, in gaps; 0 while it has none */
    size_t pieces;   /* rectangles swept for their matrix */
    size_t products; /* of two matrices */
    size_t pushes;   /* of a row through a matrix of the tree */
    size_t phrases;  /* crossed by boxes */
    size_t swept_columns;
} MongeWork;

MongeWork monge_work(const void *engine);

#endif

/* Finds the corridor of two texts. */
#ifndef CORE_ALIGN_CORRIDOR_BUILD_H
#define CORE_ALIGN_CORRIDOR_BUILD_H

#include "core/align/corridor/chain.h"

typedef struct {
    Chain *chain;   /* NULL where the distance is past the bound and the slack together */
    Distance floor; /* every path that leaves the chain costs more than this */
} Built;

/* The corridor of all paths within `slack` of the distance, or of `bound` if that is lower. */
Status corridor_build(Sweeper *sweeper, const Pair *texts, Distance bound, Distance slack,
                      Built *built, Problem *problem);

#endif

/* The optimal path through a box, by sweeps alone. */
#ifndef CORE_ALIGN_FRESH_EXACT_H
#define CORE_ALIGN_FRESH_EXACT_H

#include "core/align/sweep/sweep.h"

/* A search for the best path through a box that costs at most `limit`. */
typedef struct {
    const Pair *texts;
    Box box;
    Distance limit;
    Script *script; /* the path is appended to it, if `found` */
    bool found;
} Search;

Status exact_search(Sweeper *sweeper, Search *search, Problem *problem);

/* The cost of leaving all units of a box unpaired: a limit that some path always meets. */
Distance box_gap_cost(const Pair *texts, const Costs *costs, Box box);

/* What no path through a box can cost less than, from its shape alone. */
Distance box_least_cost(const Costs *costs, Box box);

#endif

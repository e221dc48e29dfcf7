/* Optimal alignment from nothing: a draft gives a bound, and a search under the bound proves. */
#ifndef CORE_ALIGN_FRESH_FRESH_H
#define CORE_ALIGN_FRESH_FRESH_H

#include "core/align/fresh/exact.h"

/* Like exact_search, by diagonal transition where that is faster. The script starts empty. */
Status fresh_search(Sweeper *sweeper, Search *search, Problem *problem);

/*
 * Makes a valid alignment optimal, if the optimum is at most `limit`; otherwise it stays valid and
 * costs more than that. One that is optimal already is kept as it is.
 */
Status fresh_optimise(Sweeper *sweeper, const Pair *texts, Distance limit, Alignment *alignment,
                      Problem *problem);

#endif

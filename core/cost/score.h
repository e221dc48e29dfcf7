/* The way back from a cost to a score, for profiles that come from a score matrix. */
#ifndef CORE_COST_SCORE_H
#define CORE_COST_SCORE_H

#include "core/align/pair.h"
#include "core/cost/profile.h"

/* The score of an alignment of this cost, both in thousandths. The profile has `half_scores`. */
int64_t score_of_cost(const Profile *profile, const Pair *texts, int64_t cost);

#endif

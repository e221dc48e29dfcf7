/* A good alignment in about linear time. It is valid, and so an upper bound, but not proven. */
#ifndef CORE_ALIGN_FRESH_DRAFT_H
#define CORE_ALIGN_FRESH_DRAFT_H

#include "core/align/sweep/sweep.h"

/* Puts a draft in place of a valid alignment, if it is cheaper. */
Status draft_improve(Sweeper *sweeper, const Pair *texts, Alignment *alignment, Problem *problem);

#endif

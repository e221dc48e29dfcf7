/* Among paths of one cost, prefers few, long changes. */
#ifndef CORE_ALIGN_FRESH_TIDY_H
#define CORE_ALIGN_FRESH_TIDY_H

#include "core/align/pair.h"
#include "core/align/script.h"

/*
 * Rewrites a path that starts at `start` into one of no more cost and no more changes: gaps that
 * touch become one deletion and then one insertion, and matches between two gaps of one kind move
 * aside where the text allows, so that the gaps join. Short stretches are then polished.
 */
void script_tidy(Script *script, const Costs *costs, const Pair *texts, Vertex start);

#endif

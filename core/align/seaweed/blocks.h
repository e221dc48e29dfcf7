/*
 * The braids of all pairs of fragments of one scale, kept up while two texts change, and what can
 * be read from them: the distance, an optimal alignment, and the distance of any two fragments.
 * The `seaweed` engine and the block oracle are both this structure.
 */
#ifndef CORE_ALIGN_SEAWEED_BLOCKS_H
#define CORE_ALIGN_SEAWEED_BLOCKS_H

#include "core/align/engine.h"

typedef struct Blocks Blocks;

/* Refuses costs that have no blow-up, and texts whose braids would not fit the budget. */
Status blocks_admit(const EngineSetup *setup, const Pair *texts, Problem *problem);

/* Admits and partitions the texts; no braid is made yet. */
Status blocks_create(const EngineSetup *setup, const Pair *texts, Blocks **blocks,
                     Problem *problem);

/* NULL is allowed. */
void blocks_destroy(Blocks *blocks);

/* Notes the exchange of units that gave `texts`. */
Status blocks_replace(Blocks *blocks, Side side, Exchange exchange, const Pair *texts);

/* The same for any new texts: on each side, all between the common start and end has changed. */
Status blocks_follow(Blocks *blocks, const Pair *texts);

/* Makes the braids that are missing. A call that was cancelled is resumed by the next. */
Status blocks_refresh(Blocks *blocks, Problem *problem);

/* Whether all braids are made, which the next two functions need. */
bool blocks_are_fresh(const Blocks *blocks);

Distance blocks_distance(const Blocks *blocks);

/* Appends an optimal alignment of the texts. */
Status blocks_align(const Blocks *blocks, Script *script);

/* The distance of two fragments within the texts. While braids are missing it takes the table. */
Status blocks_fragment_distance(const Blocks *blocks, Range old_range, Range new_range,
                                Distance *distance);

#endif

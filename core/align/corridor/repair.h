/* Brings an alignment down to a known distance, and changes as little of it as it can. */
#ifndef CORE_ALIGN_CORRIDOR_REPAIR_H
#define CORE_ALIGN_CORRIDOR_REPAIR_H

#include "core/align/sweep/sweep.h"

/* Where the texts changed since the alignment was optimal. `{0}` is nowhere, or not known. */
typedef struct {
    bool touched[SIDES];
    Range range[SIDES];
} Damage;

void damage_add(Damage *damage, const Edit *edit);

/* `distance` is the optimum. The damage only says where to look first. */
Status repair_alignment(Sweeper *sweeper, const Pair *texts, const Damage *damage,
                        Distance distance, Alignment *alignment, Problem *problem);

#endif

/* What every profile must be, whichever file it was read from. */
#ifndef T_FUZZ_COSTS_H
#define T_FUZZ_COSTS_H

#include "core/cost/profile.h"
#include "t/fuzz/fuzz.h"

static inline void fuzz_check_profile(const Profile *profile)
{
    const Costs *costs = profile->costs;
    PROMISE(costs->scale > 0 && costs->named <= COSTS_NAMED_MAX);
    for (Symbol from = 0; from <= costs->named; from++) {
        PROMISE(costs_insertion(costs, from) > 0 && costs_insertion(costs, from) <= WEIGHT_MAX);
        PROMISE(costs_deletion(costs, from) > 0 && costs_deletion(costs, from) <= WEIGHT_MAX);
        PROMISE(from == costs->named || profile->names[from][0]);
        for (Symbol to = 0; to <= costs->named; to++) {
            const Weight weight = costs_substitution(costs, from, to);
            PROMISE(weight == WEIGHT_NEVER || (weight >= 0 && weight <= WEIGHT_MAX));
        }
    }
}

#endif

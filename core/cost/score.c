/* An alignment's score and cost add up to the sum of s(a,a)/2 over both texts: see ncbi.c. */
#include "core/cost/score.h"

int64_t score_of_cost(const Profile *profile, const Pair *texts, int64_t cost)
{
    int64_t sum = 0;
    for (size_t side = 0; side < SIDES; side++)
        for (size_t at = 0; at < rope_length(&texts->side[side]);) {
            const RopeLeaf leaf = rope_leaf(&texts->side[side], at);
            const Symbol *const symbols = leaf.items;
            for (size_t i = 0; i < leaf.count; i++)
                sum += profile->half_scores[costs_index(profile->costs, symbols[i])];
            at += leaf.count;
        }
    return sum - cost;
}

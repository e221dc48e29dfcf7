/* Which costs have a blow-up, and its smallest width. */
#include "core/align/seaweed/blowup.h"

#include "core/base/array.h"

bool blowup_find(const Costs *costs, Blowup *blowup)
{
    const Weight gap = costs->insertion[costs->named];
    if (!costs->uniform || costs->deletion[costs->named] != gap)
        return false;
    const int64_t both_gaps = 2 * (int64_t)gap;
    const Weight substitution = costs_substitution(costs, costs->named, costs->named + 1);
    const int64_t saved = int64_max(both_gaps - substitution, 0);
    const int64_t factor = int64_common_factor(both_gaps, saved);
    if (both_gaps / factor > BLOWUP_WIDTH_MAX)
        return false;
    *blowup = (Blowup){(size_t)(both_gaps / factor), (size_t)(saved / factor), gap};
    return true;
}

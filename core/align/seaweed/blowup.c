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
    for (int64_t width = 1; width <= BLOWUP_WIDTH_MAX; width++) {
        if (saved * width % both_gaps == 0) {
            *blowup = (Blowup){(size_t)width, (size_t)(saved * width / both_gaps), gap};
            return true;
        }
    }
    return false;
}

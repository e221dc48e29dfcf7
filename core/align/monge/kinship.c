/* Families of units, by union and find over the table of substitutions. */
#include "core/align/monge/kinship.h"

#include <stdlib.h>

#include "core/base/array.h"

/* A substitution is very cheap below this part of a gap; Landau-Vishkin takes as many more rounds.
 */
enum { CHEAP_PART = 16 };

static Symbol head_of(Symbol *family, Symbol symbol)
{
    while (family[symbol] != symbol)
        symbol = family[symbol] = family[family[symbol]];
    return symbol;
}

bool kinship_create(Kinship *kinship, const Costs *costs)
{
    const Symbol named = costs->named;
    Symbol *const family = array_new((size_t)named + 1, sizeof *family);
    *kinship = (Kinship){.named = named, .family = family, .least_edit = costs->least_gap};
    if (!family)
        return false;
    for (Symbol symbol = 0; symbol <= named; symbol++)
        family[symbol] = symbol;
    bool any = false;
    for (Symbol from = 0; from <= named; from++)
        for (Symbol to = 0; to <= named; to++) {
            if (from == to && from < named)
                continue;
            const Weight cost = costs->substitution[from * ((size_t)named + 1) + to];
            if ((Distance)cost * CHEAP_PART >= costs->least_gap) {
                kinship->least_edit = (Weight)int64_min(kinship->least_edit, cost);
                continue;
            }
            const Symbol head = head_of(family, to);
            family[head_of(family, from)] = head;
            kinship->unnamed_are_kin |= from == named || to == named;
            any = true;
        }
    for (Symbol symbol = 0; symbol <= named; symbol++)
        family[symbol] = head_of(family, symbol);
    if (!any)
        kinship_free(kinship);
    return true;
}

void kinship_free(Kinship *kinship)
{
    free(kinship->family);
    kinship->family = NULL;
}

/* Prices of single edits. */
#include "t/support/price.h"

#include <string.h>

#include "core/cost/fields.h"

static Symbol next_symbol(const Profile *profile, Field *rest, Symbol unknown)
{
    Field key;
    field_next(rest, "", &key);
    if (field_is(key, "_"))
        key = field_of(" ");
    for (Symbol symbol = 0; symbol < profile->costs->named; symbol++)
        if (strlen(profile->names[symbol]) == key.length &&
            memcmp(profile->names[symbol], key.text, key.length) == 0)
            return symbol;
    return unknown;
}

AmountText price_of(const Profile *profile, const char *edit)
{
    const Costs *const costs = profile->costs;
    Field rest = field_of(edit);
    Field verb;
    field_next(&rest, "", &verb);
    const Symbol first = next_symbol(profile, &rest, costs->named);
    if (field_is(verb, "substitute")) {
        const Symbol second = next_symbol(profile, &rest, costs->named + 1);
        return amount_of_weight(costs, costs_substitution(costs, first, second));
    }
    const Weight *const weights = field_is(verb, "insert")      ? costs->insertion
                                  : field_is(verb, "delete")    ? costs->deletion
                                  : field_is(verb, "duplicate") ? costs->duplication
                                                                : costs->contraction;
    return amount_of_weight(costs, weights[first]);
}

/* Looks up what an edit costs in a resolved profile, as a user would read it. */
#ifndef T_SUPPORT_PRICE_H
#define T_SUPPORT_PRICE_H

#include "core/cost/amount.h"
#include "core/cost/profile.h"

/*
 * `edit` is `insert A`, `delete A`, `duplicate A`, `contract A` or `substitute A B`, with the keys
 * of the units, in which `_` stands for a space. An unknown key has the default costs.
 */
AmountText price_of(const Profile *profile, const char *edit);

#endif

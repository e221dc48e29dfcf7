/*
 * What it takes to count edits where the paper assumes that each costs at least 1. Units that a
 * free or very cheap substitution connects form one family; an edit between families then costs at
 * least `least_edit`, so an alignment of cost c makes at most c / least_edit of them.
 */
#ifndef CORE_ALIGN_MONGE_KINSHIP_H
#define CORE_ALIGN_MONGE_KINSHIP_H

#include "core/cost/costs.h"

typedef struct {
    Symbol named;
    Symbol *family; /* named + 1, or NULL where each unit is a family of its own */
    bool unnamed_are_kin;
    Weight least_edit;
} Kinship;

/* False without memory. */
bool kinship_create(Kinship *kinship, const Costs *costs);
void kinship_free(Kinship *kinship);

/* One symbol for all the units of a family. */
static inline Symbol kinship_family(const Kinship *kinship, Symbol symbol)
{
    if (!kinship->family || (symbol >= kinship->named && !kinship->unnamed_are_kin))
        return symbol;
    return kinship->family[symbol < kinship->named ? symbol : kinship->named];
}

#endif

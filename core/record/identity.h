/* The identity of two sequences: the share of an alignment's columns that are matches. */
#ifndef CORE_RECORD_IDENTITY_H
#define CORE_RECORD_IDENTITY_H

#include <stdio.h>

#include "core/align/alignment.h"

typedef struct {
    size_t columns;   /* gaps count */
    char percent[32]; /* `97.2%`, rounded, but `100.0%` only if all columns match */
} Identity;

static inline Identity identity_of(Tally tally)
{
    Identity identity = {.columns =
                             tally.matched + tally.substituted + tally.deleted + tally.inserted};
    size_t tenths = 1000;
    if (tally.matched < identity.columns) {
        tenths = (1000 * tally.matched + identity.columns / 2) / identity.columns;
        tenths -= tenths == 1000;
    }
    snprintf(identity.percent, sizeof identity.percent, "%zu.%zu%%", tenths / 10, tenths % 10);
    return identity;
}

#endif

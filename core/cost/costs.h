/*
 * A profile's costs as engines see them: whole numbers, indexed by symbol, never changing.
 *
 * The units that a profile names are the symbols below `named`. All other symbols have the default
 * costs, which stand at index `named`. So the table holds for letters that are yet to be typed,
 * and a worker thread reads it without a lock.
 */
#ifndef CORE_COST_COSTS_H
#define CORE_COST_COSTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/base/side.h"

/* A unit of text as a number. Equal units have equal symbols. */
typedef uint32_t Symbol;

/* The cost of one edit, and of many, in steps of `Costs.scale` thousandths. */
typedef int32_t Weight;
typedef int64_t Distance;

enum {
    WEIGHT_MAX = 1000000000,  /* the largest finite weight: two of them still fit a Weight */
    WEIGHT_NEVER = INT32_MAX, /* `inf`: above any deletion plus insertion, so never optimal */
    COSTS_NAMED_MAX = 4096,
};

/* Above every real distance, and safe to add to itself. */
#define DISTANCE_FAR (INT64_MAX / 4)

typedef struct {
    Symbol named;
    Weight *insertion;    /* named + 1, each above 0 */
    Weight *deletion;     /* named + 1, each above 0 */
    Weight *substitution; /* (named + 1)², a row for each unit of OLD; 0 or more */
    Weight *duplication;  /* named + 1; these two serve repeat maps alone */
    Weight *contraction;

    /* Set by costs_finish. */
    int64_t scale;    /* thousandths in one step */
    bool uniform;     /* all units have the default insertion, deletion and substitution */
    Weight least_gap; /* over all insertions and deletions */
    Weight largest_gap;
} Costs;

/* A table with the three defaults, in thousandths, in every entry. NULL without memory. */
Costs *costs_create(Symbol named, Weight insertion, Weight deletion, Weight substitution);

/* Once the entries are set: divides them by their common factor and sums them up. */
void costs_finish(Costs *costs);

/* A finished table that names no unit. NULL without memory. */
Costs *costs_uniform(Weight gap, Weight substitution);

/* A table of its own with the same entries. NULL without memory. */
Costs *costs_copy(const Costs *costs);

void costs_free(Costs *costs);

/* Where a symbol's costs stand. */
static inline size_t costs_index(const Costs *costs, Symbol symbol)
{
    return symbol < costs->named ? symbol : costs->named;
}

static inline Weight costs_insertion(const Costs *costs, Symbol symbol)
{
    return costs->insertion[costs_index(costs, symbol)];
}

static inline Weight costs_deletion(const Costs *costs, Symbol symbol)
{
    return costs->deletion[costs_index(costs, symbol)];
}

/* The cost of deleting a unit of OLD, or of inserting one of NEW. */
static inline Weight costs_gap(const Costs *costs, Side side, Symbol symbol)
{
    return side == SIDE_OLD ? costs_deletion(costs, symbol) : costs_insertion(costs, symbol);
}

/* The cost of turning `from` in OLD into `to` in NEW; 0 for a match. */
static inline Weight costs_substitution(const Costs *costs, Symbol from, Symbol to)
{
    const size_t row = costs_index(costs, from) * ((size_t)costs->named + 1);
    return from == to ? 0 : costs->substitution[row + costs_index(costs, to)];
}

#endif

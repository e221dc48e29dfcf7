/*
 * Costs turned into gains. Start from deleting all of OLD and inserting all of NEW; pairing two
 * units then saves `delete + insert - substitute`. Every profile becomes the one recurrence
 *
 *     G[i][j] = max(G[i-1][j], G[i][j-1], G[i-1][j-1] + gain)
 *
 * in which gaps are free and neighbouring cells differ by at most the largest gain.
 */
#ifndef CORE_ALIGN_SWEEP_GAINS_H
#define CORE_ALIGN_SWEEP_GAINS_H

#include "core/base/side.h"
#include "core/cost/costs.h"

/* The narrowest kernel that holds the gains. */
typedef enum {
    GAINS_LEVENSHTEIN, /* 2 for a match, 1 for any other pair: bit-parallel */
    GAINS_LCS,         /* 1 for a match, else nothing: bit-parallel */
    GAINS_SHORT,       /* 16-bit lanes */
    GAINS_LONG,        /* 32-bit lanes */
    GAINS_HUGE,        /* one cell at a time */
    GAIN_KINDS
} GainKind;

typedef struct {
    const Costs *costs;
    GainKind kind;
    Distance scale;         /* the cost that a gain of 1 saves */
    Symbol named;           /* as in Costs, but 0 where all units cost the same */
    uint32_t *table;        /* (named + 1)², a row for each unit of OLD */
    uint32_t unnamed_match; /* the table's last entry is for two unequal unnamed units */
    uint32_t largest;
    Weight least_gap[SIDES];
    bool even_gaps; /* each side has one gap cost */
} Gains;

/* False without memory. `costs` must outlive the gains. */
bool gains_init(Gains *gains, const Costs *costs);
void gains_free(Gains *gains);

static inline size_t gains_index(const Gains *gains, Symbol symbol)
{
    return symbol < gains->named ? symbol : gains->named;
}

/* The cost of leaving these units of `side` unpaired. */
Distance gains_gaps(const Gains *gains, Side side, const Symbol *symbols, size_t count);

#endif

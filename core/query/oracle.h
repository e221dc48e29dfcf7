/*
 * The one interface of all range oracles: prepare two texts that do not change, then give the
 * distance of any fragment of OLD to any fragment of NEW. It is blocking code on one thread.
 */
#ifndef CORE_QUERY_ORACLE_H
#define CORE_QUERY_ORACLE_H

#include "core/align/engine.h"

/*
 * Of the setup, an oracle reads `costs`, `memory_budget`, `cpu`, `watch` and `grain`. The grain is
 * its space parameter, the side of its smallest pieces in units; 0 lets it choose.
 */
typedef struct {
    const char *name;

    /* Whether it can work with these costs. NULL covers all. */
    bool (*covers)(const Costs *costs);

    /* Refuses texts past its limit or the budget before it allocates. The texts may be shared. */
    Status (*create)(const EngineSetup *setup, const Pair *texts, void **oracle, Problem *problem);

    /* The ranges lie within the texts, and either may be empty. */
    Status (*distance)(void *oracle, Range old_range, Range new_range, Distance *distance,
                       Problem *problem);

    void (*destroy)(void *oracle);
} OracleOps;

/* Theorem 4 of the oracle paper, for the costs that core/align/seaweed/blowup.h covers. */
extern const OracleOps block_oracle;

/* Prepares nothing, and aligns each pair of fragments afresh, under any costs. */
extern const OracleOps table_oracle;

/* The same for repeat maps, whose distance counts duplications and contractions too. */
extern const OracleOps map_oracle;

typedef struct Oracle Oracle;

/* Where `ops` does not cover the costs, the table takes its place. */
Status oracle_create(const OracleOps *ops, const EngineSetup *setup, const Pair *texts,
                     Oracle **oracle, Problem *problem);

/* NULL is allowed. */
void oracle_destroy(Oracle *oracle);

/* The name of the oracle at work. */
const char *oracle_name(const Oracle *oracle);

/* Refuses a range that runs backwards or past the end of its text with STATUS_INVALID. */
Status oracle_check(const Pair *texts, Range old_range, Range new_range, Problem *problem);

/* Checks the ranges likewise, and answers. */
Status oracle_distance(Oracle *oracle, Range old_range, Range new_range, Distance *distance,
                       Problem *problem);

#endif

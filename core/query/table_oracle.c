/* The oracles that prepare nothing: each pair of fragments is aligned as two texts would be. */
#include "core/query/oracle.h"

#include <stdlib.h>

#include "core/align/aligner.h"
#include "core/base/clock.h"

typedef struct {
    EngineSetup setup;
    Pair texts;
} Table;

static Status table_create(const EngineSetup *setup, const Pair *texts, void **oracle,
                           Problem *problem)
{
    (void)problem;
    Table *const table = malloc(sizeof *table);
    if (!table)
        return STATUS_NO_MEMORY;
    *table = (Table){*setup, pair_share(texts)};
    table->setup.threshold = THRESHOLD_NONE;
    table->setup.grain = 0;
    *oracle = table;
    return STATUS_OK;
}

static Status table_distance(void *oracle, Range old_range, Range new_range, Distance *distance,
                             Problem *problem)
{
    const Table *const table = oracle;
    Symbol *const old_units = pair_extract(&table->texts, SIDE_OLD, old_range);
    Symbol *const new_units = pair_extract(&table->texts, SIDE_NEW, new_range);
    Script script = {0};
    Status status = STATUS_NO_MEMORY;
    if (old_units && new_units)
        status = align_slices(&table->setup, (Slice){old_units, range_length(old_range)},
                              (Slice){new_units, range_length(new_range)}, &script, problem);
    *distance = script_cost(&script);
    script_free(&script);
    free(old_units);
    free(new_units);
    return status;
}

static Status await_proof(Aligner *aligner, const Watch *watch, Distance *distance,
                          Problem *problem)
{
    while (!aligner_wait(aligner, MILLISECOND))
        if (watch_cancelled(watch))
            return STATUS_CANCELLED;
    const Verdict verdict = aligner_verdict(aligner);
    if (verdict.proof == PROOF_FAILED)
        return problem_set(problem, STATUS_LIMIT, "%s", verdict.trouble);
    *distance = verdict.distance;
    return STATUS_OK;
}

static Status map_distance(void *oracle, Range old_range, Range new_range, Distance *distance,
                           Problem *problem)
{
    const Table *const table = oracle;
    const Range ranges[SIDES] = {old_range, new_range};
    Pair parts = pair_empty();
    Status status = STATUS_OK;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (!rope_splice(&parts.side[side], 0, 0, &table->texts.side[side], ranges[side].start,
                         range_length(ranges[side])))
            status = STATUS_NO_MEMORY;
    const AlignerOptions options = {.setup = table->setup, .maps = true};
    Aligner *aligner = NULL;
    if (status == STATUS_OK)
        status = aligner_create(&options, &parts, &aligner, problem);
    if (status == STATUS_OK)
        status = await_proof(aligner, table->setup.watch, distance, problem);
    aligner_destroy(aligner);
    pair_release(&parts);
    return status;
}

static void table_destroy(void *oracle)
{
    Table *const table = oracle;
    pair_release(&table->texts);
    free(table);
}

const OracleOps table_oracle = {
    .name = "table",
    .create = table_create,
    .distance = table_distance,
    .destroy = table_destroy,
};

const OracleOps map_oracle = {
    .name = "maps",
    .create = table_create,
    .distance = map_distance,
    .destroy = table_destroy,
};

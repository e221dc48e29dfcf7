/* What all oracles share: the check of ranges, and falling back on the table. */
#include "core/query/oracle.h"

#include <stdlib.h>

struct Oracle {
    const OracleOps *ops;
    void *state;
    Pair texts;
};

Status oracle_create(const OracleOps *ops, const EngineSetup *setup, const Pair *texts,
                     Oracle **oracle, Problem *problem)
{
    Oracle *const made = malloc(sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    made->ops = !ops->covers || ops->covers(setup->costs) ? ops : &table_oracle;
    const Status status = made->ops->create(setup, texts, &made->state, problem);
    if (status != STATUS_OK) {
        free(made);
        return status;
    }
    made->texts = pair_share(texts);
    *oracle = made;
    return STATUS_OK;
}

void oracle_destroy(Oracle *oracle)
{
    if (!oracle)
        return;
    oracle->ops->destroy(oracle->state);
    pair_release(&oracle->texts);
    free(oracle);
}

const char *oracle_name(const Oracle *oracle)
{
    return oracle->ops->name;
}

static Status check_range(const char *name, Range range, size_t length, Problem *problem)
{
    if (range.start > range.end)
        return problem_set(problem, STATUS_INVALID,
                           "the range %zu..%zu of %s ends before it starts", range.start, range.end,
                           name);
    if (range.end > length)
        return problem_set(problem, STATUS_INVALID,
                           "the range %zu..%zu is out of bounds: %s has %zu unit%s", range.start,
                           range.end, name, length, length == 1 ? "" : "s");
    return STATUS_OK;
}

Status oracle_check(const Pair *texts, Range old_range, Range new_range, Problem *problem)
{
    const Status status = check_range("OLD", old_range, pair_length(texts, SIDE_OLD), problem);
    if (status != STATUS_OK)
        return status;
    return check_range("NEW", new_range, pair_length(texts, SIDE_NEW), problem);
}

Status oracle_distance(Oracle *oracle, Range old_range, Range new_range, Distance *distance,
                       Problem *problem)
{
    const Status status = oracle_check(&oracle->texts, old_range, new_range, problem);
    if (status != STATUS_OK)
        return status;
    return oracle->ops->distance(oracle->state, old_range, new_range, distance, problem);
}

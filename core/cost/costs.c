/* The table of costs that engines read. */
#include "core/cost/costs.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

/* The five arrays share one block, which starts at `insertion` and ends with `substitution`. */
static size_t entry_count(Symbol named)
{
    const size_t side = (size_t)named + 1;
    return 4 * side + side * side;
}

Costs *costs_create(Symbol named, Weight insertion, Weight deletion, Weight substitution)
{
    const size_t side = (size_t)named + 1;
    Costs *const costs = malloc(sizeof *costs);
    Weight *const block = array_new(entry_count(named), sizeof *block);
    if (!costs || !block) {
        free(costs);
        free(block);
        return NULL;
    }
    *costs = (Costs){.named = named,
                     .insertion = block,
                     .deletion = block + side,
                     .duplication = block + 2 * side,
                     .contraction = block + 3 * side,
                     .substitution = block + 4 * side,
                     .scale = 1};
    for (size_t i = 0; i < side; i++) {
        costs->insertion[i] = costs->duplication[i] = insertion;
        costs->deletion[i] = costs->contraction[i] = deletion;
    }
    for (size_t i = 0; i < side * side; i++)
        costs->substitution[i] = substitution;
    return costs;
}

static void divide_by_common_factor(Costs *costs)
{
    Weight *const entries = costs->insertion;
    const size_t count = entry_count(costs->named);
    Weight factor = 0;
    for (size_t i = 0; i < count && factor != 1; i++)
        if (entries[i] != WEIGHT_NEVER)
            factor = (Weight)int64_common_factor(entries[i], factor);
    if (factor <= 1)
        return;
    for (size_t i = 0; i < count; i++)
        if (entries[i] != WEIGHT_NEVER)
            entries[i] /= factor;
    costs->scale *= factor;
}

void costs_finish(Costs *costs)
{
    const size_t named = costs->named;
    const size_t side = named + 1;
    for (size_t i = 0; i < named; i++)
        costs->substitution[i * side + i] = 0;
    divide_by_common_factor(costs);

    costs->uniform = true;
    costs->least_gap = WEIGHT_MAX;
    costs->largest_gap = 0;
    for (size_t from = 0; from < side; from++) {
        const Weight insertion = costs->insertion[from];
        const Weight deletion = costs->deletion[from];
        costs->least_gap = (Weight)int64_min(costs->least_gap, int64_min(insertion, deletion));
        costs->largest_gap = (Weight)int64_max(costs->largest_gap, int64_max(insertion, deletion));
        costs->uniform &=
            insertion == costs->insertion[named] && deletion == costs->deletion[named];
        for (size_t to = 0; to < side; to++)
            costs->uniform &= from == to || costs->substitution[from * side + to] ==
                                                costs->substitution[side * side - 1];
    }
}

Costs *costs_uniform(Weight gap, Weight substitution)
{
    Costs *const costs = costs_create(0, gap, gap, substitution);
    if (costs)
        costs_finish(costs);
    return costs;
}

Costs *costs_copy(const Costs *costs)
{
    Costs *const copy = costs_create(costs->named, 1, 1, 1);
    if (!copy)
        return NULL;
    memcpy(copy->insertion, costs->insertion, entry_count(costs->named) * sizeof(Weight));
    copy->scale = costs->scale;
    costs_finish(copy);
    return copy;
}

void costs_free(Costs *costs)
{
    if (costs)
        free(costs->insertion);
    free(costs);
}

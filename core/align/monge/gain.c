/* The gains of diagonal edges, and the sums of gaps that turn gains back into costs. */
#include "core/align/monge/gain.h"

#include "core/base/array.h"

Distance *gap_sums(CappedCosts capped, Side side, Slice units)
{
    Distance *const sums = array_new(units.length + 1, sizeof *sums);
    if (!sums)
        return NULL;
    sums[0] = 0;
    for (size_t i = 0; i < units.length; i++)
        sums[i + 1] =
            sums[i] + int64_min(costs_gap(capped.costs, side, units.symbols[i]), capped.cap);
    return sums;
}

static inline __attribute__((always_inline)) void write_as(CappedCosts capped, Symbol from,
                                                           Slice units, void *cells, CellKind kind)
{
    const Costs costs = *capped.costs;
    const Distance deletion = int64_min(costs_deletion(&costs, from), capped.cap);
    if (costs.uniform) {
        const Distance match = deletion + int64_min(costs.insertion[0], capped.cap);
        const Distance loss =
            int64_min(match, costs_substitution(&costs, costs.named, costs.named + 1));
        for (size_t i = 0; i < units.length; i++)
            cell_set(cells, kind, i, match - (loss & -(Distance)(units.symbols[i] != from)));
        return;
    }
    for (size_t i = 0; i < units.length; i++) {
        const Symbol to = units.symbols[i];
        const Distance gaps = deletion + int64_min(costs_insertion(&costs, to), capped.cap);
        cell_set(cells, kind, i, int64_max(gaps - costs_substitution(&costs, from, to), 0));
    }
}

void gains_write(CappedCosts capped, Symbol from, Slice units, void *cells, CellKind kind)
{
    if (kind == CELL_16)
        write_as(capped, from, units, cells, CELL_16);
    else if (kind == CELL_32)
        write_as(capped, from, units, cells, CELL_32);
    else
        write_as(capped, from, units, cells, CELL_64);
}

/* The units of both texts, and the textbook recurrence in gains. */
#include "core/query/voronoi/graph.h"

#include <stdlib.h>

#include "core/align/monge/gain.h"

static bool copy_side(Graph *graph, const Pair *texts, Side side)
{
    const size_t length = pair_length(texts, side);
    const Symbol *units = graph->units[side] = pair_extract(texts, side, (Range){0, length});
    if (!units)
        return false;
    const CappedCosts uncapped = {graph->costs, WEIGHT_MAX};
    graph->gaps[side] = gap_sums(uncapped, side, (Slice){units, length});
    return graph->gaps[side] != NULL;
}

bool graph_init(Graph *graph, const Costs *costs, const Pair *texts)
{
    *graph = (Graph){.costs = costs, .whole = graph_box(texts)};
    return copy_side(graph, texts, SIDE_OLD) && copy_side(graph, texts, SIDE_NEW);
}

void graph_release(Graph *graph)
{
    for (size_t side = 0; side < SIDES; side++) {
        free(graph->units[side]);
        free(graph->gaps[side]);
    }
}

Distance graph_cost(const Graph *graph, Point from, Point to, Gain gain)
{
    const Distance *deleted = graph->gaps[SIDE_OLD];
    const Distance *inserted = graph->gaps[SIDE_NEW];
    return deleted[to.row] - deleted[from.row] + inserted[to.column] - inserted[from.column] - gain;
}

void graph_descend(const Graph *graph, Point above, Gain *restrict gains, size_t count)
{
    Gain diagonal = 0;
    Gain best = 0;
    for (size_t at = 1; at < count; at++) {
        const Gain paired = diagonal + graph_gain(graph, above.row, above.column + at - 1);
        diagonal = gains[at];
        best = gains[at] = int64_max(best, int64_max(diagonal, paired));
    }
}

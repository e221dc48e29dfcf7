/* Reading a history of repeat maps. */
#include "core/repeat/history.h"

#include <string.h>

const char *map_op_name(MapOp op)
{
    static const char *const names[] = {"mutate", "duplicate", "contract", "insert", "delete"};
    return names[op];
}

size_t map_step_apply(const MapStep *step, Symbol *map, size_t length)
{
    Symbol *const place = map + step->at;
    if (step->op == MAP_CONTRACT || step->op == MAP_DELETE) {
        memmove(place, place + 1, (length - step->at - 1) * sizeof *map);
        return length - 1;
    }
    if (step->op != MAP_MUTATE)
        memmove(place + 1, place, (length++ - step->at) * sizeof *map);
    *place = step->into;
    return length;
}

size_t map_history_family(const MapHistory *history, Side side, size_t unit)
{
    size_t low = 0;
    for (size_t high = history->family_count; low + 1 < high;) {
        const size_t middle = low + (high - low) / 2;
        if (history->families[middle].units[side].start <= unit)
            low = middle;
        else
            high = middle;
    }
    return low;
}

size_t map_history_heir(const MapHistory *history, const MapFamily *family, Side side)
{
    const uint8_t *const fates = history->fates[side];
    size_t best = family->units[side].start;
    for (size_t unit = best; unit < family->units[side].end; unit++)
        if ((fates[unit] & ~FATE_COPY) < (fates[best] & ~FATE_COPY))
            best = unit;
    return best;
}

static void add_gaps(Script *script, const Costs *costs, const Slice maps[SIDES], Vertex from,
                     Vertex to)
{
    for (size_t i = from.at[SIDE_OLD]; i < to.at[SIDE_OLD]; i++)
        script_add(script, OP_DELETE, 1, costs_deletion(costs, maps[SIDE_OLD].symbols[i]));
    for (size_t j = from.at[SIDE_NEW]; j < to.at[SIDE_NEW]; j++)
        script_add(script, OP_INSERT, 1, costs_insertion(costs, maps[SIDE_NEW].symbols[j]));
}

void map_history_script(const MapHistory *history, const Costs *costs, const Slice maps[SIDES],
                        Script *script)
{
    const Vertex end = {{maps[SIDE_OLD].length, maps[SIDE_NEW].length}};
    Vertex done = {{0, 0}};
    for (size_t i = 0; i < history->family_count && end.at[SIDE_OLD] && end.at[SIDE_NEW]; i++) {
        const MapFamily *const family = &history->families[i];
        const Vertex pair = {{map_history_heir(history, family, SIDE_OLD),
                              map_history_heir(history, family, SIDE_NEW)}};
        const Symbol from = maps[SIDE_OLD].symbols[pair.at[SIDE_OLD]];
        const Symbol to = maps[SIDE_NEW].symbols[pair.at[SIDE_NEW]];
        if (costs_substitution(costs, from, to) == WEIGHT_NEVER)
            continue;
        add_gaps(script, costs, maps, done, pair);
        script_add_pair(script, costs, from, to);
        done = (Vertex){{pair.at[SIDE_OLD] + 1, pair.at[SIDE_NEW] + 1}};
    }
    add_gaps(script, costs, maps, done, end);
}

/* Random repeat maps and costs, and a check of histories. */
#include "t/support/maps.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/tap.h"

static Weight draw(Random *random, Range range)
{
    return (Weight)(range.start + random_below(random, range_length(range)));
}

Costs *map_costs_random(Random *random, MapCostsKind kind, Symbol named)
{
    static const struct {
        Range gap, mutation, copy;
    } ranges[MAP_COSTS_KINDS] = {
        [MAP_COSTS_MINISATELLITE] = {{40, 41}, {10, 11}, {1, 2}},
        [MAP_COSTS_ANY] = {{1, 30}, {0, 40}, {0, 20}},
        [MAP_COSTS_SMALL] = {{1, 3}, {0, 4}, {0, 3}},
        [MAP_COSTS_FINE] = {{25000, 40000}, {3000, 20000}, {0, 3000}},
        [MAP_COSTS_HUGE] = {{1, WEIGHT_MAX}, {0, WEIGHT_MAX}, {0, WEIGHT_MAX / 4}},
        [MAP_COSTS_RUNS] = {{25, 40}, {3, 20}, {0, 4}},
        [MAP_COSTS_EDGE] = {{4, 6}, {0, 4}, {0, 3}},
        [MAP_COSTS_DEAR_COPIES] = {{40, 60}, {1, 8}, {5, 30}},
        [MAP_COSTS_HUGE_RUNS] = {{WEIGHT_MAX / 2, WEIGHT_MAX},
                                 {WEIGHT_MAX / 8, WEIGHT_MAX / 4},
                                 {0, WEIGHT_MAX / 8}},
    };
    const size_t side = kind == MAP_COSTS_MINISATELLITE ? 1 : named + 1;
    Costs *const costs = costs_create((Symbol)side - 1, 1, 1, 1);
    MUST(costs);
    for (size_t i = 0; i < side; i++) {
        costs->insertion[i] = draw(random, ranges[kind].gap);
        costs->deletion[i] = draw(random, ranges[kind].gap);
        costs->duplication[i] = draw(random, ranges[kind].copy);
        costs->contraction[i] = draw(random, ranges[kind].copy);
    }
    for (size_t i = 0; i < side * side; i++)
        costs->substitution[i] = kind == MAP_COSTS_ANY && random_below(random, 8) == 0
                                     ? WEIGHT_NEVER
                                     : draw(random, ranges[kind].mutation);
    costs_finish(costs);
    return costs;
}

void map_random(Random *random, Symbol *map, size_t length, size_t runs, Symbol types)
{
    for (size_t i = 0, starts = size_less(runs, 1); i < length; i++) {
        if (i == 0 || runs == 0) {
            map[i] = (Symbol)random_below(random, types);
        } else if (random_below(random, length - i) < starts) {
            map[i] = (Symbol)((map[i - 1] + 1 + random_below(random, types - 1)) % types);
            starts--;
        } else {
            map[i] = map[i - 1];
        }
    }
}

size_t map_keystroke(Random *random, Symbol *map, size_t length, Symbol types)
{
    static const MapOp ops[] = {MAP_INSERT, MAP_DUPLICATE, MAP_MUTATE, MAP_DELETE, MAP_DELETE};
    MapStep step = {.op = ops[length ? random_below(random, COUNT_OF(ops)) : 0]};
    step.at = random_below(random, length + (step.op == MAP_INSERT));
    step.into = step.op == MAP_DUPLICATE ? map[step.at] : (Symbol)random_below(random, types);
    return map_step_apply(&step, map, length);
}

/* What a step costs on this map, or -1 if it cannot be made. */
static int64_t step_cost(const MapStep *step, const Costs *costs, const Symbol *map, size_t length)
{
    if (step->op != MAP_MUTATE && step->into != step->unit)
        return -1;
    if (step->op == MAP_INSERT)
        return step->at <= length ? costs_insertion(costs, step->unit) : -1;
    if (step->at >= length || map[step->at] != step->unit)
        return -1;
    if (step->op == MAP_MUTATE)
        return costs_substitution(costs, step->unit, step->into);
    if (step->op == MAP_DELETE)
        return costs_deletion(costs, step->unit);
    if (step->op == MAP_DUPLICATE)
        return costs->duplication[costs_index(costs, step->unit)];
    const bool doubled = step->at + 1 < length && map[step->at + 1] == step->unit;
    return doubled ? costs->contraction[costs_index(costs, step->unit)] : -1;
}

typedef struct {
    const MapHistory *history;
    const Costs *costs;
    Symbol *map;
    size_t length;
    size_t steps;
    Distance cost;
} Replay;

static bool family_holds(Replay *replay, const MapFamily *family)
{
    const size_t place = family->units[SIDE_NEW].start;
    const size_t rest = replay->history->length[SIDE_OLD] - family->units[SIDE_OLD].end;
    const Distance cost_before = replay->cost;
    bool met_ancestor = !replay->history->length[SIDE_OLD] || !replay->history->length[SIDE_NEW];
    for (;; replay->steps++) {
        met_ancestor |=
            replay->length == place + 1 + rest && replay->map[place] == family->ancestor;
        if (replay->steps >= family->steps.end)
            break;
        const MapStep *const step = &replay->history->steps[replay->steps];
        if (step->cost == WEIGHT_NEVER ||
            step_cost(step, replay->costs, replay->map, replay->length) != step->cost)
            return false;
        replay->length = map_step_apply(step, replay->map, replay->length);
        replay->cost += step->cost;
    }
    return met_ancestor && replay->cost - cost_before == family->cost &&
           replay->length == family->units[SIDE_NEW].end + rest;
}

bool map_history_holds(const MapHistory *history, const Costs *costs, const Slice maps[SIDES],
                       Distance distance)
{
    Replay replay = {history, costs, array_new(history->longest, sizeof(Symbol)),
                     .length = maps[SIDE_OLD].length};
    MUST(replay.map);
    memcpy(replay.map, maps[SIDE_OLD].symbols, replay.length * sizeof(Symbol));
    bool holds = true;
    for (size_t i = 0; i < history->family_count && holds; i++)
        holds = family_holds(&replay, &history->families[i]);
    holds = holds && replay.steps == history->step_count && replay.cost == distance &&
            history->cost == distance && replay.length == maps[SIDE_NEW].length &&
            memcmp(replay.map, maps[SIDE_NEW].symbols, replay.length * sizeof(Symbol)) == 0;
    free(replay.map);
    return holds;
}

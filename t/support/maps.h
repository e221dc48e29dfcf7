/* Random repeat maps and costs, and a check of histories that trusts no engine. */
#ifndef T_SUPPORT_MAPS_H
#define T_SUPPORT_MAPS_H

#include "core/repeat/solver.h"
#include "t/support/random.h"

typedef enum {
    MAP_COSTS_MINISATELLITE, /* the built-in profile: no unit is named */
    MAP_COSTS_ANY,           /* asymmetric, no metric, some free and some forbidden */
    MAP_COSTS_SMALL,         /* 0 to 3, so that `online` has large blocks */
    MAP_COSTS_FINE,          /* as if up to 40, with three decimals */
    MAP_COSTS_HUGE,          /* up to WEIGHT_MAX, without a common factor */
    MAP_COSTS_RUNS,          /* asymmetric, within Constraint 1 */
    MAP_COSTS_EDGE,          /* small, and often just within Constraint 1 */
    MAP_COSTS_DEAR_COPIES,   /* mutations cheaper than duplications, insertions dearer */
    MAP_COSTS_HUGE_RUNS,     /* up to WEIGHT_MAX, within Constraint 1 */
    MAP_COSTS_KINDS,
} MapCostsKind;

/* Costs that name the symbols below `named`. */
Costs *map_costs_random(Random *random, MapCostsKind kind, Symbol named);

/* `length` units below `types` in exactly `runs` runs, or with 0 runs each drawn by itself. */
void map_random(Random *random, Symbol *map, size_t length, size_t runs, Symbol types);

/* Inserts, deletes, duplicates or mutates one unit of a map with room; returns the new length. */
size_t map_keystroke(Random *random, Symbol *map, size_t length, Symbol types);

/* Whether the steps are legal, turn OLD into NEW through each ancestor, and cost `distance`. */
bool map_history_holds(const MapHistory *history, const Costs *costs, const Slice maps[SIDES],
                       Distance distance);

#endif

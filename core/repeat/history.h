/*
 * The cheapest history of two repeat maps: the edits that turn OLD into NEW, in order.
 *
 *     OLD       a b     c       A family is a stretch of OLD that shrinks to one unit, its
 *                \|     |       ancestor, from which a stretch of NEW then grows. The steps work
 *     ancestor    d     c       through the families from left to right.
 *                /|    /|\
 *     NEW       e f   c c c
 */
#ifndef CORE_REPEAT_HISTORY_H
#define CORE_REPEAT_HISTORY_H

#include "core/align/engine.h"

typedef enum { MAP_MUTATE, MAP_DUPLICATE, MAP_CONTRACT, MAP_INSERT, MAP_DELETE } MapOp;

/* One edit, at its cost in the profile: a cheaper chain of edits is spelled out. */
typedef struct {
    MapOp op;
    size_t at;   /* in the map as the steps before left it; a contraction joins `at` and `at + 1` */
    Symbol unit; /* the one that is edited or inserted */
    Symbol into; /* what a mutation makes of it; otherwise the same */
    Weight cost;
} MapStep;

/* Only where a whole map is empty is a stretch empty, and then there is no ancestor. */
typedef struct {
    Range units[SIDES];
    Symbol ancestor;
    Range steps;
    Distance cost;
} MapFamily;

/* What lies between a unit of either map and its family's ancestor, one bit each. */
typedef enum {
    FATE_MUTATION = 1,
    FATE_COPY = 2, /* a contraction (OLD) or duplication (NEW) of which it is the right part */
    FATE_GAP = 4,  /* it is deleted (OLD) or inserted (NEW), so it is no kin of the ancestor */
} Fate;

/* One block of memory, which free() releases. */
struct MapHistory {
    const char *engine; /* the one that found it, never `auto` */
    Distance cost;
    MapStep *steps;
    size_t step_count;
    MapFamily *families; /* they cover both maps, in order */
    size_t family_count;
    size_t length[SIDES];
    uint8_t *fates[SIDES]; /* for each unit */
    size_t longest;        /* of all the maps on the way */
};

/* `mutate`, `duplicate`, `contract`, `insert` or `delete`. */
const char *map_op_name(MapOp op);

/* Makes a step on a map with room for `longest` units, and returns its new length. */
size_t map_step_apply(const MapStep *step, Symbol *map, size_t length);

/* The number of the family that holds a unit of `side`. */
size_t map_history_family(const MapHistory *history, Side side, size_t unit);

/* The unit of a family's stretch that is most like the ancestor: the first with the least fate. */
size_t map_history_heir(const MapHistory *history, const MapFamily *family, Side side);

/* The ordinary alignment nearest to the history: in each family one pair, and gaps around it. */
void map_history_script(const MapHistory *history, const Costs *costs, const Slice maps[SIDES],
                        Script *script);

#endif

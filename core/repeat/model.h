/*
 * The alphabet of a pair of maps and its costs, closed as Property 1 of the paper requires: each
 * edit costs what the cheapest chain of edits with the same effect costs.
 *
 * Shrinking OLD is growing it with time reversed, so each side has its own Rules of growth, and
 * the engines treat both sides alike.
 */
#ifndef CORE_REPEAT_MODEL_H
#define CORE_REPEAT_MODEL_H

#include "core/repeat/solver.h"

/* The longest maps at the largest weights stay below 2^45, and a few CELL_FAR can be added. */
typedef int64_t Cell;
#define CELL_FAR (INT64_C(1) << 59)

/* A unit's place in the alphabet. */
typedef uint16_t Letter;

/* Kernels work on so many letters at once. */
enum { LANES = 8 };

enum { LINE_BYTES = 64 }; /* of the processor's cache */

/*
 * A vector has a cell for each letter, and is filled up to `width` with copies of the last. The
 * three arrays follow one another in one block.
 */
typedef struct {
    size_t count; /* of letters */
    size_t width; /* a multiple of LANES */
    Cell *gain;   /* vector: inserting into NEW, or deleting from OLD */
    Cell *copy;   /* vector: duplicating, or contracting */
    Cell *change; /* for each letter a vector: each ancestor's cost of becoming that letter */
} Rules;

typedef struct {
    const Costs *costs;
    size_t count;
    Symbol *symbols; /* of the letters, ascending */
    Rules rules[SIDES];
    bool favours_runs; /* Constraint 1 holds */
} Model;

/*
 * Makes `model`, which starts as `{0}`, that of these maps. `changed` tells if it was another. A
 * failure changes nothing.
 */
Status model_update(Model *model, const EngineSetup *setup, const Slice maps[SIDES], bool *changed,
                    Problem *problem);
void model_free(Model *model);

Letter model_letter(const Model *model, Symbol symbol);

/* The dearest insertion or deletion. */
Cell model_largest_gap(const Model *model);

/* Refuses costs that break Constraint 1, naming them. */
Status model_require_runs(const Model *model, const EngineSetup *setup, Problem *problem);

/* Memory that starts a cache line, not cleared. NULL if there is none. */
void *lines_new(size_t bytes);

static inline Cell *cells_new(size_t count)
{
    return lines_new(count * sizeof(Cell));
}

/* One round of Floyd and Warshall's shortest paths on a square matrix (matrix_wide.c). */
void cells_relax(CpuLevel cpu, Cell *matrix, size_t side, size_t via);

static inline void cells_fill(Cell *cells, size_t count, Cell value)
{
    for (size_t i = 0; i < count; i++)
        cells[i] = value;
}

static inline Cell cell_of(Weight weight)
{
    return weight == WEIGHT_NEVER ? CELL_FAR : weight;
}

static inline Cell cell_min(Cell a, Cell b)
{
    return a < b ? a : b;
}

static inline const Cell *rules_change(const Rules *rules, size_t into)
{
    return rules->change + into * rules->width;
}

#endif

/* A stretch of an alignment as a plain list of runs: what a traceback writes. */
#ifndef CORE_ALIGN_SCRIPT_H
#define CORE_ALIGN_SCRIPT_H

#include "core/base/side.h"
#include "core/cost/costs.h"

/* In a CIGAR: `=`, `X`, `D` (only in OLD) and `I` (only in NEW). */
typedef enum { OP_MATCH, OP_SUBSTITUTE, OP_DELETE, OP_INSERT } Op;

/* `length` steps of one kind. Only equal symbols match, and only unequal ones substitute. */
typedef struct {
    Op op;
    uint32_t length;
    Distance cost;
} Run;

/* Start it as `{0}`. A failed allocation sets `failed`, so a writer checks once, at its end. */
typedef struct {
    Run *runs;
    size_t count;
    size_t capacity;
    bool failed;
} Script;

/* Whether a step of this kind passes a unit of `side`. */
static inline bool op_passes(Op op, Side side)
{
    return op != (side == SIDE_OLD ? OP_INSERT : OP_DELETE);
}

static inline Vertex vertex_after(Vertex vertex, Run run)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        vertex.at[side] += op_passes(run.op, side) ? run.length : 0;
    return vertex;
}

/* The cost of the step that ends after so many units of each text. */
static inline Weight op_cost(Op op, const Costs *costs, const Symbol *old_units, size_t in_old,
                             const Symbol *new_units, size_t in_new)
{
    if (op == OP_MATCH)
        return 0;
    if (op == OP_INSERT)
        return costs_insertion(costs, new_units[in_new - 1]);
    return op == OP_DELETE
               ? costs_deletion(costs, old_units[in_old - 1])
               : costs_substitution(costs, old_units[in_old - 1], new_units[in_new - 1]);
}

/* The step that passes a unit of `side` alone. */
static inline Op op_gap(Side side)
{
    return side == SIDE_OLD ? OP_DELETE : OP_INSERT;
}

static inline char op_letter(Op op)
{
    return "=XDI"[op];
}

/* Appends steps, which may be none, and joins them to a last run of their kind. */
void script_add(Script *script, Op op, size_t length, Distance cost);

/* Appends the match or substitution of two symbols. */
void script_add_pair(Script *script, const Costs *costs, Symbol from, Symbol to);

/* Appends all runs of `tail`. */
void script_extend(Script *script, const Script *tail);

/* Turns the script round, for a traceback that wrote it from the end. */
void script_reverse(Script *script);

Distance script_cost(const Script *script);

/* Frees the runs and leaves the script as `{0}`. */
void script_free(Script *script);

#endif

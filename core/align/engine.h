/*
 * The one interface of all engines. An engine is plain blocking code on one thread at a time: the
 * Aligner (aligner.h) moves it to a worker where the caller must not wait.
 *
 *     create, then any mix of edit and solve, then destroy
 *
 * After a call has failed or was cancelled, only destroy follows.
 */
#ifndef CORE_ALIGN_ENGINE_H
#define CORE_ALIGN_ENGINE_H

#include "core/align/alignment.h"
#include "core/base/cpu.h"
#include "core/base/watch.h"

#define THRESHOLD_NONE DISTANCE_FAR
#define MEMORY_BUDGET_DEFAULT ((size_t)2 << 30)

/* Engines copy this; `costs` and `watch` outlive them. */
typedef struct {
    const Costs *costs;
    /* For problems: the units below `costs->named`. It outlives engines too, and may be NULL. */
    const char *const *unit_names;
    Distance threshold;   /* a distance above it need not be found */
    size_t memory_budget; /* bytes; work that needs more is refused with STATUS_LIMIT */
    CpuLevel cpu;
    Watch *watch; /* may be NULL */
    double gamma; /* `monge`: the trade-off between set-up and query, 0 to 1 */
    size_t grain; /* units in a leaf, block or strip; 0 lets the engine choose, tests go tiny */
    size_t slack; /* `corridor`: its margin, in gaps; 0 lets it choose */
} EngineSetup;

/* The edits that turn one repeat map into another: core/repeat/history.h. */
typedef struct MapHistory MapHistory;

typedef struct {
    Distance distance; /* exact, unless `above` */
    bool above;        /* the distance is known to exceed the threshold, and no more */
    /* Engines of maps alone. It is one block of memory, which the caller frees with free(). */
    MapHistory *history;
    /* `corridor` alone: about how many nanoseconds it swept for this answer, building aside. */
    int64_t effort;
} Answer;

typedef enum {
    ATTEMPT_SOLVED,
    ATTEMPT_SLOW,  /* the time or the memory ran out; `solve` goes on from there */
    ATTEMPT_SPENT, /* what was prepared no longer serves, and `solve` starts again */
} Attempt;

#define DEADLINE_NONE INT64_MAX

typedef struct {
    const char *name;

    /* Refuses costs that it does not cover and texts past its limit; cheap. NULL accepts all. */
    Status (*admit)(const EngineSetup *setup, const Pair *texts, Problem *problem);

    /* Prepares for texts that were admitted. */
    Status (*create)(const EngineSetup *setup, const Pair *texts, void **engine, Problem *problem);

    /* Follows one insertion, deletion or copy-paste. */
    Status (*edit)(void *engine, const Edit *edit, Problem *problem);

    /*
     * Finds the distance. `alignment` is valid for the current texts on entry (the last optimal
     * one, patched with the edits since, or a rough one) and optimal on return, unless the answer
     * is `above`. For maps it becomes the ordinary alignment nearest to the history, and may cost
     * more than the distance.
     */
    Status (*solve)(void *engine, Alignment *alignment, Answer *answer, Problem *problem);

    void (*destroy)(void *engine);

    /* The rest is for an engine whose edits are mostly instant, and is otherwise NULL. */

    /* Does now what makes later attempts succeed. `alignment` is valid, and best if optimal. */
    Status (*prepare)(void *engine, const Alignment *alignment, Problem *problem);

    /* Solves if that can be done by a deadline of clock_now. The engine stays sound either way. */
    Attempt (*attempt)(void *engine, Alignment *alignment, Answer *answer, int64_t deadline);

    /* Whether attempts will soon fail, so that it is time to prepare a successor. */
    bool (*worn)(const void *engine);
} EngineOps;

/* The defaults: no threshold, the default budget, the best kernels. */
EngineSetup engine_setup(const Costs *costs);

/* The budget as messages state it. */
static inline size_t engine_megabytes(const EngineSetup *setup)
{
    return setup->memory_budget >> 20;
}

/* The answer for a known distance. */
Answer engine_answer(const EngineSetup *setup, Distance distance);

/* Refuses, in the name of an engine, to use more bytes than the budget. */
Status engine_afford(const EngineSetup *setup, const char *name, size_t bytes, Problem *problem);

#endif

/* The solver for repeat maps behind the interface of all engines. */
#include "core/repeat/engines.h"

#include <stdlib.h>

#include "core/repeat/solver.h"

typedef struct {
    MapSolver *solver;
    const Costs *costs;
    Pair texts;
} Engine;

/* Both maps in plain memory. */
typedef struct {
    Symbol *symbols[SIDES];
    Slice slices[SIDES];
} Maps;

/* After a failure too, maps_free follows. */
static Status maps_extract(Maps *maps, const Pair *texts)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t length = pair_length(texts, side);
        maps->symbols[side] = pair_extract(texts, side, (Range){0, length});
        maps->slices[side] = (Slice){maps->symbols[side], length};
    }
    return maps->symbols[SIDE_OLD] && maps->symbols[SIDE_NEW] ? STATUS_OK : STATUS_NO_MEMORY;
}

static void maps_free(Maps *maps)
{
    free(maps->symbols[SIDE_OLD]);
    free(maps->symbols[SIDE_NEW]);
}

static Status admit(const EngineSetup *setup, MapEngine kind, const Pair *texts, Problem *problem)
{
    Maps maps;
    Status status = maps_extract(&maps, texts);
    if (status == STATUS_OK)
        status = map_admit(setup, kind, maps.slices, problem);
    maps_free(&maps);
    return status;
}

static Status create(const EngineSetup *setup, MapEngine kind, const Pair *texts, void **state)
{
    Engine *const engine = malloc(sizeof *engine);
    MapSolver *const solver = map_solver_create(setup, kind);
    if (!engine || !solver) {
        free(engine);
        map_solver_free(solver);
        return STATUS_NO_MEMORY;
    }
    *engine = (Engine){solver, setup->costs, pair_share(texts)};
    *state = engine;
    return STATUS_OK;
}

static Status edit(void *state, const Edit *change, Problem *problem)
{
    (void)problem;
    pair_assign(&((Engine *)state)->texts, &change->texts);
    return STATUS_OK;
}

static Status take_history(const Engine *engine, const Maps *maps, Alignment *alignment,
                           Answer *answer)
{
    MapHistory *const history = map_solver_history(engine->solver);
    if (!history)
        return STATUS_NO_MEMORY;
    Script script = {0};
    map_history_script(history, engine->costs, maps->slices, &script);
    const Status status = alignment_set(alignment, &script);
    script_free(&script);
    if (status == STATUS_OK)
        answer->history = history;
    else
        free(history);
    return status;
}

static Status solve(void *state, Alignment *alignment, Answer *answer, Problem *problem)
{
    const Engine *const engine = state;
    *answer = (Answer){0};
    Maps maps;
    Status status = maps_extract(&maps, &engine->texts);
    if (status == STATUS_OK)
        status = map_solver_solve(engine->solver, maps.slices, &answer->distance, problem);
    if (status == STATUS_OK)
        status = take_history(engine, &maps, alignment, answer);
    maps_free(&maps);
    return status;
}

static void destroy(void *state)
{
    Engine *const engine = state;
    if (!engine)
        return;
    map_solver_free(engine->solver);
    pair_release(&engine->texts);
    free(engine);
}

/* EngineOps passes no context to `admit` and `create`, so each engine has its own two. */
#define DEFINE_ENGINE(label, kind)                                                             \
    static Status admit_##label(const EngineSetup *setup, const Pair *texts, Problem *problem) \
    {                                                                                          \
        return admit(setup, kind, texts, problem);                                             \
    }                                                                                          \
    static Status create_##label(const EngineSetup *setup, const Pair *texts, void **state,    \
                                 Problem *problem)                                             \
    {                                                                                          \
        (void)problem;                                                                         \
        return create(setup, kind, texts, state);                                              \
    }                                                                                          \
    static const EngineOps label##_ops = {.name = #label,                                      \
                                          .admit = admit_##label,                              \
                                          .create = create_##label,                            \
                                          .edit = edit,                                        \
                                          .solve = solve,                                      \
                                          .destroy = destroy}

DEFINE_ENGINE(auto, MAP_AUTO);
DEFINE_ENGINE(plain, MAP_PLAIN);
DEFINE_ENGINE(matrix, MAP_MATRIX);
DEFINE_ENGINE(online, MAP_ONLINE);
DEFINE_ENGINE(runs, MAP_RUNS);

const EngineOps *const map_engines[] = {&auto_ops,   &plain_ops, &matrix_ops,
                                        &online_ops, &runs_ops,  NULL};

/* Chooses the engine for a pair of maps, and keeps its tables from one pair to the next. */
#include "core/repeat/solver.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/tables.h"

static const char *const engine_names[] = {"auto", "plain", "matrix", "online", "runs"};

struct MapSolver {
    EngineSetup setup;
    MapEngine wanted;
    MapEngine engine; /* at work */
    Model model;
    const Method *method; /* NULL while there are no tables */
    Tables tables;
    void *work;
};

/* What a pair of maps calls for. */
typedef struct {
    MapEngine engine;
    const Method *method;
    size_t units[SIDES];
    size_t runs[SIDES];
} Plan;

Status map_engine_find(const char *name, MapEngine *engine, Problem *problem)
{
    for (*engine = MAP_AUTO; *engine <= MAP_RUNS; ++*engine)
        if (!name || strcmp(name, engine_names[*engine]) == 0)
            return STATUS_OK;
    return problem_set(problem, STATUS_INVALID,
                       "no engine '%s' for maps: choose auto, plain, matrix, online or runs", name);
}

static Status check_lengths(const Slice maps[SIDES], Problem *problem)
{
    const size_t longest = size_max(maps[SIDE_OLD].length, maps[SIDE_NEW].length);
    if (longest > MAP_LENGTH_MAX)
        return problem_set(problem, STATUS_LIMIT, "a map has %zu units, and the limit is %d",
                           longest, MAP_LENGTH_MAX);
    return STATUS_OK;
}

Status map_admit(const EngineSetup *setup, MapEngine engine, const Slice maps[SIDES],
                 Problem *problem)
{
    Status status = check_lengths(maps, problem);
    if (status != STATUS_OK || engine != MAP_RUNS)
        return status;
    Model model = {0};
    bool changed;
    status = model_update(&model, setup, maps, &changed, problem);
    if (status == STATUS_OK)
        status = model_require_runs(&model, setup, problem);
    model_free(&model);
    return status;
}

MapSolver *map_solver_create(const EngineSetup *setup, MapEngine engine)
{
    MapSolver *const solver = malloc(sizeof *solver);
    if (solver)
        *solver = (MapSolver){.setup = *setup, .wanted = engine};
    return solver;
}

static void drop_tables(MapSolver *solver)
{
    if (solver->work)
        solver->method->destroy(solver->work);
    tables_free(&solver->tables);
    solver->method = NULL;
    solver->work = NULL;
}

void map_solver_free(MapSolver *solver)
{
    if (!solver)
        return;
    drop_tables(solver);
    model_free(&solver->model);
    free(solver);
}

/*
 * No entry exceeds the cost of losing all of OLD and an ancestor, and gaining an ancestor and all
 * of NEW. `runs` takes the cost of copies off some entries, and so off infinity, so it counts
 * twice.
 */
static Cell span_of_entries(const Model *model, const Slice maps[SIDES])
{
    Cell span = 2 * model_largest_gap(model);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Rules *const rules = &model->rules[side];
        Letter before = 0;
        for (size_t i = 0; i < maps[side].length; i++) {
            const Letter letter = model_letter(model, maps[side].symbols[i]);
            const Cell copied = rules->copy[before] + rules_change(rules, letter)[before];
            if (i == 0)
                span += rules->gain[letter];
            else
                span += letter == before ? 2 * copied : cell_min(copied, rules->gain[letter]);
            before = letter;
        }
    }
    return span;
}

static const Method *choose_method(const MapSolver *solver, MapEngine engine,
                                   const Slice maps[SIDES])
{
    if (engine == MAP_PLAIN || engine == MAP_ONLINE)
        return engine == MAP_PLAIN ? &plain_method : &online_method;
    const Cell span = span_of_entries(&solver->model, maps);
    /* Typing to and fro at the limit of 16 bits should not make the tables anew each time. */
    if (span * (solver->method == &matrix_method_32 ? 2 : 1) < matrix_method_16.far)
        return &matrix_method_16;
    return span < matrix_method_32.far ? &matrix_method_32 : &matrix_method_wide;
}

/*
 * `auto` takes `runs` where it is valid and the runs are enough fewer than the units to pay for
 * Equations 21 and 25. Changing engines loses the kept entries, hence the two shares.
 */
static MapEngine choose_engine(const MapSolver *solver, const Plan *plan)
{
    enum { ADOPT_PERCENT = 85, KEEP_PERCENT = 92 };
    if (solver->wanted != MAP_AUTO)
        return solver->wanted;
    const size_t percent = solver->engine == MAP_RUNS ? KEEP_PERCENT : ADOPT_PERCENT;
    const size_t runs = plan->runs[SIDE_OLD] + plan->runs[SIDE_NEW];
    const size_t units = plan->units[SIDE_OLD] + plan->units[SIDE_NEW];
    return solver->model.favours_runs && 100 * runs < percent * units ? MAP_RUNS : MAP_MATRIX;
}

static Plan make_plan(const MapSolver *solver, const Slice maps[SIDES])
{
    Plan plan = {0};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        plan.units[side] = maps[side].length;
        for (size_t i = 0; i < maps[side].length; i++)
            plan.runs[side] += i == 0 || maps[side].symbols[i] != maps[side].symbols[i - 1];
    }
    plan.engine = choose_engine(solver, &plan);
    plan.method = choose_method(solver, plan.engine, maps);
    if (plan.engine != MAP_RUNS)
        memcpy(plan.runs, plan.units, sizeof plan.runs);
    return plan;
}

/* Room to type into before the tables are made anew. It is odd, so rows spread over the cache. */
static size_t stride_for(size_t count, bool roomy)
{
    return (count + 1 + (roomy ? count / 4 + 16 : 0)) | 1;
}

/* Gives the tables their strides, and no memory yet. Returns how much they will take. */
static size_t outline_tables(MapSolver *solver, const Plan *plan, bool roomy)
{
    Tables *const tables = &solver->tables;
    *tables = (Tables){.model = &solver->model,
                       .cpu = solver->setup.cpu,
                       .merges_runs = plan->engine == MAP_RUNS,
                       .grain = solver->setup.grain,
                       .watch = solver->setup.watch};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        tables->folds[side] = (Fold){.rules = &solver->model.rules[side],
                                     .unit_stride = stride_for(plan->units[side], roomy),
                                     .stride = stride_for(plan->runs[side], roomy),
                                     .entry_size = plan->method->entry_size};
    return tables_bytes(tables) + plan->method->bytes(tables);
}

static bool tables_fit(const MapSolver *solver, const Plan *plan)
{
    bool fit = solver->method == plan->method && solver->engine == plan->engine;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        fit &= plan->units[side] < solver->tables.folds[side].unit_stride &&
               plan->runs[side] < solver->tables.folds[side].stride;
    return fit;
}

static Status make_tables(MapSolver *solver, const Plan *plan, Problem *problem)
{
    drop_tables(solver);
    size_t bytes = outline_tables(solver, plan, true);
    if (bytes > solver->setup.memory_budget)
        bytes = outline_tables(solver, plan, false);
    const Status status = engine_afford(&solver->setup, engine_names[plan->engine], bytes, problem);
    if (status != STATUS_OK)
        return status;
    solver->engine = plan->engine;
    solver->method = plan->method;
    if (tables_allocate(&solver->tables))
        solver->work = plan->method->create(&solver->tables);
    return solver->work ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status fill_tables(MapSolver *solver, const Slice maps[SIDES], Problem *problem)
{
    bool changed = false;
    Status status = check_lengths(maps, problem);
    if (status == STATUS_OK)
        status = model_update(&solver->model, &solver->setup, maps, &changed, problem);
    if (status == STATUS_OK && solver->wanted == MAP_RUNS)
        status = model_require_runs(&solver->model, &solver->setup, problem);
    if (status != STATUS_OK)
        return status;
    const Plan plan = make_plan(solver, maps);
    if (changed || !tables_fit(solver, &plan))
        status = make_tables(solver, &plan, problem);
    if (status != STATUS_OK)
        return status;
    if (!tables_load(&solver->tables, maps))
        return STATUS_NO_MEMORY;
    status = plan.method->fill(&solver->tables, solver->work);
    if (status == STATUS_LIMIT)
        problem_word(problem, "the online engine's look-up tables have outgrown their memory");
    return status;
}

Status map_solver_solve(MapSolver *solver, const Slice maps[SIDES], Distance *distance,
                        Problem *problem)
{
    const Status status = fill_tables(solver, maps, problem);
    if (status == STATUS_OK)
        *distance =
            map_solver_prefix(solver, (Vertex){{maps[SIDE_OLD].length, maps[SIDE_NEW].length}});
    else
        drop_tables(solver);
    return status;
}

MapHistory *map_solver_history(const MapSolver *solver)
{
    return tables_trace(&solver->tables, engine_names[solver->engine]);
}

Distance map_solver_prefix(const MapSolver *solver, Vertex prefixes)
{
    return tables_row(&solver->tables, prefixes.at[SIDE_OLD])[prefixes.at[SIDE_NEW]];
}

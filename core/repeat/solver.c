/* Chooses the engine for a pair of maps, and keeps its tables from one pair to the next. */
#include "core/repeat/solver.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/kernel.h"

static const Method *const methods[] = {
    [MAP_PLAIN] = &plain_method, [MAP_MATRIX] = &matrix_method, [MAP_ONLINE] = &online_method,
    [MAP_RUNS] = &runs_method,   [MAP_SPARSE] = &sparse_method,
};

struct MapSolver {
    EngineSetup setup;
    MapEngine engine;
    Model model;
    const Method *method; /* NULL while there are no tables */
    Tables tables;
    void *work;
};

typedef struct {
    size_t units[SIDES];
    size_t runs[SIDES];
} Shape;

Status map_engine_find(const char *name, MapEngine *engine, Problem *problem)
{
    *engine = MAP_AUTO;
    if (!name || strcmp(name, "auto") == 0)
        return STATUS_OK;
    for (*engine = MAP_PLAIN; *engine < COUNT_OF(methods); ++*engine)
        if (strcmp(name, methods[*engine]->name) == 0)
            return STATUS_OK;
    return problem_set(
        problem, STATUS_INVALID,
        "no engine '%s' for maps: choose auto, plain, matrix, online, runs or sparse", name);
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
        *solver = (MapSolver){.setup = *setup, .engine = engine};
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

static Shape shape_of(const Slice maps[SIDES])
{
    Shape shape = {{0, 0}, {0, 0}};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        shape.units[side] = maps[side].length;
        for (size_t i = 0; i < maps[side].length; i++)
            shape.runs[side] += i == 0 || maps[side].symbols[i] != maps[side].symbols[i - 1];
    }
    return shape;
}

static size_t runs_for(const Method *method, Shape shape, Side side)
{
    return method->merges_runs ? shape.runs[side] : shape.units[side];
}

/* Room to type into before the tables are made anew. It is odd, so rows spread over the cache. */
static size_t stride_for(size_t count, bool roomy)
{
    return (count + 1 + (roomy ? count / 4 + 16 : 0)) | 1;
}

/* Tables with strides, and no memory yet. */
static Tables plan_tables(const MapSolver *solver, const Method *method, Shape shape, bool roomy)
{
    Tables tables = {.model = &solver->model,
                     .kernels = kernels_for(solver->setup.cpu),
                     .grain = solver->setup.grain,
                     .watch = solver->setup.watch};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        tables.folds[side] = (Fold){.rules = &solver->model.rules[side],
                                    .unit_stride = stride_for(shape.units[side], roomy),
                                    .stride = stride_for(runs_for(method, shape, side), roomy)};
    return tables;
}

static size_t bytes_for(const MapSolver *solver, const Method *method, Shape shape, bool roomy)
{
    const Tables tables = plan_tables(solver, method, shape, roomy);
    return tables_bytes(&tables) + method->bytes(&tables);
}

/*
 * About how many nanoseconds an engine takes from nothing. The factors are fitted to t/bench/maps.c
 * and only their ratios matter: a term of a product, and an entry for each LANES letters.
 */
static double estimate(const Model *model, const Method *method, Shape shape)
{
    static const double term = 0.07, cell = 2, dense_entry = 25, sparse_entry = 20;
    const double groups = (double)model->rules[SIDE_NEW].width / LANES;
    const double rows = (double)runs_for(method, shape, SIDE_OLD);
    const double columns = (double)runs_for(method, shape, SIDE_NEW);
    const double stretches = (rows * rows + columns * columns) / 2;
    if (method == &sparse_method)
        return (stretches + 2 * rows * columns) * sparse_entry * groups;
    const double letters = (double)model->count;
    const double lines = (double)shape.units[SIDE_OLD] + rows * (letters - 1);
    const double width = (double)shape.units[SIDE_NEW];
    const double terms = groups * LANES * (rows * rows * rows + columns * columns * columns) / 6 +
                         (lines * columns * columns + letters * rows * rows * width) / 2;
    return terms * term + lines * width * cell + stretches * dense_entry * groups;
}

/* `auto`: the fastest engine that is valid and fits, or else the one that comes nearest to fitting.
 */
static const Method *choose_method(const MapSolver *solver, Shape shape)
{
    /* Changing engines loses the kept entries, so the other must be clearly faster. */
    static const double incumbent_share = 0.6;
    const Method *const choices[] = {&sparse_method,
                                     solver->model.favours_runs ? &runs_method : &matrix_method};
    size_t bytes[2];
    double times[2];
    for (size_t i = 0; i < 2; i++) {
        bytes[i] = bytes_for(solver, choices[i], shape, false);
        times[i] = estimate(&solver->model, choices[i], shape) *
                   (choices[i] == solver->method ? incumbent_share : 1);
    }
    if (size_max(bytes[0], bytes[1]) > solver->setup.memory_budget)
        return choices[bytes[1] < bytes[0]];
    return choices[times[1] <= times[0]];
}

static bool tables_fit(const MapSolver *solver, const Method *method, Shape shape)
{
    bool fit = solver->method == method;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        fit &= shape.units[side] < solver->tables.folds[side].unit_stride &&
               runs_for(method, shape, side) < solver->tables.folds[side].stride;
    return fit;
}

static Status make_tables(MapSolver *solver, const Method *method, Shape shape, Problem *problem)
{
    drop_tables(solver);
    const Status status = engine_afford(&solver->setup, method->name,
                                        bytes_for(solver, method, shape, false), problem);
    if (status != STATUS_OK)
        return status;
    const bool roomy = bytes_for(solver, method, shape, true) <= solver->setup.memory_budget;
    solver->tables = plan_tables(solver, method, shape, roomy);
    solver->method = method;
    if (tables_allocate(&solver->tables))
        solver->work = method->create(&solver->tables);
    return solver->work ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status fill_tables(MapSolver *solver, const Slice maps[SIDES], Problem *problem)
{
    bool changed = false;
    Status status = check_lengths(maps, problem);
    if (status == STATUS_OK)
        status = model_update(&solver->model, &solver->setup, maps, &changed, problem);
    if (status == STATUS_OK && solver->engine == MAP_RUNS)
        status = model_require_runs(&solver->model, &solver->setup, problem);
    if (status != STATUS_OK)
        return status;
    const Shape shape = shape_of(maps);
    const Method *const method =
        solver->engine == MAP_AUTO ? choose_method(solver, shape) : methods[solver->engine];
    if (changed || !tables_fit(solver, method, shape))
        status = make_tables(solver, method, shape, problem);
    if (status != STATUS_OK)
        return status;
    if (!tables_load(&solver->tables, maps, method->merges_runs))
        return STATUS_NO_MEMORY;
    status = method->fill(&solver->tables, solver->work);
    if (status == STATUS_LIMIT)
        problem_word(problem, "the %s engine's look-up tables have outgrown their memory",
                     method->name);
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
    return tables_trace(&solver->tables, solver->method->name);
}

Distance map_solver_prefix(const MapSolver *solver, Vertex prefixes)
{
    return (Distance)tables_row(&solver->tables, prefixes.at[SIDE_OLD])[prefixes.at[SIDE_NEW]];
}

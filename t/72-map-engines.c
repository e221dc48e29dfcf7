/* The engines for maps against each other while the maps are edited, and what they refuse. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/engines.h"
#include "t/support/maps.h"
#include "t/support/tap.h"

enum { ENGINES = MAP_RUNS + 1, ROUNDS = 45, EDITS = 8, ROOM = 256 };

typedef struct {
    Symbol units[SIDES][ROOM];
    Slice slices[SIDES];
} Maps;

typedef struct {
    size_t solved, wrong, bad_histories;
} Score;

static bool same_tables(const MapSolver *a, const MapSolver *b, const Slice maps[SIDES])
{
    for (size_t i = 0; i <= maps[SIDE_OLD].length; i++)
        for (size_t j = 0; j <= maps[SIDE_NEW].length; j++)
            if (map_solver_prefix(a, (Vertex){{i, j}}) != map_solver_prefix(b, (Vertex){{i, j}}))
                return false;
    return true;
}

static void compare_all(MapSolver *const *solvers, const Costs *costs, const Slice maps[SIDES],
                        Score *scores)
{
    Distance distance;
    MUST(map_solver_solve(solvers[MAP_PLAIN], maps, &distance, NULL) == STATUS_OK);
    for (MapEngine engine = 0; engine <= MAP_RUNS; engine++) {
        const Status status = engine == MAP_PLAIN
                                  ? STATUS_OK
                                  : map_solver_solve(solvers[engine], maps, &distance, NULL);
        if (status == STATUS_UNSUPPORTED && engine == MAP_RUNS)
            continue;
        MUST(status == STATUS_OK);
        scores[engine].solved++;
        if (!same_tables(solvers[engine], solvers[MAP_PLAIN], maps)) {
            scores[engine].wrong++;
            continue;
        }
        MapHistory *const history = map_solver_history(solvers[engine]);
        scores[engine].bad_histories += !map_history_holds(history, costs, maps, distance);
        free(history);
    }
}

/* Mostly one keystroke; at times several on both sides, or a paste that outgrows the tables. */
static void edit_maps(Random *random, Maps *maps, Symbol types)
{
    for (size_t keys = random_below(random, 4) ? 1 : 4; keys > 0; keys--) {
        const size_t side = random_below(random, SIDES);
        size_t *const length = &maps->slices[side].length;
        if (random_below(random, 40) == 0 && *length < 30) {
            map_random(random, maps->units[side] + *length, 30, 5, types);
            *length += 30;
        }
        *length = map_keystroke(random, maps->units[side], *length, types);
    }
}

static void run_round(Random *random, size_t round, Score *scores)
{
    const Symbol types = (Symbol)(2 + random_below(random, round % 5 ? 7 : 18));
    Costs *const costs =
        map_costs_random(random, round % MAP_COSTS_KINDS, types - (Symbol)random_below(random, 3));
    Maps maps;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        /* The last round of each kind of costs has a NEW of several of the widest leaves. */
        const bool wide = side == SIDE_NEW && round + MAP_COSTS_KINDS >= ROUNDS;
        const size_t length = random_below(random, wide ? 20 : 45) + (wide ? 80 : 0);
        map_random(random, maps.units[side], length, wide ? 70 : random_below(random, length),
                   types);
        maps.slices[side] = (Slice){maps.units[side], length};
    }
    EngineSetup setup = engine_setup(costs);
    setup.grain = random_below(random, 2) * (1 + random_below(random, 4));
    setup.cpu = random_below(random, 3) ? setup.cpu : CPU_PORTABLE;
    MapSolver *solvers[ENGINES];
    for (MapEngine engine = 0; engine <= MAP_RUNS; engine++) {
        solvers[engine] = map_solver_create(&setup, engine);
        MUST(solvers[engine]);
    }
    for (size_t edit = 0; edit < EDITS; edit++) {
        compare_all(solvers, costs, maps.slices, scores);
        edit_maps(random, &maps, types);
    }
    for (size_t engine = 0; engine < ENGINES; engine++)
        map_solver_free(solvers[engine]);
    costs_free(costs);
}

static void test_agreement(void)
{
    Score scores[ENGINES] = {0};
    Random random = {72};
    for (size_t round = 0; round < ROUNDS; round++)
        run_round(&random, round, scores);
    for (size_t engine = 0; engine < ENGINES; engine++) {
        const char *const name = map_engines[engine]->name;
        const Score score = scores[engine];
        if (engine != MAP_PLAIN)
            tap_ok(score.solved > 100 && score.wrong == 0,
                   "%s has plain's prefix distances: %zu of %zu tables wrong", name, score.wrong,
                   score.solved);
        tap_equal((int64_t)score.bad_histories, 0, "%s: each history replays at its cost", name);
    }
}

/* Solves one pair, and gives the engine that did it or else the problem. */
static Status solve_once(const EngineSetup *setup, MapEngine engine, Slice map, Problem *outcome)
{
    MapSolver *const solver = map_solver_create(setup, engine);
    MUST(solver);
    Distance distance;
    const Status status = map_solver_solve(solver, (Slice[]){map, map}, &distance, outcome);
    if (status == STATUS_OK) {
        MapHistory *const history = map_solver_history(solver);
        problem_word(outcome, "%s", history->engine);
        free(history);
    }
    map_solver_free(solver);
    return status;
}

static void test_choices_and_limits(void)
{
    static Symbol units[MAP_LENGTH_MAX + 1];
    Random random = {7};
    Problem outcome = {0};
    Costs *const costs = map_costs_random(&random, MAP_COSTS_MINISATELLITE, 0);
    EngineSetup setup = engine_setup(costs);
    map_random(&random, units, 300, 10, 8);
    solve_once(&setup, MAP_AUTO, (Slice){units, 300}, &outcome);
    tap_same_text(outcome.text, "runs", "auto takes runs for long runs");
    map_random(&random, units, 200, 200, 8);
    solve_once(&setup, MAP_AUTO, (Slice){units, 200}, &outcome);
    tap_same_text(outcome.text, "matrix", "and matrix for short ones");
    solve_once(&setup, MAP_AUTO, (Slice){units, COUNT_OF(units)}, &outcome);
    tap_same_text(outcome.text, "a map has 5001 units, and the limit is 5000", "the length limit");

    setup.memory_budget = 1 << 20;
    tap_equal(solve_once(&setup, MAP_AUTO, (Slice){units, 200}, NULL), STATUS_LIMIT, "the budget");
    setup = engine_setup(costs);
    Watch watch = {.cancelled = true};
    setup.watch = &watch;
    tap_equal(solve_once(&setup, MAP_AUTO, (Slice){units, 9}, NULL), STATUS_CANCELLED,
              "cancelling");
    setup.watch = NULL;
    for (Symbol i = 0; i <= MAP_TYPES_MAX; i++)
        units[i] = i;
    tap_equal(solve_once(&setup, MAP_AUTO, (Slice){units, MAP_TYPES_MAX + 1}, NULL), STATUS_LIMIT,
              "the limit on types");
    costs_free(costs);
}

/* After its first pair has closed the costs, each engine is stopped inside its own loops. */
static void test_cancelling(void)
{
    Random random = {8};
    Symbol units[40];
    map_random(&random, units, COUNT_OF(units), 0, 2);
    Costs *const costs = map_costs_random(&random, MAP_COSTS_RUNS, 2);
    for (MapEngine engine = MAP_PLAIN; engine <= MAP_RUNS; engine++) {
        Watch watch = {0};
        EngineSetup setup = engine_setup(costs);
        setup.watch = &watch;
        MapSolver *const solver = map_solver_create(&setup, engine);
        const Slice first[] = {{units, 30}, {units + 5, 30}};
        const Slice second[] = {{units + 9, 30}, {units, 30}};
        Distance before;
        Distance after;
        MUST(solver && map_solver_solve(solver, first, &before, NULL) == STATUS_OK);
        const bool reported = watch.progress > WATCH_WHOLE * 9 / 10;
        watch.cancelled = true;
        const bool stopped = map_solver_solve(solver, second, &after, NULL) == STATUS_CANCELLED;
        watch.cancelled = false;
        MUST(map_solver_solve(solver, first, &after, NULL) == STATUS_OK);
        tap_ok(reported && stopped && after == before, "%s reports progress, stops and goes on",
               map_engines[engine]->name);
        map_solver_free(solver);
    }
    costs_free(costs);
}

int main(void)
{
    test_agreement();
    test_choices_and_limits();
    test_cancelling();
    return tap_done();
}

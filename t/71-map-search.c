/* Every engine for maps against a shortest-path search over actual strings. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/engines.h"
#include "t/support/maps.h"
#include "t/support/tap.h"

enum {
    TYPES = 3,
    LONGEST = 4,   /* of the maps compared */
    DETOUR = 6,    /* of the strings that the search may pass through */
    NODES = 1093,  /* such strings */
    TARGETS = 121, /* strings up to LONGEST */
    SEARCHES = 150,
    TARGETS_EACH = 24,
    ENGINES = MAP_RUNS + 1,
};

typedef struct {
    Symbol units[DETOUR + 1];
    size_t length;
} String;

/* Strings are numbered in bijective base TYPES, so the shorter come first. */
static String string_of(size_t node)
{
    String string = {0};
    for (; node > 0; node = (node - 1) / TYPES)
        string.units[string.length++] = (Symbol)((node - 1) % TYPES);
    return string;
}

typedef struct {
    Distance distances[NODES];
    bool waiting[NODES];
} Search;

static void try_step(Search *search, String string, Distance so_far, MapStep step)
{
    string.length = map_step_apply(&step, string.units, string.length);
    if (string.length > DETOUR || step.cost == WEIGHT_NEVER)
        return;
    size_t node = 0;
    while (string.length > 0)
        node = node * TYPES + string.units[--string.length] + 1;
    if (so_far + step.cost < search->distances[node]) {
        search->distances[node] = so_far + step.cost;
        search->waiting[node] = true;
    }
}

static void try_all_steps(Search *search, const Costs *costs, size_t node)
{
    const String string = string_of(node);
    const Distance so_far = search->distances[node];
    for (size_t at = 0; at <= string.length; at++)
        for (Symbol unit = 0; unit < TYPES; unit++)
            try_step(search, string, so_far,
                     (MapStep){MAP_INSERT, at, unit, unit, costs_insertion(costs, unit)});
    for (size_t at = 0; at < string.length; at++) {
        const Symbol unit = string.units[at];
        const size_t index = costs_index(costs, unit);
        for (Symbol into = 0; into < TYPES; into++)
            try_step(search, string, so_far,
                     (MapStep){MAP_MUTATE, at, unit, into, costs_substitution(costs, unit, into)});
        try_step(search, string, so_far,
                 (MapStep){MAP_DELETE, at, unit, unit, costs->deletion[index]});
        try_step(search, string, so_far,
                 (MapStep){MAP_DUPLICATE, at, unit, unit, costs->duplication[index]});
        if (at + 1 < string.length && string.units[at + 1] == unit)
            try_step(search, string, so_far,
                     (MapStep){MAP_CONTRACT, at, unit, unit, costs->contraction[index]});
    }
}

/* Bellman and Ford's algorithm, with the profile's costs as they are. */
static void search_from(Search *search, const Costs *costs, size_t source)
{
    for (size_t node = 0; node < NODES; node++) {
        search->distances[node] = node == source ? 0 : DISTANCE_FAR;
        search->waiting[node] = node == source;
    }
    for (bool busy = true; busy;) {
        busy = false;
        for (size_t node = 0; node < NODES; node++) {
            if (search->waiting[node]) {
                search->waiting[node] = false;
                try_all_steps(search, costs, node);
                busy = true;
            }
        }
    }
}

typedef struct {
    size_t solved, wrong, bad_histories;
} Score;

static void try_engine(const Search *search, const EngineSetup *setup, MapEngine engine,
                       size_t source, Random random, Score *score)
{
    MapSolver *const solver = map_solver_create(setup, engine);
    MUST(solver);
    const String old = string_of(source);
    for (size_t i = 0; i < TARGETS_EACH; i++) {
        const size_t target = random_below(&random, TARGETS);
        const String new = string_of(target);
        const Slice maps[] = {{old.units, old.length}, {new.units, new.length}};
        Distance distance;
        const Status status = map_solver_solve(solver, maps, &distance, NULL);
        if (status == STATUS_UNSUPPORTED && engine == MAP_RUNS)
            continue;
        MUST(status == STATUS_OK);
        score->solved++;
        if (distance != search->distances[target]) {
            score->wrong++;
            continue;
        }
        MapHistory *const history = map_solver_history(solver);
        score->bad_histories += !map_history_holds(history, setup->costs, maps, distance);
        free(history);
    }
    map_solver_free(solver);
}

int main(void)
{
    static Search search;
    Score scores[ENGINES] = {0};
    Random random = {71};
    for (size_t round = 0; round < SEARCHES; round++) {
        Costs *const costs = map_costs_random(&random, round % MAP_COSTS_KINDS, TYPES);
        EngineSetup setup = engine_setup(costs);
        setup.grain = random_below(&random, 3);
        setup.cpu = random_below(&random, 2) ? setup.cpu : CPU_PORTABLE;
        const size_t source = random_below(&random, round % 5 ? TARGETS : TYPES + 1);
        search_from(&search, costs, source);
        for (MapEngine engine = 0; engine <= MAP_RUNS; engine++)
            try_engine(&search, &setup, engine, source, random, &scores[engine]);
        costs_free(costs);
    }
    for (size_t engine = 0; engine < ENGINES; engine++) {
        const char *const name = map_engines[engine]->name;
        const Score score = scores[engine];
        tap_ok(score.solved > 1000 && score.wrong == 0, "%s equals the search: %zu of %zu wrong",
               name, score.wrong, score.solved);
        tap_equal((int64_t)score.bad_histories, 0, "%s: each history replays at its cost", name);
    }
    return tap_done();
}

/* Repeat maps: what a keystroke costs with each engine, the history included. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/repeat/engines.h"
#include "src/heap.h"
#include "t/bench/report.h"
#include "t/support/maps.h"
#include "t/support/tap.h"

enum {
    TYPES = 8,
    KEYSTROKES = 200,
    CHANGED_ONE_IN = 10, /* units in which related maps differ */
};

/* A slow engine gets fewer keystrokes, but at least one and its undoing. */
static const int64_t time_allowed = SECOND / 2;

typedef struct {
    const char *costs_name;
    MapCostsKind costs;
    size_t length;
    size_t runs; /* 0: each unit is drawn by itself */
    bool related;
    bool all_engines;
} Case;

typedef struct {
    Symbol *units[SIDES];
    Slice slices[SIDES];
} Maps;

static Maps maps_create(const Case *trial, Random *random)
{
    Maps maps;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        maps.units[side] = array_new(2 * trial->length, sizeof(Symbol));
        MUST(maps.units[side]);
        map_random(random, maps.units[side], trial->length, trial->runs, TYPES);
        maps.slices[side] = (Slice){maps.units[side], trial->length};
    }
    if (trial->related) {
        memcpy(maps.units[SIDE_NEW], maps.units[SIDE_OLD], trial->length * sizeof(Symbol));
        for (size_t i = 0; i < trial->length / CHANGED_ONE_IN; i++)
            maps.slices[SIDE_NEW].length =
                map_keystroke(random, maps.units[SIDE_NEW], maps.slices[SIDE_NEW].length, TYPES);
    }
    return maps;
}

typedef struct {
    int64_t time;
    Distance distance;
    const char *engine;
} Outcome;

static Outcome solve(MapSolver *solver, const Costs *costs, const Maps *maps)
{
    Outcome outcome = {.time = -clock_now()};
    MUST(map_solver_solve(solver, maps->slices, &outcome.distance, NULL) == STATUS_OK);
    MapHistory *const history = map_solver_history(solver);
    outcome.time += clock_now();
    MUST(history && map_history_holds(history, costs, maps->slices, outcome.distance));
    outcome.engine = history->engine;
    free(history);
    return outcome;
}

/* Each keystroke is undone by the next, so that the maps keep their length and their runs. */
static void type_at_random(MapSolver *solver, const Costs *costs, Maps *maps, Distance distance,
                           Samples *samples)
{
    Random random = {2};
    for (const int64_t start = clock_now();
         samples->count < KEYSTROKES && clock_now() - start < time_allowed;) {
        const size_t side = random_below(&random, SIDES);
        const size_t length = maps->slices[side].length;
        Symbol *const before = array_new(length, sizeof *before);
        MUST(before);
        memcpy(before, maps->units[side], length * sizeof *before);
        do
            maps->slices[side].length = map_keystroke(&random, maps->units[side], length, TYPES);
        while (maps->slices[side].length == length &&
               memcmp(before, maps->units[side], length * sizeof *before) == 0);
        samples_add(samples, solve(solver, costs, maps).time);
        memcpy(maps->units[side], before, length * sizeof *before);
        maps->slices[side].length = length;
        const Outcome undone = solve(solver, costs, maps);
        MUST(undone.distance == distance);
        samples_add(samples, undone.time);
        free(before);
    }
}

/* Prints a row, and returns the first answer with the mean time of a keystroke. */
static Outcome measure(const Case *trial, const EngineSetup *setup, MapEngine engine, Maps *maps)
{
    MapSolver *const solver = map_solver_create(setup, engine);
    MUST(solver);
    Outcome first = solve(solver, setup->costs, maps);
    Samples samples = {0};
    type_at_random(solver, setup->costs, maps, first.distance, &samples);
    printf("| %zu", trial->length);
    if (trial->runs)
        printf(" in %zu runs", trial->runs);
    printf(", %s | %s | %s%s | %s | %s | %s | %s |\n", trial->related ? "related" : "unrelated",
           trial->costs_name, engine == MAP_AUTO ? "auto: " : "", first.engine,
           duration((double)first.time).text, duration(samples_mean(&samples)).text,
           duration(samples_percentile(&samples, 50)).text,
           duration(samples_percentile(&samples, 99)).text);
    first.time = (int64_t)samples_mean(&samples);
    samples_free(&samples);
    map_solver_free(solver);
    return first;
}

/* Returns how many times faster than `plain` a keystroke is with `auto`, if both ran. */
static double run_case(const Case *trial)
{
    Random random = {1};
    Costs *const costs = map_costs_random(&random, trial->costs, TYPES);
    const EngineSetup setup = engine_setup(costs);
    Maps maps = maps_create(trial, &random);
    const Outcome chosen = measure(trial, &setup, MAP_AUTO, &maps);
    double ratio = 0;
    for (MapEngine engine = MAP_PLAIN; engine <= MAP_RUNS && trial->all_engines; engine++) {
        if (map_admit(&setup, engine, maps.slices, NULL) != STATUS_OK)
            continue;
        const Outcome other = measure(trial, &setup, engine, &maps);
        MUST(other.distance == chosen.distance);
        if (engine == MAP_PLAIN)
            ratio = (double)other.time / (double)chosen.time;
    }
    free(maps.units[SIDE_OLD]);
    free(maps.units[SIDE_NEW]);
    costs_free(costs);
    return ratio;
}

int main(void)
{
    static const Case cases[] = {
        {"minisatellite", MAP_COSTS_MINISATELLITE, 200, 0, true, true},
        {"minisatellite", MAP_COSTS_MINISATELLITE, 200, 0, false, false},
        {"random", MAP_COSTS_ANY, 200, 0, false, false},
        {"random, 0 to 3", MAP_COSTS_SMALL, 200, 0, false, true},
        {"random, three decimals", MAP_COSTS_FINE, 200, 0, false, false},
        {"random, to 10^9", MAP_COSTS_HUGE, 200, 0, false, false},
        {"dear copies", MAP_COSTS_DEAR_COPIES, 200, 0, false, false},
        {"minisatellite", MAP_COSTS_MINISATELLITE, 1000, 100, false, false},
        {"random, three decimals", MAP_COSTS_FINE, 1000, 100, false, false},
        {"random", MAP_COSTS_ANY, 1000, 100, false, false},
        {"minisatellite", MAP_COSTS_MINISATELLITE, 1000, 0, true, false},
        {"minisatellite", MAP_COSTS_MINISATELLITE, MAP_LENGTH_MAX - 1, 100, false, false},
        {"random", MAP_COSTS_ANY, 500, 0, true, true},
    };
    heap_prepare(); /* as the program does */
    printf("### Repeat maps of %d types: a keystroke at a random place (%s)\n\n", TYPES,
           cpu_level_name(cpu_level()));
    puts("| Units | Costs | Engine | First answer | Mean | Median | p99 |");
    puts("|---|---|---|---|---|---|---|");
    double ratio = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ratio = run_case(&cases[i]);
    printf("\nAt 500 units a keystroke with `auto` is %.0f times faster than with `plain`.\n\n",
           ratio);
    return 0;
}

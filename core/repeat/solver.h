/*
 * Edit distance with duplications and contractions, after Pinhas, Zakov, Tsur and Ziv-Ukelson,
 * "Efficient edit distance with duplications and contractions" (2013).
 *
 * A solver is given one pair of maps after another, and keeps the entries of its tables that the
 * difference between them leaves untouched. The alphabet of a pair, through which its history may
 * pass, is the units that the costs name together with those of the two maps.
 */
#ifndef CORE_REPEAT_SOLVER_H
#define CORE_REPEAT_SOLVER_H

#include "core/repeat/history.h"

enum {
    MAP_LENGTH_MAX = 5000, /* units: the table of prefix distances then takes 200 MB */
    MAP_TYPES_MAX = 1024,  /* closing the costs takes the cube of this */
};

typedef enum { MAP_AUTO, MAP_PLAIN, MAP_MATRIX, MAP_ONLINE, MAP_RUNS } MapEngine;

typedef struct MapSolver MapSolver;

/* The engine that `--engine` names; NULL is `auto`. */
Status map_engine_find(const char *name, MapEngine *engine, Problem *problem);

/* Refuses maps past the limits, and for `runs` costs that break the paper's Constraint 1. */
Status map_admit(const EngineSetup *setup, MapEngine engine, const Slice maps[SIDES],
                 Problem *problem);

/* NULL without memory. */
MapSolver *map_solver_create(const EngineSetup *setup, MapEngine engine);
void map_solver_free(MapSolver *solver);

/* Fills the tables for these maps, which it copies. After a failure it can be called again. */
Status map_solver_solve(MapSolver *solver, const Slice maps[SIDES], Distance *distance,
                        Problem *problem);

/* The history of the maps last solved. NULL without memory. */
MapHistory *map_solver_history(const MapSolver *solver);

/* The distance between two prefixes of the maps last solved: a cell of the teaching table. */
Distance map_solver_prefix(const MapSolver *solver, Vertex prefixes);

#endif

/* The `grid` engine: any costs and any distance, in about n^1.5 time for each edit. */
#ifndef CORE_ALIGN_GRID_GRID_H
#define CORE_ALIGN_GRID_GRID_H

#include "core/align/engine.h"

/*
 * Its limit is the memory budget: four cells of 2, 4 or 8 bytes, by the size of the costs, for each
 * pair of units. The setup's grain is the side of a piece.
 */
extern const EngineOps grid_engine;

#endif

/* Shortest paths over the pieces' matrices: the distance, and a path of that cost. */
#ifndef CORE_ALIGN_GRID_SWEEP_H
#define CORE_ALIGN_GRID_SWEEP_H

#include "core/align/grid/pieces.h"

/* Makes the missing matrices, and brings the distances on all rims up to date. */
Status grid_sweep(const Pieces *pieces, const EngineSetup *setup, const Slice units[SIDES],
                  Distance *distance);

/* Writes an optimal path to an empty script, from pieces that were just swept. */
Status grid_trace(const Pieces *pieces, const EngineSetup *setup, const Slice units[SIDES],
                  Script *script);

#endif

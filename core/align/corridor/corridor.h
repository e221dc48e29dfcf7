/* The `corridor` engine, for any costs and any distance. */
#ifndef CORE_ALIGN_CORRIDOR_CORRIDOR_H
#define CORE_ALIGN_CORRIDOR_CORRIDOR_H

#include "core/align/engine.h"

/* The margin, in gaps. A typed unit spends two: the distance rises and the floor sinks. */
enum { CORRIDOR_SLACK = 1024 };

/* How much more than the distance a path inside the corridor may cost. */
Distance corridor_slack(const EngineSetup *setup);

extern const EngineOps corridor_engine;

#endif

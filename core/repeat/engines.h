/*
 * The engines for repeat maps. Each `solve` gives the exact distance, whatever the threshold, and
 * its history, whose `engine` names the one that `auto` took. `create` and `edit` only note the
 * texts; all work is done by `solve`, which reports to the Watch every millisecond or so.
 */
#ifndef CORE_REPEAT_ENGINES_H
#define CORE_REPEAT_ENGINES_H

#include "core/align/engine.h"

/* `auto`, `plain`, `matrix`, `online` and `runs`, then NULL. */
extern const EngineOps *const map_engines[];

#endif

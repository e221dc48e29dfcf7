/* The `plain` engine: the whole textbook table, again after every edit. */
#ifndef CORE_ALIGN_PLAIN_H
#define CORE_ALIGN_PLAIN_H

#include "core/align/engine.h"

extern const EngineOps plain_engine;

/* Appends an optimal alignment of two short slices, by the same table. */
Status plain_align(const Costs *costs, Slice old_units, Slice new_units, Script *script);

#endif

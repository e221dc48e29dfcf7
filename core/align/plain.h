/* The `plain` engine: the whole textbook table, again after every edit. */
#ifndef CORE_ALIGN_PLAIN_H
#define CORE_ALIGN_PLAIN_H

#include "core/align/engine.h"

extern const EngineOps plain_engine;

#endif

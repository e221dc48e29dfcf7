/*
 * The `seaweed` engine: Theorem 8 of "Dynamic String Alignment" (Charalampopoulos, Kociumaka,
 * Mozes). An edit costs the same wherever it is and however far apart the texts are.
 */
#ifndef CORE_ALIGN_SEAWEED_SEAWEED_H
#define CORE_ALIGN_SEAWEED_SEAWEED_H

#include "core/align/engine.h"

extern const EngineOps seaweed_engine;

#endif

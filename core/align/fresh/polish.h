/* Among the optimal paths through a small box, the one with the fewest changes. */
#ifndef CORE_ALIGN_FRESH_POLISH_H
#define CORE_ALIGN_FRESH_POLISH_H

#include "core/align/pair.h"
#include "core/align/script.h"

/*
 * Realigns each short stretch of scattered changes in a path that starts at `start`. The cost does
 * not rise. For want of memory the script stays as it is.
 */
void script_polish(Script *script, const Costs *costs, const Pair *texts, Vertex start);

#endif

/* From a link of the chain to a Change: where exactly it lies, in units and in bytes. */
#ifndef CORE_CHANGE_OUTLINE_H
#define CORE_CHANGE_OUTLINE_H

#include "core/change/chain.h"
#include "core/change/changes.h"

/* Change `index`, with its cost in the alignment's own steps. */
Change outline_change(const Chain *chain, const Units sides[SIDES], size_t index);

#endif

/* The profiles that are compiled in. Only the one in use is ever worked out. */
#ifndef CORE_COST_BUILTIN_H
#define CORE_COST_BUILTIN_H

#include "core/cost/draft.h"

typedef struct Builtin Builtin;

size_t builtin_count(void);
const Builtin *builtin_at(size_t index);

/* By name, in any letter case. NULL if there is none. */
const Builtin *builtin_find(const char *name);

ProfileSummary builtin_summary(const Builtin *builtin);

/* Whether its costs come from a score matrix, so that a gap penalty applies. */
bool builtin_is_scored(const Builtin *builtin);

/* Sets its costs in a draft that has no names yet. */
Status builtin_apply(const Builtin *builtin, Draft *draft, int64_t gap, Problem *problem);

#endif

/* A profile with its bases: a built-in one at the root, and the sections that build on it. */
#ifndef CORE_COST_LINEAGE_H
#define CORE_COST_LINEAGE_H

#include "core/cost/builtin.h"
#include "core/cost/section.h"

enum { LINEAGE_MAX = 32 };

typedef struct {
    const Builtin *root;
    const Section *sections[LINEAGE_MAX]; /* the profile itself first, then its base, and so on */
    size_t count;
} Lineage;

/* The lineage of one of the sections. Fails for an unknown base and for a circle. */
Status lineage_trace(const Sections *sections, size_t index, Lineage *lineage, Problem *problem);

/* The lineage of the profile of this name that was read last. */
Status lineage_find(const ProfileSet *set, const char *name, Lineage *lineage, Problem *problem);

ProfileSummary lineage_summary(const Lineage *lineage);
bool lineage_ignores_case(const Lineage *lineage);

/* Sets all its costs in a draft that has no names yet. */
Status lineage_apply(const Lineage *lineage, Draft *draft, int64_t gap, Problem *problem);

#endif

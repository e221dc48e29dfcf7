/* Applies the rules of sections to a Draft: spells out their units and expands their classes. */
#ifndef CORE_COST_RULES_H
#define CORE_COST_RULES_H

#include "core/cost/fields.h"
#include "core/cost/section.h"

typedef struct UnitClass UnitClass;

/* The classes so far, which a section inherits from its bases. Start it as `{0}`. */
typedef struct {
    UnitClass *items;
    size_t count;
    size_t capacity;
    Symbol *members;
    size_t member_count;
    size_t member_capacity;
} Classes;

/*
 * `unit` is the kind for which the section was written, which a later section may change. With
 * `mirrored`, each substitution holds both ways. The section must outlive `classes`.
 */
Status rules_apply(Draft *draft, Classes *classes, const Section *section, UnitKind unit,
                   bool mirrored, Problem *problem);

void classes_release(Classes *classes);

#endif

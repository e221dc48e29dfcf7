/* Profiles as they are written: the sections of INI files, with each line checked by itself. */
#ifndef CORE_COST_SECTION_H
#define CORE_COST_SECTION_H

#include "core/cost/draft.h"
#include "core/cost/sources.h"

typedef enum { RULE_CLASS, RULE_STEP, RULE_SUBSTITUTE } RuleKind;

/* A line that names a class or sets a cost. Its units are looked up once the base is known. */
typedef struct {
    RuleKind kind;
    UnitStep step;
    Weight cost;
    char *operands; /* the units after the key's first word; for a class, its name and members */
    size_t line;
} Rule;

/* A setting that a section may leave to its base. */
typedef enum { CHOICE_INHERITED, CHOICE_NO, CHOICE_YES } Choice;

typedef struct {
    char *name;
    char *file;
    size_t first;      /* the index of the first section of its file */
    char *description; /* may be NULL */
    char *base;        /* NULL: `levenshtein` */
    size_t base_line;
    bool has_unit;
    UnitKind unit;
    Choice ignore_case;
    Choice symmetric;
    Rule *rules;
    size_t rule_count;
    size_t rule_capacity;
} Section;

/* Start it as `{0}`. */
typedef struct {
    Section *items;
    size_t count;
    size_t capacity;
} Sections;

/* Appends the sections of one file. A heading that the file repeats continues its section. */
Status sections_parse(Sections *sections, Source source, Problem *problem);

void sections_release(Sections *sections);

#endif

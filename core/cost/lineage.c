/* What a profile inherits through `base`. */
#include "core/cost/lineage.h"

#include <strings.h>

#include "core/cost/rules.h"

/* The base is the last of its name in the section's own file or before it, other than itself. */
static const Section *find_base(const Sections *sections, const Section *section)
{
    const size_t own = (size_t)(section - sections->items);
    size_t end = own;
    while (end < sections->count && sections->items[end].first == section->first)
        end++;
    for (size_t i = end; i-- > 0;)
        if (i != own && strcasecmp(sections->items[i].name, section->base) == 0)
            return &sections->items[i];
    return NULL;
}

Status lineage_trace(const Sections *sections, size_t index, Lineage *lineage, Problem *problem)
{
    const Section *section = &sections->items[index];
    *lineage = (Lineage){0};
    for (;;) {
        lineage->sections[lineage->count++] = section;
        const Section *const base = section->base ? find_base(sections, section) : NULL;
        if (!base)
            break;
        if (lineage->count == LINEAGE_MAX)
            return problem_set(problem, STATUS_INVALID,
                               "%s:%zu: the bases of '%s' form a circle, or a chain of over %d",
                               section->file, section->base_line, section->name, LINEAGE_MAX);
        section = base;
    }
    lineage->root = builtin_find(section->base ? section->base : "levenshtein");
    if (!lineage->root)
        return problem_set(problem, STATUS_INVALID, "%s:%zu: unknown base '%s'", section->file,
                           section->base_line, section->base);
    return STATUS_OK;
}

/* The settings in force in one section. */
typedef struct {
    UnitKind unit;
    bool ignore_case;
    bool symmetric;
} Settings;

static bool choose(Choice choice, bool inherited)
{
    return choice == CHOICE_INHERITED ? inherited : choice == CHOICE_YES;
}

static Settings settings_at(const Lineage *lineage, size_t depth)
{
    Settings settings = {.unit = builtin_summary(lineage->root).unit};
    for (size_t i = lineage->count; i-- > depth;) {
        const Section *const section = lineage->sections[i];
        settings.unit = section->has_unit ? section->unit : settings.unit;
        settings.ignore_case = choose(section->ignore_case, settings.ignore_case);
        settings.symmetric = choose(section->symmetric, settings.symmetric);
    }
    return settings;
}

ProfileSummary lineage_summary(const Lineage *lineage)
{
    if (lineage->count == 0)
        return builtin_summary(lineage->root);
    const Section *const own = lineage->sections[0];
    return (ProfileSummary){own->name, own->description ? own->description : "",
                            settings_at(lineage, 0).unit, own->file};
}

bool lineage_ignores_case(const Lineage *lineage)
{
    return settings_at(lineage, 0).ignore_case;
}

Status lineage_apply(const Lineage *lineage, Draft *draft, int64_t gap, Problem *problem)
{
    Status status = builtin_apply(lineage->root, draft, gap, problem);
    const bool symmetric = settings_at(lineage, 0).symmetric;
    Classes classes = {0};
    for (size_t i = lineage->count; status == STATUS_OK && i-- > 0;) {
        const Settings own = settings_at(lineage, i);
        status = rules_apply(draft, &classes, lineage->sections[i], own.unit,
                             own.symmetric || symmetric, problem);
    }
    classes_release(&classes);
    return status;
}

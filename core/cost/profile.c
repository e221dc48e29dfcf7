/* Works out one profile: its lineage or a matrix first, then the rest of the overrides. */
#include "core/cost/profile.h"

#include <string.h>

#include "core/cost/fields.h"
#include "core/cost/lineage.h"
#include "core/file/load.h"

static int64_t gap_of(const Overrides *overrides)
{
    return overrides->has_gap ? overrides->gap : GAP_DEFAULT;
}

static Status draft_from_lineage(Draft *draft, const Lineage *lineage, const Overrides *overrides,
                                 Problem *problem)
{
    const ProfileSummary summary = lineage_summary(lineage);
    if (overrides->has_gap && !builtin_is_scored(lineage->root))
        return problem_set(problem, STATUS_INVALID,
                           "--gap needs a score matrix, and the profile '%s' has none; give "
                           "--matrix, or --costs in its place",
                           summary.name);
    const Status status = draft_init(draft, overrides->units ? UNIT_REPEAT : summary.unit,
                                     overrides->ignore_case || lineage_ignores_case(lineage));
    return status == STATUS_OK ? lineage_apply(lineage, draft, gap_of(overrides), problem) : status;
}

static Status read_matrix(Draft *draft, Source source, const Overrides *overrides, bool ignore_case,
                          Problem *problem)
{
    const bool arlem = arlem_recognise(source);
    if (arlem && overrides->has_gap)
        return problem_set(problem, STATUS_INVALID,
                           "%s: --gap is for score matrices, and this is an ARLEM cost file",
                           source.name);
    if (!arlem && overrides->units)
        return problem_set(problem, STATUS_INVALID,
                           "%s: --units is for repeat maps, and this is a score matrix",
                           source.name);
    const Status status = draft_init(draft, arlem ? UNIT_REPEAT : UNIT_RESIDUE, ignore_case);
    if (status != STATUS_OK)
        return status;
    return arlem ? arlem_read(draft, source, problem)
                 : scores_read(draft, source, gap_of(overrides), problem);
}

static Status draft_from_matrix(Draft *draft, const Lineage *lineage, const Overrides *overrides,
                                Problem *problem)
{
    Loaded loaded = {0};
    Status status = load_file(overrides->matrix, NULL, &loaded, problem);
    if (status == STATUS_OK)
        status =
            read_matrix(draft, (Source){overrides->matrix, loaded.text, loaded.length}, overrides,
                        overrides->ignore_case || lineage_ignores_case(lineage), problem);
    loaded_free(&loaded);
    return status;
}

static Status add_unit_sequences(Draft *draft, const char *path, Problem *problem)
{
    Loaded loaded = {0};
    Status status = load_file(path, NULL, &loaded, problem);
    if (status == STATUS_OK)
        status = unit_sequences_read(draft, (Source){path, loaded.text, loaded.length}, problem);
    loaded_free(&loaded);
    return status;
}

/* A profile whose costs come from a file bears that file's name. */
static Status finish(const Draft *draft, const Lineage *lineage, const char *file,
                     Profile **profile)
{
    const ProfileSummary summary = lineage_summary(lineage);
    if (!file)
        return draft_finish(draft, summary.name, summary.description, profile);
    const char *const slash = strrchr(file, '/');
    Problem name;
    problem_word(&name, "%s", slash ? slash + 1 : file);
    return draft_finish(draft, name.text, "", profile);
}

Status profile_resolve(const ProfileSet *set, const char *name, const Overrides *overrides,
                       Profile **profile, Problem *problem)
{
    static const Overrides none = {0};
    overrides = overrides ? overrides : &none;
    Lineage lineage;
    Status status = lineage_find(set, name ? name : "minisatellite", &lineage, problem);
    if (status != STATUS_OK)
        return status;

    Draft draft = {0};
    status = overrides->matrix ? draft_from_matrix(&draft, &lineage, overrides, problem)
                               : draft_from_lineage(&draft, &lineage, overrides, problem);
    if (status == STATUS_OK && overrides->units)
        status = add_unit_sequences(&draft, overrides->units, problem);
    if (status == STATUS_OK && overrides->has_costs)
        draft_set_defaults(&draft, overrides->insertion, overrides->deletion,
                           overrides->substitution);
    const char *const file = overrides->matrix ? overrides->matrix : name ? NULL : overrides->units;
    if (status == STATUS_OK)
        status = finish(&draft, &lineage, file, profile);
    draft_release(&draft);
    return status;
}

Profile *profile_builtin(const char *name)
{
    ProfileSet *const set = profile_set_create();
    Profile *profile = NULL;
    if (set && profile_resolve(set, name, NULL, &profile, NULL) != STATUS_OK)
        profile = NULL;
    profile_set_free(set);
    return profile;
}

Status overrides_parse_costs(Overrides *overrides, const char *text, Problem *problem)
{
    /* With semicolons between them, the costs may have decimal commas. */
    const char *const marks = strchr(text, ';') ? ";" : ",";
    Field rest = field_of(text);
    size_t partings = 0;
    for (const char *at = text; *at; at++)
        partings += *at == marks[0];
    if (field_count(rest, marks) != 3 || partings > 2)
        return problem_set(problem, STATUS_INVALID,
                           "expected INS,DEL,SUB, such as 1,1,0.5, not '%s'", text);
    Weight *const costs[] = {&overrides->insertion, &overrides->deletion, &overrides->substitution};
    Status status = STATUS_OK;
    Field field;
    for (size_t i = 0; i < 3 && status == STATUS_OK && field_next(&rest, marks, &field); i++)
        status = field_cost(field, i < 2 ? COST_OF_GAP : COST_OF_SUBSTITUTION, costs[i], problem);
    overrides->has_costs = status == STATUS_OK;
    return status;
}

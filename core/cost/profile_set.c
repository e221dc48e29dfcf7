/* The profiles to choose from: the built-in ones, and the sections of the files that were read. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "core/cost/lineage.h"
#include "core/file/load.h"

struct ProfileSet {
    Sections sections;
    Problem notice;
};

ProfileSet *profile_set_create(void)
{
    return calloc(1, sizeof(ProfileSet));
}

void profile_set_free(ProfileSet *set)
{
    if (set)
        sections_release(&set->sections);
    free(set);
}

/* Applies a section's rules for their errors alone. */
static Status check_section(const Sections *sections, size_t index, Problem *problem)
{
    Lineage lineage;
    Status status = lineage_trace(sections, index, &lineage, problem);
    if (status != STATUS_OK)
        return status;
    Draft draft;
    status = draft_init(&draft, lineage_summary(&lineage).unit, lineage_ignores_case(&lineage));
    if (status == STATUS_OK)
        status = lineage_apply(&lineage, &draft, GAP_DEFAULT, problem);
    draft_release(&draft);
    return status;
}

Status profile_set_parse(ProfileSet *set, const char *file, const char *text, size_t length,
                         Problem *problem)
{
    const size_t first = set->sections.count;
    Status status = sections_parse(&set->sections, (Source){file, text, length}, problem);
    for (size_t i = first; status == STATUS_OK && i < set->sections.count; i++)
        status = check_section(&set->sections, i, problem);
    return status;
}

static Status read_file(ProfileSet *set, const char *path, Problem *problem)
{
    Loaded loaded = {0};
    Status status = load_file(path, NULL, &loaded, problem);
    if (status == STATUS_OK)
        status = profile_set_parse(set, path, loaded.text, loaded.length, problem);
    if (loaded.encoding.guessed)
        problem_word(&set->notice, "%s: not UTF-8; guessed %s", path, loaded.encoding.name);
    loaded_free(&loaded);
    return status;
}

const char *profile_set_notice(const ProfileSet *set)
{
    return set->notice.text[0] ? set->notice.text : NULL;
}

bool config_path(const char *leaf, char *path, size_t size)
{
    const char *folder = getenv("XDG_CONFIG_HOME");
    const bool stated = folder && folder[0] != '\0';
    if (!stated)
        folder = getenv("HOME");
    if (!folder || folder[0] == '\0')
        return false;
    const int length =
        snprintf(path, size, "%s%s/abreast/%s", folder, stated ? "" : "/.config", leaf);
    return length > 0 && (size_t)length < size;
}

Status profile_set_load(const char *config, ProfileSet **set, Problem *problem)
{
    ProfileSet *const made = profile_set_create();
    Status status = made ? STATUS_OK : STATUS_NO_MEMORY;
    char own[PATH_MAX];
    if (status == STATUS_OK && config_path(PROFILES_LEAF, own, sizeof own) && !file_is_missing(own))
        status = read_file(made, own, problem);
    if (status == STATUS_OK && config)
        status = read_file(made, config, problem);
    if (status == STATUS_OK)
        *set = made;
    else
        profile_set_free(made);
    return status;
}

/* The index of the first section of this name, or the count. */
static size_t first_named(const Sections *sections, const char *name)
{
    size_t index = 0;
    while (index < sections->count && strcasecmp(sections->items[index].name, name) != 0)
        index++;
    return index;
}

Status lineage_find(const ProfileSet *set, const char *name, Lineage *lineage, Problem *problem)
{
    for (size_t i = set->sections.count; i-- > 0;)
        if (strcasecmp(set->sections.items[i].name, name) == 0)
            return lineage_trace(&set->sections, i, lineage, problem);
    *lineage = (Lineage){.root = builtin_find(name)};
    if (!lineage->root)
        return problem_set(problem, STATUS_INVALID,
                           "unknown profile '%s'; --list-profiles shows the known ones", name);
    return STATUS_OK;
}

/* A section that replaces an earlier profile takes that one's place in the list. */
static bool adds_name(const Sections *sections, size_t index)
{
    const char *const name = sections->items[index].name;
    return !builtin_find(name) && first_named(sections, name) == index;
}

size_t profile_set_count(const ProfileSet *set)
{
    size_t count = builtin_count();
    for (size_t i = 0; i < set->sections.count; i++)
        count += adds_name(&set->sections, i) ? 1 : 0;
    return count;
}

static const char *name_at(const ProfileSet *set, size_t index)
{
    if (index < builtin_count())
        return builtin_summary(builtin_at(index)).name;
    size_t listed = builtin_count();
    for (size_t i = 0; i < set->sections.count; i++)
        if (adds_name(&set->sections, i) && listed++ == index)
            return set->sections.items[i].name;
    return "";
}

ProfileSummary profile_set_summary(const ProfileSet *set, size_t index)
{
    Lineage lineage;
    if (lineage_find(set, name_at(set, index), &lineage, NULL) != STATUS_OK)
        return (ProfileSummary){.name = "", .description = ""};
    return lineage_summary(&lineage);
}

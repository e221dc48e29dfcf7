/* Which profile is in force: by content, by choice, and again when its file is edited. */
#include "core/workspace/state.h"

#include <string.h>
#include <sys/stat.h>

/* All zero for no file, and for a pipe, which cannot be read again. */
static Stamp stamp_of(const char *path)
{
    struct stat facts;
    if (!path || stat(path, &facts) != 0 || !S_ISREG(facts.st_mode))
        return (Stamp){0};
    return (Stamp){facts.st_ino, facts.st_size, facts.st_ctim.tv_sec, facts.st_ctim.tv_nsec};
}

/* Takes new stamps of the profile files, and returns whether they differ from the last. */
static bool restamp(Workspace *workspace)
{
    char own[PATH_MAX];
    const Stamp stamps[PROFILE_FILES] = {
        stamp_of(config_path(PROFILES_LEAF, own, sizeof own) ? own : NULL),
        stamp_of(workspace->options.config),
    };
    const bool changed = memcmp(stamps, workspace->stamps, sizeof stamps) != 0;
    memcpy(workspace->stamps, stamps, sizeof stamps);
    return changed;
}

static Status load_set(Workspace *workspace, ProfileSet **set, Problem *problem)
{
    const Status status = profile_set_load(workspace->options.config, set, problem);
    const char *notice = status == STATUS_OK ? profile_set_notice(*set) : NULL;
    if (notice)
        workspace_notify(workspace, "%s", notice);
    return status;
}

Status workspace_load_profiles(Workspace *workspace, Problem *problem)
{
    const WorkspaceOptions *options = &workspace->options;
    const bool has_file = options->overrides.matrix || options->overrides.units;
    workspace->choice = (ProfileChoice){.by_content = !options->profile && !has_file,
                                        .by_file = !options->profile && has_file,
                                        .overrides = options->overrides};
    if (options->live)
        restamp(workspace);
    return load_set(workspace, &workspace->profiles, problem);
}

/* Only a file that holds something has a say. Sequences or maps against prose are all prose. */
static const char *name_by_content(const Document *const documents[SIDES])
{
    static const char *const names[] = {[CONTENT_TEXT] = "words",
                                        [CONTENT_DNA] = "dna",
                                        [CONTENT_PROTEIN] = "protein",
                                        [CONTENT_MAPS] = "minisatellite"};
    if (documents[SIDE_OLD]->literal && documents[SIDE_NEW]->literal)
        return "levenshtein";
    const Content content =
        content_join(documents[SIDE_OLD]->content, documents[SIDE_NEW]->content);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Document *document = documents[side];
        const Bytes start = text_chunk(&document->text, 0);
        if (!document->literal && start.length > 0 && document->content == CONTENT_TEXT &&
            !content_fits(content, start.bytes, start.length))
            return names[CONTENT_TEXT];
    }
    return names[content];
}

Status workspace_profile_for(const Workspace *workspace, const Document *const documents[SIDES],
                             Profile **profile, Problem *problem)
{
    *profile = NULL;
    const ProfileChoice *choice = &workspace->choice;
    const char *name = choice->by_content ? name_by_content(documents) : workspace->options.profile;
    if (workspace->profile && (!choice->by_content || strcmp(name, workspace->profile->name) == 0))
        return STATUS_OK;
    return profile_resolve(workspace->profiles, name, &choice->overrides, profile, problem);
}

const Profile *workspace_profile(const Workspace *workspace)
{
    return workspace->profile;
}

const ProfileSet *workspace_profiles(const Workspace *workspace)
{
    return workspace->profiles;
}

static Status enforce(Workspace *workspace, const ProfileSet *set, const char *name,
                      const Overrides *overrides, Problem *problem)
{
    Arrangement wanted = {0};
    Status status = profile_resolve(set, name, overrides, &wanted.profile, problem);
    if (status != STATUS_OK)
        return status;
    status = workspace_arrange(workspace, &wanted, problem);
    if (status != STATUS_OK)
        profile_free(wanted.profile);
    return status;
}

Status workspace_choose_profile(Workspace *workspace, const char *name, Problem *problem)
{
    const ProfileChoice choice = {.overrides.ignore_case = workspace->choice.overrides.ignore_case};
    const Status status = enforce(workspace, workspace->profiles, name, &choice.overrides, problem);
    if (status == STATUS_OK)
        workspace->choice = choice;
    return status;
}

Status workspace_set_costs(Workspace *workspace, const Overrides *costs, Problem *problem)
{
    Overrides overrides = workspace->choice.overrides;
    overrides.has_costs = true;
    overrides.insertion = costs->insertion;
    overrides.deletion = costs->deletion;
    overrides.substitution = costs->substitution;
    const char *name = workspace->choice.by_file ? NULL : workspace->profile->name;
    const Status status = enforce(workspace, workspace->profiles, name, &overrides, problem);
    if (status == STATUS_OK)
        workspace->choice.overrides = overrides;
    return status;
}

Status workspace_reload_profiles(Workspace *workspace, bool *reloaded, Problem *problem)
{
    *reloaded = false;
    if (!restamp(workspace))
        return STATUS_OK;
    ProfileSet *set;
    Status status = load_set(workspace, &set, problem);
    if (status != STATUS_OK)
        return status;
    if (!workspace->choice.by_file)
        status = enforce(workspace, set, workspace->profile->name, &workspace->choice.overrides,
                         problem);
    *reloaded = status == STATUS_OK;
    profile_set_free(*reloaded ? workspace->profiles : set);
    if (*reloaded)
        workspace->profiles = set;
    return status;
}

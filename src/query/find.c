/* --find: the file is opened alone, so that it settles the profile, which then cuts the pattern. */
#include "src/query/query.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/query/search.h"
#include "core/record/record.h"
#include "src/command.h"

/* A pattern for a map may have any spelling of one. */
static Status cut_pattern(Workspace *workspace, const char *argument, Units *pattern,
                          Problem *problem)
{
    Comparison *const comparison = workspace_comparison(workspace);
    size_t length = strlen(argument);
    char *map = NULL;
    if (unit_is_repeat(workspace_profile(workspace)->unit)) {
        const PaneSpelling spelling = workspace_spelling(workspace);
        const Status status = record_read_units("--find", argument, length, spelling == PANE_SPACED,
                                                spelling, &map, &length, problem);
        if (status != STATUS_OK)
            return status;
    }
    Text text = text_empty();
    const bool cut = text_import(&text, map ? map : argument, length) &&
                     comparison_cut(comparison, &text, pattern);
    text_release(&text);
    free(map);
    if (!cut)
        return STATUS_NO_MEMORY;
    if (units_count(pattern) == 0)
        return problem_set(problem, STATUS_INVALID, "--find: the pattern holds no %s",
                           unit_kind_name(alphabet_kind(comparison_alphabet(comparison))));
    return STATUS_OK;
}

static void print_hit(const Costs *costs, Hit hit)
{
    printf("%zu %zu %s\n", hit.range.start, hit.range.end,
           amount_of_distance(costs, hit.distance).text);
}

static Status print_hits(EngineSetup setup, Slice pattern, Slice text, Problem *problem)
{
    const bool all = setup.threshold != THRESHOLD_NONE;
    const HitLimits limits = {setup.threshold, all ? DISTANCE_FAR : 0, all ? SIZE_MAX : 1};
    Watch watch = {0};
    setup.watch = &watch;
    Search *search = NULL;
    Hits hits = {0};
    Progress *const progress = progress_start("searching", &watch);
    Status status = search_create(&setup, text, &search, problem);
    if (status == STATUS_OK)
        status = search_set_pattern(search, pattern);
    if (status == STATUS_OK)
        status = search_hits(search, limits, &hits);
    progress_stop(progress);
    for (size_t at = 0; status == STATUS_OK && at < hits.count; at++)
        print_hit(setup.costs, hits.hits[at]);
    if (status == STATUS_OK && hits.count == 0 && search_empty_distance(search) <= limits.within)
        print_hit(setup.costs, (Hit){.distance = search_empty_distance(search)});
    free(hits.hits);
    search_destroy(search);
    return status;
}

static Status find(const Options *options, Workspace *workspace, Problem *problem)
{
    Comparison *const comparison = workspace_comparison(workspace);
    const Units *const text = comparison_units(comparison, SIDE_NEW);
    Units pattern = units_empty();
    Status status = cut_pattern(workspace, options->argument, &pattern, problem);
    Symbol *const wanted = units_extract(&pattern);
    Symbol *const symbols = units_extract(text);
    if (status == STATUS_OK && (!wanted || !symbols))
        status = STATUS_NO_MEMORY;
    if (status == STATUS_OK)
        status = print_hits(command_engine_setup(options, comparison_costs(comparison)),
                            (Slice){wanted, units_count(&pattern)},
                            (Slice){symbols, units_count(text)}, problem);
    free(wanted);
    free(symbols);
    units_release(&pattern);
    return status;
}

int find_command(const Options *options)
{
    return command_run(options, find);
}

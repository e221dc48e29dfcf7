/* --all-scores and --overlap, which take the units from the profile and leave its costs aside. */
#include "src/query/query.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/array.h"
#include "core/query/j_matrix.h"
#include "core/query/overlap.h"
#include "src/command.h"

/* About 4 GB of output. Much more is a mistake that would fill a disk. */
#define ENTRIES_MAX 1e9

typedef Status Reporter(const EngineSetup *setup, const Slice *units, Problem *problem);

static void print_row(const int64_t *scores, size_t last)
{
    for (size_t at = 0; at <= last; at++)
        printf("%" PRId64 "%c", scores[at], at < last ? '\t' : '\n');
}

/* Room for a row of a matrix, which has one row for each start in NEW. */
static Status new_row(const Slice *units, Side columns, int64_t **scores, Problem *problem)
{
    const size_t height = units[SIDE_NEW].length + 1;
    const size_t width = units[columns].length + 1;
    if ((double)height * (double)width > ENTRIES_MAX)
        return problem_set(problem, STATUS_LIMIT,
                           "--all-scores would print %zu rows of %zu scores, past the limit of "
                           "%.0f; --ranges gives single ones",
                           height, width, ENTRIES_MAX);
    *scores = array_new(width, sizeof **scores);
    return *scores ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status report_k(const EngineSetup *setup, const Slice *units, Problem *problem)
{
    int64_t *scores;
    const Status status = new_row(units, SIDE_NEW, &scores, problem);
    if (status != STATUS_OK)
        return status;
    KMatrix *const matrix =
        k_matrix_create(&(Loom){.blowup = BLOWUP_LCS, .cpu = setup->cpu}, units[SIDE_NEW]);
    bool done = matrix != NULL;
    for (size_t at = 0; done && at < units[SIDE_OLD].length; at++)
        done = k_matrix_extend(matrix, AT_BACK, units[SIDE_OLD].symbols[at]);
    for (size_t start = 0; done && start <= units[SIDE_NEW].length && !ferror(stdout); start++) {
        done = k_matrix_row(matrix, start, scores);
        if (done)
            print_row(scores, units[SIDE_NEW].length);
    }
    k_matrix_destroy(matrix);
    free(scores);
    return done ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status report_j(const EngineSetup *setup, const Slice *units, Problem *problem)
{
    (void)setup;
    int64_t *scores;
    const Status status = new_row(units, SIDE_OLD, &scores, problem);
    if (status != STATUS_OK)
        return status;
    JMatrix *const matrix = j_matrix_create(AT_FRONT);
    bool done = matrix != NULL;
    for (size_t at = units[SIDE_OLD].length; done && at-- > 0;)
        done = j_matrix_extend(matrix, SIDE_OLD, units[SIDE_OLD].symbols[at]);
    for (size_t at = 0; done && at < units[SIDE_NEW].length; at++)
        done = j_matrix_extend(matrix, SIDE_NEW, units[SIDE_NEW].symbols[at]);
    for (size_t start = 0; done && start <= units[SIDE_NEW].length && !ferror(stdout); start++) {
        j_matrix_row(matrix, start, scores);
        print_row(scores, units[SIDE_OLD].length);
    }
    j_matrix_destroy(matrix);
    free(scores);
    return done ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status report_overlap(const EngineSetup *setup, const Slice *units, Problem *problem)
{
    (void)problem;
    Watch watch = {0};
    EngineSetup watched = *setup;
    watched.watch = &watch;
    Overlap overlap;
    Progress *const progress = progress_start("combing", &watch);
    const Status status = overlap_find(&watched, units[SIDE_OLD], units[SIDE_NEW], &overlap);
    progress_stop(progress);
    if (status == STATUS_OK)
        printf("%zu %zu %zu\n", overlap.new_start, overlap.old_end, overlap.common);
    return status;
}

static Status report_on(const Options *options, Workspace *workspace, Problem *problem)
{
    Reporter *const report = options->command == COMMAND_OVERLAP ? report_overlap
                             : options->argument[0] == 'K'       ? report_k
                                                                 : report_j;
    const Comparison *const comparison = workspace_comparison(workspace);
    const EngineSetup setup = command_engine_setup(options, comparison_costs(comparison));
    Symbol *symbols[SIDES];
    Slice units[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        symbols[side] = units_extract(comparison_units(comparison, side));
        units[side] = (Slice){symbols[side], units_count(comparison_units(comparison, side))};
    }
    const Status status =
        symbols[SIDE_OLD] && symbols[SIDE_NEW] ? report(&setup, units, problem) : STATUS_NO_MEMORY;
    free(symbols[SIDE_OLD]);
    free(symbols[SIDE_NEW]);
    return status;
}

int all_scores_command(const Options *options)
{
    return command_run(options, report_on);
}

int overlap_command(const Options *options)
{
    return command_run(options, report_on);
}

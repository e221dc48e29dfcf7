/* One workspace serves every NEW in turn, so OLD is read and cut into units once. */
#include "src/distance.h"

#include <stdio.h>

#include "core/cost/score.h"
#include "src/command.h"

/* A cost above the threshold is a score below some bound. */
static void print_score(const Options *options, const Workspace *workspace)
{
    const Profile *const profile = workspace_profile(workspace);
    const Comparison *const comparison = workspace_comparison(workspace);
    const Verdict verdict = comparison_verdict(comparison);
    const bool above = verdict.proof == PROOF_ABOVE;
    const int64_t cost = above ? options->threshold : verdict.distance * profile->costs->scale;
    const int64_t score = score_of_cost(profile, comparison_symbols(comparison), cost);
    printf("%s%s\n", above ? "<" : "", amount_text(score).text);
}

static Status answer(const Options *options, Workspace *workspace, Problem *problem)
{
    const bool scoring = options->command == COMMAND_SCORE;
    if (scoring && !workspace_profile(workspace)->half_scores)
        return problem_set(problem, STATUS_INVALID,
                           "--score needs the unchanged costs of a score matrix: give --matrix, or "
                           "-p protein");
    const Status status = command_prove(workspace, problem);
    if (status != STATUS_OK)
        return status;
    if (scoring)
        print_score(options, workspace);
    else
        command_print_distance(workspace);
    command_note_difference(workspace);
    return STATUS_OK;
}

static Status open_next(const Options *options, const char *operand, Workspace *workspace,
                        Problem *problem)
{
    fflush(stdout);
    const Status status = options->strings
                              ? workspace_open_string(workspace, SIDE_NEW, operand, problem)
                              : workspace_open_file(workspace, SIDE_NEW, operand, problem);
    command_print_notices(workspace);
    return status;
}

static Status answer_each(const Options *options, Workspace *workspace, Problem *problem)
{
    Status status = answer(options, workspace, problem);
    for (size_t i = SIDES; status == STATUS_OK && i < options->operand_count; i++) {
        status = open_next(options, options->operands[i], workspace, problem);
        if (status == STATUS_OK)
            status = answer(options, workspace, problem);
    }
    return status;
}

int distance_command(const Options *options)
{
    return command_run(options, answer_each);
}

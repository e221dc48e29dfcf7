/* Opening, proving and complaining, as every command does them. */
#include "src/command.h"

#include <stdarg.h>
#include <stdio.h>

void command_notice(const char *format, ...)
{
    char text[PROBLEM_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    Problem masked;
    problem_word(&masked, "%s", text);
    fflush(stdout); /* where both go to one place, they stay in order */
    fprintf(stderr, "abreast: %s\n", masked.text);
}

int command_fail(Status status, const Problem *problem)
{
    command_notice("%s", problem_describe(problem, status));
    return EXIT_TROUBLE;
}

int command_finish(Status status, const Problem *problem)
{
    return status == STATUS_OK ? EXIT_OK : command_fail(status, problem);
}

WorkspaceOptions command_workspace_options(const Options *options)
{
    WorkspaceOptions settings = workspace_options();
    for (size_t side = 0; side < SIDES; side++) {
        settings.operands[side] = side < options->operand_count ? options->operands[side] : NULL;
        settings.strings[side] = options->strings;
        settings.labels[side] = options->labels[side];
        settings.read_only[side] = options->read_only[side];
    }
    settings.encoding = options->encoding;
    settings.records = options->records;
    settings.profile = options->profile;
    settings.config = options->config;
    settings.engine = options->engine;
    settings.overrides = options->overrides;
    settings.threshold = options->threshold;
    settings.gamma = options->gamma;
    settings.memory_budget = options->memory_budget;
    return settings;
}

void command_print_notices(Workspace *workspace)
{
    for (const char *notice; (notice = workspace_next_notice(workspace));)
        command_notice("%s", notice);
}

Status command_open_with(const WorkspaceOptions *settings, Workspace **workspace, Problem *problem)
{
    const Status status = workspace_open(settings, workspace, problem);
    if (status == STATUS_OK)
        command_print_notices(*workspace);
    return status;
}

Status command_open(const Options *options, Workspace **workspace, Problem *problem)
{
    const WorkspaceOptions settings = command_workspace_options(options);
    return command_open_with(&settings, workspace, problem);
}

int command_run(const Options *options, Task *task)
{
    Problem problem = {0};
    Workspace *workspace = NULL;
    Status status = command_open(options, &workspace, &problem);
    if (status == STATUS_OK)
        status = task(options, workspace, &problem);
    command_abandon(workspace);
    return command_finish(status, &problem);
}

/* Freeing two novels takes a twelfth of the run. The pointer is kept for leak checkers to find. */
void command_abandon(Workspace *workspace)
{
    static Workspace *volatile abandoned __attribute__((unused));
    abandoned = workspace;
}

static void wait_for_proof(Comparison *comparison)
{
    if (comparison_wait(comparison, progress_shows() ? PROGRESS_DELAY : WAIT_FOREVER))
        return;
    static const char task[] = "aligning";
    do
        progress_draw(task, comparison_verdict(comparison).progress);
    while (!comparison_wait(comparison, PROGRESS_INTERVAL));
    progress_wipe(task);
}

Status command_prove(Workspace *workspace, Problem *problem)
{
    Comparison *const comparison = workspace_comparison(workspace);
    wait_for_proof(comparison);
    const Verdict verdict = comparison_verdict(comparison);
    if (verdict.proof == PROOF_FAILED)
        return problem_set(problem, STATUS_LIMIT, "%s", verdict.trouble);
    return STATUS_OK;
}

void command_note_difference(Workspace *workspace)
{
    const Verdict verdict = comparison_verdict(workspace_comparison(workspace));
    const bool zero = verdict.proof == PROOF_EXACT && verdict.distance == 0;
    const char *const difference = zero ? workspace_difference(workspace) : NULL;
    if (difference)
        command_notice("%s", difference);
}

void command_print_distance(const Workspace *workspace)
{
    puts(comparison_distance_text(workspace_comparison(workspace)).text);
}

EngineSetup command_engine_setup(const Options *options, const Costs *costs)
{
    EngineSetup setup = engine_setup(costs);
    setup.threshold = amount_to_distance(costs, options->threshold);
    setup.memory_budget = options->memory_budget;
    setup.gamma = options->gamma;
    return setup;
}

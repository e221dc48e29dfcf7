/* What all engines share: defaults, the threshold and the memory budget. */
#include "core/align/engine.h"

EngineSetup engine_setup(const Costs *costs)
{
    return (EngineSetup){.costs = costs,
                         .threshold = THRESHOLD_NONE,
                         .memory_budget = MEMORY_BUDGET_DEFAULT,
                         .cpu = cpu_level(),
                         .gamma = 1};
}

Answer engine_answer(const EngineSetup *setup, Distance distance)
{
    return (Answer){.distance = distance, .above = distance > setup->threshold};
}

Status engine_afford(const EngineSetup *setup, const char *name, size_t bytes, Problem *problem)
{
    if (bytes <= setup->memory_budget)
        return STATUS_OK;
    return problem_set(problem, STATUS_LIMIT,
                       "the %s engine needs more than the memory budget of %zu MB for these texts",
                       name, engine_megabytes(setup));
}

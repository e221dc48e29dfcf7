/*
 * `auto` starts with `corridor`. Where that keeps taking long, as it does on periodic text, and
 * `monge` promises much better for the distance at hand, `monge` takes over until the distance
 * nears its threshold. No other engine wins anywhere, so `auto` chooses no other.
 */
#include "core/align/choice.h"

#include <string.h>

#include "core/align/corridor/corridor.h"
#include "core/align/grid/grid.h"
#include "core/align/monge/monge.h"
#include "core/align/plain.h"
#include "core/align/seaweed/seaweed.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/repeat/engines.h"
#include "core/repeat/history.h"

enum {
    /* A corridor that converges answers in a fraction of this, after a jump too. */
    SLOW_TIME = MILLISECOND,
    /* Slow answers further apart than so many keystrokes are no pattern. */
    SLOW_SPAN = 200,
    /* How much faster `monge` must promise to be, since it is slower while the cursor stays put. */
    ADVANTAGE = 2,
    /* Its threshold is twice the distance and so many gaps, to leave room for typing. */
    SPARE_GAPS = 32,
    SETUP_SECONDS_MAX = 20,
};

static const EngineOps *const text_engines[] = {&corridor_engine, &monge_engine, &seaweed_engine,
                                                &grid_engine,     &plain_engine, NULL};

static const EngineOps *find_engine(const EngineOps *const *engines, const char *name)
{
    while (*engines && strcmp((*engines)->name, name) != 0)
        engines++;
    return *engines;
}

static Status refuse_name(const char *name, bool maps, Problem *problem)
{
    if (find_engine(maps ? text_engines : map_engines, name))
        problem_word(problem, "the %s engine is %s repeat maps; choose from auto", name,
                     maps ? "not for" : "only for");
    else
        problem_word(problem, "unknown engine '%s'; choose from auto", name);
    /* The first engine of maps is their `auto`. */
    for (const EngineOps *const *engine = maps ? map_engines + 1 : text_engines; problem && *engine;
         engine++)
        problem_word(problem, "%s, %s", problem->text, (*engine)->name);
    return STATUS_INVALID;
}

Status choice_init(Choice *choice, const AlignerOptions *options, const Pair *texts,
                   Problem *problem)
{
    const char *const name = options->engine ? options->engine : "auto";
    const bool automatic = !options->maps && strcmp(name, "auto") == 0;
    const EngineOps *const engine =
        automatic ? &corridor_engine
                  : find_engine(options->maps ? map_engines : text_engines, name);
    if (!engine)
        return refuse_name(name, options->maps, problem);
    *choice = (Choice){.first = engine,
                       .automatic = automatic,
                       .shortcuts = engine == &corridor_engine,
                       .starts_anew = options->maps || engine == &plain_engine,
                       .slack = options->setup.slack ? options->setup.slack : CORRIDOR_SLACK};
    return engine->admit ? engine->admit(&options->setup, texts, problem) : STATUS_OK;
}

void choice_observe(Choice *choice, const EngineOps *engine, int64_t effort)
{
    if (engine != &corridor_engine)
        return;
    choice->answers++;
    if (effort < SLOW_TIME)
        return;
    const size_t slot = choice->slow_count++ % SLOW_ANSWERS;
    choice->slow_time[slot] = effort;
    choice->slow_number[slot] = choice->answers;
}

void choice_refused(Choice *choice, const EngineOps *engine)
{
    if (engine == &monge_engine)
        choice->slow_count = 0;
}

/* The mean effort of the last slow answers if all were recent, else 0. */
static int64_t lasting_slowness(const Choice *choice)
{
    int64_t sum = 0;
    for (size_t slot = 0; slot < SLOW_ANSWERS; slot++) {
        if (slot >= choice->slow_count || choice->answers - choice->slow_number[slot] > SLOW_SPAN)
            return 0;
        sum += choice->slow_time[slot];
    }
    return sum / SLOW_ANSWERS;
}

/* If so, the set-up gets the threshold to run it with. */
static bool monge_wins(const Choice *choice, const Pair *texts, Distance distance,
                       EngineSetup *setup)
{
    const int64_t slowness = lasting_slowness(choice);
    if (slowness == 0)
        return false;
    EngineSetup bounded = *setup;
    bounded.threshold = int64_min(setup->threshold,
                                  2 * distance + (Distance)SPARE_GAPS * setup->costs->largest_gap);
    const MongeEstimate estimate = monge_estimate(&bounded, pair_length(texts, SIDE_OLD), distance);
    if (estimate.edit_time * ADVANTAGE > (double)slowness ||
        estimate.setup_time > (double)SETUP_SECONDS_MAX * SECOND ||
        estimate.bytes > (double)setup->memory_budget / 2)
        return false;
    *setup = bounded;
    return true;
}

const EngineOps *choice_next(const Choice *choice, const EngineOps *current, Distance reach,
                             const Pair *texts, Distance distance, EngineSetup *setup)
{
    if (!choice->automatic)
        return NULL;
    if (current == &corridor_engine)
        return monge_wins(choice, texts, distance, setup) ? &monge_engine : NULL;
    const bool has_room = reach == setup->threshold || distance < reach - reach / 4;
    if (has_room)
        return NULL;
    return monge_wins(choice, texts, distance, setup) ? &monge_engine : &corridor_engine;
}

const char *choice_name(const EngineOps *engine, const MapHistory *history)
{
    return history ? history->engine : engine == map_engines[0] ? "maps" : engine->name;
}

/* An engine and its worker thread. */
#include "core/align/runner.h"

#include <stdlib.h>

#include "core/align/fresh/draft.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/base/thread.h"

/* Edits that hold their texts. */
typedef struct {
    Edit *edits;
    size_t count;
    size_t capacity;
    size_t units;
} Backlog;

struct Runner {
    const EngineOps *ops;
    EngineSetup setup;
    Watch watch;
    Bell *bell;
    Backlog waiting;
    bool busy;
    bool threaded;
    pthread_t thread;
    int64_t started;

    /* The worker's own while a job runs, up to `ended`. */
    void *engine;
    Backlog taken;
    Pair texts;
    Outcome outcome;
    Problem problem;
    atomic_bool ended;
};

static void backlog_clear(Backlog *backlog)
{
    for (size_t i = 0; i < backlog->count; i++)
        pair_release(&backlog->edits[i].texts);
    backlog->count = backlog->units = 0;
}

Runner *runner_create(const EngineOps *ops, const EngineSetup *setup, Bell *bell)
{
    Runner *const runner = malloc(sizeof *runner);
    if (!runner)
        return NULL;
    *runner = (Runner){.bell = bell, .texts = pair_empty()};
    runner_recast(runner, ops, setup);
    return runner;
}

static void drop_engine(Runner *runner)
{
    if (runner->engine)
        runner->ops->destroy(runner->engine);
    runner->engine = NULL;
}

static void end_job(Runner *runner)
{
    if (runner->threaded)
        pthread_join(runner->thread, NULL);
    runner->busy = runner->threaded = false;
    atomic_store(&runner->watch.cancelled, false);
}

void runner_reset(Runner *runner)
{
    if (runner->busy) {
        atomic_store(&runner->watch.cancelled, true);
        end_job(runner);
        alignment_release(&runner->outcome.alignment);
        free(runner->outcome.answer.history);
    }
    drop_engine(runner);
    backlog_clear(&runner->waiting);
    pair_release(&runner->texts);
}

void runner_recast(Runner *runner, const EngineOps *ops, const EngineSetup *setup)
{
    runner_reset(runner);
    runner->ops = ops;
    runner->setup = *setup;
    runner->setup.watch = &runner->watch;
}

void runner_destroy(Runner *runner)
{
    if (!runner)
        return;
    runner_reset(runner);
    free(runner->waiting.edits);
    free(runner->taken.edits);
    free(runner);
}

const EngineOps *runner_ops(const Runner *runner)
{
    return runner->ops;
}

Distance runner_threshold(const Runner *runner)
{
    return runner->setup.threshold;
}

bool runner_reserve(Runner *runner, size_t count)
{
    Backlog *const waiting = &runner->waiting;
    return array_reserve(waiting->edits, waiting->capacity, waiting->count + count);
}

void runner_note(Runner *runner, const Edit *edit)
{
    if (!runner->busy && !runner->engine)
        return;
    Edit *const noted = &runner->waiting.edits[runner->waiting.count++];
    *noted = *edit;
    noted->texts = pair_share(&edit->texts);
    runner->waiting.units += edit->count;
}

size_t runner_drift(const Runner *runner)
{
    return runner->waiting.units;
}

static Status feed(Runner *runner, Backlog *backlog)
{
    Status status = STATUS_OK;
    for (size_t i = 0; runner->engine && status == STATUS_OK && i < backlog->count; i++)
        status = watch_cancelled(&runner->watch)
                     ? STATUS_CANCELLED
                     : runner->ops->edit(runner->engine, &backlog->edits[i], &runner->problem);
    backlog_clear(backlog);
    return status;
}

static Status draft(Runner *runner)
{
    Sweeper sweeper;
    const Status status =
        sweeper_init(&sweeper, &runner->setup)
            ? draft_improve(&sweeper, &runner->texts, &runner->outcome.alignment, &runner->problem)
            : STATUS_NO_MEMORY;
    sweeper_free(&sweeper);
    return status;
}

static Status solve(Runner *runner)
{
    const EngineOps *const ops = runner->ops;
    Outcome *const outcome = &runner->outcome;
    Problem *const problem = &runner->problem;
    Status status = ops->admit ? ops->admit(&runner->setup, &runner->texts, problem) : STATUS_OK;
    if (status == STATUS_OK)
        status = feed(runner, &runner->taken);
    if (status == STATUS_OK && !runner->engine) {
        void *engine = NULL;
        status = ops->create(&runner->setup, &runner->texts, &engine, problem);
        runner->engine = status == STATUS_OK ? engine : NULL;
    }
    if (status == STATUS_OK && outcome->job == JOB_PREPARE && ops->prepare)
        status = ops->prepare(runner->engine, &outcome->alignment, problem);
    if (status == STATUS_OK)
        status = ops->solve(runner->engine, &outcome->alignment, &outcome->answer, problem);
    return status;
}

static void work(Runner *runner)
{
    Outcome *const outcome = &runner->outcome;
    outcome->status = outcome->job == JOB_DRAFT ? draft(runner) : solve(runner);
    if (outcome->status != STATUS_OK) {
        drop_engine(runner);
        backlog_clear(&runner->taken);
    }
    outcome->duration = clock_now() - runner->started;
    atomic_store(&runner->ended, true);
}

static void *work_and_ring(void *argument)
{
    Runner *const runner = argument;
    work(runner);
    bell_ring(runner->bell);
    return NULL;
}

void runner_start(Runner *runner, Job job, const Pair *texts, const Alignment *alignment, bool here)
{
    if (job == JOB_DRAFT)
        runner_reset(runner);
    const Backlog emptied = runner->taken;
    runner->taken = runner->waiting;
    runner->waiting = emptied;
    pair_assign(&runner->texts, texts);
    runner->outcome = (Outcome){.job = job, .alignment = alignment_share(alignment)};
    runner->problem.text[0] = '\0';
    runner->started = clock_now();
    runner->busy = true;
    atomic_store(&runner->ended, false);
    atomic_store(&runner->watch.progress, 0);
    runner->threaded = !here && thread_start(&runner->thread, work_and_ring, runner);
    if (!runner->threaded)
        work(runner);
}

bool runner_busy(const Runner *runner)
{
    return runner->busy;
}

int64_t runner_age(const Runner *runner)
{
    return clock_now() - runner->started;
}

uint32_t runner_progress(const Runner *runner)
{
    return atomic_load(&runner->watch.progress);
}

bool runner_collect(Runner *runner, Outcome *outcome, Problem *problem)
{
    if (!runner->busy || !atomic_load(&runner->ended))
        return false;
    end_job(runner);
    *outcome = runner->outcome;
    outcome->current = runner->waiting.count == 0;
    if (outcome->status == STATUS_OK)
        outcome->status =
            alignment_patch_all(&outcome->alignment, runner->setup.costs, &runner->texts,
                                runner->waiting.edits, runner->waiting.count);
    if (outcome->status != STATUS_OK)
        problem_word(problem, "%s", problem_describe(&runner->problem, outcome->status));
    if (outcome->status != STATUS_OK || !runner->engine)
        runner_reset(runner);
    pair_release(&runner->texts);
    return true;
}

Attempt runner_attempt(Runner *runner, Alignment *alignment, Answer *answer, int64_t deadline)
{
    if (!runner->engine)
        return ATTEMPT_SPENT;
    if (!runner->ops->attempt)
        return ATTEMPT_SLOW;
    if (feed(runner, &runner->waiting) == STATUS_OK)
        return runner->ops->attempt(runner->engine, alignment, answer, deadline);
    drop_engine(runner);
    return ATTEMPT_SPENT;
}

bool runner_worn(const Runner *runner)
{
    return runner->ops->worn && (!runner->engine || runner->ops->worn(runner->engine));
}

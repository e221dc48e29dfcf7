/*
 * Threads take the pairs in order from one counter. Each keeps its solver for maps, which so keeps
 * the closed costs, and the tables of OLD along a row.
 */
#include "src/map/survey.h"

#include <sched.h>
#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/thread.h"
#include "core/repeat/solver.h"

typedef struct {
    const Survey *survey;
    Distance *distances;
    MapEngine engine;
    atomic_size_t next; /* among all `count`² places */
    atomic_size_t done;
    atomic_bool failed;
} Queue;

typedef struct {
    Queue *queue;
    pthread_t thread;
    MapSolver *solver;
    Status status;
    size_t place; /* of the pair at hand */
    const Sample *old;
    const Sample *new;
    Problem problem;
} Worker;

static size_t pair_count(const Survey *survey)
{
    return survey->count * size_less(survey->count, 1) / (survey->both_ways ? 1 : 2);
}

static Status measure_maps(Worker *worker, const Sample *old, const Sample *new, Distance *distance)
{
    if (!worker->solver)
        worker->solver =
            map_solver_create(&worker->queue->survey->aligner.setup, worker->queue->engine);
    if (!worker->solver)
        return STATUS_NO_MEMORY;
    const Slice maps[] = {{old->symbols, rope_length(&old->rope)},
                          {new->symbols, rope_length(&new->rope)}};
    return map_solver_solve(worker->solver, maps, distance, &worker->problem);
}

static Status measure_sequences(Worker *worker, const Sample *old, const Sample *new,
                                Distance *distance)
{
    const Pair texts = {{old->rope, new->rope}};
    Aligner *aligner;
    Status status =
        aligner_create(&worker->queue->survey->aligner, &texts, &aligner, &worker->problem);
    if (status != STATUS_OK)
        return status;
    aligner_wait(aligner, WAIT_FOREVER);
    const Verdict verdict = aligner_verdict(aligner);
    *distance = verdict.proof == PROOF_ABOVE ? DISTANCE_FAR : verdict.distance;
    if (verdict.proof == PROOF_FAILED)
        status = problem_set(&worker->problem, STATUS_LIMIT, "%s", verdict.trouble);
    aligner_destroy(aligner);
    return status;
}

static void *work(void *argument)
{
    Worker *const worker = argument;
    Queue *const queue = worker->queue;
    const Survey *const survey = queue->survey;
    const size_t count = survey->count;
    while (count > 0 && !queue->failed && (worker->place = queue->next++) < count * count) {
        const Sample *const old = worker->old = &survey->samples[worker->place / count];
        const Sample *const new = worker->new = &survey->samples[worker->place % count];
        if (old == new || (old > new && !survey->both_ways))
            continue;
        worker->status = (survey->aligner.maps ? measure_maps : measure_sequences)(
            worker, old, new, &queue->distances[worker->place]);
        if (worker->status != STATUS_OK)
            queue->failed = true;
        watch_report(survey->watch, ++queue->done, pair_count(survey));
    }
    map_solver_free(worker->solver);
    return NULL;
}

static size_t core_count(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores) : 1;
}

static Status first_failure(const Worker *workers, size_t count, Problem *problem)
{
    const Worker *first = NULL;
    for (const Worker *worker = workers; worker < workers + count; worker++)
        if (worker->status != STATUS_OK && (!first || worker->place < first->place))
            first = worker;
    if (!first)
        return STATUS_OK;
    return problem_set(problem, first->status, "%s and %s: %s", first->old->name, first->new->name,
                       problem_describe(&first->problem, first->status));
}

Status survey_run(const Survey *survey, Distance *distances, Problem *problem)
{
    Queue queue = {.survey = survey};
    queue.distances = distances;
    if (survey->aligner.maps) {
        const Status status = map_engine_find(survey->aligner.engine, &queue.engine, problem);
        if (status != STATUS_OK)
            return status;
    }
    const size_t wanted =
        size_max(size_min(survey->threads ? survey->threads : core_count(), pair_count(survey)), 1);
    Worker *const workers = array_zeroed(wanted, sizeof *workers);
    if (!workers)
        return STATUS_NO_MEMORY;
    for (size_t i = 0; i < wanted; i++)
        workers[i].queue = &queue;
    /* This thread is the first worker, so the work gets done even if no other can be started. */
    size_t started = 1;
    while (started < wanted && thread_start(&workers[started].thread, work, &workers[started]))
        started++;
    work(&workers[0]);
    for (size_t i = 1; i < started; i++)
        pthread_join(workers[i].thread, NULL);
    const Status status = first_failure(workers, started, problem);
    free(workers);
    return status;
}

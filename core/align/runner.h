/*
 * One engine, the edits that it has yet to see, and a job on a thread of its own. While a job runs
 * the engine is the worker's alone; everything here is called from the owner's thread.
 */
#ifndef CORE_ALIGN_RUNNER_H
#define CORE_ALIGN_RUNNER_H

#include "core/align/engine.h"
#include "core/base/bell.h"

typedef struct Runner Runner;

typedef enum {
    JOB_DRAFT,   /* a better bound, quickly, without the engine */
    JOB_SOLVE,   /* the answer */
    JOB_PREPARE, /* the answer, from an engine that is then ready for edits */
} Job;

/* How a job ended. The caller releases the alignment and frees the answer's history. */
typedef struct {
    Job job;
    Status status;       /* after a failure the runner has no engine, until its next job */
    Alignment alignment; /* valid for the current texts, unless the job failed */
    bool current;        /* there were no edits since the job began, so the answer holds */
    Answer answer;
    int64_t duration;
} Outcome;

/* NULL without memory. The bell rings when a job on a thread ends. */
Runner *runner_create(const EngineOps *ops, const EngineSetup *setup, Bell *bell);

/* Cancels the job and waits for it. NULL is allowed. */
void runner_destroy(Runner *runner);

/* Cancels likewise, and drops the engine and its edits. */
void runner_reset(Runner *runner);

/* Resets it, and makes it run another engine from now on. */
void runner_recast(Runner *runner, const EngineOps *ops, const EngineSetup *setup);

const EngineOps *runner_ops(const Runner *runner);
Distance runner_threshold(const Runner *runner);

/* Makes room, so that noting so many edits cannot fail. */
bool runner_reserve(Runner *runner, size_t count);
void runner_note(Runner *runner, const Edit *edit);

/* The units in the edits that wait. */
size_t runner_drift(const Runner *runner);

/* Starts a job for the current texts. With `here`, or without a thread, it runs at once. */
void runner_start(Runner *runner, Job job, const Pair *texts, const Alignment *alignment,
                  bool here);

/* Whether a job was started and not yet collected. */
bool runner_busy(const Runner *runner);

/* Of that job: nanoseconds since its start, and progress out of WATCH_WHOLE. */
int64_t runner_age(const Runner *runner);
uint32_t runner_progress(const Runner *runner);

/* Gives the outcome if the job has ended, and words the problem if it failed. */
bool runner_collect(Runner *runner, Outcome *outcome, Problem *problem);

/* With no job: the engine's own attempt, after the waiting edits. ATTEMPT_SPENT without engine. */
Attempt runner_attempt(Runner *runner, Alignment *alignment, Answer *answer, int64_t deadline);

/* With no job: whether an engine that makes attempts needs a successor. */
bool runner_worn(const Runner *runner);

#endif

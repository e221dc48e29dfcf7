/*
 * The current runner answers. A successor is prepared behind it, from a snapshot, and takes over
 * once it has caught up. That one step both renews a corridor and hands over to another engine.
 *
 *     edit ──► patch the alignment ──► attempt here ──► proven
 *                                         │ slow or spent
 *                                         ▼
 *                              a job on the worker, or the successor's; a bound until it ends
 */
#include "core/align/aligner.h"

#include <stdlib.h>

#include "core/align/choice.h"
#include "core/align/corridor/corridor.h"
#include "core/align/fresh/exact.h"
#include "core/align/memo.h"
#include "core/align/runner.h"
#include "core/base/array.h"
#include "core/base/clock.h"

enum {
    /* How long a keystroke may wait for its proof: a small part of a frame. */
    PATIENCE = 4 * MILLISECOND,
    /* A job that has run this long is worth abandoning when edits have made it stale. */
    LONG_JOB = 250 * MILLISECOND,
    /* An edit of so many units is remembered for undo. */
    BLOCK_UNITS = 64,
    /* A successor further behind than this catches up on the worker, not on a keystroke. */
    CATCH_UP_UNITS = 16,
    /* Below so many units in all, the proof comes as soon as a draft would. */
    DRAFT_UNITS = 4096,
};

struct Aligner {
    AlignerOptions options;
    Choice choice;
    Pair texts;
    Alignment alignment;
    Proof proof;
    Distance distance; /* once proven */
    MapHistory *history;
    Problem trouble;
    Memo memo;

    Bell bell;
    Runner *current;
    bool rough;            /* the alignment is yet to be drafted */
    int64_t last_duration; /* of the current runner's jobs */
    Runner *successor;
    int64_t preparation; /* how long the last one took */
    bool caught_up;
    bool successor_failed; /* so none is tried again before the current runner's next job */
};

Status aligner_create(const AlignerOptions *options, const Pair *texts, Aligner **aligner,
                      Problem *problem)
{
    Choice choice;
    Status status = choice_init(&choice, options, texts, problem);
    if (status != STATUS_OK)
        return status;
    Aligner *const made = malloc(sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    *made = (Aligner){.options = *options,
                      .choice = choice,
                      .texts = pair_share(texts),
                      .alignment = alignment_empty(),
                      .rough = true};
    bell_init(&made->bell, options->wake, options->wake_context);
    made->current = runner_create(choice.first, &options->setup, &made->bell);
    status = made->current ? alignment_set_rough(&made->alignment, options->setup.costs, texts)
                           : STATUS_NO_MEMORY;
    if (status == STATUS_OK)
        *aligner = made;
    else
        aligner_destroy(made);
    return status;
}

static void dismiss_successor(Aligner *aligner)
{
    runner_destroy(aligner->successor);
    aligner->successor = NULL;
}

void aligner_destroy(Aligner *aligner)
{
    if (!aligner)
        return;
    dismiss_successor(aligner);
    runner_destroy(aligner->current);
    bell_destroy(&aligner->bell);
    memo_free(&aligner->memo);
    alignment_release(&aligner->alignment);
    pair_release(&aligner->texts);
    free(aligner->history);
    free(aligner);
}

Status aligner_edit(Aligner *aligner, const Edit *edits, size_t count)
{
    if (count == 0)
        return STATUS_OK;
    Alignment patched = alignment_share(&aligner->alignment);
    if (!runner_reserve(aligner->current, count) ||
        alignment_patch_all(&patched, aligner->options.setup.costs, &aligner->texts, edits,
                            count) != STATUS_OK) {
        alignment_release(&patched);
        return STATUS_NO_MEMORY;
    }
    if (aligner->successor && !runner_reserve(aligner->successor, count))
        dismiss_successor(aligner);
    size_t units = 0;
    for (size_t i = 0; i < count; i++) {
        units += edits[i].count;
        runner_note(aligner->current, &edits[i]);
        if (aligner->successor)
            runner_note(aligner->successor, &edits[i]);
    }
    if (units >= BLOCK_UNITS && aligner->proof == PROOF_EXACT && aligner->choice.shortcuts)
        memo_keep(&aligner->memo, &aligner->texts, &aligner->alignment);
    alignment_release(&aligner->alignment);
    aligner->alignment = patched;
    pair_assign(&aligner->texts, &edits[count - 1].texts);
    aligner->proof = PROOF_PENDING;
    free(aligner->history);
    aligner->history = NULL;
    return STATUS_OK;
}

/* Takes over the answer's history. */
static void settle(Aligner *aligner, Answer answer)
{
    const bool above = answer.above || answer.distance > aligner->options.setup.threshold;
    aligner->proof = above ? PROOF_ABOVE : PROOF_EXACT;
    aligner->distance = answer.distance;
    aligner->history = answer.history;
    aligner->rough = false;
}

/* Takes up the runner's job if it has ended. False if that job failed. */
static bool collect(Aligner *aligner, Runner *runner)
{
    Outcome outcome;
    Problem problem;
    if (!runner_collect(runner, &outcome, &problem))
        return true;
    const bool pending = aligner->proof == PROOF_PENDING;
    /* A threshold that `auto` set for its own ends is no reason to give up on the distance. */
    const bool overtaken =
        outcome.answer.above && runner_threshold(runner) < aligner->options.setup.threshold;
    const bool succeeded = outcome.status == STATUS_OK && !overtaken;
    const bool answers = pending && outcome.current && outcome.job != JOB_DRAFT;
    if (runner == aligner->current && outcome.job != JOB_DRAFT) {
        aligner->last_duration = outcome.duration;
        aligner->successor_failed = false;
        choice_observe(&aligner->choice, runner_ops(runner), outcome.answer.effort);
    }
    if (outcome.job == JOB_PREPARE)
        aligner->preparation = outcome.duration;
    if (succeeded && pending &&
        (answers || alignment_cost(&outcome.alignment) <= alignment_cost(&aligner->alignment)))
        alignment_assign(&aligner->alignment, &outcome.alignment);
    alignment_release(&outcome.alignment);
    if (succeeded && answers) {
        settle(aligner, outcome.answer);
        return true;
    }
    free(outcome.answer.history);
    if (answers && runner == aligner->current && runner_ops(runner) == aligner->choice.first) {
        aligner->proof = PROOF_FAILED;
        aligner->trouble = problem;
    }
    return succeeded;
}

static void promote_successor(Aligner *aligner)
{
    runner_destroy(aligner->current);
    aligner->current = aligner->successor;
    aligner->successor = NULL;
    aligner->last_duration = 0;
}

/* Returns to the first engine when one that took over has failed. */
static void fall_back(Aligner *aligner)
{
    if (runner_ops(aligner->current) == aligner->choice.first)
        return;
    choice_refused(&aligner->choice, runner_ops(aligner->current));
    runner_recast(aligner->current, aligner->choice.first, &aligner->options.setup);
}

/* Whether so much was edited since a runner's snapshot that a corridor on it would be spent. */
static bool is_outrun(const Aligner *aligner, const Runner *runner)
{
    return runner_drift(runner) > aligner->choice.slack;
}

static void tend_successor(Aligner *aligner)
{
    Runner *const successor = aligner->successor;
    if (!successor)
        return;
    if (!collect(aligner, successor)) {
        aligner->successor_failed = true;
        choice_refused(&aligner->choice, runner_ops(successor));
        dismiss_successor(aligner);
    } else if (runner_busy(successor)) {
        return;
    } else if (aligner->proof != PROOF_PENDING && !aligner->caught_up &&
               runner_drift(successor) > CATCH_UP_UNITS) {
        aligner->caught_up = true;
        runner_start(successor, JOB_SOLVE, &aligner->texts, &aligner->alignment, false);
    } else {
        promote_successor(aligner);
    }
}

/* Starts a successor where the engine is worn, or another would serve better. */
static void plan(Aligner *aligner)
{
    if (!aligner->options.live || aligner->successor || aligner->successor_failed ||
        aligner->proof == PROOF_PENDING || aligner->proof == PROOF_FAILED ||
        runner_busy(aligner->current))
        return;
    EngineSetup setup = aligner->options.setup;
    const Runner *const current = aligner->current;
    const EngineOps *const other =
        runner_worn(current)
            ? runner_ops(current)
            : choice_next(&aligner->choice, runner_ops(current), runner_threshold(current),
                          &aligner->texts, alignment_cost(&aligner->alignment), &setup);
    if (!other)
        return;
    aligner->successor = runner_create(other, &setup, &aligner->bell);
    aligner->caught_up = false;
    if (aligner->successor)
        runner_start(aligner->successor, JOB_PREPARE, &aligner->texts, &aligner->alignment, false);
}

/* Proves without an engine: by the lengths alone, or by having been here before. */
static bool take_shortcut(Aligner *aligner)
{
    if (!aligner->choice.shortcuts)
        return false;
    const Alignment *const known = memo_recall(&aligner->memo, &aligner->texts);
    if (known)
        alignment_assign(&aligner->alignment, known);
    const Distance cost = alignment_cost(&aligner->alignment);
    if (!known && cost > box_least_cost(aligner->options.setup.costs, box_whole(&aligner->texts)))
        return false;
    settle(aligner, (Answer){.distance = cost});
    return true;
}

static bool job_is_futile(const Aligner *aligner)
{
    const Runner *const current = aligner->current;
    if (runner_drift(current) == 0)
        return false;
    if (runner_ops(current) == &corridor_engine)
        return is_outrun(aligner, current);
    return runner_age(current) > LONG_JOB &&
           (is_outrun(aligner, current) ||
            (aligner->choice.starts_anew && runner_progress(current) < WATCH_WHOLE / 2));
}

static void start_job(Aligner *aligner, bool here)
{
    const size_t units =
        pair_length(&aligner->texts, SIDE_OLD) + pair_length(&aligner->texts, SIDE_NEW);
    const bool drafts = aligner->rough && !here && aligner->options.live && units > DRAFT_UNITS;
    aligner->rough = false;
    runner_start(aligner->current, drafts ? JOB_DRAFT : JOB_SOLVE, &aligner->texts,
                 &aligner->alignment, here);
}

/*
 * When edits come so fast that the margin ran out before the successor got far, it starts again
 * from the current texts: little work is lost, and the whole of its margin is gained.
 */
static void refresh_successor(Aligner *aligner)
{
    Runner *const successor = aligner->successor;
    if (runner_drift(successor) < aligner->choice.slack / 8 ||
        runner_age(successor) > aligner->preparation / 3)
        return;
    runner_reset(successor);
    runner_start(successor, JOB_PREPARE, &aligner->texts, &aligner->alignment, false);
    aligner->preparation = 0;
}

/* Tries for the proof on this thread until the deadline. True if it started a job instead. */
static bool seek_proof(Aligner *aligner, int64_t deadline)
{
    Runner *const current = aligner->current;
    if (runner_busy(current) && job_is_futile(aligner))
        runner_reset(current);
    if (runner_busy(current)) {
        take_shortcut(aligner);
        return false;
    }
    Answer answer;
    const Attempt attempt = runner_attempt(current, &aligner->alignment, &answer, deadline);
    if (attempt == ATTEMPT_SOLVED) {
        choice_observe(&aligner->choice, runner_ops(current), answer.effort);
        settle(aligner, answer);
        return false;
    }
    if (aligner->successor && is_outrun(aligner, aligner->successor))
        dismiss_successor(aligner);
    if (attempt == ATTEMPT_SPENT && take_shortcut(aligner)) {
        runner_reset(current);
        return false;
    }
    if (attempt == ATTEMPT_SPENT && aligner->successor &&
        runner_ops(aligner->successor) == runner_ops(current)) {
        refresh_successor(aligner);
        return false;
    }
    start_job(aligner, deadline == DEADLINE_NONE);
    return true;
}

/* Does all that needs no waiting. True if it started a job for the proof. */
static bool advance(Aligner *aligner, int64_t deadline)
{
    bool started = false;
    do {
        if (!collect(aligner, aligner->current))
            fall_back(aligner);
        tend_successor(aligner);
        if (aligner->proof != PROOF_PENDING || !seek_proof(aligner, deadline))
            break;
        started = true;
    } while (true);
    plan(aligner);
    return started;
}

bool aligner_wait(Aligner *aligner, int64_t nanoseconds)
{
    const int64_t deadline =
        nanoseconds == WAIT_FOREVER ? DEADLINE_NONE : clock_now() + nanoseconds;
    advance(aligner, deadline);
    while (aligner->proof == PROOF_PENDING && clock_now() < deadline) {
        bell_wait(&aligner->bell, int64_min(deadline, clock_now() + SECOND));
        advance(aligner, deadline);
    }
    return aligner->proof != PROOF_PENDING;
}

void aligner_update(Aligner *aligner)
{
    const int64_t deadline = clock_now() + PATIENCE;
    /* A job that is likely to end at once is waited for, so that no bound flickers by. */
    if (advance(aligner, deadline) && aligner->last_duration < PATIENCE)
        aligner_wait(aligner, deadline - clock_now());
}

Verdict aligner_verdict(const Aligner *aligner)
{
    const Runner *const working = runner_busy(aligner->current) || !aligner->successor
                                      ? aligner->current
                                      : aligner->successor;
    const bool exact = aligner->proof == PROOF_EXACT;
    return (Verdict){.proof = aligner->proof,
                     .distance = exact ? aligner->distance : alignment_cost(&aligner->alignment),
                     .engine = choice_name(runner_ops(aligner->current), aligner->history),
                     .progress =
                         aligner->proof == PROOF_PENDING ? runner_progress(working) : WATCH_WHOLE,
                     .trouble = aligner->proof == PROOF_FAILED ? aligner->trouble.text : NULL};
}

const Alignment *aligner_alignment(const Aligner *aligner)
{
    return &aligner->alignment;
}

const Pair *aligner_texts(const Aligner *aligner)
{
    return &aligner->texts;
}

const MapHistory *aligner_history(const Aligner *aligner)
{
    return aligner->proof == PROOF_EXACT ? aligner->history : NULL;
}

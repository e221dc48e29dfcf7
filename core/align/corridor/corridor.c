/*
 * The chain of rectangles from section 3 of Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit
 * Distance: Dynamic Algorithms and Matching Lower Bounds", without their matrices: each cut keeps
 * only the costs from the start and from the end, and only where a near-optimal path can run.
 *
 * Every path that leaves the corridor costs more than `floor`. One unit more or less in a text
 * makes no path cheaper by more than the largest gap, so each lowers the floor by that much. While
 * the best path inside is within the floor, it is the best of all. After that the corridor is built
 * again. There is no worst-case bound for an edit; `monge` has one.
 */
#include "core/align/corridor/corridor.h"

#include <stdlib.h>

#include "core/align/corridor/build.h"
#include "core/align/corridor/focus.h"
#include "core/align/corridor/repair.h"
#include "core/align/fresh/fresh.h"
#include "core/base/array.h"

typedef struct {
    Sweeper sweeper;
    Pair texts;
    Distance slack;
    Distance all_gaps; /* the cost of pairing nothing, from which gains are taken off */

    Chain *chain;   /* may be NULL; then all paths cost more than the floor */
    Distance floor; /* for the chain's texts, so without the units typed at the focus */
    Focus focus;
    bool too_wide; /* the chain is past the memory budget, so every answer is found afresh */

    bool answered;
    Distance distance; /* as last answered, or the threshold if that is lower */
    size_t drift;      /* units edited since */
    Damage damage;
} Corridor;

static const EngineSetup *setup_of(const Corridor *corridor)
{
    return &corridor->sweeper.setup;
}

static Distance lowered(const Corridor *corridor, size_t units)
{
    return int64_max(-1,
                     corridor->floor - (Distance)units * setup_of(corridor)->costs->largest_gap);
}

/* Hands the units typed at the focus to the chain. */
static void commit_typed(Corridor *corridor)
{
    Focus *const focus = &corridor->focus;
    if (corridor->chain && focus->typed > 0)
        chain_insert(corridor->chain, focus->side, focus->at, focus->typed, &corridor->texts);
    corridor->floor = lowered(corridor, focus->typed);
    focus_move(focus, focus->side, focus->at + focus->typed, 0);
}

static Status corridor_edit(void *engine, const Edit *edit, Problem *problem)
{
    (void)problem;
    Corridor *const corridor = engine;
    const Costs *const costs = setup_of(corridor)->costs;
    const Range range = {edit->at, edit->at + edit->count};
    const bool deletes = edit->kind == EDIT_DELETE;
    corridor->all_gaps += deletes ? -pair_gap_cost(&corridor->texts, costs, edit->side, range)
                                  : pair_gap_cost(&edit->texts, costs, edit->side, range);
    if (!focus_absorb(&corridor->focus, edit)) {
        commit_typed(corridor);
        if (deletes && corridor->chain)
            chain_delete(corridor->chain, edit->side, edit->at, edit->count, &edit->texts);
        corridor->floor = lowered(corridor, deletes ? edit->count : 0);
        focus_move(&corridor->focus, edit->side, edit->at, deletes ? 0 : edit->count);
    }
    pair_assign(&corridor->texts, &edit->texts);
    corridor->drift += edit->count;
    damage_add(&corridor->damage, edit);
    return STATUS_OK;
}

/* `distance` is exact, or else above the threshold and no more than an upper bound. */
static void give_answer(Corridor *corridor, Distance distance, Answer *answer)
{
    *answer = engine_answer(setup_of(corridor), distance);
    answer->effort = corridor->sweeper.effort;
    corridor->sweeper.effort = 0;
    corridor->answered = true;
    corridor->distance = int64_min(distance, setup_of(corridor)->threshold);
    corridor->drift = 0;
    corridor->damage = (Damage){0};
}

/* Answers from the corridor, or leaves `proven` false where its margin does not allow that. */
static Status prove(Corridor *corridor, Alignment *alignment, Answer *answer, bool *proven,
                    Problem *problem)
{
    if (focus_overloaded(&corridor->focus))
        commit_typed(corridor);
    const Distance floor = lowered(corridor, corridor->focus.typed);
    Distance inside = DISTANCE_FAR;
    Status status = STATUS_OK;
    if (corridor->chain && floor >= 0) {
        int64_t gain = 0;
        status = focus_gain(&corridor->focus, corridor->chain, &corridor->sweeper, &corridor->texts,
                            &gain);
        inside = corridor->all_gaps - gain * corridor->sweeper.gains.scale;
    }
    if (status == STATUS_OK && inside <= floor)
        status = repair_alignment(&corridor->sweeper, &corridor->texts, &corridor->damage, inside,
                                  alignment, problem);
    *proven = status == STATUS_OK && int64_min(inside, setup_of(corridor)->threshold) <= floor;
    if (*proven)
        give_answer(corridor, alignment_cost(alignment), answer);
    return status;
}

static Attempt corridor_attempt(void *engine, Alignment *alignment, Answer *answer,
                                int64_t deadline)
{
    Corridor *const corridor = engine;
    bool proven = false;
    corridor->sweeper.deadline = deadline;
    const Status status = prove(corridor, alignment, answer, &proven, NULL);
    corridor->sweeper.deadline = DEADLINE_NONE;
    return proven ? ATTEMPT_SOLVED : status == STATUS_OK ? ATTEMPT_SPENT : ATTEMPT_SLOW;
}

static void discard_chain(Corridor *corridor)
{
    chain_destroy(corridor->chain);
    corridor->chain = NULL;
    corridor->floor = -1;
    commit_typed(corridor);
}

static Status corridor_prepare(void *engine, const Alignment *alignment, Problem *problem)
{
    Corridor *const corridor = engine;
    discard_chain(corridor);
    const Distance bound = int64_min(alignment_cost(alignment), setup_of(corridor)->threshold);
    Built built;
    const Status status = corridor_build(&corridor->sweeper, &corridor->texts, bound,
                                         corridor->slack, &built, problem);
    corridor->too_wide = status == STATUS_LIMIT;
    corridor->sweeper.effort = 0;
    if (status == STATUS_OK) {
        corridor->chain = built.chain;
        corridor->floor = built.floor;
    }
    return corridor->too_wide ? STATUS_OK : status;
}

static Status corridor_solve(void *engine, Alignment *alignment, Answer *answer, Problem *problem)
{
    Corridor *const corridor = engine;
    const EngineSetup *const setup = setup_of(corridor);
    bool proven = false;
    Status status = prove(corridor, alignment, answer, &proven, problem);
    /* After a few keystrokes the alignment is a close bound, and more of them are likely. */
    if (status == STATUS_OK && !proven && corridor->answered && !corridor->too_wide &&
        (Distance)corridor->drift <= corridor->slack / setup->costs->largest_gap / 2) {
        status = corridor_prepare(corridor, alignment, problem);
        if (status == STATUS_OK)
            status = prove(corridor, alignment, answer, &proven, problem);
    }
    if (status != STATUS_OK || proven)
        return status;
    discard_chain(corridor);
    status =
        fresh_optimise(&corridor->sweeper, &corridor->texts, setup->threshold, alignment, problem);
    corridor->sweeper.effort = 0;
    give_answer(corridor, alignment_cost(alignment), answer);
    return status;
}

static bool corridor_worn(const void *engine)
{
    const Corridor *const corridor = engine;
    const Distance margin = lowered(corridor, corridor->focus.typed) - corridor->distance;
    return !corridor->too_wide && margin < corridor->slack / 2;
}

/* A rare unit with a huge gap cost must not widen the corridor for all the others. */
Distance corridor_slack(const EngineSetup *setup)
{
    const Costs *const costs = setup->costs;
    const Distance usual = (Distance)costs->insertion[costs->named] + costs->deletion[costs->named];
    const Distance gaps = setup->slack ? (Distance)setup->slack : CORRIDOR_SLACK;
    return int64_max(2 * (Distance)costs->largest_gap, gaps * int64_min(costs->largest_gap, usual));
}

static void corridor_destroy(void *engine)
{
    Corridor *const corridor = engine;
    chain_destroy(corridor->chain);
    focus_free(&corridor->focus);
    sweeper_free(&corridor->sweeper);
    pair_release(&corridor->texts);
    free(corridor);
}

static Status corridor_create(const EngineSetup *setup, const Pair *texts, void **engine,
                              Problem *problem)
{
    (void)problem;
    Corridor *const corridor = malloc(sizeof *corridor);
    if (!corridor)
        return STATUS_NO_MEMORY;
    *corridor = (Corridor){.texts = pair_share(texts),
                           .slack = corridor_slack(setup),
                           .all_gaps = box_gap_cost(texts, setup->costs, box_whole(texts)),
                           .floor = -1};
    if (!sweeper_init(&corridor->sweeper, setup)) {
        corridor_destroy(corridor);
        return STATUS_NO_MEMORY;
    }
    *engine = corridor;
    return STATUS_OK;
}

const EngineOps corridor_engine = {.name = "corridor",
                                   .create = corridor_create,
                                   .edit = corridor_edit,
                                   .solve = corridor_solve,
                                   .destroy = corridor_destroy,
                                   .prepare = corridor_prepare,
                                   .attempt = corridor_attempt,
                                   .worn = corridor_worn};

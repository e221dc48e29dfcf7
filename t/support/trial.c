/* The property test that all engines share. */
#include "t/support/trial.h"

#include <inttypes.h>
#include <stdlib.h>

#include "t/support/tap.h"
#include "t/support/typist.h"

/* One engine at work on one pair. */
typedef struct {
    const EngineOps *ops;
    EngineSetup setup;
    void *engine;
    Typist typist;
    Alignment alignment;
    Problem problem;
} Bout;

static bool succeeded(const Bout *bout, Status status)
{
    if (status != STATUS_OK)
        tap_note("the engine failed: %s", problem_describe(&bout->problem, status));
    return status == STATUS_OK;
}

static bool answer_is_right(Bout *bout)
{
    const Pair *const texts = &bout->typist.texts;
    Answer answer = {0};
    if (!succeeded(bout, bout->ops->solve(bout->engine, &bout->alignment, &answer, &bout->problem)))
        return false;
    const Distance wanted = textbook_pair_distance(bout->setup.costs, texts);
    const Distance cost = alignment_cost(&bout->alignment);
    const bool right = wanted > bout->setup.threshold
                           ? answer.above
                           : !answer.above && answer.distance == wanted && cost == wanted;
    if (!right)
        tap_note("distance %" PRId64 "%s, alignment %" PRId64 ", wanted %" PRId64, answer.distance,
                 answer.above ? " (above)" : "", cost, wanted);
    return alignment_is_valid(&bout->alignment, bout->setup.costs, texts) && right;
}

static bool follows_edit(Bout *bout)
{
    Pair before = pair_share(&bout->typist.texts);
    const Edit edit = typist_edit(&bout->typist);
    MUST(alignment_patch(&bout->alignment, bout->setup.costs, &before, &edit) == STATUS_OK);
    pair_release(&before);
    return succeeded(bout, bout->ops->edit(bout->engine, &edit, &bout->problem));
}

static bool bout_passes(const Trial *trial, CostFamily cost_family, TextFamily text_family,
                        uint64_t seed)
{
    Random random = {seed};
    Costs *const costs = trial_costs(cost_family, &random);
    Bout bout = {
        .ops = trial->engine, .setup = engine_setup(costs), .alignment = alignment_empty()};
    bout.typist = (Typist){.texts = trial_texts(text_family, trial->length, &random),
                           .length = trial->length,
                           .block = trial->threshold};
    bout.typist.random = random;
    if (trial->threshold)
        bout.setup.threshold = (Distance)trial->threshold * costs->largest_gap;
    if (trial->adjust)
        trial->adjust(&bout.setup, trial->context);
    const Pair *const texts = &bout.typist.texts;
    MUST(alignment_set_rough(&bout.alignment, costs, texts) == STATUS_OK);

    const bool created =
        (!bout.ops->admit ||
         succeeded(&bout, bout.ops->admit(&bout.setup, texts, &bout.problem))) &&
        succeeded(&bout, bout.ops->create(&bout.setup, texts, &bout.engine, &bout.problem));
    bool passed = created && answer_is_right(&bout);
    size_t edits = 0;
    /* Now and then two edits arrive before an answer is asked for. */
    for (; passed && edits < trial->edits; edits++)
        passed = follows_edit(&bout) && (edits % 7 != 3 || follows_edit(&bout)) &&
                 answer_is_right(&bout);
    if (!passed)
        tap_note("texts of family %d, seed %" PRIu64 ", step %zu", (int)text_family, seed, edits);
    if (created)
        bout.ops->destroy(bout.engine);
    alignment_release(&bout.alignment);
    typist_free(&bout.typist);
    costs_free(costs);
    return passed;
}

void trial_run(const Trial *trial)
{
    const size_t bouts = (trial->rounds ? trial->rounds : 1) * TEXT_FAMILIES;
    for (CostFamily family = 0; family < COST_FAMILIES; family++) {
        if (trial->cost_families && !(trial->cost_families & 1U << family))
            continue;
        Random seeds = {trial->seed * COST_FAMILIES + family};
        bool passed = true;
        for (size_t bout = 0; passed && bout < bouts; bout++)
            passed =
                bout_passes(trial, family, (TextFamily)(bout % TEXT_FAMILIES), random_next(&seeds));
        tap_ok(passed, "%s%s%s follows the table: %s", trial->engine->name,
               trial->label ? ", " : "", trial->label ? trial->label : "",
               cost_family_name(family));
    }
}

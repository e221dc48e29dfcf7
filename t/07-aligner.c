/* The aligner and its worker threads: bounds while it works, the optimum after, and hand-overs. */
#include <stdlib.h>
#include <string.h>

#include "core/align/aligner.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/support/tap.h"
#include "t/support/trial.h"
#include "t/support/typist.h"

static void count_wake(void *context)
{
    atomic_fetch_add((atomic_size_t *)context, 1);
}

static AlignerOptions live_options(const Costs *costs, atomic_size_t *wakes)
{
    return (AlignerOptions){
        .setup = engine_setup(costs), .live = true, .wake = count_wake, .wake_context = wakes};
}

static Aligner *must_create(const AlignerOptions *options, const Pair *texts)
{
    Aligner *aligner = NULL;
    MUST(aligner_create(options, texts, &aligner, NULL) == STATUS_OK);
    return aligner;
}

static void must_edit(Aligner *aligner, Edit edit)
{
    MUST(aligner_edit(aligner, &edit, 1) == STATUS_OK);
}

/* Whatever it claims must hold: a bound is a bound, and a proof is the table's distance. */
static bool verdict_holds(const Aligner *aligner, const EngineSetup *setup, const Pair *texts)
{
    const Verdict verdict = aligner_verdict(aligner);
    const Distance distance = textbook_pair_distance(setup->costs, texts);
    const bool claim = verdict.proof == PROOF_EXACT
                           ? verdict.distance == distance && distance <= setup->threshold
                       : verdict.proof == PROOF_ABOVE ? distance > setup->threshold
                                                      : verdict.proof == PROOF_PENDING;
    return claim && verdict.distance == alignment_cost(aligner_alignment(aligner)) &&
           alignment_is_valid(aligner_alignment(aligner), setup->costs, texts);
}

static bool follows_typist(const char *engine, size_t round, atomic_size_t *wakes)
{
    Random random = {round};
    Costs *const costs = trial_costs((CostFamily)(round % COST_FAMILIES), &random);
    AlignerOptions options = live_options(costs, wakes);
    options.engine = engine;
    options.setup.grain = 6;
    options.setup.slack = round % 2 ? 6 : 80;
    options.setup.threshold = round % 4 == 3 ? 12 * (Distance)costs->largest_gap : THRESHOLD_NONE;
    Typist typist = {.texts = trial_texts((TextFamily)(round % TEXT_FAMILIES), 100, &random),
                     .length = 100};
    typist.random = random;
    Aligner *const aligner = must_create(&options, &typist.texts);
    bool right = true;
    for (size_t step = 0; right && step < 80; step++) {
        must_edit(aligner, typist_edit(&typist));
        const size_t dice = random_below(&random, 8);
        if (dice < 2)
            right = aligner_wait(aligner, dice ? WAIT_FOREVER : 60 * (int64_t)SECOND);
        else if (dice < 6)
            aligner_wait(aligner, 0);
        else if (dice == 6)
            aligner_update(aligner);
        right = right && verdict_holds(aligner, &options.setup, &typist.texts);
    }
    aligner_destroy(aligner);
    typist_free(&typist);
    costs_free(costs);
    return right;
}

static void test_typing(const char *engine, size_t rounds)
{
    atomic_size_t wakes = 0;
    bool right = true;
    for (size_t round = 0; right && round < rounds; round++)
        right = follows_typist(engine, round, &wakes);
    tap_ok(right && wakes > 0, "%s is right while edits race with its worker", engine);
}

static Pair long_texts(size_t length, size_t period, uint64_t seed)
{
    Random random = {seed};
    Symbol *const symbols = array_new(length, sizeof *symbols);
    MUST(symbols);
    for (size_t i = 0; i < length; i++)
        symbols[i] = i < period ? (Symbol)random_below(&random, 26) : symbols[i - period];
    Pair texts = pair_empty();
    trial_insert(&texts, SIDE_OLD, 0, symbols, length);
    trial_insert(&texts, SIDE_NEW, 0, symbols, length);
    free(symbols);
    return texts;
}

static Edit type_stranger(Pair *texts, Side side, size_t at)
{
    const Symbol stranger = 100 + side;
    return trial_insert(texts, side, at, &stranger, 1);
}

static void test_shortcuts(const Costs *costs)
{
    atomic_size_t wakes = 0;
    const AlignerOptions options = live_options(costs, &wakes);
    Pair texts = long_texts(6000, 6000, 1);
    type_stranger(&texts, SIDE_OLD, 100);
    type_stranger(&texts, SIDE_NEW, 5000);
    Aligner *const aligner = must_create(&options, &texts);
    aligner_wait(aligner, WAIT_FOREVER);
    must_edit(aligner, trial_copy(&texts, SIDE_OLD, (Range){0, 3000}, SIDE_NEW, 4000));
    const Verdict pasted = aligner_verdict(aligner);
    tap_ok(pasted.proof == PROOF_PENDING && pasted.distance == 3002, "a paste is a bound at first");
    aligner_wait(aligner, 0);
    must_edit(aligner, trial_delete(&texts, SIDE_NEW, 4000, 3000));
    tap_ok(aligner_wait(aligner, 0) && aligner_verdict(aligner).distance == 2,
           "undoing it needs no new proof");
    must_edit(aligner, trial_delete(&texts, SIDE_NEW, 0, 6001));
    tap_ok(aligner_wait(aligner, 0) && aligner_verdict(aligner).distance == 6001,
           "nor does emptying a pane");
    aligner_destroy(aligner);
    pair_release(&texts);
}

static void test_budget(const Costs *costs)
{
    atomic_size_t wakes = 0;
    AlignerOptions options = live_options(costs, &wakes);
    options.setup.memory_budget = 2000;
    Pair texts = trial_texts(TEXTS_SWAPPED, 3000, &(Random){8});
    Aligner *const aligner = must_create(&options, &texts);
    aligner_wait(aligner, WAIT_FOREVER);
    const Verdict verdict = aligner_verdict(aligner);
    tap_ok(verdict.proof == PROOF_FAILED && strstr(verdict.trouble, "memory budget") &&
               alignment_is_valid(aligner_alignment(aligner), costs, &texts),
           "past the budget there is a bound and a cause");
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        must_edit(aligner, trial_delete(&texts, side, 20, pair_length(&texts, side) - 20));
    tap_ok(aligner_wait(aligner, WAIT_FOREVER) && verdict_holds(aligner, &options.setup, &texts),
           "and a proof again once the texts fit");
    aligner_destroy(aligner);
    pair_release(&texts);
}

static bool is_at_work(const Aligner *aligner, const char *engine)
{
    return strcmp(aligner_verdict(aligner).engine, engine) == 0;
}

static bool has_distance(Aligner *aligner, Distance distance)
{
    return aligner_wait(aligner, WAIT_FOREVER) && aligner_verdict(aligner).distance == distance;
}

/* Types near both ends and takes it back. Each key shifts the phase of all that lies between. */
static bool jump_about(Aligner *aligner, Pair *texts)
{
    const size_t far = pair_length(texts, SIDE_NEW) - 500;
    must_edit(aligner, type_stranger(texts, SIDE_NEW, 500));
    bool right = has_distance(aligner, 2);
    must_edit(aligner, type_stranger(texts, SIDE_NEW, far));
    right &= has_distance(aligner, 3);
    must_edit(aligner, trial_delete(texts, SIDE_NEW, 500, 1));
    right &= has_distance(aligner, 2);
    must_edit(aligner, trial_delete(texts, SIDE_NEW, far - 1, 1));
    return has_distance(aligner, 1) && right;
}

static void test_hand_over(const Costs *costs)
{
    atomic_size_t wakes = 0;
    const AlignerOptions options = live_options(costs, &wakes);
    Pair texts = long_texts(70000, 10, 2);
    trial_delete(&texts, SIDE_OLD, 7, 1);
    type_stranger(&texts, SIDE_OLD, 7);
    Aligner *const aligner = must_create(&options, &texts);
    bool right = has_distance(aligner, 1);
    for (size_t round = 0; right && round < 2000 && !is_at_work(aligner, "monge"); round++)
        right = jump_about(aligner, &texts);
    tap_ok(right && is_at_work(aligner, "monge") && jump_about(aligner, &texts),
           "on periodic text auto hands over to monge");
    for (Distance typed = 1; right && typed <= 60; typed++) {
        must_edit(aligner, type_stranger(&texts, SIDE_NEW, 50000));
        right = has_distance(aligner, 1 + typed);
    }
    tap_ok(right, "the distance stays right past the threshold that it chose");
    must_edit(aligner, trial_copy(&texts, SIDE_OLD, (Range){1000, 6000}, SIDE_NEW, 1000));
    tap_ok(has_distance(aligner, 5061) && is_at_work(aligner, "corridor"),
           "and a large distance brings corridor back");
    aligner_destroy(aligner);
    pair_release(&texts);
}

static void test_names(const Costs *costs)
{
    const Pair texts = pair_empty();
    Aligner *aligner = NULL;
    Problem problem = {0};
    AlignerOptions options = {.setup = engine_setup(costs), .engine = "fast"};
    MUST(aligner_create(&options, &texts, &aligner, &problem) == STATUS_INVALID);
    tap_same_text(problem.text,
                  "unknown engine 'fast'; choose from auto, corridor, monge, seaweed, grid, plain",
                  "an unknown engine is refused with the known ones");
    options.engine = "runs";
    MUST(aligner_create(&options, &texts, &aligner, &problem) == STATUS_INVALID);
    tap_ok(strstr(problem.text, "only for repeat maps"), "so is an engine for maps");
}

int main(void)
{
    Costs *const costs = trial_costs(COSTS_LEVENSHTEIN, &(Random){0});
    test_typing("auto", 35);
    test_typing("plain", 4);
    test_shortcuts(costs);
    test_budget(costs);
    test_hand_over(costs);
    test_names(costs);
    costs_free(costs);
    return tap_done();
}

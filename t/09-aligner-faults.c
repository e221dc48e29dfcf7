/* Each allocation of the aligner and its engine fails in turn, and no wrong answer follows. */
#include "core/align/aligner.h"
#include "t/support/famine.h"
#include "t/support/tap.h"
#include "t/support/trial.h"
#include "t/support/typist.h"

enum { LENGTH = 60, EDITS = 8 };

/* With a `countdown` left it may give up, but it must not lie. */
static bool answers_rightly(Aligner *aligner, const Costs *costs, long *countdown)
{
    famine = (Famine){.countdown = *countdown};
    aligner_wait(aligner, WAIT_FOREVER);
    *countdown = famine.countdown;
    famine.countdown = -1;
    const Verdict verdict = aligner_verdict(aligner);
    const Pair *const texts = aligner_texts(aligner);
    return alignment_is_valid(aligner_alignment(aligner), costs, texts) &&
           (verdict.proof == PROOF_EXACT ? verdict.distance == textbook_pair_distance(costs, texts)
                                         : verdict.proof == PROOF_FAILED && famine.struck);
}

/* `countdown` becomes -1 if the failure came. */
static bool survives(CostFamily family, long *countdown)
{
    Random random = {family};
    Costs *const costs = trial_costs(family, &random);
    AlignerOptions options = {.setup = engine_setup(costs)};
    options.setup.grain = 6;
    options.setup.slack = 12;
    Typist typist = {.random = random, .length = LENGTH};
    typist.texts = trial_texts(TEXTS_SWAPPED, LENGTH, &random);
    Aligner *aligner = NULL;
    MUST(aligner_create(&options, &typist.texts, &aligner, NULL) == STATUS_OK);
    bool right = answers_rightly(aligner, costs, countdown);
    for (size_t step = 0; right && step < EDITS; step++) {
        const Edit edit = typist_edit(&typist);
        MUST(aligner_edit(aligner, &edit, 1) == STATUS_OK);
        right = answers_rightly(aligner, costs, countdown);
    }
    aligner_destroy(aligner);
    typist_free(&typist);
    costs_free(costs);
    return right;
}

static void test_family(CostFamily family)
{
    bool right = true;
    long failures = 0;
    for (long countdown = -1; right && countdown < 0; failures += countdown < 0) {
        countdown = failures;
        right = survives(family, &countdown);
    }
    tap_ok(right && failures > 0, "%s: %ld failures leave a bound or the optimum",
           cost_family_name(family), failures);
}

int main(void)
{
    test_family(COSTS_LEVENSHTEIN);
    test_family(COSTS_BY_LETTER);
    return tap_done();
}

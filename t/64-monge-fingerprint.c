/* Fingerprints against plain reading, through random edits of texts with long repeats. */
#include <stdlib.h>

#include "core/align/monge/fingerprint.h"
#include "core/base/array.h"
#include "t/support/drift.h"
#include "t/support/tap.h"
#include "t/support/trial.h"
#include "t/support/typist.h"

enum { LENGTH = 30000, PERIOD = 3, EDITS = 40, QUESTIONS = 20, LONG_ANSWER = 3000 };

typedef struct {
    const Kinship *kinship;
    Fingerprints *prints;
    Symbol *symbols[SIDES];
    size_t long_answers;
} Quiz;

static bool answers_rightly(Quiz *quiz, const Pair *texts, Heading heading, Random *random)
{
    const bool forward = heading == HEADING_FORWARD;
    Spot spots[2];
    size_t limit = SIZE_MAX;
    for (size_t i = 0; i < 2; i++) {
        spots[i].side = (Side)random_below(random, SIDES);
        const size_t length = pair_length(texts, spots[i].side);
        spots[i].at = random_below(random, length + 1);
        limit = size_min(limit, forward ? length - spots[i].at : spots[i].at);
    }
    const Symbol *const a = quiz->symbols[spots[0].side] + spots[0].at;
    const Symbol *const b = quiz->symbols[spots[1].side] + spots[1].at;
    size_t equal = 0;
    for (; equal < limit; equal++) {
        const ptrdiff_t at = forward ? (ptrdiff_t)equal : -1 - (ptrdiff_t)equal;
        if (kinship_family(quiz->kinship, a[at]) != kinship_family(quiz->kinship, b[at]))
            break;
    }
    quiz->long_answers += equal > LONG_ANSWER;
    return fingerprints_agree(quiz->prints, spots[0], spots[1], heading, limit) == equal;
}

static void test_kinship(const Kinship *kinship, const char *name)
{
    Random random = {64};
    Typist typist = {
        .random = {1}, .texts = drift_texts(LENGTH, 4, PERIOD, &random), .length = LENGTH};
    Quiz quiz = {.kinship = kinship};
    MUST(fingerprints_create(&typist.texts, kinship, NULL, &quiz.prints) == STATUS_OK);
    bool right = true;
    for (size_t step = 0; step < EDITS; step++) {
        const Edit edit = typist_edit(&typist);
        MUST(fingerprints_edit(quiz.prints, &edit) == STATUS_OK);
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            quiz.symbols[side] =
                pair_extract(&typist.texts, side, (Range){0, pair_length(&typist.texts, side)});
        MUST(quiz.symbols[SIDE_OLD] && quiz.symbols[SIDE_NEW]);
        for (size_t i = 0; i < QUESTIONS; i++)
            right &= answers_rightly(&quiz, &typist.texts, (Heading)(i % 2), &random);
        free(quiz.symbols[SIDE_OLD]);
        free(quiz.symbols[SIDE_NEW]);
    }
    tap_ok(right, "%s: fingerprints agree as far as the texts do", name);
    tap_ok(quiz.long_answers >= QUESTIONS, "%s: many answers were too long to be read", name);
    fingerprints_destroy(quiz.prints);
    typist_free(&typist);
}

int main(void)
{
    test_kinship(&(Kinship){0}, "units");
    Symbol family[] = {0, 0, 0, 3, 4};
    test_kinship(&(Kinship){.named = 4, .family = family, .unnamed_are_kin = true}, "families");
    return tap_done();
}

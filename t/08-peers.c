/* The distances of real revisions against edlib's. */
#include <stdlib.h>

#include "t/bench/peers.h"
#include "t/bench/revisions.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static void test_pair(const Revision *revision, const Profile *profile)
{
    Comparison *const comparison = revision_open(revision, profile, false);
    comparison_wait(comparison, WAIT_FOREVER);
    const Pair *const symbols = comparison_symbols(comparison);
    const Alignment *const alignment = comparison_alignment(comparison);
    const Distance distance = comparison_verdict(comparison).distance;
    PeerTexts texts = peer_texts(symbols);
    tap_equal(distance,
              texts.folded ? textbook_pair_distance(profile->costs, symbols)
                           : peer_edlib_distance(&texts, distance),
              "%s has the distance of %s", revision->name, texts.folded ? "the table" : "edlib");
    tap_ok(alignment_is_valid(alignment, profile->costs, symbols) &&
               alignment_cost(alignment) == distance,
           "and an alignment of that cost");
    peer_texts_free(&texts);
    comparison_destroy(comparison);
}

int main(void)
{
    static Revision revisions[REVISIONS_MAX];
    const size_t count = revisions_find(getenv("CORPUS"), revisions);
    Profile *const profile = profile_builtin("levenshtein");
    MUST(profile);
    if (count == 0)
        tap_skip("real revisions", "there is no corpus");
    for (size_t i = 0; i < count; i++)
        test_pair(&revisions[i], profile);
    profile_free(profile);
    return tap_done();
}

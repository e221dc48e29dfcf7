/* The finder and the gauge over a live comparison: answers, edits meanwhile, and cancelling. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/query/finder.h"
#include "core/query/gauge.h"
#include "t/support/scene.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static const int64_t patience = (int64_t)20 * SECOND;

static Comparison *compare(UnitKind kind, Weight substitution, const char *old, const char *new)
{
    Costs *const costs = costs_uniform(AMOUNT_ONE, substitution);
    MUST(costs);
    Text texts[SIDES] = {scene_text(old), scene_text(new)};
    const ComparisonOptions options = comparison_options(&(UnitRules){.kind = kind}, costs);
    Comparison *comparison;
    MUST(comparison_create(&options, &texts[0], &texts[1], &comparison, NULL) == STATUS_OK);
    text_release(&texts[0]);
    text_release(&texts[1]);
    costs_free(costs);
    return comparison;
}

static void count_wake(void *context)
{
    atomic_fetch_add((atomic_int *)context, 1);
}

static bool finds(Finder *finder, size_t count, Range first, Cost distance)
{
    const Finding finding = finder_poll(finder, patience);
    return finding.state == QUERY_READY && finding.count == count &&
           (count == 0 || (finding.distance == distance && finder_hit(finder, 0).end == first.end &&
                           finder_hit(finder, 0).start == first.start));
}

static void type(Finder *finder, Comparison *comparison, const char *pattern)
{
    finder_ask_typed(finder, comparison, SIDE_NEW, (Bytes){pattern, strlen(pattern)});
}

static void test_finder(void)
{
    Comparison *const words = compare(UNIT_WORD, 2 * AMOUNT_ONE, "so the grey whale dives",
                                      "é: The white\nwhale; the whale");
    atomic_int wakes = 0;
    Finder *const finder = finder_create((Wake){count_wake, &wakes});
    MUST(finder);
    type(finder, words, "whle");
    tap_ok(finds(finder, 2, (Range){14, 19}, AMOUNT_ONE), "under words, typing goes by letters");
    tap_ok(finder_hit_after(finder, 18) == 0 && finder_hit_after(finder, 19) == 1 &&
               finder_hit_after(finder, 99) == 2,
           "hits are found by place");
    type(finder, words, "e whle");
    type(finder, words, "TE whle");
    tap_ok(finds(finder, 1, (Range){11, 19}, AMOUNT_ONE), "across case and line ends");
    MUST(comparison_insert(words, SIDE_NEW, 0, "te whle ", 8) == STATUS_OK);
    type(finder, words, "te whle");
    tap_ok(finds(finder, 1, (Range){0, 7}, 0), "it follows an edit");
    type(finder, words, "");
    tap_ok(finds(finder, 0, (Range){0}, 0), "an empty pattern has no hits");
    finder_ask_passage(finder, words, SIDE_OLD, (Range){4, 17});
    tap_ok(finds(finder, 1, (Range){29, 38}, AMOUNT_ONE), "a passage goes by the profile's units");

    Comparison *const letters = compare(UNIT_CHAR, 350, "", "a whole");
    type(finder, letters, "whale");
    comparison_destroy(letters);
    tap_ok(finds(finder, 1, (Range){2, 7}, 350), "under letters, typing goes by the profile");
    type(finder, words, "unanswered");
    finder_destroy(finder);
    tap_ok(wakes >= 6, "each answer wakes the caller");
    comparison_destroy(words);
}

static Distance textbook(const Comparison *comparison, Range old_range, Range new_range)
{
    Symbol *const old_units = pair_extract(comparison_symbols(comparison), SIDE_OLD, old_range);
    Symbol *const new_units = pair_extract(comparison_symbols(comparison), SIDE_NEW, new_range);
    MUST(old_units && new_units);
    const Distance distance =
        textbook_distance(comparison_costs(comparison), (Slice){old_units, range_length(old_range)},
                          (Slice){new_units, range_length(new_range)});
    free(old_units);
    free(new_units);
    return distance;
}

/* Asks again and again: all answers must be right, and in the end the blocks must give them. */
static bool settles_on_blocks(Gauge *gauge, const Comparison *comparison, Range old, Range new)
{
    const Cost wanted = textbook(comparison, old, new) * AMOUNT_ONE;
    for (const int64_t deadline = clock_now() + patience; clock_now() < deadline;) {
        gauge_ask(gauge, comparison, (Range){0, 1}, (Range){0, 1});
        gauge_ask(gauge, comparison, old, new);
        const Reading reading = gauge_poll(gauge, patience);
        if (reading.state != QUERY_READY || reading.distance != wanted)
            return false;
        if (strcmp(reading.oracle, "blocks") == 0)
            return true;
        nanosleep(&(struct timespec){.tv_nsec = MILLISECOND}, NULL);
    }
    return false;
}

static void test_gauge(void)
{
    enum { LENGTH = 5000 };
    char texts[SIDES][LENGTH + 1] = {0};
    Random random = {6};
    for (size_t at = 0; at < (size_t)SIDES * LENGTH; at++)
        texts[at / LENGTH][at % LENGTH] = (char)('a' + random_below(&random, 4));
    Comparison *const letters = compare(UNIT_CHAR, AMOUNT_ONE, texts[0], texts[1]);
    Gauge *const gauge = gauge_create((Wake){0});
    MUST(gauge);
    tap_ok(settles_on_blocks(gauge, letters, (Range){10, 3000}, (Range){2000, 4900}),
           "long selections move from the table to the blocks");
    MUST(comparison_delete(letters, SIDE_NEW, (Range){2500, 2510}) == STATUS_OK);
    tap_ok(settles_on_blocks(gauge, letters, (Range){10, 3000}, (Range){2000, 4900}),
           "the blocks follow an edit");

    Comparison *const words = compare(UNIT_WORD, 1500, "one two three", "one too three");
    gauge_ask(gauge, words, (Range){2, 5}, (Range){3, 13});
    tap_equal(gauge_poll(gauge, patience).distance, 3000, "every unit that is touched counts");
    gauge_rest(gauge);
    tap_equal(gauge_poll(gauge, 0).state, QUERY_NONE, "at rest there is no reading");
    gauge_ask(gauge, letters, (Range){0, LENGTH}, (Range){0, 4000});
    gauge_destroy(gauge);
    comparison_destroy(words);
    comparison_destroy(letters);
}

int main(void)
{
    test_finder();
    test_gauge();
    return tap_done();
}

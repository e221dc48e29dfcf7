/* Approximate find against the textbook table of every part of the text. */
#include "core/base/array.h"
#include "core/query/search.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

#include <stdlib.h>
#include <string.h>

enum { TEXT_LENGTH = 36, PATTERN_MAX = 30, FILLER = 100 };

typedef struct {
    const Costs *costs;
    Slice text;
    Slice pattern;
    Distance distance[TEXT_LENGTH + 1][TEXT_LENGTH + 1]; /* by start and end */
} Truth;

static void learn(Truth *truth)
{
    for (size_t start = 0; start <= TEXT_LENGTH; start++)
        for (size_t end = start; end <= TEXT_LENGTH; end++)
            truth->distance[start][end] = textbook_distance(
                truth->costs, truth->pattern, (Slice){truth->text.symbols + start, end - start});
}

static bool is_beaten(const Hits *hits, Range range, Distance distance)
{
    for (size_t at = 0; at < hits->count; at++)
        if (hits->hits[at].range.start < range.end && range.start < hits->hits[at].range.end &&
            hits->hits[at].distance <= distance)
            return true;
    return false;
}

/* The hits are true and apart, and every part within the limits overlaps one that is as near. */
static bool hits_are_right(const Truth *truth, HitLimits limits, const Hits *hits)
{
    Distance cutoff = int64_min(limits.within, truth->distance[0][0] - 1);
    for (size_t start = 0; start < TEXT_LENGTH; start++)
        for (size_t end = start; end <= TEXT_LENGTH; end++)
            cutoff = int64_min(cutoff, truth->distance[start][end] + limits.slack);
    bool right = true;
    for (size_t at = 0; at < hits->count; at++) {
        const Hit hit = hits->hits[at];
        right &= hit.distance <= cutoff &&
                 hit.distance == truth->distance[hit.range.start][hit.range.end] &&
                 (at == 0 || hits->hits[at - 1].range.end <= hit.range.start);
    }
    for (size_t start = 0; start < TEXT_LENGTH; start++)
        for (size_t end = start; end <= TEXT_LENGTH; end++)
            right &= truth->distance[start][end] > cutoff ||
                     is_beaten(hits, (Range){start, end}, truth->distance[start][end]);
    return right;
}

/* Mostly one more unit at either end; now and then a part of the pattern is dropped. */
static Range next_pattern(Range range, Random *random)
{
    const size_t choice = random_below(random, 8);
    if (choice == 0)
        range.end -= random_below(random, range_length(range) + 1);
    else if (choice % 2 && range.start > 0)
        range.start--;
    else if (range.end < PATTERN_MAX)
        range.end++;
    return range;
}

static bool follows_table(CostFamily family, Random *random)
{
    Symbol symbols[TEXT_LENGTH + PATTERN_MAX];
    const size_t alphabet = 2 + random_below(random, 5);
    for (size_t at = 0; at < COUNT_OF(symbols); at++)
        symbols[at] = (Symbol)random_below(random, alphabet);
    Costs *const costs = trial_costs(family, random);
    const EngineSetup setup = engine_setup(costs);
    Truth truth = {.costs = costs, .text = {symbols + PATTERN_MAX, TEXT_LENGTH}};
    Search *search;
    MUST(search_create(&setup, truth.text, &search, NULL) == STATUS_OK);
    Hits hits = {0};
    Range range = {PATTERN_MAX / 2, PATTERN_MAX / 2};
    bool right = true;
    for (size_t step = 0; step < 14; step++) {
        range = next_pattern(range, random);
        truth.pattern = (Slice){symbols + range.start, range_length(range)};
        learn(&truth);
        MUST(search_set_pattern(search, truth.pattern) == STATUS_OK);
        const HitLimits limits[] = {
            {DISTANCE_FAR, 0, SIZE_MAX},
            {DISTANCE_FAR, DISTANCE_FAR, SIZE_MAX},
            {2 * (Distance)costs->largest_gap, costs->least_gap, SIZE_MAX},
        };
        for (size_t at = 0; at < COUNT_OF(limits); at++) {
            MUST(search_hits(search, limits[at], &hits) == STATUS_OK);
            right &= hits_are_right(&truth, limits[at], &hits);
        }
    }
    free(hits.hits);
    search_destroy(search);
    costs_free(costs);
    return right;
}

/* A long pattern, grown at both ends, against the K matrix's rival: a budget that forces the table.
 */
static bool long_patterns_agree(CostFamily family, Random *random)
{
    enum { LENGTH = 9000 };
    Symbol *const symbols = array_new(LENGTH, sizeof *symbols);
    MUST(symbols);
    for (size_t at = 0; at < LENGTH; at++)
        symbols[at] = (Symbol)random_below(random, at / 1000 % 2 ? 4 : FILLER);
    Costs *const costs = trial_costs(family, random);
    EngineSetup setup = engine_setup(costs);
    Hits hits[2] = {0};
    for (size_t way = 0; way < COUNT_OF(hits); way++) {
        Search *search;
        MUST(search_create(&setup, (Slice){symbols + 1200, LENGTH - 1200}, &search, NULL) ==
             STATUS_OK);
        MUST(search_set_pattern(search, (Slice){symbols + 952, 150}) == STATUS_OK);
        MUST(search_set_pattern(search, (Slice){symbols + 950, 155}) == STATUS_OK);
        MUST(search_hits(search, (HitLimits){DISTANCE_FAR, 9, SIZE_MAX}, &hits[way]) == STATUS_OK);
        search_destroy(search);
        setup.memory_budget = (size_t)10 * LENGTH;
    }
    const bool same = hits[0].count > 0 && hits[0].count == hits[1].count &&
                      memcmp(hits[0].hits, hits[1].hits, hits[0].count * sizeof(Hit)) == 0;
    free(hits[0].hits);
    free(hits[1].hits);
    costs_free(costs);
    free(symbols);
    return same;
}

int main(void)
{
    Random random = {4};
    for (CostFamily family = 0; family < COST_FAMILIES; family++) {
        bool right = true;
        for (size_t round = 0; round < 12; round++)
            right &= follows_table(family, &random);
        tap_ok(right, "%s: hits as the pattern changes", cost_family_name(family));
    }
    for (CostFamily family = 0; family <= COSTS_SMALL_RATIO; family++)
        tap_ok(long_patterns_agree(family, &random), "%s: K and the table agree on a long pattern",
               cost_family_name(family));
    return tap_done();
}

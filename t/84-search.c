/* Approximate find against the textbook table of every part of the text. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/query/search.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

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

static bool same_hits(const Hits *a, const Hits *b)
{
    return a->count > 0 && a->count == b->count &&
           memcmp(a->hits, b->hits, a->count * sizeof *a->hits) == 0;
}

/* A pattern grown at both ends in a long text. A small budget makes the table take K's place. */
static bool long_text_agrees(CostFamily family, size_t pattern_length, Random *random)
{
    enum { LENGTH = 16000, TEXT_START = 1400 };
    Symbol *const symbols = array_new(LENGTH, sizeof *symbols);
    MUST(symbols);
    for (size_t at = 0; at < LENGTH; at++)
        symbols[at] = (Symbol)random_below(random, at / 1000 % 3 ? 4 : FILLER);
    const Slice text = {symbols + TEXT_START, LENGTH - TEXT_START};
    const Slice pattern = {symbols + 1000 - pattern_length / 4, pattern_length};
    Costs *const costs = trial_costs(family, random);
    const HitLimits limits = {
        DISTANCE_FAR, (pattern_length < 50 ? 100 : 6) * (Distance)costs->least_gap, SIZE_MAX};
    Hits hits[3] = {0};
    bool same = true;
    for (size_t way = 0; way < COUNT_OF(hits); way++) {
        EngineSetup setup = engine_setup(costs);
        setup.memory_budget = way == 0 ? (size_t)10 * LENGTH : setup.memory_budget;
        setup.cpu = way == 1 ? CPU_PORTABLE : setup.cpu;
        Search *search;
        MUST(search_create(&setup, text, &search, NULL) == STATUS_OK);
        MUST(search_set_pattern(search, (Slice){pattern.symbols + 2, pattern.length - 3}) ==
             STATUS_OK);
        MUST(search_set_pattern(search, pattern) == STATUS_OK);
        MUST(search_hits(search, limits, &hits[way]) == STATUS_OK);
        search_destroy(search);
        same &= same_hits(&hits[0], &hits[way]);
    }
    for (size_t way = 0; way < COUNT_OF(hits); way++)
        free(hits[way].hits);
    costs_free(costs);
    free(symbols);
    return same;
}

/* The table's bounded columns against its rows. */
static bool passage_agrees(CostFamily family, Random *random)
{
    enum { LENGTH = 700, PASSAGE = 150 };
    Symbol symbols[PASSAGE + LENGTH];
    const size_t noise = 2 + random_below(random, 30);
    for (size_t at = 0; at < COUNT_OF(symbols); at++) {
        const bool copied = at >= 300 && random_below(random, noise) > 0;
        symbols[at] = copied ? symbols[at - 300] : (Symbol)random_below(random, 6);
    }
    Costs *const costs = trial_costs(family, random);
    const EngineSetup setup = engine_setup(costs);
    const HitLimits limits = {DISTANCE_FAR, (Distance)(noise % 3 * 4) * costs->largest_gap,
                              SIZE_MAX};
    Hits hits[2] = {0};
    for (size_t typed = 0; typed < COUNT_OF(hits); typed++) {
        Search *search;
        MUST(search_create(&setup, (Slice){symbols + PASSAGE, LENGTH}, &search, NULL) == STATUS_OK);
        for (size_t length = typed ? 1 : PASSAGE; length <= PASSAGE; length++)
            MUST(search_set_pattern(search, (Slice){symbols, length}) == STATUS_OK);
        MUST(search_hits(search, limits, &hits[typed]) == STATUS_OK);
        search_destroy(search);
    }
    const bool same = same_hits(&hits[0], &hits[1]);
    free(hits[0].hits);
    free(hits[1].hits);
    costs_free(costs);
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
    for (CostFamily family = COSTS_UNIFORM; family < COST_FAMILIES; family++) {
        bool same = true;
        for (size_t round = 0; round < 10; round++)
            same &= passage_agrees(family, &random);
        tap_ok(same, "%s: a passage at once has the hits of the same typed",
               cost_family_name(family));
    }
    static const size_t lengths[] = {4, 12, 31, 40, 70, 150, 300};
    for (CostFamily family = 0; family <= COSTS_SMALL_RATIO; family++) {
        bool same = true;
        for (size_t at = 0; at < COUNT_OF(lengths); at++)
            same &= long_text_agrees(family, lengths[at], &random);
        tap_ok(same, "%s: K in each kernel and the table agree on a long text",
               cost_family_name(family));
    }
    return tap_done();
}

/*
 * Keeps the pattern, and picks hits from the ends that a matcher lists: in rounds of rising
 * distance, each in the order of the text. An end whose best start has been taken meanwhile comes
 * up again in the round of its next best.
 */
#include "core/query/search.h"

#include <stdlib.h>
#include <string.h>

#include "core/query/matcher.h"

/* The old pattern is looked for so far into the new one: a keystroke or two. */
enum { PREPENDED_MAX = 8 };

struct Search {
    Matching matching;
    const MatcherOps *ops;
    void *matcher;
    Symbol *pattern;
    size_t pattern_capacity;
    bool in_step; /* the matcher has taken up the pattern */
    bool *taken;  /* for each unit of the text, whether a hit holds it */
    Candidates candidates;
};

Status search_create(const EngineSetup *setup, Slice text, Search **search, Problem *problem)
{
    const Matching matching = {.setup = *setup, .text = text};
    const size_t allowed = setup->memory_budget / (text.length + 1);
    const MatcherOps *const ops =
        k_matcher.unit_bytes(&matching) < allowed ? &k_matcher : &table_matcher;
    if (ops->unit_bytes(&matching) >= allowed)
        return problem_set(problem, STATUS_LIMIT,
                           "searching %zu units is past the memory budget of %zu MB", text.length,
                           engine_megabytes(setup));
    Search *const made = malloc(sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    *made = (Search){.matching = matching, .ops = ops, .in_step = true};
    made->taken = array_zeroed(text.length + 1, sizeof *made->taken);
    made->matcher = ops->create(&made->matching);
    if (!made->taken || !made->matcher) {
        search_destroy(made);
        return STATUS_NO_MEMORY;
    }
    *search = made;
    return STATUS_OK;
}

void search_destroy(Search *search)
{
    if (!search)
        return;
    if (search->matcher)
        search->ops->destroy(search->matcher);
    free(search->pattern);
    free(search->taken);
    free(search->candidates.items);
    free(search);
}

/* Where the old pattern stands in the new one. */
static bool find_known(Slice old, Slice pattern, Range *known)
{
    for (size_t at = 0; at <= PREPENDED_MAX && at + old.length <= pattern.length; at++) {
        *known = (Range){at, at + old.length};
        if (old.length == 0 ||
            memcmp(pattern.symbols + at, old.symbols, old.length * sizeof *old.symbols) == 0)
            return true;
    }
    return false;
}

Status search_set_pattern(Search *search, Slice pattern)
{
    Range known;
    const bool extends = search->in_step && find_known(search->matching.pattern, pattern, &known);
    if (!array_reserve(search->pattern, search->pattern_capacity, pattern.length + 1))
        return STATUS_NO_MEMORY;
    if (pattern.length > 0)
        memcpy(search->pattern, pattern.symbols, pattern.length * sizeof *pattern.symbols);
    search->matching.pattern = (Slice){search->pattern, pattern.length};
    const Status status = search->ops->set(search->matcher, extends ? &known : NULL);
    search->in_step = status == STATUS_OK;
    return status;
}

Distance search_empty_distance(const Search *search)
{
    Distance distance = 0;
    for (size_t at = 0; at < search->matching.pattern.length; at++)
        distance += costs_deletion(search->matching.setup.costs, search->pattern[at]);
    return distance;
}

/* Moves a hit's end to a later candidate that is as near, and more like the pattern in length. */
static Hit lengthen(const Search *search, Hit hit, size_t index)
{
    const Candidates *const list = &search->candidates;
    while (++index < list->count) {
        const Candidate later = list->items[index];
        if (range_length(hit.range) + later.end - hit.range.start >=
            2 * search->matching.pattern.length)
            break;
        if (later.distance != hit.distance)
            continue;
        const Hit next = search->ops->nearest_to(search->matcher, later.end, search->taken);
        if (next.distance == hit.distance && next.range.start == hit.range.start)
            hit = next;
    }
    return hit;
}

static void mark(const Search *search, Range range, bool taken)
{
    memset(search->taken + range.start, taken, range_length(range) * sizeof *search->taken);
}

/* Takes a hit at this end if it has the candidate's distance, and otherwise corrects that. */
static Status try_end(const Search *search, size_t index, Hits *hits)
{
    Candidate *const candidate = &search->candidates.items[index];
    const Hit hit = search->ops->nearest_to(search->matcher, candidate->end, search->taken);
    if (watch_cancelled(search->matching.setup.watch))
        return STATUS_CANCELLED;
    if (hit.distance > candidate->distance) {
        candidate->distance = hit.distance;
        return STATUS_OK;
    }
    if (!array_reserve(hits->hits, hits->capacity, hits->count + 1))
        return STATUS_NO_MEMORY;
    hits->hits[hits->count] = lengthen(search, hit, index);
    mark(search, hits->hits[hits->count++].range, true);
    return STATUS_OK;
}

/* Takes the hits at `*level`, drops the ends that are spent, and moves on to the next level. */
static Status take_round(Search *search, size_t most, Distance *level, Hits *hits)
{
    Candidates *const list = &search->candidates;
    Distance next = DISTANCE_FAR;
    size_t kept = 0;
    for (size_t at = 0; at < list->count && hits->count < most; at++) {
        const Candidate *const candidate = &list->items[at];
        if (candidate->distance == *level && !search->taken[candidate->end - 1]) {
            const Status status = try_end(search, at, hits);
            if (status != STATUS_OK)
                return status;
        }
        if (candidate->distance <= list->cutoff && !search->taken[candidate->end - 1]) {
            next = int64_min(next, candidate->distance);
            list->items[kept++] = *candidate;
        }
    }
    list->count = kept;
    *level = next;
    return STATUS_OK;
}

static int compare_hits(const void *a, const void *b)
{
    const size_t first = ((const Hit *)a)->range.start;
    const size_t second = ((const Hit *)b)->range.start;
    return (first > second) - (first < second);
}

static void sort_hits(Hits *hits)
{
    for (size_t at = 1; at < hits->count; at++) {
        if (compare_hits(&hits->hits[at - 1], &hits->hits[at]) > 0) {
            qsort(hits->hits, hits->count, sizeof *hits->hits, compare_hits);
            return;
        }
    }
}

Status search_hits(Search *search, HitLimits limits, Hits *hits)
{
    Candidates *const list = &search->candidates;
    *list = (Candidates){
        .items = list->items,
        .capacity = list->capacity,
        .cutoff = int64_min(limits.within, search_empty_distance(search) - 1),
        .slack = limits.slack,
    };
    hits->count = 0;
    Status status = search->ops->list_ends(search->matcher, list);
    if (status == STATUS_OK && list->failed)
        return STATUS_NO_MEMORY;
    for (Distance level = 0; status == STATUS_OK && list->count > 0;)
        status = take_round(search, limits.count, &level, hits);
    for (size_t at = 0; at < hits->count; at++)
        mark(search, hits->hits[at].range, false);
    sort_hits(hits);
    return status;
}

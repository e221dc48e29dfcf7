/* What search.c asks of its two ways of scoring a pattern against all parts of a text. */
#ifndef CORE_QUERY_MATCHER_H
#define CORE_QUERY_MATCHER_H

#include "core/base/array.h"
#include "core/query/search.h"

/* The place at which a hit may end, and a lower bound on its distance. */
typedef struct {
    size_t end;
    Distance distance;
} Candidate;

typedef struct {
    Candidate *items;
    size_t count;
    size_t capacity;
    Distance cutoff; /* falls as nearer ends are found */
    Distance slack;
    bool failed;
} Candidates;

/* Notes an end whose distance does not exceed the cutoff. */
static inline void candidates_add(Candidates *list, size_t end, Distance distance)
{
    list->cutoff = int64_min(list->cutoff, distance + list->slack);
    if (array_reserve(list->items, list->capacity, list->count + 1))
        list->items[list->count++] = (Candidate){end, distance};
    else
        list->failed = true;
}

/* What is matched. The search owns it, and changes the pattern before each `set`. */
typedef struct {
    EngineSetup setup;
    Slice text;
    Slice pattern;
} Matching;

/* Makes a start the best one if it is nearer, or as near with a length more like the pattern's. */
static inline void hit_consider(Hit *best, size_t start, Distance distance, size_t pattern_length)
{
    const size_t both_lengths = 2 * best->range.end - start - best->range.start;
    if (distance < best->distance ||
        (distance == best->distance && both_lengths < 2 * pattern_length))
        *best = (Hit){{start, best->range.end}, distance};
}

typedef struct {
    /* For each unit of the text; SIZE_MAX where it does not cover the costs or so long a text. */
    size_t (*unit_bytes)(const Matching *matching);

    /* NULL without memory. */
    void *(*create)(const Matching *matching);

    /* Takes up the pattern. Unless `known` is NULL, that part of it is the last pattern. */
    Status (*set)(void *matcher, const Range *known);

    /* Lists in order each end of the text with its least distance over all starts. */
    Status (*list_ends)(void *matcher, Candidates *candidates);

    /* The nearest part that ends there and holds no unit that is taken. */
    Hit (*nearest_to)(void *matcher, size_t end, const bool *taken);

    void (*destroy)(void *matcher);
} MatcherOps;

extern const MatcherOps k_matcher;
extern const MatcherOps table_matcher;

#endif

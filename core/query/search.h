/*
 * Approximate find: the parts of a text that are nearest to a pattern. The pattern is OLD and the
 * text NEW. It is blocking code; the editor uses it through finder.h.
 *
 * Costs with a blow-up use the K matrix, where a unit at either end of the pattern takes one pass
 * over the text. Other costs use the table, where that holds for the back alone. So does a text
 * whose K matrix would not fit the budget.
 */
#ifndef CORE_QUERY_SEARCH_H
#define CORE_QUERY_SEARCH_H

#include "core/align/engine.h"

typedef struct Search Search;

typedef struct {
    Range range;
    Distance distance;
} Hit;

/* In the order of the text. Start it as `{0}`, and free `hits`. */
typedef struct {
    Hit *hits;
    size_t count;
    size_t capacity;
} Hits;

/* DISTANCE_FAR and SIZE_MAX set no limit. */
typedef struct {
    Distance within;
    Distance slack; /* how much further than the nearest a hit may be */
    size_t count;
} HitLimits;

/* Reads the setup's costs, budget, kernel and watch. The text outlives the search. */
Status search_create(const EngineSetup *setup, Slice text, Search **search, Problem *problem);

/* NULL is allowed. */
void search_destroy(Search *search);

/* Builds on the last pattern where this one extends it. After a failure, set a pattern again. */
Status search_set_pattern(Search *search, Slice pattern);

/* The distance of the pattern to nothing. A hit is always nearer than that, and so never empty. */
Distance search_empty_distance(const Search *search);

/*
 * Takes the nearest part of the text, then the nearest that does not overlap it, and so on. Among
 * equals it takes the first, with the length nearest to the pattern's. Limits are not negative.
 */
Status search_hits(Search *search, HitLimits limits, Hits *hits);

#endif

/*
 * Approximate find for the editor: it works on a thread of its own, and no call waits unless it is
 * told to. Each question replaces the last, and is about the texts as they were when it was put.
 * Positions are bytes of a pane.
 */
#ifndef CORE_QUERY_FINDER_H
#define CORE_QUERY_FINDER_H

#include "core/query/background.h"
#include "core/query/snapshot.h"

typedef struct Finder Finder;

/* Valid until the next question. */
typedef struct {
    QueryState state;
    size_t count;        /* of hits; none where no part of the text has anything of the pattern */
    Cost distance;       /* of each hit: only the nearest are hits */
    const char *trouble; /* QUERY_FAILED: the cause */
} Finding;

/* NULL without memory. */
Finder *finder_create(Wake wake);

/* Stops the thread within milliseconds, and frees its tables. NULL is allowed. */
void finder_destroy(Finder *finder);

/*
 * Looks in `side` for typed text, given in buffer form. A unit more at either end of the last
 * pattern is quick. Where units are words or lines, it goes by letters under `levenshtein`, with
 * case folded and a line end as a space; otherwise by the profile.
 */
void finder_ask_typed(Finder *finder, Comparison *comparison, Side side, Bytes pattern);

/* Looks in the other pane for a passage of `side`, by the profile's units and costs. */
void finder_ask_passage(Finder *finder, const Comparison *comparison, Side side, Range passage);

/* Takes up the answer, waiting for it at most so many nanoseconds. */
Finding finder_poll(Finder *finder, int64_t nanoseconds);

/* Hit number `index` of the answer that was taken up. Hits are in order, and do not overlap. */
Range finder_hit(const Finder *finder, size_t index);

/* The number of the first hit that ends after byte `at`; their count if there is none. */
size_t finder_hit_after(const Finder *finder, size_t at);

#endif

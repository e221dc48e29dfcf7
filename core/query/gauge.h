/*
 * The distance of two selections as they are dragged. It works on a thread of its own, and no call
 * waits unless it is told to. Each question replaces the last.
 *
 * Selections are aligned directly. After a long pair of them, the block oracle is built between
 * questions and follows later edits, if the costs and the budget allow it.
 */
#ifndef CORE_QUERY_GAUGE_H
#define CORE_QUERY_GAUGE_H

#include "core/query/background.h"
#include "core/query/snapshot.h"

typedef struct Gauge Gauge;

typedef struct {
    QueryState state;
    Cost distance;       /* QUERY_READY: exact */
    const char *oracle;  /* QUERY_READY: the name of the one that answered */
    const char *trouble; /* QUERY_FAILED: the cause, until the next question */
} Reading;

/* NULL without memory. */
Gauge *gauge_create(Wake wake);

/* Stops the thread within milliseconds, and frees the oracle. NULL is allowed. */
void gauge_destroy(Gauge *gauge);

/* The selections are bytes of the panes, and every unit that they touch counts. */
void gauge_ask(Gauge *gauge, const Comparison *comparison, Range old_bytes, Range new_bytes);

/* Drops the question and stops all work, when there are no longer two selections. */
void gauge_rest(Gauge *gauge);

/* Takes up the answer, waiting for it at most so many nanoseconds. */
Reading gauge_poll(Gauge *gauge, int64_t nanoseconds);

#endif

/*
 * The table of a comparison that is being edited. A table small enough for a lesson is worked out
 * within the call. For a larger one, threads find the values and the paths, and until they are done
 * nothing is known: an answer never belongs to an earlier text. One thread uses it.
 */
#ifndef CORE_TABLE_LIVE_H
#define CORE_TABLE_LIVE_H

#include "core/query/background.h"
#include "core/query/snapshot.h"
#include "core/table/study.h"

/* Where one answer stands. */
typedef struct {
    QueryState state;
    Status status; /* under QUERY_FAILED, with the problem */
    Problem problem;
} Outcome;

/* The table that was last on show before an edit. */
typedef struct {
    Table *table;
    Window window;
    size_t suffix[SIDES]; /* the units after the edit, whose rows or columns have only moved */
} Earlier;

/* Start it as `{0}` with a `wake`. Callers read the fields down to `count`. */
typedef struct {
    Wake wake;
    Table *table;
    Outcome valuing;
    Window window;
    Outcome studying; /* stays QUERY_NONE for maps, like `counting` */
    Study *study;
    Outcome counting;
    char *count;

    Earlier earlier;
    Box asked;
    Background *valuer;
    Background *student;
} LiveTable;

/* Starts again from the comparison's present texts and costs. False without memory. */
bool live_table_load(LiveTable *live, const Comparison *comparison);

/*
 * Takes up what the threads have found, and asks for what is missing: the values of `wanted`, and
 * the paths. A large table is not studied while the comparison's proof is pending.
 */
void live_table_update(LiveTable *live, const Comparison *comparison, Box wanted);

/* Whether the last edit brought this cell of the window, or gave it another value. */
bool live_table_changed(const LiveTable *live, Vertex cell);

/* Ends the threads, and leaves it as at the start. */
void live_table_clear(LiveTable *live);

#endif

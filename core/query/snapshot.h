/* What a question to another thread needs of a comparison, safe from later edits and reloads. */
#ifndef CORE_QUERY_SNAPSHOT_H
#define CORE_QUERY_SNAPSHOT_H

#include "core/comparison.h"

typedef struct {
    Units units[SIDES];
    UnitKind kind;
    Costs *costs;
    EngineSetup setup; /* with these costs, and no watch */
} Snapshot;

/* False without memory. It is to be released in either case. */
bool snapshot_take(Snapshot *snapshot, const Comparison *comparison);

void snapshot_release(Snapshot *snapshot);

/* The units that a range of bytes touches. */
Range snapshot_units(const Snapshot *snapshot, Side side, Range bytes);

/* Whether two tables give every edit the same cost. */
bool costs_agree(const Costs *a, const Costs *b);

/* Where an answer stands. */
typedef enum { QUERY_NONE, QUERY_PENDING, QUERY_READY, QUERY_FAILED } QueryState;

#endif

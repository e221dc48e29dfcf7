/* All that is known of a table's optimal paths: the corridor, the lattice in it, and one path. */
#ifndef CORE_TABLE_STUDY_H
#define CORE_TABLE_STUDY_H

#include "core/table/route.h"

/* It never changes, and any thread may read it. */
typedef struct {
    Route path; /* optimal, and the table's own alignment if that is */

    /* The corridor engine's strips: for each `spacing` columns, the rows that it sweeps. */
    Range *corridor;
    size_t strips;
    size_t spacing;

    Lattice lattice; /* may hold no cell; then `trouble` says why */
    Problem trouble;
    atomic_size_t holders;
} Study;

/* For any table but one of maps. `watch` may be NULL. */
Status study_create(const Table *table, Watch *watch, Study **study, Problem *problem);

/* A second handle, to be released in its turn. */
Study *study_share(Study *study);

/* NULL is allowed. */
void study_release(Study *study);

static inline bool study_has_lattice(const Study *study)
{
    return study && study->lattice.column_count > 0;
}

/* The corridor's rows in some columns, at least one. */
Range study_corridor(const Study *study, Range columns);

#endif

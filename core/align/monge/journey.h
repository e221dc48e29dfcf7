/* What a query notes on its way (query.c), so that the path can be traced back (retrace.c). */
#ifndef CORE_ALIGN_MONGE_JOURNEY_H
#define CORE_ALIGN_MONGE_JOURNEY_H

#include "core/align/monge/path.h"
#include "core/align/monge/tree.h"

/* One factor of the product. It ends where the next starts. */
typedef struct {
    size_t start; /* a column */
    Band band;
    size_t values; /* where the row that entered it stands */
    Link *link;    /* whose matrix was used, or NULL */
    int64_t shift; /* the diagonal that the link's main one stood for */
} Stage;

typedef struct {
    Stage *stages;
    size_t count;
    size_t capacity;
    Distance *values;
    size_t value_count;
    size_t value_capacity;
} Journey;

static inline Row journey_row(const Journey *journey, size_t stage)
{
    return (Row){journey->stages[stage].band, journey->values + journey->stages[stage].values};
}

/*
 * Turns the path that guided the journey into one that costs `distance`, the journey's result. It
 * keeps as much of its start and end as it can.
 */
Status journey_retrace(const Journey *journey, const Tree *tree, Distance distance, Path *path);

#endif

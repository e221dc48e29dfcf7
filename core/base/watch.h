/* The link between long work and the thread that waits for it: progress out, cancelling in. */
#ifndef CORE_BASE_WATCH_H
#define CORE_BASE_WATCH_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

enum { WATCH_WHOLE = 1000 };

typedef struct {
    atomic_bool cancelled;
    atomic_uint_least32_t progress; /* out of WATCH_WHOLE */
} Watch;

/* Whether the work should end with STATUS_CANCELLED. Ask every few milliseconds. NULL never is. */
static inline bool watch_cancelled(const Watch *watch)
{
    return watch && atomic_load_explicit(&watch->cancelled, memory_order_relaxed);
}

/* Notes that `done` of `total` steps are made, and returns whether to go on. */
static inline bool watch_report(Watch *watch, uint64_t done, uint64_t total)
{
    if (watch && total > 0 && done <= total)
        atomic_store_explicit(&watch->progress,
                              (uint32_t)((double)done / (double)total * WATCH_WHOLE),
                              memory_order_relaxed);
    return !watch_cancelled(watch);
}

#endif

/* Sweeps rectangles of the table of gains with the best kernel for the costs and the processor. */
#ifndef CORE_ALIGN_SWEEP_SWEEP_H
#define CORE_ALIGN_SWEEP_SWEEP_H

#include "core/align/engine.h"
#include "core/align/sweep/course.h"
#include "core/align/sweep/steps.h"
#include "core/align/sweep/tile_profile.h"

/* Gains, a kernel and the memory that it works in. One thread uses it at a time. */
typedef struct {
    EngineSetup setup;
    Gains gains;
    const Kernel *kernel;
    size_t tile_rows; /* the most that the kernel takes at once */
    size_t spacing;   /* the rows from one cut to the next; at most `tile_rows` */
    int64_t deadline; /* by clock_now; a sweep that starts later is cancelled */
    int64_t effort;   /* the nanoseconds that its sweeps should have taken, by their size */
    bool quiet;       /* the work is a small part of the whole, and reports no progress */

    Symbol *units[SIDES]; /* the last read of each side, in the course's order */
    size_t unit_capacity[SIDES];
    TileProfile profile;
    Scratch record;
    size_t record_depth;
} Sweeper;

/* False without memory; it is to be freed either way. */
bool sweeper_init(Sweeper *sweeper, const EngineSetup *setup);
void sweeper_free(Sweeper *sweeper);

/* Puts a kernel of the gains' kind in place of the processor's best. */
void sweeper_use(Sweeper *sweeper, const Kernel *kernel);

/* Whether the watch or the deadline says to give up. */
bool sweeper_stopped(const Sweeper *sweeper);

/* Reads units of a course into `units[side]`. False without memory. */
bool sweeper_read(Sweeper *sweeper, const Course *course, Side side, Range part);

/* A rectangle and the steps along its edges: top and left on entry, bottom and right on return. */
typedef struct {
    Box box;       /* in the course's coordinates */
    Steps *across; /* cut short or filled up with gaps to fit, as is `down` */
    Steps *down;
    size_t skipped; /* leading steps of `across` that belong to an earlier rectangle */
    bool record;    /* for sweeper_tight; the rectangle then has at most `tile_rows` rows */
} Sweep;

/* Leaves the rectangle's units in `units`. */
Status sweeper_run(Sweeper *sweeper, const Course *course, const Sweep *sweep);

/* The TIGHT bits of the recorded cell that pairs these two units. */
unsigned sweeper_tight(const Sweeper *sweeper, size_t row, size_t column);

#endif

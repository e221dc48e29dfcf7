/* The textbook table within a strip, for the rectangles that no stored matrix covers. */
#ifndef CORE_ALIGN_MONGE_SWEEP_H
#define CORE_ALIGN_MONGE_SWEEP_H

#include "core/align/monge/path.h"
#include "core/align/monge/strip.h"
#include "core/base/cpu.h"

/*
 * Takes `row` from the strip's first column to its last. Values above `limit` may come out as any
 * other such value. False without memory.
 */
bool sweep_strip(const Costs *costs, const Strip *strip, Distance limit, CpuLevel cpu,
                 Distance *row);

/*
 * Takes the tracer back to column `start`, by a path within the band of `entering`, that column's
 * row, whose value there and cost add up to `distance`. There must be one. False without memory.
 */
bool sweep_trace(Tracer *tracer, size_t start, Row entering, Distance distance);

#if CPU_X86
/* The kernel of sweep_strip for strips whose sums fit 32 bits. */
bool sweep_strip_avx2(const Costs *costs, const Strip *strip, Weight cap, Distance *row);
#endif

#endif

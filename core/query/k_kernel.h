/* The inner loop of the K matrix: one letter of the pattern passes one block of pivotal points. */
#ifndef CORE_QUERY_K_KERNEL_H
#define CORE_QUERY_K_KERNEL_H

#include "core/base/cpu.h"
#include "core/cost/costs.h"

/* Both arrays have so many items to spare after the last end, and there `starts` holds 0. */
enum { K_KERNEL_SPARE = 8 };

typedef struct {
    size_t length;    /* of the block */
    uint32_t carried; /* the start that is pushed out of its last end, or 0 */
} BlockPassage;

/*
 * Goes on until `starts` holds 0. With nothing carried at first, at each end
 *
 *     start'   = match ? carried : max(carried, start)
 *     carried' = match ? start : min(carried, start)
 */
BlockPassage k_pass_block(CpuLevel cpu, const Symbol *text, uint32_t *starts, Symbol letter);

#endif

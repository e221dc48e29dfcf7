/* The inner loops of braids, each in a portable and a vector form. */
#ifndef CORE_ALIGN_SEAWEED_KERNEL_H
#define CORE_ALIGN_SEAWEED_KERNEL_H

#include "core/align/seaweed/letters.h"
#include "core/base/cpu.h"

enum {
    COMB_LANES = 16,
    COMB_TILE = 4, /* columns in flight in each lane: enough to hide the latency of a cell */
    COMB_LAG = (COMB_LANES - 1) * COMB_TILE, /* of the last lane behind the first */
    WEAVE_MAX = 256,                         /* strands whose numbers fit a byte */
};

/* The strands of padding: with these, no cell of it changes a thing. */
enum { STRAND_NO_ROW = 0, STRAND_NO_COLUMN = UINT16_MAX };

/* A row or column in each lane: its letter, and the entry of the strand that is in it now. */
typedef struct {
    Letter letter[COMB_LANES];
    uint16_t strand[COMB_LANES];
} Lanes;

/*
 * A block. Each lane has a band of `depth` rows, and works a tile behind the lane above it:
 *
 *     lane 0   done done ████
 *     lane 1   done ████            Row `r` is lane `r / depth` of `rows[r % depth]`.
 *     lane 2   ████
 *
 * The columns have COMB_LAG of padding before them, and a tile more than that after them.
 */
typedef struct {
    Lanes *rows;
    size_t depth;
    const Letter *column_letters;
    uint16_t *column_strands;
    size_t columns;
} Comb;

/* Strands in their order at one end. */
typedef struct {
    uint32_t *place;  /* between two braids */
    uint32_t *number; /* at that end */
} StrandList;

/* The items after each list that halving may overwrite. */
enum { HALVE_SPARE = 8 };

/* Halves the strands from number `at` on, when `lows` of those before it were low. */
void halve_rest(const uint32_t *place, uint32_t count, const StrandList *halves, uint32_t at,
                uint32_t lows);

typedef struct {
    /* Takes the strands through all cells. */
    void (*comb)(const Comb *comb);

    /*
     * The product of two small braids. The strand at each place between them came from `entry` and
     * is bound for `exit`. On return `entry` is indexed by exit. Both arrays hold WEAVE_MAX items,
     * and those from `count` on hold their own index.
     */
    void (*weave)(uint8_t *entry, const uint8_t *exit, size_t count);

    size_t weave_limit; /* above it, the steady ant is faster */

    /* Lists the strands whose places are below `count / 2`, and the others, less that much. */
    void (*halve)(const uint32_t *place, uint32_t count, const StrandList *halves);
} BraidKernel;

const BraidKernel *braid_kernel(CpuLevel cpu);

#if CPU_X86
extern const BraidKernel braid_kernel_avx2;
#endif

#endif

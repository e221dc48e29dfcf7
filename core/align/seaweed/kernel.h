/* The two inner loops of braids, each in a portable and a vector form. */
#ifndef CORE_ALIGN_SEAWEED_KERNEL_H
#define CORE_ALIGN_SEAWEED_KERNEL_H

#include "core/align/seaweed/letters.h"
#include "core/base/cpu.h"

enum {
    COMB_LANES = 16, /* each array of a Comb has so many spare items at its end */
    WEAVE_MAX = 256, /* strands whose numbers fit a byte */
};

/* A block whose rows are listed from the bottom up, so that an antidiagonal is contiguous. */
typedef struct {
    size_t length[SIDES];
    Letter *letters[SIDES];
    uint16_t *strands[SIDES]; /* the entry of the strand that is now in each row and column */
} Comb;

/* The cells of one antidiagonal. */
typedef struct {
    size_t row;
    size_t column;
    size_t count;
} Antidiagonal;

/* Antidiagonal number `step`, from 1 to rows + columns - 1. */
static inline Antidiagonal comb_antidiagonal(const Comb *comb, size_t step)
{
    const size_t rows = comb->length[SIDE_OLD];
    const size_t column = step > rows ? step - rows : 0;
    const size_t end = step < comb->length[SIDE_NEW] ? step : comb->length[SIDE_NEW];
    return (Antidiagonal){rows + column - step, column, end - column};
}

typedef struct {
    /* Takes the strands through all cells. */
    void (*comb)(const Comb *comb);

    /*
     * The product of two small braids. The strand at each place between them came from `entry` and
     * is bound for `exit`. On return `entry` is indexed by exit. Both arrays hold WEAVE_MAX items,
     * and those from `count` on hold their own index.
     */
    void (*weave)(uint8_t *entry, uint8_t *exit, size_t count);

    size_t weave_limit; /* above it, the steady ant is faster */
} BraidKernel;

const BraidKernel *braid_kernel(CpuLevel cpu);

#if CPU_X86
extern const BraidKernel braid_kernel_avx2;
#endif

#endif

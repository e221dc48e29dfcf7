/* The portable kernels of braids, and the choice of kernel. */
#include "core/align/seaweed/kernel.h"

/* Weaving takes quadratic time, and one strand at a time it soon loses to the ant. */
enum { PORTABLE_WEAVE_LIMIT = 16 };

/* Strands turn at a match, or where the one in the row entered later, since they have crossed. */
static inline void comb_cells(const Letter *restrict row_letters,
                              const Letter *restrict column_letters, uint16_t *restrict across,
                              uint16_t *restrict down, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        const int turns = (row_letters[at] == column_letters[at]) | (across[at] > down[at]);
        const uint16_t change = (uint16_t)((across[at] ^ down[at]) & -turns);
        across[at] ^= change;
        down[at] ^= change;
    }
}

/* Pieces of a fixed length let the compiler use whatever vectors the target always has. */
static void comb_portable(const Comb *comb)
{
    for (size_t step = 1; step < comb->length[SIDE_OLD] + comb->length[SIDE_NEW]; step++) {
        const Antidiagonal cells = comb_antidiagonal(comb, step);
        const Letter *const rows = comb->letters[SIDE_OLD] + cells.row;
        const Letter *const columns = comb->letters[SIDE_NEW] + cells.column;
        uint16_t *const across = comb->strands[SIDE_OLD] + cells.row;
        uint16_t *const down = comb->strands[SIDE_NEW] + cells.column;
        size_t at = 0;
        for (; at + COMB_LANES <= cells.count; at += COMB_LANES)
            comb_cells(rows + at, columns + at, across + at, down + at, COMB_LANES);
        comb_cells(rows + at, columns + at, across + at, down + at, cells.count - at);
    }
}

static void swap_with_previous(uint8_t *item)
{
    const uint8_t held = item[0];
    item[0] = item[-1];
    item[-1] = held;
}

/* Sorting by exit lists the second braid's crossings; strands obey unless they have crossed. */
static void weave_portable(uint8_t *entry, uint8_t *exit, size_t count)
{
    for (size_t next = 1; next < count; next++) {
        for (size_t at = next; at > 0 && exit[at - 1] > exit[at]; at--) {
            swap_with_previous(&exit[at]);
            if (entry[at - 1] < entry[at])
                swap_with_previous(&entry[at]);
        }
    }
}

const BraidKernel *braid_kernel(CpuLevel cpu)
{
    static const BraidKernel portable = {comb_portable, weave_portable, PORTABLE_WEAVE_LIMIT};
#if CPU_X86
    if (cpu >= CPU_AVX2)
        return &braid_kernel_avx2;
#endif
    (void)cpu;
    return &portable;
}

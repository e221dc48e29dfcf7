/* The portable kernels of braids, and the choice of kernel. */
#include "core/align/seaweed/kernel.h"

#include <string.h>

/* Weaving takes quadratic time, and one strand at a time it soon loses to the ant. */
enum { PORTABLE_WEAVE_LIMIT = 16 };

/*
 * Strands turn at a match, or where the one in the row entered later, since they have crossed. The
 * fixed length lets the compiler use whatever vectors the target always has.
 */
static inline void comb_cells(Lanes *restrict across, Lanes *restrict down)
{
    for (size_t lane = 0; lane < COMB_LANES; lane++) {
        const int turns = (across->letter[lane] == down->letter[lane]) |
                          (across->strand[lane] > down->strand[lane]);
        const uint16_t change = (uint16_t)((across->strand[lane] ^ down->strand[lane]) & -turns);
        across->strand[lane] ^= change;
        down->strand[lane] ^= change;
    }
}

static void shift_in(uint16_t *lanes, uint16_t first)
{
    memmove(lanes + 1, lanes, (COMB_LANES - 1) * sizeof *lanes);
    lanes[0] = first;
}

static void comb_portable(const Comb *comb)
{
    Lanes tile[COMB_TILE];
    for (size_t at = 0; at < COMB_TILE; at++) {
        for (size_t lane = 0; lane < COMB_LANES; lane++) {
            tile[at].letter[lane] = LETTER_NO_COLUMN;
            tile[at].strand[lane] = STRAND_NO_COLUMN;
        }
    }
    for (size_t column = 0; column < comb->columns + COMB_LAG; column++) {
        Lanes down = tile[column % COMB_TILE];
        shift_in(down.letter, comb->column_letters[COMB_LAG + column]);
        shift_in(down.strand, comb->column_strands[COMB_LAG + column]);
        for (size_t row = 0; row < comb->depth; row++)
            comb_cells(&comb->rows[row], &down);
        comb->column_strands[column] = down.strand[COMB_LANES - 1];
        tile[column % COMB_TILE] = down;
    }
}

static void swap_with_previous(uint8_t *item)
{
    const uint8_t held = item[0];
    item[0] = item[-1];
    item[-1] = held;
}

/* Sorting by exit lists the second braid's crossings; strands obey unless they have crossed. */
static void weave_portable(uint8_t *entry, const uint8_t *exit, size_t count)
{
    uint8_t sorted[WEAVE_MAX];
    memcpy(sorted, exit, sizeof sorted);
    for (size_t next = 1; next < count; next++) {
        for (size_t at = next; at > 0 && sorted[at - 1] > sorted[at]; at--) {
            swap_with_previous(&sorted[at]);
            if (entry[at - 1] < entry[at])
                swap_with_previous(&entry[at]);
        }
    }
}

void halve_rest(const uint32_t *place, uint32_t count, const StrandList *halves, uint32_t at,
                uint32_t lows)
{
    const StrandList low = halves[0];
    const StrandList high = halves[1];
    const uint32_t half = count / 2;
    for (; at < count; at++) {
        const uint32_t value = place[at];
        low.place[lows] = value;
        low.number[lows] = at;
        high.place[at - lows] = value - half;
        high.number[at - lows] = at;
        lows += value < half;
    }
}

static void halve_portable(const uint32_t *place, uint32_t count, const StrandList *halves)
{
    halve_rest(place, count, halves, 0, 0);
}

const BraidKernel *braid_kernel(CpuLevel cpu)
{
    static const BraidKernel portable = {comb_portable, weave_portable, PORTABLE_WEAVE_LIMIT,
                                         halve_portable};
#if CPU_X86
    if (cpu >= CPU_AVX2)
        return &braid_kernel_avx2;
#endif
    (void)cpu;
    return &portable;
}

/*
 * What every kernel does: it takes the steps along the top and left edges of a tile, and leaves
 * those along its bottom and right edges in their place.
 *
 *            across ──►   a column for each unit of OLD
 *          ┌──────────────────────────┐
 *     down │                          │   a row for each unit of NEW,
 *          └──────────────────────────┘   a few hundred at most
 */
#ifndef CORE_ALIGN_SWEEP_KERNEL_H
#define CORE_ALIGN_SWEEP_KERNEL_H

#include "core/align/sweep/gains.h"
#include "core/base/cpu.h"

enum {
    WORD_BITS = 64,
    SKEW = 16,             /* columns by which a bit-parallel lane trails the one above it */
    KEY_MARGIN = 9 * SKEW, /* zero keys on both sides of a tile's own, for lanes out of range */
    TILE_ROWS_MAX = 512,
    VECTOR_BYTES_MAX = 64,
    /* A column of lanes must rise by no more than its cells hold, with room for the top edge. */
    SHORT_RISE_MAX = 30720,
    SHORT_GAIN_MAX = SHORT_RISE_MAX / 256,
    LONG_GAIN_MAX = 1 << 22,
};

/* The steps into a cell that lie on a best path to it. A substitution does where no gap does. */
enum { TIGHT_DELETE = 1, TIGHT_INSERT = 2, TIGHT_MATCH = 4 };

typedef struct {
    size_t rows;
    size_t columns;
    const void *profile;  /* for each key, the gains of all rows, in the kernel's layout */
    const uint16_t *keys; /* one for each column */
    uint32_t largest_gain;
    void *across;
    void *down;
    void *record; /* NULL, or room for `tight` to read later */
} Tile;

typedef struct {
    size_t lanes;
    /* Bytes of a lane's cell, where row r is cell r % depth of lane r / depth. 0 is one bit. */
    size_t cell_size;
    void (*sweep)(const Tile *tile);
} Kernel;

/* Cells in each lane of a tile with so many rows. */
static inline size_t kernel_depth(size_t lanes, size_t rows)
{
    return (rows + lanes - 1) / lanes;
}

/* Indexed by GainKind. */
extern const Kernel portable_kernels[GAIN_KINDS];
#if CPU_X86
extern const Kernel avx2_kernels[GAIN_KINDS];
extern const Kernel avx512_kernels[GAIN_KINDS];
#endif

/* The kernel of all levels for GAINS_HUGE. */
void scalar_sweep(const Tile *tile);

#endif

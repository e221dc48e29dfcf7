/* The kernels for maps in plain C. */
#include "core/repeat/kernel.h"

#define KERNEL static
#define INLINE static inline __attribute__((always_inline))
#define EACH_LANE _Pragma("GCC unroll 8") for (size_t lane = 0; lane < LANES; lane++)

typedef struct {
    Cell cells[LANES];
} Lanes;

INLINE Lanes lanes_load(const Cell *cells)
{
    Lanes lanes;
    EACH_LANE
    lanes.cells[lane] = cells[lane];
    return lanes;
}

INLINE void lanes_store(Cell *cells, Lanes lanes)
{
    EACH_LANE
    cells[lane] = lanes.cells[lane];
}

INLINE Lanes lanes_all(Cell cell)
{
    return (Lanes){{cell, cell, cell, cell, cell, cell, cell, cell}};
}

INLINE Lanes lanes_add(Lanes a, Lanes b)
{
    EACH_LANE
    a.cells[lane] += b.cells[lane];
    return a;
}

INLINE Lanes lanes_min(Lanes a, Lanes b)
{
    EACH_LANE
    a.cells[lane] = cell_min(a.cells[lane], b.cells[lane]);
    return a;
}

INLINE Cell lanes_least(Lanes lanes)
{
    Cell least = CELL_FAR;
    EACH_LANE
    least = cell_min(least, lanes.cells[lane]);
    return least;
}

INLINE bool lanes_any_less(Lanes a, Lanes b)
{
    bool less = false;
    EACH_LANE
    less |= a.cells[lane] < b.cells[lane];
    return less;
}

#include "core/repeat/kernel_product.h"
#include "core/repeat/kernel_sweep.h"

const Kernels repeat_kernels_portable = {multiply, multiply_vectors, settle, sweep_fold,
                                         sweep_prefixes};

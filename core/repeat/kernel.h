/* The inner loops of the engines for maps, once for each kind of processor. */
#ifndef CORE_REPEAT_KERNEL_H
#define CORE_REPEAT_KERNEL_H

#include "core/repeat/tables.h"

/* A matrix inside a table. The steps count cells. */
typedef struct {
    Cell *first;
    size_t row_step;
    size_t column_step;
} View;

/* result[r][c] = min(result[r][c], left[r][h] + right[h][c]), over all h below `depth`. */
typedef struct {
    View result;
    View left;
    View right;
    size_t rows;
    size_t depth;
    size_t columns;
} Product;

/* For each end, the lengths of the pieces (sparse.c) that end there, ascending. */
typedef struct {
    uint16_t *lengths; /* a row of the fold's stride for each end */
    uint16_t *counts;
} Pieces;

/* What sparse.c keeps: the pieces, and two vectors for each pair of prefixes. */
typedef struct {
    Pieces pieces[SIDES];
    Cell *growing;
    Cell *shrinking;
} Sparse;

struct Kernels {
    /* The min-plus product of matrices of cells. `result` and `right` have a column step of 1. */
    void (*multiply)(const Product *product);

    /* The same for matrices of vectors: one product for each letter, side by side. */
    void (*multiply_vectors)(const Product *product, size_t width);

    /*
     * Completes an entry of a fold whose vector holds the least `grown` + `beside` over all its
     * splits: the rest of Equation 3, then Equations 2 and 1.
     */
    void (*settle)(const Fold *fold, size_t start, size_t end);

    /* `sparse`: a row of stage 1, and one of stage 2, from a column on. */
    void (*sweep_fold)(const Fold *fold, const Pieces *pieces, size_t start, size_t first_end);
    void (*sweep_prefixes)(const Tables *tables, const Sparse *sparse, size_t row,
                           size_t first_column);
};

extern const Kernels repeat_kernels_portable;
#if CPU_X86
extern const Kernels repeat_kernels_avx2;
#endif

static inline const Kernels *kernels_for(CpuLevel cpu)
{
#if CPU_X86
    if (cpu >= CPU_AVX2)
        return &repeat_kernels_avx2;
#endif
    (void)cpu;
    return &repeat_kernels_portable;
}

#endif

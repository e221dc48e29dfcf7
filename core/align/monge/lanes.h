/* The two vector loops behind all work on matrices, for each kind of cell and of processor. */
#ifndef CORE_ALIGN_MONGE_LANES_H
#define CORE_ALIGN_MONGE_LANES_H

#include "core/align/monge/matrix.h"
#include "core/base/cpu.h"

typedef struct {
    CellKind kind;
    size_t count; /* cells in one vector */

    /*
     * out[j] = min over i of row[i] + matrix[i][j], by trying all. `out` has room for a vector
     * more than the matrix has columns.
     */
    void (*push)(const void *row, const Matrix *matrix, void *out);

    /*
     * Takes one column of an alignment graph to the next, for a source in each lane. `column` is
     * `height` + 1 vectors of gains (gain.h), and `gains` holds those of the diagonal edges.
     */
    void (*advance)(void *column, const void *gains, size_t height);
} Lanes;

const Lanes *lanes_for(CellKind kind, CpuLevel cpu);

#endif

/*
 * The boundary matrix of a rectangle of the alignment graph: the distance from each vertex of its
 * left and top sides to each of its bottom and right sides. OLD runs across, NEW down.
 *
 *         height ──► height + width         Both rims are numbered from the bottom left corner
 *           ▲ ┌───────────┐ ▲               to the top right one, so the vertex (x, y) has the
 *     rows  │ │           │ │  columns      number x - y + height in either.
 *           0 └───────────┘ │
 *             0 ─────────► width
 *
 * Each gap edge has a back edge that is dearer than any step forward. No distance changes, but all
 * entries are finite and the matrix is Monge. A shortest path takes a back edge only to a vertex
 * that it could not reach otherwise.
 */
#ifndef CORE_ALIGN_MONGE_BOUNDARY_H
#define CORE_ALIGN_MONGE_BOUNDARY_H

#include "core/align/monge/matrix.h"
#include "core/align/pair.h"
#include "core/base/cpu.h"

typedef struct {
    const Costs *costs;
    CpuLevel cpu;
    size_t grain; /* a rectangle with a longer side is halved; 0 is the fastest */
} BoundarySetup;

/* The cells that a rectangle gets, whose width and height add up to `units`. */
CellKind boundary_cell_kind(const Costs *costs, size_t units);

/*
 * Creates the matrix, in O(s² log s) time for a side of s. Either slice may be empty. False
 * without memory.
 */
bool boundary_matrix(const BoundarySetup *setup, Slice old_units, Slice new_units, Matrix *matrix);

#endif

/* The matrix of one rectangle of OLD aligned with itself: D(i, i+1) of Theorem 3.2. */
#ifndef CORE_ALIGN_MONGE_LEAF_H
#define CORE_ALIGN_MONGE_LEAF_H

#include "core/align/monge/gain.h"
#include "core/align/monge/lanes.h"
#include "core/align/monge/strip.h"
#include "core/base/status.h"
#include "core/base/watch.h"

typedef struct {
    CappedCosts capped;
    const Lanes *lanes; /* whose cells hold the gaps of as many units as the strip has columns */
    Watch *watch;
} LeafSetup;

/*
 * Fills a square matrix with the distance from each diagonal in the strip's first column to each in
 * its last. The strip lies evenly about the main diagonal, and has at least width - 1 columns, so
 * that every such path exists and the matrix is Monge.
 */
Status leaf_matrix(const LeafSetup *setup, const Strip *strip, const Matrix *matrix);

#endif

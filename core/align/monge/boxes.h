/*
 * A nearly periodic fragment aligned with itself, cut along both axes into phrases. Few phrases
 * are distinct, and so few of the boxes near the main diagonal; equal boxes share one matrix.
 * Positions count from the fragment's start.
 */
#ifndef CORE_ALIGN_MONGE_BOXES_H
#define CORE_ALIGN_MONGE_BOXES_H

#include "core/align/monge/boundary.h"
#include "core/align/monge/wave.h"

typedef struct Boxes Boxes;

typedef struct {
    BoundarySetup boundary;
    Watch *watch;
    size_t span;  /* the boxes cover so many diagonals beside the main one */
    size_t side;  /* a phrase has from so many units to twice as many; the last may have fewer */
    double bytes; /* the most that the matrices may take */
} BoxSetup;

/* Leaves `boxes` alone where they would take more bytes than allowed. */
Status boxes_create(const BoxSetup *setup, Slice fragment, const SelfAlignment *self,
                    Boxes **boxes);

/* Both allow NULL. */
void boxes_destroy(Boxes *boxes);
size_t boxes_bytes(const Boxes *boxes);

/*
 * The first phrase from `start` on through which a row in this band can be pushed with profit. It
 * is empty if there is none.
 */
Range boxes_next(const Boxes *boxes, size_t start, Band band);

/* Takes a row from the first column of such a phrase to the last. False without memory. */
bool boxes_push(const Boxes *boxes, Range phrase, Row entering, Distance *leaving);

#endif

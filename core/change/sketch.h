/*
 * A few bytes from which the likeness of two passages can be told: a one-permutation MinHash (Li,
 * Owen and Zhang, 2012) of their runs of a few units. It serves only to point out moved text.
 */
#ifndef CORE_CHANGE_SKETCH_H
#define CORE_CHANGE_SKETCH_H

#include "core/base/rope.h"
#include "core/text/alphabet.h"

enum { SKETCH_BINS = 16 };

typedef struct {
    uint16_t bins[SKETCH_BINS]; /* the largest hash that fell in each; 0 for none */
} Sketch;

/* A shorter passage recurs by chance too often to be called moved. */
size_t sketch_least_units(UnitKind kind);

/* Reads no more than the first few hundred units. */
Sketch sketch_make(UnitKind kind, const Rope *symbols, Range units);

/* About how many in a hundred of their runs two passages share. */
unsigned sketch_likeness(const Sketch *a, const Sketch *b);

#endif

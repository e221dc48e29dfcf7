/* A band of the alignment graph between two columns, with the units that it passes at hand. */
#ifndef CORE_ALIGN_MONGE_STRIP_H
#define CORE_ALIGN_MONGE_STRIP_H

#include "core/align/monge/band.h"
#include "core/align/pair.h"

/* So many units more can be read after the last of `down`. */
enum { STRIP_OVERHANG = 8 };

/*
 * The diagonal edge that leaves column x on the band's diagonal number j pairs across[x] with
 * down[x + j]. Beyond either end of a text stand units that no real path passes.
 */
typedef struct {
    size_t columns;
    size_t width;
    Symbol *across;
    Symbol *down;
} Strip;

/* Reads `columns` of OLD and what the band meets of `side`. False without memory. */
bool strip_read(Strip *strip, const Pair *texts, Range columns, Side side, Band band);

void strip_free(Strip *strip);

#endif

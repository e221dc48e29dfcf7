/* Landau-Vishkin: how far some number of edits, each counted as 1, gets along each diagonal. */
#ifndef CORE_ALIGN_MONGE_WAVE_H
#define CORE_ALIGN_MONGE_WAVE_H

#include "core/align/monge/band.h"
#include "core/align/monge/path.h"
#include "core/base/status.h"
#include "core/base/watch.h"

typedef struct {
    Fingerprints *prints;
    Watch *watch;
    size_t edits; /* the most that may be made */
} WaveSetup;

/* A stretch of a self-alignment: up to `end`, units stand against those `shift` before them. */
typedef struct {
    size_t end;
    size_t shift;
} Echo;

/* Start it as `{0}`, and free `echoes`. */
typedef struct {
    Echo *echoes; /* one more than the edits, in order; none where those allowed were too few */
    size_t count;
} SelfAlignment;

/*
 * Traces an alignment of the whole texts with the fewest edits among those within the band. The
 * tracer stands at their end. It does not move where the edits allowed are too few.
 */
Status wave_align(const WaveSetup *setup, Band band, Tracer *tracer, bool *found);

/*
 * The k-shifted self-edit distance (Definition B.4) of a fragment of OLD, for k = `shifts`, with
 * the alignment behind it. Positions count from the fragment's start.
 */
Status wave_align_self(const WaveSetup *setup, Range fragment, size_t shifts, SelfAlignment *self);

/*
 * The length of the longest start of the fragment, or end if heading backward, whose k-shifted
 * self-edit distance is within the edits allowed.
 */
Status wave_reach_self(const WaveSetup *setup, Range fragment, Heading heading, size_t shifts,
                       size_t *reach);

#endif

/* Finding the bytes that differ where the units of two texts match: spacing, case, line ends. */
#ifndef CORE_TEXT_MISMATCH_H
#define CORE_TEXT_MISMATCH_H

#include "core/text/units.h"

/* A stretch of both texts in which the units match one by one. It starts at aligned places. */
typedef struct {
    const Units *sides; /* both */
    Range bytes[SIDES];
    Vertex anchor; /* any vertex on its diagonal */
} Parallel;

typedef struct {
    bool in_unit;       /* otherwise it lies between two units */
    Range whole[SIDES]; /* that unit, or all that is between the two */
    Range bytes[SIDES]; /* without the start and end that the sides share; one may be empty */
} Mismatch;

/* Finds the next mismatch and moves the stretch's start past it. False when there is none. */
bool parallel_next(Parallel *parallel, Mismatch *mismatch);

/* The bytes of the code points that two ranges share at their start, and at their end. */
size_t ranges_common_start(const Units sides[SIDES], const Range bytes[SIDES]);
size_t ranges_common_end(const Units sides[SIDES], const Range bytes[SIDES]);

/* Drops the code points that the two ranges share at their start, then those at their end. */
void ranges_trim(const Units sides[SIDES], Range bytes[SIDES]);

#endif

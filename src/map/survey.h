/* The distances of many pairs of records, found on several threads. */
#ifndef SRC_MAP_SURVEY_H
#define SRC_MAP_SURVEY_H

#include "core/align/aligner.h"

typedef struct {
    const char *name;
    Rope rope;       /* of symbols */
    Symbol *symbols; /* the same, in one piece */
} Sample;

typedef struct {
    AlignerOptions aligner; /* its memory budget holds for each thread */
    const Sample *samples;
    size_t count;
    bool both_ways; /* from a later sample to an earlier one too */
    size_t threads; /* 0 is one for each core */
    Watch *watch;
} Survey;

/*
 * Fills `count`² distances, a row for each OLD, above the diagonal and with `both_ways` below it.
 * One that exceeds the threshold may be any number above it. A problem names the first pair that
 * fails.
 */
Status survey_run(const Survey *survey, Distance *distances, Problem *problem);

#endif

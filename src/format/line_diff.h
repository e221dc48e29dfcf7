/* The fewest lines to delete and insert between two files, which are compared byte for byte. */
#ifndef SRC_FORMAT_LINE_DIFF_H
#define SRC_FORMAT_LINE_DIFF_H

#include "core/align/engine.h"
#include "core/text/utf8.h"

/* Lines of OLD, and the lines of NEW that take their place. */
typedef struct {
    Range lines[SIDES];
} LineChange;

/* Start it as `{0}`. */
typedef struct {
    Bytes *lines[SIDES]; /* each with its newline, which only the last may lack */
    size_t line_counts[SIDES];
    LineChange *changes;
    size_t count;
    size_t capacity;
} LineDiff;

/* The lines point into `files`. Of `setup`, costs and threshold are not used. */
Status line_diff_find(LineDiff *diff, const Bytes files[SIDES], const EngineSetup *setup,
                      Problem *problem);

/* Also after a failure. */
void line_diff_release(LineDiff *diff);

#endif

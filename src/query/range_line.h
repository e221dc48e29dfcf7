/* One line of a --ranges file: `i j a b`. */
#ifndef SRC_QUERY_RANGE_LINE_H
#define SRC_QUERY_RANGE_LINE_H

#include <stdbool.h>

#include "core/base/side.h"
#include "core/base/status.h"

typedef struct {
    bool blank; /* or only a comment */
    Range ranges[SIDES];
} RangeLine;

/*
 * Reads a line without its end, which need not be ended by a NUL. White space, commas or semicolons
 * separate the numbers, which may be quoted, and `#` starts a comment. It does not check bounds.
 */
Status range_line_parse(const char *text, size_t length, RangeLine *line, Problem *problem);

#endif

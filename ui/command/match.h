/* Exact search in a text. Any line end matches any other. */
#ifndef UI_COMMAND_MATCH_H
#define UI_COMMAND_MATCH_H

#include "core/text/text.h"

enum { PATTERN_MAX = 4096 }; /* bytes */

typedef struct {
    Bytes bytes; /* borrowed; an empty pattern matches nothing */
    bool any_case;
    bool starts[UINT8_MAX + 1]; /* the bytes with which a match may start */
} Pattern;

/* With `lenient`, a pattern that has no capitals matches in any letter case. */
Pattern pattern_make(Bytes bytes, bool lenient);

/* The first and the last match that starts within a range. */
bool match_first(const Text *text, const Pattern *pattern, Range starts, Range *match);
bool match_last(const Text *text, const Pattern *pattern, Range starts, Range *match);

#endif

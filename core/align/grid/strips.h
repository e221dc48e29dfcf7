/* A text cut into strips of about one width, which are split and merged as it changes. */
#ifndef CORE_ALIGN_GRID_STRIPS_H
#define CORE_ALIGN_GRID_STRIPS_H

#include "core/align/pair.h"

#define STRIP_FRESH SIZE_MAX

typedef struct {
    Range units;   /* never empty */
    size_t former; /* its index in the strips that these were made from, or STRIP_FRESH */
} Strip;

/* `{0}` is an empty text. */
typedef struct {
    Strip *items;
    size_t count;
    size_t capacity;
} Strips;

/*
 * Makes `after`, which starts empty, the strips of the changed text: each from half of `width` to
 * twice that, unless the text is shorter. A strip that is untouched and within these bounds is
 * kept. False without memory.
 */
bool strips_recut(const Strips *before, Exchange exchange, size_t width, Strips *after);

/* How many strips a stretch of text is split into. */
size_t strips_in(size_t length, size_t width);

void strips_free(Strips *strips);

#endif

/*
 * What differs inside a replacement of words or lines: first the words, then the letters of words
 * that are alike. It is presentation alone, and has no bearing on the distance.
 */
#ifndef CORE_CHANGE_DETAIL_H
#define CORE_CHANGE_DETAIL_H

#include "core/base/status.h"
#include "core/text/alphabet.h"

/* Start it as `{0}`. */
typedef struct {
    Range *items; /* in order, and no two touch */
    size_t count;
    size_t capacity;
} Ranges;

typedef struct {
    Ranges differing[SIDES];
} Detail;

/*
 * Makes `detail` that of two passages of this kind of unit. Where they have too little in common,
 * all of each differs.
 */
Status detail_find(Detail *detail, UnitKind kind, bool ignore_case, const Bytes passages[SIDES]);

void detail_release(Detail *detail);

#endif

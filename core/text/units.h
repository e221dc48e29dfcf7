/*
 * A text cut into units: its bytes, the symbols of its units, and the way from one to the other.
 * It is held by value, a snapshot is free, and every look-up takes logarithmic time.
 */
#ifndef CORE_TEXT_UNITS_H
#define CORE_TEXT_UNITS_H

#include "core/align/pair.h"
#include "core/text/alphabet.h"

typedef struct {
    Text text;
    Rope bounds;  /* for each byte, whether a unit starts or ends with it */
    Rope symbols; /* a symbol_rope */
} Units;

Units units_empty(void);
Units units_share(const Units *units);
void units_assign(Units *units, const Units *source);
void units_release(Units *units);

/* Makes `units`, which must be initialised, the whole of `text`. False without memory. */
bool units_cut(Units *units, Alphabet *alphabet, const Text *text);

size_t units_count(const Units *units);
Symbol units_symbol(const Units *units, size_t index);

/* A copy of all symbols, for the caller to free. NULL without memory. */
Symbol *units_extract(const Units *units);

/* Where unit `index` starts; the text's length past the last. */
size_t units_start(const Units *units, size_t index);

/* Where the first `count` units end; 0 for none. */
size_t units_end(const Units *units, size_t count);

/* The bytes of unit `index`. */
Range units_bytes(const Units *units, size_t index);

/* The bytes from the first to the last of some units; for none, the place of the next unit. */
Range units_span(const Units *units, Range indices);

/* How many units start before byte `at`. */
size_t units_started(const Units *units, size_t at);

/* How many units lie wholly before byte `at`: the index of the unit that holds it, or the next. */
size_t units_before(const Units *units, size_t at);

#endif

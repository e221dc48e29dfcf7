/*
 * NextMatch and PrevMatch for a string that grows at its end (section 4.2 of "Dynamic all scores
 * matrices for LCS score"). The paper's alphabet is constant. Here the first few hundred distinct
 * symbols are answered in constant time, and any others by binary search, so that memory stays
 * linear for words too.
 */
#ifndef CORE_QUERY_OCCURRENCES_H
#define CORE_QUERY_OCCURRENCES_H

#include "core/cost/costs.h"

/* Where one symbol stands. */
typedef struct {
    uint32_t *places; /* ascending */
    size_t count;
    size_t capacity;
    bool indexed;
    uint32_t *before; /* if so: for each stretch of the string, how many places precede it */
    size_t stretches;
    size_t stretch_capacity;
} Places;

/* Start it as `{0}`. Symbols index an array, so they should be numbered closely. */
typedef struct {
    Places *by_symbol;
    size_t symbols;
    size_t capacity;
    size_t distinct;
    size_t length; /* of the string */
} Occurrences;

/* False without memory. */
bool occurrences_append(Occurrences *occurrences, Symbol symbol);

/* Never NULL, and valid until the next append. */
const Places *occurrences_of(const Occurrences *occurrences, Symbol symbol);

/* How many places lie before `at`. The next match has this index, the previous one the one below.
 */
size_t places_before(const Places *places, size_t at);

void occurrences_free(Occurrences *occurrences);

#endif

/* Reads tokens from a Text, and collects the bounds of their bytes and the symbols of the units. */
#ifndef CORE_TEXT_CUTTER_H
#define CORE_TEXT_CUTTER_H

#include "core/text/alphabet.h"

/* Start it as `{.alphabet = alphabet}`. Its arrays serve one edit after another. */
typedef struct {
    Alphabet *alphabet;

    char *bounds; /* one for each byte that was cut: BOUND_START and the like */
    size_t bound_count;
    size_t bound_capacity;

    Symbol *symbols;
    size_t symbol_count;
    size_t symbol_capacity;

    char *window;
    size_t window_capacity;
} Cutter;

/*
 * Appends the tokens from `*at`, where one starts, until one ends at or past `stop`, and moves
 * `*at` there. False without memory.
 */
bool cutter_advance(Cutter *cutter, const Text *text, size_t *at, size_t stop);

/* Forgets what was collected. */
void cutter_clear(Cutter *cutter);

/* Frees the arrays, but not the alphabet. The cutter can be used again. */
void cutter_release(Cutter *cutter);

#endif

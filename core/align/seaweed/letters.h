/* Small numbers for the distinct symbols of a short string, so that they fit lanes and tables. */
#ifndef CORE_ALIGN_SEAWEED_LETTERS_H
#define CORE_ALIGN_SEAWEED_LETTERS_H

#include "core/align/pair.h"

typedef uint16_t Letter;

enum {
    LETTER_ABSENT, /* a symbol that the string does not hold */
    LETTER_GUARD,
    LETTER_NO_ROW, /* these two pad a block, and match nothing */
    LETTER_NO_COLUMN,
    LETTER_FIRST, /* the string's symbols are numbered from here */
    LETTERS_UNITS_MAX = UINT16_MAX - LETTER_FIRST,
};

typedef struct {
    Symbol symbol;
    Letter letter;
} LetterSlot;

/* A hash table that is at most half full. */
typedef struct {
    LetterSlot *slots;
    unsigned bits;
    size_t end; /* past the last letter in use */
} Letters;

/* Numbers the symbols of at most LETTERS_UNITS_MAX units. False without memory. */
bool letters_create(Letters *letters, Slice units);

void letters_free(Letters *letters);

/* The slot that holds the symbol, or the empty one where it belongs. */
static inline LetterSlot *letters_slot(const Letters *letters, Symbol symbol)
{
    const uint32_t golden_ratio = 0x9E3779B1U;
    size_t at = (symbol * golden_ratio) >> (32 - letters->bits);
    while (letters->slots[at].letter != LETTER_ABSENT && letters->slots[at].symbol != symbol)
        at = (at + 1) & (((size_t)1 << letters->bits) - 1);
    return &letters->slots[at];
}

static inline Letter letters_find(const Letters *letters, Symbol symbol)
{
    return letters_slot(letters, symbol)->letter;
}

#endif

/*
 * A set of places from which the last one up to a given place is taken, again and again.
 *
 * It stands for a row of scores that rises by one at each token. Adding 1 to all scores up to a
 * place, and then lowering each to the least from there on, removes just that token. So a row is
 * multiplied by a unit-Monge matrix in one step for each of the matrix's strands.
 */
#ifndef CORE_ALIGN_SEAWEED_TOKENS_H
#define CORE_ALIGN_SEAWEED_TOKENS_H

#include <stdbool.h>
#include <stdint.h>

#include "core/base/side.h"

enum { WORD_BITS = 64 };

typedef struct {
    uint64_t *words;
    uint64_t *summary; /* a bit for each word that is not 0 */
    size_t lowest;     /* the first token; one past all places stays for good */
} Tokens;

static inline size_t words_for(size_t bits)
{
    return (bits + WORD_BITS - 1) / WORD_BITS;
}

/* No token at any of so many places. False without memory. */
bool tokens_create(Tokens *tokens, size_t places);

void tokens_free(Tokens *tokens);

/* Puts tokens at the set bits of `bits`, which stands for word number `word`. */
void tokens_add(Tokens *tokens, size_t word, uint64_t bits);

/* Puts a token at each of these places. */
void tokens_fill(Tokens *tokens, Range places);

/* The parts of tokens_take that are seldom needed. */
size_t tokens_previous_word(const uint64_t *summary, size_t word);
size_t tokens_next_word(const uint64_t *summary, size_t word);

/* Removes the last token at or before `place`, and returns whether there was one. */
static inline bool tokens_take(Tokens *tokens, size_t place)
{
    if (place < tokens->lowest)
        return false;
    size_t word = place / WORD_BITS;
    uint64_t bits = tokens->words[word] & (UINT64_MAX >> (WORD_BITS - 1 - place % WORD_BITS));
    if (!bits) {
        word = tokens_previous_word(tokens->summary, word);
        bits = tokens->words[word];
    }
    const size_t bit = WORD_BITS - 1 - (size_t)__builtin_clzll(bits);
    const bool was_lowest = word * WORD_BITS + bit == tokens->lowest;
    bits = tokens->words[word] ^= (uint64_t)1 << bit;
    if (!bits) {
        tokens->summary[word / WORD_BITS] ^= (uint64_t)1 << word % WORD_BITS;
        if (!was_lowest)
            return true;
        word = tokens_next_word(tokens->summary, word);
        bits = tokens->words[word];
    }
    const size_t first = word * WORD_BITS + (size_t)__builtin_ctzll(bits);
    tokens->lowest = was_lowest ? first : tokens->lowest;
    return true;
}

#endif

/* A bit set of two levels. */
#include "core/align/seaweed/tokens.h"

#include <stdlib.h>

#include "core/base/array.h"

bool tokens_create(Tokens *tokens, size_t places)
{
    const size_t words = words_for(places + 1);
    uint64_t *const memory = array_zeroed(words + words_for(words), sizeof *memory);
    if (!memory)
        return false;
    *tokens = (Tokens){memory, memory + words, places};
    tokens_add(tokens, places / WORD_BITS, (uint64_t)1 << places % WORD_BITS);
    return true;
}

void tokens_free(Tokens *tokens)
{
    free(tokens->words);
    *tokens = (Tokens){0};
}

void tokens_add(Tokens *tokens, size_t word, uint64_t bits)
{
    if (!bits)
        return;
    tokens->words[word] |= bits;
    tokens->summary[word / WORD_BITS] |= (uint64_t)1 << word % WORD_BITS;
    tokens->lowest = size_min(tokens->lowest, word * WORD_BITS + (size_t)__builtin_ctzll(bits));
}

void tokens_fill(Tokens *tokens, Range places)
{
    for (size_t at = places.start; at < places.end;) {
        const size_t count = size_min(WORD_BITS - at % WORD_BITS, places.end - at);
        tokens_add(tokens, at / WORD_BITS, UINT64_MAX >> (WORD_BITS - count) << at % WORD_BITS);
        at += count;
    }
}

size_t tokens_previous_word(const uint64_t *summary, size_t word)
{
    size_t group = word / WORD_BITS;
    uint64_t bits = summary[group] & (((uint64_t)1 << word % WORD_BITS) - 1);
    while (!bits)
        bits = summary[--group];
    return group * WORD_BITS + WORD_BITS - 1 - (size_t)__builtin_clzll(bits);
}

/* No word before `word` holds a token. */
size_t tokens_next_word(const uint64_t *summary, size_t word)
{
    size_t group = word / WORD_BITS;
    while (!summary[group])
        group++;
    return group * WORD_BITS + (size_t)__builtin_ctzll(summary[group]);
}

/* A bit set of two levels. */
#include "core/align/seaweed/tokens.h"

#include "core/base/array.h"

#include <stdlib.h>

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

size_t tokens_previous_word(const Tokens *tokens, size_t word)
{
    size_t group = word / WORD_BITS;
    uint64_t bits = tokens->summary[group] & (((uint64_t)1 << word % WORD_BITS) - 1);
    while (!bits)
        bits = tokens->summary[--group];
    return group * WORD_BITS + WORD_BITS - 1 - (size_t)__builtin_clzll(bits);
}

size_t tokens_next(const Tokens *tokens, size_t word)
{
    if (!tokens->words[word]) {
        size_t group = word / WORD_BITS;
        while (!tokens->summary[group])
            group++;
        word = group * WORD_BITS + (size_t)__builtin_ctzll(tokens->summary[group]);
    }
    return word * WORD_BITS + (size_t)__builtin_ctzll(tokens->words[word]);
}

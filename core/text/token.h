/*
 * The rules that cut text into units. A token is a unit, or what is passed over between units: one
 * character of white space, or a FASTA header. Where a token ends depends on its own bytes and on
 * the one code point after it, and on nothing before it. So an edit is recut from the token before.
 */
#ifndef CORE_TEXT_TOKEN_H
#define CORE_TEXT_TOKEN_H

#include "core/text/alphabet.h"

typedef struct {
    size_t length;
    bool is_unit;
} Token;

/* The token that starts `length` > 0 bytes in buffer form. */
Token token_read(UnitKind kind, const char *bytes, size_t length);

#endif

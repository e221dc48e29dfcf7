/* The form in which units compare: NFC, with case folded where the rules ask for it. */
#ifndef CORE_TEXT_KEY_H
#define CORE_TEXT_KEY_H

#include "core/text/alphabet.h"

/* Start it as `{0}`, use it again and again, and free `bytes` at the end. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Key;

/* Makes `key` that of a unit in buffer form, with a NUL after it. False without memory. */
bool key_make(Key *key, UnitKind kind, bool ignore_case, Bytes unit);

#endif

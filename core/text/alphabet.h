/*
 * What a unit is, and the numbers that units go by. Units with the same key have the same Symbol.
 * The units that a profile names come first, and all others are numbered as they appear.
 */
#ifndef CORE_TEXT_ALPHABET_H
#define CORE_TEXT_ALPHABET_H

#include "core/cost/costs.h"
#include "core/text/text.h"

typedef enum {
    UNIT_CHAR,          /* a grapheme cluster; every line end has the key "\n" */
    UNIT_WORD,          /* a run of letters, marks, digits and `_`, or another visible cluster */
    UNIT_LINE,          /* a line with its line end, which is no part of its key */
    UNIT_RESIDUE,       /* a visible cluster, always folded; `>` starts a header, which is none */
    UNIT_REPEAT,        /* a repeat unit: whatever stands between white space */
    UNIT_REPEAT_LETTER, /* a repeat unit: a visible cluster */
} UnitKind;

typedef struct {
    UnitKind kind;
    bool ignore_case;
    const char *const *named; /* the keys (unit_key) of the symbols 0, 1, ... of the Costs */
    Symbol named_count;
} UnitRules;

typedef struct Alphabet Alphabet;

#define SYMBOL_NONE UINT32_MAX

static inline bool unit_is_repeat(UnitKind kind)
{
    return kind == UNIT_REPEAT || kind == UNIT_REPEAT_LETTER;
}

/* `char`, `word`, `line`, `residue` or `repeat`. */
const char *unit_kind_name(UnitKind kind);

/*
 * The key of a unit given in buffer form: its NFC, case-folded under `ignore_case`. Residues are
 * always folded, to capitals. The caller frees it; it ends in a NUL. NULL without memory.
 */
char *unit_key(UnitKind kind, bool ignore_case, const char *bytes, size_t length);

/* Copies the rules. NULL without memory. One thread uses it. */
Alphabet *alphabet_create(const UnitRules *rules);
void alphabet_free(Alphabet *alphabet);

UnitKind alphabet_kind(const Alphabet *alphabet);
bool alphabet_ignores_case(const Alphabet *alphabet);

/* All symbols given out so far are below this. */
Symbol alphabet_size(const Alphabet *alphabet);

/* The symbol of one unit in buffer form. SYMBOL_NONE without memory. */
Symbol alphabet_intern(Alphabet *alphabet, const char *bytes, size_t length);

enum { SHORT_UNIT = 8 };

/* The symbol of up to SHORT_UNIT bytes, packed with the first lowest; SYMBOL_NONE if not yet met.
 */
Symbol alphabet_find_short(const Alphabet *alphabet, uint64_t packed, size_t length);

/* The symbols of units of one byte, by that byte; SYMBOL_NONE for those not yet interned. */
const Symbol *alphabet_byte_symbols(const Alphabet *alphabet);

/*
 * A symbol's key, with a NUL after it, valid until the next unit is interned. Of a unit of several
 * thousand bytes it is only the start.
 */
Bytes alphabet_spelling(const Alphabet *alphabet, Symbol symbol);

#endif

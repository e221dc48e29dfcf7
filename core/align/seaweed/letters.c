/* Numbering the symbols of a string. */
#include "core/align/seaweed/letters.h"

#include <stdlib.h>

#include "core/base/array.h"

bool letters_create(Letters *letters, Slice units)
{
    *letters = (Letters){.bits = 1, .end = LETTER_FIRST};
    while (((size_t)1 << letters->bits) < 2 * units.length)
        letters->bits++;
    letters->slots = array_zeroed((size_t)1 << letters->bits, sizeof *letters->slots);
    if (!letters->slots)
        return false;
    for (size_t at = 0; at < units.length; at++) {
        LetterSlot *const slot = letters_slot(letters, units.symbols[at]);
        if (slot->letter == LETTER_ABSENT)
            *slot = (LetterSlot){units.symbols[at], (Letter)letters->end++};
    }
    return true;
}

void letters_free(Letters *letters)
{
    free(letters->slots);
    letters->slots = NULL;
}

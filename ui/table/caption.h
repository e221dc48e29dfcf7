/* Units in a few columns of safe UTF-8, for the table on the screen, in print and in a picture. */
#ifndef UI_TABLE_CAPTION_H
#define UI_TABLE_CAPTION_H

#include "core/table/table.h"

enum { CAPTION_COLUMNS = 96 }; /* the most that a caption takes */

typedef struct {
    char text[4 * CAPTION_COLUMNS];
    size_t length;
    int width;
} Caption;

typedef struct {
    const Alphabet *alphabet;
    const Pair *texts;
    bool unicode; /* the signs for a space, a line end and a cut may go beyond ASCII */
} Speller;

Speller speller_of(const Comparison *comparison, bool unicode);

/* Whether units need a space between them, as words do. */
bool speller_spaces(const Speller *speller);

/* One unit, cut to so many columns. */
Caption caption_symbol(const Speller *speller, Symbol symbol, int columns);

/* The heading of a row or a column of the table: the last unit of its prefix, or ε. */
Caption caption_heading(const Speller *speller, Side side, size_t prefix, int columns);

/* As many units as fit, from the start for WAY_FORWARD and otherwise from the end. */
Caption caption_slice(const Speller *speller, Slice units, Way way, int columns);
Caption caption_stretch(const Speller *speller, Side side, Range units, Way way, int columns);

#endif

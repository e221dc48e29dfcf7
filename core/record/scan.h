/* Reading lines, words and runs of units: what detecting, parsing and rewriting records share. */
#ifndef CORE_RECORD_SCAN_H
#define CORE_RECORD_SCAN_H

#include "core/record/record.h"
#include "core/text/utf8.h"

/* Bytes that someone else owns. The functions named `take` move its start. */
typedef struct {
    const char *start;
    const char *end;
} Stretch;

/* `name`, `(name)count` or `name^count`. */
typedef struct {
    Stretch name;
    size_t count;
    Coding coding;
} Token;

static inline size_t stretch_length(Stretch stretch)
{
    return (size_t)(stretch.end - stretch.start);
}

static inline bool stretch_empty(Stretch stretch)
{
    return stretch.start == stretch.end;
}

static inline bool stretch_starts(Stretch stretch, char byte)
{
    return !stretch_empty(stretch) && *stretch.start == byte;
}

static inline bool scan_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

bool stretch_equal(Stretch a, Stretch b);

/* Whether it is this word, in any case. */
bool stretch_spells(Stretch stretch, const char *word);

/* Without white space at either end. */
Stretch stretch_trim(Stretch stretch);

/* Each takes the next piece from `rest`, or returns false. A line comes without its end. */
bool take_line(Stretch *rest, Stretch *line);
bool take_word(Stretch *rest, Stretch *word);
bool take_letter(Stretch *rest, Stretch *letter);

/* The next line that is neither blank nor a `#` comment. */
bool take_filled_line(Stretch *rest, Stretch *line);

/* Takes a token from a word that is not empty. Returns NULL, or why it is malformed. */
const char *take_token(Stretch *word, Token *token);

/* Splits `name<TAB>map`. False if the line has no tab after a name. */
bool split_at_tab(Stretch line, Stretch *name, Stretch *map);

/* Whether a cell is a title for a column of maps; and whether a line's second cell is one. */
bool titles_maps(Stretch column);
bool is_heading(Stretch line);

/* Whether a byte stands in it, other than in white space at either end. */
bool stretch_holds(Stretch stretch, char byte);

bool stretch_is_letter(Stretch stretch);

#endif

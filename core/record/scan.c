/* Reading lines, words and runs of units. */
#include "core/record/scan.h"

#include <string.h>
#include <strings.h>

#include "core/base/array.h"
#include "core/text/utf8.h"

bool record_unit_byte(char byte)
{
    const unsigned char code = (unsigned char)byte;
    return code > ' ' && code != 0x7F && code != BYTE_CRLF && !strchr("()^>#,;\"", byte);
}

bool stretch_equal(Stretch a, Stretch b)
{
    return stretch_length(a) == stretch_length(b) &&
           (stretch_empty(a) || memcmp(a.start, b.start, stretch_length(a)) == 0);
}

bool stretch_spells(Stretch stretch, const char *word)
{
    return stretch_length(stretch) == strlen(word) &&
           strncasecmp(stretch.start, word, strlen(word)) == 0;
}

Stretch stretch_trim(Stretch stretch)
{
    while (!stretch_empty(stretch) && byte_is_blank(*stretch.start))
        stretch.start++;
    while (!stretch_empty(stretch) && byte_is_blank(stretch.end[-1]))
        stretch.end--;
    return stretch;
}

bool take_line(Stretch *rest, Stretch *line)
{
    if (stretch_empty(*rest))
        return false;
    *line = (Stretch){rest->start, rest->start};
    while (line->end < rest->end && !byte_ends_line(*line->end))
        line->end++;
    rest->start = line->end < rest->end ? line->end + 1 : line->end;
    return true;
}

bool take_filled_line(Stretch *rest, Stretch *line)
{
    while (take_line(rest, line)) {
        const Stretch trimmed = stretch_trim(*line);
        if (!stretch_empty(trimmed) && !stretch_starts(trimmed, '#'))
            return true;
    }
    return false;
}

/* Moves on over white space, or over all else. A word processor's no-break space is one too. */
static void pass_while(Stretch *rest, bool spaces)
{
    while (!stretch_empty(*rest)) {
        CodePoint point;
        const size_t length = utf8_decode(rest->start, stretch_length(*rest), &point);
        if ((byte_is_blank(*rest->start) || point_is_space(point)) != spaces)
            return;
        rest->start += length;
    }
}

bool take_word(Stretch *rest, Stretch *word)
{
    pass_while(rest, true);
    word->start = rest->start;
    pass_while(rest, false);
    word->end = rest->start;
    return !stretch_empty(*word);
}

bool take_letter(Stretch *rest, Stretch *letter)
{
    if (stretch_empty(*rest))
        return false;
    letter->start = rest->start++;
    while (!stretch_empty(*rest) && byte_continues(*rest->start))
        rest->start++;
    letter->end = rest->start;
    return true;
}

bool stretch_is_letter(Stretch stretch)
{
    Stretch letter;
    return take_letter(&stretch, &letter) && stretch_empty(stretch);
}

bool split_at_tab(Stretch line, Stretch *name, Stretch *map)
{
    const char *const tab = memchr(line.start, '\t', stretch_length(line));
    if (!tab)
        return false;
    *name = stretch_trim((Stretch){line.start, tab});
    *map = (Stretch){tab + 1, line.end};
    return !stretch_empty(*name);
}

bool titles_maps(Stretch column)
{
    static const char *const titles[] = {"map",    "maps",     "repeat",    "repeats",  "units",
                                         "allele", "code",     "structure", "sequence", "pattern",
                                         "motifs", "genotype", "haplotype"};
    for (Stretch word; take_word(&column, &word);)
        for (size_t i = 0; i < COUNT_OF(titles); i++)
            if (stretch_spells(word, titles[i]))
                return true;
    return false;
}

bool is_heading(Stretch line)
{
    Stretch name;
    Stretch column;
    return split_at_tab(line, &name, &column) && titles_maps(column);
}

bool stretch_holds(Stretch stretch, char byte)
{
    stretch = stretch_trim(stretch);
    return !stretch_empty(stretch) && memchr(stretch.start, byte, stretch_length(stretch));
}

static Stretch take_name(Stretch *word)
{
    const char *const start = word->start;
    while (!stretch_empty(*word) && record_unit_byte(*word->start))
        word->start++;
    return (Stretch){start, word->start};
}

static bool take_byte(Stretch *word, char byte)
{
    const bool found = stretch_starts(*word, byte);
    word->start += found;
    return found;
}

static const char *take_count(Stretch *word, size_t *count)
{
    if (stretch_empty(*word) || !scan_digit(*word->start))
        return "a run needs a count, as in (3)5 or a^5";
    *count = 0;
    for (; !stretch_empty(*word) && scan_digit(*word->start); word->start++)
        *count = size_min(*count * 10 + (size_t)(*word->start - '0'), RECORD_UNITS_MAX + 1);
    return *count == 0 ? "a run needs a count of at least 1" : NULL;
}

static const char *take_bracketed(Stretch *word, Token *token)
{
    *token = (Token){take_name(word), 1, CODING_BRACKETS};
    if (!take_byte(word, ')'))
        return "a closing bracket is missing";
    if (stretch_empty(token->name))
        return "the brackets hold no unit";
    const char *const cause = take_count(word, &token->count);
    if (!cause && !stretch_empty(*word) && !stretch_starts(*word, '('))
        return "a run's count must be a whole number";
    return cause;
}

const char *take_token(Stretch *word, Token *token)
{
    static const char stray[] = "a unit cannot hold a control character or one of ()^>#,;\"";
    if (take_byte(word, '('))
        return take_bracketed(word, token);
    *token = (Token){take_name(word), 1, CODING_NONE};
    if (stretch_empty(token->name))
        return stray;
    if (!take_byte(word, '^'))
        return stretch_empty(*word) ? NULL : stray;
    token->coding = CODING_CARET;
    const char *const cause = take_count(word, &token->count);
    if (!cause && !stretch_empty(*word) && !memchr(word->start, '^', stretch_length(*word)))
        return "a run's count must be a whole number";
    return cause;
}

/* One reader for each kind of unit. */
#include "core/text/token.h"

#include "core/text/octet.h"

/* Passes ASCII letters, digits and `_`. */
static inline size_t skip_wordlike(const char *bytes, size_t at, size_t length)
{
    for (; at + OCTET_BYTES <= length; at += OCTET_BYTES) {
        const Octet passed = octet_wordlike(octet_load(bytes + at));
        if (passed != OCTET_TOPS)
            return at + octet_run(passed);
    }
    while (at < length && octet_wordlike((uint8_t)bytes[at]))
        at++;
    return at;
}

/* The length of a white space character at the start, or 0. */
static inline size_t space_length(const char *bytes, size_t length)
{
    if ((uint8_t)bytes[0] < 0x80)
        return bytes[0] == ' ' || (bytes[0] >= '\t' && bytes[0] <= '\r');
    CodePoint point = 0;
    const size_t size = utf8_decode(bytes, length, &point);
    return point_is_space(point) ? size : 0;
}

/* The length of the run of clusters that begin with a letter, mark, digit or `_`; it may be 0. */
static size_t word_length(const char *bytes, size_t length)
{
    for (size_t at = 0;;) {
        const size_t start = at;
        at = skip_wordlike(bytes, at, length);
        if (at == length || (uint8_t)bytes[at] < 0x80)
            return at;
        if (at > start)
            at += utf8_grapheme(bytes + at - 1, length - at + 1) - 1;
        if (at == length)
            return at;
        CodePoint point = 0;
        utf8_decode(bytes + at, length - at, &point);
        if (!point_is_wordlike(point) || point_is_ideographic(point))
            return at;
        at += utf8_grapheme(bytes + at, length - at);
    }
}

/* How many bytes come before the first line end. */
static size_t line_length(const char *bytes, size_t length)
{
    size_t at = 0;
    while ((at = octet_skip_printable(bytes, at, length)) < length && !byte_ends_line(bytes[at]))
        at++;
    return at;
}

/* How many bytes come before the first white space. */
static size_t field_length(const char *bytes, size_t length)
{
    size_t at = 0;
    while (at < length && (byte_continues(bytes[at]) || !space_length(bytes + at, length - at)))
        at++;
    return at;
}

Token token_read(UnitKind kind, const char *bytes, size_t length)
{
    if (kind == UNIT_CHAR)
        return (Token){utf8_grapheme(bytes, length), true};
    if (kind == UNIT_LINE) {
        const size_t line = line_length(bytes, length);
        return (Token){line + (line < length), true};
    }
    const size_t space = space_length(bytes, length);
    if (space > 0)
        return (Token){space, false};
    if (kind == UNIT_REPEAT)
        return (Token){field_length(bytes, length), true};
    if (kind == UNIT_RESIDUE && bytes[0] == '>')
        return (Token){line_length(bytes, length), false};
    const size_t word = kind == UNIT_WORD ? word_length(bytes, length) : 0;
    return (Token){word > 0 ? word : utf8_grapheme(bytes, length), true};
}

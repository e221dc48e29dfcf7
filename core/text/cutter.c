/*
 * Text is copied from its rope to a window, a piece at a time. A token that reaches the window's
 * end may go on, so it is left for the next window, which doubles until the token fits.
 */
#include "core/text/cutter.h"

#include <stdlib.h>

#include "core/text/census.h"
#include "core/text/octet.h"
#include "core/text/token.h"

enum {
    WINDOW_MOST = 16384, /* with its bounds and symbols it stays in the second-level cache */
    WINDOW_SLACK = 16,   /* read past `stop`, so that the last token nearly always ends inside */
};

typedef struct {
    const char *bytes;
    size_t length;
    size_t stop; /* no token is read that starts here or later */
    bool final;  /* the text ends with it */
} Window;

/* Under `char`: cuts ASCII that was met before and that no mark follows. Returns how much. */
static size_t cut_known_letters(Cutter *cutter, const Window *window, size_t from)
{
    const Symbol *known = alphabet_byte_symbols(cutter->alphabet);
    const uint8_t *bytes = (const uint8_t *)window->bytes + from;
    const size_t limit = size_min(window->stop, window->length - 1) - from;
    Symbol *symbols = cutter->symbols + cutter->symbol_count;
    size_t count = 0;
    for (; count + 4 <= limit; count += 4) {
        const Symbol four[] = {known[bytes[count]], known[bytes[count + 1]],
                               known[bytes[count + 2]], known[bytes[count + 3]]};
        if ((four[0] | four[1] | four[2] | four[3]) == SYMBOL_NONE)
            break;
        memcpy(symbols + count, four, sizeof four);
    }
    for (; count < limit && known[bytes[count]] != SYMBOL_NONE; count++)
        symbols[count] = known[bytes[count]];
    if (count > 0 && known[bytes[count]] == SYMBOL_NONE)
        count--;
    memset(cutter->bounds + cutter->bound_count, BOUND_START | BOUND_END, count);
    cutter->bound_count += count;
    cutter->symbol_count += count;
    return count;
}

/* Under `word`: cuts short ASCII words and signs that were met before, and stops before `stop`. */
static size_t cut_known_words(Cutter *cutter, const Window *window, size_t from)
{
    char *const bounds = cutter->bounds + cutter->bound_count;
    Symbol *symbols = cutter->symbols + cutter->symbol_count;
    size_t at = from;
    while (at + OCTET_BYTES < window->stop) {
        const Octet octet = octet_load(window->bytes + at);
        const size_t letters = octet_run(octet_wordlike(octet));
        const size_t length = letters + (letters == 0);
        const uint8_t next = (uint8_t)window->bytes[at + length];
        if (letters == OCTET_BYTES || ((next | octet) & 0x80) || (uint8_t)octet <= ' ')
            break;
        const Symbol symbol =
            alphabet_find_short(cutter->alphabet, octet & ~(~(Octet)0 << 8 * length), length);
        if (symbol == SYMBOL_NONE)
            break;
        const bool spaced = next == ' ';
        *symbols++ = symbol;
        bounds[at - from] = BOUND_START;
        bounds[at - from + length - 1] |= BOUND_END;
        bounds[at - from + length] = 0;
        at += length + spaced;
    }
    cutter->bound_count += at - from;
    cutter->symbol_count = (size_t)(symbols - cutter->symbols);
    return at - from;
}

static inline bool add_token(Cutter *cutter, const char *bytes, Token token)
{
    char *bounds = cutter->bounds + cutter->bound_count;
    bounds[0] = token.is_unit ? BOUND_START : 0;
    cutter->bound_count += token.length;
    if (!token.is_unit)
        return true;
    bounds[token.length - 1] |= BOUND_END;
    Symbol symbol = SYMBOL_NONE;
    if (token.length == 1)
        symbol = alphabet_byte_symbols(cutter->alphabet)[(uint8_t)bytes[0]];
    if (symbol == SYMBOL_NONE)
        symbol = alphabet_intern(cutter->alphabet, bytes, token.length);
    cutter->symbols[cutter->symbol_count++] = symbol;
    return symbol != SYMBOL_NONE;
}

/* Cuts the tokens that certainly end in the window. The arrays have room for them. */
static bool cut_window(Cutter *cutter, const Window *window)
{
    const UnitKind kind = alphabet_kind(cutter->alphabet);
    memset(cutter->bounds + cutter->bound_count, BOUND_INSIDE_TOKEN, window->length);
    for (size_t at = 0; at < window->stop;) {
        if (kind == UNIT_CHAR && (at += cut_known_letters(cutter, window, at)) == window->stop)
            break;
        if (kind == UNIT_WORD)
            at += cut_known_words(cutter, window, at);
        const Token token = token_read(kind, window->bytes + at, window->length - at);
        if (at + token.length == window->length && !window->final)
            break;
        if (!add_token(cutter, window->bytes + at, token))
            return false;
        at += token.length;
    }
    return true;
}

/* Reads about `size` bytes, to a whole code point, and makes room for what they may yield. */
static bool open_window(Cutter *cutter, const Text *text, Range wanted, size_t size, Window *window)
{
    size_t length = size_min(size, text_length(text) - wanted.start);
    const bool final = wanted.start + length == text_length(text);
    const size_t stop = size_min(size_min(range_length(wanted), length), WINDOW_MOST);
    if (!array_reserve(cutter->window, cutter->window_capacity, length) ||
        !array_reserve(cutter->bounds, cutter->bound_capacity, cutter->bound_count + length) ||
        !array_reserve(cutter->symbols, cutter->symbol_capacity, cutter->symbol_count + stop))
        return false;
    text_read(text, (Range){wanted.start, wanted.start + length}, cutter->window);
    if (!final)
        length = utf8_align(cutter->window, length - 1);
    *window = (Window){cutter->window, length, size_min(stop, length), final};
    return true;
}

bool cutter_advance(Cutter *cutter, const Text *text, size_t *at, size_t stop)
{
    size_t size = 0;
    while (*at < stop) {
        const size_t before = cutter->bound_count;
        size = size_max(size, size_min(stop - *at, WINDOW_MOST) + WINDOW_SLACK);
        Window window;
        if (!open_window(cutter, text, (Range){*at, stop}, size, &window) ||
            !cut_window(cutter, &window))
            return false;
        *at += cutter->bound_count - before;
        size = cutter->bound_count == before ? size_max(2 * size, stop - *at + WINDOW_SLACK) : 0;
    }
    return true;
}

void cutter_clear(Cutter *cutter)
{
    cutter->bound_count = 0;
    cutter->symbol_count = 0;
}

void cutter_release(Cutter *cutter)
{
    free(cutter->bounds);
    free(cutter->symbols);
    free(cutter->window);
    *cutter = (Cutter){.alphabet = cutter->alphabet};
}

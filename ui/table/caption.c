/* A unit is shown by its key, which is what the table compares. */
#include "ui/table/caption.h"

#include <string.h>

#include "core/base/array.h"
#include "ui/canvas.h"

enum { SIGN_BYTES = 4 }; /* stay free for the sign of a cut, and the NUL */

Speller speller_of(const Comparison *comparison, bool unicode)
{
    return (Speller){comparison_alphabet(comparison), comparison_symbols(comparison), unicode};
}

bool speller_spaces(const Speller *speller)
{
    const UnitKind kind = alphabet_kind(speller->alphabet);
    return kind == UNIT_WORD || kind == UNIT_LINE || kind == UNIT_REPEAT;
}

static Caption sign(const char *text)
{
    Caption caption = {.length = strlen(text), .width = 1};
    memcpy(caption.text, text, caption.length + 1);
    return caption;
}

static bool fits(const Caption *caption, const Caption *part, int columns)
{
    return caption->width + part->width <= int_min(columns, CAPTION_COLUMNS) &&
           caption->length + part->length + SIGN_BYTES <= sizeof caption->text;
}

/* Adds a part at the end, or for WAY_BACK at the start. */
static void attach(Caption *caption, const Caption *part, Way way)
{
    char *const place = caption->text + (way == WAY_FORWARD ? caption->length : 0);
    memmove(place + part->length, place, strlen(place) + 1);
    memcpy(place, part->text, part->length);
    caption->length += part->length;
    caption->width += part->width;
}

static void mark_cut(Caption *caption, const Speller *speller, Way way)
{
    const Caption cut = sign(speller->unicode ? "…" : "~");
    attach(caption, &cut, way);
}

static Caption caption_glyph(const Glyph *glyph)
{
    Caption caption = {.width = glyph->width};
    for (int i = 0; i < glyph->count; i++)
        caption.length += utf8_encode(glyph->points[i], caption.text + caption.length);
    return caption;
}

Caption caption_symbol(const Speller *speller, Symbol symbol, int columns)
{
    const Bytes key = alphabet_spelling(speller->alphabet, symbol);
    if (key.length == 0 || (key.length == 1 && *key.bytes == '\n'))
        return sign(speller->unicode ? "¶" : "$");
    if (key.length == 1 && *key.bytes == ' ')
        return sign(speller->unicode ? "␣" : "_");
    Caption caption = {.length = 0};
    for (size_t at = 0; at < key.length;) {
        Glyph glyph;
        at += glyph_read(key.bytes + at, key.length - at, &glyph);
        const Caption part = caption_glyph(&glyph);
        if (!fits(&caption, &part, columns - (at < key.length))) {
            mark_cut(&caption, speller, WAY_FORWARD);
            break;
        }
        attach(&caption, &part, WAY_FORWARD);
    }
    return caption;
}

Caption caption_heading(const Speller *speller, Side side, size_t prefix, int columns)
{
    return prefix == 0
               ? sign(speller->unicode ? "ε" : " ")
               : caption_symbol(speller, pair_symbol(speller->texts, side, prefix - 1), columns);
}

Caption caption_slice(const Speller *speller, Slice units, Way way, int columns)
{
    const Caption space = sign(" ");
    Caption caption = {.length = 0};
    columns = int_min(columns, CAPTION_COLUMNS);
    for (size_t i = 0; i < units.length; i++) {
        const int room = columns - (i + 1 < units.length);
        const int spacing = i > 0 && speller_spaces(speller);
        const Symbol symbol = units.symbols[way == WAY_FORWARD ? i : units.length - 1 - i];
        const Caption part = caption_symbol(speller, symbol, room);
        if (!fits(&caption, &part, room - spacing) ||
            caption.length + part.length + SIGN_BYTES == sizeof caption.text) {
            mark_cut(&caption, speller, way);
            break;
        }
        if (spacing)
            attach(&caption, &space, way);
        attach(&caption, &part, way);
    }
    return caption;
}

Caption caption_stretch(const Speller *speller, Side side, Range units, Way way, int columns)
{
    Symbol symbols[CAPTION_COLUMNS + 1];
    const size_t count = size_min(range_length(units), COUNT_OF(symbols));
    rope_read(&speller->texts->side[side], way == WAY_FORWARD ? units.start : units.end - count,
              count, symbols);
    return caption_slice(speller, (Slice){symbols, count}, way, columns);
}

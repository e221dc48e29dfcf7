/* Graphemes are cut by utf8proc, and measured by wcwidth, because ncurses measures with that. */
#include "ui/glyph.h"

#include <stdio.h>
#include <utf8proc.h>
#include <wchar.h>

#include "core/text/utf8.h"

enum {
    DELETE = 0x7F,
    DOTTED_CIRCLE = 0x25CC,
    BROKEN_BAR = 0xA6,
    LONGEST_GRAPHEME = 128, /* bytes; a longer pile of marks is taken in parts */
};

/* Decodes buffer form. Bytes that are not in that form, as in a file's name, count as strays. */
static size_t decode(const uint8_t *bytes, size_t length, uint32_t *point)
{
    if (length >= 3 && bytes[0] == 0xED && (bytes[1] & 0xFC) == 0xB0)
        return utf8_decode((const char *)bytes, length, point);
    utf8proc_int32_t value = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(bytes, (utf8proc_ssize_t)length, &value);
    *point = size > 0 ? (uint32_t)value : POINT_STRAY + (uint32_t)bytes[0];
    return size > 0 ? (size_t)size : 1;
}

int glyph_point_width(uint32_t point)
{
    return byte_is_plain(point) ? 1 : wcwidth((wchar_t)point);
}

static bool is_visible(uint32_t point)
{
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)point);
    return point != 0 && category != UTF8PROC_CATEGORY_CF && glyph_point_width(point) >= 0;
}

/* Variation selectors and skin tones, which some terminals join to what precedes them. */
static bool alters_width(uint32_t point)
{
    return (point >= 0xFE00 && point <= 0xFE0F) || (point >= 0x1F3FB && point <= 0x1F3FF);
}

static void add(Glyph *glyph, uint32_t point)
{
    if (glyph->count < GLYPH_POINTS) {
        glyph->points[glyph->count++] = point;
        glyph->width += glyph_point_width(point);
    }
}

static void spell(Glyph *glyph, uint32_t point)
{
    char spelling[GLYPH_POINTS];
    if (point < ' ' || point == DELETE)
        snprintf(spelling, sizeof spelling, "^%c", (int)(point ^ 0x40));
    else if (point_is_stray(point))
        snprintf(spelling, sizeof spelling, "<%02X>", point - POINT_STRAY);
    else
        snprintf(spelling, sizeof spelling, "<U+%04X>", point);
    for (const char *letter = spelling; *letter; letter++)
        add(glyph, (uint8_t)*letter);
    glyph->placeholder = true;
}

/* The soft hyphen, zero-width space and word joiner, of which typeset books are full. */
static bool guides_breaks(uint32_t point)
{
    return point == 0xAD || point == 0x200B || point == 0x2060;
}

static void begin(Glyph *glyph, uint32_t point)
{
    if (guides_breaks(point)) {
        add(glyph, glyph_point_width(BROKEN_BAR) == 1 ? BROKEN_BAR : '|');
        glyph->placeholder = true;
        return;
    }
    if (!is_visible(point)) {
        spell(glyph, point);
        return;
    }
    if (glyph_point_width(point) == 0)
        add(glyph, glyph_point_width(DOTTED_CIRCLE) == 1 ? DOTTED_CIRCLE : ' ');
    add(glyph, point);
}

size_t glyph_read(const char *text, size_t length, Glyph *glyph)
{
    const uint8_t *bytes = (const uint8_t *)text;
    glyph->count = glyph->width = 0;
    glyph->placeholder = false;
    if (byte_is_plain(bytes[0]) && (length == 1 || bytes[1] < 0x80)) {
        add(glyph, bytes[0]);
        return 1;
    }
    uint32_t point = 0;
    size_t taken = decode(bytes, length, &point);
    begin(glyph, point);
    utf8proc_int32_t state = 0;
    while (taken < length && taken < LONGEST_GRAPHEME && point >= ' ' && !point_is_stray(point)) {
        uint32_t next = 0;
        const size_t size = decode(bytes + taken, length - taken, &next);
        if (point_is_stray(next) || utf8proc_grapheme_break_stateful(
                                        (utf8proc_int32_t)point, (utf8proc_int32_t)next, &state))
            break;
        if (is_visible(next) && !alters_width(next))
            add(glyph, next);
        point = next;
        taken += size;
    }
    return taken;
}

int text_width(const char *text, size_t length)
{
    int width = 0;
    Glyph glyph;
    for (size_t at = 0; at < length; width += glyph.width)
        at += glyph_read(text + at, length - at, &glyph);
    return width;
}

int number_width(uint64_t number)
{
    return number < 10 ? 1 : 1 + number_width(number / 10);
}

/* Code points, lines and grapheme clusters of a rope of bytes. */
#include "core/text/text.h"

#include <stdlib.h>

#include "core/text/census.h"

/* Clusters are sought in a window of this many bytes; the cursor stops inside longer ones. */
enum { GRAPHEME_WINDOW = 256 };

static void measure_text(const void *items, size_t count, uint64_t *sums)
{
    sums[CLASS_POINT] += census_count(items, count, CLASS_POINT);
    sums[CLASS_LINE_END] += census_count(items, count, CLASS_LINE_END);
}

static const RopeKind text_rope = {1, CENSUS_LEAF, CENSUS_MEASURES, measure_text};

Text text_empty(void)
{
    return (Text){{&text_rope, NULL}};
}

Text text_share(const Text *text)
{
    return (Text){rope_share(&text->bytes)};
}

void text_assign(Text *text, const Text *source)
{
    rope_assign(&text->bytes, &source->bytes);
}

void text_release(Text *text)
{
    rope_release(&text->bytes);
}

bool text_append(Text *text, const char *bytes, size_t length)
{
    return length == 0 || rope_replace(&text->bytes, text_length(text), 0, bytes, length);
}

bool text_import(Text *text, const char *raw, size_t length)
{
    char *bytes = array_new(utf8_import(raw, length, NULL) + 1, 1);
    const bool done = bytes && text_append(text, bytes, utf8_import(raw, length, bytes));
    free(bytes);
    return done;
}

size_t text_length(const Text *text)
{
    return rope_length(&text->bytes);
}

size_t text_point_count(const Text *text)
{
    return (size_t)rope_total(&text->bytes, CLASS_POINT);
}

size_t text_line_count(const Text *text)
{
    return (size_t)rope_total(&text->bytes, CLASS_LINE_END) + 1;
}

bool text_equal(const Text *a, const Text *b)
{
    return rope_equal(&a->bytes, &b->bytes);
}

Bytes text_chunk(const Text *text, size_t at)
{
    const RopeLeaf leaf = rope_leaf(&text->bytes, at);
    if (leaf.count == 0)
        return (Bytes){"", 0};
    return (Bytes){(const char *)leaf.items + (at - leaf.start), leaf.count - (at - leaf.start)};
}

void text_read(const Text *text, Range range, char *out)
{
    rope_read(&text->bytes, range.start, range_length(range), out);
}

char *text_extract(const Text *text, Range range)
{
    char *bytes = array_new(range_length(range) + 1, 1);
    if (!bytes)
        return NULL;
    text_read(text, range, bytes);
    bytes[range_length(range)] = '\0';
    return bytes;
}

char *text_export(const Text *text, Range range, size_t *length)
{
    char *bytes = text_extract(text, range);
    char *raw = bytes ? array_new(utf8_export(bytes, range_length(range), NULL) + 1, 1) : NULL;
    if (raw) {
        const size_t written = utf8_export(bytes, range_length(range), raw);
        raw[written] = '\0';
        if (length)
            *length = written;
    }
    free(bytes);
    return raw;
}

char text_byte(const Text *text, size_t at)
{
    return text_chunk(text, at).bytes[0];
}

size_t text_decode(const Text *text, size_t at, CodePoint *point)
{
    char bytes[UTF8_MAX];
    const size_t length = size_min(sizeof bytes, size_less(text_length(text), at));
    *point = 0;
    if (length == 0)
        return 0;
    text_read(text, (Range){at, at + length}, bytes);
    return utf8_decode(bytes, length, point);
}

size_t text_point_of(const Text *text, size_t at)
{
    return census_rank(&text->bytes, at, CLASS_POINT);
}

size_t text_point_start(const Text *text, size_t point)
{
    return census_select(&text->bytes, point, CLASS_POINT);
}

size_t text_line_of(const Text *text, size_t at)
{
    return census_rank(&text->bytes, at, CLASS_LINE_END);
}

size_t text_line_start(const Text *text, size_t line)
{
    return line == 0 ? 0 : size_min(text_line_end(text, line - 1) + 1, text_length(text));
}

size_t text_line_end(const Text *text, size_t line)
{
    return census_select(&text->bytes, line, CLASS_LINE_END);
}

size_t text_next_grapheme(const Text *text, size_t at)
{
    char bytes[GRAPHEME_WINDOW];
    size_t length = size_min(sizeof bytes, size_less(text_length(text), at));
    if (length == 0)
        return text_length(text);
    text_read(text, (Range){at, at + length}, bytes);
    if (length == sizeof bytes)
        length = utf8_align(bytes, length - 1);
    return at + utf8_grapheme(bytes, length);
}

/* A place in the window from which clusters can be read forward: between two ASCII characters. */
static size_t certain_boundary(const char *bytes, size_t length)
{
    for (size_t at = length - 1; at > 0; at--)
        if (byte_ends_line(bytes[at - 1]) || ((uint8_t)bytes[at - 1] | (uint8_t)bytes[at]) < 0x80)
            return at;
    size_t first = 0;
    while (first + 1 < length && byte_continues(bytes[first]))
        first++;
    return first;
}

size_t text_previous_grapheme(const Text *text, size_t at)
{
    char bytes[GRAPHEME_WINDOW];
    const size_t length = size_min(sizeof bytes, at);
    if (length == 0)
        return 0;
    text_read(text, (Range){at - length, at}, bytes);
    size_t start = certain_boundary(bytes, length);
    for (size_t next = start; next < length; next += utf8_grapheme(bytes + next, length - next))
        start = next;
    return at - length + start;
}

/* Reading glyphs off the rope, and breaking lines into rows. */
#include "ui/layout/wrap.h"

#include "core/base/array.h"

enum {
    EM_DASH = 0x2014,
    TAB_STOP = 4,    /* panes are half a screen wide */
    LOOKAHEAD = 160, /* bytes, more than glyph_read takes for one grapheme */
};

Scan scan_start(const Text *text, Range row)
{
    return (Scan){.text = text, .end = row.end, .next = row.start};
}

/* Reads a glyph that may lie across two leaves. */
static size_t read_glyph(Scan *scan)
{
    const Bytes chunk = scan->chunk;
    if (chunk.length >= LOOKAHEAD ||
        (chunk.length > 1 && (uint8_t)(chunk.bytes[0] | chunk.bytes[1]) < 0x80))
        return glyph_read(chunk.bytes, chunk.length, &scan->glyph);
    char bytes[LOOKAHEAD];
    const size_t length = size_min(LOOKAHEAD, text_length(scan->text) - scan->at);
    text_read(scan->text, (Range){scan->at, scan->at + length}, bytes);
    return glyph_read(bytes, length, &scan->glyph);
}

bool scan_general(Scan *scan)
{
    if (scan->next >= scan->end)
        return false;
    scan->at = scan->next;
    scan->column += scan->glyph.width;
    if (scan->chunk.length == 0 && scan->at < text_length(scan->text))
        scan->chunk = text_chunk(scan->text, scan->at);
    size_t length = 1;
    if (scan->chunk.length == 0 || byte_ends_line(scan->chunk.bytes[0])) {
        scan->kind = SCAN_LINE_END;
        scan->glyph.width = 1;
    } else if (scan->chunk.bytes[0] == '\t') {
        scan->kind = SCAN_TAB;
        scan->glyph.width = TAB_STOP - scan->column % TAB_STOP;
    } else {
        length = read_glyph(scan);
        scan->kind = length == 1 && scan->chunk.bytes[0] == ' ' ? SCAN_SPACE : SCAN_GLYPH;
    }
    scan->next += length;
    if (length < scan->chunk.length)
        scan->chunk = (Bytes){scan->chunk.bytes + length, scan->chunk.length - length};
    else
        scan->chunk.length = 0;
    return true;
}

static bool is_wide(const Glyph *glyph)
{
    return glyph->width > 1 && !glyph->placeholder;
}

/* The full stops, commas and closing brackets of Chinese and Japanese, which never start a row. */
static bool closes(uint32_t point)
{
    static const uint32_t closers[] = {0x3001, 0x3002, 0x300B, 0x300D, 0x300F, 0xFF01,
                                       0xFF09, 0xFF0C, 0xFF1A, 0xFF1B, 0xFF1F};
    for (size_t i = 0; i < COUNT_OF(closers); i++)
        if (point == closers[i])
            return true;
    return false;
}

Wrap wrap_row(const Text *text, size_t start, Measure measure, size_t limit)
{
    Wrap row = {start, start, start, false};
    Wrap at_word = row;  /* the row up to the last place where a word starts */
    Wrap at_limit = row; /* the row up to the limit */
    bool inked = false;
    bool may_break = false;
    for (Scan scan = scan_start(text, (Range){start, SIZE_MAX}); scan_next(&scan);) {
        const bool glyph = scan.kind == SCAN_GLYPH;
        const bool flows = scan.kind == SCAN_LINE_END && line_flows(text, scan.at, measure.flow);
        const bool wide = glyph && is_wide(&scan.glyph);
        if (glyph && inked && (may_break || wide) && !(wide && closes(scan.glyph.points[0])))
            at_word = row;
        if (glyph && scan.at >= limit && at_word.end > start)
            return at_word;
        if (scan.at > start && scan.column + scan.glyph.width > measure.width + !glyph) {
            if (at_word.end > start)
                return at_word;
            return glyph && at_limit.end > start ? at_limit : row;
        }
        row = (Wrap){scan.next, scan.at, glyph ? scan.at : row.visible,
                     scan.kind == SCAN_LINE_END && !flows};
        if (row.hard)
            break;
        if (scan.at < limit)
            at_limit = row;
        inked |= glyph;
        may_break =
            flows ? measure.flow == FLOW_WORDS : !glyph || wide || scan.glyph.points[0] == EM_DASH;
    }
    return row;
}

int row_column(const Text *text, Range row, size_t at)
{
    Scan scan = scan_start(text, row);
    while (scan_next(&scan) && scan.next <= at)
        continue;
    return scan.column;
}

size_t row_offset(const Text *text, Range row, int column)
{
    Scan scan = scan_start(text, row);
    scan.at = row.start;
    while (scan_next(&scan) && scan.column + scan.glyph.width <= column)
        continue;
    return scan.at;
}

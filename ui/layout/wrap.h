/*
 * One side's text as rows of glyphs. The end of a text counts as one more line end, so that every
 * row holds at least one byte, and the last one ends at the text's length plus one.
 */
#ifndef UI_LAYOUT_WRAP_H
#define UI_LAYOUT_WRAP_H

#include "core/text/text.h"
#include "ui/glyph.h"
#include "ui/layout/flow.h"

typedef enum { SCAN_GLYPH, SCAN_SPACE, SCAN_TAB, SCAN_LINE_END } ScanKind;

/* `for (Scan scan = scan_start(text, row); scan_next(&scan);)` */
typedef struct {
    const Text *text;
    size_t end;
    Bytes chunk; /* the bytes from `next` on, as far as they are at hand */
    size_t next;

    size_t at; /* of the present glyph */
    ScanKind kind;
    int column;
    Glyph glyph; /* of a tab or a line end, only the width is set */
} Scan;

Scan scan_start(const Text *text, Range row);

/* Reads any glyph. */
bool scan_general(Scan *scan);

/* Plain ASCII takes a short cut, since every glyph on screen is read twice in each frame. */
static inline bool scan_next(Scan *scan)
{
    const uint8_t *bytes = (const uint8_t *)scan->chunk.bytes;
    if (scan->chunk.length < 2 || !byte_is_plain(bytes[0]) || bytes[1] >= 0x80 ||
        scan->next >= scan->end)
        return scan_general(scan);
    scan->at = scan->next++;
    scan->column += scan->glyph.width;
    scan->kind = bytes[0] == ' ' ? SCAN_SPACE : SCAN_GLYPH;
    scan->glyph.points[0] = bytes[0];
    scan->glyph.count = scan->glyph.width = 1;
    scan->glyph.placeholder = false;
    scan->chunk = (Bytes){scan->chunk.bytes + 1, scan->chunk.length - 1};
    return true;
}

typedef struct {
    int width;
    Flow flow;
} Measure;

typedef struct {
    size_t end;
    size_t last;    /* where its last glyph starts */
    size_t visible; /* where its last glyph other than white space starts; else its start */
    bool hard;      /* it ends its line */
} Wrap;

/*
 * The row that starts at `start`, broken between words where it can be. It takes its width,
 * and one more for a space or a line end. It ends by `limit`, unless only white space follows or
 * that would cut its first word.
 */
Wrap wrap_row(const Text *text, size_t start, Measure measure, size_t limit);

/* The column at which `at` stands in a row, and the way back, which stays inside the row. */
int row_column(const Text *text, Range row, size_t at);
size_t row_offset(const Text *text, Range row, int column);

#endif

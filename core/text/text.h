/*
 * A pane's text: a rope of bytes in buffer form (utf8.h) that counts its code points and lines.
 *
 * Positions are byte offsets that lie between code points. Lines count from 0, and a text has one
 * more line than it has line ends. Every look-up takes logarithmic time, and a snapshot is free.
 */
#ifndef CORE_TEXT_TEXT_H
#define CORE_TEXT_TEXT_H

#include "core/base/rope.h"
#include "core/base/side.h"
#include "core/text/utf8.h"

typedef struct {
    Rope bytes;
} Text;

Text text_empty(void);
Text text_share(const Text *text);
void text_assign(Text *text, const Text *source);
void text_release(Text *text);

/* Appends bytes that are in buffer form. False without memory, and then nothing has changed. */
bool text_append(Text *text, const char *bytes, size_t length);

/* The same for any raw bytes, read as UTF-8. They must not stop amid a character or a CR LF. */
bool text_import(Text *text, const char *raw, size_t length);

size_t text_length(const Text *text);
size_t text_point_count(const Text *text);
size_t text_line_count(const Text *text);

/* Whether both hold the same bytes. */
bool text_equal(const Text *a, const Text *b);

/* The bytes from `at` to the end of their leaf, valid until an edit. None at the text's end. */
Bytes text_chunk(const Text *text, size_t at);

/* Copies a range to `out`. */
void text_read(const Text *text, Range range, char *out);

/* A copy of a range with a NUL after it, for the caller to free. NULL without memory. */
char *text_extract(const Text *text, Range range);

/* The same as raw UTF-8, with its length in `length`, which may be NULL. */
char *text_export(const Text *text, Range range, size_t *length);

/* The byte at `at`; NUL at the end. */
char text_byte(const Text *text, size_t at);

/* Reads the code point at `at` and returns its length; 0 at the end. */
size_t text_decode(const Text *text, size_t at, CodePoint *point);

/* How many code points lie before `at`. */
size_t text_point_of(const Text *text, size_t at);

/* Where code point number `point` starts; the text's length past the last. */
size_t text_point_start(const Text *text, size_t point);

/* The line that holds `at`. */
size_t text_line_of(const Text *text, size_t at);

/* Where a line starts; the text's length past the last. */
size_t text_line_start(const Text *text, size_t line);

/* Where a line's line end stands; the text's length for the last line. */
size_t text_line_end(const Text *text, size_t line);

/* The next and the previous boundary between grapheme clusters; they stop at the text's ends. */
size_t text_next_grapheme(const Text *text, size_t at);
size_t text_previous_grapheme(const Text *text, size_t at);

#endif

/*
 * The buffer form, in which all text is held. It is well-formed UTF-8, with two exceptions that
 * make saving byte-exact:
 *
 *     a line end is one byte: '\n' for LF, '\r' for a lone CR, BYTE_CRLF for CR LF
 *     an undecodable byte b is the three-byte form of U+DC00 + b
 *
 * So a line end and a stray byte each count as one code point.
 */
#ifndef CORE_TEXT_UTF8_H
#define CORE_TEXT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t CodePoint;

enum {
    BYTE_CRLF = 0xFF,
    POINT_CRLF = 0x110000, /* what BYTE_CRLF decodes to; it lies past Unicode */
    POINT_STRAY = 0xDC00,  /* plus the byte */
    UTF8_MAX = 4,          /* bytes in a code point */
};

/* Bytes that someone else owns, with no NUL to end them. */
typedef struct {
    const char *bytes;
    size_t length;
} Bytes;

static inline bool byte_continues(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

static inline bool byte_ends_line(char byte)
{
    return byte == '\n' || byte == '\r' || (uint8_t)byte == BYTE_CRLF;
}

static inline bool byte_is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || byte_ends_line(byte);
}

static inline bool point_ends_line(CodePoint point)
{
    return point == '\n' || point == '\r' || point == POINT_CRLF;
}

static inline bool point_is_stray(CodePoint point)
{
    return point >= POINT_STRAY && point <= POINT_STRAY + 0xFF;
}

/* The nearest start of a code point at or before `at`, which is below the bytes' length. */
static inline size_t utf8_align(const char *bytes, size_t at)
{
    while (at > 0 && byte_continues(bytes[at]))
        at--;
    return at;
}

/* Whether it is white space, line ends included. */
bool point_is_space(CodePoint point);

/* Whether it is a letter, a mark, a digit or `_`. */
bool point_is_wordlike(CodePoint point);

/* Whether it is Han or kana, which are written without spaces. */
bool point_is_ideographic(CodePoint point);

/* Whether a terminal would obey it or hide it: controls, direction overrides, stray bytes. */
bool point_is_unsafe(CodePoint point);

/* Reads the first code point of `length` > 0 bytes in buffer form, and returns its length. */
size_t utf8_decode(const char *bytes, size_t length, CodePoint *point);

/* Writes a code point in buffer form, and returns its length. */
size_t utf8_encode(CodePoint point, char out[UTF8_MAX]);

/* The length of the well-formed UTF-8 sequence that starts `length` > 0 raw bytes, or 0. */
size_t utf8_sequence(const char *raw, size_t length);

/* As utf8_decode, for raw bytes: one that starts no such sequence is read as a stray. */
size_t utf8_decode_raw(const char *raw, size_t length, CodePoint *point);

/* The length of the grapheme cluster that starts `length` > 0 bytes in buffer form. */
size_t utf8_grapheme(const char *bytes, size_t length);

/*
 * Converts any raw bytes, read as UTF-8, to buffer form, and returns the length: at most three
 * times theirs. With a NULL `out` it only counts.
 */
size_t utf8_import(const char *raw, size_t length, char *out);

/* The way back, to at most twice the length. With a NULL `out` it only counts. */
size_t utf8_export(const char *bytes, size_t length, char *out);

#endif

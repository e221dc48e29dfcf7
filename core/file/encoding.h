/* The encodings of files, and the ways from their bytes to the buffer form and back. */
#ifndef CORE_FILE_ENCODING_H
#define CORE_FILE_ENCODING_H

#include "core/base/status.h"
#include "core/text/utf8.h"

enum { ENCODING_NAME_SIZE = 48 };

typedef enum {
    SCHEME_UTF8,
    SCHEME_UTF16LE,
    SCHEME_UTF16BE,
    SCHEME_UTF32LE,
    SCHEME_UTF32BE,
    SCHEME_WINDOWS_1252,
    SCHEME_ICONV, /* any other, by its name */
} Scheme;

typedef struct {
    Scheme scheme;
    char name[ENCODING_NAME_SIZE]; /* `UTF-8`, `UTF-16LE`, `Windows-1252`, or as the user gave it */
    bool mark;                     /* the file starts with a byte-order mark */
    bool guessed;                  /* the bytes do not prove it, so the user should be told */
} Encoding;

/* A scheme other than SCHEME_ICONV, without a mark. */
Encoding encoding_of(Scheme scheme);

/* The encoding that a user means by a name, in any letter case. */
Status encoding_parse(const char *name, Encoding *encoding, Problem *problem);

/* The bytes of a scheme's byte-order mark; none for a code page. */
Bytes scheme_mark(Scheme scheme);

/* The bytes in one code unit: 1, 2 or 4. */
size_t scheme_width(Scheme scheme);

/* Reads and writes one code unit in the scheme's byte order. */
uint32_t scheme_read(Scheme scheme, const char *raw);
void scheme_write(Scheme scheme, uint32_t unit, char *raw);

/* Reads one code point of UTF-16 or UTF-32 and returns its length, or 0 if it is ill-formed. */
size_t scheme_decode(Scheme scheme, Bytes raw, CodePoint *point);

/* What a byte means in Windows-1252; the five that mean nothing are strays. */
CodePoint windows_1252_point(uint8_t byte);

/* Bytes that grow. Start it as `{0}`; its holder frees `bytes`. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} ByteBuffer;

/* Makes room for `more` bytes and a NUL after them. Like the next two, false without memory. */
bool byte_buffer_reserve(ByteBuffer *buffer, size_t more);
bool byte_buffer_add(ByteBuffer *buffer, const void *bytes, size_t length);

/* Adds a code point in buffer form. */
static inline bool byte_buffer_add_point(ByteBuffer *text, CodePoint point)
{
    if (text->capacity - text->length <= UTF8_MAX && !byte_buffer_reserve(text, UTF8_MAX))
        return false;
    text->length += utf8_encode(point, text->bytes + text->length);
    return true;
}

static inline Bytes byte_buffer_view(const ByteBuffer *buffer)
{
    return (Bytes){buffer->bytes, buffer->length};
}

/* An order of byte strings, as memcmp gives. */
int bytes_compare(Bytes a, Bytes b);

/* How far raw bytes are UTF-8. */
typedef struct {
    size_t sequences; /* well-formed ones of two bytes or more */
    size_t strays;
} Census;

Census utf8_census(Bytes raw);

/* Whether the bytes are text in buffer form. */
bool is_buffer_form(Bytes text);

/* Turns each CR LF into BYTE_CRLF in place, and returns the new length. */
size_t fold_line_ends(char *text, size_t length);

/*
 * Decodes bytes that have no mark into `text`, which is empty, and adds to `strays`. Bytes that
 * make no sense in the encoding become strays, so only memory fails.
 */
Status decode_text(const Encoding *encoding, Bytes raw, ByteBuffer *text, size_t *strays);

/*
 * Encodes text in buffer form, with the mark if there is one, into `raw`, which is empty. Gives
 * STATUS_UNSUPPORTED, and the first code point at fault, unless the result reads back the same.
 */
Status encode_text(const Encoding *encoding, Bytes text, ByteBuffer *raw, CodePoint *refused);

#endif

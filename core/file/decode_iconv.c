/*
 * It goes by way of UTF-32, which unlike iconv's UTF-8 admits nothing beyond Unicode.
 *
 * A text with a fault is read again, a character at a time, for iconv cannot be trusted around one.
 * Some of glibc's converters (CP949, ISO-2022-CN-EXT) stop past the bad bytes and not at them.
 * Others (CP1255, CP1258) still hold back the letter before, in case an accent follows.
 */
#include "core/file/decode_iconv.h"

#include <errno.h>
#include <iconv.h>

#include "core/base/array.h"

enum {
    CHUNK_POINTS = 1024,
    HELD_MOST = 2, /* bytes: a letter with one accent may wait for a second */
};

typedef struct {
    iconv_t converter;
    iconv_t probe; /* for questions that must not disturb the converter's state */
    Bytes rest;
    ByteBuffer *text;
} Decoder;

/* Converts what fits one chunk, or flushes where `in` is NULL. Returns iconv's errno, or 0. */
static int convert_chunk(const Decoder *decoder, char **in, size_t *left)
{
    char chunk[4 * CHUNK_POINTS];
    char *out = chunk;
    size_t room = sizeof chunk;
    const int error = iconv(decoder->converter, in, left, &out, &room) == (size_t)-1 ? errno : 0;
    for (const char *unit = chunk; unit < out; unit += 4)
        if (!byte_buffer_add_point(decoder->text, scheme_read(SCHEME_UTF32LE, unit)))
            return ENOMEM;
    return error;
}

/* Writes what is held back, and forgets any shift. */
static bool flush(const Decoder *decoder)
{
    return convert_chunk(decoder, NULL, NULL) != ENOMEM;
}

static void pass(Decoder *decoder, size_t count)
{
    decoder->rest = (Bytes){decoder->rest.bytes + count, decoder->rest.length - count};
}

/* Converts the next `length` bytes up to any fault. A fault that gave no text passes no byte. */
static int convert(Decoder *decoder, size_t length)
{
    const size_t before = decoder->text->length;
    char *in = (char *)decoder->rest.bytes;
    size_t left = length;
    int error;
    do
        error = convert_chunk(decoder, &in, &left);
    while (error == E2BIG);
    if (error != EILSEQ || decoder->text->length > before)
        pass(decoder, length - left);
    return error;
}

/* Converts the fewest bytes that mean something. */
static int convert_character(Decoder *decoder)
{
    const size_t left = decoder->rest.length;
    int error = EINVAL;
    for (size_t length = 1; error == EINVAL && decoder->rest.length == left && length <= left;
         length++)
        error = convert(decoder, length);
    return error == ENOMEM || decoder->rest.length == left ? error : 0;
}

/* Whether the bytes just read end in a letter that waits. Encodings with those have no shifts. */
static bool holds_back(const Decoder *decoder, size_t read)
{
    for (size_t length = 1; length <= size_min(read, HELD_MOST); length++) {
        char chunk[4 * CHUNK_POINTS];
        char *in = (char *)decoder->rest.bytes - length;
        char *out = chunk;
        size_t left = length;
        size_t room = sizeof chunk;
        iconv(decoder->probe, &in, &left, &out, &room);
        const char *const written = out;
        iconv(decoder->probe, NULL, NULL, &out, &room);
        if (out > written)
            return true;
    }
    return false;
}

static bool convert_with_strays(Decoder *decoder, size_t *strays)
{
    for (const char *const start = decoder->rest.bytes; decoder->rest.length > 0;) {
        const int error = convert_character(decoder);
        if (error == 0)
            continue;
        const char *const at = decoder->rest.bytes;
        if (error == ENOMEM || (holds_back(decoder, (size_t)(at - start)) && !flush(decoder)) ||
            !byte_buffer_add_point(decoder->text, POINT_STRAY + (uint8_t)*at))
            return false;
        pass(decoder, 1);
        ++*strays;
    }
    return true;
}

static bool is_open(iconv_t converter)
{
    return (intptr_t)converter != -1;
}

/* Returns 0, ENOMEM, or without `strays` the first fault. */
static int read_through(const char *name, Bytes raw, ByteBuffer *text, size_t *strays)
{
    Decoder decoder = {iconv_open("UTF-32LE", name), iconv_open("UTF-32LE", name), raw, text};
    int error = is_open(decoder.converter) && is_open(decoder.probe) ? 0 : ENOMEM;
    text->length = 0;
    if (!error && strays)
        error = convert_with_strays(&decoder, strays) ? 0 : ENOMEM;
    else if (!error)
        error = convert(&decoder, raw.length);
    if (!error && !flush(&decoder))
        error = ENOMEM;
    if (is_open(decoder.converter))
        iconv_close(decoder.converter);
    if (is_open(decoder.probe))
        iconv_close(decoder.probe);
    return error;
}

bool decode_iconv(const char *name, Bytes raw, ByteBuffer *text, size_t *strays)
{
    const int error = read_through(name, raw, text, NULL);
    return error == 0 || (error != ENOMEM && read_through(name, raw, text, strays) == 0);
}

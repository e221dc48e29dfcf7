/* From the bytes of a file in a known encoding to the buffer form. */
#include "core/file/encoding.h"

#include <string.h>

#include "core/base/array.h"
#include "core/file/decode_iconv.h"

/* Passes over ASCII, sixteen bytes at a time, and returns the place of the first other byte. */
static size_t skip_ascii(Bytes raw, size_t at)
{
    uint64_t words[2];
    for (; raw.length - at >= sizeof words; at += sizeof words) {
        memcpy(words, raw.bytes + at, sizeof words);
        if ((words[0] | words[1]) & 0x8080808080808080U)
            break;
    }
    while (at < raw.length && (uint8_t)raw.bytes[at] < 0x80)
        at++;
    return at;
}

Census utf8_census(Bytes raw)
{
    Census census = {0};
    for (size_t at = skip_ascii(raw, 0); at < raw.length; at = skip_ascii(raw, at)) {
        const size_t length = utf8_sequence(raw.bytes + at, raw.length - at);
        census.sequences += length > 0;
        census.strays += length == 0;
        at += size_max(length, 1);
    }
    return census;
}

/* The length of the stray or the CRLF that starts the text, or 0. */
static size_t extension_length(const char *text, size_t length)
{
    if ((uint8_t)text[0] == BYTE_CRLF)
        return 1;
    const bool stray = length >= 3 && (uint8_t)text[0] == 0xED &&
                       ((uint8_t)text[1] & 0xFC) == 0xB0 && byte_continues(text[2]);
    return stray ? 3 : 0;
}

bool is_buffer_form(Bytes text)
{
    for (size_t at = skip_ascii(text, 0); at < text.length; at = skip_ascii(text, at)) {
        const size_t length = size_max(utf8_sequence(text.bytes + at, text.length - at),
                                       extension_length(text.bytes + at, text.length - at));
        if (length == 0)
            return false;
        at += length;
    }
    return true;
}

size_t fold_line_ends(char *text, size_t length)
{
    char *out = memchr(text, '\r', length);
    if (!out)
        return length;
    const char *end = text + length;
    for (const char *at = out; at < end;) {
        const bool pair = at + 1 < end && at[1] == '\n';
        *out++ = pair ? (char)BYTE_CRLF : '\r';
        at += pair ? 2 : 1;
        const char *next = memchr(at, '\r', (size_t)(end - at));
        const size_t run = (size_t)((next ? next : end) - at);
        memmove(out, at, run);
        out += run;
        at += run;
    }
    return (size_t)(out - text);
}

static bool add_strays(ByteBuffer *text, const char *raw, size_t count, size_t *strays)
{
    for (size_t index = 0; index < count; index++)
        if (!byte_buffer_add_point(text, POINT_STRAY + (uint8_t)raw[index]))
            return false;
    *strays += count;
    return true;
}

static bool decode_utf8(Bytes raw, ByteBuffer *text, size_t *strays)
{
    const size_t found = utf8_census(raw).strays;
    if (!byte_buffer_reserve(text, raw.length + 2 * found))
        return false;
    text->length = utf8_import(raw.bytes, raw.length, text->bytes);
    *strays += found;
    return true;
}

/* A code unit that is ill-formed, or cut short by the end, is kept as its bytes. */
static bool decode_wide(Scheme scheme, Bytes raw, ByteBuffer *text, size_t *strays)
{
    while (raw.length > 0) {
        CodePoint point;
        const size_t length = scheme_decode(scheme, raw, &point);
        const size_t taken = length ? length : size_min(scheme_width(scheme), raw.length);
        if (!(length ? byte_buffer_add_point(text, point)
                     : add_strays(text, raw.bytes, taken, strays)))
            return false;
        raw = (Bytes){raw.bytes + taken, raw.length - taken};
    }
    return true;
}

static bool decode_windows_1252(Bytes raw, ByteBuffer *text, size_t *strays)
{
    for (size_t at = 0; at < raw.length; at++) {
        const CodePoint point = windows_1252_point((uint8_t)raw.bytes[at]);
        *strays += point_is_stray(point);
        if (!byte_buffer_add_point(text, point))
            return false;
    }
    return true;
}

Status decode_text(const Encoding *encoding, Bytes raw, ByteBuffer *text, size_t *strays)
{
    const Scheme scheme = encoding->scheme;
    if (scheme == SCHEME_UTF8)
        return decode_utf8(raw, text, strays) ? STATUS_OK : STATUS_NO_MEMORY;
    bool fine = byte_buffer_reserve(text, raw.length / scheme_width(scheme));
    if (scheme == SCHEME_WINDOWS_1252)
        fine = fine && decode_windows_1252(raw, text, strays);
    else if (scheme == SCHEME_ICONV)
        fine = fine && decode_iconv(encoding->name, raw, text, strays);
    else
        fine = fine && decode_wide(scheme, raw, text, strays);
    if (!fine)
        return STATUS_NO_MEMORY;
    text->length = fold_line_ends(text->bytes, text->length);
    return STATUS_OK;
}

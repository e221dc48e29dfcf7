/*
 * From the buffer form to the bytes of a file. A stray is written as the byte that it stands for.
 * Outside UTF-8 the result is decoded again and compared, since a pasted stray could shift every
 * later code unit, and iconv writes a look-alike for some characters without saying so.
 */
#include "core/file/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>

/* Reads code points with CRLF as two. */
typedef struct {
    Bytes text;
    bool line_feed_due;
} Reader;

static bool read_point(Reader *reader, CodePoint *point)
{
    if (reader->line_feed_due) {
        reader->line_feed_due = false;
        *point = '\n';
        return true;
    }
    if (reader->text.length == 0)
        return false;
    const size_t length = utf8_decode(reader->text.bytes, reader->text.length, point);
    reader->text = (Bytes){reader->text.bytes + length, reader->text.length - length};
    reader->line_feed_due = *point == POINT_CRLF;
    if (reader->line_feed_due)
        *point = '\r';
    return true;
}

/* Room for any one character, with the escape sequences of a stateful encoding before it. */
enum { CHARACTER_ROOM = 32 };

/* Each `put` has that much room, and returns false for a character that it cannot hold. */
static bool put_wide(Scheme scheme, CodePoint point, ByteBuffer *raw)
{
    if (scheme_width(scheme) == 2 && point > 0xFFFF) {
        scheme_write(scheme, 0xD800 + ((point - 0x10000) >> 10), raw->bytes + raw->length);
        raw->length += 2;
        point = 0xDC00 + (point & 0x3FF);
    }
    scheme_write(scheme, point, raw->bytes + raw->length);
    raw->length += scheme_width(scheme);
    return true;
}

static bool put_windows_1252(CodePoint point, ByteBuffer *raw)
{
    for (unsigned byte = point <= UINT8_MAX ? point : 0x80; byte <= UINT8_MAX; byte++) {
        if (windows_1252_point((uint8_t)byte) == point) {
            raw->bytes[raw->length++] = (char)byte;
            return true;
        }
    }
    return false;
}

/* Without a point, it returns the converter to its first state. */
static bool put_iconv(iconv_t converter, const CodePoint *point, ByteBuffer *raw)
{
    char unit[4];
    scheme_write(SCHEME_UTF32LE, point ? *point : 0, unit);
    char *in = unit;
    char *out = raw->bytes + raw->length;
    size_t left = sizeof unit;
    size_t room = CHARACTER_ROOM;
    const size_t result = iconv(converter, point ? &in : NULL, &left, &out, &room);
    raw->length += CHARACTER_ROOM - room;
    return result != (size_t)-1;
}

typedef struct {
    Scheme scheme;
    iconv_t converter;
    bool flushes; /* the converter is returned to its first state before each stray */
} Writer;

static bool put_point(const Writer *writer, CodePoint point, ByteBuffer *raw)
{
    if (point_is_stray(point)) {
        if (writer->flushes && !put_iconv(writer->converter, NULL, raw))
            return false;
        raw->bytes[raw->length++] = (char)(point - POINT_STRAY);
        return true;
    }
    if (writer->scheme == SCHEME_ICONV)
        return put_iconv(writer->converter, &point, raw);
    if (writer->scheme == SCHEME_WINDOWS_1252)
        return put_windows_1252(point, raw);
    return put_wide(writer->scheme, point, raw);
}

static Status put_text(const Writer *writer, Bytes text, ByteBuffer *raw, CodePoint *refused)
{
    Reader reader = {text, false};
    while (byte_buffer_reserve(raw, CHARACTER_ROOM + 1)) {
        if (!read_point(&reader, refused)) {
            const bool ended =
                writer->scheme != SCHEME_ICONV || put_iconv(writer->converter, NULL, raw);
            return ended ? STATUS_OK : STATUS_UNSUPPORTED;
        }
        if (!put_point(writer, *refused, raw))
            return STATUS_UNSUPPORTED;
    }
    return STATUS_NO_MEMORY;
}

static Status check_reading(const Encoding *encoding, Bytes raw, Bytes text, CodePoint *refused)
{
    ByteBuffer again = {0};
    size_t strays = 0;
    Status status = decode_text(encoding, raw, &again, &strays);
    Reader wanted = {text, false};
    Reader got = {byte_buffer_view(&again), false};
    CodePoint point;
    while (status == STATUS_OK && read_point(&wanted, refused))
        if (!read_point(&got, &point) || point != *refused)
            status = STATUS_UNSUPPORTED;
    if (status == STATUS_OK && read_point(&got, &point))
        status = STATUS_UNSUPPORTED;
    free(again.bytes);
    return status;
}

static Status put_checked(const Encoding *encoding, const Writer *writer, Bytes text,
                          ByteBuffer *raw, CodePoint *refused)
{
    const size_t start = raw->length;
    const Status status = put_text(writer, text, raw, refused);
    if (status != STATUS_OK)
        return status;
    return check_reading(encoding, (Bytes){raw->bytes + start, raw->length - start}, text, refused);
}

/*
 * A stray amid shifted text must leave the shift alone, but one after a letter that iconv holds
 * back for an accent (BIG5-HKSCS, EUC-JISX0213) must not overtake that. So both ways are tried.
 */
static Status put_through_iconv(const Encoding *encoding, Bytes text, ByteBuffer *raw,
                                CodePoint *refused)
{
    Status status = STATUS_UNSUPPORTED;
    for (int attempt = 0; attempt < 2 && status == STATUS_UNSUPPORTED; attempt++) {
        const Writer writer = {SCHEME_ICONV, iconv_open(encoding->name, "UTF-32LE"), attempt > 0};
        if ((intptr_t)writer.converter == -1)
            return errno == EINVAL ? STATUS_UNSUPPORTED : STATUS_NO_MEMORY;
        raw->length = 0;
        status = put_checked(encoding, &writer, text, raw, refused);
        iconv_close(writer.converter);
    }
    return status;
}

Status encode_text(const Encoding *encoding, Bytes text, ByteBuffer *raw, CodePoint *refused)
{
    *refused = 0;
    const Bytes mark = encoding->mark ? scheme_mark(encoding->scheme) : (Bytes){"", 0};
    if (!byte_buffer_add(raw, mark.bytes, mark.length))
        return STATUS_NO_MEMORY;
    if (encoding->scheme == SCHEME_UTF8) {
        if (!byte_buffer_reserve(raw, utf8_export(text.bytes, text.length, NULL)))
            return STATUS_NO_MEMORY;
        raw->length += utf8_export(text.bytes, text.length, raw->bytes + raw->length);
        return STATUS_OK;
    }
    return encoding->scheme == SCHEME_ICONV
               ? put_through_iconv(encoding, text, raw, refused)
               : put_checked(encoding, &(Writer){.scheme = encoding->scheme}, text, raw, refused);
}

/* JSON strings. */
#include "src/format/quote.h"

#include <inttypes.h>
#include <string.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

static const char *short_escape(CodePoint point)
{
    switch (point) {
    case '"':
        return "\\\"";
    case '\\':
        return "\\\\";
    case '\t':
        return "\\t";
    case '\n':
        return "\\n";
    case '\r':
        return "\\r";
    case POINT_CRLF:
        return "\\r\\n";
    default:
        return NULL;
    }
}

static void quote_point(FILE *out, CodePoint point)
{
    const char *escape = short_escape(point);
    char bytes[UTF8_MAX];
    if (escape)
        fputs(escape, out);
    else if (point_is_unsafe(point))
        fprintf(out, "\\u%04" PRIx32, point_is_stray(point) ? REPLACEMENT_CHARACTER : point);
    else
        fwrite(bytes, 1, utf8_encode(point, bytes), out);
}

static void quote(FILE *out, Bytes bytes, bool raw)
{
    fputc('"', out);
    for (size_t at = 0; at < bytes.length;) {
        CodePoint point = 0;
        at += (raw ? utf8_decode_raw : utf8_decode)(bytes.bytes + at, bytes.length - at, &point);
        quote_point(out, point);
    }
    fputc('"', out);
}

void quote_bytes(FILE *out, Bytes bytes)
{
    quote(out, bytes, false);
}

void quote_string(FILE *out, const char *string)
{
    if (string)
        quote(out, (Bytes){string, strlen(string)}, true);
    else
        fputs("null", out);
}

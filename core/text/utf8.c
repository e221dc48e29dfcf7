/* Code points of the buffer form, and their properties as utf8proc knows them. */
#include "core/text/utf8.h"

#include <string.h>
#include <utf8proc.h>

#include "core/base/array.h"

typedef struct {
    CodePoint first;
    CodePoint last;
} Block;

static bool within(CodePoint point, const Block *blocks, size_t count)
{
    for (size_t i = 0; i < count && blocks[i].first <= point; i++)
        if (point <= blocks[i].last)
            return true;
    return false;
}

bool point_is_space(CodePoint point)
{
    static const Block spaces[] = {
        {0x09, 0x0D},
        {0x20, 0x20},
        {0x85, 0x85},
        {0xA0, 0xA0},
        {0x1680, 0x1680},
        {0x2000, 0x200A},
        {0x2028, 0x2029},
        {0x202F, 0x202F},
        {0x205F, 0x205F},
        {0x3000, 0x3000},
        {POINT_CRLF, POINT_CRLF},
    };
    return within(point, spaces, COUNT_OF(spaces));
}

bool point_is_wordlike(CodePoint point)
{
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)point);
    return point == '_' || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NL);
}

bool point_is_ideographic(CodePoint point)
{
    static const Block scripts[] = {
        {0x2E80, 0x2FDF}, {0x3005, 0x3007},   {0x3021, 0x3029},   {0x3038, 0x30FF},
        {0x31F0, 0x31FF}, {0x3400, 0x4DBF},   {0x4E00, 0x9FFF},   {0xF900, 0xFAFF},
        {0xFF66, 0xFF9F}, {0x1AFF0, 0x1B16F}, {0x20000, 0x3FFFF},
    };
    return within(point, scripts, COUNT_OF(scripts));
}

bool point_is_unsafe(CodePoint point)
{
    static const Block unsafe[] = {
        {0x00, 0x1F},     {0x7F, 0x9F},     {0x061C, 0x061C}, {0x200E, 0x200F},
        {0x2028, 0x202E}, {0x2066, 0x2069}, {0xD800, 0xDFFF}, {POINT_CRLF, POINT_CRLF},
    };
    return within(point, unsafe, COUNT_OF(unsafe));
}

size_t utf8_decode(const char *bytes, size_t length, CodePoint *point)
{
    const uint8_t lead = (uint8_t)bytes[0];
    if (lead < 0x80 || lead == BYTE_CRLF) {
        *point = lead == BYTE_CRLF ? POINT_CRLF : lead;
        return 1;
    }
    const size_t size = size_min(length, 2U + (lead >= 0xE0) + (lead >= 0xF0));
    *point = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++)
        *point = *point << 6 | ((uint8_t)bytes[i] & 0x3FU);
    return size;
}

size_t utf8_encode(CodePoint point, char out[UTF8_MAX])
{
    if (point < 0x80 || point == POINT_CRLF) {
        out[0] = (char)(point == POINT_CRLF ? BYTE_CRLF : point);
        return 1;
    }
    const size_t size = 2U + (point >= 0x800) + (point >= 0x10000);
    for (size_t i = size - 1; i > 0; i--, point >>= 6)
        out[i] = (char)(0x80 | (point & 0x3F));
    out[0] = (char)((0xF00U >> size) | point);
    return size;
}

size_t utf8_sequence(const char *raw, size_t length)
{
    utf8proc_int32_t point = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(
        (const utf8proc_uint8_t *)raw, (utf8proc_ssize_t)size_min(length, UTF8_MAX), &point);
    return size > 0 ? (size_t)size : 0;
}

size_t utf8_decode_raw(const char *raw, size_t length, CodePoint *point)
{
    if (utf8_sequence(raw, length) > 0)
        return utf8_decode(raw, length, point);
    *point = POINT_STRAY + (CodePoint)(uint8_t)raw[0];
    return 1;
}

static bool stands_alone(CodePoint point)
{
    return point_ends_line(point) || point_is_stray(point);
}

size_t utf8_grapheme(const char *bytes, size_t length)
{
    CodePoint last = 0;
    size_t size = utf8_decode(bytes, length, &last);
    utf8proc_int32_t state = 0;
    while (size < length && !stands_alone(last)) {
        CodePoint next = 0;
        const size_t step = utf8_decode(bytes + size, length - size, &next);
        if ((last | next) < 0x80 || stands_alone(next) ||
            utf8proc_grapheme_break_stateful((utf8proc_int32_t)last, (utf8proc_int32_t)next,
                                             &state))
            break;
        size += step;
        last = next;
    }
    return size;
}

/* Copies to `out` at `at`, unless the caller only counts, and returns the length. */
static size_t put(char *out, size_t at, const char *bytes, size_t length)
{
    if (out)
        memcpy(out + at, bytes, length);
    return length;
}

/* How many raw bytes are in buffer form as they stand. */
static size_t import_verbatim(const char *raw, size_t length)
{
    size_t at = 0;
    while (at < length && !(raw[at] == '\r' && at + 1 < length && raw[at + 1] == '\n')) {
        const size_t size = (uint8_t)raw[at] < 0x80 ? 1 : utf8_sequence(raw + at, length - at);
        if (size == 0)
            break;
        at += size;
    }
    return at;
}

size_t utf8_import(const char *raw, size_t length, char *out)
{
    size_t written = 0;
    for (size_t at = 0; at < length;) {
        const size_t same = import_verbatim(raw + at, length - at);
        written += put(out, written, raw + at, same);
        at += same;
        if (at == length)
            break;
        const bool crlf = raw[at] == '\r';
        char form[UTF8_MAX];
        const size_t size =
            utf8_encode(crlf ? POINT_CRLF : POINT_STRAY + (CodePoint)(uint8_t)raw[at], form);
        written += put(out, written, form, size);
        at += crlf ? 2 : 1;
    }
    return written;
}

size_t utf8_export(const char *bytes, size_t length, char *out)
{
    enum { STRAY_LEAD = 0xED };
    size_t written = 0;
    for (size_t at = 0; at < length;) {
        size_t end = at;
        while (end < length && (uint8_t)bytes[end] != BYTE_CRLF &&
               (uint8_t)bytes[end] != STRAY_LEAD)
            end++;
        written += put(out, written, bytes + at, end - at);
        if (end == length)
            break;
        CodePoint point = 0;
        at = end + utf8_decode(bytes + end, length - end, &point);
        const char stray = (char)(point - POINT_STRAY);
        if (point == POINT_CRLF)
            written += put(out, written, "\r\n", 2);
        else if (point_is_stray(point))
            written += put(out, written, &stray, 1);
        else
            written += put(out, written, bytes + end, at - end);
    }
    return written;
}

/* What each encoding is: its names, its mark and its code units. */
#include "core/file/encoding.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"

typedef struct {
    const char *name;
    Bytes mark;
    size_t width;
    bool big_endian;
} SchemeFacts;

static const SchemeFacts schemes[] = {
    [SCHEME_UTF8] = {"UTF-8", {"\xEF\xBB\xBF", 3}, 1, false},
    [SCHEME_UTF16LE] = {"UTF-16LE", {"\xFF\xFE", 2}, 2, false},
    [SCHEME_UTF16BE] = {"UTF-16BE", {"\xFE\xFF", 2}, 2, true},
    [SCHEME_UTF32LE] = {"UTF-32LE", {"\xFF\xFE\0\0", 4}, 4, false},
    [SCHEME_UTF32BE] = {"UTF-32BE", {"\0\0\xFE\xFF", 4}, 4, true},
    [SCHEME_WINDOWS_1252] = {"Windows-1252", {"", 0}, 1, false},
    [SCHEME_ICONV] = {"", {"", 0}, 1, false},
};

/* Names without their punctuation. Left to iconv, the bare UTF-16 would gain a mark on saving. */
static const struct {
    const char *name;
    Scheme scheme;
} aliases[] = {
    {"utf8", SCHEME_UTF8},           {"utf16", SCHEME_UTF16LE},
    {"unicode", SCHEME_UTF16LE},     {"utf16le", SCHEME_UTF16LE},
    {"utf16be", SCHEME_UTF16BE},     {"utf32", SCHEME_UTF32LE},
    {"utf32le", SCHEME_UTF32LE},     {"utf32be", SCHEME_UTF32BE},
    {"cp1252", SCHEME_WINDOWS_1252}, {"windows1252", SCHEME_WINDOWS_1252},
};

Encoding encoding_of(Scheme scheme)
{
    Encoding encoding = {.scheme = scheme};
    memcpy(encoding.name, schemes[scheme].name, strlen(schemes[scheme].name));
    return encoding;
}

static bool is_alias(const char *name, const char *alias)
{
    for (; *name; name++)
        if (*name != '-' && *name != '_' && tolower((unsigned char)*name) != *alias++)
            return false;
    return *alias == '\0';
}

Status encoding_parse(const char *name, Encoding *encoding, Problem *problem)
{
    for (size_t index = 0; index < COUNT_OF(aliases); index++) {
        if (is_alias(name, aliases[index].name)) {
            *encoding = encoding_of(aliases[index].scheme);
            return STATUS_OK;
        }
    }
    /* A suffix such as //TRANSLIT would let iconv write `?` for what it cannot hold. */
    if (name[0] && strlen(name) < ENCODING_NAME_SIZE && !strchr(name, '/')) {
        iconv_t converter = iconv_open("UTF-8", name);
        if ((intptr_t)converter != -1) {
            iconv_close(converter);
            *encoding = encoding_of(SCHEME_ICONV);
            snprintf(encoding->name, sizeof encoding->name, "%s", name);
            return STATUS_OK;
        }
        if (errno == ENOMEM)
            return STATUS_NO_MEMORY;
    }
    return problem_set(problem, STATUS_INVALID, "unknown encoding '%s'; `iconv -l` lists them",
                       name);
}

Bytes scheme_mark(Scheme scheme)
{
    return schemes[scheme].mark;
}

size_t scheme_width(Scheme scheme)
{
    return schemes[scheme].width;
}

/* How far the byte at `index` of a code unit is shifted. */
static size_t shift_of(Scheme scheme, size_t index)
{
    return 8 * (schemes[scheme].big_endian ? schemes[scheme].width - 1 - index : index);
}

uint32_t scheme_read(Scheme scheme, const char *raw)
{
    uint32_t unit = 0;
    for (size_t index = 0; index < schemes[scheme].width; index++)
        unit |= (uint32_t)(uint8_t)raw[index] << shift_of(scheme, index);
    return unit;
}

void scheme_write(Scheme scheme, uint32_t unit, char *raw)
{
    for (size_t index = 0; index < schemes[scheme].width; index++)
        raw[index] = (char)(unit >> shift_of(scheme, index));
}

size_t scheme_decode(Scheme scheme, Bytes raw, CodePoint *point)
{
    const size_t width = schemes[scheme].width;
    if (raw.length < width)
        return 0;
    *point = scheme_read(scheme, raw.bytes);
    if (*point < 0xD800 || *point > 0xDFFF)
        return *point <= 0x10FFFF ? width : 0;
    if (width != 2 || *point > 0xDBFF || raw.length < 4)
        return 0;
    const uint32_t low = scheme_read(scheme, raw.bytes + 2);
    if (low < 0xDC00 || low > 0xDFFF)
        return 0;
    *point = 0x10000 + ((*point - 0xD800) << 10) + (low - 0xDC00);
    return 4;
}

CodePoint windows_1252_point(uint8_t byte)
{
    static const uint16_t from_0x80[32] = {
        0x20AC, 0xDC81, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xDC8D, 0x017D, 0xDC8F, 0xDC90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xDC9D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

bool byte_buffer_reserve(ByteBuffer *buffer, size_t more)
{
    return more < SIZE_MAX - buffer->length &&
           array_reserve(buffer->bytes, buffer->capacity, buffer->length + more + 1);
}

bool byte_buffer_add(ByteBuffer *buffer, const void *bytes, size_t length)
{
    if (!byte_buffer_reserve(buffer, length))
        return false;
    if (length > 0)
        memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
    return true;
}

int bytes_compare(Bytes a, Bytes b)
{
    if (a.length != b.length)
        return a.length < b.length ? -1 : 1;
    return a.length ? memcmp(a.bytes, b.bytes, a.length) : 0;
}

/* Normalising units. Most text is in NFC already, and never reaches utf8proc. */
#include "core/text/key.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "core/base/array.h"
#include "core/text/octet.h"

static bool append(Key *key, const char *bytes, size_t length)
{
    if (!array_reserve(key->bytes, key->capacity, key->length + length + 1))
        return false;
    memcpy(key->bytes + key->length, bytes, length);
    key->length += length;
    key->bytes[key->length] = '\0';
    return true;
}

/* Whether the bytes hold only ASCII and, without folding, characters that NFC leaves alone. */
static bool is_plain(Bytes part, bool fold)
{
    enum { FIRST_MARK_LEAD = 0xCC, PUNCTUATION = 0x2010, PUNCTUATION_END = 0x2070 };
    for (size_t at = 0; (at = octet_skip_printable(part.bytes, at, part.length)) < part.length;
         at++) {
        const uint8_t byte = (uint8_t)part.bytes[at];
        if (byte < 0x80 || (!fold && byte < FIRST_MARK_LEAD))
            continue;
        CodePoint point = 0;
        at += utf8_decode(part.bytes + at, part.length - at, &point) - 1;
        if (point < PUNCTUATION || point >= PUNCTUATION_END)
            return false;
    }
    return true;
}

/* Appends well-formed UTF-8 in NFC, with ASCII letters in either case. */
static bool append_normal(Key *key, Bytes part, bool fold)
{
    if (is_plain(part, fold))
        return append(key, part.bytes, part.length);
    utf8proc_uint8_t *normal = NULL;
    const utf8proc_ssize_t length =
        utf8proc_map((const utf8proc_uint8_t *)part.bytes, (utf8proc_ssize_t)part.length, &normal,
                     UTF8PROC_STABLE | UTF8PROC_COMPOSE | (fold ? UTF8PROC_CASEFOLD : 0));
    const bool done = length >= 0 && append(key, (const char *)normal, (size_t)length);
    free(normal);
    return done;
}

/* How many bytes come before the first line end or stray byte. */
static size_t ordinary_length(Bytes unit)
{
    enum { STRAY_LEAD = 0xED, FIRST_SURROGATE = 0xA0 };
    size_t at = 0;
    for (; (at = octet_skip_printable(unit.bytes, at, unit.length)) < unit.length; at++)
        if (byte_ends_line(unit.bytes[at]) ||
            ((uint8_t)unit.bytes[at] == STRAY_LEAD && at + 1 < unit.length &&
             (uint8_t)unit.bytes[at + 1] >= FIRST_SURROGATE))
            break;
    return at;
}

static void fold_ascii(Key *key, bool to_capitals)
{
    const char first = to_capitals ? 'a' : 'A';
    for (size_t at = 0; at < key->length; at++)
        if (key->bytes[at] >= first && key->bytes[at] <= first + ('z' - 'a'))
            key->bytes[at] ^= 'a' ^ 'A';
}

bool key_make(Key *key, UnitKind kind, bool ignore_case, Bytes unit)
{
    const bool fold = ignore_case || kind == UNIT_RESIDUE;
    if (kind == UNIT_LINE && unit.length > 0 && byte_ends_line(unit.bytes[unit.length - 1]))
        unit.length--;
    key->length = 0;
    bool done = append(key, "", 0);
    while (done && unit.length > 0) {
        size_t size = ordinary_length(unit);
        if (size > 0) {
            done = append_normal(key, (Bytes){unit.bytes, size}, fold);
        } else {
            CodePoint point = 0;
            size = utf8_decode(unit.bytes, unit.length, &point);
            done = append(key, point_ends_line(point) ? "\n" : unit.bytes, size);
        }
        unit = (Bytes){unit.bytes + size, unit.length - size};
    }
    if (done && fold)
        fold_ascii(key, kind == UNIT_RESIDUE);
    return done;
}

char *unit_key(UnitKind kind, bool ignore_case, const char *bytes, size_t length)
{
    Key key = {0};
    if (key_make(&key, kind, ignore_case, (Bytes){bytes, length}))
        return key.bytes;
    free(key.bytes);
    return NULL;
}

const char *unit_kind_name(UnitKind kind)
{
    static const char *const names[] = {"char", "word", "line", "residue", "repeat", "repeat"};
    return names[kind];
}

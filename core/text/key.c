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

enum {
    FIRST_MARK = 0x300,
    PUNCTUATION = 0x2010,
    PUNCTUATION_END = 0x2070,
    /* A Hangul vowel that utf8proc 2.8 takes for "no final consonant", and drops after a syllable.
     */
    JUNGSEONG_O_YAE = 0x11A7,
    /* utf8proc sorts a row of marks in quadratic time. No writing has rows of over 30. */
    MARKS_MOST = 256,
};

/* Whether NFC leaves a character as it is, and never joins it to the one before. */
static bool is_settled(CodePoint point, bool fold)
{
    return point < (fold ? 0x80 : FIRST_MARK) ||
           (point >= PUNCTUATION && point < PUNCTUATION_END) || point == JUNGSEONG_O_YAE ||
           point_is_stray(point) || point == POINT_CRLF;
}

static bool is_mark(CodePoint point)
{
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)point);
    return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

/* Where the run of settled characters from `at` ends. */
static size_t settled_end(Bytes unit, size_t at, bool fold)
{
    while ((at = octet_skip_printable(unit.bytes, at, unit.length)) < unit.length) {
        CodePoint point = 0;
        const size_t size = utf8_decode(unit.bytes + at, unit.length - at, &point);
        if (!is_settled(point, fold))
            break;
        at += size;
    }
    return at;
}

/* Where the run of other characters ends, or an overlong row of marks is cut. */
static size_t unsettled_end(Bytes unit, size_t at, bool fold)
{
    for (size_t marks = 0; at < unit.length && marks < MARKS_MOST;) {
        CodePoint point = 0;
        const size_t size = utf8_decode(unit.bytes + at, unit.length - at, &point);
        if (is_settled(point, fold))
            break;
        marks = is_mark(point) ? marks + 1 : 0;
        at += size;
    }
    return at;
}

/* Folding turns one mark, the Greek iota subscript, into a letter, so marks are sorted first. */
static bool append_normal(Key *key, const char *bytes, size_t length, bool fold)
{
    const utf8proc_uint8_t *text = (const utf8proc_uint8_t *)bytes;
    utf8proc_ssize_t size = (utf8proc_ssize_t)length;
    utf8proc_uint8_t *sorted = NULL;
    utf8proc_uint8_t *normal = NULL;
    if (fold) {
        size = utf8proc_map(text, size, &sorted, UTF8PROC_STABLE | UTF8PROC_DECOMPOSE);
        text = sorted;
    }
    if (size >= 0)
        size = utf8proc_map(text, size, &normal,
                            UTF8PROC_STABLE | UTF8PROC_COMPOSE | (fold ? UTF8PROC_CASEFOLD : 0));
    const bool done = size >= 0 && append(key, (const char *)normal, (size_t)size);
    free(sorted);
    free(normal);
    return done;
}

/* Appends a unit in NFC, with ASCII letters in either case. */
static bool append_unit(Key *key, Bytes unit, bool fold)
{
    for (size_t at = 0; at < unit.length;) {
        size_t start = settled_end(unit, at, fold);
        const size_t end = unsettled_end(unit, start, fold);
        /* The character before may take a mark, unless it is a stray byte. */
        if (at < start && start < end) {
            CodePoint point = 0;
            const size_t base = utf8_align(unit.bytes, start - 1);
            utf8_decode(unit.bytes + base, start - base, &point);
            start = point_is_stray(point) || point == POINT_CRLF ? start : base;
        }
        if (!append(key, unit.bytes + at, start - at) ||
            (start < end && !append_normal(key, unit.bytes + start, end - start, fold)))
            return false;
        at = end;
    }
    return true;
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
    if (unit.length == 1 && byte_ends_line(unit.bytes[0]))
        unit.bytes = "\n";
    key->length = 0;
    const bool done = append(key, "", 0) && append_unit(key, unit, fold);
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

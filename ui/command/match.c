/* Leaves are scanned for a possible first byte, and each such place is compared in full. */
#include "ui/command/match.h"

#include <utf8proc.h>

#include "core/base/array.h"

enum {
    GROWTH = 3,        /* a capital takes at most this many times the bytes of its small letter */
    BLOCK = 16 * 1024, /* bytes searched at a time when going back */
    FIRST_LEAD_BYTE = 0xC2,
};

static CodePoint simplified(CodePoint point, bool any_case)
{
    if (point_ends_line(point))
        return '\n';
    return any_case ? (CodePoint)utf8proc_tolower((utf8proc_int32_t)point) : point;
}

Pattern pattern_make(Bytes bytes, bool lenient)
{
    Pattern pattern = {{bytes.bytes, size_min(bytes.length, PATTERN_MAX)}, lenient, {false}};
    if (bytes.length == 0)
        return pattern;
    CodePoint point = 0;
    for (size_t at = 0; at < bytes.length;) {
        at += utf8_decode(bytes.bytes + at, bytes.length - at, &point);
        pattern.any_case &= simplified(point, true) == simplified(point, false);
    }
    const uint8_t first = (uint8_t)bytes.bytes[0];
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        const bool other_case = byte < 0x80 ? simplified(byte, true) == first
                                            : byte >= FIRST_LEAD_BYTE && first >= FIRST_LEAD_BYTE;
        pattern.starts[byte] = byte == first || (pattern.any_case && other_case) ||
                               (byte_ends_line((char)byte) && byte_ends_line((char)first));
    }
    return pattern;
}

static bool is_accent(CodePoint point)
{
    return utf8proc_category((utf8proc_int32_t)point) == UTF8PROC_CATEGORY_MN;
}

/* The length of the match at their start, or 0. It never parts a letter from its accent. */
static size_t match_length(const Pattern *pattern, Bytes text)
{
    size_t at = 0;
    CodePoint found = 0;
    for (size_t done = 0; done < pattern->bytes.length;) {
        CodePoint wanted = 0;
        if (at == text.length)
            return 0;
        done += utf8_decode(pattern->bytes.bytes + done, pattern->bytes.length - done, &wanted);
        at += utf8_decode(text.bytes + at, text.length - at, &found);
        if (found != wanted && simplified(found, pattern->any_case) != simplified(wanted, false))
            return 0;
    }
    if (at == text.length)
        return at;
    utf8_decode(text.bytes + at, text.length - at, &found);
    return is_accent(found) ? 0 : at;
}

static size_t match_at(const Text *text, const Pattern *pattern, size_t at, Bytes chunk)
{
    const size_t needed = GROWTH * pattern->bytes.length + UTF8_MAX;
    if (chunk.length >= needed)
        return match_length(pattern, chunk);
    char bytes[GROWTH * PATTERN_MAX + UTF8_MAX];
    const size_t length = size_min(needed, text_length(text) - at);
    text_read(text, (Range){at, at + length}, bytes);
    return match_length(pattern, (Bytes){bytes, length});
}

bool match_first(const Text *text, const Pattern *pattern, Range starts, Range *match)
{
    const size_t end = size_min(starts.end, text_length(text));
    for (size_t at = starts.start; at < end;) {
        const Bytes chunk = text_chunk(text, at);
        for (size_t i = 0; i < chunk.length && at < end; i++, at++) {
            if (!pattern->starts[(uint8_t)chunk.bytes[i]])
                continue;
            *match = (Range){
                at, at + match_at(text, pattern, at, (Bytes){chunk.bytes + i, chunk.length - i})};
            if (match->end > at)
                return true;
        }
    }
    return false;
}

bool match_last(const Text *text, const Pattern *pattern, Range starts, Range *match)
{
    bool found = false;
    for (size_t end = size_min(starts.end, text_length(text)); !found && end > starts.start;) {
        const size_t start = size_max(size_less(end, BLOCK), starts.start);
        for (Range next = {start, 0}; match_first(text, pattern, (Range){next.start, end}, &next);
             next.start++) {
            *match = next;
            found = true;
        }
        end = start;
    }
    return found;
}

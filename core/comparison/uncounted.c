/* Naming the ways in which two texts at distance 0 differ. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/comparison/state.h"
#include "core/text/mismatch.h"

/* An editor asks after every key, so it reads only so many differences: half a millisecond. */
enum { LIVE_MISMATCHES = 256 };

/* `bytes` are both sides of what lies between two units, without their common start and end. */
static unsigned between_units(const Bytes bytes[SIDES])
{
    bool only_line_ends = bytes[SIDE_OLD].length == bytes[SIDE_NEW].length;
    for (size_t i = 0; only_line_ends && i < bytes[SIDE_OLD].length; i++) {
        const char a = bytes[SIDE_OLD].bytes[i];
        const char b = bytes[SIDE_NEW].bytes[i];
        only_line_ends = a == b || (byte_ends_line(a) && byte_ends_line(b));
    }
    if (only_line_ends)
        return UNCOUNTED_LINE_ENDS;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        CodePoint point = ' ';
        for (size_t at = 0; at < bytes[side].length && point_is_space(point);)
            at += utf8_decode(bytes[side].bytes + at, bytes[side].length - at, &point);
        if (!point_is_space(point))
            return UNCOUNTED_HEADERS;
    }
    return UNCOUNTED_SPACING;
}

/* Takes a line end off the unit and returns it, or NUL. */
static char take_line_end(Bytes *unit)
{
    if (unit->length == 0 || !byte_ends_line(unit->bytes[unit->length - 1]))
        return '\0';
    return unit->bytes[--unit->length];
}

/* `old_unit` and `new_unit` have the same key. */
static unsigned within_unit(Bytes old_unit, Bytes new_unit)
{
    const unsigned ways =
        take_line_end(&old_unit) != take_line_end(&new_unit) ? UNCOUNTED_LINE_ENDS : 0;
    if (old_unit.length == new_unit.length &&
        memcmp(old_unit.bytes, new_unit.bytes, old_unit.length) == 0)
        return ways;
    char *old_key = unit_key(UNIT_WORD, false, old_unit.bytes, old_unit.length);
    char *new_key = unit_key(UNIT_WORD, false, new_unit.bytes, new_unit.length);
    const bool same_case = old_key && new_key && strcmp(old_key, new_key) == 0;
    free(old_key);
    free(new_key);
    return ways | (same_case ? UNCOUNTED_COMPOSITION : UNCOUNTED_CASE);
}

/* The ways of one mismatch; without memory, none. */
static unsigned ways_of(const Units sides[SIDES], const Mismatch *mismatch)
{
    const Range *ranges = mismatch->in_unit ? mismatch->whole : mismatch->bytes;
    char *old_bytes = text_extract(&sides[SIDE_OLD].text, ranges[SIDE_OLD]);
    char *new_bytes = text_extract(&sides[SIDE_NEW].text, ranges[SIDE_NEW]);
    const Bytes bytes[SIDES] = {{old_bytes, range_length(ranges[SIDE_OLD])},
                                {new_bytes, range_length(ranges[SIDE_NEW])}};
    unsigned ways = 0;
    if (old_bytes && new_bytes)
        ways = mismatch->in_unit ? within_unit(bytes[SIDE_OLD], bytes[SIDE_NEW])
                                 : between_units(bytes);
    free(old_bytes);
    free(new_bytes);
    return ways;
}

unsigned comparison_uncounted(const Comparison *comparison)
{
    if (comparison_verdict(comparison).distance != 0)
        return 0;
    const Tally tally = alignment_tally(comparison_alignment(comparison));
    if (tally.substituted + tally.deleted + tally.inserted > 0)
        return UNCOUNTED_FREE;
    const Units *sides = comparison->sides;
    Parallel parallel = {.sides = sides,
                         .bytes = {{0, text_length(&sides[SIDE_OLD].text)},
                                   {0, text_length(&sides[SIDE_NEW].text)}}};
    unsigned ways = 0;
    Mismatch mismatch;
    for (size_t left = comparison->options.aligner.live ? LIVE_MISMATCHES : SIZE_MAX;
         left > 0 && parallel_next(&parallel, &mismatch); left--)
        ways |= ways_of(sides, &mismatch);
    return ways;
}

UncountedText uncounted_text(unsigned ways)
{
    static const char *const phrases[] = {
        "line endings differ", "spacing differs",
        "case differs",        "accents are encoded differently",
        "headers differ",      "some substitutions are free",
    };
    UncountedText words = {{0}};
    size_t length = 0;
    for (size_t i = 0; i < COUNT_OF(phrases); i++)
        if (ways >> i & 1)
            length += (size_t)snprintf(words.text + length, sizeof words.text - length, "%s%s",
                                       length ? ", " : "", phrases[i]);
    return words;
}

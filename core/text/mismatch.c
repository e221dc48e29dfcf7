/*
 * A text is a row of slots: slot 2u is what lies before unit u, and slot 2u + 1 is that unit. Equal
 * bytes are passed at the speed of memcmp, and the first slot that holds a difference is reported.
 */
#include "core/text/mismatch.h"

#include "core/base/array.h"

static size_t slot_at(const Units *units, size_t at)
{
    return units_started(units, at + 1) + units_before(units, at);
}

static Range slot_bytes(const Units *units, size_t slot, Range within)
{
    const size_t unit = slot / 2;
    const Range bytes = slot % 2 ? units_bytes(units, unit)
                                 : (Range){units_end(units, unit), units_start(units, unit)};
    const size_t start = size_min(size_max(bytes.start, within.start), within.end);
    return (Range){start, size_max(start, size_min(bytes.end, within.end))};
}

static size_t shortest(const Range bytes[SIDES])
{
    return size_min(range_length(bytes[SIDE_OLD]), range_length(bytes[SIDE_NEW]));
}

size_t ranges_common_start(const Units sides[SIDES], const Range bytes[SIDES])
{
    const Text *old_text = &sides[SIDE_OLD].text;
    size_t length =
        rope_common_prefix(&old_text->bytes, bytes[SIDE_OLD].start, &sides[SIDE_NEW].text.bytes,
                           bytes[SIDE_NEW].start, shortest(bytes));
    while (length > 0 && byte_continues(text_byte(old_text, bytes[SIDE_OLD].start + length)))
        length--;
    return length;
}

size_t ranges_common_end(const Units sides[SIDES], const Range bytes[SIDES])
{
    const Text *old_text = &sides[SIDE_OLD].text;
    size_t length =
        rope_common_suffix(&old_text->bytes, bytes[SIDE_OLD].end, &sides[SIDE_NEW].text.bytes,
                           bytes[SIDE_NEW].end, shortest(bytes));
    while (length > 0 && byte_continues(text_byte(old_text, bytes[SIDE_OLD].end - length)))
        length--;
    return length;
}

void ranges_trim(const Units sides[SIDES], Range bytes[SIDES])
{
    const size_t start = ranges_common_start(sides, bytes);
    bytes[SIDE_OLD].start += start;
    bytes[SIDE_NEW].start += start;
    const size_t end = ranges_common_end(sides, bytes);
    bytes[SIDE_OLD].end -= end;
    bytes[SIDE_NEW].end -= end;
}

bool parallel_next(Parallel *parallel, Mismatch *mismatch)
{
    const size_t equal = ranges_common_start(parallel->sides, parallel->bytes);
    /* Slots are compared after adding the other side's anchor, which keeps them unsigned. */
    size_t first = SIZE_MAX;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (equal < range_length(parallel->bytes[side]))
            first = size_min(first,
                             slot_at(&parallel->sides[side], parallel->bytes[side].start + equal) +
                                 2 * parallel->anchor.at[side_other(side)]);
    if (first == SIZE_MAX)
        return false;

    mismatch->in_unit = first % 2;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t slot = size_less(first, 2 * parallel->anchor.at[side_other(side)]);
        mismatch->whole[side] = slot_bytes(&parallel->sides[side], slot, parallel->bytes[side]);
        mismatch->bytes[side] = mismatch->whole[side];
        parallel->bytes[side].start = mismatch->whole[side].end;
    }
    ranges_trim(parallel->sides, mismatch->bytes);
    return true;
}

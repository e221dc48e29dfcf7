/*
 * A change sheds the units that its sides share at either end. If what is left lies on one side
 * only, it may slide over equal units at no cost, and settles where a reader would put it:
 *
 *     The c[at and the c]ow   ->   The [cat and the ]cow
 *
 * It takes at most half of each anchor, and the changes on both sides leave a unit of it between
 * them, so its place does not depend on its neighbours'.
 * Sequences and maps are shown exactly as they are aligned.
 */
#include "core/change/outline.h"

#include "core/base/array.h"
#include "core/text/mismatch.h"

enum {
    SLIDE_MOST = 48, /* units each way; it bounds the work on repetitive text */
    LOOK_BACK = 8,   /* bytes before a boundary that are read to rate it */
};

/* How good a place is for a change to start or end. */
typedef enum {
    BREAK_NONE,
    BREAK_PUNCTUATION,
    BREAK_WORD,
    BREAK_SENTENCE,
    BREAK_INDENTED_LINE,
    BREAK_LINE,
    BREAK_PARAGRAPH,
    BREAK_TEXT,
} Break;

static bool is_letter(char byte)
{
    return (uint8_t)byte >= 0x80 || point_is_wordlike((CodePoint)byte);
}

/* Rates the place before a unit. */
static Break break_before(const Units *units, size_t unit)
{
    if (unit == 0 || unit == units_count(units))
        return BREAK_TEXT;
    const size_t at = units_start(units, unit);
    const size_t length = size_min(at, LOOK_BACK);
    char bytes[LOOK_BACK + 1];
    text_read(&units->text, (Range){at - length, at + 1}, bytes);
    size_t line_ends = 0;
    size_t kept = length;
    for (; kept > 0 && byte_is_blank(bytes[kept - 1]); kept--)
        line_ends += byte_ends_line(bytes[kept - 1]);
    if (line_ends > 0 && !byte_ends_line(bytes[length - 1]))
        return BREAK_INDENTED_LINE;
    if (line_ends > 0)
        return line_ends > 1 ? BREAK_PARAGRAPH : BREAK_LINE;
    if (kept < length)
        return kept > 0 && !is_letter(bytes[kept - 1]) ? BREAK_SENTENCE : BREAK_WORD;
    const char before = bytes[length - 1];
    const bool joined = before == bytes[length] || (is_letter(before) && is_letter(bytes[length]));
    return joined ? BREAK_NONE : BREAK_PUNCTUATION;
}

/* Drops the units that the sides share at their ends, unless that is all of them. */
static void shed_common(const Units sides[SIDES], Range units[SIDES])
{
    const Rope *old_units = &sides[SIDE_OLD].symbols;
    const Rope *new_units = &sides[SIDE_NEW].symbols;
    const size_t shorter = size_min(range_length(units[SIDE_OLD]), range_length(units[SIDE_NEW]));
    const size_t start = rope_common_prefix(old_units, units[SIDE_OLD].start, new_units,
                                            units[SIDE_NEW].start, shorter);
    if (start == range_length(units[SIDE_OLD]) && start == range_length(units[SIDE_NEW]))
        return;
    const size_t end = rope_common_suffix(old_units, units[SIDE_OLD].end, new_units,
                                          units[SIDE_NEW].end, shorter - start);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        units[side] = (Range){units[side].start + start, units[side].end - end};
}

/* Moves a gap on `side` to the best place within `room`, and among equals to the last. */
static void slide(const Units *text, Side side, Range room, Range units[SIDES])
{
    const Rope *symbols = &text->symbols;
    const Range gap = units[side];
    const size_t back = rope_common_suffix(symbols, gap.start, symbols, gap.end,
                                           size_min(gap.start - room.start, SLIDE_MOST));
    const size_t forth = rope_common_prefix(symbols, gap.start, symbols, gap.end,
                                            size_min(room.end - gap.end, SLIDE_MOST));
    size_t best = gap.start;
    unsigned best_rating = 0;
    for (size_t start = gap.start - back; back + forth > 0 && start <= gap.start + forth; start++) {
        const unsigned rating =
            break_before(text, start) + break_before(text, start + range_length(gap));
        best = rating >= best_rating ? start : best;
        best_rating = rating >= best_rating ? rating : best_rating;
    }
    for (Side each = SIDE_OLD; each <= SIDE_NEW; each++)
        units[each] =
            (Range){units[each].start + best - gap.start, units[each].end + best - gap.start};
}

/* How much of a link's anchor a change may slide over: the one `ahead` of it, or the one behind. */
static size_t anchor_room(const Chain *chain, const PlacedLink *placed, bool ahead)
{
    const bool outer = placed->index == 0 || placed->index + 1 == chain_length(chain);
    return outer ? placed->link.matched : (placed->link.matched - !ahead) / 2;
}

static void settle(const Chain *chain, const Units sides[SIDES], const PlacedLink *placed,
                   Range units[SIDES])
{
    const Side longer = link_longer_side(&placed->link);
    const Range linked = units[longer];
    shed_common(sides, units);
    if (range_length(units[side_other(longer)]) > 0)
        return;
    const PlacedLink before = chain_link(chain, placed->index - 1);
    const Range room = {linked.start - anchor_room(chain, &before, false),
                        linked.end + anchor_room(chain, placed, true)};
    slide(&sides[longer], longer, room, units);
}

/* Widens the change to the units around it, then drops the spacing that both sides share. */
static void find_extents(Change *change, const Units sides[SIDES])
{
    Range before[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range units = change->units[side];
        change->extent[side] =
            (Range){units_end(&sides[side], units.start), units_start(&sides[side], units.end)};
        before[side] = (Range){change->extent[side].start, change->bytes[side].start};
    }
    const size_t start = ranges_common_start(sides, before);
    Range after[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Range *extent = &change->extent[side];
        extent->start += start;
        after[side] = range_length(change->units[side]) > 0
                          ? (Range){change->bytes[side].end, extent->end}
                          : *extent;
    }
    const size_t end = ranges_common_end(sides, after);
    change->extent[SIDE_OLD].end -= end;
    change->extent[SIDE_NEW].end -= end;
}

/* Lines that come after a last line without a line end must bring that line end along. */
static void take_line_end(Change *change, const Units sides[SIDES])
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t start = change->extent[side].start;
        if (change->units[side].start > 0 &&
            !byte_ends_line(text_byte(&sides[side].text, start - 1))) {
            change->extent[side_other(side)].start--;
            return;
        }
    }
}

/* A residue's extent leaves out headers and line ends, which are no part of the sequence. */
static void find_residue_extents(Change *change, const Units sides[SIDES])
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range units = change->units[side];
        change->extent[side] = change->bytes[side];
        if (range_length(units) == 0 && units.start > 0) {
            const size_t at = units_end(&sides[side], units.start);
            change->extent[side] = (Range){at, at};
        }
    }
}

static ChangeKind kind_of(const Range units[SIDES])
{
    if (range_length(units[SIDE_OLD]) == 0)
        return CHANGE_INSERTION;
    return range_length(units[SIDE_NEW]) == 0 ? CHANGE_DELETION : CHANGE_REPLACEMENT;
}

Change outline_change(const Chain *chain, const Units sides[SIDES], size_t index)
{
    const PlacedLink placed = chain_link(chain, index + 1);
    Change change = {.index = index, .cost = placed.link.cost};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        change.units[side] =
            (Range){placed.start.at[side], placed.start.at[side] + placed.link.changed[side]};
    if (chain->kind != UNIT_RESIDUE && !unit_is_repeat(chain->kind))
        settle(chain, sides, &placed, change.units);
    change.kind = kind_of(change.units);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        change.bytes[side] = units_span(&sides[side], change.units[side]);

    if (chain->kind == UNIT_RESIDUE)
        find_residue_extents(&change, sides);
    else
        find_extents(&change, sides);
    if (chain->kind == UNIT_LINE)
        take_line_end(&change, sides);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (range_length(change.units[side]) == 0)
            change.bytes[side] = (Range){change.extent[side].start, change.extent[side].start};
    return change;
}

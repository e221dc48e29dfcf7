/* Questions about the list of changes, each answered from the one stretch around a place. */
#include "ui/layout/sheet.h"

#include "core/base/array.h"

enum {
    LARGEST_BLOCK = 16 * 1024, /* the halves of a larger change are paired in proportion */
    SEAM_LINES = 200,          /* searched for a seam; a paragraph has fewer */
    CONTEXT_LINES = 2,         /* left unfolded on each side of a change, */
    CONTEXT_BYTES = 300,       /* unless they are whole paragraphs. A fold hides more than that. */
};

static Stretch stretch_before(const Sheet *sheet, size_t index)
{
    Stretch stretch = {.first = index == 0, .last = index == changes_count(sheet->changes)};
    const Change before = stretch.first ? (Change){0} : changes_get(sheet->changes, index - 1);
    const Change after = stretch.last ? (Change){0} : changes_get(sheet->changes, index);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t length = text_length(sheet->texts[side]);
        stretch.start.at[side] = size_min(before.extent[side].end, length);
        stretch.change[side] = stretch.last ? (Range){length, length}
                                            : (Range){size_min(after.extent[side].start, length),
                                                      size_min(after.extent[side].end, length)};
    }
    return stretch;
}

static bool is_past(const Stretch *stretch, Side side, size_t at)
{
    return !stretch->last && at >= stretch->change[side].end;
}

static const Stretch *stretch_at(Sheet *sheet, Side side, size_t at)
{
    Stretch *stretch = &sheet->stretch;
    if (sheet->has_stretch && at >= stretch->start.at[side] && !is_past(stretch, side, at))
        return stretch;
    size_t index = changes_find(sheet->changes, side, at);
    *stretch = stretch_before(sheet, index);
    while (at < stretch->start.at[side])
        *stretch = stretch_before(sheet, --index);
    while (is_past(stretch, side, at))
        *stretch = stretch_before(sheet, ++index);
    sheet->has_stretch = true;
    sheet->has_folds = false;
    return stretch;
}

static size_t counterpart_within(const Sheet *sheet, Side side, size_t at, Range range)
{
    return size_max(range.start,
                    size_min(changes_counterpart(sheet->changes, side, at), range.end));
}

Facing sheet_facing(Sheet *sheet, Side side, size_t at)
{
    const Side other = side_other(side);
    if (at >= text_length(sheet->texts[side])) {
        const size_t length = text_length(sheet->texts[other]);
        return (Facing){{length, length + 1}, false};
    }
    const Stretch *stretch = stretch_at(sheet, side, at);
    Range half = stretch->change[other];
    if (at < stretch->change[side].start) {
        const Range unchanged = {stretch->start.at[other], half.start};
        const size_t partner = counterpart_within(sheet, side, at, unchanged);
        return (Facing){{partner, size_min(partner + 1, unchanged.end)}, false};
    }
    if (size_max(range_length(half), range_length(stretch->change[side])) > LARGEST_BLOCK)
        half.start = counterpart_within(sheet, side, at, half);
    return (Facing){half, true};
}

bool sheet_is_twin(Sheet *sheet, Level level, size_t length)
{
    const Stretch *stretch = stretch_at(sheet, SIDE_NEW, level.at[SIDE_NEW]);
    const size_t offset = level.at[SIDE_NEW] - stretch->start.at[SIDE_NEW];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (level.at[side] != stretch->start.at[side] + offset ||
            level.at[side] + length > stretch->change[side].start)
            return false;
    return rope_common_prefix(&sheet->texts[SIDE_OLD]->bytes, level.at[SIDE_OLD],
                              &sheet->texts[SIDE_NEW]->bytes, level.at[SIDE_NEW], length) == length;
}

Level sheet_level(Sheet *sheet, Side side, size_t at)
{
    Level level;
    level.at[side] = at;
    level.at[side_other(side)] = sheet_facing(sheet, side, at).range.start;
    return level;
}

/* Whether a seam stands at the start of this line of NEW. Either way `seam` is near that place. */
static bool seam_at_line(Sheet *sheet, size_t line, Level *seam)
{
    *seam = (Level){{0, 0}};
    if (line == 0)
        return true;
    const size_t end = text_line_start(sheet->texts[SIDE_NEW], line) - 1;
    *seam = (Level){{0, end + 1}};
    if (line_flows(sheet->texts[SIDE_NEW], end, sheet->measure.flow))
        return false;
    const Facing facing = sheet_facing(sheet, SIDE_NEW, end);
    *seam = (Level){{facing.range.end, end + 1}};
    if (facing.changed || range_length(facing.range) == 0 ||
        !byte_ends_line(text_byte(sheet->texts[SIDE_OLD], facing.range.start)) ||
        line_flows(sheet->texts[SIDE_OLD], facing.range.start, sheet->measure.flow))
        return false;
    const Facing back = sheet_facing(sheet, SIDE_OLD, facing.range.start);
    return !back.changed && back.range.start == end;
}

/* Folds what lies between the first and the last seam of some lines of NEW. */
static bool fold_lines(Sheet *sheet, Range lines, Fold *fold)
{
    const size_t count = text_line_count(sheet->texts[SIDE_NEW]);
    int tries = 2 * SEAM_LINES;
    while (lines.start < lines.end && !seam_at_line(sheet, lines.start, &fold->start) && --tries)
        lines.start++;
    if (lines.end == count)
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            fold->end.at[side] = text_length(sheet->texts[side]) + 1;
    while (tries && lines.start < lines.end && lines.end < count &&
           !seam_at_line(sheet, lines.end, &fold->end) && --tries)
        lines.end--;
    return tries && lines.start < lines.end &&
           (range_length(lines) > CONTEXT_LINES ||
            fold->end.at[SIDE_NEW] - fold->start.at[SIDE_NEW] > CONTEXT_BYTES);
}

/* The line that holds a place, and those around it that stay unfolded with it. */
static Range context_of(const Text *text, size_t at)
{
    const size_t line = text_line_of(text, size_min(at, text_length(text)));
    const size_t start = size_less(text_line_start(text, line), CONTEXT_BYTES);
    const size_t end = text_line_end(text, line) + CONTEXT_BYTES;
    Range lines = {line, line + 1};
    while (lines.start > size_less(line, CONTEXT_LINES) &&
           text_line_start(text, lines.start - 1) >= start)
        lines.start--;
    while (lines.end <= line + CONTEXT_LINES && text_line_start(text, lines.end + 1) <= end)
        lines.end++;
    return lines;
}

static void find_folds(Sheet *sheet)
{
    const Stretch stretch = sheet->stretch;
    const Text *text = sheet->texts[SIDE_NEW];
    const Range opened = context_of(text, sheet->opened);
    const Range lines = {
        stretch.first ? 0 : context_of(text, stretch.start.at[SIDE_NEW]).end,
        stretch.last ? text_line_count(text)
                     : context_of(text, stretch.change[SIDE_NEW].start).start,
    };
    const Range parts[] = {{lines.start, size_min(lines.end, opened.start)},
                           {size_max(lines.start, opened.end), lines.end}};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        count += fold_lines(sheet, parts[i], &sheet->folds[count]);
    sheet->stretch = stretch;
    sheet->fold_count = count;
    sheet->has_folds = true;
}

bool sheet_fold(Sheet *sheet, Side side, size_t at, Fold *fold)
{
    if (!sheet->folding)
        return false;
    stretch_at(sheet, side, at);
    if (!sheet->has_folds)
        find_folds(sheet);
    for (size_t i = 0; i < sheet->fold_count; i++) {
        *fold = sheet->folds[i];
        if (at >= fold->start.at[side] && at < fold->end.at[side])
            return true;
    }
    return false;
}

bool sheet_seam(Sheet *sheet, Level level, size_t reach, Level *seam)
{
    const Text *text = sheet->texts[SIDE_NEW];
    size_t line = text_line_of(text, size_min(level.at[SIDE_NEW], text_length(text)));
    for (int tries = 0; tries < SEAM_LINES; tries++) {
        Fold fold;
        if (sheet_fold(sheet, SIDE_NEW, text_line_start(text, line), &fold)) {
            *seam = fold.start;
            return true;
        }
        if (seam_at_line(sheet, line, seam) && level_reaches(level, *seam))
            return level_within(*seam, level, reach);
        if (seam->at[SIDE_NEW] + reach < level.at[SIDE_NEW])
            return false;
        /* No seam lies inside a change. */
        const size_t end = seam->at[SIDE_NEW] - 1;
        line = text_line_of(
            text, size_min(end, stretch_at(sheet, SIDE_NEW, end)->change[SIDE_NEW].start));
    }
    return false;
}

/* Making one row from the end of the last, and finding where to begin. */
#include "ui/layout/rows.h"

#include <string.h>

#include "core/base/array.h"
#include "ui/layout/wrap.h"

enum {
    SEAM_REACH = 24 * 1024, /* bytes: more than a paragraph of prose, and still quick to lay out */
    STEP_BACK = 4096,       /* bytes by which to go back where there is no seam */
    FAR_ROWS = 2,           /* text this many rows from level is worth an early break */
};

static size_t line_end_at(const Text *text, size_t at)
{
    return text_line_end(text, text_line_of(text, at));
}

/*
 * Whether a row that runs ahead of the other side's should be broken early. Lines that were wrapped
 * differently by hand are left whole, since breaking each at the other's ends would shred both.
 */
static bool should_break(Sheet *sheet, Side side, const Wrap wraps[SIDES])
{
    const Wrap *ahead = &wraps[side];
    const Wrap *behind = &wraps[side_other(side)];
    const size_t far = FAR_ROWS * (size_t)sheet->measure.width;
    if (sheet_facing(sheet, side, ahead->visible).range.start > behind->end + far)
        return true;
    if (ahead->hard)
        return false;
    const size_t line_end = line_end_at(sheet->texts[side], ahead->last);
    if (sheet->measure.flow != FLOW_NONE || line_end > ahead->end + far)
        return true;
    return !behind->hard && sheet_facing(sheet, side, line_end).range.start ==
                                line_end_at(sheet->texts[side_other(side)], behind->last);
}

/* Makes the side that is ahead, if one is, wait or end its row early. */
static void level_row(Sheet *sheet, Level start, Wrap wraps[SIDES])
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        if (sheet_facing(sheet, side, start.at[side]).range.start >= wraps[side_other(side)].end) {
            wraps[side].end = start.at[side];
            return;
        }
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Side other = side_other(side);
        const size_t limit = sheet_facing(sheet, other, wraps[other].last).range.end;
        if (wraps[side].visible >= limit && should_break(sheet, side, wraps)) {
            wraps[side] = wrap_row(sheet->texts[side], start.at[side], sheet->measure, limit);
            return;
        }
    }
}

static bool has_ended(const Sheet *sheet, Level level, Side side)
{
    return level.at[side] > text_length(sheet->texts[side]);
}

/* Where the rows end, while both sides have text left. */
static Level pair_rows(Sheet *sheet, Level start)
{
    Wrap wraps[SIDES];
    wraps[SIDE_NEW] =
        wrap_row(sheet->texts[SIDE_NEW], start.at[SIDE_NEW], sheet->measure, SIZE_MAX);
    /* Most rows are the same on both sides, up to the word that did not fit. */
    const size_t length = wraps[SIDE_NEW].end - start.at[SIDE_NEW];
    if (sheet->measure.flow == FLOW_NONE &&
        sheet_is_twin(sheet, start,
                      wraps[SIDE_NEW].hard ? length : length + (size_t)sheet->measure.width))
        return (Level){{start.at[SIDE_OLD] + length, wraps[SIDE_NEW].end}};
    wraps[SIDE_OLD] =
        wrap_row(sheet->texts[SIDE_OLD], start.at[SIDE_OLD], sheet->measure, SIZE_MAX);
    level_row(sheet, start, wraps);
    return (Level){{wraps[SIDE_OLD].end, wraps[SIDE_NEW].end}};
}

static Row make_row(Sheet *sheet, Level start)
{
    Row row = {.folded = false};
    Level end = start;
    Fold fold;
    if (has_ended(sheet, start, SIDE_OLD) || has_ended(sheet, start, SIDE_NEW)) {
        const Side side = has_ended(sheet, start, SIDE_OLD) ? SIDE_NEW : SIDE_OLD;
        end.at[side] = wrap_row(sheet->texts[side], start.at[side], sheet->measure, SIZE_MAX).end;
    } else if (sheet_fold(sheet, SIDE_NEW, start.at[SIDE_NEW], &fold) &&
               level_equal(fold.start, start)) {
        row.folded = true;
        end = fold.end;
    } else {
        end = pair_rows(sheet, start);
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        row.bytes[side] = (Range){start.at[side], end.at[side]};
    return row;
}

/* Appends the row that starts at `level`, and moves that on. */
static bool add_row(Rows *rows, Sheet *sheet, Level *level)
{
    if (!array_reserve(rows->items, rows->capacity, rows->count + 1))
        return false;
    rows->items[rows->count] = make_row(sheet, *level);
    *level = row_end(&rows->items[rows->count++]);
    return true;
}

/* A likely start of a row, at or shortly before `at`. */
static size_t snap_back(const Text *text, size_t at, int width)
{
    const size_t line_start = text_line_start(text, text_line_of(text, at));
    if (at - line_start <= STEP_BACK)
        return line_start;
    at -= (at - line_start) % (size_t)width;
    while (byte_continues(text_byte(text, at)))
        at--;
    return text_previous_grapheme(text, text_next_grapheme(text, at));
}

/* A level some way before `level`, for where there is no seam. */
static Level step_back(Sheet *sheet, Level level)
{
    Level best = {{0, 0}};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        if (level.at[side] <= STEP_BACK)
            continue;
        const size_t at =
            snap_back(sheet->texts[side], level.at[side] - STEP_BACK, sheet->measure.width);
        const Level found = sheet_level(sheet, side, at);
        if (level_reaches(found, best))
            best = found;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        best.at[side] = size_min(best.at[side], level.at[side]);
    return best;
}

static Level start_near(Sheet *sheet, Level level, Level origin)
{
    Level seam;
    if (sheet_seam(sheet, level, SEAM_REACH, &seam))
        return seam;
    return level_within(origin, level, 2 * (size_t)SEAM_REACH) ? origin : step_back(sheet, level);
}

/* Lays out from `start` up to the row that holds the place. */
static bool lay_to_anchor(Rows *rows, Sheet *sheet, const RowRequest *request, Level start)
{
    rows->count = 0;
    while (rows->count == 0 || start.at[request->side] <= request->at)
        if (!add_row(rows, sheet, &start))
            return false;
    rows->anchor = rows->count - 1;
    return true;
}

/* Puts rows from an earlier start in front. If they do not meet the others, those are made anew. */
static bool lay_earlier(Rows *rows, Sheet *sheet, const RowRequest *request)
{
    const Level first = row_start(&rows->items[0]);
    const Level before = {{size_less(first.at[SIDE_OLD], 1), size_less(first.at[SIDE_NEW], 1)}};
    const Level start = start_near(sheet, before, request->origin);
    const size_t later = rows->count;
    Level level = start;
    while (!level_reaches(level, first))
        if (!add_row(rows, sheet, &level))
            return false;
    if (!level_equal(level, first))
        return lay_to_anchor(rows, sheet, request, start);
    if (!array_reserve(rows->items, rows->capacity, rows->count + later))
        return false;
    memcpy(rows->items + rows->count, rows->items, later * sizeof(Row));
    memmove(rows->items, rows->items + later, rows->count * sizeof(Row));
    rows->anchor = rows->count - 1;
    return true;
}

/* The level of the place. A line end stays with the text before it, whatever it faces. */
static Level level_of(Sheet *sheet, const RowRequest *request)
{
    const Text *text = sheet->texts[request->side];
    size_t at = request->at;
    if (at > 0 && at == line_end_at(text, at) && !byte_ends_line(text_byte(text, at - 1)))
        at = text_previous_grapheme(text, at);
    return sheet_level(sheet, request->side, at);
}

static bool lay(Rows *rows, Sheet *sheet, const RowRequest *request)
{
    Level start = start_near(sheet, level_of(sheet, request), request->origin);
    if (!lay_to_anchor(rows, sheet, request, start))
        return false;
    for (size_t tries = 0; tries < request->above && rows->anchor < request->above; tries++) {
        if (level_equal(row_start(&rows->items[0]), (Level){{0, 0}}))
            break;
        if (!lay_earlier(rows, sheet, request))
            return false;
    }
    Level level = row_end(&rows->items[rows->anchor]);
    const size_t last = size_max(rows->anchor, request->above) + request->below;
    while (rows->count <= last &&
           !(has_ended(sheet, level, SIDE_OLD) && has_ended(sheet, level, SIDE_NEW)))
        if (!add_row(rows, sheet, &level))
            return false;
    return true;
}

bool rows_lay(Rows *rows, Sheet *sheet, const RowRequest *request)
{
    RowRequest inside = *request;
    inside.at = size_min(request->at, text_length(sheet->texts[request->side]));
    if (lay(rows, sheet, &inside))
        return true;
    rows->count = rows->anchor = 0;
    return false;
}

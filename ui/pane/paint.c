/* One pane is drawn row by row, walking its marks in step with its glyphs. */
#include "ui/pane/paint.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/array.h"
#include "ui/layout/wrap.h"

typedef struct {
    Paint *paint;
    Panes *panes;
    const Theme *theme;
    Canvas *canvas;
    Side side;
    const Text *text;
    size_t next_mark;
    size_t marked_to;      /* the marks reach this far */
    const Change *current; /* the change at the cursor, or NULL */
} Painter;

void paint_highlight(Paint *paint, Side side, Range range, Style style)
{
    if (range.start < range.end &&
        array_reserve(paint->highlights, paint->highlight_capacity, paint->highlight_count + 1))
        paint->highlights[paint->highlight_count++] = (Highlight){side, range, style};
}

void paint_free(Paint *paint)
{
    free(paint->highlights);
    free(paint->marks.items);
    *paint = (Paint){0};
}

/* Fetches the marks of the rows from `y` up to the next fold. */
static void fetch_marks(Painter *painter, int y)
{
    Paint *paint = painter->paint;
    Range range = panes_row(painter->panes, y)->bytes[painter->side];
    for (const Row *row; (row = panes_row(painter->panes, ++y)) && !row->folded;)
        range.end = row->bytes[painter->side].end;
    painter->marked_to = range.end;
    painter->next_mark = 0;
    /* One byte more tells whether the last row's change runs on. */
    range.end = size_min(range.end + 1, text_length(painter->text));
    const Status status =
        paint->alignment
            ? exact_marks(painter->panes->comparison, paint->alignment, painter->side, range,
                          &paint->marks)
            : changes_marks(painter->panes->changes, painter->side, range, &paint->marks);
    if (status != STATUS_OK)
        paint->marks.count = 0;
}

/* The mark on the present glyph, or NULL. */
static const Mark *mark_at(Painter *painter, const Scan *scan)
{
    const Marks *marks = &painter->paint->marks;
    while (painter->next_mark < marks->count &&
           marks->items[painter->next_mark].bytes.end <= scan->at)
        painter->next_mark++;
    if (painter->next_mark == marks->count)
        return NULL;
    const Mark *mark = &marks->items[painter->next_mark];
    return mark->bytes.start < scan->next ? mark : NULL;
}

static Role block_role(const Mark *mark, Role replaced)
{
    if (mark->moved)
        return ROLE_MOVED;
    return mark->change_kind == CHANGE_DELETION    ? ROLE_DELETED
           : mark->change_kind == CHANGE_INSERTION ? ROLE_INSERTED
                                                   : replaced;
}

static Role sign_role(Role role)
{
    return (Role)(role + (ROLE_DELETED_SIGN - ROLE_DELETED));
}

/* Letters stand out only beside letters that were kept; a rewritten passage is one calm block. */
static Role mark_role(const Marks *marks, const Mark *mark, Role replaced)
{
    if (mark->kind == MARK_UNCOUNTED)
        return ROLE_UNCOUNTED;
    const bool after_kept = mark > marks->items && mark[-1].kind == MARK_KEPT &&
                            mark[-1].bytes.end == mark->bytes.start;
    const bool before_kept = mark + 1 < marks->items + marks->count && mark[1].kind == MARK_KEPT &&
                             mark[1].bytes.start == mark->bytes.end;
    return mark->kind == MARK_CHANGED && (after_kept || before_kept) ? ROLE_LETTERS
                                                                     : block_role(mark, replaced);
}

/* Whether white space is all there is to see of a mark, so that it needs a sign of its own. */
static bool needs_sign(const Painter *painter, const Mark *mark)
{
    enum { LONGEST_BLANK = 8 }; /* more than this shows well enough as a block */
    if (mark->kind != MARK_CHANGED || range_length(mark->bytes) > LONGEST_BLANK)
        return mark->kind == MARK_UNCOUNTED;
    for (Scan scan = scan_start(painter->text, mark->bytes); scan_next(&scan);)
        if (scan.kind == SCAN_GLYPH)
            return false;
    return true;
}

static void paint_blank(const Painter *painter, Pen *pen, const Scan *scan, const Mark *mark,
                        Style style)
{
    static const char *const signs[][2] = {
        [SCAN_SPACE] = {"·", " "}, [SCAN_TAB] = {"→", ">"}, [SCAN_LINE_END] = {"↵", "$"}};
    const Theme *theme = painter->theme;
    const char *sign = " ";
    const bool joined = scan->kind == SCAN_LINE_END && scan->next < scan->end;
    if (mark && (joined || needs_sign(painter, mark))) {
        sign = theme_ornament(theme, signs[scan->kind][0], signs[scan->kind][1]);
        if (mark->kind == MARK_UNCOUNTED && *sign != ' ')
            style = theme->styles[ROLE_FAINT];
    } else if (joined) {
        /* It is no difference, so it is fainter than any, and reads as a space. */
        sign = theme_ornament(theme, signs[SCAN_LINE_END][0], " ");
        style = theme->styles[ROLE_FILLER];
    }
    pen_text(pen, style, sign);
    if (scan->glyph.width > 1)
        pen_repeat(pen, style, " ", scan->glyph.width - 1);
}

/* Where the row's part of what one half of a change has far beyond the other ends; 0 for none. */
static size_t surplus_end(const Painter *painter, const Row *row)
{
    enum { SURPLUS_ROWS = 4 };
    const Side side = painter->side;
    const Side other = side_other(side);
    const size_t margin = SURPLUS_ROWS * (size_t)painter->panes->areas[side].text.width;
    Change change;
    const bool surplus =
        !painter->paint->alignment &&
        changes_at(painter->panes->changes, side, row->bytes[side].start, &change) &&
        range_length(change.bytes[side]) > 2 * range_length(change.bytes[other]) + margin &&
        row->bytes[other].start >= change.bytes[other].end;
    return surplus ? change.bytes[side].end : 0;
}

/* Whether the change in which this mark lies has more bytes from `at` on. */
static bool goes_on(const Marks *marks, const Mark *mark, size_t at)
{
    return mark->bytes.end > at || (mark + 1 < marks->items + marks->count &&
                                    mark[1].bytes.start == at && mark[1].kind != MARK_UNCOUNTED);
}

static void paint_glyph(const Painter *painter, Pen *pen, const Scan *scan, const Mark *mark,
                        Style style)
{
    if (scan->kind != SCAN_GLYPH && (mark || scan->kind != SCAN_SPACE))
        paint_blank(painter, pen, scan, mark, style);
    else if (scan->glyph.placeholder)
        pen_glyph(pen,
                  style_over(
                      painter->theme->styles[scan->glyph.width > 1 ? ROLE_PLACEHOLDER : ROLE_FAINT],
                      style),
                  &scan->glyph);
    else
        pen_glyph(pen, style, &scan->glyph);
}

/*
 * Draws a row's text, and returns the role of the changes on it, or ROLES for none. A change that
 * takes the whole row, or runs on into the next, is filled to the edge so that it reads as a block.
 */
static Role paint_text(Painter *painter, const Row *row, int y)
{
    const Style *styles = painter->theme->styles;
    const Range bytes = row->bytes[painter->side];
    const Role gap = painter->side == SIDE_OLD ? ROLE_DELETED : ROLE_INSERTED;
    const size_t surplus = surplus_end(painter, row);
    Pen pen = canvas_pen(painter->canvas, painter->panes->areas[painter->side].text, 0, y);
    Pen after_change = pen;
    Role found = ROLES;
    Role last = ROLES;
    bool whole = true;
    bool runs_on = false;
    for (Scan scan = scan_start(painter->text, bytes); scan_next(&scan);) {
        const Mark *mark = mark_at(painter, &scan);
        const Role replaced = scan.at < surplus ? gap : ROLE_SUBSTITUTED;
        const Role role = mark ? mark_role(&painter->paint->marks, mark, replaced) : ROLES;
        paint_glyph(painter, &pen, &scan, mark, mark ? styles[role] : (Style){0});
        if (mark && mark->kind != MARK_UNCOUNTED) {
            last = block_role(mark, replaced);
            found = found == ROLES || found == last ? last : ROLE_SUBSTITUTED;
            runs_on = scan.next == bytes.end && goes_on(&painter->paint->marks, mark, bytes.end);
            after_change = pen;
        } else if (scan.kind == SCAN_GLYPH) {
            whole = false;
        }
    }
    if (runs_on ||
        (whole && last != ROLES && last != ROLE_SUBSTITUTED && after_change.x + 1 >= pen.x))
        canvas_tint(painter->canvas, (Rect){after_change.x, pen.y, pen_room(&after_change), 1},
                    (Style){.paper = styles[last].paper});
    return found;
}

/* The sign of the change at the cursor stands out, on both sides: that is what would be copied. */
static void paint_sign(const Painter *painter, Range row, int y, Role role)
{
    static const char *const signs[ROLES] = {
        [ROLE_DELETED] = "-", [ROLE_INSERTED] = "+", [ROLE_SUBSTITUTED] = "~", [ROLE_MOVED] = ">"};
    const Rect gutter = painter->panes->areas[painter->side].gutter;
    const Range change = painter->current ? painter->current->bytes[painter->side] : (Range){0};
    if (role == ROLES)
        return;
    Style style = painter->theme->styles[sign_role(role)];
    if (change.start < row.end && change.end > row.start)
        style.attributes |= STYLE_REVERSE;
    Pen pen = canvas_pen(painter->canvas, gutter, gutter.width - 2, y);
    pen_text(&pen, style, signs[role]);
}

/* The margin has the number of the first line that starts on the row. */
static void paint_number(const Painter *painter, Range row, int y)
{
    const Paint *paint = painter->paint;
    const Panes *panes = painter->panes;
    const Style *styles = painter->theme->styles;
    const Rect gutter = panes->areas[painter->side].gutter;
    Label label = {{0}};
    if (!(paint->ruler && paint->ruler(paint->editor, painter->side, row, &label))) {
        const size_t line = row.start ? text_line_of(painter->text, row.start - 1) + 1 : 0;
        if (line < text_line_count(painter->text) && text_line_start(painter->text, line) < row.end)
            snprintf(label.text, sizeof label.text, "%zu", line + 1);
    }
    const size_t cursor = panes_cursor(panes);
    const bool current = panes->side == painter->side && cursor >= row.start && cursor < row.end;
    Pen pen = canvas_pen(painter->canvas, gutter, 0, y);
    pen_print(&pen, styles[current ? ROLE_STRONG : ROLE_FAINT], "%*s", gutter.width - 2,
              label.text);
}

static void paint_highlights(const Painter *painter, Range row, int y)
{
    const Rect area = painter->panes->areas[painter->side].text;
    for (size_t i = 0; i < painter->paint->highlight_count; i++) {
        const Highlight *highlight = &painter->paint->highlights[i];
        const Range range = highlight->range;
        if (highlight->side != painter->side || range.end <= row.start || range.start >= row.end)
            continue;
        for (Scan scan = scan_start(painter->text, row); scan_next(&scan) && scan.at < range.end;) {
            const int width = int_min(scan.glyph.width, area.width - scan.column);
            if (scan.next > range.start)
                canvas_tint(painter->canvas, (Rect){area.x + scan.column, area.y + y, width, 1},
                            highlight->style);
        }
    }
}

/* Lines that differ at no cost only match. So do those of a fold too long to read each frame. */
static const char *fold_adjective(const Panes *panes, const Row *row)
{
    enum { LONGEST_COMPARED = 256 * 1024 }; /* bytes: some tens of microseconds */
    const Text *text = panes_text(panes, SIDE_NEW);
    const Range bytes = row->bytes[SIDE_NEW];
    const size_t length = size_min(bytes.end, text_length(text)) - bytes.start;
    const bool same =
        length <= LONGEST_COMPARED && range_length(bytes) == range_length(row->bytes[SIDE_OLD]) &&
        rope_common_prefix(&text->bytes, bytes.start, &panes_text(panes, SIDE_OLD)->bytes,
                           row->bytes[SIDE_OLD].start, length) == length;
    return same ? "unchanged" : "matching";
}

static void paint_fold(const Painter *painter, const Row *row, int y)
{
    const Theme *theme = painter->theme;
    const PaneArea *area = &painter->panes->areas[painter->side];
    const Rect whole = {area->gutter.x, area->gutter.y + y, area->gutter.width + area->text.width,
                        1};
    const Range own = row->bytes[painter->side];
    const size_t length = size_min(own.end, text_length(painter->text)) - own.start;
    const size_t lines = text_line_of(painter->text, own.start + length - 1) + 1 -
                         text_line_of(painter->text, own.start);
    Pen pen = canvas_pen(painter->canvas, whole, 0, 0);
    const Style style = theme->styles[ROLE_FOLD];
    const char *rule = theme_ornament(theme, "┄", "-");
    pen_repeat(&pen, style, rule, area->gutter.width - 1);
    pen_print(&pen, style, " %zu %s line%s ", lines, fold_adjective(painter->panes, row),
              lines == 1 ? "" : "s");
    pen_repeat(&pen, style, rule, pen_room(&pen));
}

static void paint_side(Painter *painter)
{
    const Theme *theme = painter->theme;
    const Row *row = NULL;
    for (int y = 0; (row = panes_row(painter->panes, y)); y++) {
        const Range bytes = row->bytes[painter->side];
        if (row->folded) {
            paint_fold(painter, row, y);
        } else if (range_length(bytes) == 0) {
            Pen pen = canvas_pen(painter->canvas, painter->panes->areas[painter->side].text, 0, y);
            pen_repeat(&pen, theme->styles[ROLE_FILLER], theme_ornament(theme, "╱", "/"),
                       pen_room(&pen));
        } else {
            if (bytes.start >= painter->marked_to)
                fetch_marks(painter, y);
            paint_number(painter, bytes, y);
            paint_sign(painter, bytes, y, paint_text(painter, row, y));
            paint_highlights(painter, bytes, y);
        }
    }
}

static size_t counterpart(const Paint *paint, const Panes *panes)
{
    if (!paint->alignment)
        return changes_counterpart(panes->changes, panes->side, panes_cursor(panes));
    const Side other = side_other(panes->side);
    const size_t unit =
        units_before(comparison_units(panes->comparison, panes->side), panes_cursor(panes));
    return units_start(comparison_units(panes->comparison, other),
                       alignment_leave(paint->alignment, panes->side, unit).at[other]);
}

static void place_cursor(const Panes *panes, Canvas *canvas)
{
    const int y = panes_find_row(panes, panes->side, panes_cursor(panes));
    const Rect area = panes->areas[panes->side].text;
    if (y < 0 || area.width == 0)
        return;
    const int column = row_column(panes_text(panes, panes->side),
                                  panes_row(panes, y)->bytes[panes->side], panes_cursor(panes));
    canvas->cursor_x = area.x + int_min(column, area.width - 1);
    canvas->cursor_y = area.y + y;
}

void paint_panes(Paint *paint, Panes *panes, const Theme *theme, Canvas *canvas)
{
    Change change;
    const bool on_change =
        !paint->alignment && changes_at(panes->changes, panes->side, panes_cursor(panes), &change);
    const size_t partner = counterpart(paint, panes);
    /* The colour of a change must not be hidden, since it may be one letter long. */
    Style shade = theme->styles[ROLE_COUNTERPART];
    if (on_change && partner >= change.bytes[side_other(panes->side)].start &&
        partner < change.bytes[side_other(panes->side)].end)
        shade = (Style){.attributes = shade.attributes | STYLE_BOLD};
    paint_highlight(paint, side_other(panes->side), (Range){partner, partner + 1}, shade);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        paint_highlight(paint, side, panes_selection(panes, side), theme->styles[ROLE_SELECTION]);
        paint_side(&(Painter){paint, panes, theme, canvas, side, panes_text(panes, side), 0, 0,
                              on_change ? &change : NULL});
    }
    for (int y = 0; y < panes->divider.height; y++) {
        Pen pen = canvas_pen(canvas, panes->divider, 0, y);
        pen_text(&pen, theme->styles[ROLE_FAINT], theme_ornament(theme, "│", "|"));
    }
    paint_overview(panes, theme, canvas);
    place_cursor(panes, canvas);
}

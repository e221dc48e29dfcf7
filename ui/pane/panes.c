/* The state of the panes: following edits, dividing the screen, and scrolling. */
#include "ui/pane/panes.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "ui/layout/wrap.h"
#include "ui/view.h"

enum {
    SCROLL_MARGIN = 2,
    LINE_SPREAD = 4,   /* columns by which many hand-wrapped lines exceed the usual one */
    FEWEST_DIGITS = 3, /* so that the margin does not widen at the tenth or hundredth line */
    SPARE_SCREENS = 2, /* of rows kept above, so that scrolling back seldom wraps a line anew */
};

static void swap_sides(Panes *panes)
{
    const Cursor cursor = panes->cursors[SIDE_OLD];
    panes->cursors[SIDE_OLD] = panes->cursors[SIDE_NEW];
    panes->cursors[SIDE_NEW] = cursor;
    const size_t width = panes->wrapped_widths[SIDE_OLD];
    panes->wrapped_widths[SIDE_OLD] = panes->wrapped_widths[SIDE_NEW];
    panes->wrapped_widths[SIDE_NEW] = width;
    panes->side = side_other(panes->side);
    panes->pin.side = side_other(panes->pin.side);
    panes->origin = (Level){{panes->origin.at[SIDE_NEW], panes->origin.at[SIDE_OLD]}};
}

static void follow_event(void *context, const TextEvent *event)
{
    Panes *panes = context;
    panes->revision++;
    panes->laid = false;
    if (event->kind == EVENT_SWAP) {
        swap_sides(panes);
        return;
    }
    if (event->kind == EVENT_LOAD)
        panes->wrapped_widths[event->side] = hand_wrapped_width(event->text);
    Cursor *cursor = &panes->cursors[event->side];
    cursor->anchor = text_event_shift(event, cursor->anchor);
    cursor->at = text_event_shift(event, cursor->at);
    panes->origin.at[event->side] = text_event_shift(event, panes->origin.at[event->side]);
    if (panes->pin.side == event->side)
        panes->pin.at = text_event_shift(event, panes->pin.at);
    if (event->side == SIDE_NEW)
        panes->opened = text_event_shift(event, panes->opened);
}

Status panes_open(Panes *panes, Comparison *comparison)
{
    *panes = (Panes){.comparison = comparison,
                     .changes = changes_create(),
                     .side = SIDE_NEW,
                     .goal_column = -1,
                     .pin = {.side = SIDE_NEW, .y = INT16_MAX}};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        panes->wrapped_widths[side] = hand_wrapped_width(panes_text(panes, side));
    if (!panes->changes || !comparison_observe(comparison, follow_event, panes))
        return STATUS_NO_MEMORY;
    return STATUS_OK;
}

void panes_close(Panes *panes)
{
    if (panes->comparison)
        comparison_unobserve(panes->comparison, follow_event, panes);
    if (panes->changes)
        changes_destroy(panes->changes);
    free(panes->rows.items);
    free(panes->scratch.items);
    *panes = (Panes){0};
}

Status panes_update(Panes *panes)
{
    Comparison *comparison = panes->comparison;
    if (panes->proving || panes->stale || panes->generation != comparison_generation(comparison))
        panes->laid = false;
    comparison_update(comparison);
    const Status status = changes_update(panes->changes, comparison);
    panes->generation = comparison_generation(comparison);
    panes->proving = comparison_verdict(comparison).proof != PROOF_EXACT;
    panes->stale = status != STATUS_OK;
    return status;
}

void panes_place(Panes *panes, Rect area, size_t largest_label)
{
    const int digits = int_max(number_width(largest_label), FEWEST_DIGITS);
    const Rect before = panes->areas[SIDE_OLD].text;
    Rect halves[SIDES];
    if ((area.width < STACK_BELOW) != panes->turned) {
        panes->divider = (Rect){0};
        halves[SIDE_OLD] = rect_take_top(&area, area.height / 2);
        halves[SIDE_NEW] = rect_take_top(&area, halves[SIDE_OLD].height);
        panes->strip =
            (Rect){area.x + area.width - 1, halves[SIDE_OLD].y, 1, 2 * halves[SIDE_OLD].height};
        halves[SIDE_OLD].width = halves[SIDE_NEW].width = int_max(area.width - 1, 0);
    } else {
        halves[SIDE_OLD] = rect_take_left(&area, (area.width - 2) / 2);
        panes->divider = rect_take_left(&area, 1);
        halves[SIDE_NEW] = rect_take_left(&area, halves[SIDE_OLD].width);
        panes->strip = area;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        PaneArea *pane = &panes->areas[side];
        pane->title = rect_take_top(&halves[side], 1);
        pane->gutter = rect_take_left(&halves[side], digits + 2);
        pane->text = halves[side];
    }
    const Rect after = panes->areas[SIDE_OLD].text;
    if (before.width != after.width || before.height != after.height) {
        panes->laid = false;
        panes->resized = true;
    }
}

const Text *panes_text(const Panes *panes, Side side)
{
    return comparison_text(panes->comparison, side);
}

/* Lines are joined where they would wrap twice. Folds need whole lines of a sequence. */
static Flow flow_of(const Panes *panes)
{
    const UnitKind unit = alphabet_kind(comparison_alphabet(panes->comparison));
    if (unit == UNIT_RESIDUE)
        return panes->reflowed || panes->folding ? FLOW_NONE : FLOW_LETTERS;
    const size_t usual = size_max(panes->wrapped_widths[SIDE_OLD], panes->wrapped_widths[SIDE_NEW]);
    const bool ragged = unit != UNIT_LINE && usual > 0 &&
                        usual + LINE_SPREAD > (size_t)panes->areas[SIDE_OLD].text.width;
    return ragged != panes->reflowed ? FLOW_WORDS : FLOW_NONE;
}

Sheet panes_sheet(const Panes *panes)
{
    return (Sheet){.texts = {panes_text(panes, SIDE_OLD), panes_text(panes, SIDE_NEW)},
                   .changes = panes->changes,
                   .measure = {int_max(panes->areas[SIDE_OLD].text.width - 1, 1), flow_of(panes)},
                   .folding = panes->folding,
                   .opened = panes->opened};
}

Range panes_selection(const Panes *panes, Side side)
{
    const Cursor cursor = panes->cursors[side];
    return (Range){size_min(cursor.anchor, cursor.at), size_max(cursor.anchor, cursor.at)};
}

int panes_height(const Panes *panes)
{
    return panes->areas[SIDE_OLD].text.height;
}

const Row *panes_row(const Panes *panes, int y)
{
    const size_t index = panes->top + (size_t)y;
    const bool shown = y >= 0 && y < panes_height(panes) && index < panes->rows.count;
    return shown ? &panes->rows.items[index] : NULL;
}

int panes_find_row(const Panes *panes, Side side, size_t at)
{
    const Row *row = NULL;
    for (int y = 0; (row = panes_row(panes, y)); y++)
        if (row_holds(row, side, at))
            return y;
    return -1;
}

Range panes_row_around(Panes *panes, Side side, size_t at)
{
    const int y = panes->laid ? panes_find_row(panes, side, at) : -1;
    if (y >= 0)
        return panes_row(panes, y)->bytes[side];
    Sheet sheet = panes_sheet(panes);
    if (!rows_lay(&panes->scratch, &sheet, &(RowRequest){side, at, 0, 0, panes->origin}))
        return (Range){at, at + 1};
    return panes->scratch.items[panes->scratch.anchor].bytes[side];
}

/* Lays out the screen around the pin, with so many rows more before and after it. */
static void lay(Panes *panes, size_t before, size_t after)
{
    const int height = int_max(panes_height(panes), 1);
    Pin *pin = &panes->pin;
    Sheet sheet = panes_sheet(panes);
    pin->y = int_min(pin->y, height - 1);
    const RowRequest request = {pin->side, pin->at, (size_t)pin->y + before,
                                (size_t)(height - 1 - pin->y) + after, panes->origin};
    panes->laid = rows_lay(&panes->rows, &sheet, &request);
    panes->top = size_less(panes->rows.anchor, (size_t)pin->y);
    pin->y = (int)(panes->rows.anchor - panes->top);
    if (panes->laid)
        panes->origin =
            row_start(&panes->rows.items[size_less(panes->top, SPARE_SCREENS * (size_t)height)]);
}

/* Lowers the pin where the texts would end before the screen does. */
static void fill_screen(Panes *panes)
{
    const int spare = panes_height(panes) - (int)(panes->rows.count - panes->top);
    if (spare > 0) {
        panes->pin.y += spare;
        lay(panes, 0, 0);
    }
}

static void pin_cursor(Panes *panes, int y, bool fill)
{
    panes->pin = (Pin){panes->side, panes_cursor(panes), y};
    lay(panes, 0, 0);
    if (fill)
        fill_screen(panes);
}

static void reveal_cursor(Panes *panes, Reveal reveal)
{
    const int height = panes_height(panes);
    const int margin =
        reveal == REVEAL_NEAR || reveal == REVEAL_AFAR ? 0 : int_min(SCROLL_MARGIN, height / 4);
    const int y = panes_find_row(panes, panes->side, panes_cursor(panes));
    const Row *first = panes_row(panes, 0);
    const bool above =
        y < 0 ? first && panes_cursor(panes) < first->bytes[panes->side].start : y < margin;
    if ((reveal == REVEAL_AFAR && y < 0) ||
        (reveal == REVEAL_JUMP && (y < margin || y > height * 3 / 4)))
        pin_cursor(panes, height / 3, true);
    else if (above)
        pin_cursor(panes, margin, true);
    else if (y < 0 || y > height - 1 - margin)
        pin_cursor(panes, int_max(height - 1 - margin, 0), reveal != REVEAL_NEAR);
}

/* The cursor is never hidden: a fold that it enters opens around it. */
static void open_fold_at_cursor(Panes *panes)
{
    Sheet sheet = panes_sheet(panes);
    Fold fold;
    if (sheet_fold(&sheet, panes->side, panes_cursor(panes), &fold)) {
        panes->opened = sheet_level(&sheet, panes->side, panes_cursor(panes)).at[SIDE_NEW];
        panes->laid = false;
    }
}

void panes_arrange(Panes *panes)
{
    if (panes_height(panes) == 0)
        return;
    open_fold_at_cursor(panes);
    if (!panes->laid)
        lay(panes, 0, 0);
    if (panes->resized)
        fill_screen(panes);
    panes->resized = false;
    if (panes->reveal != REVEAL_NONE)
        reveal_cursor(panes, panes->reveal);
    panes->reveal = REVEAL_NONE;
    const int y = panes_find_row(panes, panes->side, panes_cursor(panes));
    if (y >= 0)
        panes->pin = (Pin){panes->side, panes_cursor(panes), y};
}

/* A place that comes from stale changes may lie past the end, or amid a code point. */
static size_t safe_place(const Text *text, size_t at)
{
    at = size_min(at, text_length(text));
    while (byte_continues(text_byte(text, at)))
        at--;
    return at;
}

void panes_select(Panes *panes, Side side, Cursor cursor, Reveal reveal)
{
    const Text *text = panes_text(panes, side);
    panes->side = side;
    panes->cursors[side] = (Cursor){safe_place(text, cursor.anchor), safe_place(text, cursor.at)};
    panes->goal_column = -1;
    panes->reveal = reveal;
}

int panes_scroll(Panes *panes, int rows)
{
    lay(panes, (size_t)int_max(-rows, 0), (size_t)int_max(rows, 0));
    if (!panes->laid)
        return 0;
    const int top = (int)panes->top;
    const int lowest = int_max((int)panes->rows.count - int_max(panes_height(panes), 1), top);
    panes->top = (size_t)int_max(int_min(top + rows, lowest), 0);
    const Row *row = &panes->rows.items[panes->top];
    const Side side = range_length(row->bytes[panes->side]) ? panes->side : side_other(panes->side);
    panes->pin = (Pin){side, row->bytes[side].start, 0};
    return (int)panes->top - top;
}

void panes_pin_before(Panes *panes, Side side, size_t at)
{
    const int y = panes->laid ? panes_find_row(panes, side, at) : -1;
    if (y < 0)
        return;
    /* The word being typed may wrap to the next row, but the space before it stays. */
    const Range row = {panes_row(panes, y)->bytes[side].start, at};
    panes->pin = (Pin){side, row.start, y};
    for (Scan scan = scan_start(panes_text(panes, side), row); scan_next(&scan);)
        if (scan.kind != SCAN_GLYPH)
            panes->pin.at = scan.at;
}

/* --format=side: two columns with line numbers, and between them a sign for what happened. */
#include <stdlib.h>

#include "core/base/array.h"
#include "src/format/ink.h"
#include "src/format/rows.h"
#include "ui/glyph.h"

enum {
    GUTTER_COLUMNS = 3,
    NARROWEST = 10, /* of a column's text: the widest placeholder fits */
};

typedef struct {
    const Report *report;
    Printer printer;
    Marks marks[SIDES];
    int digits;   /* of a line number */
    size_t width; /* of a column's text; a space or a line end's sign may hang one beyond it */
    size_t owed;  /* blanks that are written only if something follows them */
} Page;

/* The first mark that ends after `at`. */
static size_t mark_after(const Marks *marks, size_t at)
{
    Range range = {0, marks->count};
    while (range.start < range.end) {
        const size_t middle = range.start + range_length(range) / 2;
        if (marks->items[middle].bytes.end > at)
            range.end = middle;
        else
            range.start = middle + 1;
    }
    return range.start;
}

/* `|` changed, `<` only in OLD, `>` only in NEW, `~` differs at no cost, or a space. */
static char sign_of(const Page *page, const Row *row)
{
    bool changed[SIDES] = {false, false};
    bool uncounted = false;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Marks *marks = &page->marks[side];
        const Range bytes = row->bytes[side];
        for (size_t i = mark_after(marks, bytes.start);
             range_length(bytes) > 0 && i < marks->count && marks->items[i].bytes.start < bytes.end;
             i++) {
            uncounted |= marks->items[i].kind == MARK_UNCOUNTED;
            changed[side] |= marks->items[i].kind != MARK_UNCOUNTED;
        }
    }
    if (!changed[SIDE_OLD] && !changed[SIDE_NEW])
        return uncounted ? '~' : ' ';
    if (range_length(row->bytes[SIDE_NEW]) == 0)
        return '<';
    return range_length(row->bytes[SIDE_OLD]) == 0 ? '>' : '|';
}

static void pay_blanks(Page *page)
{
    if (page->owed > 0) {
        printer_use(&page->printer, INK_PLAIN);
        fprintf(page->report->out, "%*s", (int)page->owed, "");
    }
    page->owed = 0;
}

/* Writes one cluster and returns its width. */
static size_t write_cluster(Page *page, Bytes bytes, Cluster cluster, Ink ink, Side side)
{
    const bool blank = cluster.first == ' ' || cluster.first == '\t';
    const bool counts = page->report->kind == UNIT_CHAR && ink == ink_of_side(side);
    if (point_ends_line(cluster.first) && !counts)
        return 0;
    if (blank && (ink == INK_PLAIN || !page->printer.colour)) {
        page->owed += cluster.width;
        return cluster.width;
    }
    pay_blanks(page);
    if (point_ends_line(cluster.first)) {
        printer_put(&page->printer, ink, "¶");
        return 1;
    }
    if (blank) {
        printer_use(&page->printer, ink);
        fprintf(page->report->out, "%*s", (int)cluster.width, "");
    } else {
        printer_text(&page->printer, ink, (Bytes){bytes.bytes, cluster.length});
    }
    return cluster.width;
}

static void write_number(Page *page, Side side, Range bytes)
{
    const Report *report = page->report;
    if (range_length(bytes) > 0 && report_starts_line(report, side, bytes.start)) {
        pay_blanks(page);
        printer_use(&page->printer, INK_FAINT);
        fprintf(report->out, "%*zu", page->digits,
                text_line_of(comparison_text(report->comparison, side), bytes.start) + 1);
    } else {
        page->owed += (size_t)page->digits;
    }
    page->owed++;
}

/* Writes one side of a row, and returns how many columns its text took. */
static size_t write_cell(Page *page, Side side, Range bytes)
{
    const Marks *marks = &page->marks[side];
    size_t mark = mark_after(marks, bytes.start);
    size_t column = 0;
    write_number(page, side, bytes);
    for (size_t at = bytes.start; at < bytes.end;) {
        const Bytes rest = report_bytes(page->report, side, (Range){at, bytes.end});
        const Cluster cluster = cluster_read(rest, column);
        while (mark < marks->count && marks->items[mark].bytes.end <= at)
            mark++;
        at += cluster.length;
        const bool marked = mark < marks->count && marks->items[mark].bytes.start < at;
        column += write_cluster(page, rest, cluster,
                                marked ? ink_of_mark(marks, mark, side) : INK_PLAIN, side);
    }
    return column;
}

static void write_row(Page *page, const Row *row)
{
    const char sign[] = {sign_of(page, row), '\0'};
    const size_t columns = write_cell(page, SIDE_OLD, row->bytes[SIDE_OLD]);
    page->owed += size_less(page->width + 1, columns);
    if (sign[0] == ' ') {
        page->owed++;
    } else {
        pay_blanks(page);
        printer_put(&page->printer, sign[0] == '~' ? INK_FAINT : INK_PLAIN, sign);
    }
    page->owed++;
    write_cell(page, SIDE_NEW, row->bytes[SIDE_NEW]);
    page->owed = 0;
    printer_end_line(&page->printer);
}

static bool is_changed(const Page *page, const Row *row)
{
    const char sign = sign_of(page, row);
    return sign != ' ' && sign != '~';
}

/* Writes all rows, or with -U those near a change, with `...` for each stretch left out. */
static void write_rows(Page *page, const Rows *rows)
{
    const size_t context = size_min(page->report->options->context, rows->count);
    const bool whole = page->report->options->context == CONTEXT_DEFAULT;
    size_t written = 0;
    for (size_t index = 0; index < rows->count; index++) {
        if (!whole && !is_changed(page, &rows->items[index]))
            continue;
        if (size_less(index, context) > written) {
            printer_put(&page->printer, INK_FAINT, "...");
            printer_end_line(&page->printer);
            written = index - context;
        }
        for (; written < size_min(index + context + 1, rows->count); written++)
            write_row(page, &rows->items[written]);
    }
}

Status side_print(const Report *report)
{
    Page page = {.report = report, .printer = {report->out, report->options->colour, INK_PLAIN}};
    Status status = STATUS_OK;
    size_t last_line = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW && status == STATUS_OK; side++) {
        const Range whole = {0, report->lengths[side]};
        const Text *text = comparison_text(report->comparison, side);
        last_line = size_max(last_line, text_line_of(text, size_less(whole.end, 1)) + 1);
        status = changes_marks(report->changes, side, whole, &page.marks[side]);
    }
    page.digits = number_width(last_line);
    const size_t frame = SIDES * ((size_t)page.digits + 1) + GUTTER_COLUMNS + 1;
    page.width = size_max(NARROWEST, size_less(report->options->width, frame) / SIDES);
    Rows rows = {0};
    if (status == STATUS_OK)
        status = rows_lay_out(report, page.width, &rows);
    if (status == STATUS_OK)
        write_rows(&page, &rows);
    free(rows.items);
    free(page.marks[SIDE_OLD].items);
    free(page.marks[SIDE_NEW].items);
    return status;
}

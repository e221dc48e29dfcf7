/* --format=words: the text of NEW, with each change in its place as `[-old-]{+new+}`. */
#include <stdlib.h>

#include "core/base/array.h"
#include "src/format/ink.h"
#include "src/format/report.h"

typedef struct {
    const Report *report;
    Printer printer;
    Marks marks;
    bool line_open; /* something was written after the last newline */
    Status status;
} Writer;

static void write_text(Writer *writer, Ink ink, Side side, Range range)
{
    if (range.start >= range.end)
        return;
    printer_text(&writer->printer, ink, report_bytes(writer->report, side, range));
    writer->line_open = !byte_ends_line(writer->report->texts[side][range.end - 1]);
}

static void end_line(Writer *writer)
{
    if (writer->line_open)
        printer_end_line(&writer->printer);
    writer->line_open = false;
}

static void write_bracketed(Writer *writer, Side side, Range range)
{
    Marks *marks = &writer->marks;
    marks->count = 0;
    if (writer->printer.colour && writer->status == STATUS_OK)
        writer->status = changes_marks(writer->report->changes, side, range, marks);
    printer_put(&writer->printer, ink_of_side(side), side == SIDE_OLD ? "[-" : "{+");
    if (marks->count == 0)
        write_text(writer, ink_of_side(side), side, range);
    for (size_t i = 0; i < marks->count; i++)
        write_text(writer, ink_of_mark(marks, i, side), side, marks->items[i].bytes);
    printer_put(&writer->printer, ink_of_side(side), side == SIDE_OLD ? "-]" : "+}");
    writer->line_open = true;
}

/* Where lines are the units, each gets brackets and a line of its own. */
static void write_lines(Writer *writer, Side side, Range range)
{
    const char *text = writer->report->texts[side];
    for (size_t start = range.start; start < range.end;) {
        size_t end = start;
        while (end < range.end && !byte_ends_line(text[end]))
            end++;
        end_line(writer);
        write_bracketed(writer, side, (Range){start, end});
        end_line(writer);
        start = end + 1;
    }
}

static void write_change(Writer *writer, const Change *change)
{
    const bool lines = writer->report->kind == UNIT_LINE;
    const Side spaced = change->kind == CHANGE_DELETION ? SIDE_OLD : SIDE_NEW;
    const Range bytes = change->bytes[spaced];
    if (!lines)
        write_text(writer, INK_PLAIN, spaced, (Range){change->extent[spaced].start, bytes.start});
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (range_length(change->units[side]) > 0)
            (lines ? write_lines : write_bracketed)(writer, side, change->bytes[side]);
    write_text(writer, INK_PLAIN, spaced, (Range){bytes.end, change->extent[spaced].end});
}

/* Writes matching text, but with -U only so many lines next to a change, and headings. */
static void write_between(Writer *writer, size_t index)
{
    const Report *report = writer->report;
    const Text *text = comparison_text(report->comparison, SIDE_NEW);
    const size_t context = report->options->context;
    const bool last = index == changes_count(report->changes);
    Range bytes[SIDES];
    changes_between(report->changes, index, bytes);
    const Range all = bytes[SIDE_NEW];
    if (context == CONTEXT_DEFAULT) {
        write_text(writer, INK_PLAIN, SIDE_NEW, all);
        return;
    }
    const size_t shown = text_line_of(text, all.start) + writer->line_open + context;
    const size_t resumed = size_less(text_line_of(text, all.end), context);
    const Range hidden = {index == 0 ? 0 : size_min(text_line_start(text, shown), all.end),
                          last ? all.end : text_line_start(text, resumed)};
    if (index > 0 && hidden.start >= hidden.end) {
        write_text(writer, INK_PLAIN, SIDE_NEW, all);
        return;
    }
    write_text(writer, INK_PLAIN, SIDE_NEW, (Range){all.start, hidden.start});
    if (last)
        return;
    const size_t old_start = changes_counterpart(report->changes, SIDE_NEW, hidden.end);
    printer_use(&writer->printer, INK_FAINT);
    fprintf(report->out, "@@ -%zu +%zu @@",
            text_line_of(comparison_text(report->comparison, SIDE_OLD),
                         size_min(old_start, bytes[SIDE_OLD].end)) +
                1,
            resumed + 1);
    printer_end_line(&writer->printer);
    write_text(writer, INK_PLAIN, SIDE_NEW, (Range){hidden.end, all.end});
}

Status words_print(const Report *report)
{
    Writer writer = {.report = report,
                     .printer = {report->out, report->options->colour, INK_PLAIN}};
    const size_t count = changes_count(report->changes);
    for (size_t index = 0; index < count; index++) {
        const Change change = changes_get(report->changes, index);
        write_between(&writer, index);
        write_change(&writer, &change);
    }
    write_between(&writer, count);
    end_line(&writer);
    free(writer.marks.items);
    return writer.status;
}

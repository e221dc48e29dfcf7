/*
 * Each side is wrapped by itself. The two lists of rows are then merged: a row goes beside a filler
 * when its counterpart lies before the other side's next row, and else the two go side by side. So
 * long paragraphs stay level to within a row, however each side breaks its lines.
 */
#include "src/format/rows.h"

#include <string.h>
#include <utf8proc.h>

#include "core/base/array.h"
#include "src/format/ink.h"

enum { TAB_COLUMNS = 4, WIDE = 2 };

static size_t cluster_width(Bytes cluster)
{
    size_t width = 0;
    for (size_t at = 0; at < cluster.length;) {
        CodePoint point = 0;
        at += utf8_decode(cluster.bytes + at, cluster.length - at, &point);
        width += (size_t)utf8proc_charwidth((utf8proc_int32_t)point);
    }
    return size_min(width, WIDE);
}

Cluster cluster_read(Bytes bytes, size_t column)
{
    if (bytes.length > 1 && is_printable(bytes.bytes[0]) && is_printable(bytes.bytes[1]))
        return (Cluster){1, 1, (CodePoint)bytes.bytes[0]};
    Cluster cluster = {0};
    cluster.length = utf8_decode(bytes.bytes, bytes.length, &cluster.first);
    if (cluster.first == '\t') {
        cluster.width = TAB_COLUMNS - column % TAB_COLUMNS;
    } else if (!point_is_unsafe(cluster.first)) {
        cluster.length = utf8_grapheme(bytes.bytes, bytes.length);
        cluster.width =
            cluster.length == 1 ? 1 : cluster_width((Bytes){bytes.bytes, cluster.length});
    } else if (!point_ends_line(cluster.first)) {
        cluster.width = strlen(placeholder_of(cluster.first).text);
    }
    return cluster;
}

/* The row that starts at `start`: to the line's end, or else to the last word that fits. */
static Range wrap(const Report *report, Side side, size_t start, size_t width)
{
    const size_t length = report->lengths[side];
    size_t last_break = start;
    size_t column = 0;
    bool has_text = false;
    for (size_t at = start; at < length;) {
        const Cluster cluster =
            cluster_read(report_bytes(report, side, (Range){at, length}), column);
        const bool blank = cluster.first == ' ' || cluster.first == '\t';
        if (point_ends_line(cluster.first))
            return (Range){start, at + 1};
        if (has_text && point_is_ideographic(cluster.first))
            last_break = at;
        column += cluster.width;
        /* One space may hang in the margin, so that the next row starts with a word. */
        if (column > width + (cluster.first == ' ') && at > start)
            return (Range){start, last_break > start ? last_break : at};
        at += cluster.length;
        last_break = blank && has_text ? at : last_break;
        has_text |= !blank;
    }
    return (Range){start, length};
}

static size_t middle_of(const Report *report, Side side, Range row)
{
    return utf8_align(report->texts[side], row.start + (range_length(row) - 1) / 2);
}

/* Whether both rows lie in one replacement, whose sides read best from a common top. */
static bool in_one_block(const Report *report, const Row *row)
{
    const size_t old_middle = middle_of(report, SIDE_OLD, row->bytes[SIDE_OLD]);
    const size_t new_middle = middle_of(report, SIDE_NEW, row->bytes[SIDE_NEW]);
    Change change;
    return changes_at(report->changes, SIDE_OLD, old_middle, &change) &&
           change.kind == CHANGE_REPLACEMENT && change.bytes[SIDE_NEW].start <= new_middle &&
           new_middle < change.bytes[SIDE_NEW].end && old_middle < change.bytes[SIDE_OLD].end;
}

/* Whether the row of this side comes so far before the other side's that it should go alone. */
static bool comes_first(const Report *report, const Row *row, Side side, size_t width)
{
    const Changes *changes = report->changes;
    const Range own = row->bytes[side];
    const Side other = side_other(side);
    const size_t facing = row->bytes[other].start;
    const size_t middle = changes_counterpart(changes, side, middle_of(report, side, own));
    if (middle + width / 2 < facing)
        return true;
    /* A row that lies in a gap has nothing to stand beside. */
    if (middle <= facing && changes_counterpart(changes, side, own.start) == middle &&
        changes_counterpart(changes, side, own.end) == middle)
        return true;
    /* A line waits for the line that starts at the same place on the other side. */
    const size_t partner = changes_counterpart(changes, other, facing);
    return partner >= own.end && report_starts_line(report, other, facing) &&
           partner < report->lengths[side] && report_starts_line(report, side, partner);
}

Status rows_lay_out(const Report *report, size_t width, Rows *rows)
{
    Row next = {{wrap(report, SIDE_OLD, 0, width), wrap(report, SIDE_NEW, 0, width)}};
    while (range_length(next.bytes[SIDE_OLD]) + range_length(next.bytes[SIDE_NEW]) > 0) {
        Row row = next;
        if (range_length(row.bytes[SIDE_OLD]) > 0 && range_length(row.bytes[SIDE_NEW]) > 0 &&
            !in_one_block(report, &row)) {
            const bool old_first = comes_first(report, &row, SIDE_OLD, width);
            if (old_first != comes_first(report, &row, SIDE_NEW, width)) {
                Range *waiting = &row.bytes[old_first ? SIDE_NEW : SIDE_OLD];
                waiting->end = waiting->start;
            }
        }
        if (!array_reserve(rows->items, rows->capacity, rows->count + 1))
            return STATUS_NO_MEMORY;
        rows->items[rows->count++] = row;
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            if (range_length(row.bytes[side]) > 0)
                next.bytes[side] = wrap(report, side, row.bytes[side].end, width);
    }
    return STATUS_OK;
}

/* Lines are numbered by their bytes, aligned under the costs (1, 1, 2), and the gaps tidied. */
#include "src/format/line_diff.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/aligner.h"
#include "core/base/array.h"

static Bytes *split_lines(Bytes file, size_t *count)
{
    Bytes *lines = NULL;
    size_t capacity = 0;
    bool room = array_reserve(lines, capacity, 1);
    for (size_t at = 0; room && at < file.length;
         room = array_reserve(lines, capacity, *count + 1)) {
        const char *start = file.bytes + at;
        const char *newline = memchr(start, '\n', file.length - at);
        const size_t length = newline ? (size_t)(newline - start) + 1 : file.length - at;
        lines[(*count)++] = (Bytes){start, length};
        at += length;
    }
    if (room)
        return lines;
    free(lines);
    return NULL;
}

static bool same_line(Bytes a, Bytes b)
{
    return a.length == b.length && memcmp(a.bytes, b.bytes, a.length) == 0;
}

/* FNV-1a. */
static uint64_t hash_line(Bytes line)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < line.length; i++)
        hash = (hash ^ (uint8_t)line.bytes[i]) * 0x100000001B3U;
    return hash;
}

/* The symbols of OLD's lines, then of NEW's. NULL without memory. */
static Symbol *number_lines(const LineDiff *diff)
{
    typedef struct {
        const Bytes *line;
        Symbol symbol;
    } Slot;
    const size_t total = diff->line_counts[SIDE_OLD] + diff->line_counts[SIDE_NEW];
    const size_t slot_count = 2 * total + 1;
    Slot *slots = array_zeroed(slot_count, sizeof *slots);
    Symbol *symbols = slots ? array_new(total + 1, sizeof *symbols) : NULL;
    Symbol distinct = 0;
    for (size_t i = 0; symbols && i < total; i++) {
        const size_t old_count = diff->line_counts[SIDE_OLD];
        const Bytes *line =
            i < old_count ? &diff->lines[SIDE_OLD][i] : &diff->lines[SIDE_NEW][i - old_count];
        size_t at = (size_t)(hash_line(*line) % slot_count);
        while (slots[at].line && !same_line(*slots[at].line, *line))
            at = (at + 1) % slot_count;
        if (!slots[at].line)
            slots[at] = (Slot){line, distinct++};
        symbols[i] = slots[at].symbol;
    }
    free(slots);
    return symbols;
}

static bool collect_changes(LineDiff *diff, const Script *script)
{
    Vertex at = {{0, 0}};
    for (size_t i = 0; i < script->count; i++) {
        const Run run = script->runs[i];
        const bool opens = run.op != OP_MATCH && (i == 0 || script->runs[i - 1].op == OP_MATCH);
        if (opens && !array_reserve(diff->changes, diff->capacity, diff->count + 1))
            return false;
        diff->count += opens;
        const Vertex next = vertex_after(at, run);
        for (Side side = SIDE_OLD; side <= SIDE_NEW && run.op != OP_MATCH; side++) {
            Range *const lines = &diff->changes[diff->count - 1].lines[side];
            *lines = (Range){opens ? at.at[side] : lines->start, next.at[side]};
        }
        at = next;
    }
    return true;
}

static void shift(LineChange *change, size_t from, size_t to)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        change->lines[side] =
            (Range){change->lines[side].start - from + to, change->lines[side].end - from + to};
}

static bool is_blank(Bytes line)
{
    return line.bytes[0] == '\n' || line.bytes[0] == '\r';
}

/* Slides a gap over equal lines in `room`: to the last place after a blank line, or the last. */
static void slide(LineChange *change, Side side, const Bytes *lines, Range room)
{
    const Range gap = change->lines[side];
    const size_t length = range_length(gap);
    size_t last = gap.start;
    while (last + length < room.end && same_line(lines[last], lines[last + length]))
        last++;
    size_t start = last;
    while (!is_blank(lines[start + length - 1]) && start > room.start &&
           same_line(lines[start - 1], lines[start + length - 1]))
        start--;
    shift(change, gap.start, is_blank(lines[start + length - 1]) ? start : last);
}

static void tidy(LineDiff *diff)
{
    for (size_t i = 0; i < diff->count; i++) {
        LineChange *change = &diff->changes[i];
        const Side side = range_length(change->lines[SIDE_OLD]) > 0 ? SIDE_OLD : SIDE_NEW;
        const Range room = {i > 0 ? change[-1].lines[side].end + 1 : 0,
                            i + 1 < diff->count ? change[1].lines[side].start - 1
                                                : diff->line_counts[side]};
        if (range_length(change->lines[side_other(side)]) == 0)
            slide(change, side, diff->lines[side], room);
    }
}

Status line_diff_find(LineDiff *diff, const Bytes files[SIDES], const EngineSetup *setup,
                      Problem *problem)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        diff->lines[side] = split_lines(files[side], &diff->line_counts[side]);
        if (!diff->lines[side])
            return STATUS_NO_MEMORY;
    }
    Symbol *symbols = number_lines(diff);
    Costs *costs = costs_uniform(1, 2);
    Script script = {0};
    Status status = STATUS_NO_MEMORY;
    if (symbols && costs) {
        const size_t old_count = diff->line_counts[SIDE_OLD];
        EngineSetup by_lines = *setup;
        by_lines.costs = costs;
        by_lines.threshold = THRESHOLD_NONE;
        status = align_slices(&by_lines, (Slice){symbols, old_count},
                              (Slice){symbols + old_count, diff->line_counts[SIDE_NEW]}, &script,
                              problem);
    }
    if (status == STATUS_OK && !collect_changes(diff, &script))
        status = STATUS_NO_MEMORY;
    if (status == STATUS_OK)
        tidy(diff);
    script_free(&script);
    costs_free(costs);
    free(symbols);
    return status;
}

void line_diff_release(LineDiff *diff)
{
    free(diff->lines[SIDE_OLD]);
    free(diff->lines[SIDE_NEW]);
    free(diff->changes);
}

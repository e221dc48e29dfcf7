/*
 * Blocks of three rows, with the positions before and after each:
 *
 *     alpha  0 MV-LSPADKT 9
 *              || |:|.:|:
 *     beta   0 MVHLTPEEKS 10
 */
#include "src/map/pair.h"

#include <string.h>

#include "core/base/array.h"
#include "core/record/identity.h"
#include "src/format/ink.h"
#include "ui/glyph.h"

enum {
    BLOCK_COLUMNS = 60, /* the custom of sequence files */
    LEAST_COLUMNS = 10, /* and a narrower block is a multiple of this */
    NAME_BYTES = 20,
};

/* One step of the alignment. */
typedef struct {
    Op op;
    Vertex at;
    int width;
} Column;

typedef struct {
    const Report *report;
    Printer printer;
    Bytes names[SIDES];
    int name_width;
    int digits;
    int room;
    bool spaced; /* units of several letters stand apart */
    Column columns[BLOCK_COLUMNS];
    size_t count;
    int width;
} Block;

/* A unit as it is shown: a line end is no part of a line, and is spelled where it is a unit. */
static Bytes unit_at(const Report *report, Side side, size_t index)
{
    Bytes unit =
        report_bytes(report, side, units_bytes(comparison_units(report->comparison, side), index));
    if (byte_ends_line(unit.bytes[unit.length - 1]) && --unit.length == 0)
        return (Bytes){"\\n", 2};
    return unit.bytes[0] == '\t' && unit.length == 1 ? (Bytes){"\\t", 2} : unit;
}

static int width_of(Bytes bytes)
{
    return text_width(bytes.bytes, bytes.length);
}

static void repeat(const Block *block, char sign, int count)
{
    for (int i = 0; i < count; i++)
        fputc(sign, block->printer.out);
}

static void write_units(Block *block, Side side)
{
    FILE *const out = block->printer.out;
    size_t at = block->columns[0].at.at[side];
    printer_raw(&block->printer, INK_PLAIN, block->names[side]);
    repeat(block, ' ', block->name_width - width_of(block->names[side]));
    fprintf(out, " %*zu ", block->digits, at);
    for (const Column *column = block->columns; column < block->columns + block->count; column++) {
        const bool present = op_passes(column->op, side);
        const Bytes unit = present ? unit_at(block->report, side, at++) : (Bytes){"", 0};
        printer_text(&block->printer, column->op == OP_MATCH ? INK_PLAIN : ink_of_side(side), unit);
        const int padding = column->width - width_of(unit);
        if (!present || padding > 0 || block->spaced)
            printer_use(&block->printer, INK_PLAIN);
        repeat(block, present ? ' ' : '-', padding);
        repeat(block, ' ', block->spaced && column + 1 < block->columns + block->count);
    }
    printer_use(&block->printer, INK_PLAIN);
    fprintf(out, " %zu\n", at);
}

/* Whether a score matrix gives a substitution a score above 0. */
static bool scores_well(const Report *report, Vertex at)
{
    const Profile *const profile = workspace_profile(report->workspace);
    const Pair *const texts = comparison_symbols(report->comparison);
    const Symbol from = pair_symbol(texts, SIDE_OLD, at.at[SIDE_OLD]);
    const Symbol to = pair_symbol(texts, SIDE_NEW, at.at[SIDE_NEW]);
    const Costs *const costs = profile->costs;
    return profile->half_scores && profile->half_scores[costs_index(costs, from)] +
                                           profile->half_scores[costs_index(costs, to)] >
                                       costs_substitution(costs, from, to) * costs->scale;
}

static void write_signs(const Block *block)
{
    int blanks = block->name_width + block->digits + 2;
    for (const Column *column = block->columns; column < block->columns + block->count; column++) {
        if (column->op == OP_MATCH || column->op == OP_SUBSTITUTE) {
            repeat(block, ' ', blanks);
            const char *const sign = column->op == OP_MATCH                   ? "|"
                                     : scores_well(block->report, column->at) ? ":"
                                                                              : ".";
            repeat(block, *sign, column->width);
            blanks = block->spaced;
        } else {
            blanks += column->width + block->spaced;
        }
    }
    fputc('\n', block->printer.out);
}

static void flush_block(Block *block)
{
    if (block->count == 0)
        return;
    write_units(block, SIDE_OLD);
    write_signs(block);
    write_units(block, SIDE_NEW);
    fputc('\n', block->printer.out);
    block->count = 0;
    block->width = 0;
}

static void add_column(Block *block, Op op, Vertex at)
{
    int width = 1;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const int own =
            op_passes(op, side) ? width_of(unit_at(block->report, side, at.at[side])) : 0;
        width = own > width ? own : width;
    }
    if (block->width + width > block->room)
        flush_block(block);
    block->columns[block->count++] = (Column){op, at, width};
    block->width += width + block->spaced;
}

static Block plan_block(const Report *report)
{
    static const char *const roles[SIDES] = {"old", "new"};
    Block block = {.report = report,
                   .printer = {.out = report->out, .colour = report->options->colour},
                   .spaced = report->kind == UNIT_WORD || report->kind == UNIT_LINE ||
                             report->kind == UNIT_REPEAT};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const char *const record = workspace_document(report->workspace, side).record;
        const char *const label = report->options->labels[side];
        const char *const name = label ? label : record && *record ? record : roles[side];
        block.names[side] = (Bytes){name, utf8_align(name, strnlen(name, NAME_BYTES))};
        const int width = width_of(block.names[side]);
        const int digits =
            snprintf(NULL, 0, "%zu", units_count(comparison_units(report->comparison, side)));
        block.name_width = width > block.name_width ? width : block.name_width;
        block.digits = digits > block.digits ? digits : block.digits;
    }
    const size_t room =
        size_less(report->options->width, (size_t)block.name_width + 2 * (size_t)block.digits + 3);
    block.room = (int)size_min(size_max(room - room % LEAST_COLUMNS, LEAST_COLUMNS), BLOCK_COLUMNS);
    return block;
}

Status pair_print(const Report *report)
{
    const Alignment *const alignment = comparison_alignment(report->comparison);
    Block block = plan_block(report);
    RunReader reader = alignment_reader(alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        for (size_t i = 0; i < placed.run.length; i++)
            add_column(&block, placed.run.op, run_vertex(&placed, i));
    flush_block(&block);
    const Tally tally = alignment_tally(alignment);
    const Identity identity = identity_of(tally);
    fprintf(report->out, "distance %s, identity %zu/%zu (%s), gaps %zu\n",
            comparison_distance_text(report->comparison).text, tally.matched, identity.columns,
            identity.percent, tally.deleted + tally.inserted);
    return STATUS_OK;
}

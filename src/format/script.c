/* --format=script: each edit of the optimal alignment on a numbered line, with its cost. */
#include "src/format/quote.h"
#include "src/format/report.h"

static void write_unit(const Report *report, Side side, size_t index)
{
    const Range bytes = units_bytes(comparison_units(report->comparison, side), index);
    Bytes unit = report_bytes(report, side, bytes);
    if (report->kind == UNIT_LINE && byte_ends_line(unit.bytes[unit.length - 1]))
        unit.length--;
    quote_bytes(report->out, unit);
}

static Weight step_weight(const Report *report, Op op, Vertex at)
{
    const Costs *costs = comparison_costs(report->comparison);
    const Pair *texts = comparison_symbols(report->comparison);
    if (op == OP_INSERT)
        return costs_insertion(costs, pair_symbol(texts, SIDE_NEW, at.at[SIDE_NEW]));
    const Symbol from = pair_symbol(texts, SIDE_OLD, at.at[SIDE_OLD]);
    if (op == OP_DELETE)
        return costs_deletion(costs, from);
    return costs_substitution(costs, from, pair_symbol(texts, SIDE_NEW, at.at[SIDE_NEW]));
}

static void write_step(const Report *report, size_t number, Op op, Vertex at)
{
    static const char *const verbs[] = {
        [OP_SUBSTITUTE] = "substitute", [OP_DELETE] = "delete", [OP_INSERT] = "insert"};
    const Side first = op == OP_INSERT ? SIDE_NEW : SIDE_OLD;
    fprintf(report->out, "%zu. %s ", number, verbs[op]);
    write_unit(report, first, at.at[first]);
    if (op == OP_SUBSTITUTE) {
        fputs(" with ", report->out);
        write_unit(report, SIDE_NEW, at.at[SIDE_NEW]);
    }
    fprintf(
        report->out, " at %zu (cost %s)\n", at.at[SIDE_OLD],
        amount_of_weight(comparison_costs(report->comparison), step_weight(report, op, at)).text);
}

Status script_print(const Report *report)
{
    size_t number = 0;
    RunReader reader = alignment_reader(comparison_alignment(report->comparison), 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);) {
        const Op op = placed.run.op;
        for (size_t i = 0; op != OP_MATCH && i < placed.run.length; i++)
            write_step(report, ++number, op, run_vertex(&placed, i));
    }
    fprintf(report->out, "distance %s\n", comparison_distance_text(report->comparison).text);
    return STATUS_OK;
}

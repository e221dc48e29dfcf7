/* The judges of the property tests. They share no code with the engines. */
#include <stdlib.h>

#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

Distance textbook_distance(const Costs *costs, Slice old_units, Slice new_units)
{
    const size_t width = new_units.length + 1;
    Distance *const rows = array_zeroed(2 * width, sizeof *rows);
    MUST(rows);
    Distance *above = rows;
    Distance *row = rows + width;
    for (size_t j = 1; j < width; j++)
        row[j] = row[j - 1] + costs_insertion(costs, new_units.symbols[j - 1]);
    for (size_t i = 0; i < old_units.length; i++) {
        const Symbol from = old_units.symbols[i];
        const Weight deletion = costs_deletion(costs, from);
        Distance *const spare = above;
        above = row;
        row = spare;
        row[0] = above[0] + deletion;
        for (size_t j = 1; j < width; j++) {
            const Symbol to = new_units.symbols[j - 1];
            row[j] = int64_min(
                int64_min(above[j - 1] + costs_substitution(costs, from, to), above[j] + deletion),
                row[j - 1] + costs_insertion(costs, to));
        }
    }
    const Distance distance = row[width - 1];
    free(rows);
    return distance;
}

static Slice whole_side(const Pair *texts, Side side)
{
    const size_t length = pair_length(texts, side);
    const Slice slice = {pair_extract(texts, side, (Range){0, length}), length};
    MUST(slice.symbols);
    return slice;
}

Distance textbook_pair_distance(const Costs *costs, const Pair *texts)
{
    const Slice old_units = whole_side(texts, SIDE_OLD);
    const Slice new_units = whole_side(texts, SIDE_NEW);
    const Distance distance = textbook_distance(costs, old_units, new_units);
    free((void *)old_units.symbols);
    free((void *)new_units.symbols);
    return distance;
}

static bool run_is_valid(const PlacedRun *placed, const Costs *costs, Slice old_units,
                         Slice new_units)
{
    const Op op = placed->run.op;
    const Vertex end = run_end(placed);
    if (end.at[SIDE_OLD] > old_units.length || end.at[SIDE_NEW] > new_units.length)
        return false;
    const Symbol *const from = old_units.symbols + placed->start.at[SIDE_OLD];
    const Symbol *const to = new_units.symbols + placed->start.at[SIDE_NEW];
    Distance cost = 0;
    for (size_t i = 0; i < placed->run.length; i++) {
        if (op == OP_DELETE)
            cost += costs_deletion(costs, from[i]);
        else if (op == OP_INSERT)
            cost += costs_insertion(costs, to[i]);
        else if ((from[i] == to[i]) == (op == OP_MATCH))
            cost += costs_substitution(costs, from[i], to[i]);
        else
            return false;
    }
    return cost == placed->run.cost;
}

bool alignment_is_valid(const Alignment *alignment, const Costs *costs, const Pair *texts)
{
    const Slice old_units = whole_side(texts, SIDE_OLD);
    const Slice new_units = whole_side(texts, SIDE_NEW);
    RunReader reader = alignment_reader(alignment, 0);
    PlacedRun placed = {0};
    bool valid = true;
    for (Op previous = OP_MATCH; valid && run_reader_next(&reader, &placed);
         previous = placed.run.op)
        valid = run_is_valid(&placed, costs, old_units, new_units) &&
                (placed.index == 0 || placed.run.op != previous);
    valid = valid && placed.index == alignment_run_count(alignment) &&
            placed.start.at[SIDE_OLD] == old_units.length &&
            placed.start.at[SIDE_NEW] == new_units.length &&
            placed.cost_before == alignment_cost(alignment);
    if (!valid)
        tap_note("run %zu (%u%c at %zu, %zu) does not fit texts of %zu and %zu units", placed.index,
                 placed.run.length, op_letter(placed.run.op), placed.start.at[SIDE_OLD],
                 placed.start.at[SIDE_NEW], old_units.length, new_units.length);
    free((void *)old_units.symbols);
    free((void *)new_units.symbols);
    return valid;
}

/* Marks that follow an alignment run by run, for a view that chooses the alignment itself. */
#include "core/base/array.h"
#include "ui/pane/paint.h"

Status exact_marks(const Comparison *comparison, const Alignment *alignment, Side side, Range range,
                   Marks *marks)
{
    static const ChangeKind kinds[] = {[OP_SUBSTITUTE] = CHANGE_REPLACEMENT,
                                       [OP_DELETE] = CHANGE_DELETION,
                                       [OP_INSERT] = CHANGE_INSERTION};
    const Units *units = comparison_units(comparison, side);
    const Range wanted = {units_before(units, range.start), units_started(units, range.end)};
    RunReader reader =
        alignment_reader(alignment, alignment_find(alignment, side, wanted.start).index);
    marks->count = 0;
    for (PlacedRun placed;
         run_reader_next(&reader, &placed) && placed.start.at[side] < wanted.end;) {
        if (placed.run.op == OP_MATCH || !op_passes(placed.run.op, side))
            continue;
        if (!array_reserve(marks->items, marks->capacity, marks->count + 1))
            return STATUS_NO_MEMORY;
        const size_t first = placed.start.at[side];
        const Range bytes =
            units_span(units, (Range){first, size_min(first + placed.run.length, wanted.end)});
        marks->items[marks->count++] = (Mark){bytes, MARK_CHANGED, kinds[placed.run.op], false};
    }
    return STATUS_OK;
}

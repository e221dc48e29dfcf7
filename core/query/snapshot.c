/* Ropes are shared, and the costs copied. */
#include "core/query/snapshot.h"

#include <string.h>

#include "core/base/array.h"

bool snapshot_take(Snapshot *snapshot, const Comparison *comparison)
{
    const EngineSetup *const setup = &comparison_settings(comparison)->aligner.setup;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        snapshot->units[side] = units_share(comparison_units(comparison, side));
    snapshot->kind = alphabet_kind(comparison_alphabet(comparison));
    snapshot->costs = costs_copy(comparison_costs(comparison));
    snapshot->setup = engine_setup(snapshot->costs);
    snapshot->setup.memory_budget = setup->memory_budget;
    return snapshot->costs != NULL;
}

void snapshot_release(Snapshot *snapshot)
{
    units_release(&snapshot->units[SIDE_OLD]);
    units_release(&snapshot->units[SIDE_NEW]);
    costs_free(snapshot->costs);
}

Range snapshot_units(const Snapshot *snapshot, Side side, Range bytes)
{
    const Units *const units = &snapshot->units[side];
    const size_t first = units_before(units, bytes.start);
    const size_t end = range_length(bytes) ? units_started(units, bytes.end) : first;
    return (Range){first, size_max(first, end)};
}

bool costs_agree(const Costs *a, const Costs *b)
{
    const size_t count = (size_t)a->named + 1;
    const size_t row = count * sizeof(Weight);
    return a->named == b->named && memcmp(a->insertion, b->insertion, row) == 0 &&
           memcmp(a->deletion, b->deletion, row) == 0 &&
           memcmp(a->substitution, b->substitution, count * row) == 0;
}

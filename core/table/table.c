/* The snapshot, and the textbook recurrence. */
#include "core/table/table.h"

#include <stdlib.h>

#include "core/base/array.h"

Table *table_create(const EngineSetup *setup, const Pair *texts, const Alignment *alignment,
                    bool maps)
{
    Table *const table = malloc(sizeof *table);
    Costs *const costs = table ? costs_copy(setup->costs) : NULL;
    if (!costs) {
        free(table);
        return NULL;
    }
    *table = (Table){.texts = pair_share(texts),
                     .end = pair_end(texts),
                     .costs = costs,
                     .alignment = alignment_share(alignment),
                     .setup = *setup,
                     .maps = maps,
                     .holders = 1};
    table->setup.costs = costs;
    table->setup.unit_names = NULL;
    table->setup.threshold = THRESHOLD_NONE;
    table->setup.watch = NULL;
    return table;
}

Table *table_of(const Comparison *comparison)
{
    EngineSetup setup = comparison_settings(comparison)->aligner.setup;
    setup.costs = comparison_costs(comparison);
    return table_create(&setup, comparison_symbols(comparison), comparison_alignment(comparison),
                        unit_is_repeat(alphabet_kind(comparison_alphabet(comparison))));
}

Table *table_share(Table *table)
{
    atomic_fetch_add(&table->holders, 1);
    return table;
}

void table_release(Table *table)
{
    if (!table || atomic_fetch_sub(&table->holders, 1) > 1)
        return;
    pair_release(&table->texts);
    alignment_release(&table->alignment);
    costs_free(table->costs);
    free(table);
}

static Symbol unit_before(const Table *table, Side side, Vertex cell)
{
    return pair_symbol(&table->texts, side, cell.at[side] - 1);
}

Price table_price(const Table *table, Move move, Vertex cell)
{
    if (move != MOVE_PAIR) {
        const Side side = move == MOVE_DELETE ? SIDE_OLD : SIDE_NEW;
        return (Price){op_gap(side), costs_gap(table->costs, side, unit_before(table, side, cell))};
    }
    const Symbol from = unit_before(table, SIDE_OLD, cell);
    const Symbol to = unit_before(table, SIDE_NEW, cell);
    return (Price){from == to ? OP_MATCH : OP_SUBSTITUTE,
                   costs_substitution(table->costs, from, to)};
}

/*
 * The loop has no branch that depends on the texts, since a processor cannot guess where units are
 * equal. Each cell waits for the one before through one sum and one minimum alone.
 */
static inline __attribute__((always_inline)) void advance_line(const Costs *costs, Advance line,
                                                               bool with_winners)
{
    const bool down = line.side == SIDE_OLD;
    const size_t named = costs->named;
    const size_t stride = down ? 1 : named + 1;
    const Weight *const substitutions =
        costs->substitution + costs_index(costs, line.unit) * (down ? named + 1 : 1);
    const Weight *const gaps = down ? costs->insertion : costs->deletion;
    const Weight own_gap = costs_gap(costs, line.side, line.unit);
    const unsigned crossing = move_bit(move_gap(line.side));
    const unsigned following = move_bit(move_gap(side_other(line.side)));
    Distance least = line.after[0];
    for (size_t i = 0; i < line.across.length; i++) {
        const Symbol unit = line.across.symbols[i];
        const size_t index = size_min(unit, named);
        const Distance paired =
            line.before[i] + (substitutions[index * stride] & -(Weight)(unit != line.unit));
        const Distance crossed = line.before[i + 1] + own_gap;
        const Distance along = least + gaps[index];
        line.after[i + 1] = least = int64_min(int64_min(paired, crossed), along);
        if (with_winners)
            line.winners[i + 1] =
                (uint8_t)((paired == least) * move_bit(MOVE_PAIR) | (crossed == least) * crossing |
                          (along == least) * following);
    }
}

void table_advance(const Costs *costs, const Advance *advance)
{
    if (advance->winners)
        advance_line(costs, *advance, true);
    else
        advance_line(costs, *advance, false);
}

/* The two texts as ropes of symbols. */
#include "core/align/pair.h"

#include "core/base/array.h"

/* An edit copies one leaf: 2 KB takes some 50 ns, and keeps the tree of a novel 12 levels deep. */
const RopeKind symbol_rope = {.item_size = sizeof(Symbol), .leaf_items = 512};

Pair pair_empty(void)
{
    return (Pair){{{&symbol_rope, NULL}, {&symbol_rope, NULL}}};
}

Pair pair_share(const Pair *pair)
{
    return (Pair){{rope_share(&pair->side[SIDE_OLD]), rope_share(&pair->side[SIDE_NEW])}};
}

void pair_assign(Pair *pair, const Pair *source)
{
    rope_assign(&pair->side[SIDE_OLD], &source->side[SIDE_OLD]);
    rope_assign(&pair->side[SIDE_NEW], &source->side[SIDE_NEW]);
}

void pair_release(Pair *pair)
{
    rope_release(&pair->side[SIDE_OLD]);
    rope_release(&pair->side[SIDE_NEW]);
}

Symbol pair_symbol(const Pair *pair, Side side, size_t at)
{
    Symbol symbol;
    rope_read(&pair->side[side], at, 1, &symbol);
    return symbol;
}

Symbol *pair_extract(const Pair *pair, Side side, Range range)
{
    Symbol *const symbols = array_new(range_length(range), sizeof *symbols);
    if (symbols)
        rope_read(&pair->side[side], range.start, range_length(range), symbols);
    return symbols;
}

Distance pair_gap_cost(const Pair *pair, const Costs *costs, Side side, Range range)
{
    const Weight *const weights = side == SIDE_OLD ? costs->deletion : costs->insertion;
    if (costs->uniform || costs->least_gap == costs->largest_gap)
        return (Distance)range_length(range) * weights[costs->named];
    Distance sum = 0;
    for (size_t at = range.start; at < range.end;) {
        const RopeLeaf leaf = rope_leaf(&pair->side[side], at);
        const Symbol *const symbols = leaf.items;
        for (const size_t end = size_min(range.end, leaf.start + leaf.count); at < end; at++)
            sum += weights[costs_index(costs, symbols[at - leaf.start])];
    }
    return sum;
}

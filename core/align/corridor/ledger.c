/* Node n, counted from 1, holds how much the numbers rise over the last `n & -n` indices. */
#include "core/align/corridor/ledger.h"

#include <stdlib.h>

#include "core/base/array.h"

bool ledger_init(Ledger *ledger, size_t capacity)
{
    *ledger = (Ledger){array_new(capacity + 1, sizeof *ledger->tree), 0};
    return ledger->tree;
}

void ledger_free(Ledger *ledger)
{
    free(ledger->tree);
    *ledger = (Ledger){0};
}

static int64_t sum_to(const Ledger *ledger, size_t node)
{
    int64_t sum = 0;
    for (; node > 0; node &= node - 1)
        sum += ledger->tree[node];
    return sum;
}

void ledger_append(Ledger *ledger, int64_t value)
{
    const size_t node = ++ledger->count;
    ledger->tree[node] = value - sum_to(ledger, node & (node - 1));
}

int64_t ledger_at(const Ledger *ledger, size_t index)
{
    return sum_to(ledger, index + 1);
}

void ledger_shift(Ledger *ledger, size_t index, int64_t amount)
{
    for (size_t node = index + 1; node <= ledger->count; node += node & -node)
        ledger->tree[node] += amount;
}

size_t ledger_find(const Ledger *ledger, size_t value)
{
    size_t stride = 1;
    while (2 * stride <= ledger->count)
        stride *= 2;
    size_t below = 0;
    for (int64_t left = (int64_t)value; stride > 0; stride /= 2) {
        if (below + stride <= ledger->count && ledger->tree[below + stride] < left) {
            below += stride;
            left -= ledger->tree[below];
        }
    }
    return below;
}

void ledger_collapse(Ledger *ledger, size_t at, size_t count)
{
    int64_t left = (int64_t)count;
    for (size_t index = ledger_find(ledger, at + 1); index < ledger->count && left > 0; index++) {
        const int64_t drop = int64_min(left, ledger_at(ledger, index) - (int64_t)at);
        ledger_shift(ledger, index, -drop);
        left -= drop;
    }
}

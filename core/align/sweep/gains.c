/* Costs turned into gains. */
#include "core/align/sweep/gains.h"

#include <stdlib.h>

#include "core/align/sweep/kernel.h"
#include "core/base/array.h"

static uint32_t saving(const Costs *costs, size_t from, size_t to)
{
    const Distance substitution = costs->substitution[from * (costs->named + 1) + to];
    return (uint32_t)int64_max(0, (Distance)costs->deletion[from] + costs->insertion[to] -
                                      substitution);
}

/* With two gains in all, their ratio alone matters. */
static void reduce_uniform(Gains *gains)
{
    const uint32_t other = saving(gains->costs, gains->costs->named, gains->costs->named);
    gains->scale = int64_common_factor(gains->unnamed_match, other);
    gains->table[0] = other / (uint32_t)gains->scale;
    gains->unnamed_match /= (uint32_t)gains->scale;
}

static GainKind narrowest_kind(const Gains *gains)
{
    if (gains->named == 0 && gains->table[0] + 1 == gains->unnamed_match && gains->largest <= 2)
        return gains->largest == 2 ? GAINS_LEVENSHTEIN : GAINS_LCS;
    if (gains->largest <= SHORT_GAIN_MAX)
        return GAINS_SHORT;
    return gains->largest <= LONG_GAIN_MAX ? GAINS_LONG : GAINS_HUGE;
}

static void survey_gaps(Gains *gains)
{
    gains->even_gaps = true;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Weight usual = costs_gap(gains->costs, side, gains->costs->named);
        gains->least_gap[side] = usual;
        for (Symbol symbol = 0; symbol < gains->named; symbol++) {
            const Weight gap = costs_gap(gains->costs, side, symbol);
            gains->least_gap[side] = (Weight)int64_min(gains->least_gap[side], gap);
            gains->even_gaps &= gap == usual;
        }
    }
}

bool gains_init(Gains *gains, const Costs *costs)
{
    *gains = (Gains){.costs = costs, .scale = 1, .named = costs->uniform ? 0 : costs->named};
    const size_t side = (size_t)gains->named + 1;
    gains->table = array_new(side * side, sizeof *gains->table);
    if (!gains->table)
        return false;
    gains->unnamed_match =
        (uint32_t)(costs->deletion[costs->named] + costs->insertion[costs->named]);
    if (costs->uniform)
        reduce_uniform(gains);
    gains->largest = gains->unnamed_match;
    for (size_t from = 0; !costs->uniform && from < side; from++) {
        for (size_t to = 0; to < side; to++) {
            const uint32_t gain = saving(costs, from, to);
            gains->table[from * side + to] = gain;
            gains->largest = gain > gains->largest ? gain : gains->largest;
        }
    }
    gains->kind = narrowest_kind(gains);
    survey_gaps(gains);
    return true;
}

void gains_free(Gains *gains)
{
    free(gains->table);
    gains->table = NULL;
}

Distance gains_gaps(const Gains *gains, Side side, const Symbol *symbols, size_t count)
{
    if (gains->even_gaps)
        return (Distance)count * gains->least_gap[side];
    Distance sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += costs_gap(gains->costs, side, symbols[i]);
    return sum;
}

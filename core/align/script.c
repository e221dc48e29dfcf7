/* Lists of runs. */
#include "core/align/script.h"

#include <stdlib.h>

#include "core/base/array.h"

void script_add(Script *script, Op op, size_t length, Distance cost)
{
    if (length == 0)
        return;
    Run *const last = script->count > 0 ? &script->runs[script->count - 1] : NULL;
    if (last && last->op == op) {
        last->length += (uint32_t)length;
        last->cost += cost;
    } else if (array_reserve(script->runs, script->capacity, script->count + 1)) {
        script->runs[script->count++] = (Run){op, (uint32_t)length, cost};
    } else {
        script->failed = true;
    }
}

void script_add_pair(Script *script, const Costs *costs, Symbol from, Symbol to)
{
    script_add(script, from == to ? OP_MATCH : OP_SUBSTITUTE, 1,
               costs_substitution(costs, from, to));
}

void script_extend(Script *script, const Script *tail)
{
    script->failed |= tail->failed;
    for (size_t i = 0; i < tail->count; i++)
        script_add(script, tail->runs[i].op, tail->runs[i].length, tail->runs[i].cost);
}

void script_reverse(Script *script)
{
    for (size_t i = 0; i < script->count / 2; i++) {
        const Run run = script->runs[i];
        script->runs[i] = script->runs[script->count - 1 - i];
        script->runs[script->count - 1 - i] = run;
    }
}

Distance script_cost(const Script *script)
{
    Distance sum = 0;
    for (size_t i = 0; i < script->count; i++)
        sum += script->runs[i].cost;
    return sum;
}

void script_free(Script *script)
{
    free(script->runs);
    *script = (Script){0};
}

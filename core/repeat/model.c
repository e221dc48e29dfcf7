/* The alphabet of a pair of maps, Property 1 and Constraint 1. */
#include "core/repeat/model.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/cost/amount.h"

void *lines_new(size_t bytes)
{
    return aligned_alloc(LINE_BYTES, (bytes / LINE_BYTES + 1) * LINE_BYTES);
}

void model_free(Model *model)
{
    free(model->symbols);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        free(model->rules[side].gain);
    *model = (Model){0};
}

/* Where a symbol stands, or would stand, among ascending ones. */
static size_t place_of(const Symbol *symbols, size_t count, Symbol symbol)
{
    size_t low = 0;
    while (low < count) {
        const size_t middle = low + (count - low) / 2;
        if (symbols[middle] < symbol)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

Letter model_letter(const Model *model, Symbol symbol)
{
    return (Letter)place_of(model->symbols, model->count, symbol);
}

Cell model_largest_gap(const Model *model)
{
    Cell largest = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        for (size_t letter = 0; letter < model->count; letter++)
            if (model->rules[side].gain[letter] > largest)
                largest = model->rules[side].gain[letter];
    return largest;
}

/* Lists the alphabet, which is never empty. Returns its size, or 0 if it is too large. */
static size_t list_symbols(const Costs *costs, const Slice maps[SIDES], Symbol *symbols)
{
    if (costs->named > MAP_TYPES_MAX)
        return 0;
    size_t count = 0;
    for (; count < costs->named; count++)
        symbols[count] = (Symbol)count;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        for (size_t i = 0; i < maps[side].length; i++) {
            const Symbol symbol = maps[side].symbols[i];
            const size_t at = place_of(symbols, count, symbol);
            if (at < count && symbols[at] == symbol)
                continue;
            if (count == MAP_TYPES_MAX)
                return 0;
            memmove(symbols + at + 1, symbols + at, (count++ - at) * sizeof *symbols);
            symbols[at] = symbol;
        }
    }
    if (count == 0)
        symbols[count++] = 0;
    return count;
}

static bool rules_create(Rules *rules, size_t count)
{
    const size_t width = (count + LANES - 1) / LANES * LANES;
    Cell *const block = cells_new((width + 2) * width);
    if (block)
        *rules = (Rules){count, width, block, block + width, block + 2 * width};
    return block != NULL;
}

/* The profile's own costs, but that a deletion and an insertion make a mutation too. */
static void read_costs(Model *model)
{
    const Costs *const costs = model->costs;
    const Rules *const old = &model->rules[SIDE_OLD];
    const Rules *const new = &model->rules[SIDE_NEW];
    for (size_t b = 0; b < new->width; b++) {
        const Symbol to = model->symbols[size_min(b, model->count - 1)];
        new->gain[b] = costs_insertion(costs, to);
        old->gain[b] = costs_deletion(costs, to);
        new->copy[b] = cell_of(costs->duplication[costs_index(costs, to)]);
        old->copy[b] = cell_of(costs->contraction[costs_index(costs, to)]);
        for (size_t a = 0; a < new->width; a++) {
            const Symbol from = model->symbols[size_min(a, model->count - 1)];
            new->change[b * new->width + a] = cell_min(cell_of(costs_substitution(costs, from, to)),
                                                       costs_deletion(costs, from) + new->gain[b]);
        }
    }
}

static Status close_mutations(Model *model, const EngineSetup *setup)
{
    Cell *const change = model->rules[SIDE_NEW].change;
    const size_t width = model->rules[SIDE_NEW].width;
    for (size_t via = 0; via < model->count; via++) {
        if (watch_cancelled(setup->watch))
            return STATUS_CANCELLED;
        cells_relax(setup->cpu, change, width, via);
    }
    for (size_t b = 0; b < width; b++)
        for (size_t a = 0; a < width; a++)
            model->rules[SIDE_OLD].change[a * width + b] = change[b * width + a];
    return STATUS_OK;
}

/* A unit may be gained as another one, and copied as another one too. */
static void close_growth(const Rules *rules)
{
    for (size_t a = 0; a < rules->width; a++) {
        for (size_t b = 0; b < rules->count; b++) {
            const Cell there = rules_change(rules, b)[a];
            const Cell back = rules_change(rules, a)[b];
            rules->gain[a] = cell_min(rules->gain[a], rules->gain[b] + back);
            rules->copy[a] = cell_min(rules->copy[a], there + rules->copy[b] + 2 * back);
        }
        rules->copy[a] = cell_min(rules->copy[a], rules->gain[a]);
    }
}

/* Copying `source` and changing the copy into `unit` is too cheap or too dear for Constraint 1. */
typedef struct {
    Side side;
    size_t unit;
    size_t source;
    Cell cost;
} Breach;

static bool find_breach(const Model *model, Breach *breach)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Rules *const rules = &model->rules[side];
        for (size_t unit = 0; unit < model->count; unit++) {
            for (size_t source = 0; source < model->count; source++) {
                const Cell cost = rules->copy[source] + rules_change(rules, unit)[source];
                *breach = (Breach){side, unit, source, cost};
                if (cost < rules->copy[unit] || cost > rules->gain[unit])
                    return true;
            }
        }
    }
    return false;
}

static Status model_build(Model *model, const EngineSetup *setup, const Symbol *symbols,
                          size_t count)
{
    *model = (Model){setup->costs, count, .symbols = array_new(count, sizeof *symbols)};
    if (!model->symbols || !rules_create(&model->rules[SIDE_OLD], count) ||
        !rules_create(&model->rules[SIDE_NEW], count))
        return STATUS_NO_MEMORY;
    memcpy(model->symbols, symbols, count * sizeof *symbols);
    read_costs(model);
    const Status status = close_mutations(model, setup);
    if (status != STATUS_OK)
        return status;
    close_growth(&model->rules[SIDE_OLD]);
    close_growth(&model->rules[SIDE_NEW]);
    Breach breach;
    model->favours_runs = !find_breach(model, &breach);
    return STATUS_OK;
}

Status model_update(Model *model, const EngineSetup *setup, const Slice maps[SIDES], bool *changed,
                    Problem *problem)
{
    Symbol symbols[MAP_TYPES_MAX];
    const size_t count = list_symbols(setup->costs, maps, symbols);
    *changed = false;
    if (count == 0)
        return problem_set(problem, STATUS_LIMIT,
                           "the maps and the profile have more than %d types of unit, the limit",
                           MAP_TYPES_MAX);
    if (count == model->count && memcmp(symbols, model->symbols, count * sizeof *symbols) == 0)
        return STATUS_OK;
    *changed = true;
    Model fresh;
    const Status status = model_build(&fresh, setup, symbols, count);
    if (status != STATUS_OK) {
        model_free(&fresh);
        return status;
    }
    model_free(model);
    *model = fresh;
    return STATUS_OK;
}

/* A cost as a profile's line would give it: with the units' names, unless it is a default. */
static Problem rule_text(const Model *model, const EngineSetup *setup, const char *key,
                         const size_t *letters, size_t count, Cell cost)
{
    Problem names = {0};
    bool named = false;
    for (size_t i = 0; i < count; i++) {
        const Symbol symbol = model->symbols[letters[i]];
        const bool known = symbol < setup->costs->named && setup->unit_names;
        const Problem before = names;
        problem_word(&names, "%s %.40s", before.text,
                     known ? setup->unit_names[symbol] : "(other)");
        named |= known;
    }
    Problem rule;
    problem_word(&rule, "%s%s = %s", key, named ? names.text : "",
                 amount_of_distance(model->costs, cost).text);
    return rule;
}

Status model_require_runs(const Model *model, const EngineSetup *setup, Problem *problem)
{
    Breach breach;
    if (model->favours_runs || !find_breach(model, &breach))
        return STATUS_OK;
    const Rules *const rules = &model->rules[breach.side];
    const bool grows = breach.side == SIDE_NEW;
    const char *const copy = grows ? "duplicate" : "contract";
    const char *const gain = grows ? "insert" : "delete";
    const size_t mutated[] = {grows ? breach.source : breach.unit,
                              grows ? breach.unit : breach.source};
    const Cell copied = rules->copy[breach.source];
    const bool too_dear = breach.cost > rules->gain[breach.unit];
    return problem_set(problem, STATUS_UNSUPPORTED,
                       "the runs engine needs Constraint 1, but %s plus %s is %s than %s (each at "
                       "its cheapest chain of edits)",
                       rule_text(model, setup, copy, &breach.source, 1, copied).text,
                       rule_text(model, setup, "substitute", mutated, 2, breach.cost - copied).text,
                       too_dear ? "more" : "less",
                       rule_text(model, setup, too_dear ? gain : copy, &breach.unit, 1,
                                 (too_dear ? rules->gain : rules->copy)[breach.unit])
                           .text);
}

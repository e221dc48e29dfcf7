/*
 * Reads the cheapest history from filled tables. No engine stores its choices: each is found again
 * as the first that gives the entry, trying small families and few mutations first.
 *
 * The steps of OLD are written as those of growing it from the ancestor, and then turned round.
 */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/repeat/tables.h"

typedef struct {
    const Tables *tables;
    MapStep *steps;
    size_t step_count;
    size_t step_capacity;
    MapFamily *families;
    size_t family_count;
    uint8_t *fates[SIDES];
    bool failed;

    /* The stretch that is being grown. */
    Side side;
    size_t first_unit;
    size_t first_place; /* where it stands in the map of the moment */
} Tracer;

/* The costs of growing some units, by Equation 19: those of their heads, plus `copies`. */
typedef struct {
    const void *grown;
    size_t entry_size;
    Cell alone;
    Cell copies;
} Growth;

static Growth growth_of(const Fold *fold, size_t start, size_t end)
{
    const Track *const track = &fold->track;
    const size_t first = track->run_of[start];
    const size_t after = track->run_of[end - 1] + 1;
    return (Growth){fold_entries(fold, first, after), fold->entry_size,
                    *fold_alone(fold, first, after), track->copies[end] - track->copies[start + 1]};
}

static Cell from_letter(Growth growth, size_t letter)
{
    if (growth.entry_size == sizeof(int16_t))
        return ((const int16_t *)growth.grown)[letter];
    if (growth.entry_size == sizeof(int32_t))
        return ((const int32_t *)growth.grown)[letter];
    return ((const Cell *)growth.grown)[letter];
}

/*
 * The profile's own cost of one step of growth between letters, in the direction of the side. The
 * letter after the last stands for no unit.
 */
static Cell own_cost(const Tracer *tracer, size_t from, size_t to)
{
    const Model *const model = tracer->tables->model;
    const size_t before = tracer->side == SIDE_NEW ? from : to;
    const size_t after = tracer->side == SIDE_NEW ? to : from;
    if (before == model->count)
        return costs_insertion(model->costs, model->symbols[after]);
    if (after == model->count)
        return costs_deletion(model->costs, model->symbols[before]);
    return cell_of(costs_substitution(model->costs, model->symbols[before], model->symbols[after]));
}

static Cell closed_cost(const Tracer *tracer, size_t from, size_t to)
{
    const Rules *const rules = &tracer->tables->model->rules[tracer->side];
    return from == rules->count ? rules->gain[to] : rules_change(rules, to)[from];
}

static Weight own_copy(const Tracer *tracer, size_t letter)
{
    const Model *const model = tracer->tables->model;
    const Costs *const costs = model->costs;
    const Weight *const weights =
        tracer->side == SIDE_NEW ? costs->duplication : costs->contraction;
    return weights[costs_index(costs, model->symbols[letter])];
}

static void add_step(Tracer *tracer, MapOp op, size_t unit, size_t from, size_t to, Weight cost)
{
    const Symbol *const symbols = tracer->tables->model->symbols;
    if (array_reserve(tracer->steps, tracer->step_capacity, tracer->step_count + 1))
        tracer->steps[tracer->step_count++] =
            (MapStep){op, tracer->first_place + (unit - tracer->first_unit), symbols[from],
                      symbols[to], cost};
    else
        tracer->failed = true;
}

/* For each letter on the shortest cheapest chain from `from` to `to`, the next one. */
static void find_chain(const Tracer *tracer, size_t from, size_t to, Letter *next)
{
    const size_t nodes = tracer->tables->model->count + 1;
    next[from] = (Letter)to;
    if (own_cost(tracer, from, to) == closed_cost(tracer, from, to))
        return;
    bool seen[MAP_TYPES_MAX + 1] = {false};
    Letter queue[MAP_TYPES_MAX + 1] = {(Letter)to};
    seen[to] = true;
    for (size_t head = 0, tail = 1; head < tail && !seen[from]; head++) {
        const Cell rest = closed_cost(tracer, queue[head], to);
        for (size_t node = 0; node < nodes; node++) {
            if (seen[node] ||
                own_cost(tracer, node, queue[head]) + rest != closed_cost(tracer, node, to))
                continue;
            seen[node] = true;
            next[node] = queue[head];
            queue[tail++] = (Letter)node;
        }
    }
}

/* Spells out a closed insertion or mutation at a unit's place, and returns the Fate that it is. */
static unsigned add_chain(Tracer *tracer, size_t unit, size_t from, size_t to)
{
    const size_t nothing = tracer->tables->model->count;
    unsigned fate = 0;
    Letter next[MAP_TYPES_MAX + 1];
    if (from != to)
        find_chain(tracer, from, to, next);
    for (size_t node = from; node != to; node = next[node]) {
        const size_t into = next[node];
        const Weight cost = (Weight)own_cost(tracer, node, into);
        if (node == nothing)
            add_step(tracer, MAP_INSERT, unit, into, into, cost);
        else if (into == nothing)
            add_step(tracer, MAP_DELETE, unit, node, node, cost);
        else
            add_step(tracer, MAP_MUTATE, unit, node, into, cost);
        fate |= node == nothing || into == nothing ? FATE_GAP : FATE_MUTATION;
    }
    return fate;
}

typedef enum { SPLIT_COPY, SPLIT_LEFT_ALONE, SPLIT_RIGHT_ALONE } SplitKind;

typedef struct {
    SplitKind kind;
    size_t at;
    size_t letter; /* what the ancestor mutates into first */
} Split;

/* Whether a split at `split->at`, after a mutation into one of `letters`, costs `wanted`. */
static bool split_fits(const Tracer *tracer, Range units, size_t ancestor, Range letters,
                       Cell wanted, Split *split)
{
    const Fold *const fold = &tracer->tables->folds[tracer->side];
    const Growth left = growth_of(fold, units.start, split->at);
    const Growth right = growth_of(fold, split->at, units.end);
    for (size_t letter = letters.start; letter < letters.end; letter++) {
        const Cell rest =
            wanted - left.copies - right.copies - closed_cost(tracer, ancestor, letter);
        split->letter = letter;
        if (own_copy(tracer, letter) != WEIGHT_NEVER &&
            own_copy(tracer, letter) + from_letter(left, letter) + from_letter(right, letter) ==
                rest)
            split->kind = SPLIT_COPY;
        else if (from_letter(left, letter) + right.alone == rest)
            split->kind = SPLIT_RIGHT_ALONE;
        else if (left.alone + from_letter(right, letter) == rest)
            split->kind = SPLIT_LEFT_ALONE;
        else
            continue;
        return true;
    }
    return false;
}

/* Equations 2 and 3 hold with the profile's own cost of a copy too, so there always is a split. */
static Split find_split(const Tracer *tracer, Range units, size_t ancestor)
{
    const Growth whole = growth_of(&tracer->tables->folds[tracer->side], units.start, units.end);
    const Range choices[] = {{ancestor, ancestor + 1}, {0, tracer->tables->model->count}};
    Split split = {0};
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        for (split.at = units.start + 1; split.at < units.end; split.at++)
            if (split_fits(tracer, units, ancestor, choices[i],
                           from_letter(whole, ancestor) + whole.copies, &split))
                return split;
    __builtin_unreachable();
}

/* The letter whose insertion starts the cheapest growth of some units from nothing. */
static size_t find_founder(const Fold *fold, Range units)
{
    const Growth growth = growth_of(fold, units.start, units.end);
    const size_t first = fold->track.heads[fold->track.run_of[units.start]];
    size_t letter = first;
    while (fold->rules->gain[letter] + from_letter(growth, letter) != growth.alone)
        letter = (letter + 1) % fold->rules->count;
    return letter;
}

/*
 * Grows units from an ancestor that stands at their first place, or from nothing. It loops over
 * the right parts, so that a long run takes no deep recursion.
 */
static void grow(Tracer *tracer, Range units, size_t ancestor, unsigned fate)
{
    const Fold *const fold = &tracer->tables->folds[tracer->side];
    const size_t nothing = fold->rules->count;
    for (;;) {
        if (ancestor == nothing) {
            ancestor = find_founder(fold, units);
            fate = add_chain(tracer, units.start, nothing, ancestor);
        }
        if (range_length(units) == 1)
            break;
        const Split split = find_split(tracer, units, ancestor);
        const Range left = {units.start, split.at};
        fate |= add_chain(tracer, units.start, ancestor, split.letter);
        if (split.kind == SPLIT_COPY)
            add_step(tracer, MAP_DUPLICATE, units.start, split.letter, split.letter,
                     own_copy(tracer, split.letter));
        grow(tracer, left, split.kind == SPLIT_LEFT_ALONE ? nothing : split.letter, fate);
        fate |= split.kind == SPLIT_COPY ? FATE_COPY : 0;
        ancestor = split.kind == SPLIT_RIGHT_ALONE ? nothing : split.letter;
        units.start = split.at;
    }
    const Letter letter = fold->track.heads[fold->track.run_of[units.start]];
    fate |= add_chain(tracer, units.start, ancestor, letter);
    tracer->fates[tracer->side][units.start] = (uint8_t)fate;
}

static MapStep inverse(MapStep step)
{
    static const MapOp ops[] = {[MAP_MUTATE] = MAP_MUTATE,
                                [MAP_DUPLICATE] = MAP_CONTRACT,
                                [MAP_INSERT] = MAP_DELETE,
                                [MAP_DELETE] = MAP_INSERT};
    return (MapStep){ops[step.op], step.at, step.into, step.unit, step.cost};
}

static void turn_round(MapStep *steps, Range range)
{
    while (range.start < range.end) {
        const MapStep first = steps[range.start];
        const MapStep last = steps[--range.end];
        steps[range.start++] = inverse(last);
        steps[range.end] = inverse(first);
    }
}

/* On entry the family's `ancestor` is a letter. */
static void add_steps(Tracer *tracer, MapFamily *family)
{
    const Model *const model = tracer->tables->model;
    family->steps.start = tracer->step_count;
    tracer->first_place = family->units[SIDE_NEW].start;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        tracer->side = side;
        tracer->first_unit = family->units[side].start;
        if (range_length(family->units[side]) > 0)
            grow(tracer, family->units[side], family->ancestor, 0);
        if (side == SIDE_OLD)
            turn_round(tracer->steps, (Range){family->steps.start, tracer->step_count});
    }
    family->steps.end = tracer->step_count;
    for (size_t i = family->steps.start; i < family->steps.end; i++)
        family->cost += tracer->steps[i].cost;
    family->ancestor = family->ancestor < model->count ? model->symbols[family->ancestor] : 0;
}

/* Whether the prefixes `end` can have a last family from `start`. OLD's unit is tried first. */
static bool family_fits(const Tables *tables, Vertex start, Vertex end, MapFamily *family)
{
    const size_t i = start.at[SIDE_OLD];
    const size_t j = start.at[SIDE_NEW];
    const Cell cost =
        tables_row(tables, end.at[SIDE_OLD])[end.at[SIDE_NEW]] - tables_row(tables, i)[j];
    if (cost < 0 || (i == 0) != (j == 0))
        return false;
    const Fold *const fold = &tables->folds[SIDE_OLD];
    const Growth old = growth_of(fold, i, end.at[SIDE_OLD]);
    const Growth new = growth_of(&tables->folds[SIDE_NEW], j, end.at[SIDE_NEW]);
    const Cell rest = cost - old.copies - new.copies;
    size_t letter = fold->track.heads[fold->track.run_of[i]];
    for (size_t tried = 0; rest >= 0 && tried < tables->model->count; tried++) {
        if (from_letter(old, letter) + from_letter(new, letter) == rest) {
            *family = (MapFamily){{{i, end.at[SIDE_OLD]}, {j, end.at[SIDE_NEW]}},
                                  .ancestor = (Symbol)letter};
            return true;
        }
        letter = letter + 1 < tables->model->count ? letter + 1 : 0;
    }
    return false;
}

/* Equation 7, searched in order of the family's size. */
static MapFamily find_family(const Tables *tables, Vertex end)
{
    const size_t rows = end.at[SIDE_OLD];
    const size_t columns = end.at[SIDE_NEW];
    MapFamily family = {{{0, rows}, {0, columns}}, .ancestor = (Symbol)tables->model->count};
    for (size_t size = 2; size <= rows + columns; size++)
        for (size_t old = size_max(size_less(size, columns), 1); old < size && old <= rows; old++)
            if (family_fits(tables, (Vertex){{rows - old, columns - (size - old)}}, end, &family))
                return family;
    return family;
}

static void *put_block(char **room, const void *items, size_t bytes)
{
    void *const place = *room;
    if (bytes > 0)
        memcpy(place, items, bytes);
    *room += bytes;
    return place;
}

static MapHistory *pack(const Tracer *tracer, Vertex end, const char *engine)
{
    const size_t step_bytes = tracer->step_count * sizeof(MapStep);
    const size_t family_bytes = tracer->family_count * sizeof(MapFamily);
    MapHistory *const history =
        malloc(sizeof *history + step_bytes + family_bytes + end.at[SIDE_OLD] + end.at[SIDE_NEW]);
    if (!history)
        return NULL;
    *history = (MapHistory){.engine = engine,
                            .step_count = tracer->step_count,
                            .family_count = tracer->family_count,
                            .longest = end.at[SIDE_OLD]};
    char *room = (char *)(history + 1);
    history->steps = put_block(&room, tracer->steps, step_bytes);
    history->families = put_block(&room, tracer->families, family_bytes);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        history->length[side] = end.at[side];
        history->fates[side] = put_block(&room, tracer->fates[side], end.at[side]);
    }
    for (size_t i = 0, length = end.at[SIDE_OLD]; i < tracer->step_count; i++) {
        const MapStep step = tracer->steps[i];
        length += step.op == MAP_DUPLICATE || step.op == MAP_INSERT;
        length -= step.op == MAP_CONTRACT || step.op == MAP_DELETE;
        history->longest = size_max(history->longest, length);
        history->cost += step.cost;
    }
    return history;
}

MapHistory *tables_trace(const Tables *tables, const char *engine)
{
    const Vertex end = {
        {tables->folds[SIDE_OLD].track.length, tables->folds[SIDE_NEW].track.length}};
    const size_t room = size_min(end.at[SIDE_OLD], end.at[SIDE_NEW]) + 1;
    MapFamily *const families = array_new(room, sizeof *families);
    Tracer tracer = {.tables = tables,
                     .fates = {array_new(end.at[SIDE_OLD], 1), array_new(end.at[SIDE_NEW], 1)}};
    MapHistory *history = NULL;
    if (families && tracer.fates[SIDE_OLD] && tracer.fates[SIDE_NEW]) {
        tracer.families = families + room;
        for (Vertex at = end; at.at[SIDE_OLD] + at.at[SIDE_NEW] > 0; tracer.family_count++) {
            const MapFamily family = *--tracer.families = find_family(tables, at);
            at = (Vertex){{family.units[SIDE_OLD].start, family.units[SIDE_NEW].start}};
        }
        for (size_t i = 0; i < tracer.family_count; i++)
            add_steps(&tracer, &tracer.families[i]);
        history = tracer.failed ? NULL : pack(&tracer, end, engine);
    }
    free(families);
    free(tracer.steps);
    free(tracer.fates[SIDE_OLD]);
    free(tracer.fates[SIDE_NEW]);
    return history;
}

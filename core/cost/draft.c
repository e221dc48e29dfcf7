/* Gathers names and costs in any order, and lays them out as a Profile. */
#include "core/cost/draft.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/cost/amount.h"

enum { UNSET = -1 };

struct DraftUnit {
    char *key;
    Weight steps[STEPS];
    int64_t half_score;
    Weight *substitutions; /* into each unit, by slot; those past `room` are unset */
    size_t room;
};

/* Where a symbol stands in `units`: DRAFT_OTHER wraps round to 0. */
static size_t slot_of(Symbol symbol)
{
    return (Symbol)(symbol + 1);
}

static const DraftUnit blank_unit = {.steps = {UNSET, UNSET, UNSET, UNSET}};

Status draft_init(Draft *draft, UnitKind unit, bool ignore_case)
{
    *draft = (Draft){.unit = unit, .ignore_case = ignore_case || unit == UNIT_RESIDUE};
    if (!array_grow(&draft->units, &draft->capacity, 1, sizeof *draft->units))
        return STATUS_NO_MEMORY;
    draft->units[0] = blank_unit;
    draft_set_defaults(draft, AMOUNT_ONE, AMOUNT_ONE, AMOUNT_ONE);
    return STATUS_OK;
}

void draft_release(Draft *draft)
{
    for (size_t slot = 0; draft->units && slot <= draft->named; slot++) {
        free(draft->units[slot].key);
        free(draft->units[slot].substitutions);
    }
    free(draft->units);
    *draft = (Draft){0};
}

const char *draft_key(const Draft *draft, Symbol symbol)
{
    return draft->units[slot_of(symbol)].key;
}

static Symbol find_key(const Draft *draft, const char *key)
{
    for (Symbol symbol = 0; symbol < draft->named; symbol++) {
        const char *const known = draft_key(draft, symbol);
        if (known[0] == key[0] && strcmp(known, key) == 0)
            return symbol;
    }
    return draft->named;
}

static Status make_room(Draft *draft, Problem *problem)
{
    if (draft->named == COSTS_NAMED_MAX)
        return problem_set(problem, STATUS_LIMIT, "more than %d units are named", COSTS_NAMED_MAX);
    const size_t needed = slot_of(draft->named) + 1;
    return array_reserve(draft->units, draft->capacity, needed) ? STATUS_OK : STATUS_NO_MEMORY;
}

Status draft_name(Draft *draft, const char *text, size_t length, Symbol *symbol, Problem *problem)
{
    if (length == 0 || memchr(text, '\0', length))
        return problem_set(problem, STATUS_INVALID, "a unit's name cannot be empty or hold a NUL");
    char *const key = unit_key(draft->unit, draft->ignore_case, text, length);
    if (!key)
        return STATUS_NO_MEMORY;
    *symbol = find_key(draft, key);
    const bool known = *symbol < draft->named;
    const Status status = known ? STATUS_OK : make_room(draft, problem);
    if (known || status != STATUS_OK) {
        free(key);
        return status;
    }
    DraftUnit *const unit = &draft->units[slot_of(draft->named++)];
    *unit = blank_unit;
    unit->key = key;
    return STATUS_OK;
}

Status draft_name_once(Draft *draft, const char *text, size_t length, Problem *problem)
{
    const Symbol expected = draft->named;
    Symbol symbol = 0;
    const Status status = draft_name(draft, text, length, &symbol, problem);
    if (status == STATUS_OK && symbol != expected)
        return problem_set(problem, STATUS_INVALID, "'%.*s' is listed twice%s", (int)length, text,
                           draft->ignore_case ? " (case is folded)" : "");
    return status;
}

void draft_set_step(Draft *draft, UnitStep step, Symbol symbol, Weight cost)
{
    draft->units[slot_of(symbol)].steps[step] = cost;
    draft->scored = false;
}

void draft_set_substitution(Draft *draft, Symbol from, Symbol to, Weight cost)
{
    DraftUnit *const unit = &draft->units[slot_of(from)];
    const size_t old_room = unit->room;
    if (!array_reserve(unit->substitutions, unit->room, (size_t)draft->named + 1)) {
        draft->failed = true;
        return;
    }
    for (size_t slot = old_room; slot < unit->room; slot++)
        unit->substitutions[slot] = UNSET;
    unit->substitutions[slot_of(to)] = cost;
    draft->scored = false;
}

void draft_set_half_score(Draft *draft, Symbol symbol, int64_t half_score)
{
    draft->units[slot_of(symbol)].half_score = half_score;
}

void draft_set_defaults(Draft *draft, Weight insertion, Weight deletion, Weight substitution)
{
    draft_set_step(draft, STEP_INSERT, DRAFT_OTHER, insertion);
    draft_set_step(draft, STEP_DELETE, DRAFT_OTHER, deletion);
    draft_set_substitution(draft, DRAFT_OTHER, DRAFT_OTHER, substitution);
}

static Weight either(Weight first, Weight second)
{
    return first != UNSET ? first : second;
}

static Weight step_cost(const Draft *draft, UnitStep step, size_t slot)
{
    return either(draft->units[slot].steps[step], draft->units[0].steps[step]);
}

static Weight stated_substitution(const Draft *draft, size_t from, size_t to)
{
    const DraftUnit *const unit = &draft->units[from];
    return to < unit->room ? unit->substitutions[to] : UNSET;
}

static Weight substitution_cost(const Draft *draft, size_t from, size_t to)
{
    return either(either(stated_substitution(draft, from, to), stated_substitution(draft, from, 0)),
                  either(stated_substitution(draft, 0, to), stated_substitution(draft, 0, 0)));
}

/* The slot whose costs stand at `index` of a Costs, which has the defaults last. */
static size_t slot_at(const Draft *draft, size_t index)
{
    return index == draft->named ? 0 : index + 1;
}

static Costs *lay_out_costs(const Draft *draft)
{
    Costs *const costs = costs_create(draft->named, 1, 1, 1);
    if (!costs)
        return NULL;
    const size_t side = (size_t)draft->named + 1;
    for (size_t from = 0; from < side; from++) {
        const size_t slot = slot_at(draft, from);
        const Weight insertion = costs->insertion[from] = step_cost(draft, STEP_INSERT, slot);
        const Weight deletion = costs->deletion[from] = step_cost(draft, STEP_DELETE, slot);
        costs->duplication[from] = either(step_cost(draft, STEP_DUPLICATE, slot), insertion);
        costs->contraction[from] = either(step_cost(draft, STEP_CONTRACT, slot), deletion);
        for (size_t to = 0; to < side; to++)
            costs->substitution[from * side + to] =
                substitution_cost(draft, slot, slot_at(draft, to));
    }
    costs_finish(costs);
    return costs;
}

/* One block: the pointers, then the keys to which they point. */
static char **lay_out_names(const Draft *draft)
{
    size_t size = draft->named * sizeof(char *);
    for (Symbol symbol = 0; symbol < draft->named; symbol++)
        size += strlen(draft_key(draft, symbol)) + 1;
    char **const names = array_new(size, 1);
    if (!names)
        return NULL;
    char *next = (char *)(names + draft->named);
    for (Symbol symbol = 0; symbol < draft->named; symbol++) {
        names[symbol] = next;
        next = stpcpy(next, draft_key(draft, symbol)) + 1;
    }
    return names;
}

static int64_t *lay_out_half_scores(const Draft *draft)
{
    int64_t *const halves = array_new((size_t)draft->named + 1, sizeof *halves);
    for (size_t index = 0; halves && index <= draft->named; index++)
        halves[index] = draft->units[slot_at(draft, index)].half_score;
    return halves;
}

Status draft_finish(const Draft *draft, const char *name, const char *description,
                    Profile **profile)
{
    Profile *const made = draft->failed ? NULL : malloc(sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    *made = (Profile){.name = strdup(name),
                      .description = strdup(description),
                      .unit = draft->unit,
                      .ignore_case = draft->ignore_case,
                      .names = lay_out_names(draft),
                      .costs = lay_out_costs(draft),
                      .half_scores = draft->scored ? lay_out_half_scores(draft) : NULL};
    if (!made->name || !made->description || !made->names || !made->costs ||
        (draft->scored && !made->half_scores)) {
        profile_free(made);
        return STATUS_NO_MEMORY;
    }
    *profile = made;
    return STATUS_OK;
}

void profile_free(Profile *profile)
{
    if (!profile)
        return;
    free(profile->name);
    free(profile->description);
    free(profile->names);
    costs_free(profile->costs);
    free(profile->half_scores);
    free(profile);
}

/*
 * A profile while its rules are being gathered: named units and the costs set so far, in
 * thousandths. What no rule sets falls back on the costs of DRAFT_OTHER, which are the defaults.
 */
#ifndef CORE_COST_DRAFT_H
#define CORE_COST_DRAFT_H

#include "core/cost/profile.h"

/* Stands for every unit that has no name in the draft. */
#define DRAFT_OTHER UINT32_MAX

/* The edits of one unit, as opposed to a substitution. */
typedef enum { STEP_INSERT, STEP_DELETE, STEP_DUPLICATE, STEP_CONTRACT } UnitStep;

enum { STEPS = 4 };

typedef struct DraftUnit DraftUnit;

typedef struct {
    UnitKind unit;
    bool ignore_case;
    bool scored;      /* the costs are those of a score matrix, and no rule has changed one since */
    Symbol named;     /* the symbols below it have names */
    DraftUnit *units; /* DRAFT_OTHER, then the named ones */
    size_t capacity;
    bool failed; /* memory ran out while a cost was set; draft_finish reports it */
} Draft;

/* Starts with no names and the costs of `levenshtein`. Release it after a failure too. */
Status draft_init(Draft *draft, UnitKind unit, bool ignore_case);
void draft_release(Draft *draft);

/* The symbol of a unit spelt in buffer form, which is `draft->named - 1` if the unit is new. */
Status draft_name(Draft *draft, const char *text, size_t length, Symbol *symbol, Problem *problem);

/* The same where a unit must not be listed twice. */
Status draft_name_once(Draft *draft, const char *text, size_t length, Problem *problem);

/* The key of a named unit. */
const char *draft_key(const Draft *draft, Symbol symbol);

void draft_set_step(Draft *draft, UnitStep step, Symbol symbol, Weight cost);
void draft_set_substitution(Draft *draft, Symbol from, Symbol to, Weight cost);
void draft_set_half_score(Draft *draft, Symbol symbol, int64_t half_score);
void draft_set_defaults(Draft *draft, Weight insertion, Weight deletion, Weight substitution);

/* The finished profile. */
Status draft_finish(const Draft *draft, const char *name, const char *description,
                    Profile **profile);

#endif

/* Cuts a line into fields, and reads the numbers among them. */
#ifndef CORE_COST_FIELDS_H
#define CORE_COST_FIELDS_H

#include "core/base/status.h"
#include "core/cost/costs.h"

/* Some bytes of a line, not ended by a NUL. Print it with `%.*s` and FIELD_SHOWN. */
typedef struct {
    const char *text;
    size_t length;
} Field;

/* A message quotes this many bytes of a field at most, so that its cause still fits. */
enum { FIELD_SHOWN_MAX = 60 };

#define FIELD_SHOWN(field) field_shown_length(field), (field).text

int field_shown_length(Field field);

Field field_of(const char *text);

/* Takes the next field off `rest`. White space, a no-break space and any of `marks` part them. */
bool field_next(Field *rest, const char *marks, Field *field);

size_t field_count(Field rest, const char *marks);

/* The field without white space at either end. */
Field field_trim(Field field);

/* Whether it is this word, in any letter case. */
bool field_is(Field field, const char *word);

/* Reads a whole number from 0 up, so small that several can be added. */
Status field_number(Field field, size_t *number, Problem *problem);

Status field_amount(Field field, int64_t *thousandths, Problem *problem);

/* Which costs an edit may have, beside the ordinary ones above 0. */
typedef enum { COST_OF_GAP, COST_OF_SUBSTITUTION, COST_OF_DUPLICATION } CostRole;

Status field_cost(Field field, CostRole role, Weight *cost, Problem *problem);

/* Puts `FILE:LINE: ` before the cause, or `FILE: ` for line 0, unless the status has no words. */
static inline Status problem_locate(Problem *problem, Status status, const char *file, size_t line)
{
    if (!problem || status == STATUS_OK || status == STATUS_NO_MEMORY)
        return status;
    if (line == 0)
        return problem_set(problem, status, "%s: %s", file, problem->text);
    return problem_set(problem, status, "%s:%zu: %s", file, line, problem->text);
}

#endif

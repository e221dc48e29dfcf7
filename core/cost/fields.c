/* The small parsing that profiles, matrices, options and scripts share. */
#include "core/cost/fields.h"

#include <string.h>
#include <strings.h>

#include "core/cost/amount.h"
#include "core/text/utf8.h"

int field_shown_length(Field field)
{
    if (field.length <= FIELD_SHOWN_MAX)
        return (int)field.length;
    return (int)utf8_align(field.text, FIELD_SHOWN_MAX);
}

Field field_of(const char *text)
{
    return (Field){text, strlen(text)};
}

/* The length of the separator at `at`, or 0. */
static size_t separator_length(Field field, size_t at, const char *marks)
{
    const char byte = field.text[at];
    if (byte == ' ' || (byte >= '\t' && byte <= '\r') || (byte && strchr(marks, byte)))
        return 1;
    return byte == '\xC2' && at + 1 < field.length && field.text[at + 1] == '\xA0' ? 2 : 0;
}

bool field_next(Field *rest, const char *marks, Field *field)
{
    size_t start = 0;
    while (start < rest->length && separator_length(*rest, start, marks) > 0)
        start += separator_length(*rest, start, marks);
    size_t end = start;
    while (end < rest->length && separator_length(*rest, end, marks) == 0)
        end++;
    *field = (Field){rest->text + start, end - start};
    *rest = (Field){rest->text + end, rest->length - end};
    return end > start;
}

size_t field_count(Field rest, const char *marks)
{
    size_t count = 0;
    for (Field field; field_next(&rest, marks, &field);)
        count++;
    return count;
}

Field field_trim(Field field)
{
    Field whole;
    field_next(&field, "", &whole);
    for (Field last; field_next(&field, "", &last);)
        whole.length = (size_t)(last.text + last.length - whole.text);
    return whole;
}

bool field_is(Field field, const char *word)
{
    return field.length == strlen(word) && strncasecmp(field.text, word, field.length) == 0;
}

Status field_number(Field field, size_t *number, Problem *problem)
{
    *number = 0;
    size_t at = 0;
    for (; at < field.length && field.text[at] >= '0' && field.text[at] <= '9'; at++) {
        *number = *number * 10 + (size_t)(field.text[at] - '0');
        if (*number > SIZE_MAX / 16)
            return problem_set(problem, STATUS_INVALID, "'%.*s' is too large", FIELD_SHOWN(field));
    }
    if (at == 0 || at < field.length)
        return problem_set(problem, STATUS_INVALID, "'%.*s' is not a number from 0 up",
                           FIELD_SHOWN(field));
    return STATUS_OK;
}

Status field_amount(Field field, int64_t *thousandths, Problem *problem)
{
    char text[FIELD_SHOWN_MAX + 1] = "";
    if (field.length == 0)
        return problem_set(problem, STATUS_INVALID, "a number is missing");
    if (field.length < sizeof text && !memchr(field.text, '\0', field.length))
        memcpy(text, field.text, field.length);
    const char *const fault = amount_parse(text, thousandths);
    if (fault)
        return problem_set(problem, STATUS_INVALID, "'%.*s' %s", FIELD_SHOWN(field), fault);
    return STATUS_OK;
}

Status field_cost(Field field, CostRole role, Weight *cost, Problem *problem)
{
    int64_t amount = 0;
    const Status status = field_amount(field, &amount, problem);
    if (status != STATUS_OK)
        return status;
    if (amount == AMOUNT_INFINITE && role != COST_OF_SUBSTITUTION)
        return problem_set(problem, STATUS_INVALID, "only a substitution may cost 'inf'");
    if (amount <= 0 && role == COST_OF_GAP)
        return problem_set(problem, STATUS_INVALID,
                           "an insertion or deletion must cost more than 0, not '%.*s'",
                           FIELD_SHOWN(field));
    if (amount < 0)
        return problem_set(problem, STATUS_INVALID, "the cost '%.*s' is negative",
                           FIELD_SHOWN(field));
    if (amount > WEIGHT_MAX && amount != AMOUNT_INFINITE)
        return problem_set(problem, STATUS_INVALID, "the cost '%.*s' is above the limit of %s",
                           FIELD_SHOWN(field), amount_text(WEIGHT_MAX).text);
    *cost = amount == AMOUNT_INFINITE ? WEIGHT_NEVER : (Weight)amount;
    return STATUS_OK;
}

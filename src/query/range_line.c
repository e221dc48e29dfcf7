/* Takes what people type and what spreadsheets save. */
#include "src/query/range_line.h"

#include <string.h>

#include "core/base/array.h"
#include "core/cost/fields.h"

enum { NUMBERS = 4 };

/* A spreadsheet's error value is no comment: to skip its line would shift all later answers. */
static Field without_comment(Field line)
{
    static const char *const errors[] = {"#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                         "#NAME?", "#NUM!", "#NULL!"};
    const char *const mark = memchr(line.text, '#', line.length);
    const size_t start = mark ? (size_t)(mark - line.text) : line.length;
    for (size_t i = 0; mark && i < COUNT_OF(errors); i++)
        if (field_is((Field){mark, size_min(strlen(errors[i]), line.length - start)}, errors[i]))
            return line;
    return (Field){line.text, start};
}

Status range_line_parse(const char *text, size_t length, RangeLine *line, Problem *problem)
{
    size_t numbers[NUMBERS] = {0};
    size_t count = 0;
    Field rest = without_comment((Field){text, length});
    for (Field field; field_next(&rest, ",;\"", &field);) {
        if (field.length > 2 && memcmp(field.text + field.length - 2, ".0", 2) == 0)
            field.length -= 2;
        const Status status = field_number(field, &numbers[count++ % NUMBERS], problem);
        if (status != STATUS_OK)
            return status;
    }
    if (count != 0 && count != NUMBERS)
        return problem_set(problem, STATUS_INVALID, "expected four positions `i j a b`, found %zu",
                           count);
    *line = (RangeLine){count == 0, {{numbers[0], numbers[1]}, {numbers[2], numbers[3]}}};
    return STATUS_OK;
}

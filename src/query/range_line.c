/* Takes what people type and what spreadsheets save. */
#include "src/query/range_line.h"

#include "core/base/array.h"

#include <string.h>

enum { NUMBERS = 4, QUOTED_MAX = 24 };

/* The bytes of the word of the list with which the text starts; 0 if there is none. */
static size_t prefix_length(const char *text, size_t length, const char *const *words, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        const size_t size = strlen(words[at]);
        if (size <= length && memcmp(text, words[at], size) == 0)
            return size;
    }
    return 0;
}

static size_t separator_length(const char *text, size_t length)
{
    static const char *const separators[] = {" ", "\t", ",", ";", "\"", "\xC2\xA0"};
    return prefix_length(text, length, separators, COUNT_OF(separators));
}

/* A spreadsheet's error value is no comment: to skip its line would shift all later answers. */
static size_t comment_start(const char *text, size_t length)
{
    static const char *const errors[] = {"#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                         "#NAME?", "#NUM!", "#NULL!"};
    const char *const mark = memchr(text, '#', length);
    const size_t start = mark ? (size_t)(mark - text) : length;
    return prefix_length(text + start, length - start, errors, COUNT_OF(errors)) ? length : start;
}

static Status read_position(const char *text, size_t length, size_t *position, Problem *problem)
{
    const char *fault = NULL;
    const bool point_zero = length > 2 && memcmp(text + length - 2, ".0", 2) == 0;
    *position = 0;
    for (size_t at = 0; at < (point_zero ? length - 2 : length) && !fault; at++) {
        if (text[at] < '0' || text[at] > '9')
            fault = "is no position: expected whole numbers `i j a b`, from 0";
        else if (*position > SIZE_MAX / 10 - 1)
            fault = "is out of bounds";
        else
            *position = *position * 10 + (size_t)(text[at] - '0');
    }
    if (!fault)
        return STATUS_OK;
    size_t shown = size_min(length, QUOTED_MAX);
    while (shown > 0 && shown < length && (text[shown] & 0xC0) == 0x80)
        shown--;
    return problem_set(problem, STATUS_INVALID, "'%.*s%s' %s", (int)shown, text,
                       shown < length ? "..." : "", fault);
}

Status range_line_parse(const char *text, size_t length, RangeLine *line, Problem *problem)
{
    const size_t end = comment_start(text, length);
    size_t numbers[NUMBERS] = {0};
    size_t count = 0;
    for (size_t at = 0; at < end; at += separator_length(text + at, end - at)) {
        const size_t start = at;
        while (at < end && !separator_length(text + at, end - at))
            at++;
        if (at == start)
            continue;
        const Status status =
            read_position(text + start, at - start, &numbers[count++ % NUMBERS], problem);
        if (status != STATUS_OK)
            return status;
    }
    if (count != 0 && count != NUMBERS)
        return problem_set(problem, STATUS_INVALID, "expected four positions `i j a b`, found %zu",
                           count);
    *line = (RangeLine){count == 0, {{numbers[0], numbers[1]}, {numbers[2], numbers[3]}}};
    return STATUS_OK;
}

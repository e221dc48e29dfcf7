/* The wording of failures. */
#include "core/base/status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/text/utf8.h"

/* Masks what a terminal would obey, and all bytes that are not UTF-8, as of a name cut short. */
static void mask_controls(char *text)
{
    for (size_t at = 0, length = strlen(text); at < length;) {
        CodePoint point = 0;
        const size_t size = utf8_decode_raw(text + at, length - at, &point);
        if (point_is_unsafe(point))
            memset(text + at, '?', size);
        at += size;
    }
}

void problem_word(Problem *problem, const char *format, ...)
{
    if (!problem)
        return;
    Problem worded; /* apart, since an argument may be the problem's own text */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(worded.text, sizeof worded.text, format, arguments);
    va_end(arguments);
    mask_controls(worded.text);
    *problem = worded;
}

const char *problem_describe(const Problem *problem, Status status)
{
    if (status == STATUS_NO_MEMORY)
        return "out of memory";
    if (status == STATUS_CANCELLED)
        return "cancelled";
    return problem && problem->text[0] ? problem->text : "failed";
}

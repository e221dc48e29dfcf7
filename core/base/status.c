/* The wording of failures. */
#include "core/base/status.h"

#include <stdarg.h>
#include <stdio.h>

/* Masks C0 and C1 controls and stray bytes, so that what a file holds stays plain text. */
static void mask_controls(char *text)
{
    for (unsigned char *byte = (unsigned char *)text; *byte; byte++) {
        if (*byte < 0x20 || *byte == 0x7F || *byte == 0xFF)
            *byte = '?';
        else if (*byte == 0xED && byte[1] >= 0xA0 && byte[2])
            byte[0] = byte[1] = byte[2] = '?';
        else if (*byte == 0xC2 && byte[1] >= 0x80 && byte[1] < 0xA0)
            byte[0] = byte[1] = '?';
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

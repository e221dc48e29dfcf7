/* INI text as people type it, line by line: indented, with long lines, and with line numbers. */
#ifndef CORE_COST_INI_LINES_H
#define CORE_COST_INI_LINES_H

#include "core/cost/fields.h"

/* Its fields are trimmed, and last until the handler returns. */
typedef struct {
    bool is_heading;
    Field key; /* or the heading's name */
    Field value;
    size_t number;
} IniLine;

/* It words the cause of a failure alone; file and line are put before it. */
typedef Status IniHandler(void *context, const IniLine *line, Problem *problem);

/* Hands over each heading and setting of text in buffer form, and stops at the first failure. */
Status ini_lines_read(const char *file, const char *text, size_t length, IniHandler *handler,
                      void *context, Problem *problem);

#endif

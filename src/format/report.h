/* What the formats print from: a proven comparison, its changes, and its texts in one piece. */
#ifndef SRC_FORMAT_REPORT_H
#define SRC_FORMAT_REPORT_H

#include <stdio.h>

#include "core/change/changes.h"
#include "core/workspace.h"
#include "src/options.h"

typedef struct {
    FILE *out;
    const Options *options;
    Workspace *workspace;
    const Comparison *comparison;
    UnitKind kind;
    Changes *changes;
    char *texts[SIDES];
    size_t lengths[SIDES];
} Report;

static inline Bytes report_bytes(const Report *report, Side side, Range range)
{
    return (Bytes){report->texts[side] + range.start, range_length(range)};
}

static inline bool report_starts_line(const Report *report, Side side, size_t at)
{
    return at == 0 || byte_ends_line(report->texts[side][at - 1]);
}

/* The formats, each in the file of its name. They fail only for want of memory. */
Status side_print(const Report *report);
Status words_print(const Report *report);
Status json_print(const Report *report);
Status script_print(const Report *report);

#endif

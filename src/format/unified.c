/* A patch must carry the files' own bytes, so only what goes to a terminal is made safe. */
#include "src/format/unified.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/array.h"
#include "src/command.h"
#include "src/format/ink.h"
#include "src/format/line_diff.h"

/* Lines around a change, as in diff and git. */
enum { USUAL_CONTEXT = 3 };

typedef struct {
    Printer printer;
    bool for_reading;
    const LineDiff *diff;
    size_t context;
} Patch;

static bool needs_quotes(const char *name)
{
    for (size_t at = 0, length = strlen(name); at < length;) {
        CodePoint point = 0;
        at += utf8_decode_raw(name + at, length - at, &point);
        if (point == '"' || point == '\\' || point_is_unsafe(point))
            return true;
    }
    return false;
}

/* A name as patch and git read it: in C quotes if need be, or with a tab after it for spaces. */
static void write_name(Patch *patch, Side side, const char *name)
{
    FILE *out = patch->printer.out;
    printer_put(&patch->printer, ink_of_side(side), side == SIDE_OLD ? "--- " : "+++ ");
    if (needs_quotes(name)) {
        fputc('"', out);
        for (const char *at = name; *at; at++)
            if (!is_printable(*at) || *at == '"' || *at == '\\')
                fprintf(out, "\\%03o", (uint8_t)*at);
            else
                fputc(*at, out);
        fputc('"', out);
    } else {
        fprintf(out, "%s%s", name, strchr(name, ' ') ? "\t" : "");
    }
    printer_end_line(&patch->printer);
}

static void write_lines(Patch *patch, Side side, Range lines, bool changed)
{
    const Ink ink = changed ? ink_of_side(side) : INK_PLAIN;
    const char *const sign = side == SIDE_OLD ? "-" : "+";
    for (size_t i = lines.start; i < lines.end; i++) {
        Bytes line = patch->diff->lines[side][i];
        const bool ended = line.bytes[line.length - 1] == '\n';
        line.length -= ended;
        printer_put(&patch->printer, ink, changed ? sign : " ");
        if (patch->for_reading)
            printer_raw(&patch->printer, ink, line);
        else
            fwrite(line.bytes, 1, line.length, patch->printer.out);
        printer_end_line(&patch->printer);
        if (!ended)
            printer_put(&patch->printer, INK_PLAIN, "\\ No newline at end of file\n");
    }
}

static void write_range(FILE *out, char sign, Range lines)
{
    fprintf(out, " %c%zu", sign, lines.start + (range_length(lines) > 0));
    if (range_length(lines) != 1)
        fprintf(out, ",%zu", range_length(lines));
}

static void write_hunk(Patch *patch, const LineChange *first, const LineChange *last)
{
    const size_t before = size_min(patch->context, first->lines[SIDE_OLD].start);
    const size_t after =
        size_min(patch->context, patch->diff->line_counts[SIDE_OLD] - last->lines[SIDE_OLD].end);
    printer_put(&patch->printer, INK_FAINT, "@@");
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        write_range(patch->printer.out, side == SIDE_OLD ? '-' : '+',
                    (Range){first->lines[side].start - before, last->lines[side].end + after});
    printer_put(&patch->printer, INK_FAINT, " @@");
    printer_end_line(&patch->printer);

    size_t at = first->lines[SIDE_OLD].start - before;
    for (const LineChange *change = first; change <= last; change++) {
        write_lines(patch, SIDE_OLD, (Range){at, change->lines[SIDE_OLD].start}, false);
        write_lines(patch, SIDE_OLD, change->lines[SIDE_OLD], true);
        write_lines(patch, SIDE_NEW, change->lines[SIDE_NEW], true);
        at = change->lines[SIDE_OLD].end;
    }
    write_lines(patch, SIDE_OLD, (Range){at, at + after}, false);
}

static void write_hunks(Patch *patch)
{
    const LineChange *changes = patch->diff->changes;
    size_t first = 0;
    for (size_t i = 0; i < patch->diff->count; i++) {
        const bool last = i + 1 == patch->diff->count;
        if (!last &&
            (changes[i + 1].lines[SIDE_OLD].start - changes[i].lines[SIDE_OLD].end + 1) / 2 <=
                patch->context)
            continue;
        write_hunk(patch, &changes[first], &changes[i]);
        first = i + 1;
    }
}

/* The file's bytes, or where records were chosen, the record's. */
static Status side_bytes(const Options *options, const Workspace *workspace, Side side,
                         char **bytes, size_t *length, Problem *problem)
{
    if (!options->records)
        return workspace_bytes(workspace, side, bytes, length, problem);
    const Text *text = comparison_text(workspace_comparison(workspace), side);
    *bytes = text_export(text, (Range){0, text_length(text)}, length);
    return *bytes ? STATUS_OK : STATUS_NO_MEMORY;
}

Status unified_print(const Options *options, const Workspace *workspace, bool *different,
                     Problem *problem)
{
    char *owned[SIDES] = {NULL, NULL};
    Bytes files[SIDES] = {{0}};
    Status status = STATUS_OK;
    for (Side side = SIDE_OLD; side <= SIDE_NEW && status == STATUS_OK; side++) {
        status = side_bytes(options, workspace, side, &owned[side], &files[side].length, problem);
        files[side].bytes = owned[side];
    }
    const EngineSetup setup =
        command_engine_setup(options, comparison_costs(workspace_comparison(workspace)));
    LineDiff diff = {0};
    if (status == STATUS_OK)
        status = line_diff_find(&diff, files, &setup, problem);
    *different = status == STATUS_OK && diff.count > 0;
    if (*different) {
        Patch patch = {{stdout, options->colour, INK_PLAIN},
                       options->colour || isatty(STDOUT_FILENO),
                       &diff,
                       options->context == CONTEXT_DEFAULT ? USUAL_CONTEXT : options->context};
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            write_name(&patch, side, workspace_document(workspace, side).name);
        write_hunks(&patch);
    }
    line_diff_release(&diff);
    free(owned[SIDE_OLD]);
    free(owned[SIDE_NEW]);
    return status;
}

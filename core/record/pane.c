/* A record's way into a pane, and back into its file in the file's own spelling. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/record/file.h"

/* Growing text, always with a NUL after it. A failed allocation sets `failed`. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
    bool failed;
} Output;

static void put(Output *output, Stretch text)
{
    const size_t length = stretch_length(text);
    if (output->failed ||
        !array_reserve(output->bytes, output->capacity, output->length + length + 1)) {
        output->failed = true;
        return;
    }
    if (length > 0)
        memcpy(output->bytes + output->length, text.start, length);
    output->length += length;
    output->bytes[output->length] = '\0';
}

static void put_byte(Output *output, char byte)
{
    put(output, (Stretch){&byte, &byte + 1});
}

static Status refuse_unit(const RecordFile *file, Stretch name, const char *cause, Problem *problem)
{
    return problem_set(problem, STATUS_INVALID, "%s: the unit '%.*s' %s", file->path,
                       (int)size_min(stretch_length(name), PROBLEM_SIZE / 4), name.start, cause);
}

static Status expand_map(const RecordFile *file, size_t index, PaneSpelling spelling,
                         Output *output, Problem *problem)
{
    MapReader reader = record_reader(file, index);
    for (Token token; map_reader_next(&reader, &token);) {
        if (spelling == PANE_LETTERS && !stretch_is_letter(token.name))
            return refuse_unit(file, token.name, "is not one letter, as the others are", problem);
        for (size_t i = 0; i < token.count; i++) {
            if (spelling == PANE_SPACED && output->length > 0)
                put_byte(output, ' ');
            put(output, token.name);
        }
    }
    return STATUS_OK;
}

Status record_file_pane(const RecordFile *file, size_t index, PaneSpelling spelling, char **text,
                        size_t *length, Problem *problem)
{
    Output output = {0};
    put(&output, file->kind == RECORDS_MAPS ? (Stretch){0} : record_body(file, index));
    Status status = STATUS_OK;
    if (file->kind == RECORDS_MAPS)
        status = expand_map(file, index, spelling, &output, problem);
    if (status == STATUS_OK && output.failed)
        status = STATUS_NO_MEMORY;
    if (status != STATUS_OK) {
        free(output.bytes);
        output = (Output){0};
    }
    *text = output.bytes;
    *length = output.length;
    return status;
}

Status record_read_units(const char *origin, const char *text, size_t length, bool long_names,
                         PaneSpelling spelling, char **units, size_t *units_length,
                         Problem *problem)
{
    RecordFile *file;
    Status status = record_file_parse(origin, text, length, RECORDS_MAPS, &file, problem);
    if (status != STATUS_OK)
        return status;
    /* Among one-letter units, spaces only group the letters. */
    file->spelling.letters = file->spelling.coding == CODING_NONE && !long_names &&
                             (spelling == PANE_LETTERS || !file->spelling.spaced);
    status = record_file_pane(file, 0, spelling, units, units_length, problem);
    record_file_free(file);
    return status;
}

/* Reads the units of a pane, which has neither comments nor runs. */
typedef struct {
    Stretch rest;
    PaneSpelling spelling;
    Stretch word;
} PaneReader;

static bool take_unit(PaneReader *reader, Stretch *unit)
{
    if (reader->spelling == PANE_SPACED)
        return take_word(&reader->rest, unit);
    return (!stretch_empty(reader->word) || take_word(&reader->rest, &reader->word)) &&
           take_letter(&reader->word, unit);
}

/* The next unit, or with a coding the next run. */
static bool take_run(PaneReader *reader, Coding coding, Token *run)
{
    *run = (Token){.count = 1, .coding = coding};
    if (!take_unit(reader, &run->name))
        return false;
    PaneReader ahead = *reader;
    for (Stretch unit;
         coding != CODING_NONE && take_unit(&ahead, &unit) && stretch_equal(unit, run->name);) {
        *reader = ahead;
        run->count++;
    }
    return true;
}

static bool same_units(MapReader stored, PaneReader typed)
{
    Stretch unit;
    for (Token token; map_reader_next(&stored, &token);)
        for (size_t i = 0; i < token.count; i++)
            if (!take_unit(&typed, &unit) || !stretch_equal(unit, token.name))
                return false;
    return !take_unit(&typed, &unit);
}

static Status check_units(const RecordFile *file, PaneReader typed, Problem *problem)
{
    for (Stretch unit; take_unit(&typed, &unit);) {
        for (const char *at = unit.start; at < unit.end; at++)
            if (!record_unit_byte(*at))
                return refuse_unit(file, unit, "holds a control character or one of ()^>#,;\"",
                                   problem);
        if (file->spelling.letters && !stretch_is_letter(unit))
            return refuse_unit(file, unit, "does not fit a file of one letter a unit", problem);
    }
    return STATUS_OK;
}

static char line_end_of(const RecordFile *file)
{
    for (size_t i = 0; i < file->length; i++)
        if (byte_ends_line(file->text[i]))
            return file->text[i];
    return '\n';
}

/* The tokens on the first line of a map that is wrapped, and SIZE_MAX for any other. */
static size_t line_width(const RecordFile *file, size_t index)
{
    Stretch rest = record_body(file, index);
    MapReader reader = {.letters = file->spelling.letters};
    if (!take_line(&rest, &reader.rest) || stretch_empty(rest))
        return SIZE_MAX;
    size_t width = 0;
    for (Token token; map_reader_next(&reader, &token);)
        width++;
    return size_max(width, 1);
}

static void put_run(Output *output, const MapSpelling *spelling, Token run)
{
    const bool bare = run.coding == CODING_NONE || (run.count == 1 && spelling->bare_ones);
    if (!bare && run.coding == CODING_BRACKETS)
        put_byte(output, '(');
    put(output, run.name);
    if (bare)
        return;
    char count[32];
    const int length =
        snprintf(count, sizeof count, "%c%zu", run.coding == CODING_CARET ? '^' : ')', run.count);
    put(output, (Stretch){count, count + length});
}

/* Whether the file writes its runs without spaces, as in `(3)5(1)14`. */
static bool runs_are_joined(const RecordFile *file)
{
    for (size_t i = 0; i < file->count && !file->spelling.spaced && !file->spelling.bare_ones;
         i++) {
        MapReader reader = record_reader(file, i);
        Token token;
        if (map_reader_next(&reader, &token) && !stretch_empty(reader.word))
            return true;
    }
    return false;
}

static void put_map(Output *output, const RecordFile *file, size_t index, PaneReader typed)
{
    const size_t width = line_width(file, index);
    const bool joined = runs_are_joined(file);
    size_t written = 0;
    for (Token run; take_run(&typed, file->spelling.coding, &run); written++) {
        const bool blurs_count = run.coding == CODING_CARET && scan_digit(*run.name.start);
        if (written > 0 && written % width == 0)
            put_byte(output, line_end_of(file));
        else if (written > 0 && !file->spelling.letters && (!joined || blurs_count))
            put_byte(output, ' ');
        put_run(output, &file->spelling, run);
    }
}

/* Comments from between the lines of the old map follow the new one. */
static void put_comments(Output *output, const RecordFile *file, Stretch rest)
{
    for (Stretch line; take_line(&rest, &line);) {
        if (stretch_starts(stretch_trim(line), '#')) {
            put_byte(output, line_end_of(file));
            put(output, line);
        }
    }
}

static Status write_map(Output *output, const RecordFile *file, size_t index, PaneReader typed,
                        Problem *problem)
{
    const Stretch body = record_body(file, index);
    if (same_units(record_reader(file, index), typed)) {
        put(output, body);
        return STATUS_OK;
    }
    const Status status = check_units(file, typed, problem);
    if (status != STATUS_OK)
        return status;
    /* A map that was empty has no line of its own yet. */
    if (stretch_empty(body) && file->layout != LAYOUT_TABBED && body.start > file->text &&
        !byte_ends_line(body.start[-1]))
        put_byte(output, line_end_of(file));
    put_map(output, file, index, typed);
    put_comments(output, file, body);
    return STATUS_OK;
}

static Status write_sequence(Output *output, const RecordFile *file, size_t index, Stretch typed,
                             Problem *problem)
{
    Stretch rest = typed;
    Stretch first;
    if (index > 0 && take_filled_line(&rest, &first) && !stretch_starts(first, '>'))
        return problem_set(problem, STATUS_INVALID,
                           "%s: without a header, the record would join the one before it",
                           file->path);
    put(output, typed);
    if (index + 1 < file->count && !stretch_empty(typed) && !byte_ends_line(typed.end[-1]))
        put_byte(output, line_end_of(file));
    return STATUS_OK;
}

/* The records of `file` over a text in which the body of one has changed. NULL without memory. */
static RecordFile *shifted_file(const RecordFile *file, size_t index, const Output *text)
{
    RecordFile *const changed = record_file_new(file->path, text->bytes, text->length, file->kind);
    if (!changed)
        return NULL;
    changed->layout = file->layout;
    changed->spelling = file->spelling;
    for (size_t i = 0; i < file->count; i++) {
        Range body = file->records[i].body;
        if (i > index)
            body.start = body.start + text->length - file->length;
        if (i >= index)
            body.end = body.end + text->length - file->length;
        Stretch name = {file->records[i].name, strchr(file->records[i].name, '\0')};
        Stretch rest = {changed->text + body.start, changed->text + body.end};
        Stretch line;
        if (file->kind == RECORDS_MAPS)
            body.start += !stretch_empty(rest) && byte_ends_line(*rest.start);
        else if (take_line(&rest, &line) && stretch_starts(line, '>'))
            name = header_name(line);
        if (!record_file_add(changed, name, body)) {
            record_file_free(changed);
            return NULL;
        }
    }
    return changed;
}

/* Refuses maps that could be saved but not opened again as the same records. */
static Status check_readable(const RecordFile *file, const Output *output, Problem *problem)
{
    RecordFile *again;
    const Status status =
        record_file_parse(file->path, output->bytes, output->length, file->kind, &again, problem);
    if (status != STATUS_OK)
        return status;
    const bool same = again->count == file->count && again->layout == file->layout;
    record_file_free(again);
    return same ? STATUS_OK
                : problem_set(problem, STATUS_INVALID,
                              "%s: the map would be read back as a heading or a name", file->path);
}

Status record_file_replace(const RecordFile *file, size_t index, PaneSpelling spelling,
                           const char *text, size_t length, RecordFile **changed, Problem *problem)
{
    const Stretch body = record_body(file, index);
    const Stretch typed = length > 0 ? (Stretch){text, text + length} : (Stretch){0};
    Output output = {0};
    put(&output, (Stretch){file->text, body.start});
    const PaneReader units = {.rest = typed, .spelling = spelling};
    Status status = file->kind == RECORDS_MAPS
                        ? write_map(&output, file, index, units, problem)
                        : write_sequence(&output, file, index, typed, problem);
    put(&output, (Stretch){body.end, file->text + file->length});
    if (status == STATUS_OK && !output.failed && file->kind == RECORDS_MAPS)
        status = check_readable(file, &output, problem);
    *changed = status == STATUS_OK && !output.failed ? shifted_file(file, index, &output) : NULL;
    if (status == STATUS_OK && !*changed)
        status = STATUS_NO_MEMORY;
    free(output.bytes);
    return status;
}

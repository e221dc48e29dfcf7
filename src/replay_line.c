/* The grammar of replay lines. */
#include "src/replay_line.h"

#include "core/base/array.h"
#include "core/cost/fields.h"

/* After the first failure, the remaining steps do nothing. */
typedef struct {
    Field rest;
    const char *usage;
    Status status;
    Problem *problem;
} Scanner;

static const struct {
    const char *word;
    const char *usage;
} verbs[] = {
    [REPLAY_INSERT] = {"insert", "insert SIDE AT TEXT"},
    [REPLAY_DELETE] = {"delete", "delete SIDE AT LENGTH"},
    [REPLAY_COPY] = {"copy", "copy SIDE FROM LENGTH SIDE AT"},
    [REPLAY_UNDO] = {"undo", "undo"},
    [REPLAY_REDO] = {"redo", "redo"},
    [REPLAY_ALIGNMENT] = {"alignment", "alignment"},
    [REPLAY_DISTANCE] = {"distance", "distance"},
};

static void refuse_shape(Scanner *scanner)
{
    scanner->status =
        problem_set(scanner->problem, STATUS_INVALID, "expected '%s'", scanner->usage);
}

static bool scan_field(Scanner *scanner, Field *field)
{
    if (scanner->status == STATUS_OK && !field_next(&scanner->rest, "", field))
        refuse_shape(scanner);
    return scanner->status == STATUS_OK;
}

static Side scan_side(Scanner *scanner)
{
    Field field = {0};
    if (!scan_field(scanner, &field) || field_is(field, "left"))
        return SIDE_OLD;
    if (!field_is(field, "right"))
        scanner->status =
            problem_set(scanner->problem, STATUS_INVALID, "'%.*s' is not a side; use left or right",
                        FIELD_SHOWN(field));
    return SIDE_NEW;
}

static size_t scan_number(Scanner *scanner)
{
    Field field = {0};
    size_t number = 0;
    if (scan_field(scanner, &field))
        scanner->status = field_number(field, &number, scanner->problem);
    return number;
}

static char unescape(char letter)
{
    switch (letter) {
    case 'n':
        return '\n';
    case 't':
        return '\t';
    case '\\':
        return '\\';
    default:
        return '\0';
    }
}

/* All after the one space or tab that follows the position is text. */
static size_t scan_text(Scanner *scanner, char *text)
{
    const Field rest = scanner->rest;
    if (scanner->status == STATUS_OK &&
        (rest.length == 0 || (rest.text[0] != ' ' && rest.text[0] != '\t')))
        refuse_shape(scanner);
    size_t length = 0;
    for (size_t at = 1; scanner->status == STATUS_OK && at < rest.length; at++, length++) {
        text[length] = rest.text[at];
        if (text[length] == '\\' &&
            (++at == rest.length || !(text[length] = unescape(rest.text[at]))))
            scanner->status = problem_set(scanner->problem, STATUS_INVALID,
                                          "unknown escape; use \\n, \\t or \\\\");
    }
    scanner->rest.length = 0;
    return length;
}

static void scan_operands(Scanner *scanner, char *text, ReplayLine *parsed)
{
    if (parsed->verb == REPLAY_COPY) {
        parsed->source_side = scan_side(scanner);
        parsed->source_at = scan_number(scanner);
        parsed->length = scan_number(scanner);
    }
    if (parsed->verb <= REPLAY_COPY) {
        parsed->side = scan_side(scanner);
        parsed->at = scan_number(scanner);
    }
    if (parsed->verb == REPLAY_DELETE)
        parsed->length = scan_number(scanner);
    if (parsed->verb == REPLAY_INSERT)
        parsed->text_length = scan_text(scanner, text);
    if (scanner->status == STATUS_OK && field_count(scanner->rest, "") > 0)
        refuse_shape(scanner);
}

Status replay_line_parse(const char *line, size_t length, char *text, ReplayLine *parsed,
                         Problem *problem)
{
    Scanner scanner = {.rest = {line, length}, .problem = problem};
    *parsed = (ReplayLine){.verb = REPLAY_DISTANCE};
    Field word;
    if (!field_next(&scanner.rest, "", &word))
        return STATUS_OK;
    for (size_t verb = 0; verb < COUNT_OF(verbs); verb++)
        if (field_is(word, verbs[verb].word)) {
            parsed->verb = (ReplayVerb)verb;
            scanner.usage = verbs[verb].usage;
            scan_operands(&scanner, text, parsed);
            return scanner.status;
        }
    return problem_set(problem, STATUS_INVALID, "unknown command '%.*s'", FIELD_SHOWN(word));
}

/*
 * The cost files of ARLEM, the aligner of minisatellite maps:
 *
 *     # Type no. 3
 *     # Types a b c
 *     # Indel align 40     ARLEM's cost of a gap between the maps; not used here
 *     # Indel hist 40      an insertion or a deletion
 *     # Dup 1              a duplication or a contraction
 *     # matrix
 *     10 20                the mutations: the upper triangle, without its diagonal
 *     10
 *
 * A mutation to or from a unit that the file does not list costs as much as the dearest that it
 * does.
 */
#include "core/base/array.h"
#include "core/cost/amount.h"
#include "core/cost/fields.h"
#include "core/cost/sources.h"
#include "core/file/load.h"

typedef struct {
    Draft *draft;
    int64_t announced; /* the amount of `Type no.`, or 0 */
    bool has_indel;
    bool has_duplication;
    Symbol row; /* the next of the triangle */
    Weight dearest;
} Reader;

/* Takes `#` and one or two words off the line, if it starts so. */
static bool take_label(Field *line, const char *first, const char *second)
{
    Field rest = *line;
    Field word;
    if (!field_next(&rest, "", &word) || word.text[0] != '#')
        return false;
    rest = *line;
    if (!field_next(&rest, "#", &word) || !field_is(word, first))
        return false;
    if (second && !(field_next(&rest, ".", &word) && field_is(word, second)))
        return false;
    const size_t stop = rest.length > 0 && rest.text[0] == '.' ? 1 : 0;
    *line = field_trim((Field){rest.text + stop, rest.length - stop});
    return true;
}

bool arlem_recognise(Source source)
{
    for (Line line = {0}; line_next(source.text, source.length, &line);) {
        Field rest = {line.text, line.length};
        if (take_label(&rest, "type", "no") || take_label(&rest, "indel", "hist"))
            return true;
    }
    return false;
}

static Status read_types(Reader *reader, Field rest, Problem *problem)
{
    if (reader->draft->named > 0)
        return problem_set(problem, STATUS_INVALID, "a second '# Types' line");
    Status status = STATUS_OK;
    for (Field name; status == STATUS_OK && field_next(&rest, "", &name);)
        status = draft_name_once(reader->draft, name.text, name.length, problem);
    const int64_t listed = (int64_t)reader->draft->named * AMOUNT_ONE;
    if (status == STATUS_OK && reader->announced != 0 && reader->announced != listed)
        return problem_set(problem, STATUS_INVALID, "%s types are listed, but '# Type no.' says %s",
                           amount_text(listed).text, amount_text(reader->announced).text);
    return status;
}

/* Sets the default cost of a step and of its opposite. */
static Status read_steps(Reader *reader, Field value, bool indel, Problem *problem)
{
    Weight cost = 0;
    const Status status =
        field_cost(value, indel ? COST_OF_GAP : COST_OF_DUPLICATION, &cost, problem);
    if (status != STATUS_OK)
        return status;
    draft_set_step(reader->draft, indel ? STEP_INSERT : STEP_DUPLICATE, DRAFT_OTHER, cost);
    draft_set_step(reader->draft, indel ? STEP_DELETE : STEP_CONTRACT, DRAFT_OTHER, cost);
    reader->has_indel |= indel;
    reader->has_duplication |= !indel;
    return STATUS_OK;
}

static Status read_row(Reader *reader, Field rest, Problem *problem)
{
    Draft *const draft = reader->draft;
    const Symbol row = reader->row++;
    const size_t count = field_count(rest, "");
    if (draft->named == 0)
        return problem_set(problem, STATUS_INVALID, "costs come before the '# Types' line");
    if (row + 1 >= draft->named)
        return problem_set(problem, STATUS_INVALID, "the triangle has more rows than %u types need",
                           draft->named);
    if (count != draft->named - row - 1)
        return problem_set(problem, STATUS_INVALID, "the row of '%s' needs %u costs, and has %zu",
                           draft_key(draft, row), draft->named - row - 1, count);
    Symbol column = row + 1;
    for (Field field; field_next(&rest, "", &field); column++) {
        Weight cost = 0;
        const Status status = field_cost(field, COST_OF_SUBSTITUTION, &cost, problem);
        if (status != STATUS_OK)
            return status;
        draft_set_substitution(draft, row, column, cost);
        draft_set_substitution(draft, column, row, cost);
        reader->dearest = (Weight)int64_max(reader->dearest, cost);
    }
    return STATUS_OK;
}

static Status read_line(Reader *reader, Field line, Problem *problem)
{
    if (take_label(&line, "type", "no"))
        return field_amount(line, &reader->announced, problem);
    if (take_label(&line, "types", NULL))
        return read_types(reader, line, problem);
    if (take_label(&line, "indel", "hist"))
        return read_steps(reader, line, true, problem);
    if (take_label(&line, "dup", NULL))
        return read_steps(reader, line, false, problem);
    Field rest = line;
    Field first;
    if (!field_next(&rest, "", &first) || first.text[0] == '#')
        return STATUS_OK;
    return read_row(reader, line, problem);
}

static Status check_whole(const Reader *reader, Problem *problem)
{
    const char *const missing = reader->draft->named == 0  ? "Types"
                                : !reader->has_indel       ? "Indel hist"
                                : !reader->has_duplication ? "Dup"
                                                           : NULL;
    if (missing)
        return problem_set(problem, STATUS_INVALID, "the line '# %s' is missing", missing);
    if (reader->row + 1 < reader->draft->named)
        return problem_set(problem, STATUS_INVALID, "the triangle ends before the row of '%s'",
                           draft_key(reader->draft, reader->row));
    return STATUS_OK;
}

Status arlem_read(Draft *draft, Source source, Problem *problem)
{
    Reader reader = {.draft = draft};
    size_t last_line = 0;
    for (Line line = {0}; line_next(source.text, source.length, &line);) {
        const Status status = read_line(&reader, (Field){line.text, line.length}, problem);
        if (status != STATUS_OK)
            return problem_locate(problem, status, source.name, line.number);
        last_line = line.number;
    }
    draft_set_substitution(draft, DRAFT_OTHER, DRAFT_OTHER,
                           reader.dearest > 0 ? reader.dearest : WEIGHT_NEVER);
    return problem_locate(problem, check_whole(&reader, problem), source.name, last_line);
}

/* Mutation costs from the repeat units' own DNA: the Levenshtein distance of each two sequences. */
#include <stdlib.h>

#include "core/align/aligner.h"
#include "core/base/array.h"
#include "core/cost/amount.h"
#include "core/cost/fields.h"
#include "core/cost/sources.h"
#include "core/file/load.h"

/* Repeat units have tens of bases; a record far beyond that means that the file is another one. */
enum { UNIT_LENGTH_MAX = 10000 };

typedef struct {
    Symbol symbol;
    size_t line;
    Range bases; /* among the reader's */
} Unit;

typedef struct {
    Draft *draft;
    Unit *units;
    size_t count;
    size_t capacity;
    Symbol *bases; /* room for one to each byte of the file */
    size_t base_count;
} Reader;

static Status read_header(Reader *reader, Field rest, size_t line, Problem *problem)
{
    Field name;
    if (!field_next(&rest, ">", &name))
        return problem_set(problem, STATUS_INVALID, "the header names no unit");
    Symbol symbol = 0;
    const Status status = draft_name(reader->draft, name.text, name.length, &symbol, problem);
    if (status != STATUS_OK)
        return status;
    for (size_t i = 0; i < reader->count; i++)
        if (reader->units[i].symbol == symbol)
            return problem_set(problem, STATUS_INVALID, "'%.*s' is already the unit of line %zu",
                               FIELD_SHOWN(name), reader->units[i].line);
    if (!array_reserve(reader->units, reader->capacity, reader->count + 1))
        return STATUS_NO_MEMORY;
    reader->units[reader->count++] = (Unit){symbol, line, {reader->base_count, reader->base_count}};
    return STATUS_OK;
}

static Status read_bases(Reader *reader, Field rest, Problem *problem)
{
    if (reader->count == 0)
        return problem_set(problem, STATUS_INVALID, "expected a FASTA header, such as '>A'");
    /* Dashes are the gaps of an aligned FASTA file. */
    for (Field word; field_next(&rest, "-", &word);)
        for (size_t i = 0; i < word.length; i++) {
            const Symbol base = (unsigned char)word.text[i] | 0x20U;
            if (base < 'a' || base > 'z')
                return problem_set(problem, STATUS_INVALID, "'%.*s' is not a sequence of letters",
                                   FIELD_SHOWN(word));
            reader->bases[reader->base_count++] = base - 'a';
        }
    Range *const bases = &reader->units[reader->count - 1].bases;
    bases->end = reader->base_count;
    if (range_length(*bases) > UNIT_LENGTH_MAX)
        return problem_set(problem, STATUS_LIMIT, "a unit's sequence has more than %d letters",
                           UNIT_LENGTH_MAX);
    return STATUS_OK;
}

static Status read_units(Reader *reader, Source source, Problem *problem)
{
    for (Line line = {0}; line_next(source.text, source.length, &line);) {
        const Field text = field_trim((Field){line.text, line.length});
        if (text.length == 0 || text.text[0] == '#' || text.text[0] == ';')
            continue;
        const Status status = text.text[0] == '>' ? read_header(reader, text, line.number, problem)
                                                  : read_bases(reader, text, problem);
        if (status != STATUS_OK)
            return problem_locate(problem, status, source.name, line.number);
    }
    if (reader->count == 0)
        return problem_set(problem, STATUS_INVALID, "%s: holds no unit sequences", source.name);
    for (size_t i = 0; i < reader->count; i++)
        if (range_length(reader->units[i].bases) == 0)
            return problem_set(problem, STATUS_INVALID, "%s:%zu: the unit has no sequence",
                               source.name, reader->units[i].line);
    return STATUS_OK;
}

static Slice sequence_of(const Reader *reader, const Unit *unit)
{
    return (Slice){reader->bases + unit->bases.start, range_length(unit->bases)};
}

static Status set_mutation(const Reader *reader, const EngineSetup *setup, const Unit *a,
                           const Unit *b, Problem *problem)
{
    Script script = {0};
    const Status status =
        align_slices(setup, sequence_of(reader, a), sequence_of(reader, b), &script, problem);
    const Weight cost = (Weight)(script_cost(&script) * AMOUNT_ONE);
    script_free(&script);
    draft_set_substitution(reader->draft, a->symbol, b->symbol, cost);
    draft_set_substitution(reader->draft, b->symbol, a->symbol, cost);
    return status;
}

static Status set_mutations(const Reader *reader, Problem *problem)
{
    Costs *const costs = costs_uniform(1, 1);
    if (!costs)
        return STATUS_NO_MEMORY;
    const EngineSetup setup = engine_setup(costs);
    Status status = STATUS_OK;
    for (size_t a = 0; a < reader->count; a++)
        for (size_t b = 0; b < a && status == STATUS_OK; b++)
            status = set_mutation(reader, &setup, &reader->units[a], &reader->units[b], problem);
    costs_free(costs);
    return status;
}

Status unit_sequences_read(Draft *draft, Source source, Problem *problem)
{
    Reader reader = {.draft = draft, .bases = array_new(source.length, sizeof(Symbol))};
    Status status = reader.bases ? read_units(&reader, source, problem) : STATUS_NO_MEMORY;
    if (status == STATUS_OK)
        status = set_mutations(&reader, problem);
    free(reader.units);
    free(reader.bases);
    return status;
}

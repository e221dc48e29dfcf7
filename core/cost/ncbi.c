/*
 * Score matrices in NCBI's layout: comments, a line of letters, then a row for each letter.
 *
 * Scores s with a gap penalty g become the costs
 *
 *     substitute a b = (s(a,a) + s(b,b)) / 2 - s(a,b)      insert a = delete a = s(a,a) / 2 + g
 *
 * so that every alignment's score and cost add up to the same sum, that of s(a,a) / 2 over both
 * texts, and the cheapest alignment scores best. A letter outside the matrix is treated as NCBI
 * treats `*`: it scores 1 with itself, and the lowest score with any other.
 */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/cost/amount.h"
#include "core/cost/fields.h"
#include "core/cost/sources.h"
#include "core/file/load.h"

typedef struct {
    Field letter;
    size_t line; /* of its row; 0 until that is read */
} Heading;

/* The last letter, row and column stand for the letters outside the matrix. */
typedef struct {
    Draft *draft;
    const char *marks; /* what parts fields, beside white space */
    size_t letters;
    Heading *headings;
    int64_t *scores;
    size_t rows_read;
    int64_t lowest; /* at most 0 */
} Matrix;

static Status read_letters(Matrix *matrix, Field rest, Problem *problem)
{
    /* A spreadsheet parts fields with commas or, where those are decimal marks, with semicolons. */
    matrix->marks = memchr(rest.text, ',', rest.length) ? ",\"" : ";\"";
    for (Field field, scan = rest; field_next(&scan, matrix->marks, &field);) {
        if (field.length != 1)
            return problem_set(problem, STATUS_INVALID,
                               "expected the letters of a score matrix, not '%.*s'",
                               FIELD_SHOWN(field));
        const Status status = draft_name_once(matrix->draft, field.text, field.length, problem);
        if (status != STATUS_OK)
            return status;
    }
    const size_t letters = matrix->letters = matrix->draft->named;
    matrix->headings = array_zeroed(letters + 1, sizeof *matrix->headings);
    matrix->scores = array_zeroed(letters * letters, sizeof *matrix->scores);
    if (!matrix->headings || !matrix->scores)
        return STATUS_NO_MEMORY;
    for (size_t i = 0; i < letters; i++)
        field_next(&rest, matrix->marks, &matrix->headings[i].letter);
    matrix->headings[letters].letter = field_of("any other letter");
    return STATUS_OK;
}

static Status read_score(Field field, int64_t *score, Problem *problem)
{
    const Status status = field_amount(field, score, problem);
    if (status != STATUS_OK)
        return status;
    if (*score > WEIGHT_MAX || *score < -WEIGHT_MAX)
        return problem_set(problem, STATUS_INVALID, "the score '%.*s' is too large",
                           FIELD_SHOWN(field));
    if (*score % 10 != 0)
        return problem_set(problem, STATUS_INVALID, "the score '%.*s' has more than two decimals",
                           FIELD_SHOWN(field));
    return STATUS_OK;
}

/* Takes the row's letter off the line. Rows without one come in the order of the columns. */
static Status find_row(Matrix *matrix, Field *rest, Symbol *row, Problem *problem)
{
    Field after = *rest;
    Field first;
    int64_t score = 0;
    field_next(&after, matrix->marks, &first);
    if (field_count(*rest, matrix->marks) <= matrix->letters &&
        field_amount(first, &score, NULL) == STATUS_OK) {
        *row = (Symbol)matrix->rows_read;
        return *row < matrix->letters
                   ? STATUS_OK
                   : problem_set(problem, STATUS_INVALID, "more rows than letters");
    }
    *rest = after;
    const Status status = draft_name(matrix->draft, first.text, first.length, row, problem);
    if (status == STATUS_OK && *row >= matrix->letters)
        return problem_set(problem, STATUS_INVALID, "the row '%.*s' has no column",
                           FIELD_SHOWN(first));
    return status;
}

static Status read_row(Matrix *matrix, Field rest, size_t line, Problem *problem)
{
    Symbol row = 0;
    Status status = find_row(matrix, &rest, &row, problem);
    if (status != STATUS_OK)
        return status;
    Heading *const heading = &matrix->headings[row];
    const size_t count = field_count(rest, matrix->marks);
    if (heading->line != 0)
        return problem_set(problem, STATUS_INVALID, "a second row for '%.*s'",
                           FIELD_SHOWN(heading->letter));
    if (count != matrix->letters)
        return problem_set(problem, STATUS_INVALID, "the row '%.*s' needs %zu scores, and has %zu",
                           FIELD_SHOWN(heading->letter), matrix->letters, count);
    heading->line = line;
    matrix->rows_read++;
    int64_t *score = &matrix->scores[row * matrix->letters];
    for (Field field; status == STATUS_OK && field_next(&rest, matrix->marks, &field); score++) {
        status = read_score(field, score, problem);
        matrix->lowest = int64_min(matrix->lowest, *score);
    }
    return status;
}

static Status read_matrix(Matrix *matrix, Source source, Problem *problem)
{
    for (Line line = {0}; line_next(source.text, source.length, &line);) {
        const Field whole = {line.text, line.length};
        Field rest = whole;
        Field first;
        if (!field_next(&rest, ",;\"", &first) || first.text[0] == '#')
            continue;
        const Status status = matrix->scores ? read_row(matrix, whole, line.number, problem)
                                             : read_letters(matrix, whole, problem);
        if (status != STATUS_OK)
            return problem_locate(problem, status, source.name, line.number);
    }
    if (!matrix->scores)
        return problem_set(problem, STATUS_INVALID, "%s: holds no matrix", source.name);
    for (size_t i = 0; i < matrix->letters; i++)
        if (matrix->headings[i].line == 0)
            return problem_set(problem, STATUS_INVALID, "%s: the row for '%.*s' is missing",
                               source.name, FIELD_SHOWN(matrix->headings[i].letter));
    return STATUS_OK;
}

/* The score of two unequal letters. */
static int64_t score_between(const Matrix *matrix, size_t from, size_t to)
{
    const bool outside = from == matrix->letters || to == matrix->letters;
    return outside ? matrix->lowest : matrix->scores[from * matrix->letters + to];
}

static int64_t half_score(const Matrix *matrix, size_t letter)
{
    return (letter == matrix->letters ? AMOUNT_ONE : score_between(matrix, letter, letter)) / 2;
}

static Symbol symbol_of(const Matrix *matrix, size_t letter)
{
    return letter == matrix->letters ? DRAFT_OTHER : (Symbol)letter;
}

static Status convert_gap(const Matrix *matrix, size_t letter, int64_t gap, Problem *problem)
{
    const int64_t half = half_score(matrix, letter);
    const int64_t cost = half + gap;
    if (cost <= 0 || cost > WEIGHT_MAX)
        return problem_set(problem, STATUS_INVALID,
                           "a gap for '%.*s' would cost %s, %s: its score with itself is %s and "
                           "the gap penalty %s",
                           FIELD_SHOWN(matrix->headings[letter].letter), amount_text(cost).text,
                           cost < 0    ? "which is negative"
                           : cost == 0 ? "but must cost more"
                                       : "past the limit",
                           amount_text(2 * half).text, amount_text(gap).text);
    const Symbol symbol = symbol_of(matrix, letter);
    draft_set_step(matrix->draft, STEP_INSERT, symbol, (Weight)cost);
    draft_set_step(matrix->draft, STEP_DELETE, symbol, (Weight)cost);
    draft_set_half_score(matrix->draft, symbol, half);
    return STATUS_OK;
}

static Status convert_substitution(const Matrix *matrix, size_t from, size_t to, Problem *problem)
{
    const int64_t mean = half_score(matrix, from) + half_score(matrix, to);
    const int64_t cost = mean - score_between(matrix, from, to);
    if (cost < 0 || cost > WEIGHT_MAX)
        return problem_set(problem, STATUS_INVALID,
                           "substituting '%.*s' by '%.*s' would cost %s, %s: they score %s "
                           "together, and %s on average with themselves",
                           FIELD_SHOWN(matrix->headings[from].letter),
                           FIELD_SHOWN(matrix->headings[to].letter), amount_text(cost).text,
                           cost < 0 ? "which is negative" : "past the limit",
                           amount_text(mean - cost).text, amount_text(mean).text);
    draft_set_substitution(matrix->draft, symbol_of(matrix, from), symbol_of(matrix, to),
                           (Weight)cost);
    return STATUS_OK;
}

static Status convert(const Matrix *matrix, int64_t gap, const char *file, Problem *problem)
{
    for (size_t from = 0; from <= matrix->letters; from++) {
        Status status = convert_gap(matrix, from, gap, problem);
        for (size_t to = 0; status == STATUS_OK && to <= matrix->letters; to++)
            status = convert_substitution(matrix, from, to, problem);
        if (status != STATUS_OK)
            return problem_locate(problem, status, file, matrix->headings[from].line);
    }
    matrix->draft->scored = true;
    return STATUS_OK;
}

Status scores_read(Draft *draft, Source source, int64_t gap, Problem *problem)
{
    Matrix matrix = {.draft = draft};
    Status status = read_matrix(&matrix, source, problem);
    if (status == STATUS_OK)
        status = convert(&matrix, gap, source.name, problem);
    free(matrix.headings);
    free(matrix.scores);
    return status;
}

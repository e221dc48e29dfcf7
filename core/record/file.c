/* A file of records: making, freeing and asking. */
#include "core/record/file.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

static char *copy_of(const char *text, size_t length)
{
    char *const copy = array_new(length + 1, 1);
    if (copy && length > 0)
        memcpy(copy, text, length);
    if (copy)
        copy[length] = '\0';
    return copy;
}

RecordFile *record_file_new(const char *path, const char *text, size_t length, RecordKind kind)
{
    RecordFile *const file = malloc(sizeof *file);
    if (!file)
        return NULL;
    *file = (RecordFile){
        .kind = kind, .path = strdup(path), .text = copy_of(text, length), .length = length};
    if (!file->path || !file->text) {
        record_file_free(file);
        return NULL;
    }
    return file;
}

bool record_file_add(RecordFile *file, Stretch name, Range body)
{
    if (!array_reserve(file->records, file->capacity, file->count + 1))
        return false;
    char *const copy = copy_of(name.start, stretch_length(name));
    if (copy)
        file->records[file->count++] = (Record){copy, body};
    return copy != NULL;
}

void record_file_free(RecordFile *file)
{
    if (!file)
        return;
    for (size_t i = 0; i < file->count; i++)
        free(file->records[i].name);
    free(file->records);
    free(file->text);
    free(file->path);
    free(file);
}

bool map_reader_next(MapReader *reader, Token *token)
{
    while (stretch_empty(reader->word) && !take_word(&reader->line, &reader->word))
        if (!take_filled_line(&reader->rest, &reader->line))
            return false;
    if (!reader->letters)
        return take_token(&reader->word, token) == NULL;
    *token = (Token){.count = 1};
    return take_letter(&reader->word, &token->name);
}

RecordKind record_file_kind(const RecordFile *file)
{
    return file->kind;
}

Coding record_file_coding(const RecordFile *file)
{
    return file->spelling.coding;
}

size_t record_file_count(const RecordFile *file)
{
    return file->count;
}

const char *record_file_name(const RecordFile *file, size_t index)
{
    return file->records[index].name;
}

const char *record_file_text(const RecordFile *file, size_t *length)
{
    *length = file->length;
    return file->text;
}

static size_t count_residues(Stretch rest)
{
    size_t count = 0;
    for (Stretch line, letter; take_line(&rest, &line);)
        if (!stretch_starts(line, '>') && !stretch_starts(line, ';'))
            while (take_letter(&line, &letter))
                count += !byte_is_blank(*letter.start);
    return count;
}

size_t record_file_length(const RecordFile *file, size_t index)
{
    if (file->kind == RECORDS_SEQUENCES)
        return count_residues(record_body(file, index));
    size_t count = 0;
    MapReader reader = record_reader(file, index);
    for (Token token; map_reader_next(&reader, &token);)
        count += token.count;
    return count;
}

Status record_file_find(const RecordFile *file, const char *name, size_t *index, Problem *problem)
{
    for (*index = 0; *index < file->count; ++*index)
        if (strcmp(file->records[*index].name, name) == 0)
            return STATUS_OK;
    char *end;
    const unsigned long long number = strtoull(name, &end, 10);
    if (scan_digit(name[0]) && *end == '\0' && number >= 1 && number <= file->count) {
        *index = (size_t)number - 1;
        return STATUS_OK;
    }
    *index = 0;
    return problem_set(problem, STATUS_INVALID, "%s: no record '%s' among its %zu", file->path,
                       name, file->count);
}

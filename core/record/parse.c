/* Finds the records of a file, checks its maps and notes how they are spelled. */
#include <string.h>

#include "core/base/array.h"
#include "core/record/file.h"

/* How much of a malformed word a problem quotes. */
enum { QUOTED_BYTES = 32 };

typedef struct {
    RecordFile *file;
    size_t units; /* of the last record */
    bool has_heading;
    Problem *problem;
} Parser;

static size_t offset_of(const RecordFile *file, const char *at)
{
    return (size_t)(at - file->text);
}

static Stretch whole_text(const RecordFile *file)
{
    return (Stretch){file->text, file->text + file->length};
}

static Status malformed(const Parser *parser, Stretch word, const char *cause)
{
    size_t line = 1;
    for (const char *at = parser->file->text; at < word.start; at++)
        line += byte_ends_line(*at);
    Stretch quoted = {word.start, word.start};
    for (Stretch letter; stretch_length(quoted) < QUOTED_BYTES && take_letter(&word, &letter);)
        quoted.end = letter.end;
    return problem_set(parser->problem, STATUS_INVALID, "%s:%zu: '%.*s%s': %s", parser->file->path,
                       line, (int)stretch_length(quoted), quoted.start,
                       stretch_empty(word) ? "" : "...", cause);
}

Stretch header_name(Stretch line)
{
    Stretch name;
    line.start++;
    take_word(&line, &name);
    return name;
}

static Status parse_sequences(RecordFile *file)
{
    Stretch rest = whole_text(file);
    for (Stretch line; take_line(&rest, &line);) {
        if (!stretch_starts(line, '>'))
            continue;
        const size_t start = offset_of(file, line.start);
        if (file->count > 0)
            file->records[file->count - 1].body.end = start;
        if (!record_file_add(file, header_name(line), (Range){start, file->length}))
            return STATUS_NO_MEMORY;
    }
    if (file->count == 0 && !record_file_add(file, (Stretch){0}, (Range){0, file->length}))
        return STATUS_NO_MEMORY;
    return STATUS_OK;
}

static Status parse_word(Parser *parser, Stretch word)
{
    MapSpelling *const spelling = &parser->file->spelling;
    for (Stretch rest = word; !stretch_empty(rest);) {
        Token token;
        const char *const cause = take_token(&rest, &token);
        if (cause)
            return malformed(parser, word, cause);
        parser->units += token.count;
        if (parser->units > RECORD_UNITS_MAX)
            return malformed(parser, word, "the map has more than a million units");
        if (spelling->coding == CODING_NONE)
            spelling->coding = token.coding;
        spelling->bare_ones |= token.coding == CODING_NONE;
        spelling->long_names |= !stretch_is_letter(token.name);
    }
    return STATUS_OK;
}

/* Adds a line's units to the last record. */
static Status parse_units(Parser *parser, Stretch line)
{
    RecordFile *const file = parser->file;
    Range *const body = &file->records[file->count - 1].body;
    size_t words = 0;
    for (Stretch word; take_word(&line, &word);) {
        if (parser->units == 0)
            body->start = offset_of(file, word.start);
        body->end = offset_of(file, word.end);
        file->spelling.spaced |= ++words > 1;
        const Status status = parse_word(parser, word);
        if (status != STATUS_OK)
            return status;
    }
    return STATUS_OK;
}

static Status begin_map(Parser *parser, Stretch name, const char *at)
{
    const size_t start = offset_of(parser->file, at);
    parser->units = 0;
    return record_file_add(parser->file, name, (Range){start, start}) ? STATUS_OK
                                                                      : STATUS_NO_MEMORY;
}

static size_t count_words(Stretch rest)
{
    size_t count = 0;
    for (Stretch word; take_word(&rest, &word);)
        count++;
    return count;
}

/* Headings may recur, as where files were joined. Rows above the first would pass for records. */
static Status parse_heading(Parser *parser, Stretch line)
{
    if (!parser->has_heading && parser->file->count > 0)
        return malformed(parser, line, "the rows above these headings need # before them");
    parser->has_heading = true;
    return STATUS_OK;
}

static bool titles_names(Stretch column)
{
    column = stretch_trim(column);
    return stretch_spells(column, "name") || stretch_spells(column, "sample") ||
           stretch_spells(column, "id");
}

static Status parse_row(Parser *parser, Stretch line)
{
    Stretch name;
    Stretch map;
    if (is_heading(line))
        return parse_heading(parser, line);
    const bool named = split_at_tab(line, &name, &map);
    /* A spreadsheet writes a tab after a title too. */
    if (parser->file->count == 0 && (!named || (count_words(map) == 0 && count_words(name) > 1)))
        return malformed(parser, stretch_trim(line),
                         "expected a name, a tab and a map; a title needs # before it");
    if (!named)
        return malformed(parser, line, "expected a name, a tab and a map");
    if (titles_maps(name) && titles_names(map))
        return malformed(parser, line, "the names must stand in the first column");
    if (stretch_holds(map, '\t') && stretch_holds(map, ' '))
        return malformed(parser, line, "there are more columns than a name and a map");
    const Status status = begin_map(parser, name, map.start);
    return status == STATUS_OK ? parse_units(parser, map) : status;
}

static Status parse_line(Parser *parser, Stretch line)
{
    const Layout layout = parser->file->layout;
    if (stretch_starts(line, '>'))
        return layout == LAYOUT_HEADED
                   ? begin_map(parser, header_name(line), line.end)
                   : malformed(parser, line, "a header cannot follow a map that has none");
    return layout == LAYOUT_TABBED ? parse_row(parser, line) : parse_units(parser, line);
}

/* Any row makes a file tabbed, so that a title cannot turn all its rows into one map. */
static Layout find_layout(Stretch rest)
{
    bool first = true;
    for (Stretch line, name, map; take_filled_line(&rest, &line); first = false) {
        if (stretch_starts(line, '>'))
            return first ? LAYOUT_HEADED : LAYOUT_BARE;
        if (split_at_tab(line, &name, &map) &&
            (count_words(map) > 0 || (first && count_words(name) == 1)))
            return LAYOUT_TABBED;
    }
    return LAYOUT_BARE;
}

static bool may_be_letters(const RecordFile *file)
{
    return file->spelling.coding == CODING_NONE && !file->spelling.spaced;
}

static Status parse_maps(RecordFile *file, Problem *problem)
{
    Parser parser = {.file = file, .problem = problem};
    Stretch rest = whole_text(file);
    file->layout = find_layout(rest);
    Status status = STATUS_OK;
    if (file->layout == LAYOUT_BARE)
        status = begin_map(&parser, (Stretch){0}, rest.end);
    for (Stretch line; status == STATUS_OK && take_filled_line(&rest, &line);)
        status = parse_line(&parser, line);
    file->spelling.letters = may_be_letters(file);
    if (status == STATUS_OK && file->count == 0)
        return problem_set(problem, STATUS_INVALID, "%s: has a row of headings, and no map",
                           file->path);
    return status;
}

Status record_file_parse(const char *path, const char *text, size_t length, RecordKind kind,
                         RecordFile **file, Problem *problem)
{
    *file = record_file_new(path, text, length, kind);
    if (!*file)
        return STATUS_NO_MEMORY;
    const Status status =
        kind == RECORDS_MAPS ? parse_maps(*file, problem) : parse_sequences(*file);
    if (status != STATUS_OK) {
        record_file_free(*file);
        *file = NULL;
    }
    return status;
}

static Stretch stretch_of(const char *text)
{
    return (Stretch){text, text + strlen(text)};
}

/* Whether a word of several letters in the file is the name of a unit. */
static bool has_named_word(const RecordFile *file, const char *const *names, size_t name_count)
{
    for (size_t index = 0; index < file->count; index++) {
        MapReader reader = {.rest = record_body(file, index)};
        for (Token token; map_reader_next(&reader, &token);)
            for (size_t i = 0; i < name_count && !stretch_is_letter(token.name); i++)
                if (stretch_equal(token.name, stretch_of(names[i])))
                    return true;
    }
    return false;
}

void record_pair_prefer_spaces(RecordFile *old, RecordFile *new)
{
    /* Any unit is either bare or coded. */
    if (!old->spelling.bare_ones && !new->spelling.bare_ones && may_be_letters(old) &&
        may_be_letters(new))
        old->spelling.spaced = new->spelling.spaced = true;
}

PaneSpelling record_files_settle(RecordFile *const *files, size_t file_count,
                                 const char *const *unit_names, size_t name_count)
{
    size_t long_names = 0;
    for (size_t i = 0; i < name_count; i++)
        long_names += !stretch_is_letter(stretch_of(unit_names[i]));
    bool words_are_units = name_count > 0 && long_names == name_count;
    bool spaced = long_names > 0;
    for (size_t i = 0; i < file_count; i++) {
        if (!files[i])
            continue;
        spaced |= !may_be_letters(files[i]);
        words_are_units |= may_be_letters(files[i])
                               ? long_names > 0 && has_named_word(files[i], unit_names, name_count)
                               : files[i]->spelling.long_names;
    }
    for (size_t i = 0; i < file_count; i++) {
        /* A file whose words are single letters reads the same both ways, and follows the rest. */
        if (files[i] && may_be_letters(files[i]))
            files[i]->spelling.letters = files[i]->spelling.long_names ? !words_are_units : !spaced;
    }
    return spaced ? PANE_SPACED : PANE_LETTERS;
}

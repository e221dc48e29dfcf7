/* The inside of a RecordFile, for the files of this folder. */
#ifndef CORE_RECORD_FILE_H
#define CORE_RECORD_FILE_H

#include "core/base/side.h"
#include "core/record/record.h"
#include "core/record/scan.h"

typedef struct {
    char *name;
    /* A sequence: from its header to the next. A map: from its first unit to its last. */
    Range body;
} Record;

typedef enum { LAYOUT_BARE, LAYOUT_HEADED, LAYOUT_TABBED } Layout;

/* How a file spells its maps. */
typedef struct {
    Coding coding;
    bool spaced;     /* a line has several words */
    bool bare_ones;  /* among coded runs, a single unit stands without a count */
    bool long_names; /* a name or word has several letters */
    bool letters;    /* each letter of a word is a unit */
} MapSpelling;

struct RecordFile {
    RecordKind kind;
    Layout layout;
    MapSpelling spelling;
    char *path;
    char *text;
    size_t length;
    Record *records;
    size_t count;
    size_t capacity;
};

/* Reads the runs of a well-formed map. Start it with `rest` and `letters` alone. */
typedef struct {
    Stretch rest;
    bool letters;
    Stretch line;
    Stretch word;
} MapReader;

/* The next token; each letter is one if `letters` is set. False at the end. */
bool map_reader_next(MapReader *reader, Token *token);

/* A file with a copy of the text and no records. NULL without memory. */
RecordFile *record_file_new(const char *path, const char *text, size_t length, RecordKind kind);

/* Appends a record. False without memory. */
bool record_file_add(RecordFile *file, Stretch name, Range body);

/* The first word after the `>` of a header. */
Stretch header_name(Stretch line);

static inline Stretch record_body(const RecordFile *file, size_t index)
{
    const Range body = file->records[index].body;
    return (Stretch){file->text + body.start, file->text + body.end};
}

static inline MapReader record_reader(const RecordFile *file, size_t index)
{
    return (MapReader){.rest = record_body(file, index), .letters = file->spelling.letters};
}

#endif

/*
 * Files of records: FASTA sequences and repeat maps.
 *
 *     >name             name<TAB>(3)5 (1)14        a^5 b^14
 *     94 50 75          name<TAB>(1)17 (3)36
 *     FASTA-like        one map a line             bare: one map, without a name
 *
 * A pane holds one record: a sequence with its header, or a map's units alone. All text here is in
 * the form of a pane: UTF-8 in which a line end is one byte, '\n', '\r' or 0xFF.
 */
#ifndef CORE_RECORD_RECORD_H
#define CORE_RECORD_RECORD_H

#include <stdbool.h>
#include <stddef.h>

#include "core/base/status.h"

typedef enum { CONTENT_TEXT, CONTENT_DNA, CONTENT_PROTEIN, CONTENT_MAPS } Content;

/* What a file holds, judged by its start. In doubt it is text. A malformed map is still a map. */
Content content_detect(const char *text, size_t length);

/* What two files hold together: a short protein or map may look like DNA, but not the reverse. */
Content content_join(Content a, Content b);

/* Whether what is text on its own, such as `94 50` or `ACGT`, fits beside a file of `content`. */
bool content_fits(Content content, const char *text, size_t length);

typedef enum { RECORDS_SEQUENCES, RECORDS_MAPS } RecordKind;

/* How a pane spells a map: `ABCDD` or `94 50 75`. Both panes have the same spelling. */
typedef enum { PANE_LETTERS, PANE_SPACED } PaneSpelling;

/* How a file spells a run: unit by unit, as `(3)5`, or as `a^5`. */
typedef enum { CODING_NONE, CODING_BRACKETS, CODING_CARET } Coding;

/* The most units that a run-length coded map may expand to. */
enum { RECORD_UNITS_MAX = 1000000 };

typedef struct RecordFile RecordFile;

/*
 * Finds the records of `text`, which it copies; `path` names it in problems. There is always at
 * least one record: text without headers or tabs is one, and may be empty. A malformed map is
 * STATUS_INVALID, with file, line and cause.
 */
Status record_file_parse(const char *path, const char *text, size_t length, RecordKind kind,
                         RecordFile **file, Problem *problem);

void record_file_free(RecordFile *file);

/*
 * Maps, once after parsing: decides whether an unspaced word such as `94` is one unit or two, from
 * all the files (NULL ones are passed over) and the names of the profile's units. The files keep
 * the decision. Returns the spelling for the panes.
 */
PaneSpelling record_files_settle(RecordFile *const *files, size_t file_count,
                                 const char *const *unit_names, size_t name_count);

/* Before that, for a pair to type into: if neither file has a unit, names of any length may come.
 */
void record_pair_prefer_spaces(RecordFile *old, RecordFile *new);

RecordKind record_file_kind(const RecordFile *file);
Coding record_file_coding(const RecordFile *file);
size_t record_file_count(const RecordFile *file);

/* The header's first word, or what stands before the tab; "" if there is none. Not escaped. */
const char *record_file_name(const RecordFile *file, size_t index);

/* How many residues or repeat units a record has. */
size_t record_file_length(const RecordFile *file, size_t index);

/* The first record of this name, or else of this number, counted from 1. */
Status record_file_find(const RecordFile *file, const char *name, size_t *index, Problem *problem);

/*
 * A record as a pane holds it, with a NUL after it, for the caller to free. `spelling` matters to
 * maps alone; PANE_LETTERS is refused for a map with a longer name in it.
 */
Status record_file_pane(const RecordFile *file, size_t index, PaneSpelling spelling, char **text,
                        size_t *length, Problem *problem);

/*
 * A new file, in which a pane's text takes the place of a record, in the file's own spelling. All
 * other bytes, and the numbers of the records, stay as they were. Refuses text that would not be
 * read back as it is meant.
 */
Status record_file_replace(const RecordFile *file, size_t index, PaneSpelling spelling,
                           const char *text, size_t length, RecordFile **changed, Problem *problem);

/* The whole file, to be saved. It lives as long as `file`. */
const char *record_file_text(const RecordFile *file, size_t *length);

/*
 * The first map of pasted or typed text in any spelling, as record_file_pane gives it. With
 * `long_names` an unspaced word is one unit. `origin` names the text in problems.
 */
Status record_read_units(const char *origin, const char *text, size_t length, bool long_names,
                         PaneSpelling spelling, char **units, size_t *units_length,
                         Problem *problem);

/* Whether a byte may stand in the name of a repeat unit. */
bool record_unit_byte(char byte);

#endif

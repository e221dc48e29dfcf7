/*
 * The bytes of a journal, which doc/files.md specifies. Journals outlive upgrades, so a version
 * that has been written must stay readable.
 *
 *     abreast journal 1\n   label   edit (the whole text)   edit   edit ...
 */
#ifndef CORE_FILE_JOURNAL_FORMAT_H
#define CORE_FILE_JOURNAL_FORMAT_H

#include <limits.h>

#include "core/file/encoding.h"
#include "core/text/text.h"

enum { JOURNAL_RECORD_NAME_SIZE = 256 };

/* Whose text a journal holds. */
typedef struct {
    char path[PATH_MAX];                   /* resolved; empty for a pane without a file */
    char record[JOURNAL_RECORD_NAME_SIZE]; /* the record's name, or its start; may be empty */
    uint32_t record_number;                /* from 1; 0 where the pane holds a whole file */
    Side side;
    uint32_t base_checksum; /* of the text that the edits started from */
} JournalLabel;

/* The CRC-32 of zlib and PNG. */
uint32_t checksum_bytes(Bytes bytes);
uint32_t checksum_text(const Text *text);

/* The one stretch of a text, between code points, that must be replaced to make another. */
typedef struct {
    Range removed;  /* of the text before */
    Range inserted; /* of the text after */
} TextChange;

TextChange text_change(const Text *before, const Text *after);

/* Each appends to `out`, or returns false without memory. First the version and the label. */
bool journal_put_start(ByteBuffer *out, const JournalLabel *label);

/* Then the one edit that turns `before` into `after`; the first starts from the empty text. */
bool journal_put_edit(ByteBuffer *out, const Text *before, const Text *after);

/*
 * Reads a journal up to its first record that is torn or damaged, and sets `torn` if there is one.
 * STATUS_UNSUPPORTED for a later version; STATUS_INVALID where not even one edit is whole.
 */
Status journal_parse(Bytes journal, JournalLabel *label, Text *text, bool *torn);

#endif

/* A file as it was last read or written: its name, its encoding and its whole text. */
#ifndef CORE_FILE_DOCUMENT_H
#define CORE_FILE_DOCUMENT_H

#include "core/file/load.h"
#include "core/record/record.h"
#include "core/text/text.h"

typedef struct {
    char *name;
    char *path;   /* NULL where there is no file to write back */
    bool is_new;  /* nothing stood at `path` */
    bool literal; /* a string, or a pane that started empty */
    Encoding encoding;
    size_t strays;
    Content content;
    Text text;
    ByteBuffer original; /* the bytes of the file, where iconv may not give them back */
} Document;

/* Each makes a document, which is to be released even after a failure. */
Status document_load(Document *document, const char *path, const char *encoding, Problem *problem);
Status document_of_missing_file(Document *document, const char *path, const char *encoding,
                                Problem *problem);
Status document_of_string(Document *document, const char *name, const char *string);
Status document_copy(Document *document, const Document *source);

/* A document with nothing in it. */
Document document_none(void);
void document_release(Document *document);

/* False without memory. */
bool document_rename(Document *document, const char *name);

/* The bytes that would hold `text` in its place, as encode_text gives them. */
Status document_encode(const Document *document, const Text *text, ByteBuffer *raw,
                       CodePoint *refused);

typedef enum { DISK_SAME, DISK_CHANGED, DISK_REMOVED, DISK_CREATED } DiskState;

/* Compares the file's bytes, not its times, so `touch` is no change and none is missed. */
Status document_check_disk(const Document *document, DiskState *state);

#endif

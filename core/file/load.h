/*
 * The one loader: documents, sequences, maps, profiles, matrices and scripts all come through it.
 *
 * It gives text in buffer form: well-formed UTF-8 without a byte-order mark, except that each line
 * end is one byte ('\n', '\r', or 0xFF for CRLF) and that a byte b which cannot be decoded stands
 * as the three-byte form of U+DC00 + b. With the Encoding beside it, that gives the bytes back.
 */
#ifndef CORE_FILE_LOAD_H
#define CORE_FILE_LOAD_H

#include "core/file/encoding.h"

/* The most that one file or pipe may hold. */
enum { LOAD_LIMIT_MEGABYTES = 256, LOAD_LIMIT = LOAD_LIMIT_MEGABYTES << 20 };

/* `{0}` may be freed. */
typedef struct {
    char *text; /* with a NUL after it, and perhaps NULs inside; the holder may change it */
    size_t length;
    Encoding encoding;
    size_t strays; /* bytes that could not be decoded */
    bool regular;  /* it came from a file that can be written back, not from a pipe or a device */
    /* The bytes as read, kept only where iconv decoded them: see respell.h. */
    char *original;
    size_t original_length;
} Loaded;

/*
 * Reads a file, a pipe or `-`. `encoding` is what `--encoding` named, or NULL; it serves where
 * the bytes do not tell. Refuses a folder, a binary file and anything past the limit, as `PATH:
 * cause`.
 */
Status load_file(const char *path, const char *encoding, Loaded *loaded, Problem *problem);

/* The same for bytes in memory, which are copied. `name` is for the message. */
Status load_bytes(const char *name, const void *bytes, size_t length, const char *encoding,
                  Loaded *loaded, Problem *problem);

/* An argument or a paste, taken as UTF-8 whatever it holds. It fails only for want of memory. */
Status load_string(const char *bytes, size_t length, Loaded *loaded);

void loaded_free(Loaded *loaded);

/* Whether nothing at all stands at `path`, as opposed to something that cannot be read. */
bool file_is_missing(const char *path);

/* Whether `path` leads to a regular file. */
bool file_is_regular(const char *path);

/* A line without its end. Start it as `{0}`. */
typedef struct {
    const char *text; /* not ended by a NUL, unless it comes from a LineStream */
    size_t length;
    size_t number; /* from 1 */
    size_t next;   /* the offset of the line after it */
} Line;

/* `for (Line line = {0}; line_next(text, length, &line);)` over text in buffer form. */
bool line_next(const char *text, size_t length, Line *line);

/* Lines decoded as they arrive, for a program that must answer each before the next is sent. */
typedef struct LineStream LineStream;

/* Takes what load_file takes. A stream has no limit, but each of its lines has. */
Status line_stream_open(const char *path, const char *encoding, LineStream **stream,
                        Problem *problem);

/* Waits for one line, valid until the next call and ended by a NUL. At the end its text is NULL. */
Status line_stream_next(LineStream *stream, Line *line, Problem *problem);

/* The encoding of the lines so far. */
const Encoding *line_stream_encoding(const LineStream *stream);

/* NULL is allowed. */
void line_stream_close(LineStream *stream);

#endif

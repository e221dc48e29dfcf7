/*
 * Lines, of a loaded text or of a stream.
 *
 * A stream over a regular file is loaded whole, so all its bytes count as evidence. A pipe is cut
 * at line ends first and decoded after, since its writer may be waiting for an answer: its start
 * settles a mark or a wide encoding, and otherwise each line is judged on its own.
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/file/detect.h"
#include "core/file/io.h"
#include "core/file/load.h"

struct LineStream {
    char *name;
    int descriptor; /* -1 where `whole` holds the file */
    Loaded whole;
    Line line;

    bool has_named;
    Encoding named;
    Encoding encoding;
    bool started;      /* the start has been looked at */
    bool settled;      /* `encoding` holds for every line */
    bool ended;        /* the writer has closed the pipe */
    bool after_return; /* a line feed that comes next belongs to the last line's end */
    ByteBuffer raw;
    size_t taken; /* the bytes of `raw` that earlier lines were made of */
    ByteBuffer text;
};

bool line_next(const char *text, size_t length, Line *line)
{
    if (line->next >= length)
        return false;
    size_t end = line->next;
    while (end < length && !byte_ends_line(text[end]))
        end++;
    *line = (Line){text + line->next, end - line->next, line->number + 1, end + (end < length)};
    return true;
}

static Status open_source(LineStream *stream, const char *path, const char *encoding,
                          Problem *problem)
{
    if (file_is_regular(path)) {
        const Status status = load_file(path, encoding, &stream->whole, problem);
        stream->encoding = stream->whole.encoding;
        return status;
    }
    const int error = io_open(path, &stream->descriptor);
    if (error)
        return io_problem(problem, stream->name, error);
    stream->has_named = encoding != NULL;
    stream->encoding = encoding_of(SCHEME_UTF8);
    return encoding ? encoding_parse(encoding, &stream->named, problem) : STATUS_OK;
}

Status line_stream_open(const char *path, const char *encoding, LineStream **stream,
                        Problem *problem)
{
    *stream = calloc(1, sizeof **stream);
    if (!*stream)
        return STATUS_NO_MEMORY;
    (*stream)->descriptor = -1;
    (*stream)->name = strdup(io_name(path));
    const Status status =
        (*stream)->name ? open_source(*stream, path, encoding, problem) : STATUS_NO_MEMORY;
    if (status != STATUS_OK) {
        line_stream_close(*stream);
        *stream = NULL;
    }
    return status;
}

/* Drops the lines that are done with, and waits for more bytes. */
static Status read_more(LineStream *stream, Problem *problem)
{
    ByteBuffer *raw = &stream->raw;
    if (stream->taken > 0) {
        raw->length -= stream->taken;
        memmove(raw->bytes, raw->bytes + stream->taken, raw->length);
        stream->taken = 0;
    }
    if (raw->length > LOAD_LIMIT)
        return problem_set(problem, STATUS_LIMIT, "%s:%zu: is longer than the limit of %d MB",
                           stream->name, stream->line.number + 1, LOAD_LIMIT_MEGABYTES);
    const int error = io_read_some(stream->descriptor, raw, &stream->ended);
    return error ? io_problem(problem, stream->name, error) : STATUS_OK;
}

/* Whether there is enough to tell a wide encoding, or a line that waits for its answer. */
static bool can_start(const LineStream *stream)
{
    const ByteBuffer *raw = &stream->raw;
    return stream->ended || raw->length >= 2 * UTF8_MAX ||
           (raw->length > 0 &&
            (memchr(raw->bytes, '\n', raw->length) || memchr(raw->bytes, '\r', raw->length)));
}

static Status start(LineStream *stream, Problem *problem)
{
    Status status = STATUS_OK;
    while (status == STATUS_OK && !can_start(stream))
        status = read_more(stream, problem);
    if (status != STATUS_OK)
        return status;
    stream->started = true;
    const Bytes raw = byte_buffer_view(&stream->raw);
    const Bytes whole_units = {raw.bytes, raw.length < 4 ? raw.length : raw.length / 4 * 4};
    stream->settled = detect_unicode(whole_units, (Census){0}, &stream->encoding);
    if (stream->encoding.mark)
        stream->taken = scheme_mark(stream->encoding.scheme).length;
    return detect_signature(stream->name, raw, problem);
}

/* Looks for a line's end, from `*length` bytes into the line; leaves there how far it came. */
static bool find_end(LineStream *stream, size_t *length)
{
    const Scheme scheme = stream->encoding.scheme;
    const size_t width = scheme_width(scheme);
    while (stream->taken + *length + width <= stream->raw.length) {
        const char *at = stream->raw.bytes + stream->taken + *length;
        const uint32_t unit = width == 1 ? (uint8_t)*at : scheme_read(scheme, at);
        const bool second_half = stream->after_return && unit == '\n';
        stream->after_return = unit == '\r';
        if (second_half)
            stream->taken += width;
        else if (unit == '\n' || unit == '\r')
            return true;
        else
            *length += width;
    }
    return false;
}

static Encoding judge_line(LineStream *stream, Bytes raw)
{
    if (stream->settled)
        return stream->encoding;
    const Census census = utf8_census(raw);
    const bool named = stream->has_named && scheme_width(stream->named.scheme) == 1;
    if (named ? census.strays == 0 && census.sequences > 0 : census.strays <= census.sequences)
        return encoding_of(SCHEME_UTF8);
    if (named) {
        stream->encoding = stream->named;
    } else {
        stream->encoding = encoding_of(SCHEME_WINDOWS_1252);
        stream->encoding.guessed = true;
    }
    return stream->encoding;
}

static Status next_from_pipe(LineStream *stream, Line *line, Problem *problem)
{
    Status status = stream->started ? STATUS_OK : start(stream, problem);
    size_t length = 0;
    bool found = false;
    while (status == STATUS_OK) {
        found = find_end(stream, &length);
        if (found || stream->ended)
            break;
        status = read_more(stream, problem);
    }
    if (!found)
        length = stream->raw.length - stream->taken;
    if (status != STATUS_OK || (!found && length == 0))
        return status;
    const Bytes raw = {stream->raw.bytes + stream->taken, length};
    stream->taken += length + (found ? scheme_width(stream->encoding.scheme) : 0);
    const Encoding encoding = judge_line(stream, raw);
    size_t strays = 0;
    stream->text.length = 0;
    status = decode_text(&encoding, raw, &stream->text, &strays);
    if (status == STATUS_OK) {
        stream->text.bytes[stream->text.length] = '\0';
        stream->line = (Line){stream->text.bytes, stream->text.length, stream->line.number + 1, 0};
        *line = stream->line;
    }
    return status;
}

Status line_stream_next(LineStream *stream, Line *line, Problem *problem)
{
    *line = (Line){.number = stream->line.number};
    if (stream->descriptor >= 0)
        return next_from_pipe(stream, line, problem);
    const size_t start_of_line = stream->line.next;
    if (line_next(stream->whole.text, stream->whole.length, &stream->line)) {
        stream->whole.text[start_of_line + stream->line.length] = '\0';
        *line = stream->line;
    }
    return STATUS_OK;
}

const Encoding *line_stream_encoding(const LineStream *stream)
{
    return &stream->encoding;
}

void line_stream_close(LineStream *stream)
{
    if (!stream)
        return;
    if (stream->descriptor >= 0)
        close(stream->descriptor);
    loaded_free(&stream->whole);
    free(stream->raw.bytes);
    free(stream->text.bytes);
    free(stream->name);
    free(stream);
}

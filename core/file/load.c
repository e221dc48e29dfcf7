/* Whole files. Well-formed UTF-8, the usual case, is read once and never copied. */
#include "core/file/load.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/file/detect.h"
#include "core/file/io.h"

/* Moves the buffer's bytes into `loaded`. */
static void take_text(Loaded *loaded, ByteBuffer *text)
{
    loaded->text = text->bytes;
    loaded->length = text->length;
    loaded->text[loaded->length] = '\0';
    *text = (ByteBuffer){0};
}

static Status decode_into(Loaded *loaded, Bytes raw)
{
    ByteBuffer text = {0};
    const Status status = decode_text(&loaded->encoding, raw, &text, &loaded->strays);
    if (status == STATUS_OK)
        take_text(loaded, &text);
    free(text.bytes);
    return status;
}

/* Decodes a whole file, and may take over its bytes. */
static Status load_raw(const char *name, ByteBuffer *raw, const char *encoding, Loaded *loaded,
                       Problem *problem)
{
    Encoding named;
    Status status = encoding ? encoding_parse(encoding, &named, problem) : STATUS_OK;
    const Census census = utf8_census(byte_buffer_view(raw));
    if (status == STATUS_OK)
        status = detect_encoding(name, byte_buffer_view(raw), census, encoding ? &named : NULL,
                                 &loaded->encoding, problem);
    if (status != STATUS_OK)
        return status;
    const size_t mark = loaded->encoding.mark ? scheme_mark(loaded->encoding.scheme).length : 0;
    if (loaded->encoding.scheme == SCHEME_UTF8 && census.strays == 0) {
        if (mark > 0)
            memmove(raw->bytes, raw->bytes + mark, raw->length - mark);
        raw->length = fold_line_ends(raw->bytes, raw->length - mark);
        take_text(loaded, raw);
        return STATUS_OK;
    }
    status = decode_into(loaded, (Bytes){raw->bytes + mark, raw->length - mark});
    if (status == STATUS_OK && loaded->encoding.scheme == SCHEME_ICONV) {
        loaded->original = raw->bytes;
        loaded->original_length = raw->length;
        *raw = (ByteBuffer){0};
    }
    return status;
}

static Status refuse_size(const char *name, Problem *problem)
{
    return problem_set(problem, STATUS_LIMIT, "%s: is larger than the limit of %d MB", name,
                       LOAD_LIMIT_MEGABYTES);
}

/* Whether the path names a file of its own. /dev/stdin does not, even when redirected from one. */
static bool is_regular(const char *path, int descriptor)
{
    static const char *const streams[] = {"/dev/stdin", "/dev/fd/", "/proc/self/fd/"};
    for (size_t index = 0; index < COUNT_OF(streams); index++)
        if (strncmp(path, streams[index], strlen(streams[index])) == 0)
            return false;
    struct stat facts;
    return strcmp(path, "-") != 0 && fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode);
}

Status load_file(const char *path, const char *encoding, Loaded *loaded, Problem *problem)
{
    *loaded = (Loaded){0};
    const char *name = io_name(path);
    ByteBuffer raw = {0};
    int descriptor;
    int error = io_open(path, &descriptor);
    if (!error) {
        loaded->regular = is_regular(path, descriptor);
        error = io_read_all(descriptor, LOAD_LIMIT, &raw);
        close(descriptor);
    }
    const Status status = error == EFBIG ? refuse_size(name, problem)
                          : error        ? io_problem(problem, name, error)
                                         : load_raw(name, &raw, encoding, loaded, problem);
    free(raw.bytes);
    return status;
}

Status load_bytes(const char *name, const void *bytes, size_t length, const char *encoding,
                  Loaded *loaded, Problem *problem)
{
    *loaded = (Loaded){0};
    if (length > LOAD_LIMIT)
        return refuse_size(name, problem);
    ByteBuffer raw = {0};
    const Status status = byte_buffer_add(&raw, bytes, length)
                              ? load_raw(name, &raw, encoding, loaded, problem)
                              : STATUS_NO_MEMORY;
    free(raw.bytes);
    return status;
}

Status load_string(const char *bytes, size_t length, Loaded *loaded)
{
    *loaded = (Loaded){.encoding = encoding_of(SCHEME_UTF8)};
    return decode_into(loaded, (Bytes){bytes, length});
}

void loaded_free(Loaded *loaded)
{
    free(loaded->text);
    free(loaded->original);
    *loaded = (Loaded){0};
}

bool file_is_missing(const char *path)
{
    struct stat facts;
    return path[0] && strcmp(path, "-") != 0 && stat(path, &facts) != 0 && errno == ENOENT;
}

bool file_is_regular(const char *path)
{
    struct stat facts;
    return strcmp(path, "-") != 0 && stat(path, &facts) == 0 && S_ISREG(facts.st_mode);
}

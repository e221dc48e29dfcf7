/* Documents: from an operand to a text, and from a text back to bytes. */
#include "core/file/document.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/file/io.h"
#include "core/file/respell.h"

Document document_none(void)
{
    return (Document){.encoding = encoding_of(SCHEME_UTF8), .text = text_empty()};
}

void document_release(Document *document)
{
    free(document->name);
    free(document->path);
    free(document->original.bytes);
    text_release(&document->text);
    *document = document_none();
}

bool document_rename(Document *document, const char *name)
{
    char *copy = strdup(name);
    if (!copy)
        return false;
    free(document->name);
    document->name = copy;
    return true;
}

/* `path` may be NULL. */
static Status name_document(Document *document, const char *name, const char *path)
{
    if (!document_rename(document, name))
        return STATUS_NO_MEMORY;
    document->path = path ? strdup(path) : NULL;
    return !path || document->path ? STATUS_OK : STATUS_NO_MEMORY;
}

/* Uses up `loaded`. */
static Status take_loaded(Document *document, Loaded *loaded)
{
    document->encoding = loaded->encoding;
    document->strays = loaded->strays;
    document->content = content_detect(loaded->text, loaded->length);
    document->original =
        (ByteBuffer){loaded->original, loaded->original_length, loaded->original_length};
    loaded->original = NULL;
    const bool fine = text_append(&document->text, loaded->text, loaded->length);
    loaded_free(loaded);
    return fine ? STATUS_OK : STATUS_NO_MEMORY;
}

Status document_load(Document *document, const char *path, const char *encoding, Problem *problem)
{
    *document = document_none();
    Loaded loaded;
    Status status = load_file(path, encoding, &loaded, problem);
    const bool regular = loaded.regular;
    if (status == STATUS_OK)
        status = take_loaded(document, &loaded);
    return status == STATUS_OK ? name_document(document, io_name(path), regular ? path : NULL)
                               : status;
}

Status document_of_missing_file(Document *document, const char *path, const char *encoding,
                                Problem *problem)
{
    *document = document_none();
    document->is_new = true;
    const Status status =
        encoding ? encoding_parse(encoding, &document->encoding, problem) : STATUS_OK;
    return status == STATUS_OK ? name_document(document, path, path) : status;
}

Status document_of_string(Document *document, const char *name, const char *string)
{
    *document = document_none();
    document->literal = true;
    if (!text_import(&document->text, string, strlen(string)))
        return STATUS_NO_MEMORY;
    return name_document(document, name, NULL);
}

Status document_copy(Document *document, const Document *source)
{
    *document = *source;
    document->name = document->path = NULL;
    document->text = text_share(&source->text);
    document->original = (ByteBuffer){0};
    if (source->original.bytes &&
        !byte_buffer_add(&document->original, source->original.bytes, source->original.length))
        return STATUS_NO_MEMORY;
    return name_document(document, source->name, source->path);
}

Status document_encode(const Document *document, const Text *text, ByteBuffer *raw,
                       CodePoint *refused)
{
    const Bytes original = byte_buffer_view(&document->original);
    if (original.bytes && text_equal(text, &document->text))
        return byte_buffer_add(raw, original.bytes, original.length) ? STATUS_OK : STATUS_NO_MEMORY;
    char *flat = text_extract(text, (Range){0, text_length(text)});
    if (!flat)
        return STATUS_NO_MEMORY;
    Status status =
        encode_text(&document->encoding, (Bytes){flat, text_length(text)}, raw, refused);
    free(flat);
    if (status == STATUS_OK && original.bytes)
        status = respell_lines(&document->encoding, original, raw);
    return status;
}

/* What cannot be read counts as changed. */
static Status compare_with_file(const char *path, Bytes expected, DiskState *state)
{
    ByteBuffer found = {0};
    int descriptor;
    int error = io_open(path, &descriptor);
    if (!error) {
        error = io_read_all(descriptor, expected.length, &found);
        close(descriptor);
    }
    const bool same = !error && bytes_compare(expected, byte_buffer_view(&found)) == 0;
    *state = same ? DISK_SAME : DISK_CHANGED;
    free(found.bytes);
    return error == ENOMEM ? STATUS_NO_MEMORY : STATUS_OK;
}

Status document_check_disk(const Document *document, DiskState *state)
{
    const bool missing = file_is_missing(document->path);
    if (missing || document->is_new) {
        *state = missing == document->is_new ? DISK_SAME : missing ? DISK_REMOVED : DISK_CREATED;
        return STATUS_OK;
    }
    ByteBuffer expected = {0};
    CodePoint refused;
    Status status = document_encode(document, &document->text, &expected, &refused);
    if (status != STATUS_NO_MEMORY)
        status = compare_with_file(document->path, byte_buffer_view(&expected), state);
    free(expected.bytes);
    return status;
}

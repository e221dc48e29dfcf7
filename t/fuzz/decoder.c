/* The loader: whatever it accepts is in buffer form, and gives the same bytes back. */
#include <unistd.h>

#include "core/base/array.h"
#include "core/file/respell.h"
#include "t/fuzz/fuzz.h"

static void check_loaded(const Loaded *loaded, Bytes raw)
{
    const Bytes text = {loaded->text, loaded->length};
    PROMISE(is_buffer_form(text) && loaded->text[loaded->length] == '\0');
    ByteBuffer again = {0};
    CodePoint refused;
    const Status status = encode_text(&loaded->encoding, text, &again, &refused);
    if (!loaded->original)
        PROMISE(status == STATUS_OK && bytes_compare(byte_buffer_view(&again), raw) == 0);
    else if (status == STATUS_OK)
        PROMISE(respell_lines(&loaded->encoding, raw, &again) == STATUS_OK);
    free(again.bytes);
}

/* The same bytes through a pipe, which holds them all. */
static void check_stream(Bytes raw, const char *encoding)
{
    int ends[2];
    char path[32];
    PROMISE(pipe(ends) == 0 && write(ends[1], raw.bytes, raw.length) == (ssize_t)raw.length);
    close(ends[1]);
    snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
    LineStream *stream;
    PROMISE(line_stream_open(path, encoding, &stream, NULL) == STATUS_OK);
    for (Line line; line_stream_next(stream, &line, NULL) == STATUS_OK && line.text;)
        PROMISE(is_buffer_form((Bytes){line.text, line.length}) && line.number <= raw.length);
    line_stream_close(stream);
    close(ends[0]);
}

/* The first byte chooses what --encoding names. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const encodings[] = {NULL,     NULL,    "utf-8",       "utf-16",
                                            "cp1252", "cp932", "iso-2022-jp", "utf-32be"};
    if (size == 0)
        return 0;
    const char *encoding = encodings[data[0] % COUNT_OF(encodings)];
    const Bytes raw = {(const char *)data + 1, size - 1};
    Loaded loaded;
    Problem problem = {0};
    if (fuzz_accepted(load_bytes("input", raw.bytes, raw.length, encoding, &loaded, &problem),
                      &problem))
        check_loaded(&loaded, raw);
    loaded_free(&loaded);
    check_stream(raw, encoding);
    return 0;
}

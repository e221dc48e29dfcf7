/* The journal: any bytes are read safely, and what is written is read back. */
#include "core/base/array.h"
#include "core/file/journal_format.h"
#include "t/fuzz/fuzz.h"

/* The text that the bytes give, which is empty if they give none. */
static Text parse(Bytes bytes)
{
    JournalLabel label;
    Text text;
    bool torn;
    journal_parse(bytes, &label, &text, &torn);
    char *flat = text_extract(&text, (Range){0, text_length(&text)});
    PROMISE(is_buffer_form((Bytes){flat, text_length(&text)}));
    free(flat);
    return text;
}

/* Frames the input as records with right checksums, which mutation alone would never find. */
static void parse_framed(const uint8_t *data, size_t size)
{
    ByteBuffer bytes = {0};
    PROMISE(byte_buffer_add(&bytes, "abreast journal 1\n", strlen("abreast journal 1\n")));
    for (size_t at = 0; at < size;) {
        const size_t length = size_min(data[at], size - at - 1);
        const uint8_t head[9] = {at == 0 ? 'L' : 'E', (uint8_t)length};
        const size_t start = bytes.length;
        PROMISE(byte_buffer_add(&bytes, head, sizeof head) &&
                byte_buffer_add(&bytes, data + at + 1, length));
        char checksum[4];
        scheme_write(SCHEME_UTF32LE,
                     checksum_bytes((Bytes){bytes.bytes + start, bytes.length - start}), checksum);
        PROMISE(byte_buffer_add(&bytes, checksum, sizeof checksum));
        at += 1 + length;
    }
    Text text = parse(byte_buffer_view(&bytes));
    text_release(&text);
    free(bytes.bytes);
}

/* Takes each line of the input as the next state of a pane. */
static void write_and_parse(const uint8_t *data, size_t size)
{
    Loaded states = fuzz_text(data, size);
    ByteBuffer bytes = {0};
    Text before = text_empty();
    PROMISE(journal_put_start(&bytes, &(JournalLabel){.path = "/input"}));
    for (Line line = {0}; line_next(states.text, states.length, &line);) {
        Text after = text_empty();
        PROMISE(text_append(&after, line.text, line.length) &&
                journal_put_edit(&bytes, &before, &after));
        text_release(&before);
        before = after;
    }
    Text text = parse(byte_buffer_view(&bytes));
    PROMISE(text_equal(&text, &before));
    text_release(&text);
    text_release(&before);
    free(bytes.bytes);
    loaded_free(&states);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text text = parse((Bytes){(const char *)data, size});
    text_release(&text);
    parse_framed(data, size);
    write_and_parse(data, size);
    return 0;
}

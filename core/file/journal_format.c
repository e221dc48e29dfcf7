/* Writing and reading the records of a journal: kind, length, body, checksum. */
#include "core/file/journal_format.h"

#include <string.h>

#include "core/base/array.h"

#define SIGNATURE "abreast journal "
#define FIRST_LINE SIGNATURE "1\n"

enum { KIND_LABEL = 'L', KIND_EDIT = 'E' };

/* The sizes of fields, which are little-endian. */
enum { SIZE_BYTE = 1, SIZE_WORD = 4, SIZE_OFFSET = 8 };

typedef struct {
    uint32_t table[256];
    uint32_t state;
} Checksum;

static void checksum_start(Checksum *checksum)
{
    for (uint32_t byte = 0; byte < COUNT_OF(checksum->table); byte++) {
        uint32_t value = byte;
        for (int bit = 0; bit < 8; bit++)
            value = (value >> 1) ^ (value & 1 ? 0xEDB88320U : 0);
        checksum->table[byte] = value;
    }
    checksum->state = UINT32_MAX;
}

static void checksum_add(Checksum *checksum, Bytes bytes)
{
    uint32_t state = checksum->state;
    for (size_t at = 0; at < bytes.length; at++)
        state = (state >> 8) ^ checksum->table[(state ^ (uint8_t)bytes.bytes[at]) & 0xFF];
    checksum->state = state;
}

uint32_t checksum_bytes(Bytes bytes)
{
    Checksum checksum;
    checksum_start(&checksum);
    checksum_add(&checksum, bytes);
    return ~checksum.state;
}

uint32_t checksum_text(const Text *text)
{
    Checksum checksum;
    checksum_start(&checksum);
    for (size_t at = 0; at < text_length(text);) {
        const Bytes chunk = text_chunk(text, at);
        checksum_add(&checksum, chunk);
        at += chunk.length;
    }
    return ~checksum.state;
}

/* Writing. A record reserves all its room first, so that its parts cannot fail. */

static void put_number(ByteBuffer *out, uint64_t number, size_t size)
{
    for (size_t index = 0; index < size; index++)
        out->bytes[out->length++] = (char)(number >> (8 * index));
}

static void put_string(ByteBuffer *out, const char *string)
{
    const size_t size = strlen(string) + 1;
    memcpy(out->bytes + out->length, string, size);
    out->length += size;
}

static bool open_record(ByteBuffer *out, uint8_t kind, size_t length)
{
    if (!byte_buffer_reserve(out, SIZE_BYTE + SIZE_OFFSET + length + SIZE_WORD))
        return false;
    put_number(out, kind, SIZE_BYTE);
    put_number(out, length, SIZE_OFFSET);
    return true;
}

static void close_record(ByteBuffer *out, size_t start)
{
    put_number(out, checksum_bytes((Bytes){out->bytes + start, out->length - start}), SIZE_WORD);
}

bool journal_put_start(ByteBuffer *out, const JournalLabel *label)
{
    if (!byte_buffer_add(out, FIRST_LINE, strlen(FIRST_LINE)))
        return false;
    const size_t start = out->length;
    const size_t strings = strlen(label->path) + 1 + strlen(label->record) + 1;
    if (!open_record(out, KIND_LABEL, SIZE_BYTE + 2 * SIZE_WORD + strings))
        return false;
    put_number(out, label->side, SIZE_BYTE);
    put_number(out, label->base_checksum, SIZE_WORD);
    put_number(out, label->record_number, SIZE_WORD);
    put_string(out, label->path);
    put_string(out, label->record);
    close_record(out, start);
    return true;
}

TextChange text_change(const Text *before, const Text *after)
{
    const size_t old_length = text_length(before);
    const size_t new_length = text_length(after);
    const Range removed = rope_difference(&before->bytes, &after->bytes).removed;
    size_t prefix = removed.start;
    size_t suffix = old_length - removed.end;
    while (prefix > 0 && byte_continues(text_byte(after, prefix)))
        prefix--;
    while (suffix > 0 && byte_continues(text_byte(after, new_length - suffix)))
        suffix--;
    return (TextChange){{prefix, old_length - suffix}, {prefix, new_length - suffix}};
}

bool journal_put_edit(ByteBuffer *out, const Text *before, const Text *after)
{
    const TextChange change = text_change(before, after);
    const Range inserted = change.inserted;
    const size_t start = out->length;
    if (!open_record(out, KIND_EDIT, (size_t)2 * SIZE_OFFSET + range_length(inserted)))
        return false;
    put_number(out, change.removed.start, SIZE_OFFSET);
    put_number(out, range_length(change.removed), SIZE_OFFSET);
    text_read(after, inserted, out->bytes + out->length);
    out->length += range_length(inserted);
    close_record(out, start);
    return true;
}

/* Reading. Each `take` moves on through `rest`, or returns false. */

static bool take_bytes(Bytes *rest, uint64_t length, Bytes *taken)
{
    if (length > rest->length)
        return false;
    *taken = (Bytes){rest->bytes, (size_t)length};
    *rest = (Bytes){rest->bytes + taken->length, rest->length - taken->length};
    return true;
}

static bool take_number(Bytes *rest, size_t size, uint64_t *number)
{
    Bytes field;
    if (!take_bytes(rest, size, &field))
        return false;
    *number = 0;
    for (size_t index = 0; index < size; index++)
        *number |= (uint64_t)(uint8_t)field.bytes[index] << (8 * index);
    return true;
}

static bool take_string(Bytes *rest, char *string, size_t size)
{
    const size_t length = strnlen(rest->bytes, rest->length);
    Bytes field;
    if (length >= size || !take_bytes(rest, length + 1, &field))
        return false;
    memcpy(string, field.bytes, field.length);
    return true;
}

static bool take_word(Bytes *rest, const char *word)
{
    Bytes field;
    return take_bytes(rest, strlen(word), &field) && memcmp(field.bytes, word, field.length) == 0;
}

static bool take_record(Bytes *rest, uint8_t wanted, Bytes *body)
{
    const char *start = rest->bytes;
    uint64_t kind;
    uint64_t length;
    uint64_t checksum;
    return take_number(rest, SIZE_BYTE, &kind) && kind == wanted &&
           take_number(rest, SIZE_OFFSET, &length) && take_bytes(rest, length, body) &&
           take_number(rest, SIZE_WORD, &checksum) &&
           checksum == checksum_bytes((Bytes){start, SIZE_BYTE + SIZE_OFFSET + body->length});
}

static bool take_label(Bytes *rest, JournalLabel *label)
{
    Bytes body;
    uint64_t side;
    uint64_t checksum;
    uint64_t number;
    if (!take_record(rest, KIND_LABEL, &body) || !take_number(&body, SIZE_BYTE, &side) ||
        side >= SIDES || !take_number(&body, SIZE_WORD, &checksum) ||
        !take_number(&body, SIZE_WORD, &number))
        return false;
    label->side = (Side)side;
    label->base_checksum = (uint32_t)checksum;
    label->record_number = (uint32_t)number;
    return take_string(&body, label->path, sizeof label->path) &&
           take_string(&body, label->record, sizeof label->record);
}

static Status take_edit(Bytes *rest, Text *text)
{
    Bytes body;
    uint64_t at;
    uint64_t removed;
    const size_t length = text_length(text);
    if (!take_record(rest, KIND_EDIT, &body) || !take_number(&body, SIZE_OFFSET, &at) ||
        !take_number(&body, SIZE_OFFSET, &removed) || at > length || removed > length - at ||
        byte_continues(text_byte(text, (size_t)at)) ||
        byte_continues(text_byte(text, (size_t)(at + removed))) || !is_buffer_form(body))
        return STATUS_INVALID;
    return rope_replace(&text->bytes, (size_t)at, (size_t)removed, body.bytes, body.length)
               ? STATUS_OK
               : STATUS_NO_MEMORY;
}

Status journal_parse(Bytes journal, JournalLabel *label, Text *text, bool *torn)
{
    *text = text_empty();
    *torn = false;
    if (!take_word(&journal, SIGNATURE) || journal.length < 2)
        return STATUS_INVALID;
    if (!take_word(&journal, "1\n"))
        return STATUS_UNSUPPORTED;
    Status status = take_label(&journal, label) ? take_edit(&journal, text) : STATUS_INVALID;
    while (status == STATUS_OK && journal.length > 0 && !*torn) {
        status = take_edit(&journal, text);
        *torn = status == STATUS_INVALID;
    }
    if (*torn)
        return STATUS_OK;
    if (status != STATUS_OK)
        text_release(text);
    return status;
}

/*
 * The original is decoded and encoded again, which pairs each of its lines with iconv's spelling of
 * it. Each line to be saved is looked up among those, equal lines in their order.
 */
#include "core/file/respell.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

typedef struct {
    Bytes usual;
    Bytes original;
    size_t used; /* in the first of a run of equal lines: how many of them are taken */
} Spelling;

typedef struct {
    Spelling *items;
    size_t count;
    size_t capacity;
} Spellings;

static Bytes take_line(Bytes *rest)
{
    const char *end = memchr(rest->bytes, '\n', rest->length);
    const Bytes line = {rest->bytes, end ? (size_t)(end + 1 - rest->bytes) : rest->length};
    *rest = (Bytes){rest->bytes + line.length, rest->length - line.length};
    return line;
}

static int compare_spellings(const void *first, const void *second)
{
    const Spelling *a = first;
    const Spelling *b = second;
    const int order = bytes_compare(a->usual, b->usual);
    return order ? order : (a->usual.bytes > b->usual.bytes) - (a->usual.bytes < b->usual.bytes);
}

static bool pair_lines(Bytes usual, Bytes original, Spellings *spellings)
{
    while (usual.length > 0 && original.length > 0) {
        if (!array_reserve(spellings->items, spellings->capacity, spellings->count + 1))
            return false;
        spellings->items[spellings->count++] =
            (Spelling){take_line(&usual), take_line(&original), 0};
    }
    if (spellings->count > 0)
        qsort(spellings->items, spellings->count, sizeof *spellings->items, compare_spellings);
    return true;
}

static Bytes original_of(Spellings *spellings, Bytes line)
{
    size_t low = 0;
    for (size_t high = spellings->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (bytes_compare(spellings->items[middle].usual, line) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    const size_t next = low < spellings->count ? low + spellings->items[low].used : low;
    if (next >= spellings->count || bytes_compare(spellings->items[next].usual, line) != 0)
        return line;
    spellings->items[low].used++;
    return spellings->items[next].original;
}

/* In a stateful encoding a line's bytes may mean something else in a new place. */
static Status check_same_text(const Encoding *encoding, Bytes a, Bytes b)
{
    ByteBuffer texts[2] = {{0}};
    size_t strays = 0;
    Status status = decode_text(encoding, a, &texts[0], &strays);
    if (status == STATUS_OK)
        status = decode_text(encoding, b, &texts[1], &strays);
    if (status == STATUS_OK &&
        bytes_compare(byte_buffer_view(&texts[0]), byte_buffer_view(&texts[1])) != 0)
        status = STATUS_UNSUPPORTED;
    free(texts[0].bytes);
    free(texts[1].bytes);
    return status;
}

static Status restore_lines(const Encoding *encoding, Bytes usual, Bytes original, ByteBuffer *raw)
{
    Spellings spellings = {0};
    ByteBuffer restored = {0};
    bool fine =
        pair_lines(usual, original, &spellings) && byte_buffer_reserve(&restored, raw->length);
    for (Bytes rest = byte_buffer_view(raw); fine && rest.length > 0;) {
        const Bytes line = original_of(&spellings, take_line(&rest));
        fine = byte_buffer_add(&restored, line.bytes, line.length);
    }
    const Status status =
        fine ? check_same_text(encoding, byte_buffer_view(raw), byte_buffer_view(&restored))
             : STATUS_NO_MEMORY;
    free(status == STATUS_OK ? raw->bytes : restored.bytes);
    if (status == STATUS_OK)
        *raw = restored;
    free(spellings.items);
    return status;
}

Status respell_lines(const Encoding *encoding, Bytes original, ByteBuffer *raw)
{
    ByteBuffer text = {0};
    ByteBuffer usual = {0};
    size_t strays = 0;
    CodePoint refused;
    Status status = decode_text(encoding, original, &text, &strays);
    if (status == STATUS_OK)
        status = encode_text(encoding, byte_buffer_view(&text), &usual, &refused);
    if (status == STATUS_OK && bytes_compare(byte_buffer_view(&usual), original) != 0)
        status = restore_lines(encoding, byte_buffer_view(&usual), original, raw);
    free(text.bytes);
    free(usual.bytes);
    return status == STATUS_UNSUPPORTED ? STATUS_OK : status;
}

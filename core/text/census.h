/*
 * Counting and finding the bytes of one class in a rope of bytes, sixteen at a time. All is inline,
 * so that the class is a constant in each loop.
 */
#ifndef CORE_TEXT_CENSUS_H
#define CORE_TEXT_CENSUS_H

#include <string.h>

#include "core/base/array.h"
#include "core/base/rope.h"
#include "core/text/utf8.h"

/*
 * What `Units.bounds` holds for each byte. A token is a unit, or something between units that is
 * read in one go; cutting can start afresh at any token.
 */
enum { BOUND_START = 1, BOUND_END = 2, BOUND_INSIDE_TOKEN = 4 };

/* A text rope measures the first two classes and a rope of bounds the last two, in this order. */
typedef enum { CLASS_POINT, CLASS_LINE_END, CLASS_UNIT_START, CLASS_UNIT_END } ByteClass;

enum {
    CENSUS_MEASURES = 2,
    CENSUS_LEAF = 1024, /* a keystroke copies a leaf, and a look-up reads half of one */
    CENSUS_LANES = 16,
    CENSUS_BLOCK = 255 * CENSUS_LANES, /* what lanes of one byte can count */
};

typedef int8_t Lanes __attribute__((vector_size(CENSUS_LANES)));

#define CENSUS_INLINE static inline __attribute__((always_inline))

/* -1 in each lane whose byte is of the class, else 0. */
CENSUS_INLINE Lanes census_test(Lanes bytes, ByteClass class)
{
    switch (class) {
    case CLASS_POINT:
        return bytes >= (int8_t)0xC0;
    case CLASS_LINE_END:
        return (bytes == '\n') | (bytes == '\r') | (bytes == (int8_t)BYTE_CRLF);
    case CLASS_UNIT_START:
        return (bytes & BOUND_START) == BOUND_START;
    default:
        return (bytes & BOUND_END) == BOUND_END;
    }
}

CENSUS_INLINE bool census_holds(char byte, ByteClass class)
{
    return census_test((Lanes){(int8_t)byte}, class)[0] != 0;
}

/* The sum of eight lanes. */
CENSUS_INLINE size_t census_sum(uint64_t lanes)
{
    const uint64_t even = 0x00FF00FF00FF00FFU;
    return (size_t)((((lanes & even) + (lanes >> 8 & even)) * 0x0001000100010001U) >> 48);
}

CENSUS_INLINE size_t census_count(const char *bytes, size_t length, ByteClass class)
{
    typedef uint8_t Counts __attribute__((vector_size(CENSUS_LANES)));
    size_t count = 0;
    size_t at = 0;
    while (length - at >= CENSUS_LANES) {
        Counts counts = {0};
        for (const size_t end = size_min(length, at + CENSUS_BLOCK); at + CENSUS_LANES <= end;
             at += CENSUS_LANES) {
            Lanes lanes;
            memcpy(&lanes, bytes + at, sizeof lanes);
            counts -= (Counts)census_test(lanes, class);
        }
        uint64_t halves[2];
        memcpy(halves, &counts, sizeof halves);
        count += census_sum(halves[0]) + census_sum(halves[1]);
    }
    for (; at < length; at++)
        count += census_holds(bytes[at], class);
    return count;
}

/* How many bytes of the class lie before `at`. */
CENSUS_INLINE size_t census_rank(const Rope *rope, size_t at, ByteClass class)
{
    const RopeLeaf leaf = rope_leaf(rope, at);
    return (size_t)leaf.before[(size_t) class % CENSUS_MEASURES] +
           census_count(leaf.items, size_min(at - leaf.start, leaf.count), class);
}

/* Passes whole strides that hold no more than `*skip` bytes of the class, and counts those off. */
CENSUS_INLINE size_t census_stride(const RopeLeaf *leaf, size_t at, size_t stride, size_t *skip,
                                   ByteClass class)
{
    for (; at + stride <= leaf->count; at += stride) {
        const size_t count = census_count((const char *)leaf->items + at, stride, class);
        if (count > *skip)
            break;
        *skip -= count;
    }
    return at;
}

/* Where byte number `index` of the class stands; the rope's length past the last. */
CENSUS_INLINE size_t census_select(const Rope *rope, size_t index, ByteClass class)
{
    const size_t measure = (size_t) class % CENSUS_MEASURES;
    const RopeLeaf leaf = rope_seek(rope, measure, index);
    if (leaf.count == 0)
        return rope_length(rope);
    size_t skip = index - (size_t)leaf.before[measure];
    size_t at = census_stride(&leaf, 0, (size_t)8 * CENSUS_LANES, &skip, class);
    at = census_stride(&leaf, at, CENSUS_LANES, &skip, class);
    return leaf.start + census_stride(&leaf, at, 1, &skip, class);
}

#endif

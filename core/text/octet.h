/* Eight bytes of text in one word, the first lowest. A test sets the top bit of those that pass. */
#ifndef CORE_TEXT_OCTET_H
#define CORE_TEXT_OCTET_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef uint64_t Octet;

enum { OCTET_BYTES = 8 };

#define OCTET_ONES 0x0101010101010101U
#define OCTET_TOPS 0x8080808080808080U

static inline Octet octet_load(const char *bytes)
{
    Octet octet = 0;
    memcpy(&octet, bytes, sizeof octet);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    octet = __builtin_bswap64(octet);
#endif
    return octet;
}

/* Tests for the ASCII characters from `first` to `last`. */
static inline Octet octet_between(Octet octet, char first, char last)
{
    const Octet low = octet & ~OCTET_TOPS;
    return (low + OCTET_ONES * (Octet)(0x80 - first)) & ~(low + OCTET_ONES * (Octet)(0x7F - last)) &
           ~octet & OCTET_TOPS;
}

/* Tests for ASCII letters, digits and `_`. */
static inline Octet octet_wordlike(Octet octet)
{
    return octet_between(octet | OCTET_ONES * ('a' ^ 'A'), 'a', 'z') |
           octet_between(octet, '0', '9') | octet_between(octet, '_', '_');
}

/* How many bytes pass a test before the first that does not. */
static inline size_t octet_run(Octet passed)
{
    const Octet failed = ~passed & OCTET_TOPS;
    return failed ? (size_t)__builtin_ctzll(failed) / 8 : OCTET_BYTES;
}

/* Passes printable ASCII from `at` on, but may stop up to seven bytes before `length`. */
static inline size_t octet_skip_printable(const char *bytes, size_t at, size_t length)
{
    while (at + OCTET_BYTES <= length) {
        const Octet passed = octet_between(octet_load(bytes + at), ' ', '~');
        if (passed != OCTET_TOPS)
            return at + octet_run(passed);
        at += OCTET_BYTES;
    }
    return at;
}

#endif

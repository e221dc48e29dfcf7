/* Seeded random numbers (SplitMix64), the same on every machine. */
#ifndef T_SUPPORT_RANDOM_H
#define T_SUPPORT_RANDOM_H

#include <stddef.h>
#include <stdint.h>

#include "core/base/side.h"

/* `Random random = {seed};` */
typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t value = random->state += 0x9E3779B97F4A7C15U;
    value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9U;
    value = (value ^ (value >> 27)) * 0x94D049BB133111EBU;
    return value ^ (value >> 31);
}

/* From 0 up to, but without, `bound`; 0 for a bound of 0. */
static inline size_t random_below(Random *random, size_t bound)
{
    return bound ? (size_t)(random_next(random) % bound) : 0;
}

/* A range of a text of this length, both of whose ends are drawn evenly. */
static inline Range random_range(Random *random, size_t length)
{
    const size_t a = random_below(random, length + 1);
    const size_t b = random_below(random, length + 1);
    return a < b ? (Range){a, b} : (Range){b, a};
}

#endif

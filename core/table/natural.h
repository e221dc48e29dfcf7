/*
 * Whole numbers of any size, with just what counting paths needs. Their limbs are decimal, so
 * printing is free; and unlike GMP, they survive a failed allocation.
 */
#ifndef CORE_TABLE_NATURAL_H
#define CORE_TABLE_NATURAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* `{0}` is zero. The least limb comes first, and the last is not 0. */
typedef struct {
    uint32_t *limbs;
    size_t count;
    size_t capacity;
} Natural;

/* Each returns false without memory, and has then changed nothing. */
bool natural_set_one(Natural *number);
bool natural_add(Natural *sum, const Natural *term);
bool natural_multiply(Natural *product, const Natural *factor);

static inline bool natural_is_one(const Natural *number)
{
    return number->count == 1 && number->limbs[0] == 1;
}

/* Its decimal digits, for the caller to free. NULL without memory. */
char *natural_text(const Natural *number);

void natural_free(Natural *number);

#endif

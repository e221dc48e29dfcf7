/* Schoolbook arithmetic in base 10^9. */
#include "core/table/natural.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

enum { LIMB_DIGITS = 9, LIMB_BASE = 1000000000 };

static void trim(Natural *number)
{
    while (number->count > 0 && number->limbs[number->count - 1] == 0)
        number->count--;
}

bool natural_set_one(Natural *number)
{
    if (!array_reserve(number->limbs, number->capacity, 1))
        return false;
    number->limbs[0] = 1;
    number->count = 1;
    return true;
}

/* Adds a limb and the carry to a limb of the sum, and returns the next carry. */
static inline uint32_t add_limb(uint32_t *sum, uint32_t term, uint32_t carry)
{
    const uint32_t limb = *sum + term;
    const uint32_t next = limb >= LIMB_BASE - carry;
    *sum = limb + carry - (LIMB_BASE & -next);
    return next;
}

bool natural_add(Natural *sum, const Natural *term)
{
    const Natural added = *term;
    if (!array_reserve(sum->limbs, sum->capacity, size_max(sum->count, added.count) + 1))
        return false;
    uint32_t *const limbs = sum->limbs;
    const size_t shared = size_min(sum->count, added.count);
    if (added.count > shared) {
        memcpy(limbs + shared, added.limbs + shared, (added.count - shared) * sizeof *limbs);
        sum->count = added.count;
    }
    uint32_t carry = 0;
    for (size_t i = 0; i < shared; i++)
        carry = add_limb(&limbs[i], added.limbs[i], carry);
    for (size_t i = shared; carry && i < sum->count; i++)
        carry = add_limb(&limbs[i], 0, carry);
    if (carry)
        limbs[sum->count++] = carry;
    return true;
}

bool natural_multiply(Natural *product, const Natural *factor)
{
    const size_t count = product->count + factor->count;
    uint32_t *const limbs = array_zeroed(count + 1, sizeof *limbs);
    if (!limbs)
        return false;
    for (size_t i = 0; i < factor->count; i++) {
        uint64_t carry = 0;
        for (size_t j = 0; j < product->count; j++) {
            carry += (uint64_t)factor->limbs[i] * product->limbs[j] + limbs[i + j];
            limbs[i + j] = (uint32_t)(carry % LIMB_BASE);
            carry /= LIMB_BASE;
        }
        limbs[i + product->count] = (uint32_t)carry;
    }
    free(product->limbs);
    *product = (Natural){limbs, count, count + 1};
    trim(product);
    return true;
}

char *natural_text(const Natural *number)
{
    char *const text = array_new(number->count + 1, LIMB_DIGITS + 1);
    if (!text)
        return NULL;
    size_t limb = size_less(number->count, 1);
    char *end = text + sprintf(text, "%" PRIu32, number->count ? number->limbs[limb] : 0);
    while (limb-- > 0)
        end += sprintf(end, "%0*" PRIu32, LIMB_DIGITS, number->limbs[limb]);
    return text;
}

void natural_free(Natural *number)
{
    free(number->limbs);
    *number = (Natural){0};
}

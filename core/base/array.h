/* Allocation of arrays that cannot overflow, and the small arithmetic that goes with sizes. */
#ifndef CORE_BASE_ARRAY_H
#define CORE_BASE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Room for `count` items, not cleared. NULL means failure, for a count of 0 too. */
void *array_new(size_t count, size_t item_size) __attribute__((malloc));

/* The same, cleared. */
void *array_zeroed(size_t count, size_t item_size) __attribute__((malloc));

/* Grows the array whose pointer is at `items` to hold `needed`. A failure changes nothing. */
bool array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* `array_reserve(list->items, list->capacity, list->count + 1)` */
#define array_reserve(items, capacity, needed) \
    (((items) && (needed) <= (capacity)) ||    \
     array_grow(&(items), &(capacity), (needed), sizeof *(items)))

static inline size_t size_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t size_max(size_t a, size_t b)
{
    return a > b ? a : b;
}

/* `a - b`, or 0 where that would be negative. */
static inline size_t size_less(size_t a, size_t b)
{
    return a > b ? a - b : 0;
}

static inline int64_t int64_min(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t int64_max(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

/* The greatest, of two numbers that are not negative. */
static inline int64_t int64_common_factor(int64_t a, int64_t b)
{
    return b == 0 ? a : int64_common_factor(b, a % b);
}

#endif

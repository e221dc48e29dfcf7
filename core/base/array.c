/* Allocation of arrays. */
#include "core/base/array.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 16 };

void *array_new(size_t count, size_t item_size)
{
    size_t bytes;
    return __builtin_mul_overflow(count, item_size, &bytes) ? NULL : malloc(size_max(bytes, 1));
}

void *array_zeroed(size_t count, size_t item_size)
{
    return calloc(size_max(count, 1), size_max(item_size, 1));
}

bool array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    const size_t wanted = size_max(size_max(needed, FIRST_CAPACITY), *capacity + *capacity / 2);
    size_t bytes;
    if (__builtin_mul_overflow(wanted, item_size, &bytes))
        return false;
    void *block;
    memcpy(&block, items, sizeof block);
    block = realloc(block, bytes);
    if (!block)
        return false;
    memcpy(items, &block, sizeof block);
    *capacity = wanted;
    return true;
}

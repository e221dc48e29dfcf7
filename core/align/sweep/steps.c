/* Rows and columns as differences. */
#include "core/align/sweep/steps.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

bool steps_resize(Steps *steps, size_t count)
{
    if (!array_reserve(steps->bytes, steps->capacity, count * steps->width))
        return false;
    if (count > steps->count)
        memset(steps->bytes + steps->count * steps->width, 0,
               (count - steps->count) * steps->width);
    steps->count = count;
    return true;
}

bool steps_copy(Steps *steps, const Steps *source, Range part)
{
    if (!array_reserve(steps->bytes, steps->capacity, range_length(part) * steps->width))
        return false;
    steps->count = size_less(size_min(part.end, source->count), part.start);
    if (steps->count > 0)
        memcpy(steps->bytes, source->bytes + part.start * steps->width,
               steps->count * steps->width);
    return steps_resize(steps, range_length(part));
}

void steps_keep(Steps *steps, Range part)
{
    steps->count = range_length(part);
    if (steps->count > 0)
        memmove(steps->bytes, steps->bytes + part.start * steps->width,
                steps->count * steps->width);
}

void steps_shrink(Steps *steps)
{
    const size_t size = size_max(1, steps->count * steps->width);
    uint8_t *const bytes = realloc(steps->bytes, size);
    if (bytes)
        *steps = (Steps){bytes, steps->count, size, steps->width};
}

int64_t steps_sum(const Steps *steps, Range part)
{
    /* A batch of byte steps fits 16 bits, which lets the compiler add many at once. */
    enum { BATCH = 128 };
    const size_t end = size_min(part.end, steps->count);
    int64_t sum = 0;
    size_t at = part.start;
    for (; steps->width == 1 && at + BATCH <= end; at += BATCH) {
        uint16_t batch = 0;
        for (size_t i = 0; i < BATCH; i++)
            batch = (uint16_t)(batch + steps->bytes[at + i]);
        sum += batch;
    }
    for (; at < end; at++)
        sum += steps_at(steps, at);
    return sum;
}

bool steps_equal(const Steps *a, const Steps *b)
{
    return a->count == b->count &&
           (a->count == 0 || memcmp(a->bytes, b->bytes, a->count * a->width) == 0);
}

void steps_free(Steps *steps)
{
    free(steps->bytes);
    *steps = (Steps){.width = steps->width};
}

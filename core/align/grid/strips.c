/* One pass over the strips: short ones are joined to the next, and long ones split evenly. */
#include "core/align/grid/strips.h"

#include <stdlib.h>

#include "core/base/array.h"

size_t strips_in(size_t length, size_t width)
{
    return length <= 2 * width ? length > 0 : (length + width / 2) / width;
}

static bool append(Strips *strips, Strip strip, size_t width)
{
    const size_t length = range_length(strip.units);
    const size_t parts = strips_in(length, width);
    if (!array_reserve(strips->items, strips->capacity, strips->count + parts + 1))
        return false;
    for (size_t part = 0; part < parts; part++)
        strips->items[strips->count++] = (Strip){{strip.units.start + length * part / parts,
                                                  strip.units.start + length * (part + 1) / parts},
                                                 parts == 1 ? strip.former : STRIP_FRESH};
    return true;
}

/* Where the end of a strip lands. Units that are added at a cut join the strip before it. */
static size_t moved_end(size_t end, Exchange exchange)
{
    if (end < exchange.removed.start)
        return end;
    return exchange.removed.start + exchange.added + size_less(end, exchange.removed.end);
}

bool strips_recut(const Strips *before, Exchange exchange, size_t width, Strips *after)
{
    if (before->count == 0)
        return append(after, (Strip){{0, exchange.added}, STRIP_FRESH}, width);
    const size_t length = moved_end(before->items[before->count - 1].units.end, exchange);
    const size_t least = (width + 1) / 2;
    size_t start = 0;
    size_t previous_end = 0;
    for (size_t at = 0; at < before->count; at++) {
        const Range was = before->items[at].units;
        const size_t end = moved_end(was.end, exchange);
        const bool touched = was.start < exchange.removed.end && exchange.removed.start < was.end;
        const bool same = !touched && start == previous_end && end - start == range_length(was);
        previous_end = end;
        if (end < length && (end - start < least || length - end < least))
            continue;
        if (!append(after, (Strip){{start, end}, same ? at : STRIP_FRESH}, width))
            return false;
        start = end;
    }
    return true;
}

void strips_free(Strips *strips)
{
    free(strips->items);
    *strips = (Strips){0};
}

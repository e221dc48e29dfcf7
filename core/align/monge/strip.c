/* Reading a strip from the ropes. */
#include "core/align/monge/strip.h"

#include <stdlib.h>

bool strip_read(Strip *strip, const Pair *texts, Range columns, Side side, Band band)
{
    const size_t count = range_length(columns);
    const size_t width = band_width(band);
    Symbol *const symbols = array_zeroed(2 * count + width + STRIP_OVERHANG, sizeof *symbols);
    *strip = (Strip){count, width, symbols, NULL};
    if (!symbols)
        return false;
    strip->down = symbols + count;
    rope_read(&texts->side[SIDE_OLD], columns.start, count, strip->across);
    const int64_t first = (int64_t)columns.start + band.low;
    const int64_t start = int64_max(first, 0);
    const int64_t end =
        int64_min((int64_t)columns.end + band.high, (int64_t)pair_length(texts, side));
    if (start < end)
        rope_read(&texts->side[side], (size_t)start, (size_t)(end - start),
                  strip->down + (start - first));
    return true;
}

void strip_free(Strip *strip)
{
    free(strip->across);
    *strip = (Strip){0};
}

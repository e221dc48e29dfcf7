/*
 *     text     t h e   c a t .        Beside each byte stands a byte of bounds, and their rope
 *     bounds   [ - ]   [ - ] |        counts starts and ends. So the way from a byte to its unit
 *     symbols  0       1     2        is a rank, and the way back a select.
 */
#include "core/text/units.h"

#include "core/text/census.h"
#include "core/text/cutter.h"

/* Bytes cut before they go to the ropes: many leaves, but little beside the ropes themselves. */
enum { CUT_BATCH = 65536 };

static void measure_bounds(const void *items, size_t count, uint64_t *sums)
{
    sums[0] += census_count(items, count, CLASS_UNIT_START);
    sums[1] += census_count(items, count, CLASS_UNIT_END);
}

static const RopeKind bounds_rope = {1, CENSUS_LEAF, CENSUS_MEASURES, measure_bounds};

Units units_empty(void)
{
    return (Units){text_empty(), {&bounds_rope, NULL}, {&symbol_rope, NULL}};
}

Units units_share(const Units *units)
{
    return (Units){text_share(&units->text), rope_share(&units->bounds),
                   rope_share(&units->symbols)};
}

void units_assign(Units *units, const Units *source)
{
    text_assign(&units->text, &source->text);
    rope_assign(&units->bounds, &source->bounds);
    rope_assign(&units->symbols, &source->symbols);
}

void units_release(Units *units)
{
    text_release(&units->text);
    rope_release(&units->bounds);
    rope_release(&units->symbols);
}

static bool append_cuts(Units *units, const Cutter *cutter)
{
    return rope_replace(&units->bounds, rope_length(&units->bounds), 0, cutter->bounds,
                        cutter->bound_count) &&
           rope_replace(&units->symbols, units_count(units), 0, cutter->symbols,
                        cutter->symbol_count);
}

bool units_cut(Units *units, Alphabet *alphabet, const Text *text)
{
    Units cut = units_empty();
    Cutter cutter = {.alphabet = alphabet};
    const size_t length = text_length(text);
    bool done = true;
    text_assign(&cut.text, text);
    for (size_t at = 0; done && at < length; cutter_clear(&cutter))
        done = cutter_advance(&cutter, text, &at, size_min(length, at + CUT_BATCH)) &&
               append_cuts(&cut, &cutter);
    if (done)
        units_assign(units, &cut);
    cutter_release(&cutter);
    units_release(&cut);
    return done;
}

size_t units_count(const Units *units)
{
    return rope_length(&units->symbols);
}

Symbol units_symbol(const Units *units, size_t index)
{
    Symbol symbol = SYMBOL_NONE;
    rope_read(&units->symbols, index, 1, &symbol);
    return symbol;
}

Symbol *units_extract(const Units *units)
{
    Symbol *symbols = array_new(units_count(units) + 1, sizeof *symbols);
    if (symbols)
        rope_read(&units->symbols, 0, units_count(units), symbols);
    return symbols;
}

size_t units_start(const Units *units, size_t index)
{
    return census_select(&units->bounds, index, CLASS_UNIT_START);
}

size_t units_end(const Units *units, size_t count)
{
    if (count == 0)
        return 0;
    return size_min(census_select(&units->bounds, count - 1, CLASS_UNIT_END) + 1,
                    text_length(&units->text));
}

Range units_bytes(const Units *units, size_t index)
{
    return units_span(units, (Range){index, index + 1});
}

Range units_span(const Units *units, Range indices)
{
    const size_t start = units_start(units, indices.start);
    return (Range){start, range_length(indices) ? units_end(units, indices.end) : start};
}

size_t units_started(const Units *units, size_t at)
{
    return census_rank(&units->bounds, at, CLASS_UNIT_START);
}

size_t units_before(const Units *units, size_t at)
{
    return census_rank(&units->bounds, at, CLASS_UNIT_END);
}

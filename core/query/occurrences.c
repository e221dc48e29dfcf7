/* A list of places for each symbol, with an index that bounds the search in it. */
#include "core/query/occurrences.h"

#include <stdlib.h>

#include "core/base/array.h"

/* Together they keep the indexes within 16 bytes for each unit of the string. */
enum { STRETCH = 64, INDEXED_SYMBOLS = 256 };

static bool add_place(Places *places, size_t at)
{
    const size_t stretches = places->indexed ? at / STRETCH + 1 : 0;
    if (!array_reserve(places->places, places->capacity, places->count + 1) ||
        (stretches > 0 && !array_reserve(places->before, places->stretch_capacity, stretches)))
        return false;
    while (places->stretches < stretches)
        places->before[places->stretches++] = (uint32_t)places->count;
    places->places[places->count++] = (uint32_t)at;
    return true;
}

bool occurrences_append(Occurrences *occurrences, Symbol symbol)
{
    if (!array_reserve(occurrences->by_symbol, occurrences->capacity, (size_t)symbol + 1))
        return false;
    while (occurrences->symbols <= symbol)
        occurrences->by_symbol[occurrences->symbols++] = (Places){0};
    Places *const places = &occurrences->by_symbol[symbol];
    if (places->count == 0)
        places->indexed = occurrences->distinct++ < INDEXED_SYMBOLS;
    return add_place(places, occurrences->length++);
}

const Places *occurrences_of(const Occurrences *occurrences, Symbol symbol)
{
    static const Places nowhere = {0};
    return symbol < occurrences->symbols ? &occurrences->by_symbol[symbol] : &nowhere;
}

size_t places_before(const Places *places, size_t at)
{
    size_t low = 0;
    size_t high = places->count;
    if (places->indexed) {
        const size_t stretch = at / STRETCH;
        low = stretch < places->stretches ? places->before[stretch] : high;
        high = stretch + 1 < places->stretches ? places->before[stretch + 1] : high;
    }
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (places->places[middle] < at)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void occurrences_free(Occurrences *occurrences)
{
    for (size_t symbol = 0; symbol < occurrences->symbols; symbol++) {
        free(occurrences->by_symbol[symbol].places);
        free(occurrences->by_symbol[symbol].before);
    }
    free(occurrences->by_symbol);
    *occurrences = (Occurrences){0};
}

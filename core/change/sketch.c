/* Sketches of passages. */
#include "core/change/sketch.h"

#include "core/base/array.h"

/* Enough to tell passages apart, and little enough to read again at each key. */
enum { SKETCH_UNITS = 384 };

typedef struct {
    size_t least;
    size_t run; /* units that are hashed together */
} Shingling;

static const Shingling shinglings[] = {
    [UNIT_CHAR] = {30, 6},      [UNIT_WORD] = {6, 2},    [UNIT_LINE] = {1, 1},
    [UNIT_RESIDUE] = {100, 12}, [UNIT_REPEAT] = {30, 6}, [UNIT_REPEAT_LETTER] = {30, 6},
};

size_t sketch_least_units(UnitKind kind)
{
    return shinglings[kind].least;
}

Sketch sketch_make(UnitKind kind, const Rope *symbols, Range units)
{
    const uint64_t odd = 0x9E3779B97F4A7C15U;
    const size_t run = shinglings[kind].run;
    const size_t count = size_min(range_length(units), SKETCH_UNITS);
    Symbol read[SKETCH_UNITS];
    rope_read(symbols, units.start, count, read);
    Sketch sketch = {{0}};
    for (size_t at = 0; at + run <= count; at++) {
        uint64_t hash = 1;
        for (size_t i = 0; i < run; i++)
            hash = (hash + read[at + i]) * odd;
        hash = ((hash ^ (hash >> 32)) * odd) >> 32;
        const uint16_t value = (uint16_t)(hash >> 16 | 1);
        uint16_t *bin = &sketch.bins[hash % SKETCH_BINS];
        *bin = value > *bin ? value : *bin;
    }
    return sketch;
}

unsigned sketch_likeness(const Sketch *a, const Sketch *b)
{
    unsigned used = 0;
    unsigned equal = 0;
    for (size_t i = 0; i < SKETCH_BINS; i++) {
        used += (a->bins[i] | b->bins[i]) != 0;
        equal += (a->bins[i] != 0) & (a->bins[i] == b->bins[i]);
    }
    return equal ? 100U * equal / used : 0;
}

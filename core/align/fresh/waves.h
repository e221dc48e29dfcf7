/* The waves of diagonal transition, over two texts of bytes. */
#ifndef CORE_ALIGN_FRESH_WAVES_H
#define CORE_ALIGN_FRESH_WAVES_H

#include "core/align/script.h"
#include "core/base/cpu.h"

/* Bytes that must follow each text, so that a slide may read whole words. */
enum { WAVES_TEXT_MARGIN = 16 };

typedef struct {
    int32_t low; /* its first and last diagonal */
    int32_t high;
    int32_t *reach;
} Wave;

typedef struct {
    const uint8_t *text[SIDES];
    int32_t length[SIDES];
    Distance weight[OP_INSERT + 1]; /* by Op; a match stands for waiting one wave */
    Distance limit;
    CpuLevel cpu;
    Wave *waves; /* by cost */
} Waves;

/* The diagonals of a wave, without those from which the end is out of reach within the limit. */
Wave wave_bounds(const Waves *waves, Distance cost);

static inline size_t wave_size(Wave wave)
{
    return wave.high < wave.low ? 0 : (size_t)(wave.high - wave.low) + 1;
}

/* Works out a wave that has its bounds and its memory, from those before it. */
void waves_fill(const Waves *waves, Distance cost);

/* Whether the wave of this cost reaches the end of both texts. */
bool waves_ended(const Waves *waves, Distance cost);

/* Appends an optimal path, given the first wave that reaches the end. */
void waves_trace(const Waves *waves, Distance cost, Script *script);

#endif

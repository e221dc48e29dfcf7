/* A row or a column of the table of gains, as the differences between neighbouring cells. */
#ifndef CORE_ALIGN_SWEEP_STEPS_H
#define CORE_ALIGN_SWEEP_STEPS_H

#include "core/align/sweep/gains.h"

typedef struct {
    uint8_t *bytes;
    size_t count;
    size_t capacity; /* in bytes */
    size_t width;    /* of one step: 1 or 4 bytes */
} Steps;

/* No steps yet, of the width that the gains need. */
static inline Steps steps_empty(const Gains *gains)
{
    return (Steps){.width = gains->kind >= GAINS_LONG ? sizeof(uint32_t) : sizeof(uint8_t)};
}

static inline int64_t steps_at(const Steps *steps, size_t index)
{
    return steps->width == 1 ? steps->bytes[index] : ((const uint32_t *)steps->bytes)[index];
}

/* Cuts the steps short, or goes on with zeros, which stand for gaps. False without memory. */
bool steps_resize(Steps *steps, size_t count);

/* Makes them a part of `source`, with zeros where that has ended. False without memory. */
bool steps_copy(Steps *steps, const Steps *source, Range part);

/* Keeps a part alone. */
void steps_keep(Steps *steps, Range part);

/* Gives back the memory that the steps do not fill, if it can. */
void steps_shrink(Steps *steps);

/* How much the gain rises over a part, which may reach past the end. */
int64_t steps_sum(const Steps *steps, Range part);

bool steps_equal(const Steps *a, const Steps *b);
void steps_free(Steps *steps);

#endif

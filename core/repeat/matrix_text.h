/*
 * `matrix` and `runs`: Algorithms 2 and 4 of Pinhas et al., for a file that has defined Entry and
 * ENTRY_FAR. The work is each side's Rules as entries, and then the sheets of stage 2.
 */
#ifndef CORE_REPEAT_MATRIX_TEXT_H
#define CORE_REPEAT_MATRIX_TEXT_H

#include <stdlib.h>

#include "core/repeat/stage_one.h"
#include "core/repeat/stage_two.h"

static size_t rules_entries(const Tables *tables)
{
    const size_t width = tables->model->rules[SIDE_NEW].width;
    return (width + 2) * width;
}

static size_t matrix_bytes(const Tables *tables)
{
    return (SIDES * rules_entries(tables) + stage_two_entries(tables)) * sizeof(Entry);
}

static void *matrix_create(const Tables *tables)
{
    Entry *const work = lines_new(matrix_bytes(tables));
    const size_t count = rules_entries(tables);
    for (Side side = SIDE_OLD; work && side <= SIDE_NEW; side++)
        for (size_t i = 0; i < count; i++)
            work[side * count + i] = (Entry)tables->model->rules[side].gain[i];
    return work;
}

static Status matrix_fill(Tables *tables, void *memory)
{
    Entry *const work = memory;
    const size_t count = rules_entries(tables);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        if (!stage_one_fill(tables, &tables->folds[side], work + side * count))
            return STATUS_CANCELLED;
    tables_fill_border(tables);
    return stage_two_fill(tables, work + SIDES * count) ? STATUS_OK : STATUS_CANCELLED;
}

#define MATRIX_METHOD                                                            \
    {                                                                            \
        sizeof(Entry), ENTRY_FAR, matrix_bytes, matrix_create, matrix_fill, free \
    }

#endif

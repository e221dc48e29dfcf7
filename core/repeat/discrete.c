/*
 * The table-driven product for discrete matrices.
 *
 * It departs from the paper in three ways, which all save memory. An entry of a table is worked
 * out when it is first asked for. Blocks that differ by a constant share one MUL table. And q
 * follows from |D| and a fixed size of table, not from the length: the paper's q is 0 for any map
 * of fewer units than |D|.
 */
#include "core/repeat/discrete.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

enum {
    INDICES_MAX = 128,  /* entries in a MUL table; MIN then has at most 2^23, of two bytes each */
    FIRST_SLOTS = 1024, /* a power of 2 */
    SHAPE_CELLS = DISCRETE_SIDE_MAX * DISCRETE_SIDE_MAX,
};

/* A result in a MUL table, relative to the first cells of the block and the vector. */
typedef struct {
    int16_t offset;
    uint16_t index_after; /* the index plus 1, or 0 where it is not yet known */
} Entry;

struct Discrete {
    size_t side;
    int reach;
    size_t base;    /* |D| */
    size_t indices; /* |D| to the power of q - 1 */
    size_t budget;
    uint16_t *least; /* MIN: an index plus 1. The offset is the lesser of the two offsets */

    /* Each distinct block has a number from 1, a shape (its cells less the first) and a table. */
    size_t count;
    int16_t *shapes;
    size_t shape_capacity;
    Entry *entries;
    size_t entry_capacity;
    uint32_t *slots; /* numbers, hashed by shape */
    size_t slot_count;
};

size_t discrete_side(Cell reach)
{
    size_t side = 1;
    Cell indices = 2 * reach + 1;
    for (; indices <= INDICES_MAX && side < DISCRETE_SIDE_MAX; side++)
        indices *= 2 * reach + 1;
    return side;
}

/* From this difference of offsets on, the lower vector is the minimum: Lemma 4. */
static size_t decisive_gap(const Discrete *discrete)
{
    return (discrete->side - 1) * discrete->base;
}

Discrete *discrete_create(Cell reach, size_t budget)
{
    Discrete *const discrete = malloc(sizeof *discrete);
    if (!discrete)
        return NULL;
    const size_t side = discrete_side(reach);
    *discrete = (Discrete){.side = side,
                           .reach = side > 1 ? (int)reach : 0,
                           .indices = 1,
                           .budget = budget,
                           .slots = array_zeroed(FIRST_SLOTS, sizeof *discrete->slots),
                           .slot_count = FIRST_SLOTS};
    discrete->base = 2 * (size_t)discrete->reach + 1;
    for (size_t i = 1; i < side; i++)
        discrete->indices *= discrete->base;
    discrete->least = array_zeroed(decisive_gap(discrete) * discrete->indices * discrete->indices,
                                   sizeof *discrete->least);
    if (discrete->least && discrete->slots)
        return discrete;
    discrete_free(discrete);
    return NULL;
}

void discrete_free(Discrete *discrete)
{
    if (!discrete)
        return;
    free(discrete->least);
    free(discrete->shapes);
    free(discrete->entries);
    free(discrete->slots);
    free(discrete);
}

Code discrete_encode(const Discrete *discrete, const Cell *cells, size_t step)
{
    size_t index = 0;
    for (size_t i = discrete->side; i-- > 1;)
        index = index * discrete->base +
                (size_t)(cells[(i - 1) * step] - cells[i * step] + discrete->reach);
    return (Code){cells[0], (uint32_t)index};
}

static void decode(const Discrete *discrete, Code code, Cell *cells)
{
    cells[0] = code.offset;
    size_t index = code.index;
    for (size_t i = 1; i < discrete->side; i++, index /= discrete->base)
        cells[i] = cells[i - 1] - (Cell)(index % discrete->base) + discrete->reach;
}

static size_t shape_cells(const Discrete *discrete)
{
    return discrete->side * discrete->side;
}

static int16_t *shape_of(const Discrete *discrete, size_t number)
{
    return discrete->shapes + (number - 1) * shape_cells(discrete);
}

/* The slot that holds a shape's number, or the empty one where it belongs. */
static uint32_t *find_slot(const Discrete *discrete, const int16_t *shape)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < shape_cells(discrete); i++)
        hash = (hash + (uint16_t)shape[i]) * 0x9E3779B97F4A7C15U;
    for (size_t slot = hash >> 32;; slot++) {
        uint32_t *const number = &discrete->slots[slot & (discrete->slot_count - 1)];
        if (*number == 0 ||
            memcmp(shape_of(discrete, *number), shape, shape_cells(discrete) * sizeof *shape) == 0)
            return number;
    }
}

static bool double_slots(Discrete *discrete)
{
    uint32_t *const slots = array_zeroed(2 * discrete->slot_count, sizeof *slots);
    if (!slots)
        return false;
    free(discrete->slots);
    discrete->slots = slots;
    discrete->slot_count *= 2;
    for (uint32_t number = 1; number <= discrete->count; number++)
        *find_slot(discrete, shape_of(discrete, number)) = number;
    return true;
}

static Status add_shape(Discrete *discrete, const int16_t *shape)
{
    const size_t count = discrete->count + 1;
    if (count * discrete->indices * sizeof(Entry) > discrete->budget)
        return STATUS_LIMIT;
    if (!array_reserve(discrete->shapes, discrete->shape_capacity, count * shape_cells(discrete)) ||
        !array_reserve(discrete->entries, discrete->entry_capacity, count * discrete->indices) ||
        (2 * count > discrete->slot_count && !double_slots(discrete)))
        return STATUS_NO_MEMORY;
    memcpy(shape_of(discrete, count), shape, shape_cells(discrete) * sizeof *shape);
    memset(discrete->entries + discrete->count * discrete->indices, 0,
           discrete->indices * sizeof(Entry));
    *find_slot(discrete, shape) = (uint32_t)++discrete->count;
    return STATUS_OK;
}

/* The matrices are discrete along their rows too, so a shape's cells are small. */
static Status number_block(Discrete *discrete, View block, uint32_t *number)
{
    int16_t shape[SHAPE_CELLS] = {0};
    for (size_t row = 0; row < discrete->side; row++)
        for (size_t column = 0; column < discrete->side; column++)
            shape[row * discrete->side + column] =
                (int16_t)(block.first[row * block.row_step + column * block.column_step] -
                          block.first[0]);
    const Status status = *find_slot(discrete, shape) ? STATUS_OK : add_shape(discrete, shape);
    *number = *find_slot(discrete, shape);
    return status;
}

static Entry work_out_product(const Discrete *discrete, size_t number, uint32_t index)
{
    const int16_t *const shape = shape_of(discrete, number);
    Cell vector[DISCRETE_SIDE_MAX];
    Cell result[DISCRETE_SIDE_MAX] = {0};
    decode(discrete, (Code){0, index}, vector);
    for (size_t row = 0; row < discrete->side; row++) {
        result[row] = CELL_FAR;
        for (size_t h = 0; h < discrete->side; h++)
            result[row] = cell_min(result[row], shape[row * discrete->side + h] + vector[h]);
    }
    const Code code = discrete_encode(discrete, result, 1);
    return (Entry){(int16_t)code.offset, (uint16_t)(code.index + 1)};
}

static uint16_t work_out_least(const Discrete *discrete, Code low, Code high)
{
    Cell lows[DISCRETE_SIDE_MAX] = {0};
    Cell highs[DISCRETE_SIDE_MAX];
    decode(discrete, low, lows);
    decode(discrete, high, highs);
    for (size_t i = 0; i < discrete->side; i++)
        lows[i] = cell_min(lows[i], highs[i]);
    return (uint16_t)(discrete_encode(discrete, lows, 1).index + 1);
}

static Code least_of(const Discrete *discrete, Code a, Code b)
{
    const Code low = a.offset <= b.offset ? a : b;
    const Code high = a.offset <= b.offset ? b : a;
    if (high.offset - low.offset >= (Cell)decisive_gap(discrete))
        return low;
    const size_t gap = (size_t)(high.offset - low.offset);
    uint16_t *const entry =
        &discrete->least[(gap * discrete->indices + low.index) * discrete->indices + high.index];
    if (*entry == 0)
        *entry = work_out_least(discrete, low, high);
    return (Code){low.offset, *entry - 1U};
}

Status discrete_multiply(Discrete *discrete, const DiscreteMatrix *matrix, size_t block_row,
                         Range columns, const Code *vector, Cell *result, size_t step)
{
    if (columns.start >= columns.end)
        return STATUS_OK;
    Code best = {CELL_FAR, 0};
    for (size_t column = columns.start; column < columns.end; column++) {
        View block = matrix->view;
        block.first += (block_row * block.row_step + column * block.column_step) * discrete->side;
        uint32_t *const number = &matrix->blocks[block_row * matrix->stride + column];
        const Status status = *number ? STATUS_OK : number_block(discrete, block, number);
        if (status != STATUS_OK)
            return status;
        Entry *const entry =
            &discrete->entries[(*number - 1) * discrete->indices + vector[column].index];
        if (entry->index_after == 0)
            *entry = work_out_product(discrete, *number, vector[column].index);
        const Cell offset = *block.first + vector[column].offset + entry->offset;
        best = least_of(discrete, best, (Code){offset, entry->index_after - 1U});
    }
    Cell cells[DISCRETE_SIDE_MAX];
    decode(discrete, best, cells);
    for (size_t i = 0; i < discrete->side; i++)
        result[i * step] = cell_min(result[i * step], cells[i]);
    return STATUS_OK;
}

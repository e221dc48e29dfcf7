/*
 * Making braids: by combing a block cell by cell, and by joining two (Theorem 6 of "Dynamic String
 * Alignment"). Only the strands that pass from one block into the other take part in a product.
 */
#include "core/align/seaweed/braid.h"

#include <stdlib.h>

#include "core/align/seaweed/ant.h"
#include "core/base/array.h"

enum {
    COMB_CELLS_MAX = 1 << 27, /* a few milliseconds, after which the watch is asked again */
    CACHE_LINE = 64,
};

static bool braid_allocate(Braid *braid, size_t rows, size_t columns)
{
    *braid = (Braid){{rows, columns}, array_new(rows + columns + 1, sizeof *braid->entry)};
    return braid->entry != NULL;
}

void braid_free(Braid *braid)
{
    free(braid->entry);
    *braid = (Braid){0};
}

size_t braid_unmatched(const Braid *braid, size_t from, size_t to)
{
    size_t crossing = 0;
    for (size_t exit = 0; exit < braid_strands(braid); exit++)
        crossing += (exit < to) != (braid->entry[exit] < from);
    return crossing;
}

static void spell(const Letters *letters, Blowup blowup, Slice units, Letter *out)
{
    for (size_t at = 0; at < units.length; at++) {
        const Letter letter = letters_find(letters, units.symbols[at]);
        for (size_t part = 0; part < blowup.width; part++)
            *out++ = part < blowup.guards ? LETTER_GUARD : letter;
    }
}

static void enter_rows(const Comb *comb, const Letter *letters, size_t rows)
{
    for (size_t lane = 0, row = 0; lane < COMB_LANES; lane++) {
        for (size_t at = 0; at < comb->depth; at++, row++) {
            comb->rows[at].letter[lane] = row < rows ? letters[row] : LETTER_NO_ROW;
            comb->rows[at].strand[lane] = row < rows ? (uint16_t)(rows - 1 - row) : STRAND_NO_ROW;
        }
    }
}

static void read_exits(const Comb *comb, Braid *braid)
{
    for (size_t column = 0; column < comb->columns; column++)
        braid->entry[column] = comb->column_strands[COMB_LAG + column];
    size_t exit = braid_strands(braid);
    for (size_t lane = 0; lane < COMB_LANES; lane++)
        for (size_t at = 0; at < comb->depth && exit > comb->columns; at++)
            braid->entry[--exit] = comb->rows[at].strand[lane];
}

/* Fills a braid whose strands can be numbered in 16 bits. */
static bool comb_directly(const Loom *loom, Slice old_units, Slice new_units, Braid *braid)
{
    const size_t rows = braid->letters[SIDE_OLD];
    const size_t columns = braid->letters[SIDE_NEW];
    const size_t depth = rows / COMB_LANES + 1;
    const size_t padded = COMB_LAG + columns + COMB_LAG + COMB_TILE;
    Lanes *const lanes = aligned_alloc(CACHE_LINE, depth * sizeof *lanes);
    uint16_t *const strands = array_new(2 * padded + rows, sizeof *strands);
    Letters letters;
    const bool ready =
        lanes && strands && letters_create(&letters, rows < columns ? old_units : new_units);
    if (ready) {
        Letter *const column_letters = strands + padded;
        Letter *const row_letters = column_letters + padded;
        const Comb block = {lanes, depth, column_letters, strands, columns};
        for (size_t at = 0; at < padded; at++) {
            const size_t column = at - COMB_LAG;
            strands[at] = column < columns ? (uint16_t)(rows + column) : STRAND_NO_COLUMN;
            column_letters[at] = LETTER_NO_COLUMN;
        }
        spell(&letters, loom->blowup, new_units, column_letters + COMB_LAG);
        spell(&letters, loom->blowup, old_units, row_letters);
        letters_free(&letters);
        enter_rows(&block, row_letters, rows);
        braid_kernel(loom->cpu)->comb(&block);
        read_exits(&block, braid);
    }
    free(lanes);
    free(strands);
    return ready;
}

/* Cells combed, for the watch. A total of 0 reports nothing. */
typedef struct {
    uint64_t done;
    uint64_t total;
} CellCount;

static Status comb(const Loom *loom, const Slice *units, CellCount *cells, Braid *braid);

static Status comb_halves(const Loom *loom, const Slice *units, CellCount *cells, Braid *braid)
{
    const Side side = units[SIDE_OLD].length > units[SIDE_NEW].length ? SIDE_OLD : SIDE_NEW;
    Slice head[SIDES] = {units[SIDE_OLD], units[SIDE_NEW]};
    Slice tail[SIDES] = {units[SIDE_OLD], units[SIDE_NEW]};
    head[side].length /= 2;
    tail[side].symbols += head[side].length;
    tail[side].length -= head[side].length;

    Braid first = {0};
    Braid second = {0};
    Status status = comb(loom, head, cells, &first);
    if (status == STATUS_OK)
        status = comb(loom, tail, cells, &second);
    if (status == STATUS_OK)
        status = braid_join(loom, &first, &second, side, braid);
    braid_free(&first);
    braid_free(&second);
    return status;
}

static Status comb(const Loom *loom, const Slice *units, CellCount *cells, Braid *braid)
{
    const size_t rows = units[SIDE_OLD].length * loom->blowup.width;
    const size_t columns = units[SIDE_NEW].length * loom->blowup.width;
    if (!watch_report(loom->watch, cells->done, cells->total))
        return STATUS_CANCELLED;
    if (rows + columns > LETTERS_UNITS_MAX || (uint64_t)rows * columns > COMB_CELLS_MAX)
        return comb_halves(loom, units, cells, braid);
    cells->done += (uint64_t)units[SIDE_OLD].length * units[SIDE_NEW].length;
    if (braid_allocate(braid, rows, columns) &&
        comb_directly(loom, units[SIDE_OLD], units[SIDE_NEW], braid))
        return STATUS_OK;
    braid_free(braid);
    return STATUS_NO_MEMORY;
}

Status braid_comb(const Loom *loom, Slice old_units, Slice new_units, Braid *braid)
{
    CellCount cells = {0, loom->reports ? (uint64_t)old_units.length * new_units.length : 0};
    return comb(loom, (Slice[]){old_units, new_units}, &cells, braid);
}

/* Two braids in the numbering of the joined one. The second one's entries at `shared` are exits of
 * the first. */
typedef struct {
    const Braid *first;
    const Braid *second;
    uint32_t first_offset;
    uint32_t second_offset;
    Range shared;
} Seam;

/* The shared strands, renumbered from 0 in their order at each end. */
typedef struct {
    uint32_t *place_of_entry;
    uint32_t *place_of_exit;
    uint32_t *entry_number;
    uint32_t *exit_number;
} Shared;

/* `marks` has an item for each strand of the first braid. */
static void gather_entries(const Seam *seam, const Shared *shared, uint32_t *marks)
{
    const size_t strands = braid_strands(seam->first);
    const uint32_t *const entry = seam->first->entry + (seam->shared.start - seam->first_offset);
    for (size_t at = 0; at < strands; at++)
        marks[at] = UINT32_MAX;
    for (uint32_t place = 0; place < range_length(seam->shared); place++)
        marks[entry[place]] = place;
    size_t count = 0;
    for (uint32_t at = 0; at < strands; at++) {
        shared->place_of_entry[count] = marks[at];
        shared->entry_number[count] = at + seam->first_offset;
        count += marks[at] != UINT32_MAX;
    }
}

static void gather_exits(const Seam *seam, const Shared *shared)
{
    const size_t strands = braid_strands(seam->second);
    const uint32_t start = (uint32_t)seam->shared.start - seam->second_offset;
    const size_t places = range_length(seam->shared);
    size_t count = 0;
    for (uint32_t at = 0; at < strands; at++) {
        const uint32_t place = seam->second->entry[at] - start;
        shared->place_of_exit[count] = place;
        shared->exit_number[count] = at + seam->second_offset;
        count += place < places;
    }
}

static void copy_strands(const Braid *part, uint32_t offset, uint32_t *entry)
{
    const size_t strands = braid_strands(part);
    for (size_t at = 0; at < strands; at++)
        entry[offset + at] = part->entry[at] + offset;
}

static bool multiply(const Loom *loom, const Seam *seam, uint32_t *entry)
{
    const size_t count = range_length(seam->shared);
    const size_t room = count + 1;
    uint32_t *const memory = array_new(5 * room + ant_scratch(count), sizeof *memory);
    if (!memory)
        return false;
    const Shared shared = {memory, memory + room, memory + 2 * room, memory + 3 * room};
    uint32_t *const product = memory + 4 * room;
    gather_entries(seam, &shared, entry);
    gather_exits(seam, &shared);
    ant_multiply(braid_kernel(loom->cpu),
                 (Factors){shared.place_of_entry, shared.place_of_exit, count}, product,
                 product + room);
    copy_strands(seam->first, seam->first_offset, entry);
    copy_strands(seam->second, seam->second_offset, entry);
    for (size_t at = 0; at < count; at++)
        entry[shared.exit_number[at]] = shared.entry_number[product[at]];
    free(memory);
    return true;
}

Status braid_join(const Loom *loom, const Braid *first, const Braid *second, Side side,
                  Braid *joined)
{
    size_t letters[SIDES] = {first->letters[SIDE_OLD], first->letters[SIDE_NEW]};
    letters[side] += second->letters[side];
    const uint32_t offset = (uint32_t)(side == SIDE_OLD ? second : first)->letters[side];
    const Seam seam = {
        .first = first,
        .second = second,
        .first_offset = side == SIDE_OLD ? offset : 0,
        .second_offset = side == SIDE_OLD ? 0 : offset,
        .shared = {offset, offset + letters[side_other(side)]},
    };
    if (braid_allocate(joined, letters[SIDE_OLD], letters[SIDE_NEW]) &&
        multiply(loom, &seam, joined->entry))
        return STATUS_OK;
    braid_free(joined);
    return STATUS_NO_MEMORY;
}

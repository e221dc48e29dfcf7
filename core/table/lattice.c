/*
 * Strip by strip from the table's end: the strip is filled again from the front before it, and its
 * winners are followed back from the optimal cells of its last column.
 *
 * A front's values are exact on optimal paths and too high elsewhere. So a move that wins in an
 * optimal cell wins in the whole table too, and its source is optimal in turn.
 */
#include "core/table/lattice.h"

#include <stdlib.h>

#include "core/base/array.h"

/* The most cells, a byte each, that a strip or the lattice may take: so many, and some a unit. */
enum { CELLS_FIXED = 64 << 20, CELLS_PER_UNIT = 4 };

typedef struct {
    Lattice *lattice;
    const Table *table;
    const Sweeper *sweeper;
    size_t most_cells;
    Symbol *old_units;
    Distance *values[2]; /* of even and odd columns, from the strip's first row on */
    uint8_t *winners;    /* of the strip, column by column */
    size_t winner_capacity;
    bool *reached[2]; /* for each row of even and odd columns: it leads optimally to the end */
    Range rows;       /* those that are reached in the column at hand lie in it */
} Builder;

static Status refuse(const Builder *builder, Problem *problem)
{
    return problem_set(problem, STATUS_LIMIT, "the optimal paths spread over more than %zu cells",
                       builder->most_cells);
}

/* The column of a front, and past the front's end whatever deletions lead to. */
static void load_front(Builder *builder, const Front *front, size_t column, size_t height)
{
    Distance *const values = builder->values[column % 2];
    values[0] = front->cost;
    builder->winners[0] = 0;
    for (size_t i = 0; i + 1 < height; i++) {
        const int64_t step = i < front->steps.count ? steps_at(&front->steps, i) : 0;
        values[i + 1] = values[i] - builder->sweeper->gains.scale * step +
                        costs_deletion(builder->table->costs, builder->old_units[front->first + i]);
        builder->winners[i + 1] = (uint8_t)move_bit(MOVE_DELETE); /* read in column 0 alone */
    }
}

static void fill_strip(Builder *builder, const Front *front, Range units, size_t height)
{
    const Table *const table = builder->table;
    load_front(builder, front, units.start, height);
    for (size_t unit = units.start; unit < units.end; unit++) {
        const Advance advance = {.side = SIDE_NEW,
                                 .unit = pair_symbol(&table->texts, SIDE_NEW, unit),
                                 .across = {builder->old_units + front->first, height - 1},
                                 .before = builder->values[unit % 2],
                                 .after = builder->values[(unit + 1) % 2],
                                 .winners = builder->winners + (unit + 1 - units.start) * height};
        advance.after[0] = advance.before[0] + costs_insertion(table->costs, advance.unit);
        advance.winners[0] = (uint8_t)move_bit(MOVE_INSERT);
        table_advance(table->costs, &advance);
    }
}

/* Marks a row that lies no lower than any marked before. */
static inline void reach(bool *reached, Range *rows, size_t row)
{
    reached[row] = true;
    *rows = (Range){row, size_max(rows->end, row + 1)};
}

/* Keeps the reached cells of a column, whose winners start at `first_row`, and marks their sources.
 */
static bool keep_column(Builder *builder, size_t column, const uint8_t *winners, size_t first_row)
{
    Lattice *const lattice = builder->lattice;
    if (!array_reserve(lattice->cells, lattice->cell_capacity,
                       lattice->cell_count + builder->rows.end - first_row))
        return false;
    bool *const reached = builder->reached[column % 2];
    bool *const before = builder->reached[(column + 1) % 2];
    uint8_t *kept = lattice->cells + lattice->cell_count;
    Range rows = builder->rows;
    Range sources = {0, 0}; /* in the column before */
    for (size_t row = rows.end; row-- > rows.start;) {
        const unsigned cell =
            reached[row] ? winners[row - first_row] | (unsigned)LATTICE_OPTIMAL : 0;
        reached[row] = false;
        *kept++ = (uint8_t)cell;
        if (cell & move_bit(MOVE_DELETE)) {
            reached[row - 1] = true;
            rows.start = size_min(rows.start, row - 1);
        }
        if (cell & move_bit(MOVE_INSERT))
            reach(before, &sources, row);
        if (cell & move_bit(MOVE_PAIR))
            reach(before, &sources, row - 1);
    }
    lattice->columns[column] = (Column){rows, lattice->cell_count};
    lattice->cell_count += range_length(rows);
    builder->rows = sources;
    return true;
}

/* Builds the columns after these units of NEW, and with the first strip column 0 too. */
static Status build_strip(Builder *builder, const Front *front, Range units, Problem *problem)
{
    const size_t height = builder->rows.end - front->first;
    const size_t cells = (range_length(units) + 1) * height;
    if (cells > builder->most_cells || builder->lattice->cell_count > builder->most_cells)
        return refuse(builder, problem);
    if (sweeper_stopped(builder->sweeper))
        return STATUS_CANCELLED;
    if (!array_reserve(builder->winners, builder->winner_capacity, cells))
        return STATUS_NO_MEMORY;
    fill_strip(builder, front, units, height);
    for (size_t column = units.end + 1; column-- > units.start + (units.start > 0);)
        if (!keep_column(builder, column, builder->winners + (column - units.start) * height,
                         front->first))
            return STATUS_NO_MEMORY;
    return STATUS_OK;
}

static bool allocate(Builder *builder)
{
    const Table *const table = builder->table;
    const size_t height = table->end.at[SIDE_OLD] + 1;
    Lattice *const lattice = builder->lattice;
    lattice->columns = array_new(lattice->column_count, sizeof *lattice->columns);
    builder->old_units = pair_extract(&table->texts, SIDE_OLD, (Range){0, height - 1});
    bool fine = lattice->columns && builder->old_units;
    for (size_t parity = 0; parity < 2; parity++) {
        builder->values[parity] = array_new(height, sizeof(Distance));
        builder->reached[parity] = array_zeroed(height, sizeof(bool));
        fine = fine && builder->values[parity] && builder->reached[parity];
    }
    return fine;
}

Status lattice_build(Lattice *lattice, const Table *table, const Sweeper *sweeper,
                     const Trail *trail, Problem *problem)
{
    const size_t last_row = table->end.at[SIDE_OLD];
    const size_t last_column = table->end.at[SIDE_NEW];
    *lattice = (Lattice){.column_count = last_column + 1};
    Builder builder = {.lattice = lattice,
                       .table = table,
                       .sweeper = sweeper,
                       .most_cells =
                           size_min(table->setup.memory_budget,
                                    CELLS_FIXED + CELLS_PER_UNIT * (last_row + last_column)),
                       .rows = {last_row, last_row + 1}};
    Status status = allocate(&builder) ? STATUS_OK : STATUS_NO_MEMORY;
    if (status == STATUS_OK)
        builder.reached[last_column % 2][last_row] = true;
    for (size_t cut = trail->strips; status == STATUS_OK && cut-- > 0;) {
        const Range units = {trail_row(trail, cut), trail_row(trail, cut + 1)};
        status = build_strip(&builder, &trail->fronts[cut], units, problem);
    }
    for (size_t parity = 0; parity < 2; parity++) {
        free(builder.values[parity]);
        free(builder.reached[parity]);
    }
    free(builder.old_units);
    free(builder.winners);
    if (status != STATUS_OK)
        lattice_free(lattice);
    return status;
}

void lattice_free(Lattice *lattice)
{
    free(lattice->columns);
    free(lattice->cells);
    *lattice = (Lattice){0};
}

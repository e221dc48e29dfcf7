/*
 * The paths to a cell of the lattice are the sum of those to its winners' sources. Where a column
 * has one cell alone, every path passes it: its number is set aside as a factor, and counting
 * starts again from 1. So the sums stay short, though the count of a novel has thousands of digits.
 */
#include <stdlib.h>

#include "core/base/array.h"
#include "core/table/lattice.h"
#include "core/table/natural.h"

static const uint64_t brief_limbs = 4000000000; /* added in some ten seconds */

enum { COLUMN_LIMBS_MOST = 8 << 20 }; /* 32 MB, and two columns are held */

typedef struct {
    const Lattice *lattice;
    Natural *paths[2]; /* for the cells of even and odd columns, from the top down */
    Natural product;
    uint64_t work; /* in limbs */
} Counter;

static Natural *paths_to(const Counter *counter, Vertex cell)
{
    const size_t column = cell.at[SIDE_NEW];
    return &counter->paths[column % 2]
                          [cell.at[SIDE_OLD] - counter->lattice->columns[column].rows.start];
}

static bool count_cell(const Counter *counter, Vertex cell)
{
    const unsigned winners = lattice_at(counter->lattice, cell);
    Natural *const paths = paths_to(counter, cell);
    if (winners == LATTICE_OPTIMAL)
        return natural_set_one(paths);
    paths->count = 0;
    for (Move move = MOVE_PAIR; move < MOVES; move++)
        if (winners & move_bit(move) &&
            !natural_add(paths, paths_to(counter, move_source(move, cell))))
            return false;
    return true;
}

static Status count_column(Counter *counter, size_t column, Problem *problem)
{
    const Range rows = counter->lattice->columns[column].rows;
    size_t limbs = 0;
    for (Vertex cell = {{rows.start, column}}; cell.at[SIDE_OLD] < rows.end; cell.at[SIDE_OLD]++) {
        if (!count_cell(counter, cell))
            return STATUS_NO_MEMORY;
        limbs += paths_to(counter, cell)->count;
        if (limbs > COLUMN_LIMBS_MOST)
            return problem_set(problem, STATUS_LIMIT, "the partial counts outgrow their memory");
    }
    counter->work += limbs;
    Natural *const last = paths_to(counter, (Vertex){{rows.end - 1, column}});
    const bool passed_by_all =
        range_length(rows) == 1 || column + 1 == counter->lattice->column_count;
    if (!passed_by_all || natural_is_one(last))
        return STATUS_OK;
    counter->work += counter->product.count * last->count;
    return natural_multiply(&counter->product, last) && natural_set_one(last) ? STATUS_OK
                                                                              : STATUS_NO_MEMORY;
}

Status lattice_count(const Lattice *lattice, Patience patience, Watch *watch, char **digits,
                     Problem *problem)
{
    size_t height = 0;
    for (size_t column = 0; column < lattice->column_count; column++)
        height = size_max(height, range_length(lattice->columns[column].rows));
    Natural *const paths = array_zeroed(2 * height, sizeof *paths);
    if (!paths)
        return STATUS_NO_MEMORY;
    Counter counter = {.lattice = lattice, .paths = {paths, paths + height}};
    Status status = natural_set_one(&counter.product) ? STATUS_OK : STATUS_NO_MEMORY;
    for (size_t column = 0; status == STATUS_OK && column < lattice->column_count; column++) {
        if (!watch_report(watch, column, lattice->column_count))
            status = STATUS_CANCELLED;
        else if (patience == PATIENCE_BRIEF && counter.work > brief_limbs)
            status = problem_set(problem, STATUS_LIMIT, "--count has the patience for it");
        else
            status = count_column(&counter, column, problem);
    }
    *digits = status == STATUS_OK ? natural_text(&counter.product) : NULL;
    for (size_t i = 0; i < 2 * height; i++)
        natural_free(&paths[i]);
    free(paths);
    natural_free(&counter.product);
    return status == STATUS_OK && !*digits ? STATUS_NO_MEMORY : status;
}

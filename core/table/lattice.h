/*
 * Every cell that lies on some optimal path, with its winners: the optimal alignments are just the
 * paths along those. It is kept column by column, from the first such cell to the last, so for most
 * texts it takes a few bytes for each unit.
 */
#ifndef CORE_TABLE_LATTICE_H
#define CORE_TABLE_LATTICE_H

#include "core/align/fresh/survey.h"
#include "core/table/window.h"

/* The cells of one column, which are stored from the bottom up. */
typedef struct {
    Range rows;
    size_t offset;
} Column;

/* `{0}` holds no cell. */
typedef struct {
    Column *columns;
    size_t column_count;
    uint8_t *cells;
    size_t cell_count;
    size_t cell_capacity;
} Lattice;

/* Beside the move_bit of each winner, so that the first cell, which has none, is not 0. */
enum { LATTICE_OPTIMAL = 1 << MOVES };

/*
 * Builds it from a forward trail that has kept every front. STATUS_LIMIT where the optimal paths
 * spread over too many cells; after a failure it is `{0}`.
 */
Status lattice_build(Lattice *lattice, const Table *table, const Sweeper *sweeper,
                     const Trail *trail, Problem *problem);

void lattice_free(Lattice *lattice);

/* LATTICE_OPTIMAL and the winners for a cell on an optimal path, otherwise 0. */
static inline unsigned lattice_at(const Lattice *lattice, Vertex cell)
{
    if (cell.at[SIDE_NEW] >= lattice->column_count)
        return 0;
    const Column *const column = &lattice->columns[cell.at[SIDE_NEW]];
    const size_t row = cell.at[SIDE_OLD];
    return row >= column->rows.start && row < column->rows.end
               ? lattice->cells[column->offset + column->rows.end - 1 - row]
               : 0;
}

/*
 * The number of optimal alignments in decimal, for the caller to free. STATUS_LIMIT where it would
 * outlast the patience, or its partial sums outgrow their memory. `watch` may be NULL.
 */
Status lattice_count(const Lattice *lattice, Patience patience, Watch *watch, char **digits,
                     Problem *problem);

#endif

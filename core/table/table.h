/*
 * The table of prefix distances: the cell at a Vertex holds the distance from so many units of OLD
 * to so many of NEW. OLD runs down it, and NEW across.
 *
 *     pair ↘   ↓ delete        A cell is the least of three sums, one for each move into it.
 *     insert → D(i,j)          The moves that give the least are its winners.
 *
 * A Table is the question alone, safe from later edits. Its cells are never all held: window.h
 * gives the values of some, and study.h the optimal paths.
 */
#ifndef CORE_TABLE_TABLE_H
#define CORE_TABLE_TABLE_H

#include "core/align/sweep/course.h"
#include "core/comparison.h"

/* It never changes, and any thread may read it. */
typedef struct {
    Pair texts;
    Vertex end; /* the last cell */
    Costs *costs;
    Alignment alignment; /* valid, and optimal if the comparison had proven it */
    EngineSetup setup;   /* with these costs, and no threshold or watch */
    bool maps;           /* the recurrence is that of core/repeat, and there are no moves */
    atomic_size_t holders;
} Table;

typedef enum { MOVE_PAIR, MOVE_DELETE, MOVE_INSERT, MOVES } Move;

/* NULL without memory. */
Table *table_of(const Comparison *comparison);
Table *table_create(const EngineSetup *setup, const Pair *texts, const Alignment *alignment,
                    bool maps);

/* A second handle, to be released in its turn. */
Table *table_share(Table *table);

/* NULL is allowed. */
void table_release(Table *table);

/* All cells, as a box of vertices. */
static inline Box table_box(const Table *table)
{
    return (Box){{{0, table->end.at[SIDE_OLD] + 1}, {0, table->end.at[SIDE_NEW] + 1}}};
}

static inline uint64_t box_cells(Box box)
{
    return (uint64_t)box_length(box, SIDE_OLD) * box_length(box, SIDE_NEW);
}

static inline bool box_holds(Box box, Vertex cell)
{
    return cell.at[SIDE_OLD] - box.side[SIDE_OLD].start < box_length(box, SIDE_OLD) &&
           cell.at[SIDE_NEW] - box.side[SIDE_NEW].start < box_length(box, SIDE_NEW);
}

static inline bool vertex_equal(Vertex a, Vertex b)
{
    return a.at[SIDE_OLD] == b.at[SIDE_OLD] && a.at[SIDE_NEW] == b.at[SIDE_NEW];
}

static inline unsigned move_bit(Move move)
{
    return 1U << move;
}

static inline Move move_gap(Side side)
{
    return side == SIDE_OLD ? MOVE_DELETE : MOVE_INSERT;
}

static inline bool move_passes(Move move, Side side)
{
    return move != move_gap(side_other(side));
}

/* Whether the move can lead into the cell: on the table's edges not all can. */
static inline bool move_enters(Move move, Vertex cell)
{
    return cell.at[SIDE_OLD] >= move_passes(move, SIDE_OLD) &&
           cell.at[SIDE_NEW] >= move_passes(move, SIDE_NEW);
}

static inline Vertex move_source(Move move, Vertex cell)
{
    return (Vertex){{cell.at[SIDE_OLD] - move_passes(move, SIDE_OLD),
                     cell.at[SIDE_NEW] - move_passes(move, SIDE_NEW)}};
}

static inline Vertex move_target(Move move, Vertex cell)
{
    return (Vertex){{cell.at[SIDE_OLD] + move_passes(move, SIDE_OLD),
                     cell.at[SIDE_NEW] + move_passes(move, SIDE_NEW)}};
}

/* Whether it holds all of a part that is not empty. */
static inline bool box_covers(Box box, Box part)
{
    return box_holds(box, box_start(part)) && box_holds(box, move_source(MOVE_PAIR, box_end(part)));
}

/* What a move does to the units that it passes. */
typedef struct {
    Op op;
    Weight cost; /* may be WEIGHT_NEVER */
} Price;

/* The price of a move that enters the cell. */
Price table_price(const Table *table, Move move, Vertex cell);

/* One step of the recurrence: from a line of cells to the next, a row or a column. */
typedef struct {
    Side side;    /* of the unit that lies between the two lines */
    Symbol unit;  /* that unit */
    Slice across; /* the other side's units, one between each two cells of a line */
    const Distance *before;
    Distance *after;  /* the caller sets its first cell */
    uint8_t *winners; /* a move_bit for each, from the second cell on; may be NULL */
} Advance;

void table_advance(const Costs *costs, const Advance *advance);

#endif

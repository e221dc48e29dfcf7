/* A path through the table from its first cell, and the way from one optimal path to the next. */
#ifndef CORE_TABLE_ROUTE_H
#define CORE_TABLE_ROUTE_H

#include "core/repeat/history.h"
#include "core/table/lattice.h"

/* A cell of a path, and the move that led there. */
typedef struct {
    Vertex cell;
    Distance cost;  /* so far */
    uint32_t edits; /* so far: the moves that are no match */
    Op op;
} Stop;

/* Start it as `{0}`. Below, false is for want of memory, and then nothing has changed. */
typedef struct {
    Stop *stops;
    size_t count;
    size_t capacity;
} Route;

static inline Move move_of(Op op)
{
    return op == OP_DELETE ? MOVE_DELETE : op == OP_INSERT ? MOVE_INSERT : MOVE_PAIR;
}

static inline const Stop *route_last(const Route *path)
{
    return &path->stops[path->count - 1];
}

/* Makes it the first cell alone. */
bool route_start(Route *path);

/* Makes it the first `count` stops, at least one, of another. */
bool route_copy(Route *path, const Route *source, size_t count);

/* Adds a move that stays inside the table. */
bool route_extend(Route *path, const Table *table, Move move);

/* Works the costs out anew, for other costs of the same texts. It ends before a forbidden move. */
void route_reprice(Route *path, const Table *table);

/* Makes it the table's alignment, or the corners of a history's families. */
bool route_of_alignment(Route *path, const Table *table);
bool route_of_history(Route *path, const MapHistory *history);

/* Makes `alignment` that of a path that reaches the last cell. */
Status route_align(const Route *path, Alignment *alignment);

/* The first stop that is as far from the start as the cell, in units of both texts, or the last. */
size_t route_near(const Route *path, Vertex cell);

bool route_visits(const Route *path, Vertex cell);

/* Makes it some optimal path. */
bool route_of_lattice(Route *path, const Table *table, const Lattice *lattice);

typedef struct {
    Vertex fork;  /* the paths before and after agree from this cell on */
    bool wrapped; /* it went from the last path to the first, or the other way */
} Turn;

/*
 * Turns an optimal path into the next or the previous one, in an order that starts with `first` and
 * holds each once.
 */
bool route_turn(Route *path, const Table *table, const Lattice *lattice, const Route *first,
                Way way, Turn *turn);

void route_free(Route *path);

#endif

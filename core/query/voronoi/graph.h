/*
 * The alignment graph as the Voronoi oracle sees it: a row for each position in OLD, a column for
 * each in NEW. A path costs the gaps of all units that it passes, less a gain for each diagonal
 * step, so the shortest path is the one that gains most, and the other steps weigh nothing.
 */
#ifndef CORE_QUERY_VORONOI_GRAPH_H
#define CORE_QUERY_VORONOI_GRAPH_H

#include "core/align/pair.h"
#include "core/base/array.h"

typedef int64_t Gain;

/* What a vertex gains on the way to one that it does not reach: less than any path. */
enum { GAIN_NONE = -1 };

typedef struct {
    uint16_t row;
    uint16_t column;
} Point;

/* A rectangle of vertices, with all four of its sides. */
typedef struct {
    size_t top;
    size_t left;
    size_t bottom;
    size_t right;
} Box;

/* A vertex, and the gain of a path to it: the paper's additive weight. */
typedef struct {
    Point at;
    Gain weight;
} Site;

typedef struct {
    const Costs *costs;
    Box whole;
    Symbol *units[SIDES];
    Distance *gaps[SIDES]; /* the gap costs of all units before each position */
} Graph;

/* Copies the units, of which there are fewer than 2^15 on a side. False without memory. */
bool graph_init(Graph *graph, const Costs *costs, const Pair *texts);
void graph_release(Graph *graph);

/* The cost of a path that gains `gain`. */
Distance graph_cost(const Graph *graph, Point from, Point to, Gain gain);

/*
 * One row of the textbook table. `gains` holds the `count` vertices from `above` rightward, and
 * then those of the next row, all counted from a source in their first column.
 */
void graph_descend(const Graph *graph, Point above, Gain *gains, size_t count);

/* The gain of the diagonal step from a vertex; a step that would lose is never needed. */
static inline Gain graph_gain(const Graph *graph, size_t row, size_t column)
{
    const Symbol from = graph->units[SIDE_OLD][row];
    const Symbol to = graph->units[SIDE_NEW][column];
    const Gain gaps = (Gain)costs_deletion(graph->costs, from) + costs_insertion(graph->costs, to);
    return int64_max(0, gaps - costs_substitution(graph->costs, from, to));
}

static inline Box graph_box(const Pair *texts)
{
    return (Box){0, 0, pair_length(texts, SIDE_OLD), pair_length(texts, SIDE_NEW)};
}

static inline Point point_at(size_t row, size_t column)
{
    return (Point){(uint16_t)row, (uint16_t)column};
}

static inline bool point_equal(Point a, Point b)
{
    return a.row == b.row && a.column == b.column;
}

static inline bool point_reaches(Point from, Point to)
{
    return from.row <= to.row && from.column <= to.column;
}

/* The number of the antidiagonal through a vertex. It grows along every path. */
static inline size_t point_depth(Point point)
{
    return (size_t)point.row + point.column;
}

static inline Point box_first(Box box)
{
    return point_at(box.top, box.left);
}

static inline Point box_last(Box box)
{
    return point_at(box.bottom, box.right);
}

#endif

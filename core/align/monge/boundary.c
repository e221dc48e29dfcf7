/*
 * Boundary matrices: Definition 2.6 and Fact 2.4 of Boneh, Gorbachev and Kociumaka, "Bounded
 * Weighted Edit Distance: Dynamic Algorithms and Matching Lower Bounds" (2025).
 *
 * The paper reads them off Klein's structure. Here a large rectangle is halved and the halves are
 * joined by a Monge product, which has the same bound. A small one is swept with a source in each
 * vector lane.
 */
#include "core/align/monge/boundary.h"

#include <stdlib.h>

#include "core/align/monge/gain.h"
#include "core/align/monge/lanes.h"
#include "core/align/monge/product.h"
#include "core/base/array.h"

/* Sweeping is cubic, but beats halving up to a side of so many units for each lane. */
enum { SWEPT_SIDE_PER_LANE = 40 };

typedef struct {
    CappedCosts capped;
    CpuLevel cpu;
    const Lanes *lanes;
    size_t grain;
    Distance back_edge;
} Builder;

typedef struct {
    Slice units[SIDES];
    const Distance *sums[SIDES]; /* of gaps; only their differences count */
} Rectangle;

static Distance back_edge(const Costs *costs)
{
    return 2 * (Distance)costs->largest_gap + 1;
}

CellKind boundary_cell_kind(const Costs *costs, size_t units)
{
    return cell_kind_for((Distance)(units + 1) * back_edge(costs));
}

static Vertex input_vertex(const Rectangle *rectangle, size_t row)
{
    const size_t height = rectangle->units[SIDE_NEW].length;
    return (Vertex){{size_less(row, height), size_less(height, row)}};
}

static Vertex output_vertex(const Rectangle *rectangle, size_t column)
{
    const size_t width = rectangle->units[SIDE_OLD].length;
    return (Vertex){
        {size_min(column, width), rectangle->units[SIDE_NEW].length - size_less(column, width)}};
}

/* The cost of going from an input to an output by gaps and back edges alone. */
static inline Distance detour(const Builder *builder, const Rectangle *rectangle, Vertex from,
                              Vertex to)
{
    Distance cost = 0;
    for (size_t side = 0; side < SIDES; side++) {
        const Distance *const sums = rectangle->sums[side];
        cost += from.at[side] <= to.at[side]
                    ? sums[to.at[side]] - sums[from.at[side]]
                    : (Distance)(from.at[side] - to.at[side]) * builder->back_edge;
    }
    return cost;
}

/* Fills `rows`, one for each lane, with gains. `column` has a row of lanes for each vertex. */
static void sweep_sources(const Builder *builder, const Matrix *gains, const Matrix *column,
                          Range rows, const Matrix *matrix)
{
    const size_t width = gains->rows;
    const size_t height = gains->columns;
    const size_t count = range_length(rows);
    for (size_t y = 0; y <= height; y++)
        for (size_t lane = 0; lane < column->columns; lane++) {
            const size_t row = rows.start + lane;
            matrix_set(column, y, lane,
                       row <= height && height - row <= y ? 0 : gain_none(matrix->kind));
        }
    for (size_t x = size_less(rows.start, height + 1); x < width; x++) {
        builder->lanes->advance(column->cells, matrix_cell(gains, x, 0), height);
        const size_t starting = height + x + 1;
        for (size_t y = 0; starting < rows.end && y <= height; y++)
            matrix_set(column, y, starting - rows.start, 0);
        for (size_t lane = 0; lane < count; lane++)
            matrix_set(matrix, rows.start + lane, x + 1, matrix_at(column, height, lane));
    }
    for (size_t lane = 0; lane < count; lane++)
        for (size_t y = 0; y < height; y++)
            matrix_set(matrix, rows.start + lane, width + height - y, matrix_at(column, y, lane));
}

/* Turns a window of gains into distances. An output out of reach has a gain of 0 or less. */
static void gains_to_distances(const Builder *builder, const Rectangle *rectangle, Range rows,
                               Range columns, const Matrix *matrix)
{
    const Matrix view = *matrix;
    for (size_t row = rows.start; row < rows.end; row++) {
        const Vertex from = input_vertex(rectangle, row);
        for (size_t column = columns.start; column < columns.end; column++)
            matrix_set(&view, row, column,
                       detour(builder, rectangle, from, output_vertex(rectangle, column)) -
                           int64_max(matrix_at(&view, row, column), 0));
    }
}

static bool sweep(const Builder *builder, const Rectangle *rectangle, const Matrix *matrix)
{
    const Slice across = rectangle->units[SIDE_OLD];
    const Slice down = rectangle->units[SIDE_NEW];
    const size_t lanes = builder->lanes->count;
    Matrix gains = {0};
    Matrix column = {0};
    const bool made = matrix_create(&gains, matrix->kind, across.length, down.length) &&
                      matrix_create(&column, matrix->kind, down.length + 1, lanes);
    if (made) {
        for (size_t x = 0; x < across.length; x++)
            gains_write(builder->capped, across.symbols[x], down, matrix_cell(&gains, x, 0),
                        gains.kind);
        for (size_t row = 0; row < matrix->rows; row += lanes)
            sweep_sources(builder, &gains, &column,
                          (Range){row, size_min(row + lanes, matrix->rows)}, matrix);
        const Range all = {0, matrix->rows};
        gains_to_distances(builder, rectangle, all, all, matrix);
    }
    matrix_free(&gains);
    matrix_free(&column);
    return made;
}

/*
 * Joins two halves that were cut apart across `side`. `low` is the half with the bottom left
 * corner and `high` the other; their numbers overlap along the cut.
 */
static bool join(const Builder *builder, const Rectangle *rectangle, Side side, const Matrix *low,
                 const Matrix *high, const Matrix *matrix)
{
    const size_t offset = matrix->rows - high->rows;
    const Range lows = {0, low->rows};
    const Range highs = {offset, matrix->rows};
    const Range only_low = {0, offset};
    const Range only_high = {low->rows, matrix->rows};
    const Range low_cut = {offset, low->rows};
    const Range high_cut = {0, low->rows - offset};
    const Range all_high = {0, high->rows};

    const Matrix low_part = matrix_window(matrix, lows, lows);
    const Matrix high_part = matrix_window(matrix, highs, highs);
    matrix_copy(&low_part, low);
    matrix_copy(&high_part, high);

    const bool rising = side == SIDE_OLD; /* paths pass from the low half to the high one */
    gains_to_distances(builder, rectangle, rising ? only_high : only_low,
                       rising ? only_low : only_high, matrix);
    const Matrix first =
        rising ? matrix_window(low, lows, low_cut) : matrix_window(high, all_high, high_cut);
    const Matrix second =
        rising ? matrix_window(high, high_cut, all_high) : matrix_window(low, low_cut, lows);
    const Matrix crossing = matrix_window(matrix, rising ? lows : highs, rising ? highs : lows);
    return monge_multiply(&first, &second, &crossing, builder->cpu);
}

static bool build(const Builder *builder, const Rectangle *rectangle, Matrix *matrix)
{
    const size_t width = rectangle->units[SIDE_OLD].length;
    const size_t height = rectangle->units[SIDE_NEW].length;
    if (!matrix_create(matrix, builder->lanes->kind, width + height + 1, width + height + 1))
        return false;
    if (size_max(width, height) <= builder->grain)
        return sweep(builder, rectangle, matrix);

    const Side side = width >= height ? SIDE_OLD : SIDE_NEW;
    const size_t half = rectangle->units[side].length / 2;
    Rectangle first = *rectangle;
    Rectangle second = *rectangle;
    first.units[side].length = half;
    second.units[side].symbols += half;
    second.units[side].length -= half;
    second.sums[side] += half;

    Matrix low = {0};
    Matrix high = {0};
    const bool made = build(builder, side == SIDE_OLD ? &first : &second, &low) &&
                      build(builder, side == SIDE_OLD ? &second : &first, &high) &&
                      join(builder, rectangle, side, &low, &high, matrix);
    matrix_free(&low);
    matrix_free(&high);
    return made;
}

bool boundary_matrix(const BoundarySetup *setup, Slice old_units, Slice new_units, Matrix *matrix)
{
    const CellKind kind = boundary_cell_kind(setup->costs, old_units.length + new_units.length);
    const Lanes *const lanes = lanes_for(kind, setup->cpu);
    const Builder builder = {.capped = {setup->costs, WEIGHT_MAX},
                             .cpu = setup->cpu,
                             .lanes = lanes,
                             .grain =
                                 setup->grain ? setup->grain : SWEPT_SIDE_PER_LANE * lanes->count,
                             .back_edge = back_edge(setup->costs)};
    Distance *const deletions = gap_sums(builder.capped, SIDE_OLD, old_units);
    Distance *const insertions = gap_sums(builder.capped, SIDE_NEW, new_units);
    const Rectangle rectangle = {{old_units, new_units}, {deletions, insertions}};
    *matrix = (Matrix){0};
    const bool made = deletions && insertions && build(&builder, &rectangle, matrix);
    if (!made)
        matrix_free(matrix);
    free(deletions);
    free(insertions);
    return made;
}

/* Sizes and estimates, for the engine's own refusals and for those who choose an engine. */
#include "core/align/monge/shape.h"

#include <math.h>

#include "core/align/monge/lanes.h"
#include "core/align/monge/monge.h"

enum {
    /* Shorter pieces are swept sooner, but at k = 32 these take 90 and 130 bytes for each unit. */
    NARROW_PIECE_UNITS = 192, /* where cells have 16 bits */
    PIECE_UNITS = 256,
    PIECE_SPANS = 4,       /* so that half a piece lets a path cross the whole band */
    RECTANGLE_FACTOR = 10, /* that of Lemma B.12 */
    FIRST_SPAN = 16,       /* a narrower tree is hardly cheaper, and would soon be built again */
    SPAN_MAX = 1 << 26, /* no such matrix fits in memory, so wider spans need not be told apart */
    PRINT_BYTES = 2,    /* for each unit: its share of the fingerprints, of families too */
    WORKING_ROWS = 4,
    WORKING_MATRICES = 4, /* a new one, and the gains that it is made from */
    WAVE_BYTES = 16, /* for each diagonal and edit of Landau-Vishkin, in an array that doubles */
};

/* Nanoseconds, measured by t/bench/monge with AVX2. */
static const double vector_step_time = 0.7;
static const double entry_time = 3;
static const double swept_cell_time = 0.3;
static const double print_time = 8;

static void choose_piece(Shape *shape, const EngineSetup *setup, size_t units)
{
    const Distance gap = int64_min(setup->costs->largest_gap, shape->threshold + 1);
    shape->piece = size_max(setup->grain ? setup->grain : units, PIECE_SPANS * shape->span);
    shape->cells = cell_kind_for((Distance)(shape->piece * 3 / 2) * gap);
}

Shape shape_for(const EngineSetup *setup, size_t span)
{
    Shape shape = {.span = size_max(size_min(span, SPAN_MAX), 1), .sparse = setup->gamma < 1};
    shape.threshold = slopes_limit(slopes_of(setup->costs), size_max(span, 1));
    choose_piece(&shape, setup, NARROW_PIECE_UNITS);
    if (shape.cells != CELL_16)
        choose_piece(&shape, setup, PIECE_UNITS);
    const double stretch = pow((double)shape.span, 1 - fmax(setup->gamma, 0));
    const double longer = (double)size_max(shape.piece, RECTANGLE_FACTOR * shape.span) * stretch;
    shape.rectangle = shape.sparse ? (size_t)fmin(longer, INT32_MAX) : shape.piece;
    return shape;
}

size_t shape_doubled_span(const EngineSetup *setup, size_t span)
{
    size_t doubled = setup->grain ? 1 : FIRST_SPAN;
    while (doubled < span)
        doubled *= 2;
    return doubled;
}

static double matrix_entries(const Shape *shape)
{
    return (double)shape_side(shape) * (double)shape_side(shape);
}

static double one_matrix_bytes(const Shape *shape)
{
    return matrix_entries(shape) * (double)cell_size(shape->cells);
}

static double leaf_count(const Shape *shape, size_t length)
{
    return length < shape_least_piece(shape)
               ? 0
               : fmax(1, round((double)length / (double)shape->rectangle));
}

/* A periodic rectangle has three pieces, two products that join them, and the powers of one. */
static double leaf_matrices(const Shape *shape)
{
    const double pieces = (double)shape->rectangle / (double)shape_least_piece(shape);
    return shape->rectangle == shape->piece ? 1 : 5 + 2 * log2(pieces);
}

double shape_leaf_bytes(const Shape *shape)
{
    return leaf_matrices(shape) * one_matrix_bytes(shape);
}

double shape_tree_bytes(const Shape *shape, size_t length)
{
    return leaf_count(shape, length) * (shape_leaf_bytes(shape) + one_matrix_bytes(shape));
}

double shape_matrix_room(const Shape *shape)
{
    return WORKING_MATRICES * one_matrix_bytes(shape);
}

/* For each diagonal, a query keeps a distance in each stage and a byte in each column of one. */
static double engine_bytes(const Shape *shape, Outlook outlook, Vertex end)
{
    const size_t length = end.at[SIDE_OLD];
    const size_t units = length + end.at[SIDE_NEW];
    const size_t diagonal = (length / SWEPT_COLUMNS + WORKING_ROWS) * sizeof(Distance) +
                            size_min(length, SWEPT_COLUMNS);
    const double query = (double)size_min(shape->span, units) * (double)diagonal;
    const double wave = length < 2 * shape->span ? 0 : WAVE_BYTES * pow((double)shape->span, 2);
    const double tree =
        shape->sparse && outlook == OUTLOOK_BEST ? 0 : shape_tree_bytes(shape, length);
    return (tree > 0 ? tree + shape_matrix_room(shape) : 0) + wave + query +
           (double)units * PRINT_BYTES;
}

bool shape_fits(const EngineSetup *setup, Outlook outlook, Vertex end, size_t span)
{
    const Shape shape = shape_for(setup, span);
    return engine_bytes(&shape, outlook, end) <= (double)setup->memory_budget;
}

size_t shape_workable_span(const EngineSetup *setup, Outlook outlook, Vertex end, size_t span)
{
    size_t workable = 0;
    for (size_t refused = size_min(span, SPAN_MAX) + 1; workable + 1 < refused;) {
        const size_t next = size_min(2 * workable + 1, (workable + refused) / 2);
        if (shape_fits(setup, outlook, end, next))
            workable = next;
        else
            refused = next;
    }
    return workable;
}

MongeEstimate monge_estimate(const EngineSetup *setup, size_t length, Distance distance)
{
    const Slopes slopes = slopes_of(setup->costs);
    const size_t edits = slopes_span(slopes, int64_min(distance, setup->threshold));
    const Shape shape = shape_for(setup, setup->threshold == THRESHOLD_NONE
                                             ? shape_doubled_span(setup, edits)
                                             : slopes_span(slopes, setup->threshold));
    const double leaves = leaf_count(&shape, length);
    const double lanes = (double)lanes_for(shape.cells, setup->cpu)->count;
    const double side = (double)shape_side(&shape);
    const double product = matrix_entries(&shape) * entry_time;
    const double piece = (double)shape.piece * side * (ceil(side / lanes) + 2) * vector_step_time;
    const double leaf = (shape.sparse ? 2 : 1) * piece + (leaf_matrices(&shape) - 1) * product;
    const double swept = fmin((double)length, (double)(edits + 1) * (double)shape.rectangle);
    const double query = swept * (double)(edits + 2 * VECTOR_BYTES) * swept_cell_time;
    return (MongeEstimate){
        .setup_time = leaves * (leaf + product) + (double)length * print_time,
        .edit_time = query + (leaves > 0 ? leaf + log2(leaves) * product : 0),
        .bytes = engine_bytes(&shape, OUTLOOK_WORST, (Vertex){{length, length}}),
    };
}

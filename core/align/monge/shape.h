/* The sizes of a tree for one threshold, and what it will cost in time and memory. */
#ifndef CORE_ALIGN_MONGE_SHAPE_H
#define CORE_ALIGN_MONGE_SHAPE_H

#include "core/align/engine.h"
#include "core/align/monge/band.h"
#include "core/align/monge/matrix.h"

/* A query keeps a row after at most so many swept columns. */
enum { SWEPT_COLUMNS = 512 };

typedef struct {
    size_t span;        /* the paper's k: matrices cover so many diagonals beside the main one */
    Distance threshold; /* the largest cost whose paths stay within them */
    size_t piece;       /* units, roughly, of a rectangle that is swept for its matrix */
    size_t rectangle;   /* those of a leaf: a piece at gamma 1, and k^(2 - gamma) below */
    bool sparse;        /* gamma is below 1 */
    CellKind cells;
} Shape;

Shape shape_for(const EngineSetup *setup, size_t span);

static inline size_t shape_side(const Shape *shape)
{
    return 2 * shape->span + 1;
}

/* A text shorter than this has no matrix. */
static inline size_t shape_least_piece(const Shape *shape)
{
    return shape->piece / 2;
}

/* The most bytes that one leaf keeps. */
double shape_leaf_bytes(const Shape *shape);

/* The bytes of the tree over `length` units. */
double shape_tree_bytes(const Shape *shape, size_t length);

/* The bytes that making one more matrix takes. */
double shape_matrix_room(const Shape *shape);

/* The least power of two that holds a span: the thresholds of Corollary 3.3. */
size_t shape_doubled_span(const EngineSetup *setup, size_t span);

/* Below gamma 1 only repetitive text gets matrices, so the memory needed depends on the text. */
typedef enum { OUTLOOK_BEST, OUTLOOK_WORST } Outlook;

/* Whether the engine, with a tree of this span, keeps to the budget on texts that end at `end`. */
bool shape_fits(const EngineSetup *setup, Outlook outlook, Vertex end, size_t span);

/* The widest span up to `span` that fits, as do all narrower ones; 0 if none. */
size_t shape_workable_span(const EngineSetup *setup, Outlook outlook, Vertex end, size_t span);

#endif

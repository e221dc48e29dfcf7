/* The two sides of a comparison, and places on them. */
#ifndef CORE_BASE_SIDE_H
#define CORE_BASE_SIDE_H

#include <stdbool.h>
#include <stddef.h>

/* OLD is the left pane, NEW the right. */
typedef enum { SIDE_OLD, SIDE_NEW } Side;

enum { SIDES = 2 };

/* Positions from `start` up to, but without, `end`. */
typedef struct {
    size_t start;
    size_t end;
} Range;

/* `added` items take the place of those in `removed`. `{0}` changes nothing. */
typedef struct {
    Range removed;
    size_t added;
} Exchange;

/* A vertex of the alignment graph: how many units of each side lie before it. */
typedef struct {
    size_t at[SIDES];
} Vertex;

static inline Side side_other(Side side)
{
    return side == SIDE_OLD ? SIDE_NEW : SIDE_OLD;
}

static inline size_t range_length(Range range)
{
    return range.end - range.start;
}

static inline bool exchange_is_empty(Exchange exchange)
{
    return range_length(exchange.removed) + exchange.added == 0;
}

#endif

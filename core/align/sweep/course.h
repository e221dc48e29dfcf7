/*
 * A box of the alignment graph, seen from its start or from its end. Code that sweeps is written
 * once, in a course's own coordinates, and so serves both directions.
 */
#ifndef CORE_ALIGN_SWEEP_COURSE_H
#define CORE_ALIGN_SWEEP_COURSE_H

#include "core/align/pair.h"

/* A range of each text. */
typedef struct {
    Range side[SIDES];
} Box;

typedef enum { WAY_FORWARD, WAY_BACK } Way;

enum { WAYS = 2 };

typedef struct {
    const Pair *texts;
    Box box;
    Way way;
} Course;

static inline Way way_other(Way way)
{
    return way == WAY_FORWARD ? WAY_BACK : WAY_FORWARD;
}

static inline Box box_between(Vertex from, Vertex to)
{
    return (Box){{{from.at[SIDE_OLD], to.at[SIDE_OLD]}, {from.at[SIDE_NEW], to.at[SIDE_NEW]}}};
}

static inline Box box_whole(const Pair *texts)
{
    return box_between((Vertex){{0, 0}}, pair_end(texts));
}

static inline Vertex box_start(Box box)
{
    return (Vertex){{box.side[SIDE_OLD].start, box.side[SIDE_NEW].start}};
}

static inline Vertex box_end(Box box)
{
    return (Vertex){{box.side[SIDE_OLD].end, box.side[SIDE_NEW].end}};
}

static inline size_t box_length(Box box, Side side)
{
    return range_length(box.side[side]);
}

/* Where a range of the course lies in the text. */
static inline Range course_range(const Course *course, Side side, Range part)
{
    const Range whole = course->box.side[side];
    return course->way == WAY_FORWARD ? (Range){whole.start + part.start, whole.start + part.end}
                                      : (Range){whole.end - part.end, whole.end - part.start};
}

#endif

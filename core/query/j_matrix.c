/*
 * Sections 4 and 5 of "Dynamic all scores matrices for LCS score" (Carmel, Tsur, Ziv-Ukelson).
 *
 * Both strings are numbered in the order in which their units came. A unit prepended to OLD and a
 * unit appended to NEW are then mirror images, and one scan does both (Lemma 4.6): the new unit's
 * strand runs along the other string, and changes places with each point that it may not cross.
 *
 * Departure: where Theorem 4.8 sorts the points in O(L log log L) time on changing sides, a radix
 * sort takes O(L), since positions have 32 bits.
 */
#include "core/query/j_matrix.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/query/occurrences.h"

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

/* The units are numbered from 1, so that NO_POINT is none of them. */
typedef struct {
    uint32_t unit[SIDES];
} Point;

typedef struct {
    Point *points;
    size_t count;
    size_t capacity;
} Points;

struct JMatrix {
    PatternEnd old_grows;
    Occurrences string[SIDES];
    Points list; /* in the order in which a strand passes the units of `sorted_by` */
    Points spare;
    Side sorted_by;
};

JMatrix *j_matrix_create(PatternEnd old_grows)
{
    JMatrix *const matrix = calloc(1, sizeof *matrix);
    if (matrix)
        matrix->old_grows = old_grows;
    return matrix;
}

void j_matrix_destroy(JMatrix *matrix)
{
    if (!matrix)
        return;
    occurrences_free(&matrix->string[SIDE_OLD]);
    occurrences_free(&matrix->string[SIDE_NEW]);
    free(matrix->list.points);
    free(matrix->spare.points);
    free(matrix);
}

static void adopt_spare(JMatrix *matrix, size_t count)
{
    const Points old = matrix->list;
    matrix->list = (Points){matrix->spare.points, count, matrix->spare.capacity};
    matrix->spare = old;
}

/* Sorts the points by their units of `side`, the newest first. */
static void sort_points(JMatrix *matrix, Side side)
{
    const size_t count = matrix->list.count;
    const size_t newest = matrix->string[side].length;
    for (size_t shift = 0; newest >> shift; shift += DIGIT_BITS) {
        const Point *const points = matrix->list.points;
        size_t next[DIGITS + 1] = {0};
        for (size_t at = 0; at < count; at++)
            next[((newest - points[at].unit[side]) >> shift) % DIGITS + 1]++;
        for (size_t digit = 1; digit < DIGITS; digit++)
            next[digit] += next[digit - 1];
        for (size_t at = 0; at < count; at++)
            matrix->spare.points[next[((newest - points[at].unit[side]) >> shift) % DIGITS]++] =
                points[at];
        adopt_spare(matrix, count);
    }
    matrix->sorted_by = side;
}

/* A new unit's way along the other string, whose units are counted here as steps from 1. */
typedef struct {
    const Places *matches;
    size_t length;
    bool backward;
} Course;

/* Turns a unit's number into its step, or back. */
static size_t course_step(const Course *course, size_t unit)
{
    return course->backward ? course->length + 1 - unit : unit;
}

/* The first step after `step` that is a match; past the last step if there is none. */
static size_t next_match(const Course *course, size_t step)
{
    const Places *const matches = course->matches;
    const size_t index = course->backward ? places_before(matches, course->length - step) - 1
                                          : places_before(matches, step);
    return index < matches->count ? course_step(course, matches->places[index] + 1)
                                  : course->length + 1;
}

static Point make_point(Side side, uint32_t own, size_t other)
{
    Point point;
    point.unit[side] = own;
    point.unit[side_other(side)] = (uint32_t)other;
    return point;
}

/* Takes the strand of the newest unit of `side` along the course. Returns the one that comes out.
 */
static uint32_t scan(JMatrix *matrix, Side side, const Course *course)
{
    Point *out = matrix->spare.points;
    uint32_t carried = (uint32_t)matrix->string[side].length;
    size_t match = next_match(course, 0);
    for (size_t at = 0; at < matrix->list.count; at++) {
        const Point point = matrix->list.points[at];
        const size_t step = course_step(course, point.unit[side_other(side)]);
        if (match < step) {
            *out = make_point(side, carried, course_step(course, match));
            out += carried != NO_POINT;
            carried = NO_POINT;
            match = next_match(course, step - 1);
        }
        *out = point;
        if (match == step || point.unit[side] > carried) {
            out->unit[side] = carried;
            carried = point.unit[side];
        }
        out += out->unit[side] != NO_POINT;
        if (match == step)
            match = next_match(course, step);
    }
    if (match <= course->length && carried != NO_POINT) {
        *out++ = make_point(side, carried, course_step(course, match));
        carried = NO_POINT;
    }
    adopt_spare(matrix, (size_t)(out - matrix->spare.points));
    return carried;
}

static bool add_unit(JMatrix *matrix, Side side, Symbol unit)
{
    const size_t room = matrix->list.count + 1;
    return array_reserve(matrix->list.points, matrix->list.capacity, room) &&
           array_reserve(matrix->spare.points, matrix->spare.capacity, room) &&
           occurrences_append(&matrix->string[side], unit);
}

static Course course_of(const JMatrix *matrix, Side side, Symbol unit)
{
    const Occurrences *const other = &matrix->string[side_other(side)];
    return (Course){occurrences_of(other, unit), other->length, matrix->old_grows == AT_FRONT};
}

bool j_matrix_extend(JMatrix *matrix, Side side, Symbol unit)
{
    if (!add_unit(matrix, side, unit))
        return false;
    if (matrix->sorted_by == side)
        sort_points(matrix, side_other(side));
    const Course course = course_of(matrix, side, unit);
    scan(matrix, side, &course);
    return true;
}

/* Lemmas 5.1 and 5.2: the strand that leaves one matrix is the other's new point. */
bool j_matrix_append_with(JMatrix *matrix, KMatrix *other, Side side, Symbol unit)
{
    if (!add_unit(matrix, side, unit))
        return false;
    if (side == SIDE_NEW) {
        const Course course = course_of(matrix, side, unit);
        return k_matrix_append_text(other, unit, scan(matrix, side, &course));
    }
    if (!k_matrix_extend(other, AT_BACK, unit))
        return false;
    if (k_matrix_lost(other) != NO_POINT)
        matrix->list.points[matrix->list.count++] =
            make_point(SIDE_NEW, k_matrix_lost(other), matrix->string[SIDE_OLD].length);
    return true;
}

void j_matrix_row(const JMatrix *matrix, size_t start, int64_t *scores)
{
    const size_t length = matrix->string[SIDE_OLD].length;
    for (size_t end = 0; end <= length; end++)
        scores[end] = 0;
    for (size_t at = 0; at < matrix->list.count; at++) {
        const Point point = matrix->list.points[at];
        const size_t unit = point.unit[SIDE_OLD];
        scores[matrix->old_grows == AT_FRONT ? length + 1 - unit : unit] =
            point.unit[SIDE_NEW] > start;
    }
    for (size_t end = 0; end < length; end++)
        scores[end + 1] += scores[end];
}

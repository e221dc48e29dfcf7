/*
 * The path is followed from the course's end, a strip at a time. A strip of matches costs one
 * comparison. Any other is swept again with a record, over a few columns at first, and over more
 * until the known gain is met. Among equal paths, a gap goes on rather than stop for a few matches.
 */
#include "core/align/fresh/trace.h"

#include <stdlib.h>

#include "core/base/array.h"

enum {
    /* Columns tried at first, beyond one for each row. */
    FIRST_LEEWAY = 32,
    /* The most columns recorded at once, which bounds the record by 2 MB. */
    RECORD_COLUMNS = 2048,
    /* Fewer matches in a row than this are taken for chance. */
    TELLING_MATCHES = 4,
};

typedef struct {
    Sweeper *sweeper;
    const Trail *trail;
    const Front *front; /* on the top of the strip */
    Range rows;         /* of the strip, down to the vertex reached */
    size_t column;      /* of that vertex */
    Op last;
    Script path;
    size_t start; /* the left edge of the part of the strip that is swept */
    size_t piece; /* columns to a record */
    Steps across;
    Steps *edges; /* the left edge of each piece, and one to work in */
    size_t edge_count;
    size_t edge_capacity;
} Tracer;

static int64_t gain_on_front(const Front *front, size_t column)
{
    return front->gain + steps_sum(&front->steps, (Range){0, column - front->first});
}

/* Passes the strip if it is all matches, and they are optimal. */
static bool pass_matches(Tracer *tracer, int64_t gain)
{
    const Course *const course = &tracer->trail->course;
    const Gains *const gains = &tracer->sweeper->gains;
    const size_t count = range_length(tracer->rows);
    if (tracer->column < tracer->front->first + count)
        return false;
    const size_t column = tracer->column - count;
    const Range in_old = course_range(course, SIDE_OLD, (Range){column, tracer->column});
    const Range in_new = course_range(course, SIDE_NEW, tracer->rows);
    const Pair *const texts = course->texts;
    if (rope_common_prefix(&texts->side[SIDE_OLD], in_old.start, &texts->side[SIDE_NEW],
                           in_new.start, count) < count)
        return false;
    const Distance saved = pair_gap_cost(texts, gains->costs, SIDE_OLD, in_old) +
                           pair_gap_cost(texts, gains->costs, SIDE_NEW, in_new);
    if ((gain - gain_on_front(tracer->front, column)) * gains->scale != saved)
        return false;
    script_add(&tracer->path, OP_MATCH, count, 0);
    tracer->last = OP_MATCH;
    tracer->column = column;
    return true;
}

/* Sweeps one piece up to the vertex reached, and leaves its right edge as the next one's left. */
static Status sweep_piece(Tracer *tracer, size_t piece, bool record)
{
    if (piece + 2 > tracer->edge_count) {
        if (!array_reserve(tracer->edges, tracer->edge_capacity, piece + 2))
            return STATUS_NO_MEMORY;
        while (tracer->edge_count < piece + 2)
            tracer->edges[tracer->edge_count++] = steps_empty(&tracer->sweeper->gains);
    }
    const size_t start = tracer->start + piece * tracer->piece;
    const Range columns = {start, size_min(start + tracer->piece, tracer->column)};
    const size_t first = tracer->front->first;
    const Sweep sweep = {
        {{columns, tracer->rows}}, &tracer->across, &tracer->edges[piece + 1], .record = record};
    if (!steps_copy(sweep.across, &tracer->front->steps,
                    (Range){columns.start - first, columns.end - first}) ||
        !steps_copy(sweep.down, &tracer->edges[piece], (Range){0, range_length(tracer->rows)}))
        return STATUS_NO_MEMORY;
    return sweeper_run(tracer->sweeper, &tracer->trail->course, &sweep);
}

/* Moves the left edge out until an optimal path fits, and leaves the last piece recorded. */
static Status find_start(Tracer *tracer, int64_t gain, size_t *pieces)
{
    const Front *const front = tracer->front;
    const size_t leeway = tracer->sweeper->setup.grain ? 1 : FIRST_LEEWAY;
    for (size_t width = range_length(tracer->rows) + leeway;; width *= 4) {
        tracer->start = size_max(front->first, size_min(size_less(tracer->column, width),
                                                        front->first + front->steps.count));
        *pieces = size_max(1, (tracer->column - tracer->start + tracer->piece - 1) / tracer->piece);
        int64_t reached = gain_on_front(front, tracer->start);
        for (size_t piece = 0; piece < *pieces; piece++) {
            const Status status = sweep_piece(tracer, piece, piece + 1 == *pieces);
            if (status != STATUS_OK)
                return status;
            reached += steps_sum(&tracer->across, (Range){0, SIZE_MAX});
        }
        if (reached >= gain || tracer->start == front->first)
            return STATUS_OK;
    }
}

static bool matches_tell(const Sweeper *sweeper, size_t row, size_t column)
{
    for (size_t i = 1; i <= TELLING_MATCHES; i++)
        if (i > row || i > column ||
            sweeper->units[SIDE_NEW][row - i] != sweeper->units[SIDE_OLD][column - i])
            return false;
    return true;
}

/* The step into the vertex after so many rows and columns of the record. */
static Op choose_step(const Tracer *tracer, size_t row, size_t column)
{
    const Sweeper *const sweeper = tracer->sweeper;
    if (column == 0)
        return OP_INSERT;
    const bool equal = sweeper->units[SIDE_NEW][row - 1] == sweeper->units[SIDE_OLD][column - 1];
    if (equal && tracer->last == OP_MATCH && sweeper->gains.named == 0)
        return OP_MATCH;
    const unsigned tight = sweeper_tight(sweeper, row - 1, column - 1);
    const bool gap_goes_on = (tracer->last == OP_DELETE && tight & TIGHT_DELETE) ||
                             (tracer->last == OP_INSERT && tight & TIGHT_INSERT);
    if (equal && tight & TIGHT_MATCH && (!gap_goes_on || matches_tell(sweeper, row, column)))
        return OP_MATCH;
    if (gap_goes_on)
        return tracer->last;
    return tight & TIGHT_INSERT ? OP_INSERT : tight & TIGHT_DELETE ? OP_DELETE : OP_SUBSTITUTE;
}

/* Follows the record to its top or, unless it is the first piece, to its left edge. */
static void follow_record(Tracer *tracer, size_t piece)
{
    const Sweeper *const sweeper = tracer->sweeper;
    const size_t start = tracer->start + piece * tracer->piece;
    size_t row = range_length(tracer->rows);
    size_t column = tracer->column - start;
    Run run = {tracer->last, 0, 0};
    while (row > 0 && (column > 0 || piece == 0)) {
        const Op op = choose_step(tracer, row, column);
        if (op != run.op) {
            script_add(&tracer->path, run.op, run.length, run.cost);
            run = (Run){op, 0, 0};
        }
        run.length++;
        run.cost += op_cost(op, sweeper->gains.costs, sweeper->units[SIDE_OLD], column,
                            sweeper->units[SIDE_NEW], row);
        tracer->last = op;
        row -= op_passes(op, SIDE_NEW);
        column -= op_passes(op, SIDE_OLD);
    }
    script_add(&tracer->path, run.op, run.length, run.cost);
    tracer->rows.end = tracer->rows.start + row;
    tracer->column = start + column;
}

static Status cross_strip(Tracer *tracer, size_t strip)
{
    const Trail *const trail = tracer->trail;
    const int64_t gain = gain_on_front(&trail->fronts[strip + 1], tracer->column);
    tracer->front = &trail->fronts[strip];
    tracer->rows = (Range){trail_row(trail, strip), trail_row(trail, strip + 1)};
    if (pass_matches(tracer, gain))
        return STATUS_OK;
    size_t pieces = 0;
    Status status = find_start(tracer, gain, &pieces);
    while (status == STATUS_OK) {
        follow_record(tracer, --pieces);
        if (range_length(tracer->rows) == 0)
            break;
        status = sweep_piece(tracer, pieces - 1, true);
    }
    return status;
}

Status trace_trail(Sweeper *sweeper, const Trail *trail, Script *script)
{
    Tracer tracer = {.sweeper = sweeper,
                     .trail = trail,
                     .column = box_length(trail->course.box, SIDE_OLD),
                     .last = OP_MATCH,
                     .piece = sweeper->setup.grain ? 2 * sweeper->setup.grain : RECORD_COLUMNS,
                     .across = steps_empty(&sweeper->gains)};
    Status status = STATUS_OK;
    for (size_t strip = trail->strips; status == STATUS_OK && strip-- > 0;)
        status = cross_strip(&tracer, strip);
    const Range rest = course_range(&trail->course, SIDE_OLD, (Range){0, tracer.column});
    script_add(&tracer.path, OP_DELETE, range_length(rest),
               pair_gap_cost(trail->course.texts, sweeper->gains.costs, SIDE_OLD, rest));
    if (trail->course.way == WAY_FORWARD)
        script_reverse(&tracer.path);
    script_extend(script, &tracer.path);

    script_free(&tracer.path);
    steps_free(&tracer.across);
    for (size_t i = 0; i < tracer.edge_count; i++)
        steps_free(&tracer.edges[i]);
    free(tracer.edges);
    return status == STATUS_OK && script->failed ? STATUS_NO_MEMORY : status;
}

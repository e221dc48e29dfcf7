/* A pass through the vertices that paths within a limit can visit. */
#include "core/align/fresh/survey.h"

#include <stdlib.h>

#include "core/align/fresh/outlook.h"
#include "core/base/array.h"

enum {
    /* Columns swept past the diagonal of the last window's end, in the hope that they suffice. */
    FIRST_OVERSHOOT = 16,
    /* Reading a guide's front costs a third of a sweep, so a guide with wide ones keeps few. */
    SPARSE_STRIDE = 8,
    /* From a sparser guide than this, a pass does not go to keeping every front at once. */
    STRIDE_STEP = 128,
    SPARSE_BYTES = 16 << 20,
};

typedef struct {
    Sweeper *sweeper;
    Trail *trail;
    const Trail *guide;
    Distance limit;
    Outlook outlook;
    Front front; /* on the last cut that was reached */
    Steps down;
    size_t overshoot;
    size_t bytes_kept;
} Pass;

size_t trail_row(const Trail *trail, size_t cut)
{
    const size_t rows = box_length(trail->course.box, SIDE_NEW);
    if (trail->course.way == WAY_FORWARD)
        return size_min(cut * trail->spacing, rows);
    return rows - size_min((trail->strips - cut) * trail->spacing, rows);
}

static bool keeps(const Trail *trail, size_t cut)
{
    return cut % trail->stride == 0 || cut == trail->strips;
}

/* Looks at the guide's first kept front from `cut` on. */
static bool look_ahead(Pass *pass, size_t cut)
{
    const Trail *const guide = pass->guide;
    if (!guide || (cut > 0 && pass->outlook.row >= trail_row(pass->trail, cut)))
        return true;
    size_t mirrored = guide->strips - cut;
    while (!keeps(guide, mirrored))
        mirrored--;
    return outlook_on_front(&pass->outlook, pass->sweeper, guide, mirrored);
}

static bool is_alive(const Pass *pass, Distance cost, size_t row, size_t column)
{
    return cost + outlook_bound(&pass->outlook, row, column) <= pass->limit;
}

/* Whether a path within the limit can touch the right edge, whose lowest vertex has this cost. */
static bool edge_is_alive(const Pass *pass, Range rows, size_t column, Distance cost)
{
    const Gains *const gains = &pass->sweeper->gains;
    const Symbol *const units = pass->sweeper->units[SIDE_NEW];
    for (size_t i = range_length(rows); !is_alive(pass, cost, rows.start + i, column); i--) {
        if (i == 0)
            return false;
        cost -= costs_gap(gains->costs, SIDE_NEW, units[i - 1]) -
                gains->scale * steps_at(&pass->down, i - 1);
    }
    return true;
}

/* Sweeps a strip as far right as paths go, and gives the cost at its last vertex. */
static Status sweep_strip(Pass *pass, Range rows, Distance *last_cost)
{
    Sweeper *const sweeper = pass->sweeper;
    const Gains *const gains = &sweeper->gains;
    Front *const front = &pass->front;
    const size_t wall = pass->outlook.last;
    size_t end = front->first + front->steps.count + range_length(rows) + pass->overshoot;
    Sweep sweep = {.box = {{{front->first, front->first}, rows}}, &front->steps, &pass->down};
    Range *const columns = &sweep.box.side[SIDE_OLD];
    pass->down.count = 0;
    for (size_t round = 0, more = pass->overshoot;; round++, more *= 2, end += more) {
        *columns = (Range){columns->end, size_max(columns->end, size_min(end, wall))};
        sweep.skipped = columns->start - front->first;
        const Status status = sweeper_run(sweeper, &pass->trail->course, &sweep);
        if (status != STATUS_OK)
            return status;
        if (round == 0)
            *last_cost = front->cost +=
                gains_gaps(gains, SIDE_NEW, sweeper->units[SIDE_NEW], range_length(rows));
        *last_cost +=
            gains_gaps(gains, SIDE_OLD, sweeper->units[SIDE_OLD], range_length(*columns)) -
            gains->scale * steps_sum(&front->steps, (Range){sweep.skipped, SIZE_MAX});
        if (columns->end >= wall || !edge_is_alive(pass, rows, columns->end, *last_cost)) {
            pass->overshoot = size_max(FIRST_OVERSHOOT, round > 0 ? more / 2 : more * 3 / 4);
            const Range all = {front->first, columns->end};
            return round == 0 || gains->even_gaps ||
                           sweeper_read(sweeper, &pass->trail->course, SIDE_OLD, all)
                       ? STATUS_OK
                       : STATUS_NO_MEMORY;
        }
    }
}

/* What the cost rises by over one step of the front. */
static inline Distance cost_step(const Gains *gains, const Symbol *units, const Steps *steps,
                                 size_t index)
{
    const Distance gap = gains->even_gaps ? gains->least_gap[SIDE_OLD]
                                          : costs_gap(gains->costs, SIDE_OLD, units[index]);
    return gap - gains->scale * steps_at(steps, index);
}

/* Drops the dead vertices from both ends of the front; false if all are dead. */
static bool trim(Pass *pass, size_t row, Distance last_cost)
{
    const Gains *const gains = &pass->sweeper->gains;
    const Symbol *const units = pass->sweeper->units[SIDE_OLD];
    Front *const front = &pass->front;
    Range alive = {0, front->steps.count};
    Distance cost = front->cost;
    while (!is_alive(pass, cost, row, front->first + alive.start)) {
        if (alive.start == alive.end)
            return false;
        cost += cost_step(gains, units, &front->steps, alive.start++);
    }
    while (!is_alive(pass, last_cost, row, front->first + alive.end))
        last_cost -= cost_step(gains, units, &front->steps, --alive.end);
    front->first += alive.start;
    front->cost = cost;
    front->gain += steps_sum(&front->steps, (Range){0, alive.start});
    steps_keep(&front->steps, alive);
    return true;
}

static Status keep_front(Pass *pass, size_t cut, Problem *problem)
{
    const Steps *const steps = &pass->front.steps;
    Front *const kept = &pass->trail->fronts[cut];
    pass->bytes_kept += steps->count * steps->width;
    /* A guide and a trail are held at once. */
    const Status status =
        engine_afford(&pass->sweeper->setup, "corridor", 2 * pass->bytes_kept, problem);
    if (status != STATUS_OK)
        return status;
    *kept = pass->front;
    kept->steps = steps_empty(&pass->sweeper->gains);
    return steps_copy(&kept->steps, steps, (Range){0, steps->count}) ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status walk(Pass *pass, Problem *problem)
{
    Trail *const trail = pass->trail;
    Distance last_cost = 0;
    for (size_t cut = 0; cut <= trail->strips; cut++) {
        const Range rows = {trail_row(trail, size_less(cut, 1)), trail_row(trail, cut)};
        Status status =
            look_ahead(pass, cut) ? sweep_strip(pass, rows, &last_cost) : STATUS_NO_MEMORY;
        if (status != STATUS_OK || !trim(pass, rows.end, last_cost))
            return status;
        status = keeps(trail, cut) ? keep_front(pass, cut, problem) : STATUS_OK;
        if (status != STATUS_OK)
            return status;
        /* The first pass is by far the longest. */
        if (!pass->guide && !pass->sweeper->quiet)
            watch_report(pass->sweeper->setup.watch, cut, trail->strips + 1);
    }
    /* Where gaps differ, the last cut can have hopeful vertices although the end is out of reach.
     */
    if (pass->front.first + pass->front.steps.count == box_length(trail->course.box, SIDE_OLD))
        trail->distance = last_cost;
    return STATUS_OK;
}

static Status survey(Sweeper *sweeper, const Trail *guide, Distance limit, Trail *trail,
                     Problem *problem)
{
    trail->distance = DISTANCE_FAR;
    trail->fronts = array_zeroed(trail->strips + 1, sizeof *trail->fronts);
    if (!trail->fronts)
        return STATUS_NO_MEMORY;
    Pass pass = {.sweeper = sweeper,
                 .trail = trail,
                 .guide = guide,
                 .limit = int64_min(limit, DISTANCE_FAR - 1),
                 .front = {.steps = steps_empty(&sweeper->gains)},
                 .down = steps_empty(&sweeper->gains),
                 .overshoot = sweeper->setup.grain ? 1 : FIRST_OVERSHOOT};
    outlook_on_end(&pass.outlook, &sweeper->gains, &trail->course);
    const Status status = walk(&pass, problem);
    outlook_free(&pass.outlook);
    steps_free(&pass.front.steps);
    steps_free(&pass.down);
    return status;
}

size_t survey_width(const Gains *gains, Box box, Distance limit)
{
    const Distance detour = (Distance)gains->least_gap[SIDE_OLD] + gains->least_gap[SIDE_NEW];
    return size_min(box_length(box, SIDE_OLD), (size_t)(limit / detour)) + 1;
}

Status survey_first(Sweeper *sweeper, const Course *course, Distance limit, size_t bytes,
                    Trail *trail, Problem *problem)
{
    const size_t rows = box_length(course->box, SIDE_NEW);
    *trail = (Trail){.course = *course,
                     .spacing = sweeper->spacing,
                     .strips = size_max(1, (rows + sweeper->spacing - 1) / sweeper->spacing),
                     .stride = 1};
    const size_t all_bytes = trail->strips * survey_width(&sweeper->gains, course->box, limit) *
                             steps_empty(&sweeper->gains).width;
    /* Tiny strips are asked for by tests, which are to meet sparse trails too. */
    if (sweeper->setup.grain)
        trail->stride = 1 + all_bytes % 3;
    else if (all_bytes > bytes)
        trail->stride = size_max(SPARSE_STRIDE, all_bytes / SPARSE_BYTES);
    return survey(sweeper, NULL, limit, trail, problem);
}

Status survey_again(Sweeper *sweeper, const Trail *guide, Distance limit, Trail *trail,
                    Problem *problem)
{
    *trail = *guide;
    trail->course.way = way_other(guide->course.way);
    trail->stride = size_max(1, guide->stride / STRIDE_STEP);
    trail->exact = guide->stride == 1;
    return survey(sweeper, guide, limit, trail, problem);
}

void trail_free(Trail *trail)
{
    for (size_t cut = 0; trail->fronts && cut <= trail->strips; cut++)
        steps_free(&trail->fronts[cut].steps);
    free(trail->fronts);
    *trail = (Trail){0};
}

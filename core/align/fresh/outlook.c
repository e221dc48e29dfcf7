/* Lower bounds from a cut that lies ahead. */
#include "core/align/fresh/outlook.h"

#include <stdlib.h>

#include "core/base/array.h"

void outlook_on_end(Outlook *outlook, const Gains *gains, const Course *course)
{
    static const Distance nothing = 0;
    outlook->row = box_length(course->box, SIDE_NEW);
    outlook->first = outlook->last = box_length(course->box, SIDE_OLD);
    outlook->guided = false;
    outlook->least_gap[SIDE_OLD] = gains->least_gap[SIDE_OLD];
    outlook->least_gap[SIDE_NEW] = gains->least_gap[SIDE_NEW];
    outlook->exact = outlook->eased = &nothing;
}

static void ease(const Outlook *outlook, Distance *eased, size_t last)
{
    eased[0] = outlook->exact[0];
    for (size_t i = 1; i <= last; i++)
        eased[i] = int64_min(outlook->exact[i], eased[i - 1] + outlook->least_gap[SIDE_NEW]);
    for (size_t i = last; i-- > 0;)
        eased[i] = int64_min(eased[i], eased[i + 1] + outlook->least_gap[SIDE_OLD]);
}

bool outlook_on_front(Outlook *outlook, Sweeper *sweeper, const Trail *guide, size_t cut)
{
    const Gains *const gains = &sweeper->gains;
    const Front *const front = &guide->fronts[cut];
    const size_t count = front->steps.count;
    if (!array_reserve(outlook->room, outlook->capacity,
                       (gains->even_gaps ? 1 : 2) * (count + 1)) ||
        (!gains->even_gaps && !sweeper_read(sweeper, &guide->course, SIDE_OLD,
                                            (Range){front->first, front->first + count})))
        return false;
    outlook_on_end(outlook, gains, &guide->course);
    outlook->guided = true;
    outlook->row -= trail_row(guide, cut);
    outlook->last -= front->first;
    outlook->first = outlook->last - count;

    Distance *const exact = outlook->room;
    const Steps steps = front->steps;
    const Distance scale = gains->scale;
    const Distance gap = gains->least_gap[SIDE_OLD];
    Distance cost = exact[count] = front->cost;
    outlook->exact = outlook->eased = exact;
    /* With even gaps, neighbours already differ by no more than a gap. */
    if (gains->even_gaps) {
        for (size_t i = 0; i < count; i++)
            exact[count - 1 - i] = cost += gap - scale * steps_at(&steps, i);
        return true;
    }
    for (size_t i = 0; i < count; i++)
        exact[count - 1 - i] = cost +=
            costs_gap(gains->costs, SIDE_OLD, sweeper->units[SIDE_OLD][i]) -
            scale * steps_at(&steps, i);
    ease(outlook, exact + count + 1, count);
    outlook->eased = exact + count + 1;
    return true;
}

void outlook_free(Outlook *outlook)
{
    free(outlook->room);
    *outlook = (Outlook){0};
}

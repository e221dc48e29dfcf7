/* Realigns a span around the damage, and a wider one until the distance is met. */
#include "core/align/corridor/repair.h"

#include "core/align/fresh/fresh.h"
#include "core/base/array.h"

enum {
    FIRST_MARGIN = 16, /* units on each side of the damage; most repairs need no more */
    WIDENING = 4,
};

void damage_add(Damage *damage, const Edit *edit)
{
    Range *const range = &damage->range[edit->side];
    if (!damage->touched[edit->side])
        *range = (Range){edit->at, edit->at};
    damage->touched[edit->side] = true;
    range->start = size_min(range->start, edit->at);
    range->end = edit->kind == EDIT_DELETE ? size_max(edit->at, size_less(range->end, edit->count))
                                           : size_max(edit->at, range->end) + edit->count;
}

static Box span_around(const Alignment *alignment, const Pair *texts, const Damage *damage,
                       size_t margin)
{
    if (!damage->touched[SIDE_OLD] && !damage->touched[SIDE_NEW])
        return box_whole(texts);
    Box span = {{{SIZE_MAX, 0}, {SIZE_MAX, 0}}};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        if (!damage->touched[side])
            continue;
        const Range range = damage->range[side];
        const Vertex from = alignment_enter(alignment, side, size_less(range.start, margin));
        const Vertex to = alignment_leave(alignment, side, range.end + margin);
        for (Side each = SIDE_OLD; each <= SIDE_NEW; each++)
            span.side[each] = (Range){size_min(span.side[each].start, from.at[each]),
                                      size_max(span.side[each].end, to.at[each])};
    }
    return span;
}

Status repair_alignment(Sweeper *sweeper, const Pair *texts, const Damage *damage,
                        Distance distance, Alignment *alignment, Problem *problem)
{
    const Costs *const costs = sweeper->gains.costs;
    const Distance excess = alignment_cost(alignment) - distance;
    Script script = {0};
    Search search = {.texts = texts, .script = &script, .found = excess == 0};
    Status status = STATUS_OK;
    for (size_t margin = sweeper->setup.grain ? 1 : FIRST_MARGIN;
         status == STATUS_OK && !search.found; margin *= WIDENING) {
        search.box = span_around(alignment, texts, damage, margin);
        const Vertex from = box_start(search.box);
        const Vertex to = box_end(search.box);
        search.limit = alignment_cost_to(alignment, costs, texts, to) -
                       alignment_cost_to(alignment, costs, texts, from) - excess;
        if (search.limit >= box_least_cost(costs, search.box))
            status = fresh_search(sweeper, &search, problem);
        if (status == STATUS_OK && search.found)
            status = alignment_reroute(alignment, costs, texts, from, to, &script);
        else if (status == STATUS_OK && search.limit == distance &&
                 box_length(search.box, SIDE_OLD) == pair_length(texts, SIDE_OLD) &&
                 box_length(search.box, SIDE_NEW) == pair_length(texts, SIDE_NEW))
            status = problem_set(problem, STATUS_INVALID, "no alignment has the corridor's cost");
    }
    script_free(&script);
    return status;
}

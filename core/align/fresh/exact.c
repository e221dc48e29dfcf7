/* The optimal path through a box: survey it, again until every front is kept, and trace. */
#include "core/align/fresh/exact.h"

#include "core/align/fresh/trace.h"
#include "core/base/array.h"

/* Touching more fresh memory than this takes longer than a second, guided pass. */
enum { ONE_PASS_BYTES = 4 << 20 };

Distance box_gap_cost(const Pair *texts, const Costs *costs, Box box)
{
    return pair_gap_cost(texts, costs, SIDE_OLD, box.side[SIDE_OLD]) +
           pair_gap_cost(texts, costs, SIDE_NEW, box.side[SIDE_NEW]);
}

Distance box_least_cost(const Costs *costs, Box box)
{
    const Distance surplus =
        (Distance)box_length(box, SIDE_OLD) - (Distance)box_length(box, SIDE_NEW);
    if (!costs->uniform)
        return (surplus > 0 ? surplus : -surplus) * costs->least_gap;
    return surplus > 0 ? surplus * costs->deletion[0] : -surplus * costs->insertion[0];
}

/* Takes the common start and end off a box, which uniform costs alone allow. */
static void trim_matches(const Pair *texts, Box *box, size_t *head, size_t *tail)
{
    const Rope *const old_text = &texts->side[SIDE_OLD];
    const Rope *const new_text = &texts->side[SIDE_NEW];
    Range *const in_old = &box->side[SIDE_OLD];
    Range *const in_new = &box->side[SIDE_NEW];
    const size_t shorter = size_min(range_length(*in_old), range_length(*in_new));
    *head = rope_common_prefix(old_text, in_old->start, new_text, in_new->start, shorter);
    *tail = rope_common_suffix(old_text, in_old->end, new_text, in_new->end, shorter - *head);
    *in_old = (Range){in_old->start + *head, in_old->end - *tail};
    *in_new = (Range){in_new->start + *head, in_new->end - *tail};
}

/* Whether the box is so small or so flat that its best path is plain; `run` is then that path. */
static bool is_one_run(const Pair *texts, const Costs *costs, Box box, Run *run)
{
    const size_t old_length = box_length(box, SIDE_OLD);
    const size_t new_length = box_length(box, SIDE_NEW);
    if (old_length == 0 || new_length == 0) {
        *run = (Run){old_length > 0 ? OP_DELETE : OP_INSERT, (uint32_t)(old_length + new_length),
                     box_gap_cost(texts, costs, box)};
        return true;
    }
    if (old_length > 1 || new_length > 1)
        return false;
    const Symbol from = pair_symbol(texts, SIDE_OLD, box.side[SIDE_OLD].start);
    const Symbol to = pair_symbol(texts, SIDE_NEW, box.side[SIDE_NEW].start);
    *run = (Run){from == to ? OP_MATCH : OP_SUBSTITUTE, 1, costs_substitution(costs, from, to)};
    return run->cost < box_gap_cost(texts, costs, box);
}

static Status survey_until_dense(Sweeper *sweeper, const Course *course, Distance limit,
                                 Trail *trail, Problem *problem)
{
    Status status = survey_first(sweeper, course, limit, ONE_PASS_BYTES, trail, problem);
    while (status == STATUS_OK && trail->distance <= limit && trail->stride > 1) {
        Trail guide = *trail;
        status = survey_again(sweeper, &guide, guide.distance, trail, problem);
        trail_free(&guide);
    }
    return status;
}

Status exact_search(Sweeper *sweeper, Search *search, Problem *problem)
{
    const Costs *const costs = sweeper->gains.costs;
    const Distance limit = int64_min(search->limit, DISTANCE_FAR - 1);
    Course course = {search->texts, search->box, WAY_FORWARD};
    size_t head = 0;
    size_t tail = 0;
    if (costs->uniform)
        trim_matches(search->texts, &course.box, &head, &tail);

    Run run;
    Trail trail = {0};
    const bool plain = is_one_run(search->texts, costs, course.box, &run);
    Status status =
        plain ? STATUS_OK : survey_until_dense(sweeper, &course, limit, &trail, problem);
    search->found = status == STATUS_OK && (plain ? run.cost : trail.distance) <= limit;
    if (search->found) {
        script_add(search->script, OP_MATCH, head, 0);
        if (plain)
            script_add(search->script, run.op, run.length, run.cost);
        else
            status = trace_trail(sweeper, &trail, search->script);
        script_add(search->script, OP_MATCH, tail, 0);
    }
    trail_free(&trail);
    return status == STATUS_OK && search->script->failed ? STATUS_NO_MEMORY : status;
}

/*
 * Lemma B.14 of Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance".
 *
 * Two paths that share no vertex over a fragment of OLD align that fragment with itself, with no
 * more edits than they make together. So split a path where half its cost is spent, and make both
 * halves optimal. A cheapest path meets each half before the text on that side of the split has
 * become too irregular, and can follow it from there on. One query on the fragment between does the
 * rest, and in text without repeats that fragment has O(k) units.
 *
 * The halves' costs fall by half at each level, so the top query outweighs all others.
 */
#include "core/align/monge/reduce.h"

#include "core/align/monge/wave.h"

/* The last vertex at which the path can be cut that lies before `column`, or else its start. */
static Vertex cut_before(const Path *path, size_t column)
{
    Vertex vertex = path->start;
    for (size_t i = 0; i < path->script.count && vertex.at[SIDE_OLD] < column; i++) {
        const Run run = path->script.runs[i];
        const Vertex next = vertex_after(vertex, run);
        if (next.at[SIDE_OLD] >= column)
            return run.op == OP_MATCH ? vertex_on(diagonal_of(vertex), column - 1) : vertex;
        vertex = next;
    }
    return vertex;
}

/* The first such vertex that lies after `column`, or else its end. */
static Vertex cut_after(const Path *path, size_t column)
{
    Vertex vertex = path->start;
    for (size_t i = 0; i < path->script.count; i++) {
        const Run run = path->script.runs[i];
        vertex = vertex_after(vertex, run);
        if (vertex.at[SIDE_OLD] > column)
            return run.op == OP_MATCH ? vertex_on(diagonal_of(vertex), column + 1) : vertex;
    }
    return vertex;
}

/*
 * How many columns from the split, into one half, a path within the limit has met that half.
 * `cost` is that of both halves and the run between them.
 */
static Status meeting_distance(const Reducer *reducer, const Path *half, Heading heading,
                               Distance cost, Distance limit, size_t *columns)
{
    const EngineSetup *const setup = reducer->tree->setup;
    const Distance both = limit + script_cost(&half->script);
    const WaveSetup wave = {reducer->families, setup->watch, (size_t)(both / reducer->least_edit)};
    const Range fragment = {half->start.at[SIDE_OLD], path_end(half).at[SIDE_OLD]};
    const size_t shifts = slopes_span(slopes_of(setup->costs), cost) + 1;
    const Status status = wave_reach_self(&wave, fragment, heading, shifts, columns);
    *columns += 1;
    return status;
}

/* Improves the whole, which is two optimal halves and a run between them. */
static Status conquer(const Reducer *reducer, Path *whole, const Path *first, const Path *second,
                      Distance limit)
{
    const Distance cost = script_cost(&whole->script);
    size_t before = 0;
    size_t after = 0;
    limit = int64_min(limit, cost - 1);
    Status status = meeting_distance(reducer, first, HEADING_BACKWARD, cost, limit, &before);
    if (status == STATUS_OK)
        status = meeting_distance(reducer, second, HEADING_FORWARD, cost, limit, &after);
    if (status != STATUS_OK)
        return status;

    Path middle = {cut_before(whole, size_less(path_end(first).at[SIDE_OLD], before)), {0}};
    path_copy(whole, middle.start, cut_after(whole, second->start.at[SIDE_OLD] + after),
              &middle.script);
    const Distance outside = cost - script_cost(&middle.script);
    status = middle.script.failed ? STATUS_NO_MEMORY
                                  : query_improve(reducer->tree, &middle, limit - outside);
    if (status == STATUS_OK && !path_rewrite(whole, &middle))
        status = STATUS_NO_MEMORY;
    script_free(&middle.script);
    return status;
}

/* Splits the path around the run in which it has spent more than half its cost, and gives that. */
static Run divide(const Path *path, Path *first, Path *second)
{
    Distance allowance = script_cost(&path->script) / 2;
    Vertex vertex = path->start;
    const Run *run = path->script.runs;
    for (; run->cost <= allowance; run++) {
        allowance -= run->cost;
        vertex = vertex_after(vertex, *run);
    }
    *first = (Path){path->start, {0}};
    *second = (Path){vertex_after(vertex, *run), {0}};
    path_copy(path, path->start, vertex, &first->script);
    path_copy(path, second->start, path_end(path), &second->script);
    return *run;
}

static bool reunite(Path *path, const Path *first, Run between, const Path *second)
{
    script_free(&path->script);
    script_extend(&path->script, &first->script);
    script_add(&path->script, between.op, between.length, between.cost);
    script_extend(&path->script, &second->script);
    return !path->script.failed;
}

static Status improve_half(const Reducer *reducer, Path *half)
{
    if (half->script.failed)
        return STATUS_NO_MEMORY;
    return reduce_improve(reducer, half, script_cost(&half->script) - 1);
}

Status reduce_improve(const Reducer *reducer, Path *path, Distance limit)
{
    const Slopes slopes = slopes_of(reducer->tree->setup->costs);
    const Distance least =
        slopes_cost(slopes, diagonal_of(path->start), diagonal_of(path_end(path)));
    if (least > limit || least == script_cost(&path->script))
        return STATUS_OK;
    Path first;
    Path second;
    const Run between = divide(path, &first, &second);
    Status status = improve_half(reducer, &first);
    if (status == STATUS_OK)
        status = improve_half(reducer, &second);
    if (status == STATUS_OK)
        status = reunite(path, &first, between, &second)
                     ? conquer(reducer, path, &first, &second, limit)
                     : STATUS_NO_MEMORY;
    script_free(&first.script);
    script_free(&second.script);
    return status;
}

/* The ways in which an alignment changes: set whole, rewritten in a span, patched after an edit. */
#include "core/align/alignment.h"

#include "core/base/array.h"

/* A vertex of the path, as the parts of its run that lie before and after it. */
typedef struct {
    PlacedRun placed;
    Run head;
    Run tail;
} Split;

static Distance substitutions_cost(const Costs *costs, const Pair *texts, Vertex at, size_t count)
{
    enum { BATCH = 64 };
    Distance sum = 0;
    for (size_t done = 0; done < count; done += BATCH) {
        const size_t batch = size_min(BATCH, count - done);
        Symbol symbols[SIDES][BATCH];
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            rope_read(&texts->side[side], at.at[side] + done, batch, symbols[side]);
        for (size_t i = 0; i < batch; i++)
            sum += costs_substitution(costs, symbols[SIDE_OLD][i], symbols[SIDE_NEW][i]);
    }
    return sum;
}

static Distance steps_cost(const Costs *costs, const Pair *texts, Op op, Vertex at, size_t steps)
{
    if (op == OP_SUBSTITUTE)
        return substitutions_cost(costs, texts, at, steps);
    const Side side = op == OP_DELETE ? SIDE_OLD : SIDE_NEW;
    return pair_gap_cost(texts, costs, side, (Range){at.at[side], at.at[side] + steps});
}

/* The cost of a run's first steps, counted from whichever end is nearer. */
static Distance head_cost(const Costs *costs, const Pair *texts, const PlacedRun *placed,
                          size_t steps)
{
    const Run run = placed->run;
    if (steps == 0 || run.cost == 0)
        return 0;
    if (costs->uniform)
        return run.cost / run.length * (Distance)steps;
    if (steps <= run.length / 2)
        return steps_cost(costs, texts, run.op, placed->start, steps);
    return run.cost -
           steps_cost(costs, texts, run.op, run_vertex(placed, steps), run.length - steps);
}

static Split split_at(const Alignment *alignment, const Costs *costs, const Pair *texts,
                      Vertex vertex)
{
    const PlacedRun placed = alignment_locate(alignment, vertex);
    const Run run = placed.run;
    const Side side = run.op == OP_INSERT ? SIDE_NEW : SIDE_OLD;
    const uint32_t steps = (uint32_t)(vertex.at[side] - placed.start.at[side]);
    const Distance cost = head_cost(costs, texts, &placed, steps);
    return (Split){placed, {run.op, steps, cost}, {run.op, run.length - steps, run.cost - cost}};
}

static void add_run(Script *script, Run run)
{
    script_add(script, run.op, run.length, run.cost);
}

/* Takes in the runs on both sides as well, so that neighbours of one kind are joined. */
static Status replace_span(Alignment *alignment, const Split *from, const Split *to,
                           const Script *middle)
{
    Script runs = {0};
    size_t first = from->placed.index;
    if (from->head.length == 0 && first > 0)
        add_run(&runs, alignment_run(alignment, --first).run);
    add_run(&runs, from->head);
    script_extend(&runs, middle);
    add_run(&runs, to->tail);
    const size_t end = to->placed.index + (to->tail.length > 0);
    const bool done =
        !runs.failed && rope_replace(&alignment->runs, first, end - first, runs.runs, runs.count);
    script_free(&runs);
    return done ? STATUS_OK : STATUS_NO_MEMORY;
}

Distance alignment_cost_to(const Alignment *alignment, const Costs *costs, const Pair *texts,
                           Vertex vertex)
{
    const Split split = split_at(alignment, costs, texts, vertex);
    return split.placed.cost_before + split.head.cost;
}

Status alignment_reroute(Alignment *alignment, const Costs *costs, const Pair *texts, Vertex from,
                         Vertex to, const Script *script)
{
    const Split start = split_at(alignment, costs, texts, from);
    const Split end = split_at(alignment, costs, texts, to);
    return replace_span(alignment, &start, &end, script);
}

Status alignment_set(Alignment *alignment, const Script *script)
{
    const size_t count = alignment_run_count(alignment);
    return !script->failed && rope_replace(&alignment->runs, 0, count, script->runs, script->count)
               ? STATUS_OK
               : STATUS_NO_MEMORY;
}

static Run gap_run(const Costs *costs, const Pair *texts, Side side, Range range)
{
    return (Run){op_gap(side), (uint32_t)range_length(range),
                 pair_gap_cost(texts, costs, side, range)};
}

Status alignment_patch(Alignment *alignment, const Costs *costs, const Pair *before,
                       const Edit *edit)
{
    const Side side = edit->side;
    const Side other = side_other(side);
    const Range range = {edit->at, edit->at + edit->count};
    const Vertex from = alignment_enter(alignment, side, range.start);
    const Split start = split_at(alignment, costs, before, from);
    Split end = start;
    Run gap;
    if (edit->kind == EDIT_DELETE) {
        const Vertex to = alignment_enter(alignment, side, range.end);
        end = split_at(alignment, costs, before, to);
        gap = gap_run(costs, before, other, (Range){from.at[other], to.at[other]});
    } else {
        gap = gap_run(costs, &edit->texts, side, range);
    }
    return replace_span(alignment, &start, &end, &(Script){.runs = &gap, .count = 1});
}

Status alignment_patch_all(Alignment *alignment, const Costs *costs, const Pair *before,
                           const Edit *edits, size_t count)
{
    Status status = STATUS_OK;
    for (size_t i = 0; status == STATUS_OK && i < count; i++)
        status = alignment_patch(alignment, costs, i > 0 ? &edits[i - 1].texts : before, &edits[i]);
    return status;
}

Status alignment_set_rough(Alignment *alignment, const Costs *costs, const Pair *texts)
{
    const Exchange middle = rope_difference(&texts->side[SIDE_OLD], &texts->side[SIDE_NEW]);
    const size_t head = middle.removed.start;
    Script script = {0};
    script_add(&script, OP_MATCH, head, 0);
    add_run(&script, gap_run(costs, texts, SIDE_OLD, middle.removed));
    add_run(&script, gap_run(costs, texts, SIDE_NEW, (Range){head, head + middle.added}));
    script_add(&script, OP_MATCH, pair_length(texts, SIDE_OLD) - middle.removed.end, 0);
    const Status status = alignment_set(alignment, &script);
    script_free(&script);
    return status;
}

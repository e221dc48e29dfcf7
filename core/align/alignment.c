/* An alignment as a rope of runs, and the ways to find a place in it. */
#include "core/align/alignment.h"

/* The first two are the units that the runs pass, by Side. */
enum { SUM_OLD, SUM_NEW, SUM_COST, SUM_MATCHED, SUM_SUBSTITUTED, SUMS };

static void measure_runs(const void *items, size_t count, uint64_t *sums)
{
    const Run *const runs = items;
    for (size_t i = 0; i < count; i++) {
        const Run run = runs[i];
        sums[SUM_OLD] += op_passes(run.op, SIDE_OLD) ? run.length : 0;
        sums[SUM_NEW] += op_passes(run.op, SIDE_NEW) ? run.length : 0;
        sums[SUM_COST] += (uint64_t)run.cost;
        sums[SUM_MATCHED] += run.op == OP_MATCH ? run.length : 0;
        sums[SUM_SUBSTITUTED] += run.op == OP_SUBSTITUTE ? run.length : 0;
    }
}

/* Every search ends by walking one leaf, so leaves are short. */
static const RopeKind run_rope = {sizeof(Run), 32, SUMS, measure_runs};

Alignment alignment_empty(void)
{
    return (Alignment){{&run_rope, NULL}};
}

Alignment alignment_share(const Alignment *alignment)
{
    return (Alignment){rope_share(&alignment->runs)};
}

void alignment_assign(Alignment *alignment, const Alignment *source)
{
    rope_assign(&alignment->runs, &source->runs);
}

void alignment_release(Alignment *alignment)
{
    rope_release(&alignment->runs);
}

Distance alignment_cost(const Alignment *alignment)
{
    return (Distance)rope_total(&alignment->runs, SUM_COST);
}

Tally alignment_tally(const Alignment *alignment)
{
    const Rope *const runs = &alignment->runs;
    const size_t matched = rope_total(runs, SUM_MATCHED);
    const size_t substituted = rope_total(runs, SUM_SUBSTITUTED);
    return (Tally){matched, substituted, rope_total(runs, SUM_OLD) - matched - substituted,
                   rope_total(runs, SUM_NEW) - matched - substituted};
}

size_t alignment_run_count(const Alignment *alignment)
{
    return rope_length(&alignment->runs);
}

static Run run_in(const RopeLeaf *leaf, size_t index)
{
    const Run *const runs = leaf->items;
    return index - leaf->start < leaf->count ? runs[index - leaf->start] : (Run){OP_MATCH, 0, 0};
}

static PlacedRun first_of(const RopeLeaf *leaf)
{
    return (PlacedRun){run_in(leaf, leaf->start),
                       leaf->start,
                       {{leaf->before[SUM_OLD], leaf->before[SUM_NEW]}},
                       (Distance)leaf->before[SUM_COST]};
}

static inline void step(PlacedRun *placed, const RopeLeaf *leaf)
{
    placed->start = run_end(placed);
    placed->cost_before += placed->run.cost;
    placed->run = run_in(leaf, ++placed->index);
}

RunReader alignment_reader(const Alignment *alignment, size_t index)
{
    RunReader reader = {.alignment = alignment, .leaf = rope_leaf(&alignment->runs, index)};
    reader.next = first_of(&reader.leaf);
    while (reader.next.index < index && reader.next.run.length > 0)
        step(&reader.next, &reader.leaf);
    return reader;
}

bool run_reader_next(RunReader *reader, PlacedRun *run)
{
    *run = reader->next;
    if (run->run.length == 0)
        return false;
    if (run->index + 1 == reader->leaf.start + reader->leaf.count)
        reader->leaf = rope_leaf(&reader->alignment->runs, run->index + 1);
    step(&reader->next, &reader->leaf);
    return true;
}

PlacedRun alignment_run(const Alignment *alignment, size_t index)
{
    return alignment_reader(alignment, index).next;
}

PlacedRun alignment_find(const Alignment *alignment, Side side, size_t unit)
{
    const RopeLeaf leaf = rope_seek(&alignment->runs, side, unit);
    PlacedRun placed = first_of(&leaf);
    while (placed.run.length > 0 && run_end(&placed).at[side] <= unit)
        step(&placed, &leaf);
    return placed;
}

Vertex alignment_enter(const Alignment *alignment, Side side, size_t at)
{
    if (at == 0)
        return (Vertex){{0, 0}};
    const PlacedRun placed = alignment_find(alignment, side, at - 1);
    return run_vertex(&placed, placed.run.length > 0 ? at - placed.start.at[side] : 0);
}

Vertex alignment_leave(const Alignment *alignment, Side side, size_t at)
{
    const PlacedRun placed = alignment_find(alignment, side, at);
    return run_vertex(&placed, placed.run.length > 0 ? at - placed.start.at[side] : 0);
}

PlacedRun alignment_locate(const Alignment *alignment, Vertex vertex)
{
    /* Unless an insertion comes first, the step from here passes the next unit of OLD. */
    const PlacedRun placed = alignment_find(alignment, SIDE_OLD, vertex.at[SIDE_OLD]);
    return placed.start.at[SIDE_NEW] > vertex.at[SIDE_NEW]
               ? alignment_run(alignment, placed.index - 1)
               : placed;
}

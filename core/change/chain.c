/*
 * To catch up, the chain compares the alignment and the texts with its snapshots of them, which
 * share nearly all their nodes. That gives the runs that changed. Verdicts can differ only within
 * PHRASE_REACH of those, and the links over that window are made again. A change that reaches out
 * of the window is never read: its size follows from the anchors at its ends.
 */
#include "core/change/chain.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/change/phrase.h"

/* The first two measures are the units of each side. */
enum { MEASURE_BOTH = SIDES, MEASURE_COST, MEASURE_SKETCHED, MEASURES };

enum {
    LEAF_LINKS = 16,
    TWIN_LIKENESS = 55, /* in a hundred: a passage with about one word in eight changed */
};

static void measure_links(const void *items, size_t count, uint64_t *sums)
{
    const Link *links = items;
    for (size_t i = 0; i < count; i++) {
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
            sums[side] += (uint64_t)links[i].changed[side] + links[i].matched;
            sums[MEASURE_BOTH] += (uint64_t)links[i].changed[side] + links[i].matched;
        }
        sums[MEASURE_COST] += (uint64_t)links[i].cost;
        sums[MEASURE_SKETCHED] += links[i].sketched;
    }
}

static const RopeKind link_rope = {sizeof(Link), LEAF_LINKS, MEASURES, measure_links};

Chain chain_empty(UnitKind kind)
{
    return (Chain){kind, {&link_rope, NULL}, alignment_empty(), pair_empty()};
}

void chain_release(Chain *chain)
{
    rope_release(&chain->links);
    alignment_release(&chain->alignment);
    pair_release(&chain->texts);
}

size_t chain_length(const Chain *chain)
{
    return rope_length(&chain->links);
}

PlacedLink chain_link(const Chain *chain, size_t index)
{
    RopeLeaf leaf = rope_leaf(&chain->links, index);
    const Link *links = leaf.items;
    measure_links(links, index - leaf.start, leaf.before);
    return (PlacedLink){links[index - leaf.start],
                        index,
                        {{(size_t)leaf.before[SIDE_OLD], (size_t)leaf.before[SIDE_NEW]}},
                        (Distance)leaf.before[MEASURE_COST]};
}

/* The link in which the sum of a measure first exceeds `value`, or else the last. */
static size_t seek(const Chain *chain, size_t measure, size_t value)
{
    RopeLeaf leaf = rope_seek(&chain->links, measure, value);
    for (size_t i = 0; i < leaf.count; i++) {
        measure_links((const Link *)leaf.items + i, 1, leaf.before);
        if (leaf.before[measure] > value)
            return leaf.start + i;
    }
    return chain_length(chain) - 1;
}

size_t chain_find(const Chain *chain, Side side, size_t unit)
{
    return seek(chain, side, unit);
}

static unsigned likeness(const Link *link, const Link *other)
{
    const Side side = link_longer_side(link);
    if (!other->sketched || link_longer_side(other) == side)
        return 0;
    const size_t length = link->changed[side];
    const size_t other_length = other->changed[side_other(side)];
    if (2 * size_min(length, other_length) < size_max(length, other_length))
        return 0;
    return sketch_likeness(&link->sketch, &other->sketch);
}

size_t chain_twin(const Chain *chain, size_t index)
{
    const Link link = chain_link(chain, index).link;
    const uint64_t sketches = link.sketched ? rope_total(&chain->links, MEASURE_SKETCHED) : 0;
    unsigned best = TWIN_LIKENESS - 1;
    size_t twin = 0;
    for (uint64_t seen = 0; seen < sketches;) {
        const RopeLeaf leaf = rope_seek(&chain->links, MEASURE_SKETCHED, seen);
        const Link *links = leaf.items;
        for (size_t i = 0; i < leaf.count; i++) {
            const unsigned like = likeness(&link, &links[i]);
            twin = like > best ? leaf.start + i : twin;
            best = like > best ? like : best;
            seen += links[i].sketched;
        }
    }
    return twin;
}

/* The items of `now` that lie between what it shares with `then` at either end; false if none. */
static bool differs(const Rope *then, const Rope *now, Range *changed)
{
    const Exchange exchange = rope_difference(then, now);
    *changed = (Range){exchange.removed.start, exchange.removed.start + exchange.added};
    return !exchange_is_empty(exchange);
}

/* The runs that are new, or whose units are. False if there is no change at all. */
static bool changed_runs(const Chain *chain, const Alignment *alignment, const Pair *texts,
                         Range *runs)
{
    bool changed = differs(&chain->alignment.runs, &alignment->runs, runs);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Range units;
        if (!differs(&chain->texts.side[side], &texts->side[side], &units))
            continue;
        const Range touched = {alignment_find(alignment, side, size_less(units.start, 1)).index,
                               alignment_find(alignment, side, units.end).index + 1};
        *runs = changed ? (Range){size_min(runs->start, touched.start),
                                  size_max(runs->end, touched.end)}
                        : touched;
        changed = true;
    }
    return changed;
}

/* Writes new links from left to right. */
typedef struct {
    UnitKind kind;
    const Pair *texts;
    Link *links;
    size_t count;
    Vertex at;
    Distance cost;
} Pen;

/* Adds the link whose anchor starts at `anchor`. */
static void pen_add(Pen *pen, Vertex anchor, Distance cost_before, size_t matched)
{
    Link link = {.matched = (uint32_t)matched, .cost = cost_before - pen->cost};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        link.changed[side] = (uint32_t)(anchor.at[side] - pen->at.at[side]);
    const Side longer = link_longer_side(&link);
    link.sketched = link.changed[longer] >= sketch_least_units(pen->kind) &&
                    link.changed[longer] / 2 >= link.changed[side_other(longer)];
    if (link.sketched)
        link.sketch = sketch_make(pen->kind, &pen->texts->side[longer],
                                  (Range){pen->at.at[longer], anchor.at[longer]});
    pen->links[pen->count++] = link;
    pen->at = (Vertex){{anchor.at[SIDE_OLD] + matched, anchor.at[SIDE_NEW] + matched}};
    pen->cost = cost_before;
}

static Range widen(Range runs, size_t by, size_t count)
{
    return (Range){size_less(runs.start, by), size_min(runs.end + by, count)};
}

/* Adds a link for each anchor in a window of runs. */
static bool pen_add_window(Pen *pen, const Alignment *alignment, Range window)
{
    const Range seen = widen(window, PHRASE_REACH, alignment_run_count(alignment));
    Run *runs = array_new(range_length(seen) + 1, sizeof *runs);
    if (!runs)
        return false;
    rope_read(&alignment->runs, seen.start, range_length(seen), runs);
    if (window.start == 0 && (window.end == 0 || runs[0].op != OP_MATCH))
        pen_add(pen, pen->at, 0, 0);
    RunReader reader = alignment_reader(alignment, window.start);
    for (PlacedRun run; run_reader_next(&reader, &run) && run.index < window.end;)
        if (phrase_is_anchor(pen->kind, runs, range_length(seen), run.index - seen.start))
            pen_add(pen, run.start, run.cost_before, run.run.length);
    free(runs);
    return true;
}

static size_t both(Vertex vertex)
{
    return vertex.at[SIDE_OLD] + vertex.at[SIDE_NEW];
}

/* Adds the link that holds the window's end, and returns how many old links lie up to there. */
static size_t pen_close(Pen *pen, const Chain *chain, const Alignment *alignment, size_t end_run)
{
    const Vertex end = pair_end(pen->texts);
    if (end_run == alignment_run_count(alignment)) {
        if (both(pen->at) < both(end))
            pen_add(pen, end, alignment_cost(alignment), 0);
        return chain_length(chain);
    }
    /* From here on the runs are as they were, so places are measured from the end. */
    const Vertex old_end = pair_end(&chain->texts);
    const size_t rest = both(end) - both(alignment_run(alignment, end_run).start);
    const PlacedLink last = chain_link(chain, seek(chain, MEASURE_BOTH, both(old_end) - rest));
    Vertex anchor;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        anchor.at[side] =
            end.at[side] - (old_end.at[side] - last.start.at[side] - last.link.changed[side]);
    const Distance cost_after =
        alignment_cost(&chain->alignment) - last.cost_before - last.link.cost;
    pen_add(pen, anchor, alignment_cost(alignment) - cost_after, last.link.matched);
    return last.index + 1;
}

static bool relink(Chain *chain, const Alignment *alignment, const Pair *texts, Range window)
{
    PlacedLink first = {0};
    if (window.start > 0)
        first = chain_link(
            chain, seek(chain, MEASURE_BOTH, both(alignment_run(alignment, window.start).start)));
    /* At most every other run is a match, and there may be one more link at each end. */
    Link *links = array_new(range_length(window) / 2 + 3, sizeof *links);
    Pen pen = {chain->kind, texts, links, 0, first.start, first.cost_before};
    bool done = links && pen_add_window(&pen, alignment, window);
    if (done) {
        const size_t end = pen_close(&pen, chain, alignment, window.end);
        done = rope_replace(&chain->links, first.index, end - first.index, links, pen.count);
    }
    free(links);
    return done;
}

bool chain_follow(Chain *chain, const Alignment *alignment, const Pair *texts)
{
    Range runs;
    if ((changed_runs(chain, alignment, texts, &runs) || chain_length(chain) == 0) &&
        !relink(chain, alignment, texts,
                widen(runs, PHRASE_REACH + 1, alignment_run_count(alignment))))
        return false;
    alignment_assign(&chain->alignment, alignment);
    pair_assign(&chain->texts, texts);
    return true;
}

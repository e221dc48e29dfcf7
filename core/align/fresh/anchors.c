/*
 * Samples of OLD go into a hash table. NEW is scanned for those that occur once, each hit is
 * grown to a maximal match and skipped, and the heaviest rising chain of the matches is kept.
 */
#include "core/align/fresh/anchors.h"

#include <stdlib.h>

#include "core/base/array.h"

enum {
    /* A hash shifts by four bits a unit, and so forgets all but the last sixteen. */
    GRAM = 16,
    HASH_SHIFT = 64 / GRAM,
    /* Samples lie further apart in long texts, where the table would outgrow the cache. */
    DENSE_STRIDE = 8,
    SPARSE_STRIDE = 32,
    WANTED_SAMPLES = 16384,
    /* Samples whose slots are fetched from memory together. */
    BATCH = 32,
};

/* `end` is where the sample ends in OLD: 0 in a free slot, REPEATED for a gram seen twice. */
typedef struct {
    uint32_t check;
    uint32_t end;
} Slot;

#define REPEATED UINT32_MAX

typedef struct {
    Slot *slots;
    size_t mask;
    size_t stride;
} Index;

static uint64_t roll(uint64_t hash, Symbol symbol)
{
    return (hash << HASH_SHIFT) + symbol;
}

static uint64_t mix(uint64_t hash)
{
    return (hash ^ hash >> 29) * 0x9E3779B97F4A7C15U;
}

static size_t home_of(const Index *index, uint64_t mixed)
{
    return (size_t)(mixed >> 36) & index->mask;
}

static uint32_t check_of(uint64_t mixed)
{
    return (uint32_t)(mixed >> 8);
}

/* The slot of a gram, or the free one that it would get. */
static inline Slot *find_slot(const Index *index, uint64_t mixed)
{
    size_t at = home_of(index, mixed);
    while (index->slots[at].end != 0 && index->slots[at].check != check_of(mixed))
        at = (at + 1) & index->mask;
    return &index->slots[at];
}

/* Enters a batch of samples from `start` on, and returns where the next batch starts. */
static size_t index_batch(const Index *index, const RopeLeaf *leaf, size_t start)
{
    uint64_t batch[BATCH];
    size_t count = 0;
    for (size_t at = start; count < BATCH && at + GRAM <= leaf->count; at += index->stride) {
        uint64_t hash = 0;
#pragma GCC unroll 16
        for (size_t i = 0; i < GRAM; i++)
            hash = roll(hash, ((const Symbol *)leaf->items)[at + i]);
        batch[count] = mix(hash);
        __builtin_prefetch(&index->slots[home_of(index, batch[count++])]);
    }
    for (size_t i = 0; i < count; i++, start += index->stride) {
        Slot *const slot = find_slot(index, batch[i]);
        *slot = (Slot){check_of(batch[i]),
                       slot->end ? REPEATED : (uint32_t)(leaf->start + start + GRAM)};
    }
    return start;
}

static bool index_samples(const Rope *text, Index *index)
{
    const size_t length = rope_length(text);
    index->stride = size_min(SPARSE_STRIDE, size_max(DENSE_STRIDE, length / WANTED_SAMPLES));
    for (index->mask = 1; index->mask < 2 * length / index->stride + 2;)
        index->mask = 2 * index->mask + 1;
    index->slots = array_zeroed(index->mask + 1, sizeof *index->slots);
    if (!index->slots)
        return false;
    /* Samples that would straddle two leaves are left out. */
    for (size_t at = 0; at < length;) {
        const RopeLeaf leaf = rope_leaf(text, at);
        for (size_t start = 0; start + GRAM <= leaf.count;)
            start = index_batch(index, &leaf, start);
        at += leaf.count;
    }
    return true;
}

/* The maximal match through a vertex, starting no earlier in NEW than `earliest`. */
static Anchor grow(const Pair *texts, size_t in_old, size_t in_new, size_t earliest)
{
    const Rope *const old_text = &texts->side[SIDE_OLD];
    const Rope *const new_text = &texts->side[SIDE_NEW];
    const size_t back = rope_common_suffix(old_text, in_old, new_text, in_new, in_new - earliest);
    const size_t forward =
        back < GRAM ? 0 : rope_common_prefix(old_text, in_old, new_text, in_new, SIZE_MAX);
    return (Anchor){{{in_old - back, in_new - back}}, back + forward};
}

static bool scan(const Pair *texts, const Index *index, Anchors *matches)
{
    const Rope *const text = &texts->side[SIDE_NEW];
    const size_t length = rope_length(text);
    RopeLeaf leaf = {0};
    uint64_t hash = 0;
    for (size_t at = 0, earliest = 0; at < length;) {
        if (at >= leaf.start + leaf.count)
            leaf = rope_leaf(text, at);
        hash = roll(hash, ((const Symbol *)leaf.items)[at++ - leaf.start]);
        const uint32_t end = at - earliest < GRAM ? 0 : find_slot(index, mix(hash))->end;
        if (end == 0 || end == REPEATED)
            continue;
        const Anchor match = grow(texts, end, at, earliest);
        if (match.length < GRAM)
            continue;
        if (!array_reserve(matches->items, matches->capacity, matches->count + 1))
            return false;
        matches->items[matches->count++] = match;
        earliest = at = anchor_end(match).at[SIDE_NEW];
    }
    return true;
}

/* The best chain that ends with some match: its units, and that match's number plus 1. */
typedef struct {
    uint32_t weight;
    uint32_t last;
} Link;

static Link best_below(const Link *tree, size_t place)
{
    Link best = {0, 0};
    for (; place > 0; place &= place - 1)
        best = tree[place].weight > best.weight ? tree[place] : best;
    return best;
}

/* Keeps the chain whose middles rise in OLD and that has the most units, by a Fenwick tree. */
static bool keep_heaviest_chain(Anchors *matches, size_t old_length)
{
    const size_t grain = size_max(GRAM, old_length / (8 * matches->count + 1));
    const size_t places = old_length / grain + 1;
    Link *const tree = array_zeroed(places + 1 + matches->count, sizeof *tree);
    if (!tree)
        return false;
    Link *const before = tree + places + 1;
    for (size_t i = 0; i < matches->count; i++) {
        const Anchor match = matches->items[i];
        const size_t middle = (match.start.at[SIDE_OLD] + match.length / 2) / grain + 1;
        before[i] = best_below(tree, middle);
        const Link link = {before[i].weight + (uint32_t)match.length, (uint32_t)i + 1};
        for (size_t place = middle; place <= places; place += place & -place)
            tree[place] = link.weight > tree[place].weight ? link : tree[place];
    }
    size_t wanted = best_below(tree, places).last;
    for (size_t i = matches->count; i > 0; i--) {
        if (i == wanted)
            wanted = before[i - 1].last;
        else
            matches->items[i - 1].length = 0;
    }
    free(tree);
    return true;
}

/* About what it costs, in units, to get from one vertex to another through unrelated text. */
static size_t crossing(Vertex from, Vertex to)
{
    return size_max(to.at[SIDE_OLD] - from.at[SIDE_OLD], to.at[SIDE_NEW] - from.at[SIDE_NEW]);
}

static Vertex end_before(const Anchors *anchors, size_t index)
{
    return index > 0 ? anchor_end(anchors->items[index - 1]) : (Vertex){{0, 0}};
}

/* Whether the way over the last of `count` anchors is much longer than the way past it. */
static bool is_detour(const Anchors *anchors, size_t count, Vertex next)
{
    const Anchor last = anchors->items[count - 1];
    const Vertex from = end_before(anchors, count - 1);
    return crossing(from, last.start) + crossing(anchor_end(last), next) > crossing(from, next);
}

static void drop_overlaps_and_detours(Anchors *anchors, Vertex end)
{
    size_t count = 0;
    for (size_t i = 0; i < anchors->count; i++) {
        Anchor anchor = anchors->items[i];
        const size_t overlap =
            size_less(end_before(anchors, count).at[SIDE_OLD], anchor.start.at[SIDE_OLD]);
        if (overlap >= anchor.length)
            continue;
        anchor = (Anchor){anchor_end((Anchor){anchor.start, overlap}), anchor.length - overlap};
        while (count > 0 && is_detour(anchors, count, anchor.start))
            count--;
        anchors->items[count++] = anchor;
    }
    while (count > 0 && is_detour(anchors, count, end))
        count--;
    anchors->count = count;
}

bool anchors_find(const Pair *texts, Anchors *anchors)
{
    Index index = {0};
    const bool found = index_samples(&texts->side[SIDE_OLD], &index) &&
                       scan(texts, &index, anchors) &&
                       keep_heaviest_chain(anchors, pair_length(texts, SIDE_OLD));
    free(index.slots);
    if (found)
        drop_overlaps_and_detours(anchors, pair_end(texts));
    return found;
}

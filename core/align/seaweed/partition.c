/*
 * An edit takes out the leaves that it touches, cuts their new extent into fresh leaves, and joins
 * the tree again on the way up. Every fragment that it may need is allocated first.
 */
#include "core/align/seaweed/partition.h"

#include <stdlib.h>

#include "core/base/array.h"

/* Taking a fragment apart frees one; a join makes at most one more than it frees. */
enum { JOINS_PER_LEVEL = 2, SPARE_MARGIN = 4 };

static void recycle(Partition *partition, Fragment *fragment)
{
    fragment->half[0] = partition->spare;
    partition->spare = fragment;
    partition->spare_count++;
}

static void recycle_all(Partition *partition, Fragment *fragment)
{
    if (!fragment)
        return;
    recycle_all(partition, fragment->half[0]);
    recycle_all(partition, fragment->half[1]);
    recycle(partition, fragment);
}

static bool reserve(Partition *partition, size_t count)
{
    while (partition->spare_count < count) {
        Fragment *const fragment = malloc(sizeof *fragment);
        if (!fragment)
            return false;
        recycle(partition, fragment);
    }
    return true;
}

static Fragment *make_leaf(Partition *partition, size_t length)
{
    Fragment *const fragment = partition->spare;
    partition->spare = fragment->half[0];
    partition->spare_count--;
    *fragment = (Fragment){.identity = ++partition->last_identity, .length = length};
    return fragment;
}

/* A fragment with `near` as half number `at`, and `far` as the other. */
static Fragment *make_branch(Partition *partition, int at, Fragment *near, Fragment *far)
{
    Fragment *const fragment = make_leaf(partition, near->length + far->length);
    fragment->height = 1 + (near->height > far->height ? near->height : far->height);
    fragment->half[at] = near;
    fragment->half[!at] = far;
    return fragment;
}

static Fragment take_apart(Partition *partition, Fragment *fragment)
{
    const Fragment parts = *fragment;
    recycle(partition, fragment);
    return parts;
}

/* The same as make_branch, with a rotation where `near` is two levels higher than `far`. */
static Fragment *make_balanced(Partition *partition, int at, Fragment *near, Fragment *far)
{
    if (near->height <= far->height + 1)
        return make_branch(partition, at, near, far);
    const Fragment parts = take_apart(partition, near);
    Fragment *const outer = parts.half[at];
    Fragment *const inner = parts.half[!at];
    if (inner->height <= outer->height)
        return make_branch(partition, at, outer, make_branch(partition, at, inner, far));
    const Fragment middle = take_apart(partition, inner);
    Fragment *const first = make_branch(partition, at, outer, middle.half[at]);
    return make_branch(partition, at, first, make_branch(partition, at, middle.half[!at], far));
}

static Fragment *join(Partition *partition, Fragment *first, Fragment *second)
{
    if (!first || !second)
        return first ? first : second;
    if (first->height > second->height + 1) {
        const Fragment parts = take_apart(partition, first);
        return make_balanced(partition, 1, join(partition, parts.half[1], second), parts.half[0]);
    }
    if (second->height > first->height + 1) {
        const Fragment parts = take_apart(partition, second);
        return make_balanced(partition, 0, join(partition, first, parts.half[0]), parts.half[1]);
    }
    return make_branch(partition, 0, first, second);
}

static Fragment *cut_evenly(Partition *partition, size_t length, size_t leaves)
{
    if (leaves <= 1)
        return length ? make_leaf(partition, length) : NULL;
    const size_t head = length / leaves * (leaves / 2) + size_min(length % leaves, leaves / 2);
    Fragment *const first = cut_evenly(partition, head, leaves / 2);
    return join(partition, first, cut_evenly(partition, length - head, leaves - leaves / 2));
}

/* Puts `fresh` in place of the whole leaves at `span`, which is not empty. */
static Fragment *graft(Partition *partition, Fragment *fragment, Range span, Fragment *fresh)
{
    if (fragment->height == 0 || range_length(span) == fragment->length) {
        recycle_all(partition, fragment);
        return fresh;
    }
    Fragment parts = take_apart(partition, fragment);
    const size_t middle = parts.half[0]->length;
    if (span.start < middle) {
        const Range head = {span.start, size_min(span.end, middle)};
        parts.half[0] = graft(partition, parts.half[0], head, fresh);
        fresh = NULL;
    }
    if (span.end > middle) {
        const Range tail = {size_less(span.start, middle), span.end - middle};
        parts.half[1] = graft(partition, parts.half[1], tail, fresh);
    }
    return join(partition, parts.half[0], parts.half[1]);
}

/* The leaf that holds unit `at`, or the last one. */
static Range leaf_at(const Fragment *fragment, size_t at)
{
    size_t start = 0;
    while (fragment->height > 0) {
        const size_t middle = start + fragment->half[0]->length;
        fragment = fragment->half[at >= middle];
        if (at >= middle)
            start = middle;
    }
    return (Range){start, start + fragment->length};
}

/* The leaves that an edit touches, with a neighbour where too little of them would be left. */
static Range touched_leaves(const Partition *partition, Range removed, size_t count)
{
    const Fragment *const root = partition->root;
    Range span = leaf_at(root, removed.start);
    if (removed.end > span.end)
        span.end = leaf_at(root, removed.end - 1).end;
    const size_t left = range_length(span) - range_length(removed) + count;
    if (left == 0 || 4 * left >= partition->grain)
        return span;
    if (span.start > 0)
        span.start = leaf_at(root, span.start - 1).start;
    else
        span.end = leaf_at(root, span.end).end;
    return span;
}

bool partition_replace(Partition *partition, Range removed, size_t count)
{
    Fragment *const root = partition->root;
    const Range span = root ? touched_leaves(partition, removed, count) : (Range){0, 0};
    const size_t length = range_length(span) - range_length(removed) + count;
    const size_t grain = partition->grain;
    const size_t leaves = root && length <= 2 * grain ? 1 : (length + grain - 1) / grain;
    const size_t levels = root ? (size_t)root->height : 0;
    if (!reserve(partition, 2 * leaves + JOINS_PER_LEVEL * levels + SPARE_MARGIN))
        return false;
    Fragment *const fresh = cut_evenly(partition, length, leaves);
    partition->root = root ? graft(partition, root, span, fresh) : fresh;
    return true;
}

void partition_free(Partition *partition)
{
    recycle_all(partition, partition->root);
    while (partition->spare)
        free(make_leaf(partition, 0));
    partition->root = NULL;
}

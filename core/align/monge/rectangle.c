/*
 * Lemma B.10 of Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance". A rectangle of
 * side k^(2 - gamma) may take no more set-up than one of side k, so how much it gets depends on its
 * k-shifted self-edit distance s:
 *
 *     s = 0    it has a period up to k, so its pieces are equal: one matrix, and its powers
 *     s small  it falls into boxes of side k / s, few of them distinct (boxes.c)
 *     s large  nothing; a query sweeps it, and reduce.c sees to it that few queries do
 *
 * The paper keeps boxes up to s = k. Here they end where they would be too small to repay a push.
 */
#include "core/align/monge/rectangle.h"

#include <math.h>
#include <stdlib.h>

#include "core/align/monge/boxes.h"

enum { LEAST_BOX_SIDE = 32 };

/* `count` copies of a link, at least one, in O(log count) links. NULL without memory. */
static Link *power(const SpineKind *kind, Link *link, size_t count)
{
    if (count == 1)
        return spine_share(link);
    Link *const half = power(kind, link, count / 2);
    Link *const even = spine_pair(kind, spine_share(half), half);
    return count % 2 == 0 ? even : spine_pair(kind, even, spine_share(link));
}

/* The first and last pieces see text outside the rectangle, so they stand apart. */
static Status cut_into_pieces(const Tree *tree, Link *leaf, size_t period)
{
    const SpineKind *const kind = &tree->kind;
    const size_t least = shape_least_piece(&tree->shape);
    const size_t length = (least + period - 1) / period * period;
    const size_t count = (leaf->length - 2 * least) / length;
    leaf->first = spine_leaf(kind, least);
    if (count > 0) {
        Link *const piece = spine_leaf(kind, length);
        leaf->first = spine_pair(kind, leaf->first, power(kind, piece, count));
        spine_release(kind, piece);
    }
    leaf->second = spine_leaf(kind, leaf->length - least - count * length);
    return leaf->first && leaf->second ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status cut_into_boxes(const Tree *tree, Link *leaf, Range columns, const SelfAlignment *self)
{
    const BoxSetup setup = {.boundary = {tree->setup->costs, tree->setup->cpu, 0},
                            .watch = tree->setup->watch,
                            .span = tree->shape.span,
                            .side = tree->shape.span / (2 * (self->count - 1)),
                            .bytes =
                                fmin(shape_leaf_bytes(&tree->shape), tree_spare_bytes(tree) / 2)};
    Symbol *const symbols = pair_extract(fingerprints_texts(tree->prints), SIDE_OLD, columns);
    if (!symbols)
        return STATUS_NO_MEMORY;
    const Status status =
        boxes_create(&setup, (Slice){symbols, leaf->length}, self, &block_of(leaf)->boxes);
    free(symbols);
    return status;
}

Status rectangle_settle(const Tree *tree, Link *leaf, Range columns)
{
    const size_t span = tree->shape.span;
    const size_t least_side = tree->setup->grain ? 1 : LEAST_BOX_SIDE;
    const WaveSetup wave = {tree->prints, tree->setup->watch, span / (2 * least_side)};
    SelfAlignment self = {0};
    Status status = wave_align_self(&wave, columns, span, &self);
    if (self.count == 1)
        status = cut_into_pieces(tree, leaf, self.echoes[0].shift);
    else if (self.count > 1)
        status = cut_into_boxes(tree, leaf, columns, &self);
    free(self.echoes);
    return status;
}

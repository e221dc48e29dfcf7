/* Reading, searching and comparing ropes. */
#include <string.h>

#include "core/base/array.h"
#include "core/base/rope_node.h"

size_t rope_length(const Rope *rope)
{
    return rope->root ? rope->root->length : 0;
}

uint64_t rope_total(const Rope *rope, size_t measure)
{
    return rope->root ? rope->root->sums[measure] : 0;
}

static void read_node(const RopeKind *kind, const RopeNode *node, size_t at, size_t count,
                      char *out)
{
    while (node->height > 0) {
        const size_t middle = node->child[0]->length;
        if (at + count <= middle) {
            node = node->child[0];
            continue;
        }
        const size_t left = size_less(middle, at);
        if (left > 0)
            read_node(kind, node->child[0], at, left, out);
        out += left * kind->item_size;
        count -= left;
        at = size_less(at, middle);
        node = node->child[1];
    }
    memcpy(out, leaf_item(kind, node, at), count * kind->item_size);
}

void rope_read(const Rope *rope, size_t at, size_t count, void *out)
{
    if (count > 0)
        read_node(rope->kind, rope->root, at, count, out);
}

/* Stands for the count of items where a measure is asked for. */
enum { BY_LENGTH = ROPE_MEASURES };

static inline uint64_t extent(const RopeNode *node, size_t measure)
{
    return measure == BY_LENGTH ? node->length : node->sums[measure];
}

static inline void pass_over(RopeLeaf *leaf, const RopeKind *kind, const RopeNode *node)
{
    leaf->start += node->length;
    for (size_t i = 0; i < kind->measures; i++)
        leaf->before[i] += node->sums[i];
}

static inline RopeLeaf descend(const Rope *rope, size_t measure, uint64_t value)
{
    RopeLeaf leaf = {0};
    const RopeNode *node = rope->root;
    if (!node)
        return leaf;
    if (value >= extent(node, measure)) {
        pass_over(&leaf, rope->kind, node);
        return leaf;
    }
    while (node->height > 0) {
        const RopeNode *const left = node->child[0];
        if (value < extent(left, measure)) {
            node = left;
            continue;
        }
        value -= extent(left, measure);
        pass_over(&leaf, rope->kind, left);
        node = node->child[1];
    }
    leaf.items = leaf_item(rope->kind, node, 0);
    leaf.count = node->length;
    return leaf;
}

RopeLeaf rope_leaf(const Rope *rope, size_t index)
{
    return descend(rope, BY_LENGTH, index);
}

RopeLeaf rope_seek(const Rope *rope, size_t measure, uint64_t value)
{
    return descend(rope, measure, value);
}

/* An item, as a node and an offset in it. */
typedef struct {
    const RopeNode *node;
    size_t offset;
} Place;

/* Descends until both places are one and the same, or both lie in leaves. True in the first case.
 */
static bool meet(Place *a, Place *b)
{
    while (a->node != b->node || a->offset != b->offset) {
        Place *const taller = a->node->height >= b->node->height ? a : b;
        if (taller->node->height == 0)
            return false;
        const size_t middle = taller->node->child[0]->length;
        const bool right = taller->offset >= middle;
        taller->offset -= right ? middle : 0;
        taller->node = taller->node->child[right];
    }
    return true;
}

/* Differences are sought in blocks of this many bytes, then byte by byte. */
enum { STRIDE = 32 };

static size_t equal_bytes_forward(const char *a, const char *b, size_t bytes)
{
    size_t same = 0;
    while (same + STRIDE <= bytes && memcmp(a + same, b + same, STRIDE) == 0)
        same += STRIDE;
    while (same < bytes && a[same] == b[same])
        same++;
    return same;
}

static size_t equal_bytes_back(const char *a_end, const char *b_end, size_t bytes)
{
    size_t same = 0;
    while (same + STRIDE <= bytes &&
           memcmp(a_end - same - STRIDE, b_end - same - STRIDE, STRIDE) == 0)
        same += STRIDE;
    while (same < bytes && *(a_end - same - 1) == *(b_end - same - 1))
        same++;
    return same;
}

size_t rope_common_prefix(const Rope *a, size_t a_at, const Rope *b, size_t b_at, size_t limit)
{
    const RopeKind *const kind = a->kind;
    limit = size_min(limit, size_less(rope_length(a), a_at));
    limit = size_min(limit, size_less(rope_length(b), b_at));
    size_t same = 0;
    while (same < limit) {
        Place x = {a->root, a_at + same};
        Place y = {b->root, b_at + same};
        const bool shared = meet(&x, &y);
        const size_t room = size_min(x.node->length - x.offset, y.node->length - y.offset);
        const size_t span = size_min(room, limit - same);
        const size_t equal = shared ? span
                                    : equal_bytes_forward(leaf_item(kind, x.node, x.offset),
                                                          leaf_item(kind, y.node, y.offset),
                                                          span * kind->item_size) /
                                          kind->item_size;
        same += equal;
        if (equal < span)
            break;
    }
    return same;
}

size_t rope_common_suffix(const Rope *a, size_t a_end, const Rope *b, size_t b_end, size_t limit)
{
    const RopeKind *const kind = a->kind;
    limit = size_min(limit, size_min(a_end, b_end));
    size_t same = 0;
    while (same < limit) {
        Place x = {a->root, a_end - same - 1};
        Place y = {b->root, b_end - same - 1};
        const bool shared = meet(&x, &y);
        const size_t span = size_min(size_min(x.offset, y.offset) + 1, limit - same);
        const size_t equal = shared ? span
                                    : equal_bytes_back(leaf_item(kind, x.node, x.offset + 1),
                                                       leaf_item(kind, y.node, y.offset + 1),
                                                       span * kind->item_size) /
                                          kind->item_size;
        same += equal;
        if (equal < span)
            break;
    }
    return same;
}

bool rope_equal(const Rope *a, const Rope *b)
{
    const size_t length = rope_length(a);
    return length == rope_length(b) && rope_common_prefix(a, 0, b, 0, length) == length;
}

Exchange rope_difference(const Rope *before, const Rope *after)
{
    const size_t was = rope_length(before);
    const size_t is = rope_length(after);
    const size_t head = rope_common_prefix(before, 0, after, 0, size_min(was, is));
    const size_t tail = rope_common_suffix(before, was, after, is, size_min(was, is) - head);
    return (Exchange){{head, was - tail}, is - head - tail};
}

/* Building and editing ropes. */
#include "core/base/rope.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/base/rope_node.h"

/*
 * The functions below that return a node give up their hold on it, and take over the holds on
 * nodes passed without `const`. After a failed allocation they go on with empty trees, and the
 * result is thrown away at the end.
 */
typedef struct {
    const RopeKind *kind;
    bool failed;
} Forge;

/* Items that lie in up to three pieces of memory, read from the front. */
typedef struct {
    const char *items[3];
    size_t counts[3];
} Feed;

static RopeNode *hold(const RopeNode *node)
{
    RopeNode *const held = (RopeNode *)node;
    if (held)
        atomic_fetch_add_explicit(&held->holders, 1, memory_order_relaxed);
    return held;
}

static void drop(RopeNode *node)
{
    while (node && atomic_fetch_sub_explicit(&node->holders, 1, memory_order_acq_rel) == 1) {
        RopeNode *const right = node->child[1];
        drop(node->child[0]);
        free(node);
        node = right;
    }
}

static RopeNode *allocate(Forge *forge, size_t items)
{
    const RopeKind *const kind = forge->kind;
    RopeNode *const node =
        malloc(sizeof *node + kind->measures * sizeof(uint64_t) + items * kind->item_size);
    if (!node) {
        forge->failed = true;
        return NULL;
    }
    atomic_init(&node->holders, 1);
    node->height = 0;
    node->length = items;
    node->child[0] = node->child[1] = NULL;
    return node;
}

/* A leaf with the next `count` items and no sums yet. */
static RopeNode *fill_leaf(Forge *forge, Feed *feed, size_t count)
{
    RopeNode *const leaf = allocate(forge, count);
    if (!leaf)
        return NULL;
    char *out = (char *)leaf_item(forge->kind, leaf, 0);
    for (size_t piece = 0; piece < COUNT_OF(feed->items); piece++) {
        const size_t taken = size_min(count, feed->counts[piece]);
        const size_t bytes = taken * forge->kind->item_size;
        if (taken == 0)
            continue;
        memcpy(out, feed->items[piece], bytes);
        out += bytes;
        feed->items[piece] += bytes;
        feed->counts[piece] -= taken;
        count -= taken;
    }
    return leaf;
}

/* The parent of two trees of about one height; `near` becomes child number `way`. */
static RopeNode *parent(Forge *forge, int way, RopeNode *near, RopeNode *far)
{
    RopeNode *const node = near && far ? allocate(forge, 0) : NULL;
    if (!node) {
        drop(near);
        drop(far);
        return NULL;
    }
    node->child[way] = near;
    node->child[!way] = far;
    node->height = 1 + (near->height > far->height ? near->height : far->height);
    node->length = near->length + far->length;
    for (size_t i = 0; i < forge->kind->measures; i++)
        node->sums[i] = near->sums[i] + far->sums[i];
    return node;
}

/* A balanced tree of the next `count` items, in leaves of equal size. */
static RopeNode *build(Forge *forge, Feed *feed, size_t count)
{
    const RopeKind *const kind = forge->kind;
    if (count == 0 || forge->failed)
        return NULL;
    if (count > kind->leaf_items) {
        RopeNode *const left = build(forge, feed, count / 2);
        return parent(forge, 0, left, build(forge, feed, count - count / 2));
    }
    RopeNode *const leaf = fill_leaf(forge, feed, count);
    if (leaf && kind->measures > 0) {
        memset(leaf->sums, 0, kind->measures * sizeof(uint64_t));
        kind->measure(leaf_item(kind, leaf, 0), count, leaf->sums);
    }
    return leaf;
}

static RopeNode *join(Forge *forge, RopeNode *left, RopeNode *right);

/* Joins `low` to side `way` of `tall`, which is at least two levels taller. */
static RopeNode *join_under(Forge *forge, int way, RopeNode *tall, RopeNode *low)
{
    RopeNode *const far = hold(tall->child[!way]);
    RopeNode *const inner = hold(tall->child[way]);
    drop(tall);
    RopeNode *const near = way ? join(forge, inner, low) : join(forge, low, inner);
    if (!near || near->height <= far->height + 1)
        return parent(forge, way, near, far);

    const RopeNode *const outer = near->child[way];
    const RopeNode *const middle = near->child[!way];
    RopeNode *top;
    if (middle->height <= outer->height)
        top = parent(forge, way, hold(outer), parent(forge, way, hold(middle), far));
    else
        top = parent(forge, way, parent(forge, way, hold(outer), hold(middle->child[way])),
                     parent(forge, way, hold(middle->child[!way]), far));
    drop(near);
    return top;
}

static RopeNode *join(Forge *forge, RopeNode *left, RopeNode *right)
{
    if (!left || !right)
        return left ? left : right;
    if (left->height > right->height + 1)
        return join_under(forge, 1, left, right);
    if (right->height > left->height + 1)
        return join_under(forge, 0, right, left);
    return parent(forge, 0, left, right);
}

/* The items of `node` from `start` up to `end`. */
static RopeNode *slice(Forge *forge, const RopeNode *node, size_t start, size_t end)
{
    if (!node || start >= end)
        return NULL;
    if (start == 0 && end == node->length)
        return hold(node);
    if (node->height == 0) {
        Feed feed = {{leaf_item(forge->kind, node, start)}, {end - start}};
        return build(forge, &feed, end - start);
    }
    const size_t middle = node->child[0]->length;
    RopeNode *const left = slice(forge, node->child[0], start, size_min(end, middle));
    return join(forge, left,
                slice(forge, node->child[1], size_less(start, middle), size_less(end, middle)));
}

static const RopeNode *end_leaf(const RopeNode *node, int way)
{
    while (node->height > 0)
        node = node->child[way];
    return node;
}

/* Joins, and makes one leaf of the two at the seam where they fit, so that none stay tiny. */
static RopeNode *weld(Forge *forge, RopeNode *left, RopeNode *right)
{
    if (!left || !right)
        return join(forge, left, right);
    const RopeNode *const last = end_leaf(left, 1);
    const RopeNode *const first = end_leaf(right, 0);
    const size_t count = last->length + first->length;
    if (count > forge->kind->leaf_items)
        return join(forge, left, right);
    Feed feed = {{leaf_item(forge->kind, last, 0), leaf_item(forge->kind, first, 0)},
                 {last->length, first->length}};
    RopeNode *const seam = build(forge, &feed, count);
    RopeNode *const head = join(forge, slice(forge, left, 0, left->length - last->length), seam);
    RopeNode *const whole = join(forge, head, slice(forge, right, first->length, right->length));
    drop(left);
    drop(right);
    return whole;
}

/* `node` with `middle` in place of the `removed` items at `at`. */
static RopeNode *graft(Forge *forge, const RopeNode *node, size_t at, size_t removed,
                       RopeNode *middle)
{
    RopeNode *const head = weld(forge, slice(forge, node, 0, at), middle);
    return weld(forge, head, slice(forge, node, at + removed, node ? node->length : 0));
}

static RopeNode *replace_in_leaf(Forge *forge, const RopeNode *leaf, size_t at, size_t removed,
                                 const void *items, size_t count)
{
    const RopeKind *const kind = forge->kind;
    const size_t length = leaf->length - removed + count;
    Feed feed = {{leaf_item(kind, leaf, 0), items, leaf_item(kind, leaf, at + removed)},
                 {at, count, leaf->length - at - removed}};
    if (length == 0 || length > kind->leaf_items)
        return build(forge, &feed, length);

    RopeNode *const edited = fill_leaf(forge, &feed, length);
    if (!edited || kind->measures == 0)
        return edited;
    uint64_t gone[ROPE_MEASURES] = {0};
    kind->measure(leaf_item(kind, leaf, at), removed, gone);
    for (size_t i = 0; i < kind->measures; i++)
        edited->sums[i] = leaf->sums[i] - gone[i];
    kind->measure(leaf_item(kind, edited, at), count, edited->sums);
    return edited;
}

static RopeNode *replace(Forge *forge, const RopeNode *node, size_t at, size_t removed,
                         const void *items, size_t count)
{
    if (node && node->height == 0)
        return replace_in_leaf(forge, node, at, removed, items, count);
    const size_t middle = node ? node->child[0]->length : 0;
    if (node && at + removed <= middle)
        return join(forge, replace(forge, node->child[0], at, removed, items, count),
                    hold(node->child[1]));
    if (node && at >= middle)
        return join(forge, hold(node->child[0]),
                    replace(forge, node->child[1], at - middle, removed, items, count));
    Feed feed = {{items}, {count}};
    return graft(forge, node, at, removed, build(forge, &feed, count));
}

static bool commit(Rope *rope, const Forge *forge, RopeNode *root)
{
    drop(forge->failed ? root : rope->root);
    if (!forge->failed)
        rope->root = root;
    return !forge->failed;
}

bool rope_replace(Rope *rope, size_t at, size_t removed, const void *items, size_t count)
{
    if (removed == 0 && count == 0)
        return true;
    Forge forge = {rope->kind, false};
    return commit(rope, &forge, replace(&forge, rope->root, at, removed, items, count));
}

bool rope_splice(Rope *rope, size_t at, size_t removed, const Rope *source, size_t from,
                 size_t count)
{
    const RopeLeaf leaf = rope_leaf(source, from);
    if (count == 0)
        return rope_replace(rope, at, removed, "", 0);
    if (from + count <= leaf.start + leaf.count)
        return rope_replace(rope, at, removed,
                            (const char *)leaf.items + (from - leaf.start) * rope->kind->item_size,
                            count);
    Forge forge = {rope->kind, false};
    RopeNode *const middle = slice(&forge, source->root, from, from + count);
    return commit(rope, &forge, graft(&forge, rope->root, at, removed, middle));
}

Rope rope_share(const Rope *rope)
{
    return (Rope){rope->kind, hold(rope->root)};
}

void rope_release(Rope *rope)
{
    drop(rope->root);
    rope->root = NULL;
}

void rope_assign(Rope *rope, const Rope *source)
{
    const Rope shared = rope_share(source);
    drop(rope->root);
    *rope = shared;
}

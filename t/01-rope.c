/* Ropes against a flat array, under random edits. */
#include <string.h>

#include "core/base/array.h"
#include "core/base/rope_node.h"
#include "t/support/random.h"
#include "t/support/tap.h"

enum { MOST = 3000 };

typedef struct {
    uint16_t items[2 * MOST];
    size_t length;
} Model;

static void add_up(const void *items, size_t count, uint64_t *sums)
{
    for (size_t i = 0; i < count; i++)
        sums[0] += ((const uint16_t *)items)[i];
}

static const RopeKind kind = {sizeof(uint16_t), 6, 1, add_up};

static bool is_balanced(const RopeNode *node)
{
    if (node->height == 0)
        return node->length > 0 && node->length <= kind.leaf_items;
    const uint32_t left = node->child[0]->height;
    const uint32_t right = node->child[1]->height;
    return left <= right + 1 && right <= left + 1 && is_balanced(node->child[0]) &&
           is_balanced(node->child[1]);
}

static bool holds(const Rope *rope, const Model *model)
{
    static Model read;
    if (rope_length(rope) != model->length)
        return false;
    rope_read(rope, 0, model->length, read.items);
    return memcmp(read.items, model->items, model->length * sizeof(uint16_t)) == 0;
}

static bool finds(const Rope *rope, const Model *model, size_t index)
{
    const RopeLeaf leaf = rope_leaf(rope, index);
    uint64_t before = 0;
    add_up(model->items, leaf.start, &before);
    return leaf.before[0] == before && leaf.start <= index &&
           (index < leaf.start + leaf.count || index == model->length) &&
           rope_seek(rope, 0, before).start == leaf.start;
}

static bool compares(const Rope *a, const Model *x, const Rope *b, const Model *y)
{
    const size_t shorter = size_min(x->length, y->length);
    size_t head = 0;
    size_t tail = 0;
    while (head < shorter && x->items[head] == y->items[head])
        head++;
    while (tail < shorter && x->items[x->length - 1 - tail] == y->items[y->length - 1 - tail])
        tail++;
    return rope_common_prefix(a, 0, b, 0, SIZE_MAX) == head &&
           rope_common_suffix(a, x->length, b, y->length, SIZE_MAX) == tail;
}

static void edit(Rope *rope, Model *model, Random *random)
{
    static Model fresh;
    const size_t reach = random_below(random, 4) ? 4 : model->length + 40;
    const size_t at = random_below(random, model->length + 1);
    const size_t removed = random_below(random, size_min(reach, model->length - at + 1));
    size_t count = random_below(random, size_min(reach, MOST - model->length + 1));
    if (random_below(random, 2)) {
        for (size_t i = 0; i < count; i++)
            fresh.items[i] = (uint16_t)(1 + random_below(random, 3));
        MUST(rope_replace(rope, at, removed, fresh.items, count));
    } else {
        count = size_min(count, model->length);
        const size_t from = random_below(random, model->length - count + 1);
        memcpy(fresh.items, model->items + from, count * sizeof(uint16_t));
        MUST(rope_splice(rope, at, removed, rope, from, count));
    }
    memmove(model->items + at + count, model->items + at + removed,
            (model->length - at - removed) * sizeof(uint16_t));
    memcpy(model->items + at, fresh.items, count * sizeof(uint16_t));
    model->length += count - removed;
}

int main(void)
{
    static Model model;
    static Model earlier;
    Random random = {1};
    Rope rope = {&kind, NULL};
    bool same = true;
    bool kept = true;
    bool balanced = true;
    bool found = true;
    bool compared = true;
    for (size_t step = 0; step < 4000; step++) {
        Rope snapshot = rope_share(&rope);
        earlier = model;
        edit(&rope, &model, &random);
        same &= holds(&rope, &model);
        kept &= holds(&snapshot, &earlier);
        balanced &= !rope.root || is_balanced(rope.root);
        found &= finds(&rope, &model, random_below(&random, model.length + 1));
        compared &= compares(&rope, &model, &snapshot, &earlier);
        rope_release(&snapshot);
    }
    rope_release(&rope);
    tap_ok(same, "replacing and splicing give the array's items");
    tap_ok(kept, "a snapshot keeps its items");
    tap_ok(balanced, "the tree stays balanced");
    tap_ok(found, "leaves are found by index and by measure");
    tap_ok(compared, "two versions share the right start and end");
    return tap_done();
}

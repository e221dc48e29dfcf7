/* The nodes of a rope, shared by the code that reads them and the code that builds them. */
#ifndef CORE_BASE_ROPE_NODE_H
#define CORE_BASE_ROPE_NODE_H

#include <stdatomic.h>

#include "core/base/rope.h"

/* An AVL node, never changed once built. A leaf's items follow its sums. */
struct RopeNode {
    atomic_uint_least32_t holders;
    uint32_t height; /* 0 in a leaf */
    size_t length;
    RopeNode *child[2];
    uint64_t sums[];
};

static inline const char *leaf_item(const RopeKind *kind, const RopeNode *leaf, size_t index)
{
    return (const char *)(leaf->sums + kind->measures) + index * kind->item_size;
}

#endif

/*
 * The hierarchical partition of one text (section 3.2 of "Dynamic String Alignment"), as an AVL
 * tree of fragments. It holds lengths alone. A fragment never changes: an edit replaces those that
 * it touches, a few on each level, by fragments with new identities.
 */
#ifndef CORE_ALIGN_SEAWEED_PARTITION_H
#define CORE_ALIGN_SEAWEED_PARTITION_H

#include <stdbool.h>
#include <stdint.h>

#include "core/base/side.h"

typedef struct Fragment Fragment;

struct Fragment {
    uint64_t identity;
    size_t length;
    int height; /* 0 for a leaf, which has no halves */
    Fragment *half[2];
};

/* Start it as `{.grain = ...}`. Unless the text is shorter, a leaf has 1/4 to 2 grains of units. */
typedef struct {
    size_t grain;
    Fragment *root; /* NULL for an empty text */
    uint64_t last_identity;
    Fragment *spare; /* a list, linked by the first half */
    size_t spare_count;
} Partition;

/* Follows the replacement of some units by `count` others. Without memory, it changes nothing. */
bool partition_replace(Partition *partition, Range removed, size_t count);

void partition_free(Partition *partition);

#endif

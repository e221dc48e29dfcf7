/*
 * The tree of Theorem 3.2: a chain of rectangles along OLD aligned with itself. A link's matrix has
 * the distance from each diagonal in its first column to each in its last; diagonal d has the
 * number d + span. An edit of OLD changes both axes, so the band never slides, and NEW has no part
 * in it.
 *
 *     ┌──┐
 *     │╲ ├──┐
 *     │ ╲│╲ ├──┐        leaf ⊗ leaf ⊗ leaf, and each product on the way up
 *     └──┤ ╲│╲ │
 *        └──┤ ╲│
 *           └──┘
 */
#ifndef CORE_ALIGN_MONGE_TREE_H
#define CORE_ALIGN_MONGE_TREE_H

#include "core/align/monge/fingerprint.h"
#include "core/align/monge/monge.h"
#include "core/align/monge/shape.h"
#include "core/align/monge/spine.h"

/* So many earlier texts keep their root, memory allowing. */
enum { TREE_VERSIONS = 64 };

typedef struct Boxes Boxes;

/* The value of a link. Below gamma 1, only periodic text has a matrix. */
typedef struct {
    Matrix matrix; /* no cells where there is none */
    Boxes *boxes;  /* of a nearly periodic leaf */
} Block;

typedef struct {
    Link *root;
    Rope text;
    uint64_t print;
} Version;

typedef struct {
    const EngineSetup *setup;
    Fingerprints *prints; /* of the units themselves; they hold the texts */
    MongeWork *work;
    Shape shape;
    SpineKind kind;
    size_t bytes;                    /* of all blocks */
    Version versions[TREE_VERSIONS]; /* the current one first, then by their last use */
    size_t version_count;
} Tree;

static inline Block *block_of(Link *link)
{
    return (Block *)link->value;
}

static inline Link *tree_root(const Tree *tree)
{
    return tree->versions[0].root;
}

static inline double tree_spare_bytes(const Tree *tree)
{
    return (double)tree->setup->memory_budget - (double)tree->bytes;
}

/*
 * A tree whose links are all blank. Settling them ends with STATUS_LIMIT where a matrix would break
 * the budget. The three pointers outlive the tree. NULL without memory.
 */
Tree *tree_create(const EngineSetup *setup, Fingerprints *prints, MongeWork *work, size_t span);

/* NULL is allowed. */
void tree_destroy(Tree *tree);

/*
 * Follows an edit of OLD that the fingerprints have taken, and leaves the seams blank. `alignment`,
 * which may be NULL, is one of the texts before it, and shows what of NEW is in the tree.
 */
Status tree_edit(Tree *tree, const Edit *edit, const Alignment *alignment);

#endif

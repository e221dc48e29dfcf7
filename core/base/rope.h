/*
 * A persistent sequence of fixed-size items: a balanced tree whose leaves are arrays.
 *
 *     before ──► ●         ● ◄── after      An edit copies one path and shares the rest, so
 *               / \       / \               a snapshot for undo or for another thread is free,
 *            [ab]  `─[cd]─'  [eXf]          and a block is pasted in logarithmic time.
 *
 * Each node keeps sums over its items, its measures, by which a place can be found. A Rope is a
 * handle held by value; different threads may use and edit different handles to the same nodes.
 * An edit that returns false ran out of memory and changed nothing.
 */
#ifndef CORE_BASE_ROPE_H
#define CORE_BASE_ROPE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/base/side.h"

enum { ROPE_MEASURES = 6 };

typedef struct {
    size_t item_size;
    size_t leaf_items; /* the most that a leaf holds */
    size_t measures;   /* up to ROPE_MEASURES */
    /* Adds the measures of the items to `sums`. NULL where there are none. */
    void (*measure)(const void *items, size_t count, uint64_t *sums);
} RopeKind;

typedef struct RopeNode RopeNode;

/* `(Rope){&kind, NULL}` is empty. */
typedef struct {
    const RopeKind *kind;
    RopeNode *root;
} Rope;

/* One leaf, valid while a handle to its rope is held and not edited. */
typedef struct {
    const void *items;
    size_t count;
    size_t start;                   /* the index of its first item */
    uint64_t before[ROPE_MEASURES]; /* the sums of all earlier items */
} RopeLeaf;

/* A second handle to the same items, to be released in its turn. It cannot fail. */
Rope rope_share(const Rope *rope);

/* Lets go of the items and leaves the rope empty. */
void rope_release(Rope *rope);

/* Makes `rope` a handle to the items of `source`. */
void rope_assign(Rope *rope, const Rope *source);

size_t rope_length(const Rope *rope);

/* The sum of one measure over all items. */
uint64_t rope_total(const Rope *rope, size_t measure);

/* Puts `count` items in place of the `removed` at `at`. */
bool rope_replace(Rope *rope, size_t at, size_t removed, const void *items, size_t count);

/* The same in logarithmic time, with `count` items of `source`, which may be `rope`, at `from`. */
bool rope_splice(Rope *rope, size_t at, size_t removed, const Rope *source, size_t from,
                 size_t count);

/* Copies the `count` items at `at` to `out`. */
void rope_read(const Rope *rope, size_t at, size_t count, void *out);

/* The leaf that holds item `index`; past the end, no items and the totals. */
RopeLeaf rope_leaf(const Rope *rope, size_t index);

/* The leaf in which the running sum of `measure` first exceeds `value`, or as past the end. */
RopeLeaf rope_seek(const Rope *rope, size_t measure, uint64_t value);

/*
 * How many items, at most `limit`, are equal from `a_at` in `a` and `b_at` in `b` onward. Shared
 * nodes are passed over unread, so comparing two versions of one rope takes logarithmic time.
 */
size_t rope_common_prefix(const Rope *a, size_t a_at, const Rope *b, size_t b_at, size_t limit);

/* The same for the items before `a_end` and `b_end`, going back. */
size_t rope_common_suffix(const Rope *a, size_t a_end, const Rope *b, size_t b_end, size_t limit);

bool rope_equal(const Rope *a, const Rope *b);

/* What turns `before` into `after`: all that lies between their common start and end. */
Exchange rope_difference(const Rope *before, const Rope *after);

#endif

/*
 * Tiskin's seaweed permutation, which holds all semi-local scores of two strings. A strand enters
 * each row and each column of the alignment graph. Two strands that meet in a cell turn away from
 * each other if its letters match or they have crossed before, and cross otherwise.
 *
 *            2 3 4           Entries and exits are both numbered from the bottom left corner
 *          ┌───────┐         to the top right one. So are the vertices of the border: vertex
 *        1 │  OLD  │ 4       (row, column) has the number rows - row + column, its diagonal.
 *        0 │ x NEW │ 3
 *          └───────┘         A best path from vertex s to vertex t leaves as many letters
 *            0 1 2           unmatched as there are strands that must cross it.
 */
#ifndef CORE_ALIGN_SEAWEED_BRAID_H
#define CORE_ALIGN_SEAWEED_BRAID_H

#include "core/align/pair.h"
#include "core/align/seaweed/blowup.h"
#include "core/base/cpu.h"
#include "core/base/status.h"
#include "core/base/watch.h"

/* The most strands of one braid. */
#define BRAID_STRANDS_MAX ((size_t)INT32_MAX)

typedef struct {
    size_t letters[SIDES]; /* rows and columns, after the blow-up */
    uint32_t *entry;       /* for each exit, where its strand entered */
} Braid;

/* How braids are made. */
typedef struct {
    Blowup blowup;
    CpuLevel cpu;
    Watch *watch; /* may be NULL */
    bool reports; /* combing is all the work, so it tells the watch its progress */
} Loom;

static inline size_t braid_strands(const Braid *braid)
{
    return braid->letters[SIDE_OLD] + braid->letters[SIDE_NEW];
}

/* The braid of two strings, in time that grows with the product of their lengths. */
Status braid_comb(const Loom *loom, Slice old_units, Slice new_units, Braid *braid);

/*
 * Theorem 6: the braid of two blocks whose strings of `side` follow one another and whose other
 * string is the same, in O(n log n) time.
 */
Status braid_join(const Loom *loom, const Braid *first, const Braid *second, Side side,
                  Braid *joined);

/* The letters left unmatched between two vertices of the border, in linear time. */
size_t braid_unmatched(const Braid *braid, size_t from, size_t to);

void braid_free(Braid *braid);

#endif

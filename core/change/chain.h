/*
 * An alignment with its phrases joined, as a rope of links. Each link is a change and the anchor
 * (phrase.h) after it, and holds only lengths, so an edit rewrites the links near it and no others.
 *
 *     link 0      link 1            link 2
 *     [ anchor ]  [change|anchor ]  [change|anchor]     Link 0 has no change. Its anchor and the
 *                                                       last may be empty, and no other is.
 */
#ifndef CORE_CHANGE_CHAIN_H
#define CORE_CHANGE_CHAIN_H

#include "core/align/alignment.h"
#include "core/change/sketch.h"

typedef struct {
    uint32_t changed[SIDES]; /* units */
    uint32_t matched;
    uint32_t sketched; /* 1 if the change is long and mostly on one side, which `sketch` is of */
    Distance cost;
    Sketch sketch;
} Link;

typedef struct {
    Link link;
    size_t index;
    Vertex start;
    Distance cost_before;
} PlacedLink;

/* The links, and what they were made from. */
typedef struct {
    UnitKind kind;
    Rope links;
    Alignment alignment;
    Pair texts;
} Chain;

/* It has no links until it first follows an alignment. */
Chain chain_empty(UnitKind kind);
void chain_release(Chain *chain);

/* Catches up with an alignment of these texts. False without memory; then nothing has changed. */
bool chain_follow(Chain *chain, const Alignment *alignment, const Pair *texts);

size_t chain_length(const Chain *chain);
PlacedLink chain_link(const Chain *chain, size_t index);

/* The index of the link that holds a unit; past the last unit, that of the last link. */
size_t chain_find(const Chain *chain, Side side, size_t unit);

/* The link whose sketch is most like that of link `index`, on the other side; 0 if none is like. */
size_t chain_twin(const Chain *chain, size_t index);

static inline Side link_longer_side(const Link *link)
{
    return link->changed[SIDE_OLD] > link->changed[SIDE_NEW] ? SIDE_OLD : SIDE_NEW;
}

#endif

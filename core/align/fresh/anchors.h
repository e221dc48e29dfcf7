/* A chain of long exact matches that an optimal path probably follows. It is a guess. */
#ifndef CORE_ALIGN_FRESH_ANCHORS_H
#define CORE_ALIGN_FRESH_ANCHORS_H

#include "core/align/pair.h"

typedef struct {
    Vertex start;
    size_t length;
} Anchor;

typedef struct {
    Anchor *items; /* for the caller to free */
    size_t count;
    size_t capacity;
} Anchors;

/* Fills empty `anchors` in the order of both texts, without overlap. False without memory. */
bool anchors_find(const Pair *texts, Anchors *anchors);

static inline Vertex anchor_end(Anchor anchor)
{
    return (Vertex){
        {anchor.start.at[SIDE_OLD] + anchor.length, anchor.start.at[SIDE_NEW] + anchor.length}};
}

#endif

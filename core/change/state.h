/* The inside of a list of changes, for the files of this folder alone. */
#ifndef CORE_CHANGE_STATE_H
#define CORE_CHANGE_STATE_H

#include "core/change/chain.h"
#include "core/change/changes.h"
#include "core/change/detail.h"

/* Each cache is indexed directly, and holds a few screens' worth. */
enum { OUTLINES_KEPT = 256, DETAILS_KEPT = 256 };

typedef struct {
    uint64_t revision; /* it is stale unless this is the list's */
    Change change;
    bool twin_sought;
    size_t twin; /* as chain_twin gives it */
} Outline;

/* It is found by its passages, so it outlasts edits elsewhere. */
typedef struct {
    char *passages; /* OLD's, then NEW's; NULL in an unused entry */
    size_t lengths[SIDES];
    Detail detail;
} KnownDetail;

struct Changes {
    Chain chain;
    Units sides[SIDES];
    bool ignore_case;
    int64_t scale;
    uint64_t revision;

    Outline *outlines; /* filled as they are asked for, by readers too */
    KnownDetail details[DETAILS_KEPT];
};

/* Empties the cache of details. */
void changes_forget_details(Changes *changes);

/* The index of the first change whose extent ends after `at`, or the count. */
size_t changes_find_extent(const Changes *changes, Side side, size_t at);

/* A vertex on the diagonal of the matching text before change `index`, which may be the count. */
Vertex changes_diagonal(const Changes *changes, size_t index);

#endif

/* The inside of a Comparison, for the files of this folder alone. */
#ifndef CORE_COMPARISON_STATE_H
#define CORE_COMPARISON_STATE_H

#include "core/comparison/history.h"
#include "core/text/cutter.h"

typedef struct {
    Observer *observer;
    void *context;
} Subscription;

/* An event that waits for its call to succeed, with the text that it will point to. */
typedef struct {
    TextEvent event;
    Text text;
} HeldEvent;

/* An edit in the making. It works on shared copies, so giving it up is only releasing them. */
typedef struct {
    Units sides[SIDES];
    uint64_t versions[SIDES];

    Edit *edits;
    size_t edit_count;
    size_t edit_capacity;

    UndoRecord *inverses; /* one of each for each splice */
    HeldEvent *events;
    size_t splice_count;
    size_t inverse_capacity;
    size_t event_capacity;
} Draft;

struct Comparison {
    ComparisonOptions options;
    char *engine; /* these three are what `options` points to */
    char **names;
    Costs *costs;
    Cutter cutter; /* its alphabet is the comparison's own */
    Aligner *aligner;
    Units sides[SIDES];
    uint64_t generation;

    /* Each state of a side's text has a number, to which undo returns. */
    uint64_t versions[SIDES];
    uint64_t saved_versions[SIDES];
    uint64_t last_version;

    UndoHistory history;
    Draft draft; /* kept for its arrays */

    Subscription *subscriptions;
    size_t subscription_count;
    size_t subscription_capacity;
};

/* Tells every observer. */
void comparison_announce(const Comparison *comparison, const TextEvent *event);

#endif

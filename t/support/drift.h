/*
 * Two copies of one text that drift apart and together: each edit inserts or deletes a letter at a
 * random place in either pane, or takes back a random earlier one. So the distance stays near a
 * chosen value, and yet no edit is a plain undo as a rule.
 */
#ifndef T_SUPPORT_DRIFT_H
#define T_SUPPORT_DRIFT_H

#include "core/align/engine.h"
#include "t/support/random.h"

enum { DRIFT_MAX = 1024 };

typedef struct {
    size_t place; /* in the common text */
    Side side;
    bool inserted;
    Symbol symbol;
} Difference;

/* Start it as `{.random = {seed}, .length = ..., .letters = ...}`, on equal texts of that length.
 */
typedef struct {
    Random random;
    size_t length;
    size_t letters; /* those that it inserts */
    bool new_only;  /* OLD is left alone */
    Difference differences[DRIFT_MAX];
    size_t count;
} Drift;

/* An engine with the texts and the alignment that it works on. Every call must succeed. */
typedef struct {
    const EngineOps *ops;
    void *engine;
    EngineSetup setup;
    Pair texts;
    Pair before; /* the texts as the engine last saw them */
    Alignment alignment;
    int64_t edit_time; /* nanoseconds that the engine took over the last edit */
} Rig;

/* Two equal texts: random letters that repeat with the period, or do not if that is 0. */
Pair drift_texts(size_t length, size_t letters, size_t period, Random *random);

/* Adds a difference while there are fewer than `wanted`, or else removes one. */
Edit drift_edit(Drift *drift, Pair *texts, size_t wanted);

/* Shares the texts. Whoever edits `rig->texts` hands the edit to rig_follow. */
void rig_start(Rig *rig, const EngineOps *ops, const EngineSetup *setup, const Pair *texts);
void rig_follow(Rig *rig, Edit edit);
Answer rig_solve(Rig *rig);
void rig_stop(Rig *rig);

#endif

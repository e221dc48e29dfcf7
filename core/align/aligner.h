/*
 * Keeps an optimal alignment of two changing texts without making its caller wait.
 *
 * It always holds a valid alignment. Work that is quick is done within the call; the rest goes to
 * a worker thread, and until that ends the alignment's cost is only a bound. One thread uses it.
 */
#ifndef CORE_ALIGN_ALIGNER_H
#define CORE_ALIGN_ALIGNER_H

#include "core/align/engine.h"

typedef struct Aligner Aligner;

typedef struct {
    EngineSetup setup;  /* `costs` outlives the aligner; `watch` is not used */
    const char *engine; /* a name that `--engine` takes; NULL is `auto` */
    bool maps;          /* the units are repeats, with duplications and contractions */
    bool live;          /* edits will follow, so prepare for them behind the first answer */
    /* Called on a worker thread when aligner_update has something to take up. May be NULL. */
    void (*wake)(void *context);
    void *wake_context;
} AlignerOptions;

typedef enum {
    PROOF_PENDING, /* `distance` is an upper bound */
    PROOF_EXACT,   /* `distance` is the optimum, and the alignment is optimal */
    PROOF_ABOVE,   /* the optimum exceeds the threshold; `distance` is an upper bound */
    PROOF_FAILED,  /* no proof for want of memory or past a limit; `distance` is an upper bound */
} Proof;

typedef struct {
    Proof proof;
    Distance distance;
    const char *engine;  /* the engine at work, never `auto` */
    uint32_t progress;   /* PROOF_PENDING: out of WATCH_WHOLE */
    const char *trouble; /* PROOF_FAILED: the cause, until the next call */
} Verdict;

#define WAIT_FOREVER INT64_MAX

/* Fails at once for an unknown engine, or one that does not admit the costs or the texts. */
Status aligner_create(const AlignerOptions *options, const Pair *texts, Aligner **aligner,
                      Problem *problem);

/* Stops the worker within milliseconds. NULL is allowed. */
void aligner_destroy(Aligner *aligner);

/*
 * Takes the edits of one keystroke: all of them, or none for want of memory. It only keeps the
 * alignment valid; aligner_update or aligner_wait then proves it.
 */
Status aligner_edit(Aligner *aligner, const Edit *edits, size_t count);

/* Does what a few milliseconds allow, takes up the worker's results and starts it where needed. */
void aligner_update(Aligner *aligner);

/* Updates until the proof is settled, or for so many nanoseconds. True in the first case. */
bool aligner_wait(Aligner *aligner, int64_t nanoseconds);

/* These stay the same until the next edit, update or wait. */
Verdict aligner_verdict(const Aligner *aligner);
const Alignment *aligner_alignment(const Aligner *aligner);
const Pair *aligner_texts(const Aligner *aligner);

/* Maps under PROOF_EXACT: the cheapest history. Otherwise NULL. */
const MapHistory *aligner_history(const Aligner *aligner);

/* One optimal alignment of two slices, in memory that grows with their length. It blocks. */
Status align_slices(const EngineSetup *setup, Slice old_units, Slice new_units, Script *script,
                    Problem *problem);

#endif

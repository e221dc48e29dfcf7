/* The engines by name, and which of them `auto` puts to work. */
#ifndef CORE_ALIGN_CHOICE_H
#define CORE_ALIGN_CHOICE_H

#include "core/align/aligner.h"

enum { SLOW_ANSWERS = 3 };

typedef struct {
    const EngineOps *first;
    bool automatic;   /* it may hand over between `corridor` and `monge` */
    bool shortcuts;   /* no engine of a paper was asked for, so any proof will do */
    bool starts_anew; /* the engine gains little from an answer for earlier texts */
    size_t slack;     /* edited units that a corridor's margin is sure to be spent by */

    /* The corridor's last slow answers: the effort of each, and how many came before it. */
    int64_t slow_time[SLOW_ANSWERS];
    uint64_t slow_number[SLOW_ANSWERS];
    size_t slow_count;
    uint64_t answers;
} Choice;

/* Finds the engine that the options name, and asks it to admit the texts. */
Status choice_init(Choice *choice, const AlignerOptions *options, const Pair *texts,
                   Problem *problem);

/* Notes the effort of an answer. Unlike a clock, it is the same on a busy machine. */
void choice_observe(Choice *choice, const EngineOps *engine, int64_t effort);

/* Notes that an engine could not be set up. */
void choice_refused(Choice *choice, const EngineOps *engine);

/*
 * The engine that should take over from the current one, which runs under the threshold `reach`;
 * NULL for none. It may lower the threshold of the set-up.
 */
const EngineOps *choice_next(const Choice *choice, const EngineOps *current, Distance reach,
                             const Pair *texts, Distance distance, EngineSetup *setup);

/* The name to show for an engine, which for maps is known by its history. */
const char *choice_name(const EngineOps *engine, const MapHistory *history);

#endif

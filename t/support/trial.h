/* The property test that all engines share, and the texts, costs and checks that it is made of. */
#ifndef T_SUPPORT_TRIAL_H
#define T_SUPPORT_TRIAL_H

#include "core/align/engine.h"
#include "t/support/random.h"

typedef enum {
    COSTS_LEVENSHTEIN,
    COSTS_LCS,
    COSTS_SMALL_RATIO, /* one gap and one substitution cost, each up to 4 */
    COSTS_UNIFORM,     /* three unrelated costs */
    COSTS_BY_LETTER,   /* asymmetric and no metric, with free and forbidden substitutions */
    COSTS_MEDIUM,      /* the same, past 8 bits */
    COSTS_HUGE,        /* the same, past 16 bits, with sums past 32 */
    COST_FAMILIES
} CostFamily;

typedef enum {
    TEXTS_SIMILAR,
    TEXTS_UNRELATED,
    TEXTS_PERIODIC,
    TEXTS_SWAPPED, /* AB against BA, where an edit can move the optimum to a far route */
    TEXTS_EMPTY,
    TEXT_FAMILIES
} TextFamily;

/* Zero is a sound default in every field but `engine`, `length` and `edits`. */
typedef struct {
    const EngineOps *engine;
    const char *label; /* names the variant in the report */
    uint64_t seed;
    size_t length;          /* of the texts, roughly and at most about twice that */
    size_t edits;           /* on each pair */
    size_t rounds;          /* pairs for each family of costs and of texts; 0 is 1 */
    unsigned cost_families; /* a bit for each; 0 is all */
    size_t threshold;       /* in largest gaps; 0 is none. Edits then cross it both ways. */
    void (*adjust)(EngineSetup *setup, const void *context); /* sets kernel, grain and so on */
    const void *context;
} Trial;

/*
 * Reports one test for each family of costs: after every random edit, block edit, undo and redo,
 * the distance is the textbook table's, and the alignment is valid and of that cost.
 */
void trial_run(const Trial *trial);

const char *cost_family_name(CostFamily family);
Costs *trial_costs(CostFamily family, Random *random);
Pair trial_texts(TextFamily family, size_t length, Random *random);

/* Texts with one symbol for each byte. */
Pair trial_spelled(const char *old_text, const char *new_text);

/* Each applies an edit to `texts` and describes it; the edit borrows its texts from there. */
Edit trial_insert(Pair *texts, Side side, size_t at, const Symbol *symbols, size_t count);
Edit trial_delete(Pair *texts, Side side, size_t at, size_t count);
Edit trial_copy(Pair *texts, Side source_side, Range source, Side side, size_t at);

/* The textbook table, written apart from every engine. */
Distance textbook_distance(const Costs *costs, Slice old_units, Slice new_units);
Distance textbook_pair_distance(const Costs *costs, const Pair *texts);

/* Whether the alignment turns OLD into NEW and each run has its true cost; notes why not. */
bool alignment_is_valid(const Alignment *alignment, const Costs *costs, const Pair *texts);

#endif

/* The last few proven states before large edits, so that undoing one needs no new proof. */
#ifndef CORE_ALIGN_MEMO_H
#define CORE_ALIGN_MEMO_H

#include "core/align/alignment.h"

enum { MEMO_STATES = 4 };

/* Start it as `{0}`. */
typedef struct {
    Pair texts[MEMO_STATES];
    Alignment alignments[MEMO_STATES];
    size_t kept; /* ever, so that the oldest is the next to go */
} Memo;

void memo_keep(Memo *memo, const Pair *texts, const Alignment *optimal);

/* An optimal alignment of these very texts, or NULL. */
const Alignment *memo_recall(const Memo *memo, const Pair *texts);

void memo_free(Memo *memo);

#endif

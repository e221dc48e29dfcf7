/*
 * A cut kept at the cursor, across either text. Units typed there stay out of the chain: each is
 * one more line of gains from the start, laid against the fixed line of gains from the end, and
 * a backspace returns to the line before.
 */
#ifndef CORE_ALIGN_CORRIDOR_FOCUS_H
#define CORE_ALIGN_CORRIDOR_FOCUS_H

#include "core/align/corridor/chain.h"

/* How many lines are kept for backspaces to return to. */
enum { FOCUS_LINES = 8 };

/* Start it as `{0}`. */
typedef struct {
    Side side;
    size_t at;
    size_t typed; /* units at `at` that the texts have and the chain has not */

    bool open;
    size_t width;  /* vertices in a line */
    Range lines;   /* the lines that are kept, by how many typed units lie before them */
    int64_t *room; /* the line from the end, then a ring of those from the start */
    size_t capacity;
    int64_t best[FOCUS_LINES];
    Symbol *units; /* of the other side, along a line */
    size_t unit_capacity;
} Focus;

/* Whether an edit types on at the focus, or takes back what was typed last; then it is taken. */
bool focus_absorb(Focus *focus, const Edit *edit);

/* Whether it is quicker to hand the typed units to the chain than to go through them one by one. */
bool focus_overloaded(const Focus *focus);

/* Closes the focus and sets it elsewhere. */
void focus_move(Focus *focus, Side side, size_t at, size_t typed);

/* The best gain through the corridor for `texts`, which hold the typed units. */
Status focus_gain(Focus *focus, Chain *chain, Sweeper *sweeper, const Pair *texts, int64_t *gain);

void focus_free(Focus *focus);

#endif

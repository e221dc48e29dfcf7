/*
 * The corridor itself: a chain of rectangles, and the best gains through it from both ends.
 *
 *        OLD ──►
 *    NEW   ═══════─────┐            ═ the window of a cut, which keeps the gains of the
 *     │    │  strip 0  │              best paths from the start and from the end
 *     ▼    └──═════════───┐
 *             │  strip 1  │         A strip reaches from the start of the window above it
 *             └───════════          to the end of the one below.
 *
 * Cuts and window ends move with the text. An edit only marks strips as stale; they are swept when
 * a line beyond them is asked for, and staleness spreads no further than the differences change.
 */
#ifndef CORE_ALIGN_CORRIDOR_CHAIN_H
#define CORE_ALIGN_CORRIDOR_CHAIN_H

#include "core/align/fresh/survey.h"

typedef struct Chain Chain;

/* Takes the fronts out of two trails with the same windows, one each way. NULL without memory. */
Chain *chain_create(Trail *one, Trail *other);
void chain_destroy(Chain *chain);

/* The texts that the chain spans. */
const Pair *chain_texts(const Chain *chain);

/* Follows an insertion or a deletion, after which the texts are `texts`. */
void chain_insert(Chain *chain, Side side, size_t at, size_t count, const Pair *texts);
void chain_delete(Chain *chain, Side side, size_t at, size_t count, const Pair *texts);

/* The first and last position in the other text at which the corridor crosses `at` of `side`. */
Range chain_crossing(const Chain *chain, Side side, size_t at);

/*
 * Writes, for each vertex of that crossing in the text's order, the best gain within the corridor
 * from the start (WAY_FORWARD) or from the end. The chain stays sound if this fails.
 */
Status chain_line(Chain *chain, Sweeper *sweeper, Way way, Side side, size_t at, int64_t *gains);

#endif

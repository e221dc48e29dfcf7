/* edlib, WFA2 and parasail, each finding a whole optimal alignment in its best exact mode. */
#ifndef T_BENCH_PEERS_H
#define T_BENCH_PEERS_H

#include "core/align/pair.h"

/* Two texts with one byte for each unit, none of them 0. */
typedef struct {
    char *bytes[SIDES];
    int length[SIDES];
    Symbol symbol_of[256];
    size_t codes;
    bool folded; /* there were too many symbols, so some share a byte and the distance may be lower
                  */
} PeerTexts;

typedef struct {
    Distance distance;
    int64_t time; /* the best of several runs; 0 where the peer was not run */
} PeerResult;

PeerTexts peer_texts(const Pair *texts);
void peer_texts_free(PeerTexts *texts);

/* Unit costs. `runs` is the most to make, fewer if they take long. */
PeerResult peer_edlib(const PeerTexts *texts, int runs);

/* The distance alone, if it is at most `limit`; else -1. */
Distance peer_edlib_distance(const PeerTexts *texts, Distance limit);

/* One gap and one substitution cost. `distance` only chooses among its memory modes. */
PeerResult peer_wfa2(const PeerTexts *texts, const Costs *costs, Distance distance, int runs);

/* Any substitution costs, and one gap cost. It fills the whole table, so large ones are not run. */
PeerResult peer_parasail(const PeerTexts *texts, const Costs *costs);

#endif

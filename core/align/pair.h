/* The two texts as engines see them, ropes of symbols, and the three ways in which they change. */
#ifndef CORE_ALIGN_PAIR_H
#define CORE_ALIGN_PAIR_H

#include "core/base/rope.h"
#include "core/base/side.h"
#include "core/cost/costs.h"

extern const RopeKind symbol_rope;

typedef struct {
    Rope side[SIDES];
} Pair;

/* Symbols in one piece of memory, which someone else owns. */
typedef struct {
    const Symbol *symbols;
    size_t length;
} Slice;

typedef enum { EDIT_INSERT, EDIT_DELETE, EDIT_COPY } EditKind;

/* `count` units, at least one, arrive at or leave from `at`. */
typedef struct {
    EditKind kind;
    Side side;
    size_t at;
    size_t count;
    Side source_side; /* EDIT_COPY: where the same units stood before the edit */
    size_t source_at;
    Pair texts; /* both texts after the edit; share them to keep them */
} Edit;

static inline Exchange edit_exchange(const Edit *edit)
{
    const size_t removed = edit->kind == EDIT_DELETE ? edit->count : 0;
    return (Exchange){{edit->at, edit->at + removed}, edit->count - removed};
}

/* Two empty texts. */
Pair pair_empty(void);

Pair pair_share(const Pair *pair);
void pair_assign(Pair *pair, const Pair *source);
void pair_release(Pair *pair);

static inline size_t pair_length(const Pair *pair, Side side)
{
    return rope_length(&pair->side[side]);
}

/* The vertex at which every alignment ends. */
static inline Vertex pair_end(const Pair *pair)
{
    return (Vertex){{pair_length(pair, SIDE_OLD), pair_length(pair, SIDE_NEW)}};
}

Symbol pair_symbol(const Pair *pair, Side side, size_t at);

/* A copy of some units, for the caller to free. NULL without memory. */
Symbol *pair_extract(const Pair *pair, Side side, Range range);

/* The cost of deleting these units of OLD, or of inserting these of NEW. */
Distance pair_gap_cost(const Pair *pair, const Costs *costs, Side side, Range range);

#endif

/* What the files behind blocks.h share. */
#ifndef CORE_ALIGN_SEAWEED_BLOCK_H
#define CORE_ALIGN_SEAWEED_BLOCK_H

#include "core/align/seaweed/blocks.h"
#include "core/align/seaweed/braid.h"
#include "core/align/seaweed/partition.h"

typedef struct Block Block;

/* The part of the alignment graph that a fragment of OLD and a fragment of NEW span. */
struct Block {
    uint64_t identity[SIDES]; /* of the fragments */
    size_t length[SIDES];     /* in units */
    Braid braid;
    Side cut;       /* the side whose fragment is halved */
    Block *half[2]; /* NULL in a leaf */
    Block *next;    /* in its bucket */
    bool needed;    /* while unused blocks are swept out */
};

/* All blocks that have been made. Start it as `{0}`. */
typedef struct {
    Block **buckets;
    size_t bucket_count;
    size_t count;
    size_t bytes;
} BlockStore;

Block *store_find(const BlockStore *store, const uint64_t *identity);

/* Keeps a copy of the block, and takes over its braid in any case. NULL without memory. */
Block *store_add(BlockStore *store, Block *made);

/* Frees all blocks but `root`, which may be NULL, and its parts. */
void store_sweep(BlockStore *store, Block *root);

void store_free(BlockStore *store);

struct Blocks {
    EngineSetup setup;
    Loom loom;
    Pair texts;
    Partition partition[SIDES];
    Block *root; /* NULL where a text is empty */
    bool fresh;
    BlockStore store;
};

/* The finest grain that leaves half of the budget for the texts to grow in, or the coarsest. */
size_t blocks_choose_grain(const EngineSetup *setup, const Pair *texts, Blowup blowup);

/* Whether the texts take two thirds of the budget at this grain, and a coarser one would help. */
bool blocks_have_outgrown(const EngineSetup *setup, const Pair *texts, Blowup blowup, size_t grain);

/* Words the problem of needing so many bytes. */
Status blocks_refuse(const EngineSetup *setup, const Pair *texts, double bytes, Problem *problem);

/* A block and its top left corner. */
typedef struct {
    const Block *block;
    Vertex corner;
} PlacedBlock;

/* The units between two vertices, copied out of the texts. */
typedef struct {
    Slice units[SIDES];
    Symbol *memory; /* to be freed; NULL if there was none */
} Excerpt;

Excerpt excerpt_take(const Pair *texts, Vertex from, Vertex to);

static inline PlacedBlock block_half(PlacedBlock whole, size_t which)
{
    const Block *const block = whole.block;
    whole.corner.at[block->cut] += which * block->half[0]->length[block->cut];
    return (PlacedBlock){block->half[which], whole.corner};
}

/* The bottom right corner. */
static inline Vertex block_end(PlacedBlock placed)
{
    return (Vertex){{placed.corner.at[SIDE_OLD] + placed.block->length[SIDE_OLD],
                     placed.corner.at[SIDE_NEW] + placed.block->length[SIDE_NEW]}};
}

#endif

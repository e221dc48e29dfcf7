/*
 * Theorem 4 of "An Almost Optimal Edit Distance Oracle" (Charalampopoulos, Gawrychowski, Mozes,
 * Weimann). Its pieces and their compact distance matrices are the blocks and braids of
 * core/align/seaweed, and its query is in fragments.c there.
 *
 * The space parameter r is the square of the grain: for N cells and a blow-up of width w, the
 * oracle keeps O(N w / grain) numbers and answers in O~(w √N + (w grain)²) time.
 */
#include "core/query/oracle.h"

#include "core/align/seaweed/blocks.h"
#include "core/align/seaweed/blowup.h"

static bool block_covers(const Costs *costs)
{
    Blowup blowup;
    return blowup_find(costs, &blowup);
}

static Status block_create(const EngineSetup *setup, const Pair *texts, void **oracle,
                           Problem *problem)
{
    Blocks *blocks = NULL;
    Status status = blocks_create(setup, texts, &blocks, problem);
    if (status == STATUS_OK)
        status = blocks_refresh(blocks, problem);
    if (status == STATUS_OK)
        *oracle = blocks;
    else
        blocks_destroy(blocks);
    return status;
}

static Status block_distance(void *oracle, Range old_range, Range new_range, Distance *distance,
                             Problem *problem)
{
    (void)problem;
    return blocks_fragment_distance(oracle, old_range, new_range, distance);
}

static void block_destroy(void *oracle)
{
    blocks_destroy(oracle);
}

const OracleOps block_oracle = {
    .name = "blocks",
    .covers = block_covers,
    .create = block_create,
    .distance = block_distance,
    .destroy = block_destroy,
};

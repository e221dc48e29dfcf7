/*
 * Sections 3.1 and 3.2 of "Dynamic String Alignment" (Charalampopoulos, Kociumaka, Mozes).
 *
 * A block is a pair of fragments. It is cut where the higher of the two is, and its braid is the
 * join of its halves' braids. Blocks are filed by their fragments, so after an edit all are found
 * again but the row or column of them, on each level, whose fragment is new. That takes
 * O(n log² n) time, wherever the edit is and however far apart the texts are.
 *
 * Departures. The partitions are binary trees balanced by height, where the paper bounds the
 * lengths on each scale. The smallest fragments have `grain` units, not one, and their blocks are
 * combed. That adds O(n grain) to an edit and cuts the memory from O(n²) to O(n² / grain).
 */
#include "core/align/seaweed/block.h"

#include <stdlib.h>

#include "core/base/array.h"

Status blocks_create(const EngineSetup *setup, const Pair *texts, Blocks **blocks, Problem *problem)
{
    Status status = blocks_admit(setup, texts, problem);
    if (status != STATUS_OK)
        return status;
    Blocks *const made = malloc(sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    *made = (Blocks){
        .setup = *setup,
        .loom = {.cpu = setup->cpu, .watch = setup->watch},
        .texts = pair_empty(),
    };
    blowup_find(setup->costs, &made->loom.blowup);
    const size_t grain = blocks_choose_grain(setup, texts, made->loom.blowup);
    made->partition[SIDE_OLD].grain = made->partition[SIDE_NEW].grain = grain;
    status = blocks_follow(made, texts);
    if (status == STATUS_OK)
        *blocks = made;
    else
        blocks_destroy(made);
    return status;
}

void blocks_destroy(Blocks *blocks)
{
    if (!blocks)
        return;
    store_free(&blocks->store);
    partition_free(&blocks->partition[SIDE_OLD]);
    partition_free(&blocks->partition[SIDE_NEW]);
    pair_release(&blocks->texts);
    free(blocks);
}

Status blocks_replace(Blocks *blocks, Side side, Exchange exchange, const Pair *texts)
{
    if (!partition_replace(&blocks->partition[side], exchange.removed, exchange.added))
        return STATUS_NO_MEMORY;
    rope_assign(&blocks->texts.side[side], &texts->side[side]);
    blocks->fresh = false;
    return STATUS_OK;
}

Status blocks_follow(Blocks *blocks, const Pair *texts)
{
    Status status = STATUS_OK;
    for (Side side = SIDE_OLD; side <= SIDE_NEW && status == STATUS_OK; side++) {
        const Exchange exchange = rope_difference(&blocks->texts.side[side], &texts->side[side]);
        if (!exchange_is_empty(exchange))
            status = blocks_replace(blocks, side, exchange, texts);
    }
    return status;
}

Excerpt excerpt_take(const Pair *texts, Vertex from, Vertex to)
{
    const size_t rows = to.at[SIDE_OLD] - from.at[SIDE_OLD];
    const size_t columns = to.at[SIDE_NEW] - from.at[SIDE_NEW];
    Symbol *const memory = array_new(rows + columns + 1, sizeof *memory);
    if (!memory)
        return (Excerpt){0};
    rope_read(&texts->side[SIDE_OLD], from.at[SIDE_OLD], rows, memory);
    rope_read(&texts->side[SIDE_NEW], from.at[SIDE_NEW], columns, memory + rows);
    return (Excerpt){{{memory, rows}, {memory + rows, columns}}, memory};
}

/* One pass of blocks_refresh. */
typedef struct {
    Blocks *blocks;
    uint64_t cells_done;
    Problem *problem;
} Refresh;

/* Two fragments and where they start. */
typedef struct {
    const Fragment *fragment[SIDES];
    Vertex corner;
} Site;

static Status obtain(Refresh *refresh, Site site, Block **block);

static Status comb_leaf(Refresh *refresh, Vertex corner, Block *block)
{
    const Blocks *const blocks = refresh->blocks;
    const Excerpt excerpt =
        excerpt_take(&blocks->texts, corner, block_end((PlacedBlock){block, corner}));
    if (!excerpt.memory)
        return STATUS_NO_MEMORY;
    const Status status =
        braid_comb(&blocks->loom, excerpt.units[SIDE_OLD], excerpt.units[SIDE_NEW], &block->braid);
    free(excerpt.memory);
    refresh->cells_done += (uint64_t)block->length[SIDE_OLD] * block->length[SIDE_NEW];
    return status;
}

static Status join_halves(Refresh *refresh, Site site, Block *block)
{
    const Fragment *const whole = site.fragment[block->cut];
    for (size_t which = 0; which < 2; which++) {
        site.fragment[block->cut] = whole->half[which];
        const Status status = obtain(refresh, site, &block->half[which]);
        if (status != STATUS_OK)
            return status;
        site.corner.at[block->cut] += whole->half[which]->length;
    }
    return braid_join(&refresh->blocks->loom, &block->half[0]->braid, &block->half[1]->braid,
                      block->cut, &block->braid);
}

/* Files a finished block, whose braid it takes over in any case. */
static Status keep(Refresh *refresh, Block *made, Block **block)
{
    Blocks *const blocks = refresh->blocks;
    *block = store_add(&blocks->store, made);
    if (!*block)
        return STATUS_NO_MEMORY;
    if (blocks->store.bytes > blocks->setup.memory_budget)
        return blocks_refuse(&blocks->setup, &blocks->texts, (double)blocks->store.bytes,
                             refresh->problem);
    const uint64_t cells =
        (uint64_t)pair_length(&blocks->texts, SIDE_OLD) * pair_length(&blocks->texts, SIDE_NEW);
    return watch_report(blocks->setup.watch, refresh->cells_done, cells) ? STATUS_OK
                                                                         : STATUS_CANCELLED;
}

/* Finds the block of two fragments, or makes it. */
static Status obtain(Refresh *refresh, Site site, Block **block)
{
    const Fragment *const rows = site.fragment[SIDE_OLD];
    const Fragment *const columns = site.fragment[SIDE_NEW];
    Block made = {
        .identity = {rows->identity, columns->identity},
        .length = {rows->length, columns->length},
        .cut = rows->height >= columns->height ? SIDE_OLD : SIDE_NEW,
    };
    *block = store_find(&refresh->blocks->store, made.identity);
    if (*block) {
        refresh->cells_done += (uint64_t)rows->length * columns->length;
        return STATUS_OK;
    }
    const Status status = site.fragment[made.cut]->height == 0
                              ? comb_leaf(refresh, site.corner, &made)
                              : join_halves(refresh, site, &made);
    return status == STATUS_OK ? keep(refresh, &made, block) : status;
}

/* Starts again with larger leaves where the texts have outgrown the budget at the present grain. */
static Status coarsen(Blocks *blocks)
{
    const Blowup blowup = blocks->loom.blowup;
    if (!blocks_have_outgrown(&blocks->setup, &blocks->texts, blowup,
                              blocks->partition[SIDE_OLD].grain))
        return STATUS_OK;
    store_sweep(&blocks->store, NULL);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t length = pair_length(&blocks->texts, side);
        blocks->partition[side].grain = blocks_choose_grain(&blocks->setup, &blocks->texts, blowup);
        if (!partition_replace(&blocks->partition[side], (Range){0, length}, length))
            return STATUS_NO_MEMORY;
    }
    return STATUS_OK;
}

Status blocks_refresh(Blocks *blocks, Problem *problem)
{
    if (blocks->fresh)
        return STATUS_OK;
    blocks->root = NULL;
    Status status = blocks_admit(&blocks->setup, &blocks->texts, problem);
    if (status == STATUS_OK)
        status = coarsen(blocks);
    const Site whole = {
        .fragment = {blocks->partition[SIDE_OLD].root, blocks->partition[SIDE_NEW].root}};
    Refresh refresh = {.blocks = blocks, .problem = problem};
    if (status == STATUS_OK && whole.fragment[SIDE_OLD] && whole.fragment[SIDE_NEW])
        status = obtain(&refresh, whole, &blocks->root);
    if (status != STATUS_OK)
        return status;
    store_sweep(&blocks->store, blocks->root);
    blocks->fresh = true;
    return STATUS_OK;
}

bool blocks_are_fresh(const Blocks *blocks)
{
    return blocks->fresh;
}

Distance blocks_distance(const Blocks *blocks)
{
    const Blowup blowup = blocks->loom.blowup;
    const size_t rows = pair_length(&blocks->texts, SIDE_OLD) * blowup.width;
    const size_t columns = pair_length(&blocks->texts, SIDE_NEW) * blowup.width;
    return blowup_distance(blowup, blocks->root
                                       ? braid_unmatched(&blocks->root->braid, rows, columns)
                                       : rows + columns);
}

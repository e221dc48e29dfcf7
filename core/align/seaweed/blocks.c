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

#include "core/base/array.h"

#include <stdlib.h>

enum {
    /* Letters on a leaf's side. An edit is quickest near the least; more save memory. */
    GRAIN_LEAST = 4096,
    GRAIN_MOST = 16384,
    BUCKETS_LEAST = 64,
    MEGABYTE = 1 << 20,
};

/* The bytes that the braids of fresh partitions take, with a tenth more for an edit's. */
static double bytes_needed(const Pair *texts, Blowup blowup, size_t grain)
{
    const size_t rows = pair_length(texts, SIDE_OLD);
    const size_t columns = pair_length(texts, SIDE_NEW);
    size_t row_parts = (rows + grain - 1) / grain;
    size_t column_parts = (columns + grain - 1) / grain;
    double bytes = 0;
    for (;;) {
        const double strands =
            (double)rows * (double)column_parts + (double)columns * (double)row_parts;
        bytes += strands * (double)(blowup.width * sizeof(uint32_t)) +
                 (double)row_parts * (double)column_parts * sizeof(Block);
        if (row_parts * column_parts <= 1)
            return bytes * 1.1;
        size_t *const more = row_parts > column_parts ? &row_parts : &column_parts;
        *more = (size_t)1 << (63 - __builtin_clzll(*more - 1));
    }
}

/* The finest grain that leaves half of the budget for the texts to grow in, or the coarsest. */
static size_t choose_grain(const EngineSetup *setup, const Pair *texts, Blowup blowup)
{
    if (setup->grain)
        return setup->grain;
    size_t letters = GRAIN_LEAST;
    while (letters < GRAIN_MOST &&
           2 * bytes_needed(texts, blowup, letters / blowup.width) > (double)setup->memory_budget)
        letters *= 2;
    return letters / blowup.width;
}

static Status refuse_size(const EngineSetup *setup, const Pair *texts, double bytes,
                          Problem *problem)
{
    return problem_set(problem, STATUS_LIMIT,
                       "texts of %zu and %zu units need at least %.0f MB of seaweed blocks, past "
                       "the memory budget of %zu MB",
                       pair_length(texts, SIDE_OLD), pair_length(texts, SIDE_NEW),
                       bytes / MEGABYTE + 0.5, setup->memory_budget / MEGABYTE);
}

Status blocks_admit(const EngineSetup *setup, const Pair *texts, Problem *problem)
{
    Blowup blowup;
    if (!blowup_find(setup->costs, &blowup))
        return problem_set(problem, STATUS_UNSUPPORTED,
                           "the seaweed engine needs one gap cost and one substitution cost in a "
                           "small whole ratio, as in lcs or levenshtein");
    const size_t units = pair_length(texts, SIDE_OLD) + pair_length(texts, SIDE_NEW);
    const double bytes = bytes_needed(texts, blowup, choose_grain(setup, texts, blowup));
    if (bytes > (double)setup->memory_budget)
        return refuse_size(setup, texts, bytes, problem);
    if (units > BRAID_STRANDS_MAX / blowup.width)
        return problem_set(problem, STATUS_LIMIT, "seaweed blocks cover at most %zu units",
                           BRAID_STRANDS_MAX / blowup.width);
    return STATUS_OK;
}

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
    const size_t grain = choose_grain(setup, texts, made->loom.blowup);
    made->partition[SIDE_OLD].grain = made->partition[SIDE_NEW].grain = grain;
    status = blocks_follow(made, texts);
    if (status == STATUS_OK)
        *blocks = made;
    else
        blocks_destroy(made);
    return status;
}

static size_t block_bytes(const Block *block)
{
    return sizeof *block + braid_strands(&block->braid) * sizeof *block->braid.entry;
}

/* Frees the blocks that are not marked as needed, and takes the marks off. */
static void sweep(Blocks *blocks)
{
    for (size_t bucket = 0; bucket < blocks->bucket_count; bucket++) {
        for (Block **link = &blocks->buckets[bucket]; *link;) {
            Block *const block = *link;
            if (block->needed) {
                block->needed = false;
                link = &block->next;
                continue;
            }
            *link = block->next;
            blocks->block_count--;
            blocks->bytes -= block_bytes(block);
            braid_free(&block->braid);
            free(block);
        }
    }
}

void blocks_destroy(Blocks *blocks)
{
    if (!blocks)
        return;
    sweep(blocks);
    free(blocks->buckets);
    partition_free(&blocks->partition[SIDE_OLD]);
    partition_free(&blocks->partition[SIDE_NEW]);
    pair_release(&blocks->texts);
    free(blocks);
}

Status blocks_replace(Blocks *blocks, Side side, Range removed, size_t count, const Pair *texts)
{
    if (!partition_replace(&blocks->partition[side], removed, count))
        return STATUS_NO_MEMORY;
    rope_assign(&blocks->texts.side[side], &texts->side[side]);
    blocks->fresh = false;
    return STATUS_OK;
}

Status blocks_follow(Blocks *blocks, const Pair *texts)
{
    Status status = STATUS_OK;
    for (Side side = SIDE_OLD; side <= SIDE_NEW && status == STATUS_OK; side++) {
        const Rope *const before = &blocks->texts.side[side];
        const Rope *const after = &texts->side[side];
        const size_t was = rope_length(before);
        const size_t is = rope_length(after);
        const size_t head = rope_common_prefix(before, 0, after, 0, size_min(was, is));
        const size_t tail = rope_common_suffix(before, was, after, is, size_min(was, is) - head);
        if (head < size_max(was, is))
            status =
                blocks_replace(blocks, side, (Range){head, was - tail}, is - head - tail, texts);
    }
    return status;
}

static Block **bucket_of(const Blocks *blocks, const uint64_t *identity)
{
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    const uint64_t hash = (identity[SIDE_OLD] * golden_ratio + identity[SIDE_NEW]) * golden_ratio;
    return &blocks->buckets[(hash >> 32) & (blocks->bucket_count - 1)];
}

static void file_block(Blocks *blocks, Block *block)
{
    Block **const bucket = bucket_of(blocks, block->identity);
    block->next = *bucket;
    *bucket = block;
}

static Block *find_block(const Blocks *blocks, const uint64_t *identity)
{
    Block *block = blocks->buckets ? *bucket_of(blocks, identity) : NULL;
    while (block && (block->identity[SIDE_OLD] != identity[SIDE_OLD] ||
                     block->identity[SIDE_NEW] != identity[SIDE_NEW]))
        block = block->next;
    return block;
}

/* Makes sure of a bucket for each block and for one more. */
static bool reserve_buckets(Blocks *blocks)
{
    const size_t old_count = blocks->bucket_count;
    if (blocks->block_count < old_count)
        return true;
    Block **const old = blocks->buckets;
    const size_t count = size_max(2 * old_count, BUCKETS_LEAST);
    Block **const buckets = (Block **)array_zeroed(count, sizeof(Block *));
    if (!buckets)
        return false;
    blocks->buckets = buckets;
    blocks->bucket_count = count;
    for (size_t bucket = 0; bucket < old_count; bucket++) {
        while (old[bucket]) {
            Block *const block = old[bucket];
            old[bucket] = block->next;
            file_block(blocks, block);
        }
    }
    free((void *)old);
    return true;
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
    *block = reserve_buckets(blocks) ? malloc(sizeof **block) : NULL;
    if (!*block) {
        braid_free(&made->braid);
        return STATUS_NO_MEMORY;
    }
    **block = *made;
    file_block(blocks, *block);
    blocks->block_count++;
    blocks->bytes += block_bytes(made);
    if (blocks->bytes > blocks->setup.memory_budget)
        return refuse_size(&blocks->setup, &blocks->texts, (double)blocks->bytes, refresh->problem);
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
    *block = find_block(refresh->blocks, made.identity);
    if (*block) {
        refresh->cells_done += (uint64_t)rows->length * columns->length;
        return STATUS_OK;
    }
    const Status status = site.fragment[made.cut]->height == 0
                              ? comb_leaf(refresh, site.corner, &made)
                              : join_halves(refresh, site, &made);
    return status == STATUS_OK ? keep(refresh, &made, block) : status;
}

static void mark(Block *block)
{
    if (!block)
        return;
    block->needed = true;
    mark(block->half[0]);
    mark(block->half[1]);
}

Status blocks_refresh(Blocks *blocks, Problem *problem)
{
    if (blocks->fresh)
        return STATUS_OK;
    const Site whole = {
        .fragment = {blocks->partition[SIDE_OLD].root, blocks->partition[SIDE_NEW].root}};
    Refresh refresh = {.blocks = blocks, .problem = problem};
    Status status = blocks_admit(&blocks->setup, &blocks->texts, problem);
    blocks->root = NULL;
    if (status == STATUS_OK && whole.fragment[SIDE_OLD] && whole.fragment[SIDE_NEW])
        status = obtain(&refresh, whole, &blocks->root);
    if (status != STATUS_OK)
        return status;
    mark(blocks->root);
    sweep(blocks);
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

/* A hash table of blocks by their two fragments. */
#include "core/align/seaweed/block.h"

#include <stdlib.h>

#include "core/base/array.h"

enum { BUCKETS_LEAST = 64 };

static size_t block_bytes(const Block *block)
{
    return sizeof *block + braid_strands(&block->braid) * sizeof *block->braid.entry;
}

static void mark(Block *block)
{
    if (!block)
        return;
    block->needed = true;
    mark(block->half[0]);
    mark(block->half[1]);
}

void store_sweep(BlockStore *store, Block *root)
{
    mark(root);
    for (size_t bucket = 0; bucket < store->bucket_count; bucket++) {
        for (Block **link = &store->buckets[bucket]; *link;) {
            Block *const block = *link;
            if (block->needed) {
                block->needed = false;
                link = &block->next;
                continue;
            }
            *link = block->next;
            store->count--;
            store->bytes -= block_bytes(block);
            braid_free(&block->braid);
            free(block);
        }
    }
}

static Block **bucket_of(const BlockStore *store, const uint64_t *identity)
{
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    const uint64_t hash = (identity[SIDE_OLD] * golden_ratio + identity[SIDE_NEW]) * golden_ratio;
    return &store->buckets[(hash >> 32) & (store->bucket_count - 1)];
}

static void file_block(BlockStore *store, Block *block)
{
    Block **const bucket = bucket_of(store, block->identity);
    block->next = *bucket;
    *bucket = block;
}

Block *store_find(const BlockStore *store, const uint64_t *identity)
{
    Block *block = store->buckets ? *bucket_of(store, identity) : NULL;
    while (block && (block->identity[SIDE_OLD] != identity[SIDE_OLD] ||
                     block->identity[SIDE_NEW] != identity[SIDE_NEW]))
        block = block->next;
    return block;
}

/* Makes sure of a bucket for each block and for one more. */
static bool reserve_buckets(BlockStore *store)
{
    const size_t old_count = store->bucket_count;
    if (store->count < old_count)
        return true;
    Block **const old = store->buckets;
    const size_t count = size_max(2 * old_count, BUCKETS_LEAST);
    Block **const buckets = (Block **)array_zeroed(count, sizeof(Block *));
    if (!buckets)
        return false;
    store->buckets = buckets;
    store->bucket_count = count;
    for (size_t bucket = 0; bucket < old_count; bucket++) {
        while (old[bucket]) {
            Block *const block = old[bucket];
            old[bucket] = block->next;
            file_block(store, block);
        }
    }
    free((void *)old);
    return true;
}

Block *store_add(BlockStore *store, Block *made)
{
    Block *const block = reserve_buckets(store) ? malloc(sizeof *block) : NULL;
    if (!block) {
        braid_free(&made->braid);
        return NULL;
    }
    *block = *made;
    file_block(store, block);
    store->count++;
    store->bytes += block_bytes(block);
    return block;
}

void store_free(BlockStore *store)
{
    store_sweep(store, NULL);
    free((void *)store->buckets);
}

/* A list of chunks that grow with the arena, so that small oracles stay small. */
#include "core/query/voronoi/arena.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "core/base/array.h"

enum {
    CHUNK_LEAST = 1 << 16,
    CHUNK_SHARE = 16, /* a new chunk is this part of the arena, which bounds the waste */
    HUGE_PAGE = 1 << 21,
};

struct ArenaChunk {
    ArenaChunk *older;
    uint64_t words[];
};

/* A query reads a little from many places, and on small pages waits longest for their addresses. */
static void ask_for_huge_pages(char *start, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t skipped = (HUGE_PAGE - (uintptr_t)start % HUGE_PAGE) % HUGE_PAGE;
    const size_t pages = size_less(bytes, skipped) / HUGE_PAGE;
    if (pages > 0)
        (void)madvise(start + skipped, pages * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)start;
    (void)bytes;
#endif
}

static bool add_chunk(Arena *arena, size_t needed)
{
    const size_t allowed = arena->budget - arena->size;
    if (needed > allowed) {
        arena->exhausted = true;
        return false;
    }
    const size_t usual = size_min(allowed, size_max(CHUNK_LEAST, arena->size / CHUNK_SHARE));
    const size_t bytes = size_max(needed, usual - usual % sizeof(uint64_t));
    ArenaChunk *chunk = malloc(sizeof *chunk + bytes);
    if (!chunk)
        return false;
    ask_for_huge_pages((char *)chunk, bytes);
    chunk->older = arena->chunks;
    arena->chunks = chunk;
    arena->size += bytes;
    arena->room = bytes;
    return true;
}

void *arena_take(Arena *arena, size_t bytes)
{
    const size_t needed = (bytes / sizeof(uint64_t) + 1) * sizeof(uint64_t);
    if (needed > arena->room && !add_chunk(arena, needed))
        return NULL;
    arena->room -= needed;
    return arena->chunks->words + arena->room / sizeof(uint64_t);
}

void *arena_copy(Arena *arena, const void *source, size_t bytes)
{
    void *copy = arena_take(arena, bytes);
    return copy ? memcpy(copy, source, bytes) : NULL;
}

void arena_release(Arena *arena)
{
    while (arena->chunks) {
        ArenaChunk *older = arena->chunks->older;
        free(arena->chunks);
        arena->chunks = older;
    }
    *arena = (Arena){.budget = arena->budget};
}

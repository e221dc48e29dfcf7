/* Memory that is handed out in order and freed at once, and never exceeds a budget. */
#ifndef CORE_QUERY_VORONOI_ARENA_H
#define CORE_QUERY_VORONOI_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaChunk ArenaChunk;

/* Start it as `{.budget = bytes}`. */
typedef struct {
    size_t budget;
    size_t size;    /* of all chunks */
    bool exhausted; /* a request failed for the budget, not for want of memory */
    ArenaChunk *chunks;
    size_t room; /* left in the newest chunk */
} Arena;

/* Room that is aligned for 64-bit numbers and not cleared, or NULL. */
void *arena_take(Arena *arena, size_t bytes);

/* The same, filled from `source`. */
void *arena_copy(Arena *arena, const void *source, size_t bytes);

void arena_release(Arena *arena);

#endif

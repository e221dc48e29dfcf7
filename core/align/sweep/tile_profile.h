/* The gains of one tile's rows against each kind of unit in its columns, laid out for a kernel. */
#ifndef CORE_ALIGN_SWEEP_TILE_PROFILE_H
#define CORE_ALIGN_SWEEP_TILE_PROFILE_H

#include "core/align/pair.h"
#include "core/align/sweep/kernel.h"

/* Memory that is aligned for any vector, and whose contents are lost when it grows. */
typedef struct {
    void *block;
    void *start;
    size_t size;
} Scratch;

bool scratch_reserve(Scratch *scratch, size_t size);

/* Start it as `{0}`; it keeps its memory from tile to tile. */
typedef struct {
    uint16_t *key_of; /* by symbol; all 0 between tiles */
    size_t symbols;
    uint16_t *keys;
    size_t key_capacity;
    Scratch entries;
} TileProfile;

/* Sets the tile's size, profile and keys. False without memory. */
bool tile_profile_make(TileProfile *profile, const Gains *gains, const Kernel *kernel, Slice rows,
                       Slice columns, Tile *tile);

void tile_profile_free(TileProfile *profile);

#endif

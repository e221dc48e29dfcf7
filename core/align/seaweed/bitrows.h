/* The table of one block, computed directly on the blown-up strings, 64 cells at a time. */
#ifndef CORE_ALIGN_SEAWEED_BITROWS_H
#define CORE_ALIGN_SEAWEED_BITROWS_H

#include "core/align/script.h"
#include "core/align/seaweed/braid.h"

/*
 * Carries distances from the block's left and top to its bottom and right. `rises` has a byte for
 * each strand: 1 where the distance rises from one vertex of the border to the next, 0 where it
 * falls.
 */
Status bitrows_advance(const Loom *loom, Slice old_units, Slice new_units, uint8_t *rises);

/*
 * Appends an optimal alignment of two strings that are not empty, NEW of at most LETTERS_UNITS_MAX
 * units. Meanwhile it keeps a bit for each unit of OLD and letter of NEW.
 */
Status bitrows_trace(Blowup blowup, const Costs *costs, Slice old_units, Slice new_units,
                     Script *script);

/* The first `count` such bytes, at most 64, as bits. */
uint64_t rises_pack(const uint8_t *rises, size_t count);

#endif

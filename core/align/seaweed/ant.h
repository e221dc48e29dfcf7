/* The product of two braids on the same strands, in which no two strands cross twice. */
#ifndef CORE_ALIGN_SEAWEED_ANT_H
#define CORE_ALIGN_SEAWEED_ANT_H

#include "core/align/seaweed/kernel.h"

/* Two permutations of `count` strands, which meet at the places between the braids. */
typedef struct {
    const uint32_t *place_of_entry; /* the first braid */
    const uint32_t *place_of_exit;  /* the second */
    size_t count;
} Factors;

/* The items of scratch memory that a product needs. */
size_t ant_scratch(size_t count);

/* Writes the entry of each exit. `entry` may be the second factor's own array. */
void ant_multiply(const BraidKernel *kernel, Factors factors, uint32_t *entry, uint32_t *scratch);

#endif

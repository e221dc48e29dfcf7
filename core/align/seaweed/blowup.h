/*
 * Section 3.3 of "Dynamic String Alignment" (Charalampopoulos, Kociumaka, Mozes): one gap cost and
 * one substitution cost reduce to the longest common subsequence. Each unit becomes `width`
 * letters, of which the first `guards` match every unit's guards and the rest only an equal unit's:
 *
 *     guards / width = (2 gap - substitution) / (2 gap)        levenshtein: cat -> $c$a$t
 */
#ifndef CORE_ALIGN_SEAWEED_BLOWUP_H
#define CORE_ALIGN_SEAWEED_BLOWUP_H

#include <assert.h>

#include "core/cost/costs.h"

/* Preparing takes time in proportion to the square of the width, so wider ratios are refused. */
enum { BLOWUP_WIDTH_MAX = 16 };

typedef struct {
    size_t width;
    size_t guards;
    Weight gap;
} Blowup;

/* Each unit is one letter, and distances count the units outside a longest common subsequence. */
#define BLOWUP_LCS ((Blowup){.width = 1, .guards = 0, .gap = 1})

/* Finds the blow-up of these costs. False where they have none. */
bool blowup_find(const Costs *costs, Blowup *blowup);

/* The distance of two blown-up fragments that leave `unmatched` letters in all without a match. */
static inline Distance blowup_distance(Blowup blowup, size_t unmatched)
{
    assert(blowup.width > 0);
    return (Distance)unmatched * blowup.gap / (Distance)blowup.width;
}

#endif

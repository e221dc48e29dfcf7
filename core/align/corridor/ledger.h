/* A list of numbers of which any tail can be shifted in logarithmic time: a Fenwick tree. */
#ifndef CORE_ALIGN_CORRIDOR_LEDGER_H
#define CORE_ALIGN_CORRIDOR_LEDGER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    int64_t *tree;
    size_t count;
} Ledger;

/* An empty ledger with room for so many numbers. False without memory. */
bool ledger_init(Ledger *ledger, size_t capacity);
void ledger_free(Ledger *ledger);

void ledger_append(Ledger *ledger, int64_t value);
int64_t ledger_at(const Ledger *ledger, size_t index);

/* Adds `amount` to every number from `index` on. */
void ledger_shift(Ledger *ledger, size_t index, int64_t amount);

/* In a ledger that never falls: the first index whose number is at least `value`, or the count. */
size_t ledger_find(const Ledger *ledger, size_t value);

/* Takes the numbers for positions in a text, and moves them as deleting `count` at `at` does. */
void ledger_collapse(Ledger *ledger, size_t at, size_t count);

#endif

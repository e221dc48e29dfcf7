/* Costs as users write and read them: decimals with up to three places, held as thousandths. */
#ifndef CORE_COST_AMOUNT_H
#define CORE_COST_AMOUNT_H

#include "core/cost/costs.h"

enum { AMOUNT_ONE = 1000 };

/* `inf`. */
#define AMOUNT_INFINITE INT64_MAX

/* An amount in words. It is returned by value: `puts(amount_text(1500).text)` prints `1.5`. */
typedef struct {
    char text[24];
} AmountText;

/*
 * Reads all of `text`: `2`, `0.25`, `0,25`, `.5`, `-4` or `inf`. Returns NULL, or else why it is no
 * amount, worded to follow the text: "is not a number".
 */
const char *amount_parse(const char *text, int64_t *thousandths);

/* Whole numbers have no decimal point, and others no trailing zeros. */
AmountText amount_text(int64_t thousandths);

/* A distance, or a weight other than WEIGHT_NEVER, in the user's own scale. */
AmountText amount_of_distance(const Costs *costs, Distance distance);

/* The same for a weight, which may be `inf`. */
AmountText amount_of_weight(const Costs *costs, Weight weight);

/* The largest distance that does not exceed an amount of 0 or more; DISTANCE_FAR for `inf`. */
Distance amount_to_distance(const Costs *costs, int64_t thousandths);

#endif

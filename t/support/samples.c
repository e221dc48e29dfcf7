/* Random costs and texts for the property tests, and edits on them. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

/* Fewer than the letters of most texts, so that some have the default costs. */
enum { NAMED_LETTERS = 5 };

const char *cost_family_name(CostFamily family)
{
    static const char *const names[] = {"levenshtein", "lcs",          "small ratios", "uniform",
                                        "by letter",   "medium costs", "huge costs"};
    return names[family];
}

static Weight weight_up_to(Random *random, Weight most)
{
    return 1 + (Weight)random_below(random, (size_t)most);
}

static Weight any_substitution(Random *random, Weight most)
{
    const size_t dice = random_below(random, 10);
    return dice == 0 ? 0 : dice == 1 ? WEIGHT_NEVER : weight_up_to(random, 2 * most);
}

static Costs *costs_by_letter(Random *random, Weight most)
{
    const size_t side = NAMED_LETTERS + 1;
    Costs *const costs = costs_create(NAMED_LETTERS, 1, 1, 1);
    MUST(costs);
    for (size_t i = 0; i < side; i++) {
        costs->insertion[i] = most / 8 + weight_up_to(random, most - most / 8);
        costs->deletion[i] = most / 8 + weight_up_to(random, most - most / 8);
    }
    for (size_t i = 0; i < side * side; i++)
        costs->substitution[i] = any_substitution(random, most);
    return costs;
}

static Costs *unfinished_costs(CostFamily family, Random *random)
{
    const Weight gap = weight_up_to(random, family == COSTS_SMALL_RATIO ? 4 : 9);
    const Weight other = weight_up_to(random, family == COSTS_SMALL_RATIO ? 4 : 9);
    switch (family) {
    case COSTS_LEVENSHTEIN:
        return costs_create(0, 1, 1, 1);
    case COSTS_LCS:
        return costs_create(0, 1, 1, 2);
    case COSTS_SMALL_RATIO:
        return costs_create(0, gap, gap, other);
    case COSTS_UNIFORM:
        return costs_create(0, gap, other, any_substitution(random, 9));
    case COSTS_BY_LETTER:
        return costs_by_letter(random, 12);
    case COSTS_MEDIUM:
        return costs_by_letter(random, 3000);
    default:
        return costs_by_letter(random, WEIGHT_MAX / 2);
    }
}

Costs *trial_costs(CostFamily family, Random *random)
{
    Costs *const costs = unfinished_costs(family, random);
    MUST(costs);
    costs_finish(costs);
    return costs;
}

static void append(Pair *texts, Side side, Symbol symbol)
{
    trial_insert(texts, side, pair_length(texts, side), &symbol, 1);
}

static void scatter_edits(Pair *texts, size_t count, size_t letters, Random *random)
{
    for (size_t i = 0; i < count; i++) {
        const Side side = (Side)random_below(random, SIDES);
        const size_t at = random_below(random, pair_length(texts, side));
        const Symbol symbol = (Symbol)random_below(random, letters);
        const size_t dice = random_below(random, 3);
        if (dice != 0 && at < pair_length(texts, side))
            trial_delete(texts, side, at, 1);
        if (dice != 1)
            trial_insert(texts, side, at, &symbol, 1);
    }
}

Pair trial_texts(TextFamily family, size_t length, Random *random)
{
    static const size_t alphabets[] = {2, 4, 8, 26, 300};
    const size_t letters = alphabets[random_below(random, COUNT_OF(alphabets))];
    const size_t period = 1 + random_below(random, 7);
    Pair texts = pair_empty();
    length = family == TEXTS_EMPTY ? 0 : length / 2 + random_below(random, length / 2 + 1);
    for (size_t i = 0; i < length; i++)
        append(&texts, SIDE_OLD,
               family == TEXTS_PERIODIC && i >= period ? pair_symbol(&texts, SIDE_OLD, i - period)
                                                       : (Symbol)random_below(random, letters));
    if (family == TEXTS_UNRELATED) {
        for (size_t count = random_below(random, length * 3 / 2 + 1); count > 0; count--)
            append(&texts, SIDE_NEW, (Symbol)random_below(random, letters));
    } else if (family == TEXTS_SWAPPED && length >= 2) {
        trial_copy(&texts, SIDE_OLD, (Range){0, length / 2}, SIDE_NEW, 0);
        trial_copy(&texts, SIDE_OLD, (Range){length / 2, length}, SIDE_NEW, 0);
    } else if (length > 0) {
        trial_copy(&texts, SIDE_OLD, (Range){0, length}, SIDE_NEW, 0);
        scatter_edits(&texts, random_below(random, 4 + length / 16), letters, random);
    }
    return texts;
}

Pair trial_spelled(const char *old_text, const char *new_text)
{
    Pair texts = pair_empty();
    for (; *old_text; old_text++)
        append(&texts, SIDE_OLD, (unsigned char)*old_text);
    for (; *new_text; new_text++)
        append(&texts, SIDE_NEW, (unsigned char)*new_text);
    return texts;
}

Edit trial_insert(Pair *texts, Side side, size_t at, const Symbol *symbols, size_t count)
{
    MUST(rope_replace(&texts->side[side], at, 0, symbols, count));
    return (Edit){.kind = EDIT_INSERT, .side = side, .at = at, .count = count, .texts = *texts};
}

Edit trial_delete(Pair *texts, Side side, size_t at, size_t count)
{
    MUST(rope_replace(&texts->side[side], at, count, NULL, 0));
    return (Edit){.kind = EDIT_DELETE, .side = side, .at = at, .count = count, .texts = *texts};
}

Edit trial_copy(Pair *texts, Side source_side, Range source, Side side, size_t at)
{
    const size_t count = range_length(source);
    MUST(rope_splice(&texts->side[side], at, 0, &texts->side[source_side], source.start, count));
    return (Edit){EDIT_COPY, side, at, count, source_side, source.start, *texts};
}

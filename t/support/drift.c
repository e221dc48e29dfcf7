/* Edits that keep two texts near each other, and a rig that takes an engine through them. */
#include "t/support/drift.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

Pair drift_texts(size_t length, size_t letters, size_t period, Random *random)
{
    Symbol *const symbols = array_new(length, sizeof *symbols);
    MUST(symbols);
    for (size_t i = 0; i < length; i++)
        symbols[i] =
            period && i >= period ? symbols[i - period] : (Symbol)random_below(random, letters);
    Pair texts = pair_empty();
    trial_insert(&texts, SIDE_OLD, 0, symbols, length);
    trial_insert(&texts, SIDE_NEW, 0, symbols, length);
    free(symbols);
    return texts;
}

static size_t position(const Drift *drift, Difference wanted)
{
    size_t at = wanted.place;
    for (size_t i = 0; i < drift->count; i++) {
        const Difference other = drift->differences[i];
        if (other.side == wanted.side && other.place < wanted.place)
            at = other.inserted ? at + 1 : at - 1;
    }
    return at;
}

static size_t free_place(Drift *drift)
{
    for (;;) {
        const size_t place = random_below(&drift->random, drift->length);
        bool taken = false;
        for (size_t i = 0; i < drift->count; i++)
            taken |= drift->differences[i].place == place;
        if (!taken)
            return place;
    }
}

static Edit take_back(Drift *drift, Pair *texts)
{
    Difference *const chosen = &drift->differences[random_below(&drift->random, drift->count)];
    const Difference difference = *chosen;
    *chosen = drift->differences[--drift->count];
    const size_t at = position(drift, difference);
    return difference.inserted ? trial_delete(texts, difference.side, at, 1)
                               : trial_insert(texts, difference.side, at, &difference.symbol, 1);
}

Edit drift_edit(Drift *drift, Pair *texts, size_t wanted)
{
    MUST(wanted > 0 && wanted <= DRIFT_MAX && wanted < drift->length);
    if (drift->count >= wanted)
        return take_back(drift, texts);
    Difference difference = {.place = free_place(drift)};
    difference.side = drift->new_only ? SIDE_NEW : (Side)random_below(&drift->random, SIDES);
    difference.inserted = random_below(&drift->random, 2);
    const size_t at = position(drift, difference);
    difference.symbol = difference.inserted ? (Symbol)random_below(&drift->random, drift->letters)
                                            : pair_symbol(texts, difference.side, at);
    drift->differences[drift->count++] = difference;
    return difference.inserted ? trial_insert(texts, difference.side, at, &difference.symbol, 1)
                               : trial_delete(texts, difference.side, at, 1);
}

void rig_start(Rig *rig, const EngineOps *ops, const EngineSetup *setup, const Pair *texts)
{
    *rig = (Rig){ops, NULL, *setup, pair_share(texts), pair_share(texts), alignment_empty(), 0};
    MUST(alignment_set_rough(&rig->alignment, setup->costs, texts) == STATUS_OK);
    MUST(ops->create(setup, texts, &rig->engine, NULL) == STATUS_OK);
}

void rig_follow(Rig *rig, Edit edit)
{
    MUST(alignment_patch(&rig->alignment, rig->setup.costs, &rig->before, &edit) == STATUS_OK);
    const int64_t start = clock_now();
    MUST(rig->ops->edit(rig->engine, &edit, NULL) == STATUS_OK);
    rig->edit_time = clock_now() - start;
    pair_assign(&rig->before, &rig->texts);
}

Answer rig_solve(Rig *rig)
{
    Answer answer = {0};
    MUST(rig->ops->solve(rig->engine, &rig->alignment, &answer, NULL) == STATUS_OK);
    return answer;
}

void rig_stop(Rig *rig)
{
    rig->ops->destroy(rig->engine);
    alignment_release(&rig->alignment);
    pair_release(&rig->texts);
    pair_release(&rig->before);
}

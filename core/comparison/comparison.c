/* Reading and observing a Comparison. */
#include "core/comparison.h"

#include <stdio.h>

#include "core/base/array.h"
#include "core/comparison/state.h"

const Text *comparison_text(const Comparison *comparison, Side side)
{
    return &comparison->sides[side].text;
}

const Units *comparison_units(const Comparison *comparison, Side side)
{
    return &comparison->sides[side];
}

const Alphabet *comparison_alphabet(const Comparison *comparison)
{
    return comparison->cutter.alphabet;
}

const Costs *comparison_costs(const Comparison *comparison)
{
    return comparison->costs;
}

const Pair *comparison_symbols(const Comparison *comparison)
{
    return aligner_texts(comparison->aligner);
}

const Alignment *comparison_alignment(const Comparison *comparison)
{
    return aligner_alignment(comparison->aligner);
}

const MapHistory *comparison_map_history(const Comparison *comparison)
{
    return aligner_history(comparison->aligner);
}

const ComparisonOptions *comparison_settings(const Comparison *comparison)
{
    return &comparison->options;
}

uint64_t comparison_generation(const Comparison *comparison)
{
    return comparison->generation;
}

bool comparison_cut(Comparison *comparison, const Text *text, Units *units)
{
    return units_cut(units, comparison->cutter.alphabet, text);
}

bool comparison_modified(const Comparison *comparison, Side side)
{
    return comparison->versions[side] != comparison->saved_versions[side];
}

void comparison_set_modified(Comparison *comparison, Side side, bool modified)
{
    comparison->saved_versions[side] =
        modified ? ++comparison->last_version : comparison->versions[side];
    comparison_end_step(comparison);
}

bool comparison_observe(Comparison *comparison, Observer *observer, void *context)
{
    if (!array_reserve(comparison->subscriptions, comparison->subscription_capacity,
                       comparison->subscription_count + 1))
        return false;
    comparison->subscriptions[comparison->subscription_count++] = (Subscription){observer, context};
    return true;
}

void comparison_unobserve(Comparison *comparison, Observer *observer, const void *context)
{
    size_t kept = 0;
    for (size_t i = 0; i < comparison->subscription_count; i++) {
        const Subscription subscription = comparison->subscriptions[i];
        if (subscription.observer != observer || subscription.context != context)
            comparison->subscriptions[kept++] = subscription;
    }
    comparison->subscription_count = kept;
}

void comparison_announce(const Comparison *comparison, const TextEvent *event)
{
    for (size_t i = 0; i < comparison->subscription_count; i++)
        comparison->subscriptions[i].observer(comparison->subscriptions[i].context, event);
}

size_t text_event_shift(const TextEvent *event, size_t position)
{
    if (position <= event->at)
        return position;
    if (position < event->at + event->removed)
        return event->at;
    return position - event->removed + event->inserted;
}

void comparison_update(Comparison *comparison)
{
    aligner_update(comparison->aligner);
}

bool comparison_wait(Comparison *comparison, int64_t nanoseconds)
{
    return aligner_wait(comparison->aligner, nanoseconds);
}

Verdict comparison_verdict(const Comparison *comparison)
{
    return aligner_verdict(comparison->aligner);
}

Cost comparison_cost(const Comparison *comparison, Distance distance)
{
    return distance * comparison->costs->scale;
}

AmountText comparison_distance_text(const Comparison *comparison)
{
    const Verdict verdict = comparison_verdict(comparison);
    if (verdict.proof != PROOF_ABOVE)
        return amount_of_distance(comparison->costs, verdict.distance);
    AmountText above;
    snprintf(above.text, sizeof above.text, ">%.22s",
             amount_text(comparison->options.threshold).text);
    return above;
}

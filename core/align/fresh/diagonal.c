/*
 * Under a tight limit half of each wave can be left out. Where the limit is loose, a scout first
 * finds a better one: it spreads waves only until some diagonal slides far, and starts again there.
 */
#include "core/align/fresh/diagonal.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/fresh/survey.h"
#include "core/align/fresh/waves.h"
#include "core/base/array.h"

enum {
    /* A step of a wave takes about as long as so many cells of a bit-parallel sweep. */
    CELLS_PER_STEP = 200,
    /* Columns that a sweep spends on each strip beside the band itself. */
    SWEEP_OVERHEAD = 400,
    STEPS_MAX = 12 << 20,
    WEIGHT_LIMIT = 16,
    /* The scout trusts a slide over so many units, */
    FAR_SLIDE = 32,
    /* gives up after one step for so many units, which keeps a failure cheap, */
    UNITS_PER_SCOUT_STEP = 4,
    /* and at a change that costs this much. */
    SCOUT_COST_MAX = 1024,
};

static bool takes(const Costs *costs, Box box)
{
    return costs->uniform && costs->largest_gap <= WEIGHT_LIMIT &&
           costs_substitution(costs, 0, 1) > 0 &&
           size_max(box_length(box, SIDE_OLD), box_length(box, SIDE_NEW)) <= INT32_MAX / 4;
}

static bool pays(const Sweeper *sweeper, Box box, Distance limit)
{
    if (limit > STEPS_MAX)
        return false;
    const uint64_t width = survey_width(&sweeper->gains, box, limit);
    const uint64_t steps = (uint64_t)limit * width;
    const uint64_t cells = box_length(box, SIDE_NEW) * (width + SWEEP_OVERHEAD);
    return steps <= STEPS_MAX && steps * sizeof(int32_t) <= sweeper->setup.memory_budget / 2 &&
           steps * (sweeper->gains.kind <= GAINS_LCS ? CELLS_PER_STEP : CELLS_PER_STEP / 4) < cells;
}

bool diagonal_pays(const Sweeper *sweeper, const Search *search)
{
    return takes(sweeper->gains.costs, search->box) && pays(sweeper, search->box, search->limit);
}

/* Copies a range of a text to bytes. False if a symbol does not fit one. */
static bool narrow(const Rope *text, Range range, uint8_t *restrict bytes)
{
    Symbol all_bits = 0;
    for (size_t at = range.start; at < range.end && all_bits <= UINT8_MAX;) {
        const RopeLeaf leaf = rope_leaf(text, at);
        const Symbol *restrict const symbols = (const Symbol *)leaf.items + (at - leaf.start);
        const size_t count = size_min(range.end, leaf.start + leaf.count) - at;
        for (size_t i = 0; i < count; i++) {
            all_bits |= symbols[i];
            bytes[i] = (uint8_t)symbols[i];
        }
        bytes += count;
        at += count;
    }
    memset(bytes, 0, WAVES_TEXT_MARGIN);
    return all_bits <= UINT8_MAX;
}

/* The vertex of a wave that has passed the most units. */
static Vertex foremost(const Wave *wave)
{
    int32_t best = wave->low;
    for (int32_t diagonal = wave->low; diagonal <= wave->high; diagonal++)
        if (2 * (int64_t)wave->reach[diagonal - wave->low] - diagonal >
            2 * (int64_t)wave->reach[best - wave->low] - best)
            best = diagonal;
    const int32_t at = wave->reach[best - wave->low];
    return (Vertex){{(size_t)at, (size_t)(at - best)}};
}

typedef struct {
    Waves waves; /* over what is left of the texts */
    int32_t *reaches;
    size_t steps_left;
    Distance cost;
} Scout;

/* Passes one change and the matches after it. False if that takes too long. */
static bool scout_on(Scout *scout)
{
    Waves *const waves = &scout->waves;
    size_t used = 0;
    size_t passed = 0;
    for (Distance cost = 0; cost <= SCOUT_COST_MAX; cost++) {
        Wave *const wave = &waves->waves[cost];
        *wave = wave_bounds(waves, cost);
        wave->reach = scout->reaches + used;
        used += wave_size(*wave);
        if (used > scout->steps_left)
            return false;
        waves_fill(waves, cost);
        const Vertex front = foremost(wave);
        const size_t before = passed;
        passed = front.at[SIDE_OLD] + front.at[SIDE_NEW];
        if (passed < before + 2 * (size_t)FAR_SLIDE && !waves_ended(waves, cost))
            continue;
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
            waves->text[side] += front.at[side];
            waves->length[side] -= (int32_t)front.at[side];
        }
        scout->steps_left -= used;
        scout->cost += cost;
        return true;
    }
    return false;
}

/* The cost of some path, or DISTANCE_FAR. */
static Distance scout_bound(const Waves *whole)
{
    Wave waves[SCOUT_COST_MAX + 1];
    Scout scout = {.waves = *whole,
                   .steps_left = (size_t)whole->length[SIDE_NEW] / UNITS_PER_SCOUT_STEP};
    scout.waves.waves = waves;
    scout.waves.limit = DISTANCE_FAR;
    scout.reaches = array_new(scout.steps_left, sizeof *scout.reaches);
    bool going = scout.reaches;
    while (going && scout.waves.length[SIDE_OLD] + scout.waves.length[SIDE_NEW] > 0)
        going = scout_on(&scout);
    free(scout.reaches);
    return going ? scout.cost : DISTANCE_FAR;
}

/* All waves are kept, for the traceback. */
static Status spread(const Sweeper *sweeper, Waves *waves, Search *search)
{
    waves->waves = array_new((size_t)waves->limit + 1, sizeof *waves->waves);
    size_t steps = 0;
    for (Distance cost = 0; waves->waves && cost <= waves->limit; cost++)
        steps += wave_size(waves->waves[cost] = wave_bounds(waves, cost));
    int32_t *const reaches = array_new(steps, sizeof *reaches);
    Status status = waves->waves && reaches ? STATUS_OK : STATUS_NO_MEMORY;
    size_t used = 0;
    for (Distance cost = 0; cost <= waves->limit && status == STATUS_OK && !search->found; cost++) {
        waves->waves[cost].reach = reaches + used;
        used += wave_size(waves->waves[cost]);
        waves_fill(waves, cost);
        search->found = waves_ended(waves, cost);
        if (search->found)
            waves_trace(waves, cost, search->script);
        else if (sweeper_stopped(sweeper))
            status = STATUS_CANCELLED;
    }
    free(reaches);
    free(waves->waves);
    return search->script->failed ? STATUS_NO_MEMORY : status;
}

static Status search_bytes(const Sweeper *sweeper, Search *search, bool scouts)
{
    const Costs *const costs = sweeper->gains.costs;
    Waves waves = {.weight = {[OP_MATCH] = 1,
                              [OP_SUBSTITUTE] = costs_substitution(costs, 0, 1),
                              [OP_DELETE] = costs->deletion[0],
                              [OP_INSERT] = costs->insertion[0]},
                   .limit = search->limit,
                   .cpu = sweeper->setup.cpu};
    uint8_t *bytes[SIDES] = {NULL, NULL};
    Status status = STATUS_OK;
    search->found = false;
    for (Side side = SIDE_OLD; status == STATUS_OK && side <= SIDE_NEW; side++) {
        const Range range = search->box.side[side];
        waves.length[side] = (int32_t)range_length(range);
        waves.text[side] = bytes[side] = malloc(range_length(range) + WAVES_TEXT_MARGIN);
        if (!bytes[side])
            status = STATUS_NO_MEMORY;
        else if (!narrow(&search->texts->side[side], range, bytes[side]))
            status = STATUS_UNSUPPORTED;
    }
    if (status == STATUS_OK && scouts) {
        waves.limit = int64_min(waves.limit, scout_bound(&waves));
        status = pays(sweeper, search->box, waves.limit) ? STATUS_OK : STATUS_UNSUPPORTED;
    }
    if (status == STATUS_OK)
        status = spread(sweeper, &waves, search);
    free(bytes[SIDE_OLD]);
    free(bytes[SIDE_NEW]);
    return status;
}

Status diagonal_search(const Sweeper *sweeper, Search *search)
{
    return search_bytes(sweeper, search, false);
}

Status diagonal_try(const Sweeper *sweeper, Search *search)
{
    const Costs *const costs = sweeper->gains.costs;
    return takes(costs, search->box) &&
                   pays(sweeper, search->box, box_least_cost(costs, search->box))
               ? search_bytes(sweeper, search, true)
               : STATUS_UNSUPPORTED;
}

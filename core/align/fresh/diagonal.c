/*
 * Ukkonen's diagonal transition for uniform costs. Wave c holds, for each diagonal, how far into
 * OLD a path of cost c or less gets on it:
 *
 *     reach[c][k] = slide(max(reach[c-1][k], reach[c-sub][k] + 1,
 *                             reach[c-del][k-1] + 1, reach[c-ins][k+1]))
 *
 * where k is OLD's position less NEW's. Diagonals from which the end is out of reach within the
 * limit are left out, which halves the work. All waves are kept for the traceback.
 */
#include "core/align/fresh/diagonal.h"

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "core/align/fresh/survey.h"
#include "core/base/array.h"

enum {
    /* A step of a wave takes about as long as so many cells of a bit-parallel sweep. */
    CELLS_PER_STEP = 200,
    /* Columns that a sweep spends on each strip beside the band itself. */
    SWEEP_OVERHEAD = 400,
    STEPS_MAX = 12 << 20,
    WEIGHT_LIMIT = 16,
    /* Bytes after each text, so that a slide may read whole words. */
    TEXT_MARGIN = 16,
    UNREACHED = INT32_MIN / 2,
};

typedef struct {
    int32_t low; /* its first and last diagonal */
    int32_t high;
    int32_t *reach;
} Wave;

typedef struct {
    uint8_t *text[SIDES];
    int32_t length[SIDES];
    Distance weight[OP_INSERT + 1]; /* by Op; a match stands for waiting one wave */
    Distance limit;
    Wave *waves;
} Waves;

static Wave wave_bounds(const Waves *waves, Distance cost)
{
    const Distance goal = waves->length[SIDE_OLD] - waves->length[SIDE_NEW];
    const Distance left = waves->limit - cost;
    const Distance deletion = waves->weight[OP_DELETE];
    const Distance insertion = waves->weight[OP_INSERT];
    const Distance low = int64_max(-cost / insertion, goal - left / deletion);
    const Distance high = int64_min(cost / deletion, goal + left / insertion);
    return (Wave){(int32_t)int64_max(low, -waves->length[SIDE_NEW]),
                  (int32_t)int64_min(high, waves->length[SIDE_OLD]), NULL};
}

static size_t wave_size(Wave wave)
{
    return wave.high < wave.low ? 0 : (size_t)(wave.high - wave.low) + 1;
}

bool diagonal_pays(const Sweeper *sweeper, const Search *search)
{
    const Costs *const costs = sweeper->gains.costs;
    const size_t rows = box_length(search->box, SIDE_NEW);
    if (!costs->uniform || costs->largest_gap > WEIGHT_LIMIT ||
        costs_substitution(costs, 0, 1) == 0 || search->limit > STEPS_MAX ||
        size_max(rows, box_length(search->box, SIDE_OLD)) > INT32_MAX / 4)
        return false;
    const uint64_t width = survey_width(&sweeper->gains, search->box, search->limit);
    const uint64_t steps = (uint64_t)search->limit * width;
    const uint64_t cells = rows * (width + SWEEP_OVERHEAD);
    return steps <= STEPS_MAX && steps * sizeof(int32_t) <= sweeper->setup.memory_budget / 2 &&
           steps * (sweeper->gains.kind <= GAINS_LCS ? CELLS_PER_STEP : CELLS_PER_STEP / 4) < cells;
}

/* Copies a range of a text to bytes, and gives all bits that its symbols have. */
static Symbol narrow(const Rope *text, Range range, uint8_t *restrict bytes)
{
    Symbol all_bits = 0;
    for (size_t at = range.start; at < range.end;) {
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
    memset(bytes, 0, TEXT_MARGIN);
    return all_bits;
}

static inline uint64_t difference(const uint8_t *a, const uint8_t *b)
{
    uint64_t x;
    uint64_t y;
    memcpy(&x, a, sizeof x);
    memcpy(&y, b, sizeof y);
    return le64toh(x ^ y);
}

/* Holds each reach inside the table, and moves it on over matches. */
static void slide(const Waves *waves, const Wave *wave)
{
    const uint8_t *const old_text = waves->text[SIDE_OLD];
    const uint8_t *const new_text = waves->text[SIDE_NEW];
    const int32_t old_length = waves->length[SIDE_OLD];
    const int32_t new_length = waves->length[SIDE_NEW];
    int32_t *reach = wave->reach;
    for (int32_t diagonal = wave->low, high = wave->high; diagonal <= high; diagonal++, reach++) {
        const int32_t end = new_length + diagonal < old_length ? new_length + diagonal : old_length;
        int32_t at = *reach;
        if (at < 0)
            continue;
        while (at < end) {
            const uint64_t differ = difference(old_text + at, new_text + (at - diagonal));
            if (__builtin_expect(differ != 0, 1)) {
                at += __builtin_ctzll(differ) / 8;
                break;
            }
            at += 8;
        }
        *reach = at < end ? at : end;
    }
}

static int32_t diagonal_shift(Op op)
{
    return op == OP_DELETE ? 1 : op == OP_INSERT ? -1 : 0;
}

static int32_t advance_in_old(Op op)
{
    return op == OP_DELETE || op == OP_SUBSTITUTE;
}

static void raise_reach(int32_t *restrict reach, const int32_t *restrict source, size_t count,
                        int32_t advance)
{
    for (size_t i = 0; i < count; i++)
        reach[i] = source[i] + advance > reach[i] ? source[i] + advance : reach[i];
}

static void fill_wave(const Waves *waves, Distance cost)
{
    const Wave *const wave = &waves->waves[cost];
    for (size_t i = 0, size = wave_size(*wave); i < size; i++)
        wave->reach[i] = cost == 0 ? 0 : UNREACHED;
    for (Op op = waves->weight[OP_SUBSTITUTE] == 1 ? OP_SUBSTITUTE : OP_MATCH; op <= OP_INSERT;
         op++) {
        if (waves->weight[op] > cost)
            continue;
        const Wave *const source = &waves->waves[cost - waves->weight[op]];
        const int32_t shift = diagonal_shift(op);
        const Wave both = {(int32_t)int64_max(wave->low, source->low + shift),
                           (int32_t)int64_min(wave->high, source->high + shift), NULL};
        if (wave_size(both) > 0)
            raise_reach(wave->reach + (both.low - wave->low),
                        source->reach + (both.low - shift - source->low), wave_size(both),
                        advance_in_old(op));
    }
    slide(waves, wave);
}

static int32_t reach_of(const Waves *waves, Distance cost, int32_t diagonal)
{
    const Wave *const wave = cost >= 0 ? &waves->waves[cost] : NULL;
    return wave && diagonal >= wave->low && diagonal <= wave->high
               ? wave->reach[diagonal - wave->low]
               : UNREACHED;
}

/* Whether an optimal path to a vertex of this cost can end with this edit. */
static bool can_end_with(const Waves *waves, Op op, Distance cost, int32_t diagonal, int32_t at)
{
    const int32_t from = at - advance_in_old(op);
    const int32_t source = diagonal - diagonal_shift(op);
    return from >= 0 && from - source >= 0 &&
           reach_of(waves, cost - waves->weight[op], source) >= from;
}

/* Going back from the end, a match is always optimal; any other step is looked up in the waves. */
static void trace(const Waves *waves, Distance cost, Script *script)
{
    Script path = {0};
    int32_t at = waves->length[SIDE_OLD];
    int32_t diagonal = at - waves->length[SIDE_NEW];
    for (Op op = OP_SUBSTITUTE;;) {
        const uint8_t *const old_end = waves->text[SIDE_OLD] + at;
        const uint8_t *const new_end = waves->text[SIDE_NEW] + (at - diagonal);
        const int32_t room = diagonal > 0 ? at - diagonal : at;
        int32_t matches = 0;
        while (matches + 8 <= room && !difference(old_end - matches - 8, new_end - matches - 8))
            matches += 8;
        while (matches < room && old_end[-matches - 1] == new_end[-matches - 1])
            matches++;
        script_add(&path, OP_MATCH, (size_t)matches, 0);
        at -= matches;
        if (cost == 0)
            break;
        if (matches > 0 || !can_end_with(waves, op, cost, diagonal, at))
            for (op = OP_INSERT;
                 op > OP_SUBSTITUTE && !can_end_with(waves, op, cost, diagonal, at);)
                op--;
        script_add(&path, op, 1, waves->weight[op]);
        cost -= waves->weight[op];
        at -= advance_in_old(op);
        diagonal -= diagonal_shift(op);
    }
    script_reverse(&path);
    script_extend(script, &path);
    script_free(&path);
}

static Status spread(const Sweeper *sweeper, Waves *waves, Search *search)
{
    size_t steps = 0;
    for (Distance cost = 0; cost <= waves->limit; cost++)
        steps += wave_size(waves->waves[cost] = wave_bounds(waves, cost));
    int32_t *const reaches = array_new(steps, sizeof *reaches);
    if (!reaches)
        return STATUS_NO_MEMORY;
    const int32_t goal = waves->length[SIDE_OLD] - waves->length[SIDE_NEW];
    Status status = STATUS_OK;
    size_t used = 0;
    for (Distance cost = 0; cost <= waves->limit && status == STATUS_OK && !search->found; cost++) {
        waves->waves[cost].reach = reaches + used;
        used += wave_size(waves->waves[cost]);
        fill_wave(waves, cost);
        search->found = reach_of(waves, cost, goal) == waves->length[SIDE_OLD];
        if (search->found)
            trace(waves, cost, search->script);
        else if (sweeper_stopped(sweeper))
            status = STATUS_CANCELLED;
    }
    free(reaches);
    return search->script->failed ? STATUS_NO_MEMORY : status;
}

Status diagonal_search(const Sweeper *sweeper, Search *search)
{
    const Costs *const costs = sweeper->gains.costs;
    Waves waves = {.weight = {[OP_MATCH] = 1,
                              [OP_SUBSTITUTE] = costs_substitution(costs, 0, 1),
                              [OP_DELETE] = costs->deletion[0],
                              [OP_INSERT] = costs->insertion[0]},
                   .limit = search->limit,
                   .waves = array_new((size_t)search->limit + 1, sizeof(Wave))};
    Status status = waves.waves ? STATUS_OK : STATUS_NO_MEMORY;
    search->found = false;
    for (Side side = SIDE_OLD; status == STATUS_OK && side <= SIDE_NEW; side++) {
        const Range range = search->box.side[side];
        waves.length[side] = (int32_t)range_length(range);
        waves.text[side] = malloc(range_length(range) + TEXT_MARGIN);
        if (!waves.text[side])
            status = STATUS_NO_MEMORY;
        else if (narrow(&search->texts->side[side], range, waves.text[side]) > UINT8_MAX)
            status = STATUS_UNSUPPORTED;
    }
    if (status == STATUS_OK)
        status = spread(sweeper, &waves, search);
    free(waves.text[SIDE_OLD]);
    free(waves.text[SIDE_NEW]);
    free(waves.waves);
    return status;
}

/*
 * Fact B.1 and Lemma B.6 of Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance":
 * k rounds over k diagonals, with one question to the fingerprints for each.
 *
 * A wave compares the units that lie in one heading from two spots. A front holds, for each
 * diagonal, how many units it has passed from the first spot. A self-alignment has both spots in
 * one place, starts on any diagonal from 1 to k, and keeps to those: the paper lets it wander
 * further, but two paths of one band never do.
 */
#include "core/align/monge/wave.h"

#include <stdlib.h>

enum { UNREACHED = -2 };

typedef struct {
    WaveSetup setup;
    Spot origin[SIDES];
    int64_t extent[SIDES];
    Heading heading;
    Band band;
    bool self;       /* it starts on all diagonals, and ends on any */
    bool traced;     /* all fronts are kept, not just the last two */
    int64_t *fronts; /* each with an unreached diagonal on both sides */
    size_t capacity;
    size_t edits; /* of the last front */
    bool arrived;
    int64_t arrival; /* the diagonal */
} Wave;

/* An edit that leads onto a diagonal: from which, and to how many units passed. */
typedef struct {
    int64_t from;
    int64_t passed;
} Hop;

static int64_t *cell(const Wave *wave, size_t edits, int64_t diagonal)
{
    const size_t front = wave->traced ? edits : edits % 2;
    return &wave->fronts[front * (band_width(wave->band) + 2) +
                         (size_t)(diagonal - wave->band.low + 1)];
}

static int64_t diagonal_end(const Wave *wave, int64_t diagonal)
{
    return int64_min(wave->extent[0], wave->extent[1] - diagonal);
}

/* The edit that gets furthest, or staying put. `last` is the diagonal's cell in the last front. */
static inline Hop best_hop(const int64_t *last, int64_t diagonal, int64_t end)
{
    Hop best = {diagonal, last[0] >= 0 && last[0] < end ? last[0] + 1 : last[0]};
    if (last[1] >= 0 && last[1] >= best.passed && last[1] < end)
        best = (Hop){diagonal + 1, last[1] + 1};
    if (last[-1] > best.passed && last[-1] <= end)
        best = (Hop){diagonal - 1, last[-1]};
    return best;
}

static int64_t slide(const Wave *wave, int64_t diagonal, int64_t passed, int64_t end)
{
    const int64_t sign = wave->heading == HEADING_FORWARD ? 1 : -1;
    Spot a = wave->origin[0];
    Spot b = wave->origin[1];
    a.at += (size_t)(sign * passed);
    b.at += (size_t)(sign * (passed + diagonal));
    return passed + (int64_t)fingerprints_agree(wave->setup.prints, a, b, wave->heading,
                                                (size_t)(end - passed));
}

static void advance(Wave *wave)
{
    const Band band = wave->band;
    int64_t *next = cell(wave, wave->edits, band.low);
    const int64_t *last = cell(wave, size_less(wave->edits, 1), band.low);
    next[-1] = next[band_width(band)] = UNREACHED;
    for (int64_t diagonal = band.low; diagonal <= band.high && !wave->arrived;
         diagonal++, next++, last++) {
        const int64_t end = diagonal_end(wave, diagonal);
        if (wave->edits > 0)
            *next = best_hop(last, diagonal, end).passed;
        else
            *next = wave->self || diagonal == 0 ? 0 : UNREACHED;
        if (*next < 0)
            continue;
        *next = slide(wave, diagonal, *next, end);
        wave->arrived =
            *next + diagonal == wave->extent[1] && (wave->self || *next == wave->extent[0]);
        wave->arrival = diagonal;
    }
}

static Status run(Wave *wave)
{
    for (;; wave->edits++) {
        const size_t fronts = wave->traced ? wave->edits + 1 : 2;
        if (!array_reserve(wave->fronts, wave->capacity, fronts * (band_width(wave->band) + 2)))
            return STATUS_NO_MEMORY;
        advance(wave);
        if (wave->arrived || wave->edits == wave->setup.edits)
            return STATUS_OK;
        if (watch_cancelled(wave->setup.watch))
            return STATUS_CANCELLED;
    }
}

static Hop hop_onto(const Wave *wave, size_t edits, int64_t diagonal)
{
    return best_hop(cell(wave, edits - 1, diagonal), diagonal, diagonal_end(wave, diagonal));
}

/* A substitution is one more pair on its diagonal, so only the gaps need tracing. */
static void trace(const Wave *wave, Tracer *tracer)
{
    int64_t diagonal = wave->arrival;
    for (size_t edits = wave->edits; edits > 0; edits--) {
        const Hop hop = hop_onto(wave, edits, diagonal);
        if (hop.from == diagonal)
            continue;
        tracer_pairs(tracer, tracer->at.at[SIDE_OLD] - (size_t)hop.passed);
        tracer_gap(tracer, hop.from > diagonal ? SIDE_OLD : SIDE_NEW);
        diagonal = hop.from;
    }
    tracer_pairs(tracer, tracer->at.at[SIDE_OLD]);
}

Status wave_align(const WaveSetup *setup, Band band, Tracer *tracer, bool *found)
{
    Wave wave = {.setup = *setup,
                 .origin = {{SIDE_OLD, 0}, {SIDE_NEW, 0}},
                 .extent = {(int64_t)tracer->at.at[SIDE_OLD], (int64_t)tracer->at.at[SIDE_NEW]},
                 .band = band,
                 .traced = true};
    const Status status = run(&wave);
    if (wave.arrived)
        trace(&wave, tracer);
    *found = wave.arrived;
    free(wave.fronts);
    return tracer->script.failed ? STATUS_NO_MEMORY : status;
}

static Wave self_wave(const WaveSetup *setup, Range fragment, Heading heading, size_t shifts)
{
    const Spot origin = {SIDE_OLD, heading == HEADING_FORWARD ? fragment.start : fragment.end};
    const int64_t length = (int64_t)range_length(fragment);
    return (Wave){.setup = *setup,
                  .origin = {origin, origin},
                  .extent = {length, length},
                  .heading = heading,
                  .band = {1, int64_min((int64_t)shifts, length)},
                  .self = true};
}

static Status trace_echoes(const Wave *wave, SelfAlignment *self)
{
    self->echoes = array_new(wave->edits + 1, sizeof *self->echoes);
    if (!self->echoes)
        return STATUS_NO_MEMORY;
    self->count = wave->edits + 1;
    int64_t diagonal = wave->arrival;
    for (size_t edits = self->count; edits-- > 0;) {
        self->echoes[edits] =
            (Echo){(size_t)(*cell(wave, edits, diagonal) + diagonal), (size_t)diagonal};
        if (edits > 0)
            diagonal = hop_onto(wave, edits, diagonal).from;
    }
    return STATUS_OK;
}

Status wave_align_self(const WaveSetup *setup, Range fragment, size_t shifts, SelfAlignment *self)
{
    Wave wave = self_wave(setup, fragment, HEADING_FORWARD, shifts);
    wave.traced = true;
    Status status = run(&wave);
    if (wave.arrived)
        status = trace_echoes(&wave, self);
    free(wave.fronts);
    return status;
}

Status wave_reach_self(const WaveSetup *setup, Range fragment, Heading heading, size_t shifts,
                       size_t *reach)
{
    *reach = range_length(fragment);
    if (*reach <= shifts + setup->edits)
        return STATUS_OK;
    Wave wave = self_wave(setup, fragment, heading, shifts);
    const Status status = run(&wave);
    if (status == STATUS_OK && !wave.arrived) {
        *reach = 0;
        for (int64_t diagonal = wave.band.low; diagonal <= wave.band.high; diagonal++)
            *reach = size_max(*reach, (size_t)(*cell(&wave, wave.edits, diagonal) + diagonal));
    }
    free(wave.fronts);
    return status;
}

/*
 * Fact 2.7 of Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance", in place of their
 * Lemma 3.1. That lemma crosses a rectangle with an edit in O(k log k) time, but keeps O(k² log k)
 * words for every rectangle. A sweep takes O(k²) time and keeps nothing.
 */
#include "core/align/monge/sweep.h"

#include <stdlib.h>

/* The edges into a vertex that lie on a shortest path to it. */
enum { BY_PAIR = 1, BY_DELETION = 2, BY_INSERTION = 4 };

/* Where no edge is marked in the first column, a path starts. */
static void sweep_first_column(const Costs *costs, const Strip *strip, Distance *row,
                               uint8_t *edges)
{
    for (size_t j = 1; j < strip->width; j++) {
        const Distance inserted = row[j - 1] + costs_insertion(costs, strip->down[j - 1]);
        if (edges)
            edges[j] = inserted < row[j] ? BY_INSERTION : 0;
        row[j] = int64_min(row[j], inserted);
    }
}

/* next[j] = min(last[j] + substitution, last[j + 1] + deletion, next[j - 1] + insertion) */
static inline __attribute__((always_inline)) void
sweep_columns(const Costs *shared, const Strip *strip, Distance *row, uint8_t *edges)
{
    const Costs costs = *shared;
    const size_t width = strip->width;
    sweep_first_column(&costs, strip, row, edges);
    for (size_t x = 0; x < strip->columns; x++) {
        const Symbol from = strip->across[x];
        const Symbol *const down = strip->down + x;
        const Distance deletion = costs_deletion(&costs, from);
        Distance above = DISTANCE_FAR;
        for (size_t j = 0; j < width; j++) {
            const Distance paired = row[j] + costs_substitution(&costs, from, down[j]);
            const Distance deleted = j + 1 < width ? row[j + 1] + deletion : DISTANCE_FAR;
            const Distance inserted = above + costs_insertion(&costs, down[j]);
            row[j] = above = int64_min(int64_min(paired, deleted), inserted);
            if (edges)
                edges[(x + 1) * width + j] = (uint8_t)((above == paired ? BY_PAIR : 0) |
                                                       (above == deleted ? BY_DELETION : 0) |
                                                       (above == inserted ? BY_INSERTION : 0));
        }
    }
}

bool sweep_strip(const Costs *costs, const Strip *strip, Distance limit, CpuLevel cpu,
                 Distance *row)
{
#if CPU_X86
    const Distance units = (Distance)(2 * strip->columns + strip->width + STRIP_OVERHANG);
    const Distance sums = units * int64_min(costs->largest_gap, limit + 1) + limit;
    if (cpu >= CPU_AVX2 && sums < INT32_MAX / 4)
        return sweep_strip_avx2(costs, strip, (Weight)limit + 1, row);
#endif
    (void)limit;
    (void)cpu;
    sweep_columns(costs, strip, row, NULL);
    return true;
}

/* Follows the marked edges from diagonal number `j`, keeping to one kind for as long as it can. */
static void follow(Tracer *tracer, const Strip *strip, const uint8_t *edges, size_t j)
{
    size_t pairs = 0;
    unsigned edge = BY_PAIR;
    for (size_t x = strip->columns; edges[x * strip->width + j] != 0;) {
        const unsigned marked = edges[x * strip->width + j];
        if (!(marked & edge))
            edge = marked & -marked;
        x -= edge != BY_INSERTION;
        if (edge == BY_PAIR) {
            pairs++;
            continue;
        }
        tracer_pairs(tracer, pairs);
        pairs = 0;
        tracer_gap(tracer, edge == BY_DELETION ? SIDE_OLD : SIDE_NEW);
        j = edge == BY_DELETION ? j + 1 : j - 1;
    }
    tracer_pairs(tracer, pairs);
}

/* Traces the path if it lies within `band`. */
static bool trace_within(Tracer *tracer, size_t start, Row entering, Distance distance, Band band,
                         bool *found)
{
    const Range columns = {start, tracer->at.at[SIDE_OLD]};
    const size_t exit = (size_t)(diagonal_of(tracer->at) - band.low);
    Distance *const row = array_zeroed(band_width(band), sizeof *row);
    uint8_t *const edges = array_zeroed(range_length(columns) + 1, band_width(band));
    Strip strip = {0};
    const bool made =
        row && edges &&
        strip_read(&strip, fingerprints_texts(tracer->prints), columns, SIDE_NEW, band);
    if (made) {
        for (size_t j = 0; j < strip.width; j++)
            row[j] = row_at(entering, band.low + (int64_t)j);
        sweep_columns(tracer->costs, &strip, row, edges);
        *found = row[exit] <= distance;
        if (*found)
            follow(tracer, &strip, edges, exit);
    }
    strip_free(&strip);
    free(edges);
    free(row);
    return made;
}

/* A path with few gaps stays near its last diagonal, so a narrow band is tried first. */
bool sweep_trace(Tracer *tracer, size_t start, Row entering, Distance distance)
{
    const int64_t diagonal = diagonal_of(tracer->at);
    bool found = false;
    for (int64_t radius = 1; !found && radius <= 4 * (int64_t)band_width(entering.band);
         radius *= 4) {
        const Band band = band_meet(entering.band, (Band){diagonal - radius, diagonal + radius});
        if (!trace_within(tracer, start, entering, distance, band, &found))
            return false;
    }
    return found;
}

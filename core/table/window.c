/*
 * The vector kernels sweep from the table's origin to the window's top and left edges, and the
 * plain recurrence fills the rest.
 *
 *     ●╲─╲             The alignment gives a way to every cell of the window, and so a bound on
 *      ╲  ╲            their values. A path that strays further from the diagonal than that bound
 *       ╲  ╲           pays for in gaps is no best way to any of them, so the sweep keeps to a band
 *        ╲┌─╲─┐        (Ukkonen, 1985), and the values are exact all the same.
 *         └───┘
 */
#include "core/table/window.h"

#include <stdlib.h>

#include "core/align/sweep/sweep.h"
#include "core/base/array.h"
#include "core/repeat/solver.h"

/* The cells that each kind of kernel sweeps in some ten seconds. */
static const double brief_cells[GAIN_KINDS] = {[GAINS_LEVENSHTEIN] = 3e11,
                                               [GAINS_LCS] = 3e11,
                                               [GAINS_SHORT] = 5e10,
                                               [GAINS_LONG] = 2e10,
                                               [GAINS_HUGE] = 4e9};

/* How far a path to the window may lead in each text over the other. */
typedef struct {
    size_t lead[SIDES];
} Band;

static Band band_to(const Table *table, Box box)
{
    const Vertex corner = box_start(box);
    const Vertex last = move_source(MOVE_PAIR, box_end(box));
    Vertex fork = alignment_enter(&table->alignment, SIDE_OLD, corner.at[SIDE_OLD]);
    if (fork.at[SIDE_NEW] > corner.at[SIDE_NEW])
        fork = alignment_enter(&table->alignment, SIDE_NEW, corner.at[SIDE_NEW]);
    Distance bound = alignment_cost_to(&table->alignment, table->costs, &table->texts, fork);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        bound +=
            pair_gap_cost(&table->texts, table->costs, side, (Range){fork.at[side], last.at[side]});
    const size_t gaps = (size_t)(bound / table->costs->least_gap);
    Band band;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        band.lead[side] = size_less(gaps + last.at[side], corner.at[side_other(side)]) / 2 + 1;
    return band;
}

/* The sweep as it stands between two strips. */
typedef struct {
    Sweeper sweeper;
    const Table *table;
    Steps across; /* along OLD, from `first` on */
    Steps down;
    size_t first;
    int64_t gain; /* at `first` */
} Approach;

static Status sweep_box(Approach *approach, Range old_units, Range new_units)
{
    const size_t dropped = old_units.start - approach->first;
    if (!steps_resize(&approach->across, size_max(approach->across.count, dropped)))
        return STATUS_NO_MEMORY;
    approach->gain += steps_sum(&approach->across, (Range){0, dropped});
    steps_keep(&approach->across, (Range){dropped, approach->across.count});
    approach->first = old_units.start;
    approach->down.count = 0;
    const Pair *const texts = &approach->table->texts;
    const Sweep sweep = {
        .box = {{old_units, new_units}}, .across = &approach->across, .down = &approach->down};
    return sweeper_run(&approach->sweeper, &(Course){texts, box_whole(texts), WAY_FORWARD}, &sweep);
}

/* Writes the edge that runs along one side, from the window's corner and the steps after it. */
static void write_edge(const Approach *approach, Window *window, Side side, const Steps *steps,
                       size_t skipped)
{
    const Table *const table = approach->table;
    const size_t stride = side == SIDE_OLD ? box_length(window->box, SIDE_NEW) : 1;
    for (size_t i = 0; i + 1 < box_length(window->box, side); i++) {
        const Symbol unit = pair_symbol(&table->texts, side, window->box.side[side].start + i);
        const int64_t step = skipped + i < steps->count ? steps_at(steps, skipped + i) : 0;
        window->values[(i + 1) * stride] = window->values[i * stride] +
                                           costs_gap(table->costs, side, unit) -
                                           approach->sweeper.gains.scale * step;
    }
}

static Status sweep_to_edges(Approach *approach, Window *window, Band band)
{
    const Table *const table = approach->table;
    const Vertex corner = box_start(window->box);
    const Vertex last = move_source(MOVE_PAIR, box_end(window->box));
    for (Range strip = {0, 0}; strip.end < corner.at[SIDE_NEW];) {
        strip = (Range){strip.end,
                        size_min(strip.end + approach->sweeper.spacing, corner.at[SIDE_NEW])};
        const Range swept = {size_less(strip.start, band.lead[SIDE_NEW]),
                             size_min(strip.end + band.lead[SIDE_OLD], last.at[SIDE_OLD])};
        const Status status = sweep_box(approach, swept, strip);
        if (status != STATUS_OK)
            return status;
        watch_report(approach->sweeper.setup.watch, strip.end, corner.at[SIDE_NEW]);
    }
    const size_t skipped = corner.at[SIDE_OLD] - approach->first;
    window->values[0] = -approach->sweeper.gains.scale *
                        (approach->gain + steps_sum(&approach->across, (Range){0, skipped}));
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        window->values[0] +=
            pair_gap_cost(&table->texts, table->costs, side, (Range){0, corner.at[side]});
    write_edge(approach, window, SIDE_OLD, &approach->across, skipped);
    const Status status = sweep_box(approach, (Range){approach->first, corner.at[SIDE_OLD]},
                                    (Range){corner.at[SIDE_NEW], last.at[SIDE_NEW]});
    if (status == STATUS_OK)
        write_edge(approach, window, SIDE_NEW, &approach->down, 0);
    return status;
}

static Status fill_edges(Window *window, const Table *table, const EngineSetup *setup,
                         Patience patience, Problem *problem)
{
    const Band band = band_to(table, window->box);
    const Vertex end = box_end(window->box);
    const double cells =
        (double)end.at[SIDE_NEW] *
        (double)size_min(end.at[SIDE_OLD], band.lead[SIDE_OLD] + band.lead[SIDE_NEW]);
    Approach approach = {.table = table};
    Status status = sweeper_init(&approach.sweeper, setup) ? STATUS_OK : STATUS_NO_MEMORY;
    approach.across = approach.down = steps_empty(&approach.sweeper.gains);
    if (patience == PATIENCE_BRIEF && cells > brief_cells[approach.sweeper.gains.kind])
        status = problem_set(problem, STATUS_LIMIT, "they depend on some %.0f billion cells",
                             cells / 1e9);
    if (status == STATUS_OK)
        status = sweep_to_edges(&approach, window, band);
    steps_free(&approach.across);
    steps_free(&approach.down);
    sweeper_free(&approach.sweeper);
    return status;
}

static Status fill_inside(Window *window, const Table *table)
{
    const Box box = window->box;
    const size_t width = box_length(box, SIDE_NEW);
    const Range units = {box.side[SIDE_NEW].start, box.side[SIDE_NEW].end - 1};
    Symbol *const across = pair_extract(&table->texts, SIDE_NEW, units);
    if (!across)
        return STATUS_NO_MEMORY;
    for (size_t row = 0; row + 1 < box_length(box, SIDE_OLD); row++) {
        const Advance advance = {
            .side = SIDE_OLD,
            .unit = pair_symbol(&table->texts, SIDE_OLD, box.side[SIDE_OLD].start + row),
            .across = {across, width - 1},
            .before = window->values + row * width,
            .after = window->values + (row + 1) * width};
        table_advance(table->costs, &advance);
    }
    free(across);
    return STATUS_OK;
}

/* The alphabet, and so every value, depends on the whole of both maps. */
static Status fill_from_maps(Window *window, const Table *table, const EngineSetup *setup,
                             Problem *problem)
{
    Symbol *units[SIDES];
    Slice maps[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        units[side] = pair_extract(&table->texts, side, (Range){0, table->end.at[side]});
        maps[side] = (Slice){units[side], table->end.at[side]};
    }
    MapSolver *const solver = map_solver_create(setup, MAP_AUTO);
    Distance distance;
    const Status status = solver && units[SIDE_OLD] && units[SIDE_NEW]
                              ? map_solver_solve(solver, maps, &distance, problem)
                              : STATUS_NO_MEMORY;
    const Range *const side = window->box.side;
    Distance *value = window->values;
    for (size_t i = side[SIDE_OLD].start; status == STATUS_OK && i < side[SIDE_OLD].end; i++)
        for (size_t j = side[SIDE_NEW].start; j < side[SIDE_NEW].end; j++)
            *value++ = map_solver_prefix(solver, (Vertex){{i, j}});
    map_solver_free(solver);
    free(units[SIDE_OLD]);
    free(units[SIDE_NEW]);
    return status;
}

Status window_fill(Window *window, const Table *table, Box box, Patience patience, Watch *watch,
                   Problem *problem)
{
    EngineSetup setup = table->setup;
    setup.watch = watch;
    *window = (Window){box, array_new(box_cells(box), sizeof *window->values)};
    Status status = STATUS_NO_MEMORY;
    if (window->values)
        status = table->maps ? fill_from_maps(window, table, &setup, problem)
                             : fill_edges(window, table, &setup, patience, problem);
    if (status == STATUS_OK && !table->maps)
        status = fill_inside(window, table);
    if (status != STATUS_OK)
        window_free(window);
    return status;
}

void window_free(Window *window)
{
    free(window->values);
    *window = (Window){0};
}

bool window_covers(const Window *window, Box box)
{
    return box_covers(window->box, box);
}

unsigned window_winners(const Window *window, const Table *table, Vertex cell)
{
    unsigned winners = 0;
    for (Move move = MOVE_PAIR; move < MOVES && !table->maps; move++)
        if (move_enters(move, cell) &&
            window_at(window, move_source(move, cell)) + table_price(table, move, cell).cost ==
                window_at(window, cell))
            winners |= move_bit(move);
    return winners;
}

/*
 * Theorem 11 of Charalampopoulos, Kociumaka and Mozes, "Dynamic String Alignment" (2020).
 *
 * The graph is cut into pieces of side about √n (pieces.h), each with its boundary matrix: O(n²)
 * memory in all. An edit makes the O(√n) matrices of one strip again, and the distance is a search
 * over the O(n^1.5) vertices of the rims, so both take Õ(n^1.5) time, whatever the costs.
 *
 * Departures: SMAWK in reading order stands in for FR-Dijkstra (sweep.c), and as no Klein's
 * structure is kept, the path within a piece comes from the table (trace.c).
 */
#include "core/align/grid/grid.h"

#include <stdlib.h>

#include "core/align/grid/sweep.h"
#include "core/base/array.h"

typedef struct {
    EngineSetup setup;
    Pair texts;
    Pieces pieces;
} Grid;

static size_t strip_width(const EngineSetup *setup, const Pair *texts)
{
    if (setup->grain)
        return setup->grain;
    const size_t longer = size_max(pair_length(texts, SIDE_OLD), pair_length(texts, SIDE_NEW));
    size_t width = 1;
    while (width * width < longer)
        width++;
    return width;
}

/* Reckons with even strips, as a new grid has. */
static Status grid_admit(const EngineSetup *setup, const Pair *texts, Problem *problem)
{
    const size_t width = strip_width(setup, texts);
    size_t pieces = 1;
    size_t units = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t length = pair_length(texts, side);
        const size_t strips = strips_in(length, width);
        pieces *= strips;
        units += strips > 0 ? (length + strips - 1) / strips : 0;
    }
    size_t bytes = 0;
    if (__builtin_mul_overflow(pieces, piece_bytes(setup->costs, units), &bytes))
        bytes = SIZE_MAX;
    return engine_afford(setup, "grid", bytes, problem);
}

/* Moves on to other texts. The matrices that they need wait for the next solve. */
static Status follow(Grid *grid, const Pair *texts, const Exchange exchanges[SIDES],
                     Problem *problem)
{
    const Status status = grid_admit(&grid->setup, texts, problem);
    if (status != STATUS_OK)
        return status;
    if (!pieces_recut(&grid->pieces, exchanges, strip_width(&grid->setup, texts)))
        return STATUS_NO_MEMORY;
    pair_assign(&grid->texts, texts);
    return engine_afford(&grid->setup, "grid", pieces_bytes(&grid->pieces, grid->setup.costs),
                         problem);
}

static void grid_destroy(void *engine)
{
    Grid *const grid = engine;
    pieces_free(&grid->pieces);
    pair_release(&grid->texts);
    free(grid);
}

static Status grid_create(const EngineSetup *setup, const Pair *texts, void **engine,
                          Problem *problem)
{
    Grid *const grid = malloc(sizeof *grid);
    if (!grid)
        return STATUS_NO_MEMORY;
    *grid = (Grid){.setup = *setup, .texts = pair_empty()};
    const Exchange all[SIDES] = {{.added = pair_length(texts, SIDE_OLD)},
                                 {.added = pair_length(texts, SIDE_NEW)}};
    const Status status = follow(grid, texts, all, problem);
    if (status == STATUS_OK)
        *engine = grid;
    else
        grid_destroy(grid);
    return status;
}

static Status grid_edit(void *engine, const Edit *edit, Problem *problem)
{
    Exchange exchanges[SIDES] = {0};
    exchanges[edit->side] = edit_exchange(edit);
    return follow(engine, &edit->texts, exchanges, problem);
}

/* An alignment that is still optimal stays as it is. */
static Status solve_units(const Grid *grid, const Slice units[SIDES], Alignment *alignment,
                          Answer *answer)
{
    Distance distance = 0;
    Status status = grid_sweep(&grid->pieces, &grid->setup, units, &distance);
    if (status != STATUS_OK)
        return status;
    *answer = engine_answer(&grid->setup, distance);
    if (answer->above || alignment_cost(alignment) == distance)
        return STATUS_OK;
    Script script = {0};
    status = grid_trace(&grid->pieces, &grid->setup, units, &script);
    if (status == STATUS_OK)
        status = alignment_set(alignment, &script);
    script_free(&script);
    return status;
}

static Status grid_solve(void *engine, Alignment *alignment, Answer *answer, Problem *problem)
{
    (void)problem;
    const Grid *const grid = engine;
    const Vertex end = pair_end(&grid->texts);
    Symbol *const old_units = pair_extract(&grid->texts, SIDE_OLD, (Range){0, end.at[SIDE_OLD]});
    Symbol *const new_units = pair_extract(&grid->texts, SIDE_NEW, (Range){0, end.at[SIDE_NEW]});
    const Slice units[SIDES] = {{old_units, end.at[SIDE_OLD]}, {new_units, end.at[SIDE_NEW]}};
    const Status status =
        old_units && new_units ? solve_units(grid, units, alignment, answer) : STATUS_NO_MEMORY;
    free(old_units);
    free(new_units);
    return status;
}

const EngineOps grid_engine = {.name = "grid",
                               .admit = grid_admit,
                               .create = grid_create,
                               .edit = grid_edit,
                               .solve = grid_solve,
                               .destroy = grid_destroy};

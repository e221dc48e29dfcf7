/*
 * `matrix` and `runs`: stage 2 of Algorithms 2 and 4 of Pinhas et al. Algorithm 4 is Algorithm 2
 * with the products taken only over the starts of runs, so where each unit counts as a run of its
 * own, the one is the other. With n units in r runs, time is O(|Σ| n r²) and memory O(n² + |Σ| n
 * r).
 *
 * A band is the rows of one run of OLD:
 *
 *     source row    the prefix before the run. Later bands need its EDT, for every letter
 *     top row       one unit longer: ED by a product over the source rows (Equation 23)
 *     other rows    ED from the row above (Equation 21), which needs EDT for the run's letter only
 *
 * EDT is a product at the first unit of each run of NEW (Equation 27), and follows from its left
 * neighbour elsewhere (Equation 25).
 *
 * Departures: row 0 and column 0 take part in the products, which covers the term S[0,i] + T[0,j].
 * The cost of copies (Equation 19) is taken off one factor and added to the result, so that the
 * products read the tables of the heads as they are. The recursion ends at small blocks, and after
 * an edit it covers only the bands or columns from the edit on.
 */
#include <stdlib.h>

#include "core/base/array.h"
#include "core/repeat/kernel.h"

/* Halving stops at 12 to 24 runs: wider than the kernel's lanes, and within the first cache. */
enum { LEAF_RUNS = 24 };

/* Rows of equal length. */
typedef struct {
    Cell *cells;
    size_t stride;
} Sheet;

/* "By letter" means one block of rows for each letter. The cost of copies is left out of all. */
typedef struct {
    Sheet grown;          /* by letter, from run to run of NEW: T, as the product wants it */
    Sheet corners;        /* by row and run of NEW: ED before the run */
    Sheet firsts;         /* by row and run of NEW: EDT after the run's first unit */
    Sheet source_corners; /* by band: `corners` of the source row */
    Sheet source_firsts;  /* by letter and band: `firsts` of the source row */
    Sheet sources;        /* by letter, band and column: EDT of the source row */
    Sheet tops;           /* by band and column: ED of the top row */
    Cell *block;
} Work;

typedef struct {
    Tables *tables;
    const Work *work;
    const Fold *old;
    const Fold *new;
    size_t leaf;
} Stage;

/* Sets the sheets in `block`, which may be NULL, and returns how many cells they take. */
static size_t lay_out(const Tables *tables, Work *work, Cell *block)
{
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Fold *const new = &tables->folds[SIDE_NEW];
    const size_t letters = tables->model->count;
    const struct {
        Sheet *sheet;
        size_t rows, columns;
    } plan[] = {
        {&work->grown, letters * new->stride, new->stride},
        {&work->corners, old->unit_stride, new->stride},
        {&work->firsts, old->unit_stride, new->stride},
        {&work->source_corners, old->stride, new->stride},
        {&work->source_firsts, letters * old->stride, new->stride},
        {&work->sources, letters * old->stride, new->unit_stride},
        {&work->tops, old->stride, new->unit_stride},
    };
    size_t cells = 0;
    for (size_t i = 0; i < COUNT_OF(plan); i++) {
        *plan[i].sheet = (Sheet){block ? block + cells : NULL, plan[i].columns};
        cells += plan[i].rows * plan[i].columns;
    }
    work->block = block;
    return cells;
}

static size_t matrix_bytes(const Tables *tables)
{
    Work work;
    return lay_out(tables, &work, NULL) * sizeof(Cell);
}

static void *matrix_create(const Tables *tables)
{
    Work *const work = malloc(sizeof *work);
    Cell *const block = cells_new(matrix_bytes(tables) / sizeof(Cell));
    if (!work || !block) {
        free(work);
        free(block);
        return NULL;
    }
    lay_out(tables, work, block);
    cells_fill(work->grown.cells, (size_t)(work->corners.cells - work->grown.cells), CELL_FAR);
    return work;
}

static void matrix_destroy(void *work)
{
    free(((Work *)work)->block);
    free(work);
}

static Cell *sheet_row(Sheet sheet, size_t row)
{
    return sheet.cells + row * sheet.stride;
}

static View sheet_view(Sheet sheet, size_t row, size_t column)
{
    return (View){sheet_row(sheet, row) + column, sheet.stride, 1};
}

static void multiply(const Stage *stage, Product product)
{
    if (product.rows > 0 && product.depth > 0)
        stage->tables->kernels->multiply(&product);
}

/* The columns in which these runs of NEW end a prefix. */
static Range columns_of(const Stage *stage, Range runs)
{
    return (Range){stage->new->track.starts[runs.start] + 1,
                   stage->new->track.starts[runs.end] + 1};
}

static View grown_view(const Stage *stage, size_t letter, Range from, Range to)
{
    return sheet_view(stage->work->grown, letter * stage->new->stride + from.start, to.start);
}

/* Equation 27 for source rows: takes in the families that start at the runs `from`. */
static void grow_sources(const Stage *stage, Range bands, Range from, Range to)
{
    const Work *const work = stage->work;
    for (size_t letter = 0; letter < stage->tables->model->count; letter++)
        multiply(stage, (Product){sheet_view(work->source_firsts,
                                             letter * stage->old->stride + bands.start, to.start),
                                  sheet_view(work->source_corners, bands.start, from.start),
                                  grown_view(stage, letter, from, to), range_length(bands),
                                  range_length(from), range_length(to)});
}

/* The same for rows inside a band. */
static void grow_rows(const Stage *stage, size_t band, Range rows, Range from, Range to)
{
    multiply(stage, (Product){sheet_view(stage->work->firsts, rows.start, to.start),
                              sheet_view(stage->work->corners, rows.start, from.start),
                              grown_view(stage, stage->old->track.heads[band], from, to),
                              range_length(rows), range_length(from), range_length(to)});
}

/* The rows of a band that are no source row. */
static Range inner_rows(const Stage *stage, size_t band)
{
    return (Range){stage->old->track.starts[band] + 1, stage->old->track.starts[band + 1]};
}

/* The update after a vertical partition. */
static void grow(const Stage *stage, Range bands, Range from, Range to)
{
    grow_sources(stage, bands, from, to);
    for (size_t band = bands.start; band < bands.end; band++)
        grow_rows(stage, band, inner_rows(stage, band), from, to);
}

/* Equation 23, and the update after a horizontal partition: families that start at `from`. */
static void shrink(const Stage *stage, Range from, Range bands, Range runs)
{
    const Fold *const old = stage->old;
    const size_t width = old->rules->width;
    const Range columns = columns_of(stage, runs);
    for (size_t letter = 0; letter < stage->tables->model->count; letter++)
        multiply(stage, (Product){sheet_view(stage->work->tops, bands.start, columns.start),
                                  {fold_grown(old, from.start, bands.start + 1) + letter, width,
                                   old->stride * width},
                                  sheet_view(stage->work->sources,
                                             letter * old->stride + from.start, columns.start),
                                  range_length(bands),
                                  range_length(from),
                                  range_length(columns)});
}

static void note_corners(const Stage *stage, size_t row, Range runs, Cell *corners)
{
    const Track *const track = &stage->new->track;
    const Cell *const distances = tables_row(stage->tables, row);
    for (size_t run = runs.start; run < runs.end; run++)
        corners[run] = distances[track->starts[run]] - track->copies[track->starts[run] + 1];
}

/* Equation 25: a row of one letter's EDT, less `offset`, from its `firsts`. */
static void spread_edt(const Stage *stage, size_t row, size_t letter, const Cell *firsts,
                       Range runs, Cell offset, Cell *edt)
{
    const Track track = stage->new->track;
    const Rules rules = *stage->new->rules;
    const Cell *const distances = tables_row(stage->tables, row);
    for (size_t run = runs.start; run < runs.end; run++) {
        const Cell copy = rules.copy[track.heads[run]];
        const Cell change = rules_change(&rules, track.heads[run])[letter] - offset;
        size_t column = track.starts[run] + 1;
        Cell cell = firsts[run] + track.copies[column] - offset;
        edt[column] = cell;
        for (const size_t last = track.starts[run + 1]; column < last; column++) {
            cell = cell_min(cell + copy, distances[column] + change);
            edt[column + 1] = cell;
        }
    }
}

/* Equation 21: the row below an inner one. */
static void fill_below(const Stage *stage, size_t band, size_t row, Range runs)
{
    const Letter letter = stage->old->track.heads[band];
    const Range columns = columns_of(stage, runs);
    Cell *const below = tables_row(stage->tables, row + 1);
    note_corners(stage, row, runs, sheet_row(stage->work->corners, row));
    grow_rows(stage, band, (Range){row, row + 1}, runs, runs);
    spread_edt(stage, row, letter, sheet_row(stage->work->firsts, row), runs, 0, below);
    multiply(stage, (Product){{below + columns.start, 0, 1},
                              {stage->old->rules->copy + letter, 0, 0},
                              {tables_row(stage->tables, row) + columns.start, 0, 1},
                              1,
                              1,
                              range_length(columns)});
}

static void fill_band(const Stage *stage, size_t first_band, size_t band, Range runs)
{
    const Work *const work = stage->work;
    const Range rows = inner_rows(stage, band);
    const size_t source = rows.start - 1;
    const Cell copies = stage->old->track.copies[rows.start];
    note_corners(stage, source, runs, sheet_row(work->source_corners, band));
    grow_sources(stage, (Range){band, band + 1}, runs, runs);
    for (size_t letter = 0; letter < stage->tables->model->count; letter++) {
        const size_t line = letter * stage->old->stride + band;
        spread_edt(stage, source, letter, sheet_row(work->source_firsts, line), runs, copies,
                   sheet_row(work->sources, line));
    }
    shrink(stage, (Range){first_band, band + 1}, (Range){band, band + 1}, runs);
    const Range columns = columns_of(stage, runs);
    for (size_t column = columns.start; column < columns.end; column++)
        tables_row(stage->tables, rows.start)[column] =
            sheet_row(work->tops, band)[column] + copies;
    for (size_t row = rows.start; row < rows.end; row++)
        fill_below(stage, band, row, runs);
}

/* COMPUTE-MATRIX: on entry the block holds the families that start above it or left of it. */
static bool compute(const Stage *stage, Range bands, Range runs)
{
    if (size_max(range_length(bands), range_length(runs)) <= stage->leaf) {
        for (size_t band = bands.start; band < bands.end; band++)
            fill_band(stage, bands.start, band, runs);
        return tables_advance(stage->tables, range_length(bands) * range_length(runs));
    }
    if (range_length(runs) >= range_length(bands)) {
        const Range left = {runs.start, runs.start + range_length(runs) / 2};
        const Range right = {left.end, runs.end};
        if (!compute(stage, bands, left))
            return false;
        grow(stage, bands, left, right);
        return compute(stage, bands, right);
    }
    const Range upper = {bands.start, bands.start + range_length(bands) / 2};
    const Range lower = {upper.end, bands.end};
    if (!compute(stage, upper, runs))
        return false;
    shrink(stage, upper, lower, runs);
    return compute(stage, lower, runs);
}

static void clear_band(const Stage *stage, size_t band, Range runs)
{
    const Work *const work = stage->work;
    const Range rows = inner_rows(stage, band);
    const Range columns = columns_of(stage, runs);
    cells_fill(sheet_row(work->tops, band) + columns.start, range_length(columns), CELL_FAR);
    for (size_t letter = 0; letter < stage->tables->model->count; letter++)
        cells_fill(sheet_row(work->source_firsts, letter * stage->old->stride + band) + runs.start,
                   range_length(runs), CELL_FAR);
    for (size_t row = rows.start; row < rows.end; row++)
        cells_fill(sheet_row(work->firsts, row) + runs.start, range_length(runs), CELL_FAR);
}

/* Fills a block once all above it and all left of it is filled. */
static bool fill_block(const Stage *stage, Range bands, Range runs)
{
    if (bands.start == bands.end || runs.start == runs.end)
        return true;
    for (size_t band = bands.start; band < bands.end; band++)
        clear_band(stage, band, runs);
    grow(stage, bands, (Range){0, runs.start}, runs);
    shrink(stage, (Range){0, bands.start}, bands, runs);
    return compute(stage, bands, runs);
}

static void copy_grown(const Stage *stage)
{
    const Fold *const new = stage->new;
    for (size_t first = 0; first < new->track.runs; first++)
        for (size_t letter = 0; letter < stage->tables->model->count; letter++) {
            Cell *const row = sheet_row(stage->work->grown, letter * new->stride + first);
            for (size_t last = size_max(first, new->kept.leading); last < new->track.runs; last++)
                row[last] = fold_grown(new, first, last + 1)[letter];
        }
}

static Status matrix_fill(Tables *tables, void *work)
{
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Fold *const new = &tables->folds[SIDE_NEW];
    const Stage stage = {tables, work, old, new, tables->grain ? tables->grain : LEAF_RUNS};
    if (!inside_fill(tables, old) || !inside_fill(tables, new))
        return STATUS_CANCELLED;
    tables_fill_border(tables);
    copy_grown(&stage);
    const bool filled =
        fill_block(&stage, (Range){0, old->kept.whole},
                   (Range){new->kept.whole, new->track.runs}) &&
        fill_block(&stage, (Range){old->kept.whole, old->track.runs}, (Range){0, new->track.runs});
    return filled ? STATUS_OK : STATUS_CANCELLED;
}

const Method matrix_method = {"matrix",      false,       matrix_bytes,
                              matrix_create, matrix_fill, matrix_destroy};
const Method runs_method = {"runs", true, matrix_bytes, matrix_create, matrix_fill, matrix_destroy};

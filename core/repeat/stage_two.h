/*
 * Stage 2 of Algorithms 2 and 4 of Pinhas et al., for a file that has defined Entry and ENTRY_FAR.
 * Algorithm 4 is Algorithm 2 with the products taken only over the starts of runs, so where each
 * unit counts as a run of its own, the one is the other. With n units in r runs, time is
 * O(|Σ| n r²) and memory O(n² + |Σ| n r). A band is the rows of one run of OLD:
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
#ifndef CORE_REPEAT_STAGE_TWO_H
#define CORE_REPEAT_STAGE_TWO_H

#include "core/base/array.h"
#include "core/repeat/product.h"
#include "core/repeat/tables.h"

/* A leaf is as wide as the product's widest tile, and low, since it is filled row by row. */
enum { LEAF_RUNS = 2 * ACROSS, LEAF_BANDS = TILE_ROWS };

enum { LINE_ENTRIES = LINE_BYTES / sizeof(Entry) };

/* The cost of copies is left out of all sheets. */
typedef struct {
    Sheet grown;          /* by letter and first run, and last run, of NEW: T */
    Sheet shrunk;         /* by last run, and first run and letter, of OLD: S transposed */
    Sheet corners;        /* by row and run of NEW: ED before the run */
    Sheet firsts;         /* by row and run of NEW: EDT after the run's first unit */
    Sheet source_corners; /* by band: `corners` of the source row */
    Sheet source_firsts;  /* by band and letter: `firsts` of the source row */
    Sheet sources;        /* by band and letter, and unit of NEW: EDT of the source row */
    Sheet tops;           /* by band and unit of NEW: ED of the top row */

    Tables *tables;
    const Fold *old;
    const Fold *new;
    size_t letters;
    size_t leaf_runs;
    size_t leaf_bands;
} Stage;

/* Sets the sheets in `work`, which may be NULL, and returns how many entries they take. */
static size_t lay_out(const Tables *tables, Stage *stage, Entry *work)
{
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Fold *const new = &tables->folds[SIDE_NEW];
    const size_t letters = tables->model->count;
    const size_t inner_rows = tables->merges_runs ? old->unit_stride : 0;
    const struct {
        Sheet *sheet;
        size_t rows, columns;
    } plan[] = {
        {&stage->grown, letters * new->stride, new->stride},
        {&stage->shrunk, old->stride, letters * old->stride},
        {&stage->corners, inner_rows, new->stride},
        {&stage->firsts, inner_rows, new->stride},
        {&stage->source_corners, old->stride, new->stride},
        {&stage->source_firsts, letters * old->stride, new->stride},
        {&stage->sources, tables->merges_runs ? letters * old->stride : 0, new->unit_stride},
        {&stage->tops, old->stride, new->unit_stride},
    };
    size_t entries = 0;
    for (size_t i = 0; i < COUNT_OF(plan); i++) {
        plan[i].sheet->entries = work ? work + entries : NULL;
        /* Rows take whole cache lines, and an odd number, so that they spread over the cache. */
        const size_t lines = (plan[i].columns + LINE_ENTRIES - 1) / LINE_ENTRIES | 1;
        plan[i].sheet->stride = lines * LINE_ENTRIES;
        entries += plan[i].rows * plan[i].sheet->stride;
    }
    if (!tables->merges_runs)
        stage->sources = stage->source_firsts;
    return entries + ACROSS;
}

static size_t stage_two_entries(const Tables *tables)
{
    Stage stage;
    return lay_out(tables, &stage, NULL);
}

static Sheet sheet_from(Sheet sheet, size_t row, size_t column)
{
    return (Sheet){sheet_row(sheet, row) + column, sheet.stride};
}

static void take_in(const Stage *stage, Factors factors)
{
    if (factors.rows > 0 && factors.depth > 0)
        multiply(stage->tables->cpu, &factors);
}

static Range units_of(const Stage *stage, Range runs)
{
    return (Range){stage->new->track.starts[runs.start], stage->new->track.starts[runs.end]};
}

/* The rows of a band that are no source row. */
static Range inner_rows(const Stage *stage, size_t band)
{
    return (Range){stage->old->track.starts[band] + 1, stage->old->track.starts[band + 1]};
}

static Sheet grown_from(const Stage *stage, size_t letter, Range from, Range to)
{
    return sheet_from(stage->grown, letter * stage->new->stride + from.start, to.start);
}

/* Equation 27 for source rows: takes in the families that start at the runs `from`. */
static void grow_sources(const Stage *stage, Range bands, Range from, Range to)
{
    for (size_t letter = 0; letter < stage->letters; letter++) {
        Sheet result =
            sheet_from(stage->source_firsts, bands.start * stage->letters + letter, to.start);
        result.stride *= stage->letters;
        take_in(stage, (Factors){result, sheet_from(stage->source_corners, bands.start, from.start),
                                 grown_from(stage, letter, from, to), range_length(bands),
                                 range_length(from), range_length(to)});
    }
}

/* The same for rows inside a band. */
static void grow_rows(const Stage *stage, size_t band, Range rows, Range from, Range to)
{
    take_in(stage, (Factors){sheet_from(stage->firsts, rows.start, to.start),
                             sheet_from(stage->corners, rows.start, from.start),
                             grown_from(stage, stage->old->track.heads[band], from, to),
                             range_length(rows), range_length(from), range_length(to)});
}

/* The update after a vertical partition. */
static void grow(const Stage *stage, Range bands, Range from, Range to)
{
    grow_sources(stage, bands, from, to);
    for (size_t band = bands.start; band < bands.end && stage->tables->merges_runs; band++)
        grow_rows(stage, band, inner_rows(stage, band), from, to);
}

/* Equation 23, and the update after a horizontal partition: families that start at `from`. */
static void shrink(const Stage *stage, Range from, Range bands, Range runs)
{
    const Range units = units_of(stage, runs);
    const size_t first = from.start * stage->letters;
    take_in(stage, (Factors){sheet_from(stage->tops, bands.start, units.start),
                             sheet_from(stage->shrunk, bands.start, first),
                             sheet_from(stage->sources, first, units.start), range_length(bands),
                             range_length(from) * stage->letters, range_length(units)});
}

static void note_corners(const Stage *stage, size_t row, Range runs, Entry *corners)
{
    const Track track = stage->new->track;
    const Cell *const distances = tables_row(stage->tables, row);
    for (size_t run = runs.start; run < runs.end; run++)
        corners[run] = (Entry)(distances[track.starts[run]] - track.copies[track.starts[run] + 1]);
}

/* Equation 25: a row of one letter's EDT, less `offset`, from its `firsts`. */
static void spread_edt(const Stage *stage, size_t row, size_t letter, const Entry *firsts,
                       Range runs, Cell offset, Entry *edt)
{
    const Track track = stage->new->track;
    const Rules rules = *stage->new->rules;
    const Cell *const distances = tables_row(stage->tables, row);
    for (size_t run = runs.start; run < runs.end; run++) {
        const Entry copy = (Entry)rules.copy[track.heads[run]];
        const Entry change = (Entry)(rules_change(&rules, track.heads[run])[letter] - offset);
        size_t unit = track.starts[run];
        Entry entry = (Entry)(firsts[run] + (Entry)(track.copies[unit + 1] - offset));
        edt[unit] = entry;
        for (const size_t end = track.starts[run + 1]; ++unit < end;)
            edt[unit] = entry =
                entry_min((Entry)(entry + copy), (Entry)((Entry)distances[unit] + change));
    }
}

/* Equation 21: the row below an inner one. The band's `tops` has served, and holds the EDT. */
static void fill_below(const Stage *stage, size_t band, size_t row, Range runs)
{
    const Letter letter = stage->old->track.heads[band];
    Entry *const edt = sheet_row(stage->tops, band);
    note_corners(stage, row, runs, sheet_row(stage->corners, row));
    grow_rows(stage, band, (Range){row, row + 1}, runs, runs);
    spread_edt(stage, row, letter, sheet_row(stage->firsts, row), runs, 0, edt);
    const Range units = units_of(stage, runs);
    const Cell contraction = stage->old->rules->copy[letter];
    const Cell *const above = tables_row(stage->tables, row) + 1;
    Cell *const below = tables_row(stage->tables, row + 1) + 1;
    for (size_t unit = units.start; unit < units.end; unit++)
        below[unit] = cell_min(edt[unit], above[unit] + contraction);
}

static void fill_band(const Stage *stage, size_t first_band, size_t band, Range runs)
{
    const Range rows = inner_rows(stage, band);
    const size_t source = rows.start - 1;
    const Cell copies = stage->old->track.copies[rows.start];
    note_corners(stage, source, runs, sheet_row(stage->source_corners, band));
    grow_sources(stage, (Range){band, band + 1}, runs, runs);
    for (size_t letter = 0; letter < stage->letters && stage->tables->merges_runs; letter++) {
        const size_t line = band * stage->letters + letter;
        spread_edt(stage, source, letter, sheet_row(stage->source_firsts, line), runs, copies,
                   sheet_row(stage->sources, line));
    }
    shrink(stage, (Range){first_band, band + 1}, (Range){band, band + 1}, runs);
    const Range units = units_of(stage, runs);
    const Entry *const tops = sheet_row(stage->tops, band);
    Cell *const top = tables_row(stage->tables, rows.start) + 1;
    for (size_t unit = units.start; unit < units.end; unit++)
        top[unit] = tops[unit] + copies;
    for (size_t row = rows.start; row < rows.end; row++)
        fill_below(stage, band, row, runs);
}

/* About the middle, after whole leaves. A narrow leaf is slow, so the last takes what is over. */
static size_t middle_of(Range range, size_t leaf)
{
    return range.start + range_length(range) / leaf / 2 * leaf;
}

/* COMPUTE-MATRIX: on entry the block holds the families that start above it or left of it. */
static bool compute(const Stage *stage, Range bands, Range runs)
{
    const bool tall = range_length(bands) >= 2 * stage->leaf_bands;
    if (range_length(runs) >= 2 * stage->leaf_runs &&
        (!tall || range_length(runs) >= range_length(bands))) {
        const Range left = {runs.start, middle_of(runs, stage->leaf_runs)};
        const Range right = {left.end, runs.end};
        if (!compute(stage, bands, left))
            return false;
        grow(stage, bands, left, right);
        return compute(stage, bands, right);
    }
    if (tall) {
        const Range upper = {bands.start, middle_of(bands, stage->leaf_bands)};
        const Range lower = {upper.end, bands.end};
        if (!compute(stage, upper, runs))
            return false;
        shrink(stage, upper, lower, runs);
        return compute(stage, lower, runs);
    }
    for (size_t band = bands.start; band < bands.end; band++)
        fill_band(stage, bands.start, band, runs);
    return tables_advance(stage->tables, range_length(bands) * range_length(runs));
}

/* Fills a block once all above it and all left of it is filled. */
static bool fill_block(const Stage *stage, Range bands, Range runs)
{
    if (bands.start == bands.end || runs.start == runs.end)
        return true;
    for (size_t band = bands.start; band < bands.end; band++) {
        entries_clear(sheet_row(stage->tops, band), units_of(stage, runs));
        for (size_t letter = 0; letter < stage->letters; letter++)
            entries_clear(sheet_row(stage->source_firsts, band * stage->letters + letter), runs);
        const Range rows = inner_rows(stage, band);
        for (size_t row = rows.start; row < rows.end; row++)
            entries_clear(sheet_row(stage->firsts, row), runs);
    }
    grow(stage, bands, (Range){0, runs.start}, runs);
    shrink(stage, (Range){0, bands.start}, bands, runs);
    return compute(stage, bands, runs);
}

/* Lays out what stage 1 has found from these runs on, as the products want it. */
static void copy_folds(const Stage *stage, size_t first_band, size_t first_run)
{
    const Fold *const new = stage->new;
    const size_t width = new->rules->width;
    for (size_t first = 0; first < new->track.runs; first++) {
        const Entry *const grown = fold_entries(new, first, 1);
        for (size_t letter = 0; letter < stage->letters; letter++) {
            Entry *const row = sheet_row(stage->grown, letter * new->stride + first);
            if (first >= new->kept.old_runs)
                entries_clear(row, (Range){size_less(first, 2 * stage->leaf_runs), first});
            for (size_t last = size_max(first, first_run); last < new->track.runs; last++)
                row[last] = grown[last * width + letter];
        }
    }
    for (size_t first = 0; first < stage->old->track.runs; first++) {
        for (size_t last = size_max(first, first_band); last < stage->old->track.runs; last++) {
            const Entry *const shrunk = fold_entries(stage->old, first, last + 1);
            Entry *const place = sheet_row(stage->shrunk, last) + first * stage->letters;
            size_t letter = 0;
            for (; letter + GROUP <= stage->letters; letter += GROUP)
                *(Letters *)(place + letter) = *(const Letters *)(shrunk + letter);
            for (; letter < stage->letters; letter++)
                place[letter] = shrunk[letter];
        }
    }
}

/* False if it was cancelled. */
static bool stage_two_fill(Tables *tables, Entry *work)
{
    Stage stage = {.tables = tables,
                   .old = &tables->folds[SIDE_OLD],
                   .new = &tables->folds[SIDE_NEW],
                   .letters = tables->model->count,
                   .leaf_runs = tables->grain ? tables->grain : LEAF_RUNS,
                   .leaf_bands = tables->grain ? tables->grain : LEAF_BANDS};
    lay_out(tables, &stage, work);
    const Range bands = {stage.old->kept.whole, stage.old->track.runs};
    Range runs = {stage.new->kept.whole, stage.new->track.runs};
    copy_folds(&stage, stage.old->kept.leading, stage.new->kept.leading);
    if (runs.start < runs.end) {
        /* Leaves start where cache lines do. */
        runs.start = size_min(runs.start, size_less(runs.end, stage.leaf_runs));
        runs.start -= runs.start % stage.leaf_runs;
    }
    return fill_block(&stage, (Range){0, bands.start}, runs) &&
           fill_block(&stage, bands, (Range){0, runs.end});
}

#endif

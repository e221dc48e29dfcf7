/* The tables that every engine fills: their memory, and what an edit leaves of them. */
#include "core/repeat/tables.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

static void track_free(Track *track)
{
    free(track->heads);
    free(track->starts);
    free(track->run_of);
    free(track->copies);
    *track = (Track){0};
}

/* Lines 2 to 4 of Algorithm 3. */
static bool track_create(Track *track, const Model *model, Side side, Slice map, bool merge_runs)
{
    *track = (Track){.length = map.length,
                     .heads = array_new(map.length, sizeof *track->heads),
                     .starts = array_new(map.length + 1, sizeof *track->starts),
                     .run_of = array_new(map.length, sizeof *track->run_of),
                     .copies = array_new(map.length + 1, sizeof *track->copies)};
    if (!track->heads || !track->starts || !track->run_of || !track->copies) {
        track_free(track);
        return false;
    }
    track->copies[0] = 0;
    for (size_t i = 0; i < map.length; i++) {
        const Letter letter = model_letter(model, map.symbols[i]);
        track->copies[i + 1] = track->copies[i];
        if (merge_runs && i > 0 && map.symbols[i] == map.symbols[i - 1]) {
            track->copies[i + 1] += model->rules[side].copy[letter];
        } else {
            track->heads[track->runs] = letter;
            track->starts[track->runs++] = (uint32_t)i;
        }
        track->run_of[i] = (uint32_t)track->runs - 1;
    }
    track->starts[track->runs] = (uint32_t)map.length;
    return true;
}

static Kept compare_tracks(const Track *before, const Track *after)
{
    const size_t shared = size_min(before->runs, after->runs);
    Kept kept = {.old_runs = before->runs};
    while (kept.leading < shared && before->heads[kept.leading] == after->heads[kept.leading])
        kept.leading++;
    while (kept.leading + kept.trailing < shared &&
           before->heads[before->runs - kept.trailing - 1] ==
               after->heads[after->runs - kept.trailing - 1])
        kept.trailing++;
    while (kept.whole < kept.leading &&
           before->starts[kept.whole + 1] == after->starts[kept.whole + 1])
        kept.whole++;
    return kept;
}

/* Slides the entries of the trailing runs along the diagonal of a table of `width` bytes each. */
static void slide_trailing(const Fold *fold, void *entries, size_t width)
{
    char *const table = entries;
    const size_t side = fold->kept.trailing + 1;
    const size_t from = fold->kept.old_runs - fold->kept.trailing;
    const size_t to = fold->track.runs - fold->kept.trailing;
    for (size_t step = 0; step < side && from != to; step++) {
        const size_t row = to > from ? side - 1 - step : step;
        memmove(table + ((to + row) * fold->stride + to) * width,
                table + ((from + row) * fold->stride + from) * width, side * width);
    }
}

static size_t triangle(size_t side)
{
    return side * (side + 1) / 2;
}

bool tables_load(Tables *tables, const Slice maps[SIDES])
{
    size_t kept_cells = 1;
    tables->done = tables->total = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Fold *const fold = &tables->folds[side];
        Track track;
        if (!track_create(&track, tables->model, side, maps[side], tables->merges_runs))
            return false;
        fold->kept = compare_tracks(&fold->track, &track);
        track_free(&fold->track);
        fold->track = track;
        slide_trailing(fold, fold->grown, fold->rules->width * fold->entry_size);
        slide_trailing(fold, fold->alone, sizeof(Cell));
        tables->total +=
            triangle(track.runs) - triangle(fold->kept.leading) - triangle(fold->kept.trailing);
        kept_cells *= fold->kept.whole;
    }
    tables->total += tables->folds[SIDE_OLD].track.runs * tables->folds[SIDE_NEW].track.runs;
    tables->total -= kept_cells;
    return true;
}

bool tables_advance(Tables *tables, size_t entries)
{
    tables->done += entries;
    return watch_report(tables->watch, tables->done, tables->total);
}

void tables_fill_border(const Tables *tables)
{
    tables->prefixes[0] = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Fold *const fold = &tables->folds[side];
        const size_t step = side == SIDE_OLD ? tables->folds[SIDE_NEW].unit_stride : 1;
        for (size_t i = 1; i <= fold->track.length; i++)
            tables->prefixes[i * step] =
                *fold_alone(fold, 0, fold->track.run_of[i - 1] + 1) + fold->track.copies[i];
    }
}

static size_t grown_bytes(const Fold *fold)
{
    return fold->stride * fold->stride * fold->rules->width * fold->entry_size;
}

size_t tables_bytes(const Tables *tables)
{
    const Fold *const old = &tables->folds[SIDE_OLD];
    const Fold *const new = &tables->folds[SIDE_NEW];
    const size_t cells =
        old->unit_stride * new->unit_stride + old->stride * old->stride + new->stride *new->stride;
    return cells * sizeof(Cell) + grown_bytes(old) + grown_bytes(new);
}

bool tables_allocate(Tables *tables)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        Fold *const fold = &tables->folds[side];
        fold->grown = lines_new(grown_bytes(fold));
        fold->alone = cells_new(fold->stride * fold->stride);
        if (!fold->grown || !fold->alone)
            return false;
    }
    tables->prefixes =
        cells_new(tables->folds[SIDE_OLD].unit_stride * tables->folds[SIDE_NEW].unit_stride);
    return tables->prefixes != NULL;
}

void tables_free(Tables *tables)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        track_free(&tables->folds[side].track);
        free(tables->folds[side].grown);
        free(tables->folds[side].alone);
    }
    free(tables->prefixes);
    *tables = (Tables){0};
}

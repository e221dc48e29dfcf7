/*
 * The table of Wagner and Fischer, a row for each prefix of OLD:
 *
 *     D[i][j] = min(D[i-1][j-1] + substitute, D[i-1][j] + delete, D[i][j-1] + insert)
 *
 * It takes time in proportion to the product of the lengths. Tables too large to keep are halved
 * at the middle row as Hirschberg does, so memory grows with the lengths alone.
 */
#include "core/align/plain.h"

#include <stdlib.h>

#include "core/base/array.h"

/* The most cells that are kept for a traceback: 8 MB. */
enum { KEPT_CELLS = 1 << 20 };

typedef struct {
    EngineSetup setup;
    Pair texts;
} Plain;

typedef struct {
    const Costs *costs;
    Watch *watch;
    size_t kept_cells;
    uint64_t cells_done;
    uint64_t cells_in_all;
    Script script;
} Work;

/* Unit `index` of a slice, counted from its end when `back`. */
static Symbol unit_of(Slice slice, size_t index, bool back)
{
    return slice.symbols[back ? slice.length - 1 - index : index];
}

static void first_row(const Costs *costs, Slice columns, bool back, Distance *row)
{
    row[0] = 0;
    for (size_t j = 0; j < columns.length; j++)
        row[j + 1] = row[j] + costs_insertion(costs, unit_of(columns, j, back));
}

/* `row` may be `above` itself. */
static void next_row(const Costs *costs, Symbol from, Slice columns, bool back,
                     const Distance *above, Distance *row)
{
    const Weight deletion = costs_deletion(costs, from);
    Distance diagonal = above[0];
    row[0] = diagonal + deletion;
    for (size_t j = 0; j < columns.length; j++) {
        const Symbol to = unit_of(columns, j, back);
        const Distance best =
            int64_min(diagonal + costs_substitution(costs, from, to), above[j + 1] + deletion);
        diagonal = above[j + 1];
        row[j + 1] = int64_min(best, row[j] + costs_insertion(costs, to));
    }
}

static bool last_row(Work *work, Slice rows, Slice columns, bool back, Distance *row)
{
    first_row(work->costs, columns, back, row);
    for (size_t i = 0; i < rows.length; i++) {
        next_row(work->costs, unit_of(rows, i, back), columns, back, row, row);
        work->cells_done += columns.length;
        if (!watch_report(work->watch, work->cells_done, work->cells_in_all))
            return false;
    }
    return true;
}

/* Fills the table from the end, so that the path is read off from the start. */
static Status align_whole(Work *work, Slice rows, Slice columns)
{
    const Costs *const costs = work->costs;
    const size_t width = columns.length + 1;
    Distance *const table = array_new((rows.length + 1) * width, sizeof *table);
    if (!table)
        return STATUS_NO_MEMORY;
    first_row(costs, columns, true, table);
    for (size_t i = 0; i < rows.length; i++)
        next_row(costs, unit_of(rows, i, true), columns, true, table + i * width,
                 table + (i + 1) * width);

    for (size_t i = rows.length, j = columns.length; i > 0 || j > 0;) {
        const Distance *const cell = table + i * width + j;
        const Symbol from = i > 0 ? unit_of(rows, i - 1, true) : 0;
        const Symbol to = j > 0 ? unit_of(columns, j - 1, true) : 0;
        if (i > 0 && j > 0 && *cell == *(cell - width - 1) + costs_substitution(costs, from, to)) {
            script_add_pair(&work->script, costs, from, to);
            i--;
            j--;
        } else if (i > 0 && (j == 0 || *cell == *(cell - width) + costs_deletion(costs, from))) {
            script_add(&work->script, OP_DELETE, 1, costs_deletion(costs, from));
            i--;
        } else {
            script_add(&work->script, OP_INSERT, 1, costs_insertion(costs, to));
            j--;
        }
    }
    free(table);
    return STATUS_OK;
}

static Slice head_of(Slice slice, size_t length)
{
    return (Slice){slice.symbols, length};
}

static Slice tail_of(Slice slice, size_t start)
{
    return (Slice){slice.symbols + start, slice.length - start};
}

/* The column at which an optimal path crosses row `middle`. */
static Status find_crossing(Work *work, Slice rows, Slice columns, size_t middle, size_t *column)
{
    const size_t last = columns.length;
    Distance *const forward = array_new(2 * (last + 1), sizeof *forward);
    if (!forward)
        return STATUS_NO_MEMORY;
    Distance *const backward = forward + last + 1;
    const bool filled = last_row(work, head_of(rows, middle), columns, false, forward) &&
                        last_row(work, tail_of(rows, middle), columns, true, backward);
    *column = 0;
    for (size_t j = 1; filled && j <= last; j++)
        if (forward[j] + backward[last - j] < forward[*column] + backward[last - *column])
            *column = j;
    free(forward);
    return filled ? STATUS_OK : STATUS_CANCELLED;
}

static Status align(Work *work, Slice rows, Slice columns)
{
    if (rows.length < 2 || (rows.length + 1) * (columns.length + 1) <= work->kept_cells)
        return align_whole(work, rows, columns);
    const size_t middle = rows.length / 2;
    size_t column = 0;
    Status status = find_crossing(work, rows, columns, middle, &column);
    if (status == STATUS_OK)
        status = align(work, head_of(rows, middle), head_of(columns, column));
    if (status == STATUS_OK)
        status = align(work, tail_of(rows, middle), tail_of(columns, column));
    return status;
}

Status plain_align(const Costs *costs, Slice old_units, Slice new_units, Script *script)
{
    Work work = {.costs = costs, .kept_cells = KEPT_CELLS, .script = *script};
    const Status status = align(&work, old_units, new_units);
    *script = work.script;
    return status;
}

static Status plain_admit(const EngineSetup *setup, const Pair *texts, Problem *problem)
{
    const size_t units = pair_length(texts, SIDE_OLD) + pair_length(texts, SIDE_NEW);
    return engine_afford(setup, "plain", units * (sizeof(Symbol) + 2 * sizeof(Distance)), problem);
}

static Status plain_create(const EngineSetup *setup, const Pair *texts, void **engine,
                           Problem *problem)
{
    (void)problem;
    Plain *const plain = malloc(sizeof *plain);
    if (!plain)
        return STATUS_NO_MEMORY;
    *plain = (Plain){*setup, pair_share(texts)};
    *engine = plain;
    return STATUS_OK;
}

static Status plain_edit(void *engine, const Edit *edit, Problem *problem)
{
    Plain *const plain = engine;
    pair_assign(&plain->texts, &edit->texts);
    return plain_admit(&plain->setup, &plain->texts, problem);
}

static Status plain_solve(void *engine, Alignment *alignment, Answer *answer, Problem *problem)
{
    (void)problem;
    const Plain *const plain = engine;
    const EngineSetup *const setup = &plain->setup;
    const size_t old_length = pair_length(&plain->texts, SIDE_OLD);
    const size_t new_length = pair_length(&plain->texts, SIDE_NEW);
    Symbol *const old_units = pair_extract(&plain->texts, SIDE_OLD, (Range){0, old_length});
    Symbol *const new_units = pair_extract(&plain->texts, SIDE_NEW, (Range){0, new_length});
    Work work = {.costs = setup->costs,
                 .watch = setup->watch,
                 .kept_cells = setup->grain ? setup->grain * setup->grain : KEPT_CELLS,
                 .cells_in_all = 2 * (uint64_t)old_length * new_length};
    Status status = STATUS_NO_MEMORY;
    if (old_units && new_units)
        status = align(&work, (Slice){old_units, old_length}, (Slice){new_units, new_length});
    if (status == STATUS_OK)
        status = alignment_set(alignment, &work.script);
    *answer = engine_answer(setup, alignment_cost(alignment));
    script_free(&work.script);
    free(old_units);
    free(new_units);
    return status;
}

static void plain_destroy(void *engine)
{
    Plain *const plain = engine;
    pair_release(&plain->texts);
    free(plain);
}

const EngineOps plain_engine = {.name = "plain",
                                .admit = plain_admit,
                                .create = plain_create,
                                .edit = plain_edit,
                                .solve = plain_solve,
                                .destroy = plain_destroy};

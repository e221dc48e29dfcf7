/*
 * A table with two states, after a match and within a change, whose values count the cost first
 * and the number of changes second:
 *
 *     matched[i][j] = min(matched, changed)[i-1][j-1], where the units are equal
 *     changed[i][j] = min over the three edits of min(changed, matched + 1)[before] + cost * SHIFT
 */
#include "core/align/fresh/polish.h"

#include <stdlib.h>

#include "core/base/array.h"

enum {
    /* So many matches in a row are no accident, and end a stretch. */
    SURE_MATCHES = 10,
    /* Larger stretches would take more than some microseconds, and read as rewritten anyway. */
    CELLS_MAX = 2500,
    SHIFT = 2 * CELLS_MAX,
};

typedef struct {
    Distance matched;
    Distance changed;
} Cell;

typedef struct {
    const Costs *costs;
    size_t length[SIDES];
    Symbol units[SIDES][CELLS_MAX];
    Cell cells[CELLS_MAX];
} Table;

static Cell *cell_at(Table *table, size_t in_old, size_t in_new)
{
    return &table->cells[in_old * (table->length[SIDE_NEW] + 1) + in_new];
}

static Distance edit_cost(const Table *table, Op op, size_t in_old, size_t in_new)
{
    return op_cost(op, table->costs, table->units[SIDE_OLD], in_old, table->units[SIDE_NEW],
                   in_new);
}

static bool are_equal(const Table *table, size_t in_old, size_t in_new)
{
    return in_old > 0 && in_new > 0 &&
           table->units[SIDE_OLD][in_old - 1] == table->units[SIDE_NEW][in_new - 1];
}

/* The value of reaching a cell by an edit, or DISTANCE_FAR where there is no such edit. */
static inline Distance by_edit(Table *table, Op op, size_t in_old, size_t in_new)
{
    const size_t old_step = op_passes(op, SIDE_OLD);
    const size_t new_step = op_passes(op, SIDE_NEW);
    if (old_step > in_old || new_step > in_new ||
        (op == OP_SUBSTITUTE && are_equal(table, in_old, in_new)))
        return DISTANCE_FAR;
    const Cell *const before = cell_at(table, in_old - old_step, in_new - new_step);
    return int64_min(before->changed, before->matched + 1) +
           edit_cost(table, op, in_old, in_new) * SHIFT;
}

static void fill(Table *table)
{
    for (size_t i = 0; i <= table->length[SIDE_OLD]; i++) {
        for (size_t j = 0; j <= table->length[SIDE_NEW]; j++) {
            Cell cell = {i + j == 0 ? 0 : DISTANCE_FAR,
                         int64_min(by_edit(table, OP_SUBSTITUTE, i, j),
                                   int64_min(by_edit(table, OP_DELETE, i, j),
                                             by_edit(table, OP_INSERT, i, j)))};
            if (are_equal(table, i, j))
                cell.matched = int64_min(cell_at(table, i - 1, j - 1)->matched,
                                         cell_at(table, i - 1, j - 1)->changed);
            *cell_at(table, i, j) = cell;
        }
    }
}

/* Within a change, the edits come out as substitutions, then deletions, then insertions. */
static void trace(Table *table, Script *script)
{
    Script path = {0};
    size_t i = table->length[SIDE_OLD];
    size_t j = table->length[SIDE_NEW];
    for (Op op = OP_MATCH; i + j > 0;) {
        const Cell *const cell = cell_at(table, i, j);
        if (cell->matched + (op != OP_MATCH) <= cell->changed)
            op = OP_MATCH;
        else
            for (op = OP_INSERT; by_edit(table, op, i, j) != cell->changed;)
                op--;
        script_add(&path, op, 1, edit_cost(table, op, i, j));
        i -= op_passes(op, SIDE_OLD);
        j -= op_passes(op, SIDE_NEW);
    }
    script_reverse(&path);
    script_extend(script, &path);
    script_free(&path);
}

/* Runs up to the next sure match, or that match alone. */
typedef struct {
    Range runs;
    Vertex start;
    Vertex end;
    size_t changes;
} Stretch;

static bool is_sure(Run run)
{
    return run.op == OP_MATCH && run.length >= SURE_MATCHES;
}

static Stretch stretch_after(const Script *script, Stretch last)
{
    Stretch next = {{last.runs.end, last.runs.end}, last.end, last.end, 0};
    for (Op before = OP_MATCH; next.runs.end < script->count;) {
        const Run run = script->runs[next.runs.end];
        if (range_length(next.runs) > 0 && (is_sure(run) || is_sure(script->runs[next.runs.start])))
            break;
        next.runs.end++;
        next.changes += before == OP_MATCH && run.op != OP_MATCH;
        before = run.op;
        next.end = vertex_after(next.end, run);
    }
    return next;
}

static bool load(Table *table, const Pair *texts, Stretch stretch)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        table->length[side] = stretch.end.at[side] - stretch.start.at[side];
    if ((table->length[SIDE_OLD] + 1) * (uint64_t)(table->length[SIDE_NEW] + 1) > CELLS_MAX)
        return false;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        rope_read(&texts->side[side], stretch.start.at[side], table->length[side],
                  table->units[side]);
    return true;
}

void script_polish(Script *script, const Costs *costs, const Pair *texts, Vertex start)
{
    Table table;
    table.costs = costs;
    Script polished = {0};
    for (Stretch stretch = {.end = start}; stretch.runs.end < script->count;) {
        stretch = stretch_after(script, stretch);
        if (stretch.changes > 1 && load(&table, texts, stretch)) {
            fill(&table);
            trace(&table, &polished);
        } else {
            script_extend(&polished, &(Script){.runs = script->runs + stretch.runs.start,
                                               .count = range_length(stretch.runs)});
        }
    }
    if (script->failed || polished.failed) {
        script_free(&polished);
        return;
    }
    script_free(script);
    *script = polished;
}

/*
 * The path behind a query's result, as at the end of the proof of Theorem 3.2: back through the
 * stages, and down the tree wherever the path pays something. Only the stages in which the path
 * that guided the query is no longer a cheapest one are traced, so the rest of it stays put.
 */
#include "core/align/monge/journey.h"

#include <stdlib.h>

#include "core/align/monge/sweep.h"

/* Where the guide passes the first column of a stage in a run of matches, and at what cost. */
typedef struct {
    bool known;
    int64_t diagonal;
    Distance cost;
} Passage;

typedef struct {
    const Tree *tree;
    Tracer tracer;
    int64_t origin; /* the diagonal that has the number 0 in the matrices of the current stage */
} Retrace;

static Passage *find_passages(const Journey *journey, const Path *guide)
{
    Passage *const passages = array_zeroed(journey->count, sizeof *passages);
    Vertex vertex = guide->start;
    Distance cost = 0;
    size_t stage = 0;
    for (size_t i = 0; passages && i < guide->script.count; i++) {
        const Run run = guide->script.runs[i];
        vertex = vertex_after(vertex, run);
        cost += run.cost;
        for (; stage < journey->count && journey->stages[stage].start < vertex.at[SIDE_OLD];
             stage++)
            passages[stage] = (Passage){run.op == OP_MATCH, diagonal_of(vertex), cost};
    }
    return passages;
}

/* Sweeps a leaf for its path from diagonal number `entry`. */
static bool trace_leaf(Retrace *retrace, const Link *leaf, size_t entry, Distance cost)
{
    const size_t side = shape_side(&retrace->tree->shape);
    const Row row = {{retrace->origin - 1, retrace->origin + (int64_t)side},
                     array_new(side + 2, sizeof(Distance))};
    if (!row.values)
        return false;
    for (size_t j = 0; j < side + 2; j++)
        row.values[j] = j == entry + 1 ? 0 : DISTANCE_FAR;
    Tracer *const tracer = &retrace->tracer;
    const bool traced = sweep_trace(tracer, tracer->at.at[SIDE_OLD] - leaf->length, row, cost);
    free(row.values);
    return traced;
}

/* Traces a link's path between two diagonals, given by their numbers. At a tie it stays on one. */
static bool trace_link(Retrace *retrace, Link *link, size_t entry, size_t exit)
{
    const Distance cost = matrix_at(&block_of(link)->matrix, entry, exit);
    if (cost == 0) {
        if (entry == retrace->tree->shape.span)
            tracer_matches(&retrace->tracer, link->length);
        else
            tracer_pairs(&retrace->tracer, link->length);
        return true;
    }
    if (!link->first)
        return trace_leaf(retrace, link, entry, cost);
    const Matrix *const first = &block_of(link->first)->matrix;
    const Matrix *const second = &block_of(link->second)->matrix;
    size_t middle = exit;
    while (matrix_at(first, entry, middle) + matrix_at(second, middle, exit) != cost)
        middle = middle + 1 < first->columns ? middle + 1 : 0;
    return trace_link(retrace, link->second, middle, exit) &&
           trace_link(retrace, link->first, entry, middle);
}

static bool trace_stage(Retrace *retrace, const Stage *stage, Row entering, Distance distance)
{
    if (!stage->link)
        return sweep_trace(&retrace->tracer, stage->start, entering, distance);
    retrace->origin = stage->shift - (int64_t)retrace->tree->shape.span;
    const Matrix *const matrix = &block_of(stage->link)->matrix;
    const size_t exit = (size_t)(diagonal_of(retrace->tracer.at) - retrace->origin);
    const size_t first = (size_t)(entering.band.low - retrace->origin);
    size_t entry = exit - first;
    while (entering.values[entry] + matrix_at(matrix, first + entry, exit) != distance)
        entry = entry + 1 < band_width(entering.band) ? entry + 1 : 0;
    return trace_link(retrace, stage->link, first + entry, exit);
}

/* The first stage from whose start the guide can be followed to the end, or the count of stages. */
static size_t first_kept_stage(const Journey *journey, const Passage *passages, Distance saving)
{
    size_t stage = 0;
    while (stage < journey->count &&
           !(passages[stage].known &&
             row_at(journey_row(journey, stage), passages[stage].diagonal) + saving ==
                 passages[stage].cost))
        stage++;
    return stage;
}

Status journey_retrace(const Journey *journey, const Tree *tree, Distance distance, Path *path)
{
    Passage *const passages = find_passages(journey, path);
    if (!passages)
        return STATUS_NO_MEMORY;
    Retrace retrace = {.tree = tree,
                       .tracer = {tree->setup->costs, tree->prints, path_end(path), {0}}};
    size_t stage = first_kept_stage(journey, passages, script_cost(&path->script) - distance);
    if (stage < journey->count) {
        retrace.tracer.at = vertex_on(passages[stage].diagonal, journey->stages[stage].start);
        distance = row_at(journey_row(journey, stage), passages[stage].diagonal);
    }
    Status status = STATUS_OK;
    for (bool rejoined = false; status == STATUS_OK && !rejoined && stage-- > 0;) {
        const Row entering = journey_row(journey, stage);
        if (watch_cancelled(tree->setup->watch))
            status = STATUS_CANCELLED;
        else if (!trace_stage(&retrace, &journey->stages[stage], entering, distance))
            status = STATUS_NO_MEMORY;
        const int64_t diagonal = diagonal_of(retrace.tracer.at);
        distance = row_at(entering, diagonal);
        rejoined = passages[stage].known && passages[stage].diagonal == diagonal &&
                   passages[stage].cost == distance;
    }
    Path middle = tracer_finish(&retrace.tracer);
    if (status == STATUS_OK && !path_rewrite(path, &middle))
        status = STATUS_NO_MEMORY;
    script_free(&middle.script);
    free(passages);
    return status;
}

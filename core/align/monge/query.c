/*
 * The query of Theorem 3.2 in Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance".
 * One row goes from the first column to the last. Along a run of matches NEW is OLD, shifted, so
 * O(log n) matrices of the tree take the row across; the rectangles near an edit are swept.
 *
 * The row covers only the diagonals from which the end is still within the limit: at most k + 1,
 * and fewer as the cost mounts. So it uses a window of each matrix, and one tree serves all the
 * lower thresholds for which Corollary 3.3 keeps trees of their own.
 */
#include "core/align/monge/query.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/monge/boxes.h"
#include "core/align/monge/journey.h"
#include "core/align/monge/product.h"
#include "core/align/monge/sweep.h"

typedef struct {
    Tree *tree;
    Slopes slopes;
    Vertex start;
    Vertex end;
    Distance limit;
    Status status;
    size_t column;
    Row row;    /* at that column */
    Band ahead; /* where a path within the limit can go from here; empty if there is none */
    Journey journey;
} Query;

/* The columns that a run of matches lets the tree serve, and the run's diagonal. */
typedef struct {
    Range columns;
    int64_t shift;
} Stretch;

static bool under_way(const Query *query)
{
    return query->status == STATUS_OK && band_width(query->ahead) > 0;
}

/* Notes a stage that ends at `end`, and gives the row that enters it. */
static bool begin_stage(Query *query, size_t end, Link *link, int64_t shift, Row *entering)
{
    Journey *const journey = &query->journey;
    const Band inside = {diagonal_of((Vertex){{end, query->start.at[SIDE_NEW]}}),
                         diagonal_of((Vertex){{query->column, query->end.at[SIDE_NEW]}})};
    const Band band = band_meet(query->ahead, inside);
    if (!array_reserve(journey->stages, journey->capacity, journey->count + 1) ||
        !array_reserve(journey->values, journey->value_capacity,
                       journey->value_count + band_width(band))) {
        query->status = STATUS_NO_MEMORY;
        return false;
    }
    journey->stages[journey->count] =
        (Stage){query->column, band, journey->value_count, link, shift};
    journey->value_count += band_width(band);
    *entering = journey_row(journey, journey->count++);
    for (int64_t diagonal = band.low; diagonal <= band.high; diagonal++)
        entering->values[diagonal - band.low] =
            int64_min(row_at(query->row, diagonal), DISTANCE_FAR);
    query->row.band = band;
    query->column = end;
    return true;
}

static void end_stage(Query *query, bool done)
{
    if (!done)
        query->status = STATUS_NO_MEMORY;
    else if (watch_cancelled(query->tree->setup->watch))
        query->status = STATUS_CANCELLED;
    else
        query->ahead = band_meet(query->ahead, band_ahead(query->slopes, query->row,
                                                          diagonal_of(query->end), query->limit));
}

static void sweep_to(Query *query, size_t column)
{
    const EngineSetup *const setup = query->tree->setup;
    while (under_way(query) && query->column < column) {
        const Range columns = {query->column, size_min(column, query->column + SWEPT_COLUMNS)};
        Row entering;
        if (!begin_stage(query, columns.end, NULL, 0, &entering))
            return;
        Strip strip;
        memcpy(query->row.values, entering.values, band_width(entering.band) * sizeof(Distance));
        end_stage(query, strip_read(&strip, fingerprints_texts(query->tree->prints), columns,
                                    SIDE_NEW, entering.band) &&
                             sweep_strip(setup->costs, &strip, query->limit, setup->cpu,
                                         query->row.values));
        strip_free(&strip);
        query->tree->work->swept_columns += range_length(columns);
    }
}

static void cross_matrix(Query *query, Link *link, size_t start, int64_t shift)
{
    Row entering;
    sweep_to(query, start);
    if (!under_way(query) || !begin_stage(query, start + link->length, link, shift, &entering))
        return;
    const size_t first = (size_t)(entering.band.low - shift + (int64_t)query->tree->shape.span);
    const Range numbers = {first, first + band_width(entering.band)};
    const Matrix window = matrix_window(&block_of(link)->matrix, numbers, numbers);
    end_stage(query,
              monge_push(entering.values, &window, query->row.values, query->tree->setup->cpu));
    query->tree->work->pushes++;
}

static void cross_boxes(Query *query, const Boxes *boxes, size_t start, Stretch stretch)
{
    while (under_way(query)) {
        const size_t from = size_less(size_max(query->column, stretch.columns.start), start);
        const Range phrase = boxes_next(boxes, from, band_from(query->ahead, stretch.shift));
        if (range_length(phrase) == 0 || start + phrase.end > stretch.columns.end)
            return;
        Row entering;
        sweep_to(query, start + phrase.start);
        if (!under_way(query) || !begin_stage(query, start + phrase.end, NULL, 0, &entering))
            return;
        entering.band = band_from(entering.band, stretch.shift);
        end_stage(query, boxes_push(boxes, phrase, entering, query->row.values));
        query->tree->work->phrases++;
    }
}

/* Takes the row through all that the links from here down hold for a stretch. */
static void cross(Query *query, Link *link, size_t start, Stretch stretch)
{
    const size_t end = start + link->length;
    if (!under_way(query) || end <= stretch.columns.start || start >= stretch.columns.end)
        return;
    const bool whole = start >= stretch.columns.start && end <= stretch.columns.end;
    if (whole || (link->height == 0 && query->tree->shape.sparse))
        query->status = spine_settle(&query->tree->kind, link, start);
    if (query->status != STATUS_OK)
        return;
    const Block *const block = block_of(link);
    if (whole && block->matrix.cells) {
        cross_matrix(query, link, start, stretch.shift);
    } else if (link->first) {
        cross(query, link->first, start, stretch);
        cross(query, link->second, start + link->first->length, stretch);
    } else if (block->boxes) {
        cross_boxes(query, block->boxes, start, stretch);
    }
}

/* The tree serves the columns in which the whole band meets units of the run. */
static void follow_matches(Query *query, Vertex start, size_t length)
{
    const int64_t shift = diagonal_of(start);
    const Band band = band_from(query->ahead, shift);
    const int64_t column = (int64_t)start.at[SIDE_OLD];
    const int64_t first = column + int64_max(-band.low, 0);
    const int64_t last = column + (int64_t)length - int64_max(band.high, 0);
    if (first < last && query_can_follow(query->tree->shape.span, query->ahead, shift))
        cross(query, tree_root(query->tree), 0, (Stretch){{(size_t)first, (size_t)last}, shift});
}

static void travel(Query *query, const Path *guide)
{
    Vertex vertex = guide->start;
    for (size_t i = 0; i < guide->script.count && under_way(query); i++) {
        const Run run = guide->script.runs[i];
        if (run.op == OP_MATCH)
            follow_matches(query, vertex, run.length);
        vertex = vertex_after(vertex, run);
    }
    sweep_to(query, query->end.at[SIDE_OLD]);
}

Status query_improve(Tree *tree, Path *path, Distance limit)
{
    Query query = {.tree = tree,
                   .slopes = slopes_of(tree->setup->costs),
                   .start = path->start,
                   .end = path_end(path),
                   .limit = limit,
                   .column = path->start.at[SIDE_OLD]};
    query.ahead = band_between(query.slopes, query.start, query.end, limit);
    if (band_width(query.ahead) == 0 || query.column == query.end.at[SIDE_OLD])
        return STATUS_OK;
    query.row = (Row){{diagonal_of(query.start), diagonal_of(query.start)},
                      array_zeroed(band_width(query.ahead), sizeof(Distance))};
    if (!query.row.values)
        return STATUS_NO_MEMORY;
    travel(&query, path);
    const Distance distance = row_at(query.row, diagonal_of(query.end));
    if (under_way(&query) && distance <= limit)
        query.status = journey_retrace(&query.journey, tree, distance, path);
    free(query.row.values);
    free(query.journey.stages);
    free(query.journey.values);
    return query.status;
}

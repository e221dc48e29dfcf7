/*
 * Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance: Dynamic Algorithms and Matching
 * Lower Bounds" (2025): Theorem 3.2 at gamma 1, Theorem B.18 below, and the doubling thresholds of
 * Corollary 3.3. This file finds the edits that a query starts from, and the threshold to ask for.
 *
 *     tree.c, leaf.c      the matrices of OLD aligned with itself, and their updates
 *     query.c, retrace.c  a row pushed through them, and the path behind its result
 *     wave.c              Landau-Vishkin, over fingerprint.c
 *     rectangle.c, boxes.c, reduce.c   what changes below gamma 1
 *
 * The paper runs Landau-Vishkin for every query. Here the last alignment, patched with the edits
 * since, serves while it costs at most twice the threshold. Only a cheaper one is looked for.
 */
#include "core/align/monge/monge.h"

#include <stdlib.h>

#include "core/align/monge/reduce.h"
#include "core/align/monge/wave.h"

enum {
    /* A tree is dropped when it has been so many times too wide for so many answers in a row. */
    SPARE_FACTOR = 4,
    SPARE_ANSWERS = 64,
};

typedef struct {
    EngineSetup setup;
    Slopes slopes;
    Kinship kinship;
    Fingerprints *prints;
    Fingerprints *families; /* the same where no substitution is very cheap */
    Tree *tree;
    MongeWork work;
    Alignment answered; /* the last answer's, if `current` */
    bool current;
    Distance floor; /* the least that the distance can be, by the last answer and the edits since */
    size_t spare_answers;
} Monge;

static bool has_threshold(const EngineSetup *setup)
{
    return setup->threshold != THRESHOLD_NONE;
}

static Vertex texts_end(const Monge *monge)
{
    return pair_end(fingerprints_texts(monge->prints));
}

/* Names a threshold that fits whatever the texts are like. */
static Status refuse(const EngineSetup *setup, Vertex end, size_t span, Problem *problem)
{
    const size_t workable = shape_workable_span(setup, OUTLOOK_WORST, end, size_less(span, 1));
    const size_t budget = engine_megabytes(setup);
    if (workable == 0)
        return problem_set(problem, STATUS_LIMIT,
                           "%zu units are too many for the monge engine in %zu MB",
                           end.at[SIDE_OLD] + end.at[SIDE_NEW], budget);
    const Distance threshold = slopes_limit(slopes_of(setup->costs), workable);
    return problem_set(problem, STATUS_LIMIT,
                       "the monge engine needs more than %zu MB for this %s; a threshold of %.15g "
                       "or less fits",
                       budget, has_threshold(setup) ? "threshold" : "distance",
                       (double)threshold * (double)setup->costs->scale / 1000);
}

static Status admit(const EngineSetup *setup, const Pair *texts, Problem *problem)
{
    const Vertex end = pair_end(texts);
    const size_t span =
        has_threshold(setup) ? slopes_span(slopes_of(setup->costs), setup->threshold) : 1;
    return shape_fits(setup, OUTLOOK_BEST, end, span) ? STATUS_OK
                                                      : refuse(setup, end, span, problem);
}

/* Words the refusal where the work on the tree met the budget. */
static Status explain(const Monge *monge, Status status, Problem *problem)
{
    return status == STATUS_LIMIT
               ? refuse(&monge->setup, texts_end(monge), monge->work.span, problem)
               : status;
}

static void drop_tree(Monge *monge)
{
    tree_destroy(monge->tree);
    monge->tree = NULL;
    monge->work.span = 0;
    monge->spare_answers = 0;
}

/*
 * Makes all matrices that are missing. Under a threshold of the engine's own, a text with fewer
 * leaves than edits is left to the queries, which sweep most of it anyway.
 */
static Status settle_tree(const Monge *monge)
{
    const Shape *const shape = &monge->tree->shape;
    if (!has_threshold(&monge->setup) &&
        texts_end(monge).at[SIDE_OLD] / shape->rectangle < shape->span)
        return STATUS_OK;
    return spine_settle(&monge->tree->kind, tree_root(monge->tree), 0);
}

static Status plant_tree(Monge *monge, size_t span)
{
    drop_tree(monge);
    monge->tree = tree_create(&monge->setup, monge->prints, &monge->work, span);
    monge->work.span = span;
    return monge->tree ? settle_tree(monge) : STATUS_NO_MEMORY;
}

static void destroy(void *engine)
{
    Monge *const monge = engine;
    drop_tree(monge);
    if (monge->families != monge->prints)
        fingerprints_destroy(monge->families);
    fingerprints_destroy(monge->prints);
    kinship_free(&monge->kinship);
    alignment_release(&monge->answered);
    free(monge);
}

static Status set_up(Monge *monge, const Pair *texts)
{
    if (!kinship_create(&monge->kinship, monge->setup.costs))
        return STATUS_NO_MEMORY;
    Status status = fingerprints_create(texts, NULL, monge->setup.watch, &monge->prints);
    monge->families = monge->prints;
    if (status == STATUS_OK && monge->kinship.family)
        status = fingerprints_create(texts, &monge->kinship, monge->setup.watch, &monge->families);
    if (status != STATUS_OK || !has_threshold(&monge->setup))
        return status;
    return plant_tree(monge, slopes_span(monge->slopes, monge->setup.threshold));
}

static Status create(const EngineSetup *setup, const Pair *texts, void **engine, Problem *problem)
{
    Status status = admit(setup, texts, problem);
    if (status != STATUS_OK)
        return status;
    Monge *const monge = malloc(sizeof *monge);
    if (!monge)
        return STATUS_NO_MEMORY;
    *monge =
        (Monge){.setup = *setup, .slopes = slopes_of(setup->costs), .answered = alignment_empty()};
    status = explain(monge, set_up(monge, texts), problem);
    if (status == STATUS_OK)
        *engine = monge;
    else
        destroy(monge);
    return status;
}

/* A tree that the texts outgrow is refused, or dropped where the engine chose its threshold. */
static Status mend_tree(Monge *monge, const Edit *change)
{
    if (!shape_fits(&monge->setup, OUTLOOK_BEST, texts_end(monge), monge->work.span)) {
        if (has_threshold(&monge->setup))
            return STATUS_LIMIT;
        drop_tree(monge);
        return STATUS_OK;
    }
    if (change->side == SIDE_NEW)
        return STATUS_OK;
    const Status status = tree_edit(monge->tree, change, monge->current ? &monge->answered : NULL);
    return status == STATUS_OK ? settle_tree(monge) : status;
}

static Status edit(void *engine, const Edit *change, Problem *problem)
{
    Monge *const monge = engine;
    Status status = fingerprints_edit(monge->prints, change);
    if (status == STATUS_OK && monge->families != monge->prints)
        status = fingerprints_edit(monge->families, change);
    if (status == STATUS_OK && monge->tree)
        status = explain(monge, mend_tree(monge, change), problem);
    monge->current = false;
    /* A unit that comes or goes makes no path cheaper by more than a gap. */
    monge->floor =
        int64_max(monge->floor - (Distance)change->count * monge->setup.costs->largest_gap, 0);
    return status;
}

/* Without a threshold: sees to a tree for the limit, which fits the budget. */
static Status reach_limit(Monge *monge, Distance limit)
{
    if (monge->tree && monge->tree->shape.threshold >= limit)
        return STATUS_OK;
    const Vertex end = texts_end(monge);
    const size_t needed = slopes_span(monge->slopes, limit);
    const size_t doubled = shape_doubled_span(&monge->setup, needed);
    if (shape_fits(&monge->setup, OUTLOOK_WORST, end, doubled))
        return plant_tree(monge, doubled);
    return plant_tree(
        monge, size_max(needed, shape_workable_span(&monge->setup, OUTLOOK_WORST, end, doubled)));
}

static Status path_of(const Alignment *alignment, Path *path)
{
    script_free(&path->script);
    RunReader reader = alignment_reader(alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        script_add(&path->script, placed.run.op, placed.run.length, placed.run.cost);
    return path->script.failed ? STATUS_NO_MEMORY : STATUS_OK;
}

/* How many units of OLD a path matches on diagonals that the tree can serve. */
static size_t units_followed(const Path *path, size_t span, Band band)
{
    size_t units = 0;
    Vertex vertex = path->start;
    for (size_t i = 0; i < path->script.count; i++) {
        const Run run = path->script.runs[i];
        units += run.op == OP_MATCH && query_can_follow(span, band, diagonal_of(vertex))
                     ? run.length
                     : 0;
        vertex = vertex_after(vertex, run);
    }
    return units;
}

/*
 * Finds the edits for a query: the alignment's own if they are few and near the band, or else
 * those of Landau-Vishkin, which may instead show that no path is within the limit.
 */
static Status find_guide(const Monge *monge, const Alignment *alignment, Distance limit,
                         Path *guide, bool *found)
{
    const Vertex end = texts_end(monge);
    const Band band = band_between(monge->slopes, guide->start, end, limit);
    const size_t span = size_max(monge->work.span, slopes_span(monge->slopes, limit + 1));
    const bool treeless = end.at[SIDE_OLD] < 2 * span;
    *found = true;
    if (treeless || alignment_cost(alignment) <= 2 * limit + 2) {
        const Status status = path_of(alignment, guide);
        if (status != STATUS_OK || treeless ||
            units_followed(guide, span, band) == alignment_tally(alignment).matched)
            return status;
    }
    const WaveSetup wave = {monge->families, monge->setup.watch,
                            (size_t)(limit / monge->kinship.least_edit)};
    Tracer tracer = {monge->setup.costs, monge->prints, end, {0}};
    Status status = wave_align(&wave, band, &tracer, found);
    Path waved = tracer_finish(&tracer);
    if (status == STATUS_OK && *found)
        status = path_of(alignment, guide);
    if (status == STATUS_OK && *found &&
        (script_cost(&waved.script) <= limit ||
         units_followed(&waved, span, band) >= units_followed(guide, span, band))) {
        const Path unused = *guide;
        *guide = waved;
        waved = unused;
    }
    script_free(&waved.script);
    return status;
}

static Status improve(Monge *monge, Path *guide, Distance limit)
{
    const Distance cost = script_cost(&guide->script);
    limit = int64_min(limit, cost - 1);
    if (limit < 0)
        return STATUS_OK;
    const Status status = reach_limit(monge, limit);
    if (status != STATUS_OK)
        return status;
    if (!monge->tree->shape.sparse || cost > 2 * limit + 2)
        return query_improve(monge->tree, guide, limit);
    const Reducer reducer = {monge->tree, monge->families, monge->kinship.least_edit};
    return reduce_improve(&reducer, guide, limit);
}

/* Makes the alignment optimal if the distance is at most `limit`, which is below its cost. */
static Status try_limit(Monge *monge, Alignment *alignment, Distance limit)
{
    Path guide = {0};
    bool found = false;
    Status status = find_guide(monge, alignment, limit, &guide, &found);
    if (status == STATUS_OK && found)
        status = improve(monge, &guide, limit);
    if (status == STATUS_OK && found && script_cost(&guide.script) < alignment_cost(alignment))
        status = alignment_set(alignment, &guide.script);
    script_free(&guide.script);
    return status;
}

/* Lowers a limit to what the budget allows, or refuses where that is below the floor. */
static Status afford(const Monge *monge, Distance floor, Distance *limit, Problem *problem)
{
    const size_t span = slopes_span(monge->slopes, *limit);
    if (span <= monge->work.span || shape_fits(&monge->setup, OUTLOOK_BEST, texts_end(monge), span))
        return STATUS_OK;
    const size_t workable =
        shape_workable_span(&monge->setup, OUTLOOK_BEST, texts_end(monge), span);
    *limit = slopes_limit(monge->slopes, workable);
    return workable > 0 && *limit >= floor ? STATUS_OK
                                           : refuse(&monge->setup, texts_end(monge), span, problem);
}

static void note_answer(Monge *monge, const Alignment *alignment, Distance floor)
{
    alignment_assign(&monge->answered, alignment);
    monge->current = true;
    monge->floor = floor;
    if (has_threshold(&monge->setup))
        return;
    const size_t enough = shape_doubled_span(&monge->setup, slopes_span(monge->slopes, floor));
    monge->spare_answers = enough * SPARE_FACTOR <= monge->work.span ? monge->spare_answers + 1 : 0;
    if (monge->spare_answers == SPARE_ANSWERS)
        drop_tree(monge);
}

/* Raises a floor under the distance, doubling, until it meets the alignment or the threshold. */
static Status solve(void *engine, Alignment *alignment, Answer *answer, Problem *problem)
{
    Monge *const monge = engine;
    const Distance threshold = monge->setup.threshold;
    const Vertex end = texts_end(monge);
    const bool one_way = end.at[SIDE_OLD] == 0 || end.at[SIDE_NEW] == 0;
    Distance floor =
        one_way ? alignment_cost(alignment) : slopes_cost(monge->slopes, 0, diagonal_of(end));
    floor = int64_max(floor, monge->floor);
    while (floor < alignment_cost(alignment) && floor <= threshold) {
        Distance limit = 2 * floor + monge->setup.costs->least_gap;
        limit = int64_min(limit, int64_min(alignment_cost(alignment) - 1, threshold));
        Status status = afford(monge, floor, &limit, problem);
        if (status == STATUS_OK)
            status = explain(monge, try_limit(monge, alignment, limit), problem);
        if (status != STATUS_OK)
            return status;
        floor = int64_min(limit + 1, alignment_cost(alignment));
    }
    note_answer(monge, alignment, floor);
    *answer = (Answer){.distance = alignment_cost(alignment), .above = floor > threshold};
    return STATUS_OK;
}

const EngineOps monge_engine = {.name = "monge",
                                .admit = admit,
                                .create = create,
                                .edit = edit,
                                .solve = solve,
                                .destroy = destroy};

MongeWork monge_work(const void *engine)
{
    return ((const Monge *)engine)->work;
}

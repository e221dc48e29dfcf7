/*
 * Theorem 1 of Charalampopoulos, Gawrychowski, Mozes and Weimann, "An Almost Optimal Edit Distance
 * Oracle", sections 3 and 4.
 *
 * The graph is divided recursively (division.h). Each piece keeps the distances from its exits
 * within its parent (mssp.h), and for each exit a Voronoi diagram of all that lies beyond the
 * parent (diagram.h), which Zoom finds without visiting that area (zoom.h). A query climbs from
 * piece to parent by point location (last.c), and tests O(log n) paths for each candidate at each
 * level.
 *
 * Departures: the finest pieces are not single vertices, and are crossed by the textbook table;
 * and tiles and traced paths (path.h) stand in for Klein's structure. They answer in constant time,
 * but are not bound to its near-linear space.
 */
#include "core/query/voronoi/voronoi.h"

#include <stdlib.h>

#include "core/query/voronoi/build.h"
#include "core/query/voronoi/last.h"

enum {
    /* Small enough to cross in a microsecond; odd, so that 2^k units leave no sliver of a piece. */
    FINEST_SIDE = 33,
    /* The paper's number of levels grows more slowly than log log N, which is about 4 here. */
    DEPTH = 3,
};

typedef struct {
    Graph graph;
    Division division;
    Arena arena;
} Voronoi;

static void destroy(void *oracle)
{
    Voronoi *voronoi = oracle;
    if (!voronoi)
        return;
    arena_release(&voronoi->arena);
    graph_release(&voronoi->graph);
    free(voronoi);
}

static Status refuse_for_budget(const EngineSetup *setup, Problem *problem)
{
    return problem_set(problem, STATUS_LIMIT,
                       "the voronoi oracle needs more than the memory budget of %zu MB",
                       engine_megabytes(setup));
}

static Status build(Voronoi *voronoi, const EngineSetup *setup, const Pair *texts, Problem *problem)
{
    if (graph_init(&voronoi->graph, setup->costs, texts) &&
        build_division(&voronoi->division, &voronoi->graph, &voronoi->arena, setup->watch))
        return STATUS_OK;
    if (watch_cancelled(setup->watch))
        return STATUS_CANCELLED;
    return voronoi->arena.exhausted ? refuse_for_budget(setup, problem) : STATUS_NO_MEMORY;
}

Status voronoi_create(const EngineSetup *setup, const Pair *texts, size_t depth, void **oracle,
                      Problem *problem)
{
    const Box whole = graph_box(texts);
    const size_t longer = size_max(whole.bottom, whole.right);
    if (longer > VORONOI_LENGTH_MAX)
        return problem_set(problem, STATUS_LIMIT,
                           "the voronoi oracle takes texts of at most %d units, and one has %zu",
                           VORONOI_LENGTH_MAX, longer);
    const size_t finest = setup->grain ? size_min(setup->grain, DIVISION_SIDE_MAX) : FINEST_SIDE;
    const Division division = division_plan(whole, finest, depth);
    if (build_least_size(&division, whole) > setup->memory_budget)
        return refuse_for_budget(setup, problem);

    Voronoi *voronoi = malloc(sizeof *voronoi);
    if (!voronoi)
        return STATUS_NO_MEMORY;
    *voronoi = (Voronoi){.division = division, .arena = {.budget = setup->memory_budget}};
    const Status status = build(voronoi, setup, texts, problem);
    if (status == STATUS_OK)
        *oracle = voronoi;
    else
        destroy(voronoi);
    return status;
}

static Status create(const EngineSetup *setup, const Pair *texts, void **oracle, Problem *problem)
{
    return voronoi_create(setup, texts, DEPTH, oracle, problem);
}

static Status answer(void *oracle, Range old_range, Range new_range, Distance *distance,
                     Problem *problem)
{
    (void)problem;
    const Voronoi *voronoi = oracle;
    const Point from = point_at(old_range.start, new_range.start);
    const Point to = point_at(old_range.end, new_range.end);
    const Gain gain = gain_between(&voronoi->graph, &voronoi->division, from, to);
    *distance = graph_cost(&voronoi->graph, from, to, gain);
    return STATUS_OK;
}

const OracleOps voronoi_oracle = {
    .name = "voronoi", .create = create, .distance = answer, .destroy = destroy};

/*
 * A query climbs the pieces that hold its source, u. At each it has candidates: exits of which one
 * lies on a shortest path to the target, v. Point location in the diagram of each candidate gives
 * at most two exits of the parent. Once the parent holds v, the best candidate is last(u, v).
 *
 * A candidate carries the gain of the path that led to it. That is exact for the one that matters
 * and too low at worst for the others, so the paper's reverse structures are not needed.
 */
#include "core/query/voronoi/last.h"

typedef struct {
    size_t count;
    Site sites[DIVISION_EXITS_MAX];
} Candidates;

/* Neighbouring candidates mostly lead to the same exits, so the search starts at the end. */
static void add_candidate(Candidates *candidates, Site site)
{
    for (size_t at = candidates->count; at-- > 0;) {
        Site *known = &candidates->sites[at];
        if (point_equal(known->at, site.at)) {
            known->weight = int64_max(known->weight, site.weight);
            return;
        }
    }
    candidates->sites[candidates->count++] = site;
}

static const Diagram *diagram_of(const Region *region, Point exit)
{
    return &region->diagrams[piece_exit_index(&region->piece, exit)];
}

static void add_cell(Candidates *next, Site source, const Cell *cell, Point to)
{
    if (cell && point_reaches(cell->site.at, to))
        add_candidate(next, (Site){cell->site.at, source.weight + cell->site.weight});
}

/* GetNextCandidates, for each candidate among a region's exits. */
static void get_next_candidates(const Region *region, const Candidates *candidates, Point to,
                                Candidates *next)
{
    CellSearch searches[DIVISION_EXITS_MAX];
    for (size_t at = 0; at < candidates->count; at++)
        searches[at] = cell_search_start(diagram_of(region, candidates->sites[at].at), to);
    cell_search_all(searches, candidates->count, to);
    next->count = 0;
    for (size_t at = 0; at < candidates->count; at++) {
        add_cell(next, candidates->sites[at], searches[at].left, to);
        add_cell(next, candidates->sites[at], searches[at].right, to);
    }
}

/* The gain through the best candidate, to a vertex of the region's parent. */
static Gain best_gain(const Region *region, const Candidates *candidates, Point to)
{
    const MsspTarget target = mssp_target(&region->mssp, to);
    Gain best = GAIN_NONE;
    for (size_t at = 0; at < candidates->count; at++) {
        const Site site = candidates->sites[at];
        const size_t exit = piece_exit_index(&region->piece, site.at);
        best = int64_max(best, site.weight + mssp_gain(&target, exit));
    }
    return best;
}

/* GetLast, from candidates among a region's exits, which it overwrites. */
static Gain get_last(const Region *region, Candidates *candidates, Point to)
{
    Candidates spare;
    Candidates *next = &spare;
    for (; !region_holds(region->parent, to); region = region->parent) {
        get_next_candidates(region, candidates, to, next);
        Candidates *used = candidates;
        candidates = next;
        next = used;
    }
    return best_gain(region, candidates, to);
}

Gain gain_by_diagrams(const Region *region, Point exit, Point to)
{
    Candidates candidates;
    candidates.count = 1;
    candidates.sites[0] = (Site){exit, 0};
    return get_last(region, &candidates, to);
}

/* Fills the table of a box from its first vertex, and keeps the last row and the last column. */
static void sweep(const Graph *graph, Box box, Gain *last_row, Gain *last_column)
{
    const size_t width = box.right - box.left + 1;
    for (size_t at = 0; at < width; at++)
        last_row[at] = 0;
    last_column[0] = 0;
    for (size_t row = box.top; row < box.bottom; row++) {
        graph_descend(graph, point_at(row, box.left), last_row, width);
        last_column[row + 1 - box.top] = last_row[width - 1];
    }
}

/*
 * Rules out each exit that is followed, in its row or column, by one that gains as much more as
 * any step can: to start one unit later loses no more than that.
 */
static void drop_overtaken(const Graph *graph, Gain *gains, size_t count)
{
    const Gain steepest = 2 * (Gain)graph->costs->largest_gap;
    for (size_t at = 0; at + 1 < count; at++)
        gains[at] = gains[at + 1] - gains[at] < steepest ? gains[at] : GAIN_NONE;
}

/* Starts to fetch what a query is sure to read, while it crosses its first piece. */
static void look_ahead(const Region *region, Point from, Point to)
{
    if (region_holds(region, to))
        return;
    if (!region_holds(region->parent, to)) {
        const Border *exits = &region->piece.exits;
        for (size_t exit = 0; exit < exits->count; exit++)
            if (point_reaches(from, border_point(exits, exit)))
                __builtin_prefetch(&region->diagrams[exit]);
    }
    while (!region_holds(region->parent, to))
        region = region->parent;
    __builtin_prefetch((const void *)mssp_tile(&region->mssp, to));
}

Gain gain_between(const Graph *graph, const Division *division, Point from, Point to)
{
    const Level *finest = &division->levels[0];
    const Region *region = &finest->regions[level_index(finest, from)];
    const Box piece = region->piece.box;
    const Box box = {from.row, from.column, size_min(piece.bottom, to.row),
                     size_min(piece.right, to.column)};
    Gain last_row[DIVISION_SIDE_MAX];
    Gain last_column[DIVISION_SIDE_MAX];
    look_ahead(region, from, to);
    sweep(graph, box, last_row, last_column);
    if (region_holds(region, to))
        return last_column[box.bottom - box.top];

    drop_overtaken(graph, last_row, box.right - box.left + 1);
    drop_overtaken(graph, last_column, box.bottom - box.top + 1);
    const Border exits = border_far(box, to.row > piece.bottom, to.column > piece.right);
    Candidates candidates;
    for (size_t at = 0; at < exits.count; at++) {
        const Point exit = border_point(&exits, at);
        candidates.sites[at] =
            (Site){exit, at < exits.before ? last_row[at] : last_column[exit.row - box.top]};
    }
    candidates.count = sites_prune(candidates.sites, exits.count);
    return get_last(region, &candidates, to);
}

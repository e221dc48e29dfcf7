/*
 * The paper searches the paths that cross the vertex's row or column, kept in a persistent tree.
 * Here antidiagonals serve for both, and one static tree skips the paths that have ended: the
 * number of paths that a search tests is logarithmic all the same.
 */
#include "core/query/voronoi/diagram.h"

enum { NODES_IN_LINE = 32 }; /* of the processor's cache */

static bool store_list(CellList *list, const Cell *cells, size_t count, Arena *arena)
{
    size_t leaves = 1;
    while (leaves < count)
        leaves *= 2;
    uint16_t *depths = arena_take(arena, 2 * leaves * sizeof *depths);
    const Cell *copy = arena_copy(arena, cells, count * sizeof *cells);
    if (!depths || !copy)
        return false;
    for (size_t at = 0; at < leaves; at++)
        depths[leaves + at] = at < count ? (uint16_t)point_depth(cells[at].path->end) : 0;
    for (size_t node = leaves - 1; node > 0; node--)
        depths[node] = (uint16_t)size_max(depths[2 * node], depths[2 * node + 1]);
    *list = (CellList){depths, copy, leaves};
    return true;
}

bool diagram_store(Diagram *diagram, Cell *cells, size_t count, Point corner, Arena *arena)
{
    diagram->far_depth = point_depth(corner);
    if (!store_list(&diagram->all, cells, count, arena))
        return false;
    size_t far = 0;
    for (size_t at = 0; at < count; at++)
        if (point_depth(cells[at].path->end) >= diagram->far_depth)
            cells[far++] = cells[at];
    return store_list(&diagram->far, cells, far, arena);
}

CellSearch cell_search_start(const Diagram *diagram, Point point)
{
    const CellList *list = point_depth(point) >= diagram->far_depth ? &diagram->far : &diagram->all;
    for (size_t node = 0; node < 2 * list->leaves; node += NODES_IN_LINE)
        __builtin_prefetch(&list->depths[node]);
    __builtin_prefetch(&list->depths[2 * list->leaves - 1]);
    return (CellSearch){.list = list, .node = 1};
}

/* The first cell under a node that is as deep as `depth`; there must be one. */
static const Cell *first_cell(const CellList *list, size_t node, size_t depth)
{
    while (node < list->leaves)
        node = 2 * node + (list->depths[2 * node] < depth);
    return &list->cells[node - list->leaves];
}

/* Goes down to a leaf, or to the left child of the next node that has deep cells on both sides. */
static void descend(CellSearch *search, size_t depth)
{
    const CellList *list = search->list;
    size_t node = search->node;
    search->tested = NULL;
    while (node < list->leaves && !search->tested) {
        node *= 2;
        if (list->depths[node] < depth)
            node++;
        else if (list->depths[node + 1] >= depth)
            search->tested = first_cell(list, node + 1, depth);
    }
    search->node = node;
    if (!search->tested)
        search->left = &list->cells[node - list->leaves];
    __builtin_prefetch(search->tested ? search->tested : search->left);
}

/* Starts to fetch the part of each path that is tested next. False if no test is left. */
static bool fetch_paths(const CellSearch *searches, size_t count, Point point)
{
    bool open = false;
    for (size_t at = 0; at < count; at++) {
        const Cell *cell = searches[at].tested;
        if (cell)
            __builtin_prefetch(path_word(cell->path, cell->site.at, point));
        open = open || cell;
    }
    return open;
}

void cell_search_all(CellSearch *searches, size_t count, Point point)
{
    const size_t depth = point_depth(point);
    for (size_t at = 0; at < count; at++)
        descend(&searches[at], depth);
    while (fetch_paths(searches, count, point)) {
        for (CellSearch *search = searches; search < searches + count; search++) {
            const Cell *cell = search->tested;
            if (!cell)
                continue;
            if (path_is_left_of(cell->path, cell->site.at, point))
                search->node++;
            else
                search->right = cell;
            descend(search, depth);
        }
    }
}

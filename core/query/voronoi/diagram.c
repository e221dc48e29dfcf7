/*
 * The paper searches the paths that cross the vertex's row or column, kept in a persistent tree.
 * Here antidiagonals serve for both, and one static tree skips the paths that have ended: the
 * number of paths that a search tests is logarithmic all the same.
 */
#include "core/query/voronoi/diagram.h"

bool diagram_store(Diagram *diagram, const Path *const *paths, size_t count, Arena *arena)
{
    size_t leaves = 1;
    while (leaves < count)
        leaves *= 2;
    uint16_t *depths = arena_take(arena, 2 * leaves * sizeof *depths);
    const Path **copy =
        (const Path **)arena_copy(arena, (const void *)paths, count * sizeof(const Path *));
    if (!depths || !copy)
        return false;
    for (size_t at = 0; at < leaves; at++)
        depths[leaves + at] = at < count ? (uint16_t)point_depth(paths[at]->end) : 0;
    for (size_t node = leaves - 1; node > 0; node--)
        depths[node] = (uint16_t)size_max(depths[2 * node], depths[2 * node + 1]);
    *diagram = (Diagram){copy, depths, leaves};
    return true;
}

/* The first path under a node that is as deep as `depth`; there must be one. */
static const Path *first_path(const Diagram *diagram, size_t node, size_t depth)
{
    while (node < diagram->leaves)
        node = 2 * node + (diagram->depths[2 * node] < depth);
    return diagram->paths[node - diagram->leaves];
}

size_t diagram_locate(const Diagram *diagram, Point point, Point sites[2])
{
    const size_t depth = point_depth(point);
    const Path *right = NULL;
    size_t node = 1;
    while (node < diagram->leaves) {
        node *= 2;
        if (diagram->depths[node] < depth) {
            node++;
        } else if (diagram->depths[node + 1] >= depth) {
            const Path *middle = first_path(diagram, node + 1, depth);
            if (path_is_left_of(middle, point))
                node++;
            else
                right = middle;
        }
    }
    sites[0] = diagram->paths[node - diagram->leaves]->site;
    if (right)
        sites[1] = right->site;
    return right ? 2 : 1;
}

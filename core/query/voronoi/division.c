/* The sides of the pieces at each level, and the tree that they form. */
#include "core/query/voronoi/division.h"

static Level level_of_side(Box whole, size_t side)
{
    const size_t across = whole.right / side + 1;
    return (Level){.side = side, .across = across, .count = (whole.bottom / side + 1) * across};
}

Division division_plan(Box whole, size_t finest, size_t depth)
{
    size_t doublings = 0;
    while (finest << doublings <= size_max(whole.bottom, whole.right))
        doublings++;
    const size_t steps = size_min(doublings, size_min(depth, DIVISION_LEVELS_MAX) - 1);
    Division division = {0};
    for (size_t step = 0; step < steps; step++) {
        const size_t side = finest << (doublings * step / steps);
        if (side <= DIVISION_SIDE_MAX)
            division.levels[division.depth++] = level_of_side(whole, side);
    }
    division.levels[division.depth++] = level_of_side(whole, finest << doublings);
    return division;
}

Box level_box(const Level *level, Box whole, size_t index)
{
    const size_t top = index / level->across * level->side;
    const size_t left = index % level->across * level->side;
    return (Box){top, left, size_min(top + level->side - 1, whole.bottom),
                 size_min(left + level->side - 1, whole.right)};
}

bool division_lay_out(Division *division, const Graph *graph, Arena *arena)
{
    const Level *above = NULL;
    for (size_t at = division->depth; at-- > 0;) {
        Level *level = &division->levels[at];
        level->regions = arena_take(arena, level->count * sizeof *level->regions);
        if (!level->regions)
            return false;
        for (size_t index = 0; index < level->count; index++) {
            const Box box = level_box(level, graph->whole, index);
            level->regions[index] = (Region){
                .piece = piece_of(graph->whole, box),
                .parent = above ? &above->regions[level_index(above, box_first(box))] : NULL};
        }
        above = level;
    }
    return true;
}

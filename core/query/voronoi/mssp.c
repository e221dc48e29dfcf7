/*
 * Builds the tiles in reading order, for all exits at once. A tile's table is filled only for an
 * exit whose gains along the two sides before the tile differ, by more than a constant, from those
 * of the exit before it. A vertex that an exit does not reach counts as gaining 0.
 */
#include "core/query/voronoi/mssp.h"

#include <stdlib.h>
#include <string.h>

/* The gains from one exit just before a tile. */
typedef struct {
    Gain corner;
    Gain above[TILE_SIDE]; /* these two count from the corner */
    Gain beside[TILE_SIDE];
} Inflow;

typedef struct {
    Mssp *mssp;
    const Graph *graph;
    const Piece *piece;
    Box tile;
    Gain steps[TILE_SIDE][TILE_SIDE]; /* of the diagonal into each vertex of the tile */
    Inflow *inflows;                  /* for each exit */
    Gain (*rows)[TILE_SIDE];          /* `above`, for each column of tiles and each exit */
    uint64_t *draft;                  /* the tile, with room for a pattern for each exit */
} Builder;

static size_t tiles_between(size_t first, size_t last)
{
    return (last - first) / TILE_SIDE + 1;
}

size_t mssp_least_size(const Piece *piece, Point last)
{
    return tiles_between(piece->box.top, last.row) * tiles_between(piece->box.left, last.column) *
           piece->exits.count * sizeof(uint64_t);
}

/* A path gains on at most 2 × TILE_SIDE more steps to a vertex of a tile than to its corner. */
static size_t pattern_width(const Costs *costs)
{
    const Gain most = (Gain)costs->largest_gap * 2 * 2 * TILE_SIDE;
    if (most <= UINT16_MAX)
        return most <= UINT8_MAX ? sizeof(uint8_t) : sizeof(uint16_t);
    return most <= UINT32_MAX ? sizeof(uint32_t) : sizeof(Gain);
}

static void weigh_steps(Builder *builder)
{
    const Box tile = builder->tile;
    memset(builder->steps, 0, sizeof builder->steps);
    for (size_t row = size_max(tile.top, 1); row <= tile.bottom; row++)
        for (size_t column = size_max(tile.left, 1); column <= tile.right; column++)
            builder->steps[row - tile.top][column - tile.left] =
                graph_gain(builder->graph, row - 1, column - 1);
}

/* The first vertex of the tile, counted from its corner, whose diagonal the exit can use. */
static Point first_step(const Builder *builder, size_t exit)
{
    const Point from = border_point(&builder->piece->exits, exit);
    const size_t row = size_less((size_t)from.row + 1, builder->tile.top);
    const size_t column = size_less((size_t)from.column + 1, builder->tile.left);
    return row < TILE_SIDE && column < TILE_SIDE ? point_at(row, column)
                                                 : point_at(TILE_SIDE, TILE_SIDE);
}

static void fill_pattern(const Builder *builder, const Inflow *inflow, Point first, Gain *pattern)
{
    const Gain *above = inflow->above;
    for (size_t row = 0; row < TILE_SIDE; row++) {
        Gain *gains = pattern + row * TILE_SIDE;
        Gain diagonal = row > 0 ? inflow->beside[row - 1] : 0;
        Gain best = inflow->beside[row];
        const size_t usable = row < first.row ? TILE_SIDE : first.column;
        for (size_t column = 0; column < TILE_SIDE; column++) {
            const Gain paired = diagonal + (column < usable ? 0 : builder->steps[row][column]);
            diagonal = above[column];
            best = gains[column] = int64_max(best, int64_max(diagonal, paired));
        }
        above = gains;
    }
}

static void store_pattern(void *patterns, size_t width, size_t index, const Gain *restrict pattern)
{
    void *place = (uint8_t *)patterns + index * TILE_AREA * width;
    if (width == sizeof(uint8_t))
        for (size_t at = 0; at < TILE_AREA; at++)
            ((uint8_t *)place)[at] = (uint8_t)pattern[at];
    else if (width == sizeof(uint16_t))
        for (size_t at = 0; at < TILE_AREA; at++)
            ((uint16_t *)place)[at] = (uint16_t)pattern[at];
    else if (width == sizeof(uint32_t))
        for (size_t at = 0; at < TILE_AREA; at++)
            ((uint32_t *)place)[at] = (uint32_t)pattern[at];
    else
        memcpy(place, pattern, TILE_AREA * sizeof *pattern);
}

/* What a pattern hands to the tiles below and to the right, each from that tile's corner. */
static Inflow outflow_of(const Inflow *inflow, const Gain *pattern)
{
    enum { LAST = TILE_SIDE - 1 };
    Inflow outflow = {.corner = inflow->above[LAST]};
    for (size_t at = 0; at < TILE_SIDE; at++) {
        outflow.above[at] = pattern[TILE_AREA - TILE_SIDE + at] - inflow->beside[LAST];
        outflow.beside[at] = pattern[at * TILE_SIDE + LAST] - inflow->above[LAST];
    }
    return outflow;
}

static bool same_shape(const Inflow *a, const Inflow *b)
{
    return memcmp(a->above, b->above, sizeof a->above) == 0 &&
           memcmp(a->beside, b->beside, sizeof a->beside) == 0;
}

/* Drafts the current tile, moves the inflows past it, and returns its size. */
static size_t draft_tile(Builder *builder, Gain (*rows)[TILE_SIDE])
{
    const Mssp *mssp = builder->mssp;
    size_t patterns = 0;
    Inflow known = {0};
    Inflow outflow = {0};
    Point known_first = {0};
    weigh_steps(builder);
    for (size_t exit = 0; exit < mssp->sources; exit++) {
        Inflow *inflow = &builder->inflows[exit];
        memcpy(inflow->above, rows[exit], sizeof inflow->above);
        const Point first = first_step(builder, exit);
        if (patterns == 0 || !point_equal(first, known_first) || !same_shape(inflow, &known)) {
            Gain pattern[TILE_AREA];
            fill_pattern(builder, inflow, first, pattern);
            store_pattern(builder->draft + mssp->sources, mssp->width, patterns++, pattern);
            outflow = outflow_of(inflow, pattern);
            known = *inflow;
            known_first = first;
        }
        builder->draft[exit] = (uint64_t)inflow->corner << PATTERN_BITS | (patterns - 1);
        inflow->corner += outflow.corner;
        memcpy(inflow->beside, outflow.beside, sizeof outflow.beside);
        memcpy(rows[exit], outflow.above, sizeof outflow.above);
    }
    return mssp->sources * sizeof *builder->draft + patterns * TILE_AREA * mssp->width;
}

/* Builds one row of tiles. No exit gains anything left of the region. */
static bool build_row(Builder *builder, size_t down, Point last, Arena *arena)
{
    Mssp *mssp = builder->mssp;
    Box *tile = &builder->tile;
    tile->top = mssp->origin.row + down * TILE_SIDE;
    tile->bottom = size_min(tile->top + TILE_SIDE - 1, last.row);
    memset(builder->inflows, 0, mssp->sources * sizeof *builder->inflows);
    for (size_t across = 0; across < mssp->across; across++) {
        tile->left = mssp->origin.column + across * TILE_SIDE;
        tile->right = size_min(tile->left + TILE_SIDE - 1, last.column);
        const size_t size = draft_tile(builder, builder->rows + across * mssp->sources);
        const uint64_t *copy = arena_copy(arena, builder->draft, size);
        if (!copy)
            return false;
        mssp->tiles[down * mssp->across + across] = copy;
    }
    return true;
}

bool mssp_build(Mssp *mssp, const Graph *graph, const Piece *piece, Point last, Arena *arena,
                const Watch *watch)
{
    const size_t height = tiles_between(piece->box.top, last.row);
    *mssp = (Mssp){.origin = box_first(piece->box),
                   .across = tiles_between(piece->box.left, last.column),
                   .sources = piece->exits.count,
                   .width = pattern_width(graph->costs)};
    mssp->tiles = (const uint64_t **)arena_take(arena, height * mssp->across * sizeof *mssp->tiles);
    Builder builder = {.mssp = mssp, .graph = graph, .piece = piece};
    builder.inflows = array_new(mssp->sources, sizeof *builder.inflows);
    builder.rows = array_zeroed(mssp->across * mssp->sources, sizeof *builder.rows);
    builder.draft = array_new(mssp->sources, sizeof(uint64_t) + TILE_AREA * mssp->width);
    bool built = mssp->tiles && builder.inflows && builder.rows && builder.draft;
    for (size_t down = 0; built && down < height; down++)
        built = !watch_cancelled(watch) && build_row(&builder, down, last, arena);
    free(builder.inflows);
    free(builder.rows);
    free(builder.draft);
    return built;
}

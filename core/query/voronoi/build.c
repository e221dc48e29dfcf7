/* Levels are built from the coarsest down, since Zoom asks the levels above for its distances. */
#include "core/query/voronoi/build.h"

#include "core/query/voronoi/last.h"
#include "core/query/voronoi/trace.h"
#include "core/query/voronoi/zoom.h"

typedef struct {
    const Graph *graph;
    Arena *arena;
    Watch *watch;
    uint64_t done; /* exits, of all levels */
    uint64_t total;
} Build;

size_t build_least_size(const Division *division, Box whole)
{
    size_t size = 0;
    for (size_t at = 0; at + 1 < division->depth; at++) {
        const Level *level = &division->levels[at];
        for (size_t index = 0; index < level->count; index++) {
            const Piece piece = piece_of(whole, level_box(level, whole, index));
            const size_t parent = level_index(level + 1, box_first(piece.box));
            size += sizeof(Region) +
                    mssp_least_size(&piece, box_last(level_box(level + 1, whole, parent)));
        }
    }
    return size;
}

/* The exits of a region's parent that matter to one of its own, with their gains from it. */
static size_t weigh_sites(const Region *region, Point source, Site *sites)
{
    const Border *exits = &region->parent->piece.exits;
    for (size_t at = 0; at < exits->count; at++) {
        const Point exit = border_point(exits, at);
        sites[at] = (Site){exit, point_reaches(source, exit) ? gain_from_exit(region, source, exit)
                                                             : GAIN_NONE};
    }
    return sites_prune(sites, exits->count);
}

static bool build_diagram(const Build *build, Tracer *tracer, Region *region, size_t exit)
{
    const Point source = border_point(&region->piece.exits, exit);
    Site sites[DIVISION_EXITS_MAX];
    Point ends[DIVISION_EXITS_MAX];
    const size_t count = weigh_sites(region, source, sites);
    zoom_find_ends(build->graph, region->parent, source, sites, count, ends);

    Cell cells[DIVISION_EXITS_MAX];
    size_t leaving = 0;
    for (size_t at = 0; at < count; at++) {
        if (region_holds(region->parent, ends[at]))
            continue;
        cells[leaving] = (Cell){sites[at], tracer_path(tracer, sites[at].at, ends[at])};
        if (!cells[leaving++].path)
            return false;
    }
    return diagram_store(&region->diagrams[exit], cells, leaving,
                         box_last(region->parent->piece.box), build->arena);
}

static bool build_region(Build *build, Tracer *tracer, Region *region)
{
    const size_t exits = region->piece.exits.count;
    const Piece *parent = &region->parent->piece;
    if (exits == 0)
        return true;
    if (!mssp_build(&region->mssp, build->graph, &region->piece, box_last(parent->box),
                    build->arena, build->watch))
        return false;
    if (parent->exits.count > 0) {
        region->diagrams = arena_take(build->arena, exits * sizeof *region->diagrams);
        if (!region->diagrams)
            return false;
        for (size_t exit = 0; exit < exits; exit++)
            if (watch_cancelled(build->watch) || !build_diagram(build, tracer, region, exit))
                return false;
    }
    build->done += exits;
    return watch_report(build->watch, build->done, build->total);
}

/* Builds the regions of `level` within one parent, whose paths they share. */
static bool build_children(Build *build, const Level *level, const Region *parent)
{
    const Box box = parent->piece.box;
    Tracer tracer = {.graph = build->graph, .region = parent, .arena = build->arena};
    bool built = true;
    for (size_t top = box.top; top <= box.bottom; top += level->side)
        for (size_t left = box.left; built && left <= box.right; left += level->side)
            built = build_region(build, &tracer,
                                 &level->regions[level_index(level, point_at(top, left))]);
    tracer_release(&tracer);
    return built;
}

static uint64_t count_exits(const Division *division)
{
    uint64_t exits = 0;
    for (size_t at = 0; at < division->depth; at++)
        for (size_t index = 0; index < division->levels[at].count; index++)
            exits += division->levels[at].regions[index].piece.exits.count;
    return exits;
}

bool build_division(Division *division, const Graph *graph, Arena *arena, Watch *watch)
{
    if (!division_lay_out(division, graph, arena))
        return false;
    Build build = {.graph = graph, .arena = arena, .watch = watch, .total = count_exits(division)};
    for (size_t at = division->depth - 1; at > 0; at--) {
        const Level *above = &division->levels[at];
        for (size_t index = 0; index < above->count; index++)
            if (!build_children(&build, &division->levels[at - 1], &above->regions[index]))
                return false;
    }
    return true;
}

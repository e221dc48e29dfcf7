/*
 * An optimal path is a choice of one winner in each of its cells, from the last cell back. Paths
 * are ordered as an odometer counts: the choice nearest to the start turns fastest. In each cell
 * the first path's own move comes before the others, which makes that path number 1.
 */
#include "core/table/route.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

bool route_start(Route *path)
{
    return route_copy(path, &(Route){&(Stop){.op = OP_MATCH}, 1, 1}, 1);
}

bool route_copy(Route *path, const Route *source, size_t count)
{
    if (!array_reserve(path->stops, path->capacity, count))
        return false;
    memcpy(path->stops, source->stops, count * sizeof *path->stops);
    path->count = count;
    return true;
}

static Stop stop_after(const Stop *stop, const Table *table, Move move)
{
    const Vertex cell = move_target(move, stop->cell);
    const Price price = table_price(table, move, cell);
    return (Stop){cell, stop->cost + price.cost, stop->edits + (price.op != OP_MATCH), price.op};
}

bool route_extend(Route *path, const Table *table, Move move)
{
    if (!array_reserve(path->stops, path->capacity, path->count + 1))
        return false;
    path->stops[path->count] = stop_after(route_last(path), table, move);
    path->count++;
    return true;
}

void route_reprice(Route *path, const Table *table)
{
    for (size_t i = 1; i < path->count; i++) {
        path->stops[i] = stop_after(&path->stops[i - 1], table, move_of(path->stops[i].op));
        if (path->stops[i].cost - path->stops[i - 1].cost == WEIGHT_NEVER)
            path->count = i;
    }
}

bool route_of_alignment(Route *path, const Table *table)
{
    const Tally tally = alignment_tally(&table->alignment);
    if (!array_reserve(path->stops, path->capacity, table->end.at[SIDE_OLD] + tally.inserted + 1))
        return false;
    path->stops[0] = (Stop){.op = OP_MATCH};
    path->count = 1;
    RunReader reader = alignment_reader(&table->alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);) {
        for (size_t step = 1; step <= placed.run.length; step++) {
            const Stop last = *route_last(path);
            path->stops[path->count++] =
                placed.run.op == OP_MATCH
                    ? (Stop){run_vertex(&placed, step), last.cost, last.edits, OP_MATCH}
                    : stop_after(&last, table, move_of(placed.run.op));
        }
    }
    return true;
}

bool route_of_history(Route *path, const MapHistory *history)
{
    if (!array_reserve(path->stops, path->capacity, history->family_count + 1))
        return false;
    path->stops[0] = (Stop){.op = OP_MATCH};
    for (size_t i = 0; i < history->family_count; i++) {
        const MapFamily *const family = &history->families[i];
        path->stops[i + 1] = (Stop){{{family->units[SIDE_OLD].end, family->units[SIDE_NEW].end}},
                                    path->stops[i].cost + family->cost,
                                    (uint32_t)family->steps.end,
                                    range_length(family->steps) ? OP_SUBSTITUTE : OP_MATCH};
    }
    path->count = history->family_count + 1;
    return true;
}

Status route_align(const Route *path, Alignment *alignment)
{
    Script script = {0};
    for (size_t i = 1; i < path->count; i++)
        script_add(&script, path->stops[i].op, 1, path->stops[i].cost - path->stops[i - 1].cost);
    const Status status = alignment_set(alignment, &script);
    script_free(&script);
    return status;
}

static size_t depth_of(Vertex cell)
{
    return cell.at[SIDE_OLD] + cell.at[SIDE_NEW];
}

size_t route_near(const Route *path, Vertex cell)
{
    Range stops = {0, size_less(path->count, 1)};
    while (stops.start < stops.end) {
        const size_t middle = (stops.start + stops.end) / 2;
        if (depth_of(path->stops[middle].cell) < depth_of(cell))
            stops.start = middle + 1;
        else
            stops.end = middle;
    }
    return stops.start;
}

bool route_visits(const Route *path, Vertex cell)
{
    return path->count > 0 && vertex_equal(path->stops[route_near(path, cell)].cell, cell);
}

/* All that orders the paths, and the direction in which they are gone through. */
typedef struct {
    const Table *table;
    const Lattice *lattice;
    const Route *first;
    Way way;
} Order;

/* A cell's winners in turn, with MOVES after the last. */
typedef struct {
    Move moves[MOVES + 1];
} Options;

static Options options_at(const Order *order, Vertex cell)
{
    const unsigned winners = lattice_at(order->lattice, cell) & ~(unsigned)LATTICE_OPTIMAL;
    const size_t count = (size_t)__builtin_popcount(winners);
    const unsigned lead = count > 1 && route_visits(order->first, cell)
                              ? move_of(order->first->stops[route_near(order->first, cell)].op)
                              : MOVE_PAIR;
    Options options = {{MOVES, MOVES, MOVES, MOVES}};
    for (unsigned i = 0, found = 0; i < MOVES; i++) {
        const Move move = (Move)((lead + i) % MOVES);
        if (!(winners & move_bit(move)))
            continue;
        options.moves[order->way == WAY_FORWARD ? found : count - 1 - found] = move;
        found++;
    }
    return options;
}

/*
 * Traces back from `cell` by `move`, and from there by each cell's first option. That takes the
 * place of the path's first `replaced` stops.
 */
static bool retrace(Route *path, const Order *order, size_t replaced, Vertex cell, Move move)
{
    uint8_t *const moves = array_new(depth_of(cell) + 1, 1);
    if (!moves)
        return false;
    size_t count = 0;
    for (; move != MOVES; move = options_at(order, cell).moves[0]) {
        moves[count++] = (uint8_t)move;
        cell = move_source(move, cell);
    }
    const size_t kept = path->count - replaced;
    const bool fine = array_reserve(path->stops, path->capacity, count + 1 + kept);
    if (fine) {
        Stop *const stops = path->stops;
        memmove(stops + count + 1, stops + replaced, kept * sizeof *stops);
        path->count = count + 1 + kept;
        stops[0] = (Stop){.op = OP_MATCH};
        for (size_t i = 0; i < count; i++)
            stops[i + 1] = stop_after(&stops[i], order->table, (Move)moves[count - 1 - i]);
        for (size_t i = count + 1; i < path->count; i++)
            stops[i].edits = stops[i - 1].edits + (stops[i].op != OP_MATCH);
    }
    free(moves);
    return fine;
}

static bool retrace_all(Route *path, const Order *order)
{
    const Vertex end = order->table->end;
    return retrace(path, order, path->count, end, options_at(order, end).moves[0]);
}

bool route_of_lattice(Route *path, const Table *table, const Lattice *lattice)
{
    return retrace_all(path, &(Order){table, lattice, &(Route){0}, WAY_FORWARD});
}

bool route_turn(Route *path, const Table *table, const Lattice *lattice, const Route *first,
                Way way, Turn *turn)
{
    const Order order = {table, lattice, first, way};
    *turn = (Turn){table->end, true};
    for (size_t i = 1; i < path->count; i++) {
        const Stop stop = path->stops[i];
        const Options options = options_at(&order, stop.cell);
        for (size_t option = 0; option < MOVES && options.moves[option + 1] != MOVES; option++) {
            if (options.moves[option] == move_of(stop.op)) {
                *turn = (Turn){stop.cell, false};
                return retrace(path, &order, i + 1, stop.cell, options.moves[option + 1]);
            }
        }
    }
    return retrace_all(path, &order);
}

void route_free(Route *path)
{
    free(path->stops);
    *path = (Route){0};
}

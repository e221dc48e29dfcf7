/* The arithmetic of bands. */
#include "core/align/monge/band.h"

Slopes slopes_of(const Costs *costs)
{
    Slopes slopes = {WEIGHT_MAX, WEIGHT_MAX};
    for (size_t i = 0; i <= costs->named; i++) {
        slopes.insertion = int64_min(slopes.insertion, costs->insertion[i]);
        slopes.deletion = int64_min(slopes.deletion, costs->deletion[i]);
    }
    return slopes;
}

Distance slopes_cost(Slopes slopes, int64_t from, int64_t to)
{
    return int64_max((to - from) * slopes.insertion, (from - to) * slopes.deletion);
}

size_t slopes_span(Slopes slopes, Distance limit)
{
    return (size_t)int64_min(2 * limit / (slopes.insertion + slopes.deletion), INT32_MAX);
}

Distance slopes_limit(Slopes slopes, size_t span)
{
    return (((Distance)span + 1) * (slopes.insertion + slopes.deletion) - 1) / 2;
}

/* A path from diagonal d spends `spare` on going e past the goal, or past d, and coming back. */
Band band_ahead(Slopes slopes, Row row, int64_t goal, Distance limit)
{
    Distance climb = -1;
    Distance fall = -1;
    for (int64_t diagonal = row.band.low; diagonal <= row.band.high; diagonal++) {
        const Distance spare = limit - row.values[diagonal - row.band.low];
        if (spare < slopes_cost(slopes, diagonal, goal))
            continue;
        climb = int64_max(climb, spare + (diagonal - goal) * slopes.insertion);
        fall = int64_max(fall, spare + (goal - diagonal) * slopes.deletion);
    }
    if (climb < 0)
        return (Band){1, 0};
    const Distance round_trip = slopes.insertion + slopes.deletion;
    return (Band){goal - fall / round_trip, goal + climb / round_trip};
}

Band band_between(Slopes slopes, Vertex from, Vertex to, Distance limit)
{
    Distance nothing = 0;
    const Row start = {{diagonal_of(from), diagonal_of(from)}, &nothing};
    const Band all = {diagonal_of((Vertex){{to.at[SIDE_OLD], from.at[SIDE_NEW]}}),
                      diagonal_of((Vertex){{from.at[SIDE_OLD], to.at[SIDE_NEW]}})};
    return band_meet(all, band_ahead(slopes, start, diagonal_of(to), limit));
}

/* A path is found from its end, by asking the oracle which vertex before it explains its gain. */
#include "core/query/voronoi/trace.h"

#include <stdlib.h>
#include <string.h>

#include "core/query/voronoi/last.h"

enum { SLOTS_LEAST = 64 };

static void mark_move_right(Path *path, Point into)
{
    const size_t move = point_depth(into) - point_depth(path->site) - 1;
    path->words[move / PATH_WORD_MOVES] |= (uint64_t)1 << move % PATH_WORD_MOVES;
}

/* Marks the moves of the path, going back until it meets the site's row or column. */
static void mark_moves(const Tracer *tracer, Path *path)
{
    const Point site = path->site;
    Point at = path->end;
    Gain gain = gain_from_exit(tracer->region, site, at);
    while (at.row > site.row && at.column > site.column) {
        const size_t row = at.row - 1U;
        const size_t column = at.column - 1U;
        const Gain before = gain_from_exit(tracer->region, site, point_at(row, column));
        if (before + graph_gain(tracer->graph, row, column) == gain) {
            mark_move_right(path, at);
            at = point_at(row, column);
            gain = before;
        } else if (gain_from_exit(tracer->region, site, point_at(row, at.column)) == gain) {
            at.row--;
        } else {
            mark_move_right(path, at);
            at.column--;
        }
    }
    for (; at.column > site.column; at.column--)
        mark_move_right(path, at);
}

static const Path *trace(const Tracer *tracer, Point site, Point end)
{
    const size_t words = path_words(site, end);
    Path *path = arena_take(tracer->arena, sizeof *path + words * sizeof *path->words);
    if (!path)
        return NULL;
    path->site = site;
    path->end = end;
    memset(path->words, 0, words * sizeof *path->words);
    mark_moves(tracer, path);
    uint64_t column = site.column;
    for (size_t at = 0; at < words; at++) {
        const uint64_t moves = path->words[at];
        path->words[at] |= column << PATH_WORD_MOVES;
        column += (uint64_t)__builtin_popcountll(moves);
    }
    return path;
}

/* The slot that holds a path, or the free one where it belongs. */
static const Path **find_slot(const Tracer *tracer, Point site, Point end)
{
    const uint64_t key = (uint64_t)site.row << 48 | (uint64_t)site.column << 32 |
                         (uint64_t)end.row << 16 | end.column;
    for (size_t at = (size_t)(key * 0x9E3779B97F4A7C15U >> 40);; at++) {
        const Path **slot = &tracer->slots[at & (tracer->capacity - 1)];
        if (!*slot || (point_equal((*slot)->site, site) && point_equal((*slot)->end, end)))
            return slot;
    }
}

static bool grow(Tracer *tracer)
{
    Tracer grown = *tracer;
    grown.capacity = size_max(SLOTS_LEAST, 2 * tracer->capacity);
    grown.slots = (const Path **)array_zeroed(grown.capacity, sizeof(const Path *));
    if (!grown.slots)
        return false;
    for (size_t at = 0; at < tracer->capacity; at++) {
        const Path *path = tracer->slots[at];
        if (path)
            *find_slot(&grown, path->site, path->end) = path;
    }
    free((void *)tracer->slots);
    tracer->slots = grown.slots;
    tracer->capacity = grown.capacity;
    return true;
}

const Path *tracer_path(Tracer *tracer, Point site, Point end)
{
    if (2 * tracer->count >= tracer->capacity && !grow(tracer))
        return NULL;
    const Path **slot = find_slot(tracer, site, end);
    if (!*slot) {
        *slot = trace(tracer, site, end);
        tracer->count++;
    }
    return *slot;
}

void tracer_release(Tracer *tracer)
{
    free((void *)tracer->slots);
    tracer->slots = NULL;
    tracer->capacity = tracer->count = 0;
}

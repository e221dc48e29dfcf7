/* The chain of rectangles: its shape under edits, and its lazily refreshed gains. */
#include "core/align/corridor/chain.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/corridor/ledger.h"
#include "core/base/array.h"

/* The gains from one end, with cuts and strips numbered from that end. */
typedef struct {
    Ledger first; /* by cut: at the window's first vertex */
    Steps *steps; /* by cut: along the window */
    bool *stale;  /* by strip: the cut below it may not follow from the one above */
} Reach;

struct Chain {
    Pair texts;
    size_t strips;
    Ledger rows; /* these three by cut, from the start */
    Ledger low;
    Ledger high;
    Reach reach[WAYS];
    Steps across;
    Steps down;
};

static bool take_fronts(Reach *reach, Trail *trail)
{
    const size_t cuts = trail->strips + 1;
    reach->steps = array_zeroed(cuts, sizeof *reach->steps);
    reach->stale = array_zeroed(cuts, sizeof *reach->stale);
    if (!reach->steps || !reach->stale || !ledger_init(&reach->first, cuts))
        return false;
    for (size_t cut = 0; cut < cuts; cut++) {
        ledger_append(&reach->first, trail->fronts[cut].gain);
        reach->steps[cut] = trail->fronts[cut].steps;
        trail->fronts[cut].steps = (Steps){0};
    }
    return true;
}

static bool take_shape(Chain *chain, const Trail *forward)
{
    const size_t cuts = forward->strips + 1;
    if (!ledger_init(&chain->rows, cuts) || !ledger_init(&chain->low, cuts) ||
        !ledger_init(&chain->high, cuts))
        return false;
    for (size_t cut = 0; cut < cuts; cut++) {
        const Front *const front = &forward->fronts[cut];
        ledger_append(&chain->rows, (int64_t)trail_row(forward, cut));
        ledger_append(&chain->low, (int64_t)front->first);
        ledger_append(&chain->high, (int64_t)(front->first + front->steps.count));
    }
    return true;
}

Chain *chain_create(Trail *one, Trail *other)
{
    Chain *const chain = malloc(sizeof *chain);
    if (!chain)
        return NULL;
    const Steps none = {.width = one->fronts[0].steps.width};
    *chain = (Chain){.texts = pair_share(one->course.texts),
                     .strips = one->strips,
                     .across = none,
                     .down = none};
    if (take_shape(chain, one->course.way == WAY_FORWARD ? one : other) &&
        take_fronts(&chain->reach[one->course.way], one) &&
        take_fronts(&chain->reach[other->course.way], other))
        return chain;
    chain_destroy(chain);
    return NULL;
}

void chain_destroy(Chain *chain)
{
    if (!chain)
        return;
    for (Reach *reach = chain->reach; reach < chain->reach + WAYS; reach++) {
        for (size_t cut = 0; reach->steps && cut <= chain->strips; cut++)
            steps_free(&reach->steps[cut]);
        free(reach->steps);
        free(reach->stale);
        ledger_free(&reach->first);
    }
    ledger_free(&chain->rows);
    ledger_free(&chain->low);
    ledger_free(&chain->high);
    steps_free(&chain->across);
    steps_free(&chain->down);
    pair_release(&chain->texts);
    free(chain);
}

const Pair *chain_texts(const Chain *chain)
{
    return &chain->texts;
}

/* The strips that positions `from` to `to` of a side touch. A row on a cut is the lower strip's. */
static Range strips_at(const Chain *chain, Side side, size_t from, size_t to)
{
    if (side == SIDE_OLD)
        return (Range){size_less(ledger_find(&chain->high, from), 1),
                       size_min(ledger_find(&chain->low, to + 1), chain->strips)};
    return (Range){size_min(ledger_find(&chain->rows, from + 1), chain->strips) - 1,
                   size_min(ledger_find(&chain->rows, to + 1), chain->strips)};
}

static void mark_stale(Chain *chain, Range strips, const Pair *texts)
{
    for (size_t strip = strips.start; strip < strips.end; strip++) {
        chain->reach[WAY_FORWARD].stale[strip] = true;
        chain->reach[WAY_BACK].stale[chain->strips - 1 - strip] = true;
    }
    pair_assign(&chain->texts, texts);
}

void chain_insert(Chain *chain, Side side, size_t at, size_t count, const Pair *texts)
{
    const Range strips = strips_at(chain, side, at, at);
    mark_stale(chain, strips, texts);
    if (side == SIDE_NEW) {
        ledger_shift(&chain->rows, strips.end, (int64_t)count);
    } else {
        ledger_shift(&chain->low, ledger_find(&chain->low, at + 1), (int64_t)count);
        ledger_shift(&chain->high, ledger_find(&chain->high, at), (int64_t)count);
    }
}

void chain_delete(Chain *chain, Side side, size_t at, size_t count, const Pair *texts)
{
    mark_stale(chain, strips_at(chain, side, at, at + count), texts);
    if (side == SIDE_NEW) {
        ledger_collapse(&chain->rows, at, count);
    } else {
        ledger_collapse(&chain->low, at, count);
        ledger_collapse(&chain->high, at, count);
    }
}

Range chain_crossing(const Chain *chain, Side side, size_t at)
{
    const Range strips = strips_at(chain, side, at, at);
    return (Range){(size_t)ledger_at(side == SIDE_OLD ? &chain->rows : &chain->low, strips.start),
                   (size_t)ledger_at(side == SIDE_OLD ? &chain->rows : &chain->high, strips.end)};
}

/* A cut as it is seen from one end. */
typedef struct {
    size_t row;
    Range window;
} Cut;

static Cut cut_at(const Chain *chain, Way way, size_t index)
{
    const size_t from_start = way == WAY_FORWARD ? index : chain->strips - index;
    const Cut cut = {
        (size_t)ledger_at(&chain->rows, from_start),
        {(size_t)ledger_at(&chain->low, from_start), (size_t)ledger_at(&chain->high, from_start)}};
    if (way == WAY_FORWARD)
        return cut;
    const size_t columns = pair_length(&chain->texts, SIDE_OLD);
    return (Cut){pair_length(&chain->texts, SIDE_NEW) - cut.row,
                 {columns - cut.window.end, columns - cut.window.start}};
}

/* Sweeps from `across`, on the window of `top`, to the given row and column. */
static Status sweep_from(Chain *chain, Sweeper *sweeper, Way way, Cut top, size_t row,
                         size_t column)
{
    const Course course = {&chain->texts, box_whole(&chain->texts), way};
    const Sweep sweep = {.box = {{{top.window.start, column}, {top.row, row}}},
                         .across = &chain->across,
                         .down = &chain->down};
    chain->down.count = 0;
    return sweeper_run(sweeper, &course, &sweep);
}

static bool load_cut(Chain *chain, Way way, size_t index)
{
    const Steps *const steps = &chain->reach[way].steps[index];
    return steps_copy(&chain->across, steps, (Range){0, steps->count});
}

static Status refresh_strip(Chain *chain, Sweeper *sweeper, Way way, size_t strip)
{
    Reach *const reach = &chain->reach[way];
    const Cut top = cut_at(chain, way, strip);
    const Cut bottom = cut_at(chain, way, strip + 1);
    if (!load_cut(chain, way, strip))
        return STATUS_NO_MEMORY;
    const Status status = sweep_from(chain, sweeper, way, top, bottom.row, bottom.window.end);
    if (status != STATUS_OK)
        return status;
    const size_t passed = bottom.window.start - top.window.start;
    const int64_t first =
        ledger_at(&reach->first, strip) + steps_sum(&chain->across, (Range){0, passed});
    steps_keep(&chain->across, (Range){passed, chain->across.count});
    if (!steps_equal(&chain->across, &reach->steps[strip + 1])) {
        if (!steps_copy(&reach->steps[strip + 1], &chain->across, (Range){0, chain->across.count}))
            return STATUS_NO_MEMORY;
        reach->stale[strip + 1] = true;
    }
    ledger_shift(&reach->first, strip + 1, first - ledger_at(&reach->first, strip + 1));
    reach->stale[strip] = false;
    return STATUS_OK;
}

/* Makes the gains current down to a cut. */
static Status refresh(Chain *chain, Sweeper *sweeper, Way way, size_t cut)
{
    const bool *const stale = chain->reach[way].stale;
    Status status = STATUS_OK;
    for (const bool *next = stale;
         status == STATUS_OK && (next = memchr(next, true, cut - (size_t)(next - stale)));)
        status = refresh_strip(chain, sweeper, way, (size_t)(next - stale));
    return status;
}

/* Writes gains one after the other, upward or downward in memory. */
typedef struct {
    int64_t *last;
    ptrdiff_t direction;
} Pen;

static void write_steps(Pen *pen, const Steps *steps)
{
    const Steps read = *steps;
    int64_t *out = pen->last;
    int64_t gain = *out;
    for (size_t i = 0; i < read.count; i++)
        *(out += pen->direction) = gain += steps_at(&read, i);
    pen->last = out;
}

static Status write_row(Chain *chain, Sweeper *sweeper, Way way, size_t strip, size_t row, Pen *pen)
{
    const Status status = sweep_from(chain, sweeper, way, cut_at(chain, way, strip), row,
                                     cut_at(chain, way, strip + 1).window.end);
    if (status == STATUS_OK)
        write_steps(pen, &chain->across);
    return status;
}

static Status write_column(Chain *chain, Sweeper *sweeper, Way way, Range strips, size_t column,
                           Pen *pen)
{
    Cut top = cut_at(chain, way, strips.start);
    *pen->last += steps_sum(&chain->across, (Range){0, column - top.window.start});
    for (size_t strip = strips.start; strip < strips.end; strip++) {
        const Cut bottom = cut_at(chain, way, strip + 1);
        const Status status = sweep_from(chain, sweeper, way, top, bottom.row, column);
        if (status != STATUS_OK)
            return status;
        write_steps(pen, &chain->down);
        const size_t count = chain->across.count;
        steps_keep(&chain->across,
                   (Range){size_min(count, bottom.window.start - top.window.start), count});
        top = bottom;
    }
    return STATUS_OK;
}

Status chain_line(Chain *chain, Sweeper *sweeper, Way way, Side side, size_t at, int64_t *gains)
{
    Range strips = strips_at(chain, side, at, at);
    Pen pen = {.direction = way == WAY_FORWARD ? 1 : -1};
    pen.last = gains;
    if (way == WAY_BACK) {
        pen.last += range_length(chain_crossing(chain, side, at));
        strips = (Range){chain->strips - strips.end, chain->strips - strips.start};
        at = pair_length(&chain->texts, side) - at;
    }
    const Status status = refresh(chain, sweeper, way, strips.start);
    if (status != STATUS_OK)
        return status;
    if (!load_cut(chain, way, strips.start))
        return STATUS_NO_MEMORY;
    *pen.last = ledger_at(&chain->reach[way].first, strips.start);
    return side == SIDE_NEW ? write_row(chain, sweeper, way, strips.start, at, &pen)
                            : write_column(chain, sweeper, way, strips, at, &pen);
}

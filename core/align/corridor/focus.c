/* The lines of gains at the cursor. */
#include "core/align/corridor/focus.h"

#include <stdlib.h>

#include "core/base/array.h"

/* A line costs about as much as this share of opening the focus again. */
enum { LINES_AT_ONCE = 24 };

bool focus_absorb(Focus *focus, const Edit *edit)
{
    const size_t end = focus->at + focus->typed;
    if (edit->side != focus->side)
        return false;
    if (edit->kind != EDIT_DELETE) {
        focus->typed += edit->at == end ? edit->count : 0;
        return edit->at == end;
    }
    if (edit->at < focus->at || edit->at + edit->count != end)
        return false;
    focus->typed -= edit->count;
    focus->lines.end = size_min(focus->lines.end, focus->typed + 1);
    focus->open &= focus->lines.start < focus->lines.end;
    return true;
}

bool focus_overloaded(const Focus *focus)
{
    return focus->typed > (focus->open ? focus->lines.end : 0) + LINES_AT_ONCE;
}

void focus_move(Focus *focus, Side side, size_t at, size_t typed)
{
    focus->side = side;
    focus->at = at;
    focus->typed = typed;
    focus->open = false;
}

static int64_t *line_after(const Focus *focus, size_t typed)
{
    return focus->room + (1 + typed % FOCUS_LINES) * focus->width;
}

static Status focus_open(Focus *focus, Chain *chain, Sweeper *sweeper)
{
    const Range crossing = chain_crossing(chain, focus->side, focus->at);
    focus->width = range_length(crossing) + 1;
    if (!array_reserve(focus->room, focus->capacity, (1 + FOCUS_LINES) * focus->width) ||
        !array_reserve(focus->units, focus->unit_capacity, focus->width))
        return STATUS_NO_MEMORY;
    int64_t *const forward = line_after(focus, 0);
    Status status = chain_line(chain, sweeper, WAY_FORWARD, focus->side, focus->at, forward);
    if (status == STATUS_OK)
        status = chain_line(chain, sweeper, WAY_BACK, focus->side, focus->at, focus->room);
    if (status != STATUS_OK)
        return status;
    rope_read(&chain_texts(chain)->side[side_other(focus->side)], crossing.start,
              range_length(crossing), focus->units);
    int64_t best = 0;
    for (size_t i = 0; i < focus->width; i++)
        best = int64_max(best, forward[i] + focus->room[i]);
    focus->best[0] = best;
    focus->lines = (Range){0, 1};
    focus->open = true;
    return STATUS_OK;
}

/* The next line, by the recurrence of gains.h, and the best path through it. */
static void add_line(Focus *focus, const Gains *gains, Symbol typed)
{
    const size_t table_side = (size_t)gains->named + 1;
    const size_t index = gains_index(gains, typed);
    const uint32_t *const table = gains->table + index * (focus->side == SIDE_OLD ? table_side : 1);
    const size_t stride = focus->side == SIDE_OLD ? 1 : table_side;
    const int64_t match = index < gains->named ? table[index * stride] : gains->unnamed_match;
    const Symbol named = gains->named;
    const Symbol *const units = focus->units;
    const int64_t *const backward = focus->room;
    const int64_t *const before = line_after(focus, focus->lines.end - 1);
    int64_t *restrict const line = line_after(focus, focus->lines.end);

    int64_t gain = line[0] = before[0];
    int64_t best = gain + backward[0];
    for (size_t i = 1, width = focus->width; i < width; i++) {
        const Symbol unit = units[i - 1];
        const int64_t other = table[(unit < named ? unit : named) * stride];
        const int64_t here = int64_max(before[i], before[i - 1] + (unit == typed ? match : other));
        line[i] = gain = int64_max(gain, here);
        best = int64_max(best, here + backward[i]);
    }
    focus->best[focus->lines.end++ % FOCUS_LINES] = best;
    focus->lines.start = size_max(focus->lines.start, size_less(focus->lines.end, FOCUS_LINES));
}

Status focus_gain(Focus *focus, Chain *chain, Sweeper *sweeper, const Pair *texts, int64_t *gain)
{
    const Status status = focus->open ? STATUS_OK : focus_open(focus, chain, sweeper);
    if (status != STATUS_OK)
        return status;
    while (focus->lines.end <= focus->typed)
        add_line(focus, &sweeper->gains,
                 pair_symbol(texts, focus->side, focus->at + focus->lines.end - 1));
    *gain = focus->best[focus->typed % FOCUS_LINES];
    return STATUS_OK;
}

void focus_free(Focus *focus)
{
    free(focus->room);
    free(focus->units);
}

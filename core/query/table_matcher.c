/*
 * Approximate find under any costs, by the table with a free start (Sellers, 1980).
 *
 * For a typed pattern its last row is kept, so that one more unit is one more row. A long passage
 * goes column by column, each only as deep as a bound reaches (Ukkonen, 1985), and the bound rises
 * until it holds a hit. The start of a hit comes from a small table that runs back from its end.
 */
#include "core/query/matcher.h"

#include <stdlib.h>
#include <string.h>

enum {
    NEW_ROWS_MAX = 32, /* with more to compute, bounded columns are mostly quicker */
    BOUND_GROWTH = 4,  /* the passes that fail then add a third to the last one */
    WATCH_COLUMNS = 256,
};

typedef struct {
    const Matching *matching;
    Distance *row; /* for each end of the text, the least distance over all starts */
    bool has_row;  /* it is the present pattern's */
    Distance *column;
    size_t column_capacity;
} TableMatcher;

static size_t table_unit_bytes(const Matching *matching)
{
    (void)matching;
    return sizeof(Distance);
}

static void *table_create(const Matching *matching)
{
    TableMatcher *const matcher = malloc(sizeof *matcher);
    Distance *const row = array_zeroed(matching->text.length + 1, sizeof *row);
    if (!matcher || !row) {
        free(matcher);
        free(row);
        return NULL;
    }
    *matcher = (TableMatcher){.matching = matching, .row = row, .has_row = true};
    return matcher;
}

static void table_destroy(void *state)
{
    TableMatcher *const matcher = state;
    free(matcher->row);
    free(matcher->column);
    free(matcher);
}

static void next_row(const Costs costs, Slice text, Symbol unit, Distance *row)
{
    const Weight deletion = costs_deletion(&costs, unit);
    Distance diagonal = row[0];
    Distance left = row[0] += deletion;
    for (size_t at = 0; at < text.length; at++) {
        const Symbol symbol = text.symbols[at];
        const Distance above = row[at + 1];
        const Distance from_above =
            int64_min(above + deletion, diagonal + costs_substitution(&costs, unit, symbol));
        left = row[at + 1] = int64_min(from_above, left + costs_insertion(&costs, symbol));
        diagonal = above;
    }
}

static Status table_set(void *state, const Range *known)
{
    TableMatcher *const matcher = state;
    const Matching *const matching = matcher->matching;
    const Slice pattern = matching->pattern;
    if (!array_reserve(matcher->column, matcher->column_capacity, pattern.length + 1))
        return STATUS_NO_MEMORY;
    const size_t rows = matcher->has_row && known && known->start == 0 ? known->end : 0;
    matcher->has_row = pattern.length - rows <= NEW_ROWS_MAX;
    if (!matcher->has_row)
        return STATUS_OK;
    if (rows == 0)
        memset(matcher->row, 0, (matching->text.length + 1) * sizeof *matcher->row);
    for (size_t at = rows; at < pattern.length; at++) {
        if (at > rows && watch_cancelled(matching->setup.watch))
            return STATUS_CANCELLED;
        next_row(*matching->setup.costs, matching->text, pattern.symbols[at], matcher->row);
    }
    return STATUS_OK;
}

/* Goes on below entry `depth` of a column by deletions. Returns the last entry within the bound. */
static size_t settle_column(const Costs *costs, Slice pattern, Distance *column, size_t depth,
                            Distance bound)
{
    for (; depth < pattern.length && column[depth] <= bound; depth++)
        column[depth + 1] = column[depth] + costs_deletion(costs, pattern.symbols[depth]);
    while (column[depth] > bound)
        depth--;
    return depth;
}

/* Lists the ends within a bound, which is not negative. */
static Status list_within(const TableMatcher *matcher, Distance bound, Candidates *candidates)
{
    const Matching *const matching = matcher->matching;
    const Costs costs = *matching->setup.costs;
    const Slice pattern = matching->pattern;
    Distance *const column = matcher->column;
    column[0] = 0;
    size_t depth = settle_column(&costs, pattern, column, 0, bound);
    for (size_t at = 0; at < matching->text.length; at++) {
        if (at % WATCH_COLUMNS == 0 &&
            !watch_report(matching->setup.watch, at, matching->text.length))
            return STATUS_CANCELLED;
        const Symbol symbol = matching->text.symbols[at];
        const Weight insertion = costs_insertion(&costs, symbol);
        if (depth < pattern.length)
            column[++depth] = DISTANCE_FAR;
        Distance diagonal = 0;
        Distance above = 0;
        for (size_t row = 0; row < depth; row++) {
            const Symbol unit = pattern.symbols[row];
            const Distance left = column[row + 1];
            const Distance from_left =
                int64_min(left + insertion, diagonal + costs_substitution(&costs, unit, symbol));
            above = column[row + 1] = int64_min(from_left, above + costs_deletion(&costs, unit));
            diagonal = left;
        }
        depth = settle_column(&costs, pattern, column, depth, int64_min(bound, candidates->cutoff));
        if (depth == pattern.length)
            candidates_add(candidates, at + 1, column[depth]);
    }
    return STATUS_OK;
}

static Status table_list_ends(void *state, Candidates *candidates)
{
    const TableMatcher *const matcher = state;
    const Matching *const matching = matcher->matching;
    if (matcher->has_row) {
        for (size_t end = 1; end <= matching->text.length; end++)
            if (matcher->row[end] <= candidates->cutoff)
                candidates_add(candidates, end, matcher->row[end]);
        return STATUS_OK;
    }
    Distance bound = BOUND_GROWTH * (Distance)matching->setup.costs->largest_gap;
    for (;; bound *= BOUND_GROWTH) {
        if (candidates->cutoff <= BOUND_GROWTH * bound || candidates->slack >= candidates->cutoff)
            bound = candidates->cutoff;
        candidates->count = 0;
        const Status status = list_within(matcher, bound, candidates);
        if (status != STATUS_OK || bound >= candidates->cutoff)
            return status;
    }
}

/* Puts a unit before the part of the text, and returns the least entry of the new column. */
static Distance previous_column(const Costs *costs, Slice pattern, Symbol symbol, Distance *column)
{
    const Weight insertion = costs_insertion(costs, symbol);
    Distance diagonal = column[0];
    Distance least = column[0] += insertion;
    for (size_t length = 1; length <= pattern.length; length++) {
        const Symbol unit = pattern.symbols[pattern.length - length];
        const Distance beside = column[length];
        column[length] = int64_min(
            int64_min(beside + insertion, diagonal + costs_substitution(costs, unit, symbol)),
            column[length - 1] + costs_deletion(costs, unit));
        least = int64_min(least, column[length]);
        diagonal = beside;
    }
    return least;
}

static Hit table_nearest_to(void *state, size_t end, const bool *taken)
{
    const TableMatcher *const matcher = state;
    const Matching *const matching = matcher->matching;
    const Costs *const costs = matching->setup.costs;
    const Slice pattern = matching->pattern;
    Distance *const column = matcher->column;
    column[0] = 0;
    for (size_t length = 1; length <= pattern.length; length++)
        column[length] =
            column[length - 1] + costs_deletion(costs, pattern.symbols[pattern.length - length]);
    Hit best = {{end, end}, column[pattern.length]};
    for (size_t start = end; start-- > 0 && !taken[start];) {
        if (watch_cancelled(matching->setup.watch) ||
            previous_column(costs, pattern, matching->text.symbols[start], column) > best.distance)
            break;
        hit_consider(&best, start, column[pattern.length], pattern.length);
    }
    return best;
}

const MatcherOps table_matcher = {
    .unit_bytes = table_unit_bytes,
    .create = table_create,
    .set = table_set,
    .list_ends = table_list_ends,
    .nearest_to = table_nearest_to,
    .destroy = table_destroy,
};

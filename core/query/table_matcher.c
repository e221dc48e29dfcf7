/*
 * Approximate find under any costs, by the table with a free start (Sellers, 1980). Only its last
 * row is kept, and the start of a hit comes from a small table that runs back from its end.
 */
#include "core/query/matcher.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Matching *matching;
    Distance *row;    /* for each end of the text, the least distance over all starts */
    Distance *column; /* for nearest_to: by the length of the pattern's suffix */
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
    *matcher = (TableMatcher){.matching = matching, .row = row};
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
    const size_t rows = known && known->start == 0 ? known->end : 0;
    if (rows == 0)
        memset(matcher->row, 0, (matching->text.length + 1) * sizeof *matcher->row);
    for (size_t at = rows; at < pattern.length; at++) {
        if (!watch_report(matching->setup.watch, at, pattern.length))
            return STATUS_CANCELLED;
        next_row(*matching->setup.costs, matching->text, pattern.symbols[at], matcher->row);
    }
    return STATUS_OK;
}

static Status table_list_ends(void *state, Candidates *candidates)
{
    const TableMatcher *const matcher = state;
    for (size_t end = 1; end <= matcher->matching->text.length; end++)
        if (matcher->row[end] <= candidates->cutoff)
            candidates_add(candidates, end, matcher->row[end]);
    return STATUS_OK;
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

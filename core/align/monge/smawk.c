/*
 * SMAWK: Aggarwal, Klawe, Moran, Shor and Wilber, "Geometric applications of a matrix-searching
 * algorithm" (1987). In a Monge matrix the best row never falls from one column to the next. So
 * drop rows until no more are left than columns, solve every second column, and look for each
 * other column's row between those of its neighbours. It reads O(rows + columns) entries.
 */
#include "core/align/monge/smawk.h"

#include <stdlib.h>

#include "core/base/array.h"

typedef struct {
    const Distance *row;
    Matrix matrix;
    Distance *out;
    size_t *best; /* the first best row of each column */
} Search;

typedef struct {
    size_t *rows;
    size_t count;
} Candidates;

static inline Distance entry(const Search *search, size_t row, size_t column)
{
    return search->row[row] + matrix_at(&search->matrix, row, column);
}

/* One level of the search works on the columns step - 1, 2 step - 1 and so on. */
static size_t column_at(size_t step, size_t index)
{
    return (index + 1) * step - 1;
}

/* Lists, behind the candidates, those that may be best somewhere: at most one for each column. */
static Candidates reduce(const Search *search, Candidates all, size_t step)
{
    const size_t columns = search->matrix.columns / step;
    Candidates kept = {all.rows + all.count, 0};
    for (size_t i = 0; i < all.count; i++) {
        const size_t row = all.rows[i];
        for (; kept.count > 0; kept.count--) {
            const size_t column = column_at(step, kept.count - 1);
            if (search->out[column] <= entry(search, row, column))
                break;
        }
        if (kept.count < columns) {
            const size_t column = column_at(step, kept.count);
            search->out[column] = entry(search, row, column);
            kept.rows[kept.count++] = row;
        }
    }
    return kept;
}

/* Solves the columns of a level that the next level leaves out. */
static void interpolate(const Search *search, Candidates candidates, size_t step)
{
    const size_t columns = search->matrix.columns / step;
    size_t at = 0;
    for (size_t index = 0; index < columns; index += 2) {
        const size_t column = column_at(step, index);
        const size_t last = index + 1 < columns ? search->best[column + step] : SIZE_MAX;
        size_t best = candidates.rows[at];
        Distance least = entry(search, best, column);
        while (at + 1 < candidates.count && candidates.rows[at] < last) {
            const Distance value = entry(search, candidates.rows[++at], column);
            best = value < least ? candidates.rows[at] : best;
            least = int64_min(value, least);
        }
        search->best[column] = best;
        search->out[column] = least;
    }
}

static void solve(const Search *search, Candidates candidates, size_t step)
{
    if (step > search->matrix.columns)
        return;
    if (candidates.count > search->matrix.columns / step)
        candidates = reduce(search, candidates, step);
    solve(search, candidates, 2 * step);
    interpolate(search, candidates, step);
}

bool smawk_push(const Distance *row, const Matrix *matrix, Distance *out)
{
    size_t *const scratch = array_zeroed(matrix->rows + 3 * matrix->columns, sizeof *scratch);
    if (!scratch)
        return false;
    Search search = {.row = row, .matrix = *matrix, .best = scratch};
    search.out = out;
    const Candidates all = {scratch + matrix->columns, matrix->rows};
    for (size_t i = 0; i < all.count; i++)
        all.rows[i] = i;
    solve(&search, all, 1);
    free(scratch);
    return true;
}

/* Boundary matrices against the textbook table, and each min-plus product against its definition.
 */
#include <stdlib.h>

#include "core/align/monge/boundary.h"
#include "core/align/monge/product.h"
#include "core/align/monge/smawk.h"
#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum { ROUNDS = 24, SIDE_MAX = 22, RIM_MAX = 2 * SIDE_MAX + 1, LETTERS = 6 };

typedef struct {
    Symbol symbols[SIDES][SIDE_MAX];
    size_t width;
    size_t height;
    Matrix matrix;
} Sample;

static void draw(Sample *sample, const BoundarySetup *setup, Random *random)
{
    const size_t letters = 1 + random_below(random, LETTERS);
    for (size_t side = 0; side < SIDES; side++)
        for (size_t i = 0; i < SIDE_MAX; i++)
            sample->symbols[side][i] = (Symbol)random_below(random, letters);
    sample->width = random_below(random, SIDE_MAX + 1);
    sample->height = random_below(random, SIDE_MAX + 1);
    MUST(boundary_matrix(setup, (Slice){sample->symbols[SIDE_OLD], sample->width},
                         (Slice){sample->symbols[SIDE_NEW], sample->height}, &sample->matrix));
}

static bool holds_distances(const Sample *sample, const Costs *costs)
{
    for (size_t row = 0; row < sample->matrix.rows; row++)
        for (size_t column = 0; column < sample->matrix.columns; column++) {
            const Range across = {size_less(row, sample->height), size_min(column, sample->width)};
            const Range down = {size_less(sample->height, row),
                                sample->height - size_less(column, sample->width)};
            if (across.start > across.end || down.start > down.end)
                continue;
            const Slice from = {sample->symbols[SIDE_OLD] + across.start, range_length(across)};
            const Slice to = {sample->symbols[SIDE_NEW] + down.start, range_length(down)};
            if (matrix_at(&sample->matrix, row, column) != textbook_distance(costs, from, to))
                return false;
        }
    return true;
}

static bool is_monge(const Matrix *matrix)
{
    for (size_t i = 1; i < matrix->rows; i++)
        for (size_t j = 1; j < matrix->columns; j++)
            if (matrix_at(matrix, i - 1, j - 1) + matrix_at(matrix, i, j) >
                matrix_at(matrix, i - 1, j) + matrix_at(matrix, i, j - 1))
                return false;
    return true;
}

static Distance defined_push(const Distance *row, const Matrix *matrix, size_t column)
{
    Distance least = INT64_MAX;
    for (size_t i = 0; i < matrix->rows; i++)
        least = int64_min(least, row[i] + matrix_at(matrix, i, column));
    return least;
}

static Range some_of(size_t count, Random *random)
{
    const size_t start = random_below(random, (count + 1) / 2);
    return (Range){start, count - random_below(random, count - start)};
}

static bool pushes_agree(const Matrix *whole, CpuLevel cpu, Random *random)
{
    const Range rows = some_of(whole->rows, random);
    const Matrix matrix = matrix_window(whole, rows, some_of(whole->columns, random));
    const size_t spread = 2 + (size_t)matrix_at(whole, 0, whole->columns - 1);
    Distance row[RIM_MAX] = {0};
    Distance by_smawk[RIM_MAX];
    Distance by_lanes[RIM_MAX];
    for (size_t i = 0; i < matrix.rows; i++)
        row[i] = random_below(random, 4) ? WEIGHT_MAX + (Distance)random_below(random, spread)
                                         : DISTANCE_FAR;
    MUST(smawk_push(row, &matrix, by_smawk) && push_by_lanes(row, &matrix, by_lanes, cpu));
    bool agree = true;
    for (size_t j = 0; j < matrix.columns; j++)
        agree &= by_smawk[j] == defined_push(row, &matrix, j) && by_lanes[j] == by_smawk[j];
    return agree;
}

static bool products_agree(const Matrix *whole, CpuLevel cpu, Random *random)
{
    const Range middle = some_of(whole->rows, random);
    const Matrix left = matrix_window(whole, some_of(whole->rows, random), middle);
    const Matrix right = matrix_window(whole, middle, some_of(whole->rows, random));
    Matrix by_monotony;
    Matrix by_lanes;
    MUST(matrix_create(&by_monotony, whole->kind, left.rows, right.columns));
    MUST(matrix_create(&by_lanes, whole->kind, left.rows, right.columns));
    MUST(multiply_by_monotony(&left, &right, &by_monotony));
    MUST(multiply_by_lanes(&left, &right, &by_lanes, cpu));
    bool agree = true;
    for (size_t i = 0; i < left.rows; i++) {
        Distance row[RIM_MAX] = {0};
        for (size_t term = 0; term < left.columns; term++)
            row[term] = matrix_at(&left, i, term);
        for (size_t j = 0; j < right.columns; j++)
            agree &= matrix_at(&by_monotony, i, j) == defined_push(row, &right, j) &&
                     matrix_at(&by_lanes, i, j) == matrix_at(&by_monotony, i, j);
    }
    matrix_free(&by_monotony);
    matrix_free(&by_lanes);
    return agree;
}

static void test_family(CostFamily family, CpuLevel cpu)
{
    Random random = {60 + (uint64_t)family};
    bool distances = true;
    bool monge = true;
    bool pushes = true;
    bool products = true;
    for (size_t round = 0; round < ROUNDS; round++) {
        Costs *const costs = trial_costs(family, &random);
        const BoundarySetup setup = {costs, cpu, round % 4 * 3 / 2};
        Sample sample;
        draw(&sample, &setup, &random);
        distances &= holds_distances(&sample, costs);
        monge &= is_monge(&sample.matrix);
        pushes &= pushes_agree(&sample.matrix, cpu, &random);
        products &= products_agree(&sample.matrix, cpu, &random);
        matrix_free(&sample.matrix);
        costs_free(costs);
    }
    const char *const name = cost_family_name(family);
    const char *const kernel = cpu_level_name(cpu);
    tap_ok(distances, "%s, %s: a boundary matrix holds the table's distances", name, kernel);
    tap_ok(monge, "%s, %s: it is Monge", name, kernel);
    tap_ok(pushes, "%s, %s: SMAWK and vector code push a row through it", name, kernel);
    tap_ok(products, "%s, %s: both products follow the definition", name, kernel);
}

int main(void)
{
    for (CpuLevel cpu = CPU_PORTABLE; cpu <= cpu_level(); cpu++)
        for (CostFamily family = 0; family < COST_FAMILIES; family++)
            test_family(family, cpu);
    return tap_done();
}

/* Where vector code gives way to the Monge property: the crossovers in monge/product.c. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/align/monge/boundary.h"
#include "core/align/monge/product.h"
#include "core/align/monge/smawk.h"
#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/bench/report.h"
#include "t/support/random.h"
#include "t/support/tap.h"

enum { LEAST_SIDE = 32, MOST_SIDE = 1024, RUN_TIME = 10 * MILLISECOND };

typedef enum { PUSH_LANES, PUSH_SMAWK, MULTIPLY_LANES, MULTIPLY_MONOTONY, METHODS } Method;

/* The method's time for the square of a matrix, or for its middle row times itself. */
static double time_method(Method method, const Matrix *matrix, const Matrix *square, Distance *out)
{
    Distance row[MOST_SIDE + 1] = {0};
    for (size_t j = 0; j < matrix->columns; j++)
        row[j] = matrix_at(matrix, matrix->rows / 2, j);
    const CpuLevel cpu = cpu_level();
    const int64_t start = clock_now();
    double calls = 0;
    do {
        MUST(method == PUSH_LANES       ? push_by_lanes(row, matrix, out, cpu)
             : method == PUSH_SMAWK     ? smawk_push(row, matrix, out)
             : method == MULTIPLY_LANES ? multiply_by_lanes(matrix, matrix, square, cpu)
                                        : multiply_by_monotony(matrix, matrix, square));
        calls++;
    } while (clock_now() < start + RUN_TIME);
    const double time = (double)(clock_now() - start) / calls;
    for (size_t j = 0; method >= MULTIPLY_LANES && j < matrix->columns; j++)
        out[j] = matrix_at(square, matrix->rows / 2, j);
    return time;
}

static void bench_matrix(const Matrix *matrix)
{
    Matrix square;
    Distance results[METHODS][MOST_SIDE + 1] = {{0}};
    MUST(matrix_create(&square, matrix->kind, matrix->rows, matrix->columns));
    printf("| %zu | %zu |", 8 * cell_size(matrix->kind), matrix->rows);
    for (Method method = 0; method < METHODS; method++) {
        printf(" %s |", duration(time_method(method, matrix, &square, results[method])).text);
        MUST(memcmp(results[method], results[0], sizeof results[0]) == 0);
    }
    printf("\n");
    matrix_free(&square);
}

int main(void)
{
    static const Weight gaps[CELL_KINDS] = {1, 1000, WEIGHT_MAX};
    Symbol symbols[MOST_SIDE];
    Random random = {1};
    for (size_t i = 0; i < MOST_SIDE; i++)
        symbols[i] = (Symbol)random_below(&random, 4);
    printf("\n### Min-plus products of boundary matrices\n\n"
           "| Cell bits | Side | Row: vectors | SMAWK | Matrix: vectors | Monotony "
           "|\n|---|---|---|---|---|---|\n");
    for (CellKind kind = CELL_16; kind <= CELL_64; kind++) {
        Costs *const costs = costs_uniform(gaps[kind], 1);
        MUST(costs);
        for (size_t side = LEAST_SIDE; side <= MOST_SIDE; side *= 2) {
            Matrix matrix;
            MUST(boundary_matrix(&(BoundarySetup){costs, cpu_level(), 0},
                                 (Slice){symbols, side / 2}, (Slice){symbols + side / 2, side / 2},
                                 &matrix));
            bench_matrix(&matrix);
            matrix_free(&matrix);
        }
        costs_free(costs);
    }
    return 0;
}

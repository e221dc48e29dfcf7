/*
 * Min-plus products of Monge matrices, none of them empty. Each returns false without memory.
 * Trying all terms with vector code wins on small matrices, and the Monge property on large ones.
 */
#ifndef CORE_ALIGN_MONGE_PRODUCT_H
#define CORE_ALIGN_MONGE_PRODUCT_H

#include "core/align/monge/matrix.h"
#include "core/base/cpu.h"

/*
 * out[j] = min over i of row[i] + matrix[i][j], for any row of values up to DISTANCE_FAR. `out` is
 * apart from `row`.
 */
bool monge_push(const Distance *row, const Matrix *matrix, Distance *out, CpuLevel cpu);

/* Writes left ⊗ right into `out`. All three are of one kind, whose limit the result keeps to. */
bool monge_multiply(const Matrix *left, const Matrix *right, const Matrix *out, CpuLevel cpu);

/* The methods that those two choose from, beside smawk_push. */
bool push_by_lanes(const Distance *row, const Matrix *matrix, Distance *out, CpuLevel cpu);
bool multiply_by_lanes(const Matrix *left, const Matrix *right, const Matrix *out, CpuLevel cpu);
bool multiply_by_monotony(const Matrix *left, const Matrix *right, const Matrix *out);

#endif

/*
 * The J matrix of "Dynamic all scores matrices for LCS score" (Carmel, Tsur, Ziv-Ukelson): the
 * longest common subsequence of every suffix of NEW (the paper's B) and every prefix of OLD (its
 * A).
 *
 * It is kept as its pivotal points, which are the strands of the braid that enter at a unit of NEW
 * and leave at a unit of OLD. There are L of them, the longest common subsequence, and
 *
 *     J[i][j] = #{points: i <= unit of NEW, unit of OLD < j}
 *
 * A call that returns false ran out of memory, and only j_matrix_destroy may follow.
 */
#ifndef CORE_QUERY_J_MATRIX_H
#define CORE_QUERY_J_MATRIX_H

#include "core/query/k_matrix.h"

typedef struct JMatrix JMatrix;

/* The matrix of two empty strings. OLD will grow at this end. NULL without memory. */
JMatrix *j_matrix_create(PatternEnd old_grows);

/* NULL is allowed. */
void j_matrix_destroy(JMatrix *matrix);

/*
 * Theorems 4.7 and 4.8, where OLD grows at its front: prepends a unit to OLD, or appends one to
 * NEW, in O(L) time.
 */
bool j_matrix_extend(JMatrix *matrix, Side side, Symbol unit);

/*
 * Theorem 5.3, where OLD grows at its back: appends a unit to OLD in O(Δ) time, or to NEW in O(L).
 * The K matrix, of OLD as pattern and NEW as text under BLOWUP_LCS, is kept up with it.
 */
bool j_matrix_append_with(JMatrix *matrix, KMatrix *other, Side side, Symbol unit);

/* Writes J[start][0] to J[start][the length of OLD]. */
void j_matrix_row(const JMatrix *matrix, size_t start, int64_t *scores);

#endif

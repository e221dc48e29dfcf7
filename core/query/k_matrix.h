/*
 * The K matrix of "Dynamic all scores matrices for LCS score" (Carmel, Tsur, Ziv-Ukelson): the
 * longest common subsequence of a pattern (the paper's A) and every substring of a text (its B).
 *
 * It is kept as its pivotal points, which are the strands of the braid that both start and end in
 * the text. There are Δ of them, the text's length less the longest common subsequence, and
 *
 *     K[i][j] = j - i - #{points: i <= start, end < j}
 *
 * Positions are those of the blown-up text, and so are units under BLOWUP_LCS.
 */
#ifndef CORE_QUERY_K_MATRIX_H
#define CORE_QUERY_K_MATRIX_H

#include "core/align/seaweed/braid.h"

typedef struct KMatrix KMatrix;

typedef enum { AT_BACK, AT_FRONT } PatternEnd;

/* Positions are stored plus one, so that this can stand for no point. */
enum { NO_POINT = 0 };

/* What a matrix keeps for each letter of its blown-up text. */
enum { K_MATRIX_LETTER_BYTES = 16 };

/* The matrix of the empty pattern. It copies the text and the loom. NULL without memory. */
KMatrix *k_matrix_create(const Loom *loom, Slice text);

/* NULL is allowed. */
void k_matrix_destroy(KMatrix *matrix);

/*
 * Theorem 3.8: adds a unit at either end of the pattern, in O(Δ) time. Without memory it returns
 * false, and only k_matrix_set or k_matrix_destroy may follow.
 */
bool k_matrix_extend(KMatrix *matrix, PatternEnd end, Symbol unit);

/* Takes a whole pattern at once, from its braid with the text, which is passed again. */
Status k_matrix_set(KMatrix *matrix, Slice pattern, Slice text);

/* For each end, the start of its point plus one. Valid until the next change; NULL without memory.
 */
const uint32_t *k_matrix_starts(KMatrix *matrix);

/* Writes K[start][0] to K[start][length]. False without memory. */
bool k_matrix_row(KMatrix *matrix, size_t start, int64_t *scores);

/* The two halves of Theorem 5.3 that fall to K, under BLOWUP_LCS: see j_matrix.h. */

/* After k_matrix_extend at the back: the start, plus one, of the point that left, if any did. */
uint32_t k_matrix_lost(const KMatrix *matrix);

/* Appends a unit to the text, and its point, if it has one. False without memory. */
bool k_matrix_append_text(KMatrix *matrix, Symbol unit, uint32_t start);

#endif

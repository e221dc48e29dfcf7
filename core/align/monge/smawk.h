/* A row times a Monge matrix in linear time. */
#ifndef CORE_ALIGN_MONGE_SMAWK_H
#define CORE_ALIGN_MONGE_SMAWK_H

#include "core/align/monge/matrix.h"

/*
 * out[j] = min over i of row[i] + matrix[i][j], for a Monge matrix that is not empty and any row
 * of values up to DISTANCE_FAR. False without memory.
 */
bool smawk_push(const Distance *row, const Matrix *matrix, Distance *out);

#endif

/* The Voronoi oracle: distances of fragments in polylogarithmic time, under any costs. */
#ifndef CORE_QUERY_VORONOI_VORONOI_H
#define CORE_QUERY_VORONOI_VORONOI_H

#include "core/query/oracle.h"

/* The longest text. Memory and time grow faster than the product of the lengths. */
enum { VORONOI_LENGTH_MAX = 1024 };

/* The setup's grain is the side of the finest pieces, in vertices. */
extern const OracleOps voronoi_oracle;

/* Its `create`, for a division of at most `depth` levels, 2 or more, with the whole graph. */
Status voronoi_create(const EngineSetup *setup, const Pair *texts, size_t depth, void **oracle,
                      Problem *problem);

#endif

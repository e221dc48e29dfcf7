/* The commands that ask about parts of the texts. */
#ifndef SRC_QUERY_QUERY_H
#define SRC_QUERY_QUERY_H

#include "src/options.h"

int find_command(const Options *options);
int ranges_command(const Options *options);
int all_scores_command(const Options *options);
int overlap_command(const Options *options);

#endif

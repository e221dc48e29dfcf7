/* --all-pairs: the distance of each two records of a file, as a list or as a PHYLIP matrix. */
#ifndef SRC_MAP_ALL_PAIRS_H
#define SRC_MAP_ALL_PAIRS_H

#include "src/options.h"

int all_pairs_command(const Options *options);

#endif

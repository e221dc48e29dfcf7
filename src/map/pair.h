/* --format=pair: OLD above NEW, with a row of signs between them, as for sequences. */
#ifndef SRC_MAP_PAIR_H
#define SRC_MAP_PAIR_H

#include "src/format/report.h"

/* It fails only for want of memory. */
Status pair_print(const Report *report);

#endif

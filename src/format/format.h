/* --format: the alignment of two texts, printed. */
#ifndef SRC_FORMAT_FORMAT_H
#define SRC_FORMAT_FORMAT_H

#include "src/options.h"

/* Like diff, it returns 0 for texts that are the same, 1 if they differ and 2 for trouble. */
int format_command(const Options *options);

#endif

/* An alignment as a CIGAR: `1X3=1X1=1I`, or `*` for two empty texts. */
#ifndef SRC_FORMAT_CIGAR_H
#define SRC_FORMAT_CIGAR_H

#include <stdio.h>

#include "core/align/alignment.h"

void cigar_write(FILE *out, const Alignment *alignment);

/* The same as a line of its own. */
void cigar_print(FILE *out, const Alignment *alignment);

#endif

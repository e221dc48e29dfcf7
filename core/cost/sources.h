/* The files that give costs, other than profiles. Each adds to a Draft from text in buffer form. */
#ifndef CORE_COST_SOURCES_H
#define CORE_COST_SOURCES_H

#include "core/cost/draft.h"

/* The gap penalty without --gap, in thousandths: BLOSUM62's own score against a stop. */
enum { GAP_DEFAULT = 4000 };

typedef struct {
    const char *name; /* for messages */
    const char *text;
    size_t length;
} Source;

/* An NCBI score matrix with a linear gap penalty, into a draft that has no names yet. */
Status scores_read(Draft *draft, Source source, int64_t gap, Problem *problem);

/* Whether a matrix file is ARLEM's rather than NCBI's. */
bool arlem_recognise(Source source);

/* An ARLEM cost file, into a draft that has no names yet. */
Status arlem_read(Draft *draft, Source source, Problem *problem);

/* A FASTA file of unit sequences: a mutation between two of them costs their edit distance. */
Status unit_sequences_read(Draft *draft, Source source, Problem *problem);

#endif

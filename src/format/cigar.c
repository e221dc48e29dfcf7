/* Writing CIGARs. */
#include "src/format/cigar.h"

#include <inttypes.h>

void cigar_write(FILE *out, const Alignment *alignment)
{
    if (alignment_run_count(alignment) == 0)
        fputc('*', out);
    RunReader reader = alignment_reader(alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        fprintf(out, "%" PRIu32 "%c", placed.run.length, op_letter(placed.run.op));
}

void cigar_print(FILE *out, const Alignment *alignment)
{
    cigar_write(out, alignment);
    fputc('\n', out);
}

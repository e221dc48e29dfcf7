/* Writing CIGARs. */
#include "src/format/cigar.h"

/* Two novels differ in enough runs for printf to show in the time. */
static void write_run(FILE *out, Run run)
{
    char text[sizeof "4294967295"];
    char *start = text + sizeof text;
    *--start = op_letter(run.op);
    for (uint32_t rest = run.length; rest > 0; rest /= 10)
        *--start = (char)('0' + rest % 10);
    for (; start < text + sizeof text; start++)
        putc_unlocked(*start, out);
}

void cigar_write(FILE *out, const Alignment *alignment)
{
    if (alignment_run_count(alignment) == 0)
        fputc('*', out);
    RunReader reader = alignment_reader(alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        write_run(out, placed.run);
}

void cigar_print(FILE *out, const Alignment *alignment)
{
    cigar_write(out, alignment);
    fputc('\n', out);
}

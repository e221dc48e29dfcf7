/*
 * parasail-score MATRIX GAP OLD NEW: parasail's score of the best global alignment of two FASTA
 * files, with a linear gap penalty. MATRIX is a file, or the name of one of parasail's own.
 */
#include <parasail.h>
#include <parasail/io.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    if (argc != 5)
        return EXIT_FAILURE;
    const parasail_matrix_t *const builtin = parasail_matrix_lookup(argv[1]);
    parasail_matrix_t *const loaded = builtin ? NULL : parasail_matrix_from_file(argv[1]);
    const int gap = (int)strtol(argv[2], NULL, 10);
    parasail_sequences_t *const old = parasail_sequences_from_file(argv[3]);
    parasail_sequences_t *const new = parasail_sequences_from_file(argv[4]);
    if (!old || !new || !(builtin || loaded))
        return EXIT_FAILURE;
    parasail_result_t *const result =
        parasail_nw_scan_32(old->seqs->seq.s, (int)old->seqs->seq.l, new->seqs->seq.s,
                            (int)new->seqs->seq.l, gap, gap, builtin ? builtin : loaded);
    printf("%d\n", parasail_result_get_score(result));
    parasail_result_free(result);
    parasail_sequences_free(old);
    parasail_sequences_free(new);
    if (loaded)
        parasail_matrix_free(loaded);
    return EXIT_SUCCESS;
}

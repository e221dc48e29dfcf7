/* Scores from NCBI matrices against parasail's global alignment with linear gaps. */
#include <limits.h>
#include <parasail.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/cost/amount.h"
#include "core/cost/score.h"
#include "core/workspace.h"
#include "t/support/random.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

typedef struct {
    const parasail_matrix_t *matrix;
    const char *file; /* the same matrix for --matrix; NULL for the built-in `protein` */
    int gap;
} Scoring;

static void write_matrix(const parasail_matrix_t *matrix, const char *path)
{
    FILE *const out = fopen(path, "w");
    MUST(out);
    for (int column = 0; column < matrix->size; column++)
        fprintf(out, " %c", matrix->alphabet[column]);
    for (int row = 0; row < matrix->size; row++) {
        fprintf(out, "\n%c", matrix->alphabet[row]);
        for (int column = 0; column < matrix->size; column++)
            fprintf(out, " %d", matrix->matrix[row * matrix->size + column]);
    }
    MUST(fclose(out) == 0);
}

static int64_t own_score(Scoring scoring, const char *old, const char *new)
{
    WorkspaceOptions options = workspace_options();
    options.operands[SIDE_OLD] = old;
    options.operands[SIDE_NEW] = new;
    options.strings[SIDE_OLD] = options.strings[SIDE_NEW] = true;
    options.profile = "protein";
    options.overrides = (Overrides){
        .matrix = scoring.file, .has_gap = true, .gap = (int64_t)scoring.gap * AMOUNT_ONE};
    Workspace *const workspace = must_open(&options);
    Comparison *const comparison = workspace_comparison(workspace);
    comparison_wait(comparison, WAIT_FOREVER);
    const Verdict verdict = comparison_verdict(comparison);
    MUST(verdict.proof == PROOF_EXACT);
    const Profile *const profile = workspace_profile(workspace);
    const int64_t score = score_of_cost(profile, comparison_symbols(comparison),
                                        verdict.distance * profile->costs->scale);
    workspace_close(workspace);
    return score;
}

static int64_t peer_score(Scoring scoring, const char *old, const char *new)
{
    parasail_result_t *const result = parasail_nw_scan_32(
        old, (int)strlen(old), new, (int)strlen(new), scoring.gap, scoring.gap, scoring.matrix);
    MUST(result);
    const int64_t score = (int64_t)parasail_result_get_score(result) * AMOUNT_ONE;
    parasail_result_free(result);
    return score;
}

/* U is in neither matrix. Parasail would take a second such letter for the same one. */
static void random_sequence(Random *random, char *sequence, size_t size)
{
    static const char letters[] = "ARNDCQEGHILKMFPSTWYVBZXU";
    const size_t length = 1 + random_below(random, size - 1);
    for (size_t i = 0; i < length; i++)
        sequence[i] = letters[random_below(random, sizeof letters - 1)];
    sequence[length] = '\0';
}

static void test_random(Scoring scoring, const char *name)
{
    enum { TRIALS = 60, LONGEST = 80 };
    Random random = {(uint64_t)scoring.gap};
    int64_t disagreements = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        char old[LONGEST];
        char new[LONGEST];
        random_sequence(&random, old, sizeof old);
        random_sequence(&random, new, sizeof new);
        disagreements += own_score(scoring, old, new) != peer_score(scoring, old, new);
    }
    tap_equal(disagreements, 0, "random sequences, %s, gap %d", name, scoring.gap);
}

/* The letters of a FASTA file of one record. */
static bool load_sequence(const char *leaf, Loaded *loaded)
{
    char path[PATH_MAX];
    const char *const corpus = getenv("CORPUS");
    snprintf(path, sizeof path, "%s/sequences/%s", corpus ? corpus : "", leaf);
    if (load_file(path, NULL, loaded, NULL) != STATUS_OK)
        return false;
    size_t length = 0;
    for (Line line = {0}; line_next(loaded->text, loaded->length, &line);)
        if (line.number > 1) {
            memmove(loaded->text + length, line.text, line.length);
            length += line.length;
        }
    loaded->text[length] = '\0';
    return true;
}

static void test_corpus(Scoring scoring, const char *old_leaf, const char *new_leaf)
{
    Loaded old = {0};
    Loaded new = {0};
    if (load_sequence(old_leaf, &old) && load_sequence(new_leaf, &new))
        tap_equal(own_score(scoring, old.text, new.text), peer_score(scoring, old.text, new.text),
                  "%s and %s", old_leaf, new_leaf);
    else
        tap_skip(old_leaf, "no corpus");
    loaded_free(&old);
    loaded_free(&new);
}

int main(void)
{
    scratch_enter();
    const Scoring built_in = {parasail_matrix_lookup("blosum62"), NULL, 4};
    const Scoring protein = {parasail_matrix_lookup("blosum45"), "blosum45", 11};
    const Scoring dna = {parasail_matrix_lookup("nuc44"), "nuc44", 6};
    write_matrix(protein.matrix, protein.file);
    write_matrix(dna.matrix, dna.file);
    test_random(built_in, "the built-in BLOSUM62");
    test_random(protein, "BLOSUM45 from a file");
    test_corpus(built_in, "hemoglobin.alpha.faa", "hemoglobin.beta.faa");
    test_corpus(dna, "mito.human.fa", "mito.orangutan.fa");
    return tap_done();
}

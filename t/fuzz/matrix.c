/* The readers of NCBI matrices, ARLEM cost files and unit sequences. */
#include "core/cost/sources.h"
#include "t/fuzz/costs.h"

static Status read_source(Draft *draft, Source source, Problem *problem)
{
    const bool is_fasta = source.text[0] == '>';
    const bool is_arlem = arlem_recognise(source);
    PROMISE(draft_init(draft, is_fasta || is_arlem ? UNIT_REPEAT : UNIT_RESIDUE, false) ==
            STATUS_OK);
    if (is_fasta)
        return unit_sequences_read(draft, source, problem);
    return is_arlem ? arlem_read(draft, source, problem)
                    : scores_read(draft, source, GAP_DEFAULT, problem);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Loaded text = fuzz_text(data, size);
    Draft draft;
    Problem problem = {0};
    if (fuzz_accepted(read_source(&draft, (Source){"input", text.text, text.length}, &problem),
                      &problem)) {
        Profile *profile;
        PROMISE(draft_finish(&draft, "input", "", &profile) == STATUS_OK);
        fuzz_check_profile(profile);
        profile_free(profile);
    }
    draft_release(&draft);
    loaded_free(&text);
    return 0;
}

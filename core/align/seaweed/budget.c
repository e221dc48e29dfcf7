/* How much memory blocks will take, and so which grain they get and which texts are refused. */
#include "core/align/seaweed/block.h"

enum {
    /* Letters on a leaf's side. An edit is quickest near the least; more save memory. */
    GRAIN_LEAST = 5120,
    GRAIN_MOST = 4 * GRAIN_LEAST,
    MEGABYTE = 1 << 20,
};

/* The bytes that the braids of fresh partitions take, with a tenth more for an edit's. */
static double bytes_needed(const Pair *texts, Blowup blowup, size_t grain)
{
    const size_t rows = pair_length(texts, SIDE_OLD);
    const size_t columns = pair_length(texts, SIDE_NEW);
    size_t row_parts = (rows + grain - 1) / grain;
    size_t column_parts = (columns + grain - 1) / grain;
    double bytes = 0;
    for (;;) {
        const double strands =
            (double)rows * (double)column_parts + (double)columns * (double)row_parts;
        bytes += strands * (double)(blowup.width * sizeof(uint32_t)) +
                 (double)row_parts * (double)column_parts * sizeof(Block);
        if (row_parts * column_parts <= 1)
            return bytes * 1.1;
        size_t *const more = row_parts > column_parts ? &row_parts : &column_parts;
        *more = (size_t)1 << (63 - __builtin_clzll(*more - 1));
    }
}

size_t blocks_choose_grain(const EngineSetup *setup, const Pair *texts, Blowup blowup)
{
    if (setup->grain)
        return setup->grain;
    size_t letters = GRAIN_LEAST;
    while (letters < GRAIN_MOST &&
           2 * bytes_needed(texts, blowup, letters / blowup.width) > (double)setup->memory_budget)
        letters *= 2;
    return letters / blowup.width;
}

Status blocks_refuse(const EngineSetup *setup, const Pair *texts, double bytes, Problem *problem)
{
    return problem_set(problem, STATUS_LIMIT,
                       "texts of %zu and %zu units need at least %.0f MB of seaweed blocks, past "
                       "the memory budget of %zu MB",
                       pair_length(texts, SIDE_OLD), pair_length(texts, SIDE_NEW),
                       bytes / MEGABYTE + 0.5, engine_megabytes(setup));
}

Status blocks_admit(const EngineSetup *setup, const Pair *texts, Problem *problem)
{
    Blowup blowup;
    if (!blowup_find(setup->costs, &blowup))
        return problem_set(problem, STATUS_UNSUPPORTED,
                           "the seaweed engine needs one gap cost and one substitution cost in a "
                           "small whole ratio, as in lcs or levenshtein");
    const size_t units = pair_length(texts, SIDE_OLD) + pair_length(texts, SIDE_NEW);
    const double bytes = bytes_needed(texts, blowup, blocks_choose_grain(setup, texts, blowup));
    if (bytes > (double)setup->memory_budget)
        return blocks_refuse(setup, texts, bytes, problem);
    if (units > BRAID_STRANDS_MAX / blowup.width)
        return problem_set(problem, STATUS_LIMIT, "seaweed blocks cover at most %zu units",
                           BRAID_STRANDS_MAX / blowup.width);
    return STATUS_OK;
}

bool blocks_have_outgrown(const EngineSetup *setup, const Pair *texts, Blowup blowup, size_t grain)
{
    return blocks_choose_grain(setup, texts, blowup) > grain &&
           3 * bytes_needed(texts, blowup, grain) > 2 * (double)setup->memory_budget;
}

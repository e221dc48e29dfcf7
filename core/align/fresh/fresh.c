/* Optimal alignment from nothing. */
#include "core/align/fresh/fresh.h"

#include "core/align/aligner.h"
#include "core/align/fresh/diagonal.h"
#include "core/align/fresh/draft.h"
#include "core/align/fresh/survey.h"
#include "core/align/fresh/tidy.h"
#include "core/base/array.h"

/* Under so many cells, sweeping them all is quicker than drafting. */
enum { DRAFT_CELLS = 1 << 22 };

static Status tidied(const Sweeper *sweeper, const Search *search, Status status)
{
    if (status == STATUS_OK && search->found)
        script_tidy(search->script, sweeper->gains.costs, search->texts, box_start(search->box));
    return status;
}

Status fresh_search(Sweeper *sweeper, Search *search, Problem *problem)
{
    const Status status =
        diagonal_pays(sweeper, search) ? diagonal_search(sweeper, search) : STATUS_UNSUPPORTED;
    return tidied(sweeper, search,
                  status == STATUS_UNSUPPORTED ? exact_search(sweeper, search, problem) : status);
}

/* Searches for a path that is cheaper than the alignment, which it may improve on the way. */
static Status search_below(Sweeper *sweeper, Search *search, Alignment *alignment, Problem *problem)
{
    const Distance least = box_least_cost(sweeper->gains.costs, search->box);
    const uint64_t width = survey_width(&sweeper->gains, search->box, search->limit);
    if (least > search->limit)
        return STATUS_OK;
    if (!sweeper->setup.grain && width * box_length(search->box, SIDE_NEW) <= DRAFT_CELLS)
        return fresh_search(sweeper, search, problem);
    Status status = tidied(sweeper, search, diagonal_try(sweeper, search));
    if (status != STATUS_UNSUPPORTED)
        return status;
    status = draft_improve(sweeper, search->texts, alignment, problem);
    search->limit = int64_min(search->limit, alignment_cost(alignment) - 1);
    return status == STATUS_OK && least <= search->limit ? fresh_search(sweeper, search, problem)
                                                         : status;
}

Status fresh_optimise(Sweeper *sweeper, const Pair *texts, Distance limit, Alignment *alignment,
                      Problem *problem)
{
    Script script = {0};
    Search search = {texts, box_whole(texts), int64_min(limit, alignment_cost(alignment) - 1),
                     &script, false};
    Status status = search_below(sweeper, &search, alignment, problem);
    if (status == STATUS_OK && search.found)
        status = alignment_set(alignment, &script);
    script_free(&script);
    return status;
}

static Status copy_runs(const Alignment *alignment, Script *script)
{
    RunReader reader = alignment_reader(alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        script_add(script, placed.run.op, placed.run.length, placed.run.cost);
    return script->failed ? STATUS_NO_MEMORY : STATUS_OK;
}

Status align_slices(const EngineSetup *setup, Slice old_units, Slice new_units, Script *script,
                    Problem *problem)
{
    Sweeper sweeper;
    Pair texts = pair_empty();
    Alignment alignment = alignment_empty();
    Status status = STATUS_NO_MEMORY;
    if (sweeper_init(&sweeper, setup) &&
        rope_replace(&texts.side[SIDE_OLD], 0, 0, old_units.symbols, old_units.length) &&
        rope_replace(&texts.side[SIDE_NEW], 0, 0, new_units.symbols, new_units.length))
        status = alignment_set_rough(&alignment, setup->costs, &texts);
    if (status == STATUS_OK)
        status = fresh_optimise(&sweeper, &texts, DISTANCE_FAR, &alignment, problem);
    if (status == STATUS_OK)
        status = copy_runs(&alignment, script);
    alignment_release(&alignment);
    pair_release(&texts);
    sweeper_free(&sweeper);
    return status;
}

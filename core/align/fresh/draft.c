/* Follows the anchors, and aligns what lies between them exactly where that is quick. */
#include "core/align/fresh/draft.h"

#include <stdlib.h>

#include "core/align/fresh/anchors.h"
#include "core/align/fresh/exact.h"
#include "core/align/fresh/tidy.h"
#include "core/base/array.h"

enum {
    /* A box whose shorter side is within this is aligned whole; a larger one, in such pieces. */
    PIECE = 1024,
    /* Before that, a band of so many gaps is tried: repetitive text has no anchors, but fits one.
     */
    NARROW_GAPS = 64,
    WIDE_GAPS = 1024,
};

static Status try_bands(Sweeper *sweeper, Search *search, Problem *problem)
{
    const Costs *const costs = sweeper->gains.costs;
    const Distance least = box_least_cost(costs, search->box);
    Status status = STATUS_OK;
    for (Distance gaps = NARROW_GAPS; status == STATUS_OK && !search->found && gaps <= WIDE_GAPS;
         gaps *= 4) {
        search->limit = gaps * costs->largest_gap;
        if (search->limit >= least)
            status = exact_search(sweeper, search, problem);
    }
    return status;
}

static Status bridge(Sweeper *sweeper, const Pair *texts, Box box, Script *script, Problem *problem)
{
    const size_t piece = sweeper->setup.grain ? 4 * sweeper->setup.grain : PIECE;
    const size_t pieces =
        size_min(box_length(box, SIDE_OLD), box_length(box, SIDE_NEW)) / piece + 1;
    Search search = {.texts = texts, .box = box, .script = script};
    Status status = pieces > 2 ? try_bands(sweeper, &search, problem) : STATUS_OK;
    if (search.found)
        return status;
    for (size_t i = 0; status == STATUS_OK && i < pieces; i++) {
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
            const size_t start = box.side[side].start;
            const uint64_t length = box_length(box, side);
            search.box.side[side] = (Range){start + (size_t)(length * i / pieces),
                                            start + (size_t)(length * (i + 1) / pieces)};
        }
        search.limit = box_gap_cost(texts, sweeper->gains.costs, search.box);
        status = exact_search(sweeper, &search, problem);
    }
    return status;
}

static Status draft(Sweeper *sweeper, const Pair *texts, Script *script, Problem *problem)
{
    Anchors anchors = {0};
    Status status = anchors_find(texts, &anchors) ? STATUS_OK : STATUS_NO_MEMORY;
    Vertex reached = {{0, 0}};
    for (size_t i = 0; status == STATUS_OK && i <= anchors.count; i++) {
        const Anchor next = i < anchors.count ? anchors.items[i] : (Anchor){pair_end(texts), 0};
        status = bridge(sweeper, texts, box_between(reached, next.start), script, problem);
        script_add(script, OP_MATCH, next.length, 0);
        reached = anchor_end(next);
    }
    free(anchors.items);
    return status;
}

Status draft_improve(Sweeper *sweeper, const Pair *texts, Alignment *alignment, Problem *problem)
{
    Script script = {0};
    sweeper->quiet = true;
    Status status = draft(sweeper, texts, &script, problem);
    sweeper->quiet = false;
    if (status == STATUS_OK && !script.failed && script_cost(&script) < alignment_cost(alignment)) {
        script_tidy(&script, sweeper->gains.costs, texts, (Vertex){{0, 0}});
        status = alignment_set(alignment, &script);
    }
    script_free(&script);
    return status;
}

/*
 * An alignment of two whole texts: a rope of runs, no two neighbours of one kind. Finding a place
 * and rewriting a span take logarithmic time, and a snapshot is free.
 */
#ifndef CORE_ALIGN_ALIGNMENT_H
#define CORE_ALIGN_ALIGNMENT_H

#include "core/align/pair.h"
#include "core/align/script.h"
#include "core/base/status.h"

typedef struct {
    Rope runs;
} Alignment;

/* A run and where it starts. Past the last run: a length of 0, the end and the whole cost. */
typedef struct {
    Run run;
    size_t index;
    Vertex start;
    Distance cost_before;
} PlacedRun;

/* Units by what happens to them. */
typedef struct {
    size_t matched;
    size_t substituted;
    size_t deleted;
    size_t inserted;
} Tally;

/* The vertex after so many steps of a run. */
static inline Vertex run_vertex(const PlacedRun *placed, size_t steps)
{
    return (Vertex){
        {placed->start.at[SIDE_OLD] + (op_passes(placed->run.op, SIDE_OLD) ? steps : 0),
         placed->start.at[SIDE_NEW] + (op_passes(placed->run.op, SIDE_NEW) ? steps : 0)}};
}

static inline Vertex run_end(const PlacedRun *placed)
{
    return run_vertex(placed, placed->run.length);
}

/* The alignment of two empty texts. */
Alignment alignment_empty(void);

Alignment alignment_share(const Alignment *alignment);
void alignment_assign(Alignment *alignment, const Alignment *source);
void alignment_release(Alignment *alignment);

Distance alignment_cost(const Alignment *alignment);
Tally alignment_tally(const Alignment *alignment);
size_t alignment_run_count(const Alignment *alignment);

/* Run number `index`. */
PlacedRun alignment_run(const Alignment *alignment, size_t index);

/* The run that passes unit `unit` of `side`. */
PlacedRun alignment_find(const Alignment *alignment, Side side, size_t unit);

/* The run that holds the step from a vertex of the path. */
PlacedRun alignment_locate(const Alignment *alignment, Vertex vertex);

/* The first vertex of the path that has `at` units of `side` before it. */
Vertex alignment_enter(const Alignment *alignment, Side side, size_t at);

/* The last such vertex. It differs from the first where the other side has units of its own. */
Vertex alignment_leave(const Alignment *alignment, Side side, size_t at);

/* Reads runs in order, each in constant time. The alignment must not change meanwhile. */
typedef struct {
    const Alignment *alignment;
    RopeLeaf leaf;
    PlacedRun next;
} RunReader;

/* A reader whose first run is number `index`. */
RunReader alignment_reader(const Alignment *alignment, size_t index);

/* Gives the next run, or returns false at the end. */
bool run_reader_next(RunReader *reader, PlacedRun *run);

/* Makes the script the whole alignment. A failure, the script's own too, changes nothing. */
Status alignment_set(Alignment *alignment, const Script *script);

/*
 * Keeps the alignment valid through an edit, without seeking a better one: new units become gaps,
 * and so do the partners of deleted ones. `before` are the texts that it aligns on entry.
 */
Status alignment_patch(Alignment *alignment, const Costs *costs, const Pair *before,
                       const Edit *edit);

/* The same through several edits in turn. After a failure it is only fit to be released. */
Status alignment_patch_all(Alignment *alignment, const Costs *costs, const Pair *before,
                           const Edit *edits, size_t count);

/* The cost of the path up to one of its vertices. */
Distance alignment_cost_to(const Alignment *alignment, const Costs *costs, const Pair *texts,
                           Vertex vertex);

/* Puts the script in place of the path between two of its vertices. A failure changes nothing. */
Status alignment_reroute(Alignment *alignment, const Costs *costs, const Pair *texts, Vertex from,
                         Vertex to, const Script *script);

/* A valid alignment made at once: the common start and end match, and the rest is two gaps. */
Status alignment_set_rough(Alignment *alignment, const Costs *costs, const Pair *texts);

#endif

/* Surveys find the corridor as its engine does, and one more narrows that to the optimal paths. */
#include "core/table/study.h"

#include <stdlib.h>

#include "core/align/corridor/corridor.h"
#include "core/base/array.h"

/* A first pass keeps all its fronts if they take no more than this. */
enum { FIRST_PASS_BYTES = 16 << 20 };

/* Replaces the trail by one in the other direction, for which it is the guide. */
static Status narrow(Sweeper *sweeper, Trail *trail, Distance slack, Problem *problem)
{
    Trail guide = *trail;
    const Status status = survey_again(sweeper, &guide, guide.distance + slack, trail, problem);
    trail_free(&guide);
    return status;
}

/* The rows of the table that an exact trail holds on a cut, which is counted from the start. */
static Range rows_on_cut(const Trail *trail, size_t cut)
{
    const bool forward = trail->course.way == WAY_FORWARD;
    const Front *const front = &trail->fronts[forward ? cut : trail->strips - cut];
    const Range units = course_range(&trail->course, SIDE_OLD,
                                     (Range){front->first, front->first + front->steps.count});
    return (Range){units.start, units.end + 1};
}

static Status find_corridor(Study *study, const Table *table, Sweeper *sweeper, Trail *trail,
                            Problem *problem)
{
    const Distance slack = corridor_slack(&table->setup);
    const Course course = {&table->texts, box_whole(&table->texts), WAY_FORWARD};
    Status status = survey_first(sweeper, &course, alignment_cost(&table->alignment) + slack,
                                 FIRST_PASS_BYTES, trail, problem);
    while (status == STATUS_OK && !trail->exact)
        status = narrow(sweeper, trail, slack, problem);
    if (status != STATUS_OK)
        return status;
    study->strips = trail->strips;
    study->spacing = trail->spacing;
    study->corridor = array_new(study->strips, sizeof *study->corridor);
    for (size_t strip = 0; study->corridor && strip < study->strips; strip++)
        study->corridor[strip] =
            (Range){rows_on_cut(trail, strip).start, rows_on_cut(trail, strip + 1).end};
    return study->corridor ? STATUS_OK : STATUS_NO_MEMORY;
}

/* The lattice may be past its limit as long as the table's own alignment can serve as the path. */
static Status find_paths(Study *study, const Table *table, Sweeper *sweeper, Trail *trail,
                         Problem *problem)
{
    Status status;
    do
        status = narrow(sweeper, trail, 0, problem);
    while (status == STATUS_OK && trail->course.way != WAY_FORWARD);
    if (status != STATUS_OK)
        return status;
    status = lattice_build(&study->lattice, table, sweeper, trail, &study->trouble);
    const bool optimal = alignment_cost(&table->alignment) == trail->distance;
    if (status == STATUS_LIMIT && !optimal)
        return problem_set(problem, status, "%s", study->trouble.text);
    if (status != STATUS_OK && status != STATUS_LIMIT)
        return status;
    const bool fine = optimal ? route_of_alignment(&study->path, table)
                              : route_of_lattice(&study->path, table, &study->lattice);
    return fine ? STATUS_OK : STATUS_NO_MEMORY;
}

Status study_create(const Table *table, Watch *watch, Study **study, Problem *problem)
{
    *study = array_zeroed(1, sizeof **study);
    if (!*study)
        return STATUS_NO_MEMORY;
    atomic_init(&(*study)->holders, 1);
    EngineSetup setup = table->setup;
    setup.watch = watch;
    Sweeper sweeper;
    Trail trail = {0};
    Status status = sweeper_init(&sweeper, &setup)
                        ? find_corridor(*study, table, &sweeper, &trail, problem)
                        : STATUS_NO_MEMORY;
    if (status == STATUS_OK)
        status = find_paths(*study, table, &sweeper, &trail, problem);
    trail_free(&trail);
    sweeper_free(&sweeper);
    if (status != STATUS_OK) {
        study_release(*study);
        *study = NULL;
    }
    return status;
}

Study *study_share(Study *study)
{
    atomic_fetch_add(&study->holders, 1);
    return study;
}

void study_release(Study *study)
{
    if (!study || atomic_fetch_sub(&study->holders, 1) > 1)
        return;
    route_free(&study->path);
    lattice_free(&study->lattice);
    free(study->corridor);
    free(study);
}

Range study_corridor(const Study *study, Range columns)
{
    const size_t first = size_min(columns.start / study->spacing, study->strips - 1);
    const size_t last = size_min((columns.end - 1) / study->spacing, study->strips - 1);
    return (Range){study->corridor[first].start, study->corridor[last].end};
}

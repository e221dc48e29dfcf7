/*
 * One pass over a box, strip by strip, through just the vertices that a path within a limit can
 * visit. What is left to pay from a vertex is bounded from below by the gaps to the box's end, or
 * far better by a guide: an earlier pass in the other direction.
 */
#ifndef CORE_ALIGN_FRESH_SURVEY_H
#define CORE_ALIGN_FRESH_SURVEY_H

#include "core/align/sweep/sweep.h"

/* The window of a cut, from column `first` over as many columns as there are steps. */
typedef struct {
    size_t first;
    Distance cost; /* of the best path to the first vertex */
    int64_t gain;  /* of the same path */
    Steps steps;
} Front;

/* What a pass leaves. Values are exact on every path within the limit, and too high elsewhere. */
typedef struct {
    Course course;
    size_t spacing;
    size_t strips;
    size_t stride; /* only every such front is kept, and the last */
    Front *fronts; /* strips + 1 */
    bool exact; /* each window is just the vertices on paths within the limit, and those between */
    Distance distance; /* DISTANCE_FAR where no path is within the limit */
} Trail;

/* The row of a cut. Both directions cut at the same places. */
size_t trail_row(const Trail *trail, size_t cut);

/* About how many columns a first pass keeps alive on a cut, on average. */
size_t survey_width(const Gains *gains, Box box, Distance limit);

/* A first pass, which keeps all fronts if they take about `bytes` or less. */
Status survey_first(Sweeper *sweeper, const Course *course, Distance limit, size_t bytes,
                    Trail *trail, Problem *problem);

/* A pass against a guide that found a path. It keeps more fronts, and narrower ones. */
Status survey_again(Sweeper *sweeper, const Trail *guide, Distance limit, Trail *trail,
                    Problem *problem);

/* A trail is to be freed whether its pass succeeded or not. `{0}` may be freed too. */
void trail_free(Trail *trail);

#endif

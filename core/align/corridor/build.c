/*
 * Passes go to and fro, each guided by the last, until one has the opposite costs on every cut. Its
 * windows are then those with F + B within the limit, and its guide's fronts are cropped to them.
 *
 * A cropped front may hold the cost of a path that left the corridor earlier. That does no harm: as
 * edits go on, such a cost sinks no faster than the floor, above which it started.
 */
#include "core/align/corridor/build.h"

#include "core/base/array.h"

/* Keeping every front of the first pass saves a whole pass, which is worth this much memory. */
enum { FIRST_PASS_BYTES = 16 << 20 };

static void crop(Trail *guide, const Trail *exact)
{
    const size_t columns = box_length(guide->course.box, SIDE_OLD);
    for (size_t cut = 0; cut <= guide->strips; cut++) {
        const Front *const window = &exact->fronts[guide->strips - cut];
        Front *const front = &guide->fronts[cut];
        const size_t skipped = columns - window->first - window->steps.count - front->first;
        front->first += skipped;
        front->gain += steps_sum(&front->steps, (Range){0, skipped});
        steps_keep(&front->steps, (Range){skipped, skipped + window->steps.count});
        steps_shrink(&front->steps);
    }
}

Status corridor_build(Sweeper *sweeper, const Pair *texts, Distance bound, Distance slack,
                      Built *built, Problem *problem)
{
    const Course course = {texts, box_whole(texts), WAY_FORWARD};
    Trail guide = {0};
    Trail trail;
    Status status =
        survey_first(sweeper, &course, bound + slack, FIRST_PASS_BYTES, &trail, problem);
    *built = (Built){NULL, int64_min(bound, trail.distance) + slack};
    const bool found = trail.distance <= built->floor;
    for (bool more = found; status == STATUS_OK && more; more = !trail.exact) {
        trail_free(&guide);
        guide = trail;
        status = survey_again(sweeper, &guide, built->floor, &trail, problem);
    }
    if (status == STATUS_OK && found) {
        crop(&guide, &trail);
        built->chain = chain_create(&guide, &trail);
        status = built->chain ? STATUS_OK : STATUS_NO_MEMORY;
    }
    trail_free(&guide);
    trail_free(&trail);
    return status;
}

/*
 * Passes go to and fro, each guided by the last. Once two in a row had the opposite costs on every
 * cut, both have the same windows, those with F + B within the limit, and the costs inside them.
 */
#include "core/align/corridor/build.h"

#include "core/base/array.h"

/* Keeping every front of the first pass saves a whole pass, which is worth this much memory. */
enum { FIRST_PASS_BYTES = 16 << 20 };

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
    while (status == STATUS_OK && found && !guide.exact) {
        trail_free(&guide);
        guide = trail;
        status = survey_again(sweeper, &guide, built->floor, &trail, problem);
    }
    if (status == STATUS_OK && found) {
        built->chain = chain_create(&guide, &trail);
        status = built->chain ? STATUS_OK : STATUS_NO_MEMORY;
    }
    trail_free(&guide);
    trail_free(&trail);
    return status;
}

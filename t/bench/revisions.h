/* The pairs of revisions that benchmarks run on: those of a folder, or generated ones. */
#ifndef T_BENCH_REVISIONS_H
#define T_BENCH_REVISIONS_H

#include <limits.h>

#include "core/comparison.h"
#include "core/cost/profile.h"

enum { REVISIONS_MAX = 64 };

typedef struct {
    char name[NAME_MAX + 1];
    char path[SIDES][PATH_MAX];
} Revision;

/* The files `NAME.old.EXT` and `NAME.new.EXT` in `folder/revisions` or `folder`, smallest first. */
size_t revisions_find(const char *folder, Revision *revisions);

/* Writes into `folder` a text of made-up words, and a revision with a change every so many bytes.
 */
Revision revision_generate(const char *folder, const char *name, size_t bytes, size_t change_every);

/* A comparison of the pair, not yet proven. */
Comparison *revision_open(const Revision *revision, const Profile *profile, bool live);

#endif

/*
 * Which matches a reader sees as unchanged text. An optimal alignment of two unrelated passages
 * still matches a letter or a "the" here and there; such a run joins the change around it, and the
 * others are anchors. The verdict looks at a bounded number of runs, so an edit changes few.
 */
#ifndef CORE_CHANGE_PHRASE_H
#define CORE_CHANGE_PHRASE_H

#include "core/align/script.h"
#include "core/text/alphabet.h"

/* How many runs on each side bear on a verdict: a sentence or two of rewritten text. */
enum { PHRASE_REACH = 24 };

/* Whether run `index` is a match that stands by itself. The first and the last always do. */
bool phrase_is_anchor(UnitKind kind, const Run *runs, size_t count, size_t index);

#endif

/* Reads an optimal path off a trail. */
#ifndef CORE_ALIGN_FRESH_TRACE_H
#define CORE_ALIGN_FRESH_TRACE_H

#include "core/align/fresh/survey.h"

/* Appends the path through the trail's box. The trail found one, and kept every front. */
Status trace_trail(Sweeper *sweeper, const Trail *trail, Script *script);

#endif

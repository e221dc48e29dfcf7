/* The history of two maps, for --format=script and --format=json. */
#ifndef SRC_MAP_HISTORY_H
#define SRC_MAP_HISTORY_H

#include "src/format/report.h"

/* Each needs a comparison of maps that is proven, and fails only for want of memory. */

/* The whole script: OLD, each step with the map that it leaves, and the distance. */
Status history_print_script(const Report *report);

/* The last members of the JSON object, and its end. */
Status history_print_json(const Report *report);

#endif

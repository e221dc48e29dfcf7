/* A line on standard error that shows how far long work has come, where that is a terminal. */
#ifndef SRC_PROGRESS_H
#define SRC_PROGRESS_H

#include "core/base/clock.h"
#include "core/base/watch.h"

/* Work that is over before one would wonder shows nothing. */
enum { PROGRESS_DELAY = 400 * MILLISECOND, PROGRESS_INTERVAL = 100 * MILLISECOND };

/* For a caller that can look up from its work. `task` is a word such as "aligning". */
bool progress_shows(void);
void progress_draw(const char *task, uint32_t done);
void progress_wipe(const char *task);

/* For blocking work: a thread that shows a Watch's progress. */
typedef struct Progress Progress;

/* NULL, which is allowed below, where nothing will show. */
Progress *progress_start(const char *task, const Watch *watch);

/* Wipes the line. Call it before printing anything. */
void progress_stop(Progress *progress);

#endif

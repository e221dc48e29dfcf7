/* --replay: edits from a script or from another program, each answered with one flushed line. */
#ifndef SRC_REPLAY_H
#define SRC_REPLAY_H

#include "src/options.h"

int replay_command(const Options *options);

#endif

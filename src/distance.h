/* --distance and --score: one number for each NEW. */
#ifndef SRC_DISTANCE_H
#define SRC_DISTANCE_H

#include "src/options.h"

int distance_command(const Options *options);

#endif

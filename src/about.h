/* The commands that tell about the program itself. */
#ifndef SRC_ABOUT_H
#define SRC_ABOUT_H

#include "src/options.h"

int help_command(const Options *options);
int version_command(const Options *options);
int list_profiles_command(const Options *options);

#endif

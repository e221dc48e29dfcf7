/* What abreast does on a terminal when no batch command is given. */
#ifndef SRC_EDIT_H
#define SRC_EDIT_H

#include "src/options.h"

int edit_command(const Options *options);

#endif

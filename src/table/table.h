/* The commands for handouts: --table and --count. */
#ifndef SRC_TABLE_TABLE_H
#define SRC_TABLE_TABLE_H

#include "src/options.h"

int table_command(const Options *options);
int count_command(const Options *options);

#endif

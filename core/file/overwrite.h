/* Saving in place, for a file that must keep its inode. */
#ifndef CORE_FILE_OVERWRITE_H
#define CORE_FILE_OVERWRITE_H

#include "core/text/utf8.h"

/* Gives an existing file these bytes, or else leaves it its own. An errno, or 0. */
int overwrite_file(const char *path, Bytes bytes);

#endif

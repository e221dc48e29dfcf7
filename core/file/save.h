/* Replacing a file so that it is at every moment the old one or the new one, whole. */
#ifndef CORE_FILE_SAVE_H
#define CORE_FILE_SAVE_H

#include <limits.h>

#include "core/file/encoding.h"

/*
 * Writes the bytes to `path`, through any symbolic links, and returns once they are on the disk.
 * The file keeps its mode, owner, extended attributes and hard links. After a failure it is as it
 * was.
 */
Status save_file(const char *path, Bytes bytes, Problem *problem);

/* The absolute path that `path` leads to, even if no file is there yet. An errno, or 0. */
int resolve_path(const char *path, char resolved[PATH_MAX]);

#endif

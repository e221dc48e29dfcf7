/* Reading and writing descriptors to the end, through interruptions. An `int` is an errno, or 0. */
#ifndef CORE_FILE_IO_H
#define CORE_FILE_IO_H

#include "core/file/encoding.h"

/* Words `NAME: cause` for an errno and yields its status. */
Status io_problem(Problem *problem, const char *name, int error);

/* `standard input` for `-`, otherwise the path. */
const char *io_name(const char *path);

/* Opens a path, or a second descriptor of standard input for `-`. A folder is refused. */
int io_open(const char *path, int *descriptor);

/* Waits for some bytes and adds them to the buffer. */
int io_read_some(int descriptor, ByteBuffer *buffer, bool *ended);

/* Adds all that is left. EFBIG as soon as it is known that the buffer would pass `limit`. */
int io_read_all(int descriptor, size_t limit, ByteBuffer *buffer);

/* Writes all the bytes at an offset. It is safe between fork and exit. */
int io_write_at(int descriptor, Bytes bytes, size_t offset);

/* Waits until what was written is on the disk. It is as safe. */
int io_sync(int descriptor);

/* Asks for the same for a file's entry in its folder, where the file system can. */
void io_sync_entry(const char *path);

#endif

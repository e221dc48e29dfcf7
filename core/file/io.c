/* The system calls of reading and writing, each in its loop. */
#include "core/file/io.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The room first made for a pipe, and whenever the buffer is full: what a pipe holds on Linux. */
enum { READ_ROOM = 65536 };

Status io_problem(Problem *problem, const char *name, int error)
{
    if (error == ENOMEM)
        return STATUS_NO_MEMORY;
    return problem_set(problem, STATUS_IO, "%s: %s", name,
                       error == EISDIR ? "is a folder, not a file" : strerror(error));
}

const char *io_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

int io_open(const char *path, int *descriptor)
{
    *descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                         : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (*descriptor < 0)
        return errno;
    struct stat facts;
    if (fstat(*descriptor, &facts) == 0 && S_ISDIR(facts.st_mode)) {
        close(*descriptor);
        *descriptor = -1;
        return EISDIR;
    }
    return 0;
}

int io_read_some(int descriptor, ByteBuffer *buffer, bool *ended)
{
    if (buffer->capacity - buffer->length < 2 && !byte_buffer_reserve(buffer, READ_ROOM))
        return ENOMEM;
    for (;;) {
        const ssize_t count =
            read(descriptor, buffer->bytes + buffer->length, buffer->capacity - buffer->length - 1);
        if (count >= 0) {
            buffer->length += (size_t)count;
            *ended = count == 0;
            return 0;
        }
        if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            return errno;
    }
}

int io_read_all(int descriptor, size_t limit, ByteBuffer *buffer)
{
    struct stat facts;
    if (fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode)) {
        if ((uint64_t)facts.st_size > limit)
            return EFBIG;
        /* One byte more, so that finding the end needs no more room. */
        if (!byte_buffer_reserve(buffer, (size_t)facts.st_size + 1))
            return ENOMEM;
    }
    for (bool ended = false; !ended;) {
        const int error = io_read_some(descriptor, buffer, &ended);
        if (error)
            return error;
        if (buffer->length > limit)
            return EFBIG;
    }
    return 0;
}

int io_write_at(int descriptor, Bytes bytes, size_t offset)
{
    for (size_t done = 0; done < bytes.length;) {
        const ssize_t count =
            pwrite(descriptor, bytes.bytes + done, bytes.length - done, (off_t)(offset + done));
        if (count > 0)
            done += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return count == 0 ? ENOSPC : errno;
    }
    return 0;
}

int io_sync(int descriptor)
{
    while (fsync(descriptor) != 0)
        if (errno != EINTR)
            return errno == EINVAL ? 0 : errno; /* EINVAL: this file system has no such thing */
    return 0;
}

void io_sync_entry(const char *path)
{
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%s", path);
    const int descriptor = open(dirname(folder), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor >= 0) {
        io_sync(descriptor);
        close(descriptor);
    }
}

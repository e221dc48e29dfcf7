/*
 * Overwriting is not atomic, so it is hedged three ways. The file grows first, so that a full disk
 * shows before any old byte is touched. The old bytes are held in memory and put back after an
 * error. And a child process does the writing, so that killing the editor cannot stop it halfway.
 */
#include "core/file/overwrite.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/file/io.h"

static int cut_and_sync(int descriptor, size_t length)
{
    return ftruncate(descriptor, (off_t)length) == 0 ? io_sync(descriptor) : errno;
}

static int exchange(int descriptor, Bytes old, Bytes bytes)
{
    const size_t shared = size_min(old.length, bytes.length);
    int error =
        io_write_at(descriptor, (Bytes){bytes.bytes + shared, bytes.length - shared}, shared);
    /* Over a network, a full disk may show no sooner than this. */
    if (!error && bytes.length > shared)
        error = io_sync(descriptor);
    if (!error) {
        error = io_write_at(descriptor, (Bytes){bytes.bytes, shared}, 0);
        if (!error)
            error = cut_and_sync(descriptor, bytes.length);
        if (error)
            io_write_at(descriptor, old, 0);
    }
    if (error)
        cut_and_sync(descriptor, old.length);
    return error;
}

/* The child inherits blocked signals, leaves our process group, and reports in shared memory. */
static pid_t start_child(int descriptor, Bytes old, Bytes bytes, int *outcome)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const pid_t child = fork();
    if (child == 0) {
        setsid();
        *outcome = exchange(descriptor, old, bytes);
        _exit(0);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return child;
}

static int exchange_in_child(int descriptor, Bytes old, Bytes bytes)
{
    enum { UNFINISHED = -1 };
    int *outcome =
        mmap(NULL, sizeof *outcome, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (outcome == MAP_FAILED)
        return exchange(descriptor, old, bytes);
    *outcome = UNFINISHED;
    const pid_t child = start_child(descriptor, old, bytes, outcome);
    while (child > 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
    const int error = *outcome == UNFINISHED ? exchange(descriptor, old, bytes) : *outcome;
    munmap(outcome, sizeof *outcome);
    return error;
}

int overwrite_file(const char *path, Bytes bytes)
{
    const int descriptor = open(path, O_RDWR | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    struct stat facts;
    ByteBuffer old = {0};
    int error = fstat(descriptor, &facts) == 0 ? 0 : errno;
    if (!error)
        error = io_read_all(descriptor, SIZE_MAX / 2, &old);
    if (!error) {
        error = exchange_in_child(descriptor, byte_buffer_view(&old), bytes);
        /* Writing clears the set-user and set-group bits. */
        if (facts.st_mode & (S_ISUID | S_ISGID))
            fchmod(descriptor, facts.st_mode & ALLPERMS);
    }
    close(descriptor);
    free(old.bytes);
    return error;
}

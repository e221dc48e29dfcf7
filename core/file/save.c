/*
 * The usual way: write a temporary file beside the target, give it the target's attributes, sync
 * it and rename it.
 *
 * A rename would part a file from its other hard links, or from an owner that we cannot give to
 * the copy, and a closed folder allows none. Such a file is overwritten in place (overwrite.c),
 * while the synced temporary file, where there can be one, guards against a loss of power.
 */
#include "core/file/save.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "core/base/clock.h"
#include "core/file/io.h"
#include "core/file/overwrite.h"

enum {
    LINKS_FOLLOWED = 40, /* as many as Linux follows */
    NAME_KEPT = 200,     /* of the target's name in the temporary one, which must fit NAME_MAX */
};

/* The length of the folder part, with its slash. */
static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

static int join(char out[PATH_MAX], const char *folder, int length, const char *rest)
{
    char joined[PATH_MAX]; /* apart, since an argument may be `out` */
    if (snprintf(joined, sizeof joined, "%.*s%s", length, folder, rest) >= PATH_MAX)
        return ENAMETOOLONG;
    memcpy(out, joined, strlen(joined) + 1);
    return 0;
}

/* Follows the links of the last component, which realpath refuses when they lead nowhere. */
static int follow_links(char path[PATH_MAX])
{
    for (int count = 0; count < LINKS_FOLLOWED; count++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(path, target, sizeof target - 1);
        if (length < 0)
            return 0;
        target[length] = '\0';
        const int error = join(path, path, target[0] == '/' ? 0 : folder_length(path), target);
        if (error)
            return error;
    }
    return ELOOP;
}

int resolve_path(const char *path, char resolved[PATH_MAX])
{
    char last[PATH_MAX];
    char folder[PATH_MAX];
    int error = path[0] ? join(last, "", 0, path) : ENOENT;
    if (!error)
        error = follow_links(last);
    if (!error)
        error = join(folder, last, folder_length(last), ".");
    if (error)
        return error;
    if (!realpath(folder, resolved))
        return errno;
    if (strcmp(resolved, "/") != 0)
        error = join(resolved, resolved, PATH_MAX, "/");
    return error ? error : join(resolved, resolved, PATH_MAX, last + folder_length(last));
}

static int create_beside(const char *target, mode_t mode, char path[PATH_MAX], int *descriptor)
{
    const int folder = folder_length(target);
    const int length =
        snprintf(path, PATH_MAX, "%.*s.%.*s.abreast-%x-%x", folder, target, NAME_KEPT,
                 target + folder, (unsigned)getpid(), (unsigned)clock_now());
    if (length >= PATH_MAX)
        return ENAMETOOLONG;
    *descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    return *descriptor < 0 ? errno : 0;
}

/* Access lists and labels are among them. False unless all came across. */
static bool copy_extended_attributes(const char *source, int descriptor)
{
    char names[PATH_MAX];
    char value[PATH_MAX];
    const ssize_t length = listxattr(source, names, sizeof names);
    if (length < 0)
        return errno == ENOTSUP;
    /* The copy may have inherited an access list from its folder that the target has not. */
    fremovexattr(descriptor, "system.posix_acl_access");
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        const ssize_t size = getxattr(source, name, value, sizeof value);
        if (size < 0 || fsetxattr(descriptor, name, value, (size_t)size, 0) != 0)
            return false;
    }
    return true;
}

/* Whether the copy could be made to stand in for the target in every way. */
static bool copy_attributes(const char *target, const struct stat *old, int descriptor)
{
    struct stat now;
    if (old->st_nlink > 1 || fstat(descriptor, &now) != 0)
        return false;
    const bool same_owner = now.st_uid == old->st_uid && now.st_gid == old->st_gid;
    return (same_owner || fchown(descriptor, old->st_uid, old->st_gid) == 0) &&
           copy_extended_attributes(target, descriptor) &&
           fchmod(descriptor, old->st_mode & ALLPERMS) == 0;
}

/* `old` is NULL for a new file. */
static int replace(const char *target, const struct stat *old, Bytes bytes)
{
    char temporary[PATH_MAX];
    int descriptor = -1;
    int error = create_beside(target, old ? 0600 : 0666, temporary, &descriptor);
    if (error) {
        const bool closed = error == EACCES || error == EPERM || error == EROFS;
        return old && closed ? overwrite_file(target, bytes) : error;
    }
    error = io_write_at(descriptor, bytes, 0);
    bool renaming = !error && (!old || copy_attributes(target, old, descriptor));
    if (!error)
        error = io_sync(descriptor);
    if (close(descriptor) != 0 && !error)
        error = errno;
    if (!error && renaming) {
        if (rename(temporary, target) == 0) {
            io_sync_entry(target);
            return 0;
        }
        /* A file that is a mount point, as in a container, cannot be renamed over. */
        renaming = !old || (errno != EBUSY && errno != EXDEV);
        error = renaming ? errno : 0;
    }
    if (!error) {
        io_sync_entry(temporary);
        error = overwrite_file(target, bytes);
    }
    unlink(temporary);
    return error;
}

Status save_file(const char *path, Bytes bytes, Problem *problem)
{
    char target[PATH_MAX];
    struct stat old;
    int error = resolve_path(path, target);
    const bool exists = !error && stat(target, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return problem_set(problem, STATUS_IO, "%s: not saved: it is %s", path,
                           S_ISDIR(old.st_mode) ? "a folder" : "not a regular file");
    /* A rename asks only the folder's leave, and would replace a write-protected file. */
    if (!error && access(target, W_OK) != 0 && (exists || errno != ENOENT))
        error = errno;
    if (!error)
        error = replace(target, exists ? &old : NULL, bytes);
    if (error == ENOMEM)
        return STATUS_NO_MEMORY;
    return error ? problem_set(problem, STATUS_IO, "%s: not saved: %s", path, strerror(error))
                 : STATUS_OK;
}

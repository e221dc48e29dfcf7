/* Folders are watched rather than files, because editors save by renaming a new file into place. */
#include "ui/monitor.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "core/cost/profile.h"

/* Watches the nearest folder above the file that exists. */
static void watch_above(int monitor, const char *file)
{
    char path[PATH_MAX + 2];
    uint32_t events = IN_CLOSE_WRITE | IN_MOVED_TO | IN_DELETE | IN_CREATE;
    snprintf(path, sizeof path, "%s%s", file[0] == '/' ? "" : "./", file);
    for (char *slash; (slash = strrchr(path, '/')); events = IN_CREATE | IN_MOVED_TO) {
        *slash = '\0';
        if (inotify_add_watch(monitor, *path ? path : "/", events | IN_MASK_ADD) >= 0)
            return;
    }
}

static void watch(int monitor, const char *file)
{
    char target[PATH_MAX];
    watch_above(monitor, file);
    if (realpath(file, target))
        watch_above(monitor, target);
}

void monitor_renew(int monitor, const char *config)
{
    char bytes[PATH_MAX];
    while (read(monitor, bytes, sizeof bytes) > 0)
        continue;
    if (config_path(PROFILES_LEAF, bytes, sizeof bytes))
        watch(monitor, bytes);
    if (config)
        watch(monitor, config);
}

int monitor_open(const char *config)
{
    const int monitor = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (monitor >= 0)
        monitor_renew(monitor, config);
    return monitor;
}

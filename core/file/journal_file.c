/* Creating, locking and finding the files of journals. */
#include "core/file/journal_file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "core/file/io.h"

#define SUFFIX ".journal"
#define DRAFT_SUFFIX ".draft"

enum {
    KEY_SIZE = sizeof "01234567-",
    DRAFT_LIFE_SECONDS = 3600, /* a draft this old is no longer being written */
};

bool journal_folder(char folder[PATH_MAX])
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && state[0] == '/')
        return snprintf(folder, PATH_MAX, "%s/abreast", state) < PATH_MAX;
    return home && home[0] &&
           snprintf(folder, PATH_MAX, "%s/.local/state/abreast", home) < PATH_MAX;
}

static void word_key(const char *document, char key[KEY_SIZE])
{
    snprintf(key, KEY_SIZE, "%08x-", (unsigned)checksum_bytes((Bytes){document, strlen(document)}));
}

/* What cannot be made shows when the file is created. A journal lasts only if its folders do. */
static void make_folders(const char *path)
{
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%s", path);
    for (char *slash = strchr(folder + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(folder, 0700) == 0)
            io_sync_entry(folder);
        *slash = '/';
    }
}

static int name_file(const char *folder, const char *document, char path[PATH_MAX])
{
    char key[KEY_SIZE];
    word_key(document, key);
    const int length = snprintf(path, PATH_MAX, "%s/%s%d-%llx" SUFFIX, folder, key, (int)getpid(),
                                (unsigned long long)clock_now());
    return length < PATH_MAX ? 0 : ENAMETOOLONG;
}

int journal_file_replace(JournalFile *file, const char *folder, const char *document, Bytes bytes)
{
    char draft[PATH_MAX + sizeof DRAFT_SUFFIX];
    int error = file->descriptor < 0 ? name_file(folder, document, file->path) : 0;
    if (error)
        return error;
    snprintf(draft, sizeof draft, "%s" DRAFT_SUFFIX, file->path);
    make_folders(file->path);
    const int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (descriptor < 0)
        return errno;
    /* Where the file system has no locks, a journal without one is better than none. */
    flock(descriptor, LOCK_EX | LOCK_NB);
    error = io_write_at(descriptor, bytes, 0);
    if (!error)
        error = io_sync(descriptor);
    if (!error && rename(draft, file->path) != 0)
        error = errno;
    if (error) {
        unlink(draft);
        close(descriptor);
        return error;
    }
    io_sync_entry(file->path);
    journal_file_close(file);
    file->descriptor = descriptor;
    file->length = bytes.length;
    return 0;
}

int journal_file_append(JournalFile *file, Bytes bytes)
{
    struct stat facts;
    if (fstat(file->descriptor, &facts) == 0 && facts.st_nlink == 0)
        return ENOENT;
    const int error = io_write_at(file->descriptor, bytes, file->length);
    file->length += bytes.length;
    return error ? error : io_sync(file->descriptor);
}

void journal_file_remove(JournalFile *file)
{
    if (file->descriptor >= 0)
        unlink(file->path);
    journal_file_close(file);
}

void journal_file_close(JournalFile *file)
{
    if (file->descriptor >= 0)
        close(file->descriptor);
    file->descriptor = -1;
}

static bool ends_with(const char *name, const char *suffix)
{
    const size_t length = strlen(name);
    return length >= strlen(suffix) && strcmp(name + length - strlen(suffix), suffix) == 0;
}

static Status read_journal(FoundJournal *journal)
{
    ByteBuffer bytes = {0};
    const int error = io_read_all(journal->file.descriptor, SIZE_MAX / 2, &bytes);
    const Status status = error ? io_problem(NULL, "", error)
                                : journal_parse(byte_buffer_view(&bytes), &journal->label,
                                                &journal->text, &journal->torn);
    free(bytes.bytes);
    journal->finding = status == STATUS_OK            ? FOUND_TEXT
                       : status == STATUS_UNSUPPORTED ? FOUND_LATER
                                                      : FOUND_DAMAGED;
    return status == STATUS_NO_MEMORY ? status : STATUS_OK;
}

/* Opens and reads the journal at its path. Returns whether it is of this document. */
static bool examine(FoundJournal *journal, const char *document, Status *status)
{
    JournalFile *file = &journal->file;
    /* Over NFS, only a file that is open for writing can be locked. */
    file->descriptor = open(file->path, O_RDWR | O_CLOEXEC | O_NONBLOCK);
    if (file->descriptor < 0)
        file->descriptor = open(file->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file->descriptor < 0)
        return false;
    const bool in_use = flock(file->descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    struct stat facts;
    /* Its writer may have replaced or removed it between our opening and our locking. */
    if (fstat(file->descriptor, &facts) != 0 || !S_ISREG(facts.st_mode) || facts.st_nlink == 0)
        return false;
    journal->written = facts.st_mtim;
    journal->finding = FOUND_IN_USE;
    if (!in_use)
        *status = read_journal(journal);
    return journal->finding != FOUND_TEXT || strcmp(journal->label.path, document) == 0;
}

static Status add_journal(const char *folder, const char *name, const char *document,
                          FoundJournals *found)
{
    if (!array_reserve(found->items, found->capacity, found->count + 1))
        return STATUS_NO_MEMORY;
    FoundJournal *journal = &found->items[found->count++];
    *journal = (FoundJournal){.file.descriptor = -1, .text = text_empty()};
    Status status = STATUS_OK;
    if (snprintf(journal->file.path, PATH_MAX, "%s/%s", folder, name) >= PATH_MAX ||
        !examine(journal, document, &status))
        journals_drop(found, found->count - 1);
    return status;
}

static void remove_if_stale(DIR *listing, const char *draft)
{
    struct stat facts;
    if (fstatat(dirfd(listing), draft, &facts, 0) == 0 &&
        time(NULL) - facts.st_mtime > DRAFT_LIFE_SECONDS)
        unlinkat(dirfd(listing), draft, 0);
}

static int newest_first(const void *first, const void *second)
{
    const struct timespec a = ((const FoundJournal *)first)->written;
    const struct timespec b = ((const FoundJournal *)second)->written;
    if (a.tv_sec != b.tv_sec)
        return a.tv_sec < b.tv_sec ? 1 : -1;
    return (a.tv_nsec < b.tv_nsec) - (a.tv_nsec > b.tv_nsec);
}

Status journals_find(const char *folder, const char *document, FoundJournals *found)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return errno == ENOMEM ? STATUS_NO_MEMORY : STATUS_OK;
    char key[KEY_SIZE];
    word_key(document, key);
    Status status = STATUS_OK;
    for (const struct dirent *entry = readdir(listing); entry && status == STATUS_OK;
         entry = readdir(listing)) {
        if (ends_with(entry->d_name, SUFFIX DRAFT_SUFFIX))
            remove_if_stale(listing, entry->d_name);
        else if (strncmp(entry->d_name, key, strlen(key)) == 0 && ends_with(entry->d_name, SUFFIX))
            status = add_journal(folder, entry->d_name, document, found);
    }
    closedir(listing);
    if (found->count > 1)
        qsort(found->items, found->count, sizeof *found->items, newest_first);
    return status;
}

void journals_drop(FoundJournals *found, size_t index)
{
    FoundJournal *journal = &found->items[index];
    journal_file_close(&journal->file);
    text_release(&journal->text);
    memmove(journal, journal + 1, (--found->count - index) * sizeof *journal);
}

void journals_clear(FoundJournals *found)
{
    while (found->count > 0)
        journals_drop(found, found->count - 1);
    free(found->items);
    *found = (FoundJournals){0};
}

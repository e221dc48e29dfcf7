/* The journal's thread. It starts with the first edit, and sleeps without a timer when idle. */
#include "core/file/journal.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/clock.h"
#include "core/base/thread.h"

enum {
    /* A burst of typing shares one sync, and a slow disk still has most of the second. */
    DELAY = 200 * MILLISECOND,
    /* The file is written anew once it is this much more than twice the text. */
    COMPACTION_SLACK = 65536,
};

/* What the file should hold. */
typedef struct {
    bool unsaved;
    Side side;
    Text text;
} Note;

struct Journal {
    char folder[PATH_MAX];
    void (*wake)(void *context);
    void *wake_context;
    bool has_thread;
    pthread_t thread;

    pthread_mutex_t note_lock; /* never held during a system call; guards the next group */
    pthread_cond_t noted;
    Note wanted;
    bool due;
    bool closing;
    int failure;

    pthread_mutex_t file_lock; /* taken before the other; guards the rest */
    JournalFile file;
    JournalLabel label;
    Text base;
    Text written;
    bool failing;
};

Journal *journal_create(const char *folder, void (*wake)(void *context), void *context)
{
    Journal *journal = calloc(1, sizeof *journal);
    if (!journal)
        return NULL;
    snprintf(journal->folder, sizeof journal->folder, "%s", folder);
    journal->wake = wake;
    journal->wake_context = context;
    journal->wanted.text = journal->base = journal->written = text_empty();
    journal->file.descriptor = -1;
    pthread_mutex_init(&journal->note_lock, NULL);
    pthread_mutex_init(&journal->file_lock, NULL);
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&journal->noted, &attributes);
    pthread_condattr_destroy(&attributes);
    return journal;
}

static int write_whole(Journal *journal, const Note *note)
{
    if (!journal->folder[0])
        return ENOENT;
    journal->label.side = note->side;
    journal->label.base_checksum = checksum_text(&journal->base);
    const Text nothing = text_empty();
    ByteBuffer bytes = {0};
    const int error = journal_put_start(&bytes, &journal->label) &&
                              journal_put_edit(&bytes, &nothing, &note->text)
                          ? journal_file_replace(&journal->file, journal->folder,
                                                 journal->label.path, byte_buffer_view(&bytes))
                          : ENOMEM;
    free(bytes.bytes);
    return error;
}

static int write_edit(Journal *journal, const Note *note)
{
    ByteBuffer bytes = {0};
    const int error = journal_put_edit(&bytes, &journal->written, &note->text)
                          ? journal_file_append(&journal->file, byte_buffer_view(&bytes))
                          : ENOMEM;
    free(bytes.bytes);
    return error;
}

static int write_note(Journal *journal, const Note *note)
{
    if (!note->unsaved) {
        journal_file_remove(&journal->file);
        return 0;
    }
    const bool appendable = journal->file.descriptor >= 0 && !journal->failing &&
                            journal->label.side == note->side &&
                            journal->file.length < 2 * text_length(&note->text) + COMPACTION_SLACK;
    return appendable && write_edit(journal, note) == 0 ? 0 : write_whole(journal, note);
}

bool journal_flush(Journal *journal)
{
    pthread_mutex_lock(&journal->file_lock);
    pthread_mutex_lock(&journal->note_lock);
    const bool due = journal->due || journal->failing;
    Note note = {journal->wanted.unsaved, journal->wanted.side, text_share(&journal->wanted.text)};
    journal->due = false;
    pthread_mutex_unlock(&journal->note_lock);

    const int error = due ? write_note(journal, &note) : 0;
    const bool news = error && !journal->failing;
    journal->failing = error != 0;
    text_assign(&journal->written, &note.text);
    text_release(&note.text);
    pthread_mutex_unlock(&journal->file_lock);

    if (news) {
        pthread_mutex_lock(&journal->note_lock);
        journal->failure = error;
        pthread_mutex_unlock(&journal->note_lock);
        journal->wake(journal->wake_context);
    }
    return !error;
}

/* Sleeps until a note has been due for DELAY. False once the journal is closing. */
static bool await_note(Journal *journal)
{
    pthread_mutex_lock(&journal->note_lock);
    while (!journal->due && !journal->closing)
        pthread_cond_wait(&journal->noted, &journal->note_lock);
    const int64_t end = clock_now() + DELAY;
    const struct timespec deadline = {end / SECOND, end % SECOND};
    while (!journal->closing &&
           pthread_cond_timedwait(&journal->noted, &journal->note_lock, &deadline) == 0)
        continue;
    const bool closing = journal->closing;
    pthread_mutex_unlock(&journal->note_lock);
    return !closing;
}

static void *run(void *journal)
{
    while (await_note(journal))
        journal_flush(journal);
    return NULL;
}

void journal_note(Journal *journal, Side side, const Text *unsaved)
{
    const Note note = {unsaved != NULL, side, unsaved ? *unsaved : text_empty()};
    /* Only this thread changes `wanted`, so it may read it without the lock. */
    Note *wanted = &journal->wanted;
    if (note.unsaved == wanted->unsaved &&
        (!unsaved || (side == wanted->side && unsaved->bytes.root == wanted->text.bytes.root)))
        return;
    pthread_mutex_lock(&journal->note_lock);
    wanted->unsaved = note.unsaved;
    wanted->side = side;
    text_assign(&wanted->text, &note.text);
    const bool was_due = journal->due;
    journal->due = true;
    pthread_mutex_unlock(&journal->note_lock);
    if (!was_due)
        pthread_cond_signal(&journal->noted);
    if (!journal->has_thread)
        journal->has_thread = thread_start(&journal->thread, run, journal);
    /* Without a thread a slow keystroke is better than a lost one. */
    if (!journal->has_thread)
        journal_flush(journal);
}

void journal_restart(Journal *journal, const JournalLabel *label, const Text *base)
{
    journal_note(journal, label->side, NULL);
    pthread_mutex_lock(&journal->file_lock);
    journal_file_remove(&journal->file);
    journal->label = *label;
    text_assign(&journal->base, base);
    pthread_mutex_unlock(&journal->file_lock);
}

int journal_take_failure(Journal *journal)
{
    pthread_mutex_lock(&journal->note_lock);
    const int failure = journal->failure;
    journal->failure = 0;
    pthread_mutex_unlock(&journal->note_lock);
    return failure;
}

void journal_destroy(Journal *journal)
{
    if (!journal)
        return;
    pthread_mutex_lock(&journal->note_lock);
    journal->closing = true;
    pthread_mutex_unlock(&journal->note_lock);
    pthread_cond_signal(&journal->noted);
    if (journal->has_thread)
        pthread_join(journal->thread, NULL);
    journal_flush(journal);
    journal_file_close(&journal->file);
    text_release(&journal->wanted.text);
    text_release(&journal->base);
    text_release(&journal->written);
    pthread_cond_destroy(&journal->noted);
    pthread_mutex_destroy(&journal->note_lock);
    pthread_mutex_destroy(&journal->file_lock);
    free(journal);
}

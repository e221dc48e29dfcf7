/* The journal: its format, and recovery of what a run left behind. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/clock.h"
#include "core/file/journal_format.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

/*
 * Never change these bytes: journals like them are on users' disks. An unnamed right pane, in which
 * "cat" and CRLF were typed, and then its "t" became "fé".
 */
static const char version_1[] =
    "abreast journal 1\n"
    "L\013\0\0\0\0\0\0\0\001\0\0\0\0\0\0\0\0\0\0\234Bb\202"
    "E\024\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0cat\377\045\317\323R"
    "E\023\0\0\0\0\0\0\0\002\0\0\0\0\0\0\0\001\0\0\0\0\0\0\0f\303\251\064N\060\261";

static bool answer(Workspace *workspace, Side side, const char *part, RecoveryAnswer reply)
{
    const char *offer = workspace_recovery_offer(workspace, side);
    return offer && strstr(offer, part) &&
           workspace_answer_recovery(workspace, side, reply, NULL) == STATUS_OK;
}

static void quit(Workspace *workspace)
{
    workspace_discard(workspace);
    workspace_close(workspace);
}

/* Types at the start of NEW, and ends as a hang-up does. */
static void abandon(const char *old_path, const char *new_path, const char *typed)
{
    Workspace *workspace = must_edit(old_path, new_path);
    must_type(workspace, SIDE_NEW, 0, typed);
    workspace_close(workspace);
}

static void test_version_1(void)
{
    MUST(mkdir("state", 0700) == 0 && mkdir("state/abreast", 0700) == 0);
    put_bytes("state/abreast/00000000-1-1.journal", LITERAL(version_1));
    Workspace *workspace = must_edit(NULL, NULL);
    tap_ok(!workspace_recovery_offer(workspace, SIDE_OLD) &&
               answer(workspace, SIDE_NEW, "the right pane", RECOVERY_ACCEPT) &&
               pane_has(workspace, SIDE_NEW, "café\377"),
           "a journal of version 1 is recovered");
    quit(workspace);

    put_file("state/abreast/00000000-1-1.journal", "abreast journal 2\n...");
    workspace = must_edit(NULL, NULL);
    tap_ok(!workspace_recovery_offer(workspace, SIDE_NEW) && has_notice(workspace, "a later") &&
               count_matches(JOURNALS) == 1,
           "one of a later version is named and left alone");
    quit(workspace);
    scratch_remove("state");
}

/* The length of the text that these bytes give; 0 if they give none. */
static size_t recovered_length(Bytes bytes)
{
    JournalLabel label;
    Text text;
    bool torn;
    journal_parse(bytes, &label, &text, &torn);
    const size_t length = text_length(&text);
    text_release(&text);
    return length;
}

static void test_damage(void)
{
    const size_t whole = sizeof version_1 - 1;
    const size_t last_record = whole - 32;
    size_t right = 0;
    for (size_t at = 0; at < whole; at++) {
        char flipped[sizeof version_1];
        memcpy(flipped, version_1, sizeof flipped);
        flipped[at] ^= 4;
        const size_t wanted = at < last_record ? 0 : strlen("cat\377");
        right += recovered_length((Bytes){version_1, at}) == wanted &&
                 recovered_length((Bytes){flipped, whole}) == wanted;
    }
    tap_equal((int64_t)right, (int64_t)whole, "a cut or a flip at any byte keeps what came before");
}

static void test_writing(void)
{
    put_file("essay", "text");
    Workspace *workspace = must_edit("essay", NULL);
    workspace_flush_journal(workspace);
    tap_ok(count_matches(JOURNALS) == 0, "reading leaves no journal");
    must_type(workspace, SIDE_NEW, 0, "a");
    const int64_t deadline = clock_now() + (int64_t)20 * SECOND;
    while (count_matches(JOURNALS) == 0 && clock_now() < deadline)
        usleep(5000);
    struct stat facts;
    tap_ok(stat(only_match(JOURNALS), &facts) == 0 && (facts.st_mode & ALLPERMS) == 0600,
           "typing makes one unasked, of mode 0600");
    MUST(comparison_undo(workspace_comparison(workspace), NULL) == STATUS_OK);
    workspace_flush_journal(workspace);
    tap_ok(count_matches(JOURNALS) == 0, "undoing all removes it");

    static char block[20000];
    memset(block, 'x', sizeof block - 1);
    must_type(workspace, SIDE_NEW, 0, "a");
    for (int round = 0; round < 20; round++) {
        must_type(workspace, SIDE_NEW, 0, block);
        workspace_flush_journal(workspace);
        MUST(comparison_undo(workspace_comparison(workspace), NULL) == STATUS_OK);
        workspace_flush_journal(workspace);
    }
    tap_ok(stat(only_match(JOURNALS), &facts) == 0 && facts.st_size < 150000, "it stays small");
    scratch_remove("state");
    must_type(workspace, SIDE_NEW, 0, "b");
    workspace_flush_journal(workspace);
    tap_ok(count_matches(JOURNALS) == 1, "it comes back if it is deleted");
    must_save(workspace, SIDE_NEW, (SaveRequest){0});
    tap_ok(count_matches(JOURNALS) == 0, "saving removes it");
    workspace_close(workspace);
}

static void test_answers(void)
{
    put_file("essay", "text");
    MUST(symlink("essay", "alias") == 0);
    abandon("essay", NULL, "my ");
    Workspace *workspace = must_edit("essay", NULL);
    tap_ok(!workspace_recovery_offer(workspace, SIDE_OLD) &&
               answer(workspace, SIDE_NEW, "essay", RECOVERY_LATER) &&
               !workspace_recovery_offer(workspace, SIDE_NEW) &&
               pane_has(workspace, SIDE_NEW, "text"),
           "an offer can be put off");
    quit(workspace);
    workspace = must_edit("alias", "other");
    tap_ok(answer(workspace, SIDE_OLD, "alias", RECOVERY_ACCEPT) &&
               pane_has(workspace, SIDE_OLD, "my text") && file_has("essay", "text"),
           "and is made again under another name, on the other side");
    workspace_close(workspace);
    put_file("essay", "rewritten");
    workspace = must_edit("essay", NULL);
    tap_ok(answer(workspace, SIDE_NEW, "has changed since", RECOVERY_ACCEPT) &&
               pane_has(workspace, SIDE_NEW, "my text"),
           "recovered text is journalled in turn, and outlives a change of the file");
    tap_ok(comparison_undo(workspace_comparison(workspace), NULL) == STATUS_OK &&
               pane_has(workspace, SIDE_NEW, "rewritten"),
           "recovery is one step of undo");
    quit(workspace);
    abandon("essay", NULL, "unwanted ");
    workspace = must_edit("essay", NULL);
    tap_ok(answer(workspace, SIDE_NEW, "essay", RECOVERY_DISCARD) && count_matches(JOURNALS) == 0,
           "a no deletes the journal");
    quit(workspace);
}

static void test_torn_record(void)
{
    Workspace *workspace = must_edit("unborn", NULL);
    must_type(workspace, SIDE_NEW, 0, "whole");
    workspace_flush_journal(workspace);
    must_type(workspace, SIDE_NEW, 5, " torn");
    workspace_close(workspace);
    struct stat facts;
    MUST(stat(only_match(JOURNALS), &facts) == 0);
    MUST(truncate(only_match(JOURNALS), facts.st_size - 3) == 0);
    workspace = must_edit("unborn", NULL);
    tap_ok(answer(workspace, SIDE_NEW, "cut off", RECOVERY_ACCEPT) &&
               pane_has(workspace, SIDE_NEW, "whole"),
           "a torn last record is told, and the rest recovered");
    quit(workspace);
}

static void test_two_editors(void)
{
    put_file("essay", ".");
    Workspace *first = must_edit("essay", NULL);
    must_type(first, SIDE_NEW, 0, "first");
    workspace_flush_journal(first);
    Workspace *second = must_edit("essay", NULL);
    tap_ok(!workspace_recovery_offer(second, SIDE_NEW) && has_notice(second, "another editor"),
           "a second editor is told of the first, and does not take its journal");
    must_type(second, SIDE_NEW, 0, "second");
    must_save(second, SIDE_NEW, (SaveRequest){0});
    tap_equal(must_save(first, SIDE_NEW, (SaveRequest){0}), QUESTION_CHANGED,
              "the first is asked before it overwrites the second");
    must_type(second, SIDE_NEW, 0, "more ");
    workspace_close(first);
    workspace_close(second);
    size_t seen = 0;
    for (int run = 0; run < 2; run++) {
        Workspace *workspace = must_edit("essay", NULL);
        MUST(answer(workspace, SIDE_NEW, "essay", RECOVERY_ACCEPT));
        seen += pane_has(workspace, SIDE_NEW, "first.") ? 1 : 0;
        seen += pane_has(workspace, SIDE_NEW, "more second.") ? 10 : 0;
        quit(workspace);
    }
    tap_ok(seen == 11 && count_matches(JOURNALS) == 0, "the text of each is recovered");
}

static void test_record(void)
{
    put_file("pair.fa", ">a\nACGT\n>b\nTTGA\n");
    Workspace *workspace = must_edit("pair.fa", NULL);
    MUST(workspace_choose_record(workspace, SIDE_NEW, 1, NULL) == STATUS_OK);
    must_type(workspace, SIDE_NEW, 3, "C");
    workspace_close(workspace);
    WorkspaceOptions as_text = editing_options("pair.fa", NULL);
    as_text.profile = "words";
    workspace = must_open(&as_text);
    tap_ok(!workspace_recovery_offer(workspace, SIDE_NEW) && has_notice(workspace, "the record b"),
           "one record is not offered in place of a whole file");
    quit(workspace);
    workspace = must_edit("pair.fa", NULL);
    MUST(answer(workspace, SIDE_NEW, "pair.fa, b", RECOVERY_ACCEPT));
    must_save(workspace, SIDE_NEW, (SaveRequest){0});
    tap_ok(file_has("pair.fa", ">a\nACGT\n>b\nCTTGA\n"), "edits go back to their own record");
    quit(workspace);
}

static void test_no_folder(void)
{
    scratch_remove("state");
    put_file("state", "in the way");
    Workspace *workspace = must_edit(NULL, NULL);
    must_type(workspace, SIDE_OLD, 0, "a");
    workspace_flush_journal(workspace);
    tap_ok(has_notice(workspace, "journal cannot be written"), "a failing journal is told");
    scratch_remove("state");
    workspace_close(workspace);
    tap_ok(count_matches(JOURNALS) == 1, "and tried again");
}

int main(void)
{
    scratch_enter();
    test_version_1();
    test_damage();
    test_writing();
    test_answers();
    test_torn_record();
    test_two_editors();
    test_record();
    test_no_folder();
    return tap_done();
}

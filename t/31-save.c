/* Saving: only the edit changes, the file keeps what it is, and the user is asked in time. */
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "core/base/array.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

enum { NOBODY = 65534 };

static const SaveRequest plain = {0};

/* Types at the start of a file and saves it. */
static Status prepend(const char *path, const char *encoding, const char *text, Problem *problem)
{
    WorkspaceOptions options = editing_options(path, NULL);
    options.encoding = encoding;
    Workspace *workspace = must_open(&options);
    must_type(workspace, SIDE_NEW, 0, text);
    SaveQuestion question;
    const Status status = workspace_save(workspace, SIDE_NEW, &plain, &question, problem);
    MUST(question == QUESTION_NONE);
    MUST(workspace_document(workspace, SIDE_NEW).modified == (status != STATUS_OK));
    workspace_discard(workspace);
    workspace_close(workspace);
    return status;
}

static void test_bytes_kept(void)
{
    const struct {
        const char *name;
        const char *encoding;
        Bytes before;
        Bytes after;
    } cases[] = {
        {"mixed line ends", NULL, LITERAL("a\r\nb\nc\rd"), LITERAL("xa\r\nb\nc\rd")},
        {"a UTF-8 mark", NULL, LITERAL("\xEF\xBB\xBFz"), LITERAL("\xEF\xBB\xBFxz")},
        {"UTF-16", NULL, LITERAL("\xFF\xFEh\0i\0"), LITERAL("\xFF\xFEx\0h\0i\0")},
        {"Windows-1252", NULL, LITERAL("caf\xE9"), LITERAL("xcaf\xE9")},
        {"a stray byte", NULL, LITERAL("é a\377b"), LITERAL("xé a\377b")},
        {"decomposed accents", NULL, LITERAL("e\xCC\x81"), LITERAL("xe\xCC\x81")},
        {"both spellings of a CP932 character", "CP932", LITERAL("\n\x87\x90\n\x81\xE0\n"),
         LITERAL("x\n\x87\x90\n\x81\xE0\n")},
        {"a fault that iconv passes over", "CP949", LITERAL("a\xA2\xE8 b"),
         LITERAL("xa\xA2\xE8 b")},
        {"a shift to no character set", "ISO-2022-CN-EXT", LITERAL("a\x0E b"), LITERAL("xa\x0E b")},
        {"a stray after a Hebrew letter", "CP1255", LITERAL("\xE0\xFF b"), LITERAL("x\xE0\xFF b")},
        {"a stray after a letter and its point", "CP1255", LITERAL("\xF9\xCC\xFF"),
         LITERAL("x\xF9\xCC\xFF")},
        {"a stray after a Latin letter", "CP1258", LITERAL("a\x81 b"), LITERAL("xa\x81 b")},
        {"a stray after a kana", "EUC-JISX0213", LITERAL("\xA4\xAB\xFF"), LITERAL("x\xA4\xAB\xFF")},
        {"a stray amid shifted text", "ISO-2022-JP", LITERAL("\033$B$+\xFF$+\033(B"),
         LITERAL("x\033$B$+\xFF$+\033(B")},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        put_bytes("text", cases[index].before);
        tap_ok(prepend("text", cases[index].encoding, "x", NULL) == STATUS_OK &&
                   file_has_bytes("text", cases[index].after),
               "an edit elsewhere keeps %s", cases[index].name);
    }
}

static struct stat facts_of(const char *path)
{
    struct stat facts;
    MUST(lstat(path, &facts) == 0);
    return facts;
}

static void test_identity_kept(void)
{
    put_file("script", "a");
    MUST(chmod("script", 0750) == 0 && mkdir("links", 0700) == 0);
    MUST(symlink("../script", "links/first") == 0 && symlink("links/first", "second") == 0);
    const bool labelled = setxattr("script", "user.note", "kept", 4, 0) == 0;
    const bool given_away = geteuid() == 0 && chown("script", NOBODY, NOBODY) == 0;
    MUST(prepend("second", NULL, "b", NULL) == STATUS_OK);
    tap_ok(file_has("script", "ba") && S_ISLNK(facts_of("second").st_mode) &&
               S_ISLNK(facts_of("links/first").st_mode),
           "symbolic links are followed and kept");
    tap_equal(facts_of("script").st_mode & ALLPERMS, 0750, "the mode is kept");
    if (given_away)
        tap_equal(facts_of("script").st_uid, NOBODY, "the owner is kept");
    else
        tap_skip("the owner is kept", "only root can give a file away");
    if (labelled)
        tap_equal(getxattr("script", "user.note", NULL, 0), 4, "extended attributes are kept");
    else
        tap_skip("extended attributes are kept", "this file system has none");

    MUST(link("script", "twin") == 0 && prepend("script", NULL, "c", NULL) == STATUS_OK);
    tap_ok(file_has("twin", "cba") && facts_of("script").st_nlink == 2, "hard links are kept");

    umask(027);
    MUST(symlink("links/unborn", "dangling") == 0);
    tap_ok(prepend("dangling", NULL, "new", NULL) == STATUS_OK && file_has("links/unborn", "new") &&
               (facts_of("links/unborn").st_mode & ALLPERMS) == 0640,
           "a new file is made where its link points, under the umask");
}

static void test_full_disk(const char *path, const char *kind)
{
    put_file(path, "old");
    struct rlimit before;
    MUST(getrlimit(RLIMIT_FSIZE, &before) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    MUST(setrlimit(RLIMIT_FSIZE, &(struct rlimit){8, before.rlim_max}) == 0);
    Problem problem = {0};
    const Status status = prepend(path, NULL, "more than there is room for", &problem);
    MUST(setrlimit(RLIMIT_FSIZE, &before) == 0);
    tap_ok(status == STATUS_IO && strstr(problem.text, "not saved") && file_has(path, "old") &&
               count_matches(".*abreast*") == 0,
           "a full disk leaves %s whole, and no litter", kind);
}

/* Permissions do not bind root, who therefore acts as nobody for a while. */
static void test_permissions(void)
{
    MUST(mkdir("open", 0777) == 0 && mkdir("closed", 0777) == 0);
    put_file("open/locked", "a");
    put_file("open/shared", "a");
    put_file("closed/free", "a");
    MUST(chmod("open/locked", 0444) == 0 && chmod("open/shared", 0666) == 0 &&
         chmod("closed/free", 0666) == 0 && chmod("open", 0777) == 0 &&
         chmod("closed", 0555) == 0 && chmod(".", 0755) == 0);
    const uid_t self = geteuid();
    if (self == 0 && setresuid(NOBODY, NOBODY, 0) != 0) {
        tap_skip("permissions", "there is no other user");
        return;
    }
    const Status locked = prepend("open/locked", NULL, "b", NULL);
    const Status shared = prepend("open/shared", NULL, "b", NULL);
    const Status closed = prepend("closed/free", NULL, "b", NULL);
    MUST((self != 0 || setresuid(0, 0, 0) == 0) && chmod("closed", 0755) == 0);
    tap_ok(locked == STATUS_IO && file_has("open/locked", "a"), "a write-protected file stays");
    tap_ok(shared == STATUS_OK && file_has("open/shared", "ba") &&
               facts_of("open/shared").st_uid == self,
           "another's file stays theirs");
    tap_ok(closed == STATUS_OK && file_has("closed/free", "ba"), "a closed folder is no hindrance");
}

static void test_changes_on_disk(void)
{
    put_file("draft", "one");
    Workspace *workspace = must_edit("draft", "fresh");
    must_type(workspace, SIDE_OLD, 3, "!");
    put_file("draft", "one");
    tap_equal(must_save(workspace, SIDE_OLD, plain), QUESTION_NONE, "a touch is no change");
    put_file("draft", "two!");
    tap_ok(must_save(workspace, SIDE_OLD, plain) == QUESTION_CHANGED && file_has("draft", "two!"),
           "a change on disk brings a question, and nothing is written");
    tap_ok(must_save(workspace, SIDE_OLD, (SaveRequest){.replace = true}) == QUESTION_NONE &&
               file_has("draft", "one!"),
           "a yes overwrites it");
    scratch_remove("draft");
    tap_equal(must_save(workspace, SIDE_OLD, plain), QUESTION_CHANGED, "so does its removal");
    put_file("fresh", "someone else's");
    tap_equal(must_save(workspace, SIDE_NEW, plain), QUESTION_CHANGED, "and a new file's arrival");
    workspace_close(workspace);
}

static void test_names(void)
{
    Workspace *workspace = must_edit(NULL, NULL);
    must_type(workspace, SIDE_NEW, 0, "typed");
    tap_equal(must_save(workspace, SIDE_NEW, plain), QUESTION_NAME, "an unnamed pane needs a name");
    tap_equal(must_save(workspace, SIDE_NEW, (SaveRequest){.path = "fresh"}), QUESTION_REPLACE,
              "another file is not replaced unasked");
    must_save(workspace, SIDE_NEW, (SaveRequest){.path = "named"});
    must_type(workspace, SIDE_NEW, 0, "re");
    tap_ok(must_save(workspace, SIDE_NEW, plain) == QUESTION_NONE && file_has("named", "retyped"),
           "the pane belongs to its new name");
    SaveQuestion question;
    tap_ok(workspace_save(workspace, SIDE_NEW, &(SaveRequest){.path = "no/such"}, &question,
                          NULL) == STATUS_IO &&
               strcmp(workspace_document(workspace, SIDE_NEW).path, "named") == 0,
           "and keeps it when saving as another fails");
    workspace_close(workspace);
}

static void test_offer_of_utf8(void)
{
    put_file("menu", "caf\xE9\r\n");
    Workspace *workspace = must_edit("menu", NULL);
    must_type(workspace, SIDE_NEW, 0, "猫");
    SaveQuestion question;
    Problem problem = {0};
    MUST(workspace_save(workspace, SIDE_NEW, &plain, &question, &problem) == STATUS_OK);
    tap_ok(question == QUESTION_UTF8 && file_has("menu", "caf\xE9\r\n"), "UTF-8 is offered");
    tap_same_text(problem.text, "menu: Windows-1252 cannot hold 猫 (U+732B). Save it as UTF-8?",
                  "with the character at fault");
    must_save(workspace, SIDE_NEW, (SaveRequest){.as_utf8 = true});
    tap_ok(must_save(workspace, SIDE_NEW, plain) == QUESTION_NONE && file_has("menu", "猫café\r\n"),
           "and once taken it stays");
    workspace_close(workspace);
}

int main(void)
{
    scratch_enter();
    test_bytes_kept();
    test_identity_kept();
    test_full_disk("single", "a file");
    test_full_disk("twin", "a file with two links");
    test_permissions();
    test_changes_on_disk();
    test_names();
    test_offer_of_utf8();
    return tap_done();
}

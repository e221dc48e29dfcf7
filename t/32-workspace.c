/* The workspace: operands, the default profile, changing it, and records. */
#include <string.h>
#include <sys/stat.h>

#include "t/support/scratch.h"
#include "t/support/tap.h"

static const SaveRequest plain = {0};

static void test_default_profile(const char *old_path, const char *new_path, const char *name)
{
    Workspace *workspace = must_edit(old_path, new_path);
    tap_same_text(workspace_profile(workspace)->name, name, "%s against %s takes %s",
                  old_path ? old_path : "nothing", new_path ? new_path : "itself", name);
    workspace_close(workspace);
}

static void test_one_file(void)
{
    put_file("note", "one two\n");
    Workspace *workspace = must_edit("note", NULL);
    const DocumentInfo old = workspace_document(workspace, SIDE_OLD);
    tap_ok(old.read_only && !old.path && strcmp(old.name, "note (on disk)") == 0,
           "one file stands against itself as on disk");
    must_type(workspace, SIDE_NEW, 0, "zero ");
    must_save(workspace, SIDE_NEW, plain);
    tap_ok(file_has("note", "zero one two\n") && proven_distance(workspace) == 1,
           "saving NEW writes the file, and the change stays in view");
    tap_same_text(workspace_document(workspace, SIDE_OLD).name, "note (as opened)",
                  "under a name that is still true");
    MUST(workspace_swap(workspace, NULL) == STATUS_OK);
    must_type(workspace, SIDE_OLD, 0, "!");
    must_save(workspace, SIDE_OLD, plain);
    tap_ok(file_has("note", "!zero one two\n") && workspace_document(workspace, SIDE_NEW).read_only,
           "a swap takes file and flags along");
    workspace_close(workspace);
}

static void test_opening(void)
{
    Workspace *workspace = must_edit(NULL, NULL);
    must_type(workspace, SIDE_NEW, 0, "some prose");
    tap_ok(workspace_open_file(workspace, SIDE_NEW, ".", NULL) == STATUS_IO &&
               pane_has(workspace, SIDE_NEW, "some prose"),
           "a failed opening leaves the pane");
    MUST(workspace_open_file(workspace, SIDE_OLD, "prose", NULL) == STATUS_OK);
    tap_ok(strcmp(workspace_profile(workspace)->name, "words") == 0 &&
               proven_distance(workspace) == 1 && workspace_document(workspace, SIDE_NEW).modified,
           "opening settles the profile again, and leaves the other pane");
    workspace_discard(workspace);
    workspace_close(workspace);

    WorkspaceOptions options = editing_options("prose", "absent");
    options.editing = false;
    tap_equal(workspace_open(&options, &workspace, NULL), STATUS_IO,
              "a missing file is new only in the editor");
}

static void test_reloading(void)
{
    MUST(mkdir("config", 0700) == 0 && mkdir("config/abreast", 0700) == 0);
    const char *path = "config/abreast/profiles.ini";
    put_file(path, "[mine]\ninsert = 3\n");
    Workspace *workspace = must_edit("prose", NULL);
    must_type(workspace, SIDE_NEW, 0, "ab");
    MUST(workspace_choose_profile(workspace, "mine", NULL) == STATUS_OK);
    tap_equal(proven_distance(workspace), 6, "a chosen profile applies");
    bool reloaded;
    tap_ok(workspace_reload_profiles(workspace, &reloaded, NULL) == STATUS_OK && !reloaded,
           "an unchanged file is not read again");
    put_file(path, "[mine]\ninsert = 10\n");
    tap_ok(workspace_reload_profiles(workspace, &reloaded, NULL) == STATUS_OK && reloaded &&
               proven_distance(workspace) == 20,
           "an edited one is");
    put_file(path, "[mine]\ninsert = lots\n");
    Problem problem = {0};
    tap_ok(workspace_reload_profiles(workspace, &reloaded, &problem) == STATUS_INVALID &&
               strstr(problem.text, "profiles.ini:2:") && proven_distance(workspace) == 20 &&
               workspace_reload_profiles(workspace, &reloaded, NULL) == STATUS_OK,
           "an error is told once, and keeps the old profile");
    tap_ok(comparison_undo(workspace_comparison(workspace), NULL) == STATUS_OK &&
               proven_distance(workspace) == 0,
           "the undo history outlives it all");
    workspace_close(workspace);
    scratch_remove("config");
}

static void test_two_records_of_one_file(void)
{
    put_file("trio.fa", ">a\r\nACGT\r\n>b\r\nACGA\r\n>c\r\nTTTT\r\n");
    WorkspaceOptions options = editing_options("trio.fa", NULL);
    options.records = "c,1";
    Workspace *workspace = must_open(&options);
    tap_ok(pane_has(workspace, SIDE_OLD, ">c\377TTTT\377") &&
               pane_has(workspace, SIDE_NEW, ">a\377ACGT\377"),
           "records are chosen by name or number");
    must_type(workspace, SIDE_OLD, 3, "G");
    must_type(workspace, SIDE_NEW, 3, "CC");
    tap_ok(must_save(workspace, SIDE_NEW, plain) == QUESTION_NONE &&
               must_save(workspace, SIDE_OLD, plain) == QUESTION_NONE &&
               file_has("trio.fa", ">a\r\nCCACGT\r\n>b\r\nACGA\r\n>c\r\nGTTTT\r\n"),
           "both are saved into their one file");
    MUST(workspace_choose_record(workspace, SIDE_OLD, 0, NULL) == STATUS_OK);
    tap_equal(proven_distance(workspace), 0, "a record that is chosen shows what was saved");
    must_type(workspace, SIDE_NEW, 3, "T");
    must_save(workspace, SIDE_NEW, plain);
    tap_equal(must_save(workspace, SIDE_OLD, plain), QUESTION_CHANGED,
              "one pane does not overwrite the other's record unasked");
    workspace_close(workspace);
}

static void test_maps(void)
{
    put_file("coded", "(3)2 (1)3\n");
    put_file("letters", "AAB\n");
    WorkspaceOptions options = editing_options("coded", NULL);
    options.profile = "words";
    Workspace *workspace = must_open(&options);
    must_type(workspace, SIDE_NEW, 0, "(4)1 ");
    tap_ok(workspace_choose_profile(workspace, "minisatellite", NULL) == STATUS_INVALID &&
               pane_has(workspace, SIDE_NEW, "(4)1 (3)2 (1)3\n"),
           "unsaved edits are not dropped to read a file as maps");
    must_save(workspace, SIDE_NEW, plain);
    tap_ok(workspace_choose_profile(workspace, "minisatellite", NULL) == STATUS_OK &&
               pane_has(workspace, SIDE_NEW, "4 3 3 1 1 1"),
           "once they are saved, it is read anew");
    must_type(workspace, SIDE_NEW, 0, "4 ");
    MUST(workspace_open_file(workspace, SIDE_OLD, "letters", NULL) == STATUS_OK);
    tap_ok(pane_has(workspace, SIDE_OLD, "A A B") && pane_has(workspace, SIDE_NEW, "4 4 3 3 1 1 1"),
           "a map that is opened takes the spelling of the pair");
    must_save(workspace, SIDE_NEW, plain);
    tap_ok(file_has("coded", "(4)2 (3)2 (1)3\n"), "and a map is saved in its own");
    workspace_close(workspace);

    put_file("named.ini", "[named]\nunit = repeat\nsubstitute A C = 2\n");
    options = editing_options("letters", NULL);
    options.config = "named.ini";
    options.profile = "named";
    workspace = must_open(&options);
    tap_ok(has_notice(workspace, "unknown unit 'B'") && !has_notice(workspace, ""),
           "an unknown unit is told once");
    workspace_close(workspace);
}

int main(void)
{
    scratch_enter();
    put_file("prose", "some more prose\n");
    put_file("gene", ">g\nACGTTGCA\n");
    put_file("enzyme", ">p\nMVLSPEDKTW\n");
    put_file("map", "(3)5 (1)14\n");
    test_default_profile(NULL, NULL, "levenshtein");
    test_default_profile("prose", NULL, "words");
    test_default_profile("prose", "gene", "words");
    test_default_profile("gene", "absent", "dna");
    test_default_profile("gene", "enzyme", "protein");
    test_default_profile("map", NULL, "minisatellite");
    put_file("bare", "ACGTA\n");
    test_default_profile("bare", "gene", "dna");
    test_one_file();
    test_opening();
    test_reloading();
    test_two_records_of_one_file();
    test_maps();
    return tap_done();
}

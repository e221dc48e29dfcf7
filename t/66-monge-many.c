/* `-d OLD NEW...` opens each NEW into one workspace. Under `monge`, OLD is then prepared once. */
#include <string.h>

#include "core/align/monge/tree.h"
#include "core/base/array.h"
#include "core/workspace.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"

static int64_t trees;
static int64_t tree_edits;

/* The linker sends the engine's calls here. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
__typeof__(tree_create) __real_tree_create, __wrap_tree_create;
__typeof__(tree_edit) __real_tree_edit, __wrap_tree_edit;

Tree *__wrap_tree_create(const EngineSetup *setup, Fingerprints *prints, MongeWork *work,
                         size_t span)
{
    trees++;
    return __real_tree_create(setup, prints, work, span);
}

Status __wrap_tree_edit(Tree *tree, const Edit *edit, const Alignment *alignment)
{
    tree_edits++;
    return __real_tree_edit(tree, edit, alignment);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

typedef struct {
    const char *name;
    const char *old_text;
    struct {
        const char *text;
        const char *distance;
    } news[4];
} Case;

static bool answers(Workspace *workspace, const char *wanted)
{
    Comparison *const comparison = workspace_comparison(workspace);
    comparison_wait(comparison, WAIT_FOREVER);
    return strcmp(comparison_distance_text(comparison).text, wanted) == 0;
}

static void test_case(const Case *tried)
{
    WorkspaceOptions options = workspace_options();
    options.operands[SIDE_OLD] = "old";
    options.operands[SIDE_NEW] = "new";
    options.engine = "monge";
    options.threshold = (Cost)4 * AMOUNT_ONE;
    put_file("old", tried->old_text);
    trees = tree_edits = 0;
    Workspace *workspace = NULL;
    bool right = true;
    for (size_t i = 0; i < COUNT_OF(tried->news); i++) {
        put_file("new", tried->news[i].text);
        MUST((workspace ? workspace_open_file(workspace, SIDE_NEW, "new", NULL)
                        : workspace_open(&options, &workspace, NULL)) == STATUS_OK);
        right &= answers(workspace, tried->news[i].distance);
    }
    tap_ok(right, "%s: each NEW gets its distance", tried->name);
    tap_equal(trees, 1, "%s: one tree is made of OLD", tried->name);
    tap_equal(tree_edits, 0, "%s: and is never mended", tried->name);
    workspace_close(workspace);
}

int main(void)
{
    static const Case cases[] = {
        {"words",
         "a b c d e f g h i j k l",
         {{"a b X d e f g h i j k", "3"},
          {"m n o p q r s t u v w x", ">4"},
          {"a b c d e f g h i j k l", "0"},
          {"b c d e f g h i j k l a", "2"}}},
        {"sequences",
         ">old\nACGTTGCAAGCTTCGA\n",
         {{">a\nGCGTTGCAAGCTTCGG\n", "2"},
          {">b\nACGT\n", ">4"},
          {">c\nACGTTGCAGCTTCGA\n", "2"},
          {">d\nacgttgcaagcttcga\n", "0"}}},
    };
    scratch_enter();
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        test_case(&cases[i]);
    return tap_done();
}

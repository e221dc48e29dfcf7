/* Merging whole drafts by the keyboard alone must make them equal, byte for byte. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/array.h"
#include "t/support/puppet.h"
#include "t/support/random.h"
#include "t/support/tap.h"

#define NEXT "\016"
#define PREVIOUS "\020"
#define SELECT_ALL "\001"
#define LEFTWARD "\033[1;3D"
#define RIGHTWARD "\033[1;3C"

enum { RANDOM_PAIRS = 40, DRAFT_PIECES = 30 };

typedef struct {
    const char *name;
    const char *keys[2]; /* pressed in turn */
    bool at_once;
} Way;

static const Way ways[] = {
    {"next and left", {NEXT, LEFTWARD}, false},
    {"previous and right", {PREVIOUS, RIGHTWARD}, false},
    {"next and each way in turn", {NEXT LEFTWARD, NEXT RIGHTWARD}, false},
    {"select all and left", {SELECT_ALL, LEFTWARD}, true},
    {"select all and right", {SELECT_ALL, RIGHTWARD}, true},
};

typedef struct {
    Comparison *comparison;
    const Way *way;
    size_t presses;
    size_t most_presses;
} Merger;

static bool is_merged(const Comparison *comparison)
{
    return text_equal(comparison_text(comparison, SIDE_OLD), comparison_text(comparison, SIDE_NEW));
}

static const char *press(void *context, const char *screen)
{
    Merger *merger = context;
    if (puppet_awaits_proof(merger->comparison))
        return "";
    if (!is_merged(merger->comparison) && merger->presses == merger->most_presses)
        tap_note("stuck at:\n%s", screen);
    if (is_merged(merger->comparison) || merger->presses == merger->most_presses)
        return NULL;
    return merger->way->keys[merger->presses++ % 2];
}

/* Closes the workspace. Each copy takes away at least one byte of difference. */
static bool merges(Workspace *workspace, const Way *way)
{
    Merger merger = {workspace_comparison(workspace), way, 0, 2};
    for (Side side = SIDE_OLD; side <= SIDE_NEW && !way->at_once; side++)
        merger.most_presses += 2 * text_length(comparison_text(merger.comparison, side));
    MUST(puppet_play(workspace, press, &merger));
    const bool merged = is_merged(merger.comparison);
    workspace_close(workspace);
    return merged;
}

/* Two drafts that share most of their pieces. */
static void write_drafts(Random *random, char drafts[SIDES][DRAFT_PIECES * 8])
{
    static const char *const pieces[] = {"the ", "cat ", "a",       " ",  " ", "\n",
                                         "\n\n", "é",    "e\u0301", "猫", ".", "\t"};
    char *ends[SIDES] = {drafts[SIDE_OLD], drafts[SIDE_NEW]};
    *ends[SIDE_OLD] = *ends[SIDE_NEW] = '\0';
    for (size_t left = random_below(random, DRAFT_PIECES); left > 0; left--) {
        const char *piece = pieces[random_below(random, COUNT_OF(pieces))];
        const size_t without = random_below(random, 8);
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            if (side != without)
                ends[side] = stpcpy(ends[side], piece);
    }
}

static void test_random(const char *profile, const Way *way)
{
    Random random = {56};
    bool merged = true;
    char drafts[SIDES][DRAFT_PIECES * 8];
    for (int i = 0; i < RANDOM_PAIRS && merged; i++) {
        write_drafts(&random, drafts);
        merged = merges(puppet_open(drafts[SIDE_OLD], drafts[SIDE_NEW], true, profile), way);
    }
    if (!tap_ok(merged, "%s merge random drafts under %s", way->name, profile))
        tap_note("[%s] [%s]", drafts[SIDE_OLD], drafts[SIDE_NEW]);
}

static void test_corpus(const char *name, const char *ending, const Way *way)
{
    const char *corpus = getenv("CORPUS");
    char paths[SIDES][PATH_MAX];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        snprintf(paths[side], PATH_MAX, "%s/revisions/%s.%s.%s", corpus ? corpus : "", name,
                 side == SIDE_OLD ? "old" : "new", ending);
    if (access(paths[SIDE_OLD], R_OK) != 0)
        tap_skip(name, "no corpus");
    else
        tap_ok(merges(puppet_open(paths[SIDE_OLD], paths[SIDE_NEW], false, NULL), way),
               "%s merge %s", way->name, name);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        test_random("words", &ways[i]);
        test_random("lines", &ways[i]);
        test_random("levenshtein", &ways[i]);
        test_corpus("semver", "md", &ways[i]);
    }
    test_corpus("pep8", "rst", &ways[0]);
    return tap_done();
}

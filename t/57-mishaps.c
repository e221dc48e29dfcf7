/*
 * The editor when memory runs out, and under random keys. It may refuse a key, and must then say
 * so; it may never crash, make another edit than the one asked for, or lose the way back by undo.
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/famine.h"
#include "t/support/puppet.h"
#include "t/support/random.h"
#include "t/support/tap.h"

enum { LONG_PASTE = 80 * 1024, MOST_BURSTS = 8, RANDOM_BURSTS = 1500 };
enum { LONG_PASTE_ALLOCATIONS = 4 }; /* those that gather it; the rest are as in a short one */

static const char *const drafts[SIDES] = {
    "The cät sat.\nA line that goes.\n\nIt was  calm.\n1\n2\n3\n4\n5\n6\n7\n8\nThe end 猫.\n",
    "The dög sat.\n\nIt was very calm.\n1\n2\n3\n4\n5\n6\n7\n8\nThe end.\n"};

static char long_paste[LONG_PASTE];

/* Bursts of keys, of which at most one step edits. */
typedef struct {
    const char *name;
    const char *bursts[MOST_BURSTS];
} Scene;

static const Scene scenes[] = {
    {"typing", {"é\033[C"}},
    {"erasing, and copying a change", {"\033[3;5~", "\016", "\016", "\033[1;3D", "\027"}},
    {"typing into a change, and copying it", {"\016", "x", "\033[1;3D"}},
    {"copying all changes", {"\001", "\033[1;3C", "\032", "\031"}},
    {"cutting and pasting", {"\013", "\027", "\026"}},
    {"the terminal's paste", {"\033[200~one\r\ttwo\033[201~"}},
    {"a paste longer than one read", {long_paste}},
    {"replacing", {"\022e\rE\r", "a"}},
    {"finding", {"\006ca", "\t", "\r", "\024"}},
    {"selections alone", {"\001", "\027", "\033[1;2B", "\027", "\001", "\033a", "\033a"}},
    {"folds, a profile and a swap", {"\033OR", "\033OQ", "lcs\r", "\033w", "\033OP"}},
};

typedef struct {
    Text sides[SIDES];
} Texts;

typedef struct {
    Comparison *comparison;
    const Scene *scene;
    size_t step;
    Texts *wanted;   /* before each burst, as in the run without failures, which fills it */
    long allocation; /* that fails; the first scene counts from the start, the rest from a frame */
    bool told;       /* the screen spoke of memory, or could not be drawn */
    bool diverged;   /* a burst was refused, so later ones meet other texts */
    bool right;
} Take;

static bool holds(const Comparison *comparison, const Texts *texts)
{
    return text_equal(comparison_text(comparison, SIDE_OLD), &texts->sides[SIDE_OLD]) &&
           text_equal(comparison_text(comparison, SIDE_NEW), &texts->sides[SIDE_NEW]);
}

static Texts texts_of(const Comparison *comparison)
{
    return (Texts){{text_share(comparison_text(comparison, SIDE_OLD)),
                    text_share(comparison_text(comparison, SIDE_NEW))}};
}

static void texts_release(Texts *texts)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        text_release(&texts->sides[side]);
}

static const char *play_scene(void *context, const char *screen)
{
    Take *take = context;
    take->told |= !*screen || strstr(screen, "out of memory");
    const long left =
        take->step == 0 && take->scene != scenes ? take->allocation : famine.countdown;
    famine.countdown = -1;
    const bool waited = puppet_awaits_proof(take->comparison);
    famine.countdown = left;
    if (waited)
        return "";
    if (take->allocation < 0) {
        take->wanted[take->step] = texts_of(take->comparison);
    } else if (!take->diverged && !holds(take->comparison, &take->wanted[take->step])) {
        take->diverged = true;
        take->right = take->told && holds(take->comparison, &take->wanted[take->step - 1]);
    }
    return take->scene->bursts[take->step++];
}

/* Whether undoing everything brings back the drafts, on whichever sides they now stand. */
static bool undoes(Comparison *comparison, const Texts *first)
{
    while (comparison_can_undo(comparison))
        MUST(comparison_undo(comparison, NULL) == STATUS_OK);
    return holds(comparison, first) ||
           holds(comparison, &(Texts){{first->sides[SIDE_NEW], first->sides[SIDE_OLD]}});
}

static bool survives(const Scene *scene, Texts *wanted, long allocation)
{
    Workspace *workspace = puppet_open(drafts[SIDE_OLD], drafts[SIDE_NEW], true, "words");
    Take take = {workspace_comparison(workspace), scene, 0, wanted, allocation, .right = true};
    famine.struck = false;
    famine.countdown = scene == scenes ? allocation : -1;
    puppet_play(workspace, play_scene, &take);
    famine.countdown = -1;
    const bool right = take.right && undoes(take.comparison, &wanted[0]);
    workspace_close(workspace);
    return right;
}

static void test_scene(const Scene *scene)
{
    const long most = scene->bursts[0] == long_paste ? LONG_PASTE_ALLOCATIONS : LONG_MAX;
    Texts wanted[MOST_BURSTS];
    MUST(survives(scene, wanted, -1));
    for (int lasting = 0; lasting < 2; lasting++) {
        famine.lasting = lasting;
        long allocation = 0;
        bool right = true;
        while (allocation < most && (right = survives(scene, wanted, allocation)) && famine.struck)
            allocation++;
        if (!tap_ok(right && allocation > 0, "%s: memory fails %s", scene->name,
                    famine.lasting ? "for good" : "once"))
            tap_note("at allocation %ld", allocation);
    }
    for (size_t i = 0; i == 0 || scene->bursts[i - 1]; i++)
        texts_release(&wanted[i]);
}

typedef struct {
    Random random;
    int left;
    char keys[128];
} Monkey;

/* No key here saves, opens or quits. */
static const char *play_at_random(void *context, const char *screen)
{
    static const char *const keys[] = {
        "a",
        "y",
        " ",
        "猫",
        "\u0301",
        "\r",
        "\t",
        "\177",
        "\033[3~",
        "\033[A",
        "\033[B",
        "\033[C",
        "\033[D",
        "\033[1;2B",
        "\033[1;6C",
        "\033[H",
        "\033[F",
        "\033[5~",
        "\033[6~",
        "\033[1;3D",
        "\033[1;3C",
        "\001",
        "\003",
        "\006",
        "\007",
        "\013",
        "\016",
        "\020",
        "\022",
        "\024",
        "\026",
        "\027",
        "\030",
        "\031",
        "\032",
        "\033a",
        "\033j",
        "\033l",
        "\033m",
        "\033w",
        "\033OP",
        "\033OQ",
        "\033OR",
        "\033[18~",
        "\033[27u",
        "\033[<0;9;4M",
        "\033[<32;50;30M",
        "\033[<0;80;9M",
        "\033[<65;5;5M",
        "\033[200~a long\r\rpasted passage \033[201~",
    };
    Monkey *monkey = context;
    Random *random = &monkey->random;
    (void)screen;
    if (random_below(random, 50) == 0)
        puppet_resize(1 + (int)random_below(random, 120), 1 + (int)random_below(random, 30));
    char *end = monkey->keys;
    for (size_t left = 1 + random_below(random, 3); left > 0; left--)
        end = stpcpy(end, keys[random_below(random, COUNT_OF(keys))]);
    return monkey->left-- > 0 ? monkey->keys : NULL;
}

static void test_random_keys(uint64_t seed)
{
    Workspace *workspace = puppet_open(drafts[SIDE_OLD], drafts[SIDE_NEW], true, "words");
    Texts first = texts_of(workspace_comparison(workspace));
    MUST(puppet_play(workspace, play_at_random, &(Monkey){{seed}, RANDOM_BURSTS, {0}}));
    tap_ok(undoes(workspace_comparison(workspace), &first), "random keys can all be undone");
    texts_release(&first);
    workspace_close(workspace);
}

int main(void)
{
    /* Spaces are no units, so that the paste is long at little cost. */
    snprintf(long_paste, sizeof long_paste, "\033[200~first%*slast\033[201~", LONG_PASTE - 100, "");
    for (size_t i = 0; i < COUNT_OF(scenes); i++)
        test_scene(&scenes[i]);
    test_random_keys(57);
    return tap_done();
}

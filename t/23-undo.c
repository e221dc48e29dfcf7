/* Undo steps, marks of being saved, reloading and swapping, and the wording of a distance. */
#include <string.h>

#include "core/base/array.h"
#include "t/support/scene.h"
#include "t/support/tap.h"

static void type(Comparison *comparison, const char *letters)
{
    for (; *letters; letters++) {
        const size_t end = text_length(comparison_text(comparison, SIDE_NEW));
        const Splice splice = *letters == '\b' ? (Splice){SIDE_NEW, {end - 1, end}, {0}, NULL}
                                               : (Splice){SIDE_NEW, {end, end}, {letters, 1}, NULL};
        MUST(comparison_edit(comparison, &splice, 1, STEP_TYPING) == STATUS_OK);
    }
}

static bool undoes_to(Comparison *comparison, Side side, const char *text)
{
    return comparison_undo(comparison, NULL) == STATUS_OK && scene_holds(comparison, side, text);
}

static const char *distance_of(Comparison *comparison, AmountText *words)
{
    comparison_wait(comparison, WAIT_FOREVER);
    *words = comparison_distance_text(comparison);
    return words->text;
}

static void test_steps(void)
{
    Comparison *comparison = scene_open(UNIT_CHAR, scene_levenshtein, "old", "");
    type(comparison, "one two\b\b");
    tap_ok(undoes_to(comparison, SIDE_NEW, "one two"), "a run of erasing is one step");
    tap_ok(undoes_to(comparison, SIDE_NEW, "one "), "typing is undone a word at a time");
    Place place;
    MUST(comparison_redo(comparison, &place) == STATUS_OK);
    tap_ok(place.side == SIDE_NEW && place.range.start == 4 && place.range.end == 7,
           "redo tells what came back");

    const Splice both[] = {{SIDE_OLD, {0, 1}, {"c", 1}, NULL}, {SIDE_NEW, {0, 4}, {0}, NULL}};
    MUST(comparison_edit(comparison, both, COUNT_OF(both), STEP_NEW) == STATUS_OK);
    tap_ok(!comparison_can_redo(comparison), "an edit ends redo");
    tap_ok(undoes_to(comparison, SIDE_NEW, "one two") && scene_holds(comparison, SIDE_OLD, "old"),
           "splices on both sides are one step");

    const Splice bad[] = {{SIDE_OLD, {0, 0}, {"\u00E9", 2}, NULL},
                          {SIDE_OLD, {1, 1}, {"x", 1}, NULL}};
    tap_ok(comparison_edit(comparison, bad, COUNT_OF(bad), STEP_NEW) == STATUS_INVALID &&
               scene_holds(comparison, SIDE_OLD, "old") && comparison_can_redo(comparison),
           "a splice amid a code point refuses the whole step");
    comparison_destroy(comparison);
}

static void test_saving(void)
{
    Comparison *comparison = scene_open(UNIT_CHAR, scene_levenshtein, "", "");
    type(comparison, "ab");
    tap_ok(comparison_modified(comparison, SIDE_NEW) && !comparison_modified(comparison, SIDE_OLD),
           "typing modifies its own side");
    comparison_set_modified(comparison, SIDE_NEW, false);
    type(comparison, "c");
    tap_ok(undoes_to(comparison, SIDE_NEW, "ab") && !comparison_modified(comparison, SIDE_NEW),
           "undo stops at the saved text, even amid a word");
    tap_ok(undoes_to(comparison, SIDE_NEW, "") && comparison_modified(comparison, SIDE_NEW),
           "before it the text is modified again");
    comparison_destroy(comparison);
}

static void test_reloading(void)
{
    AmountText words;
    Comparison *comparison = scene_open(UNIT_CHAR, (Weight[]){2, 5, 1}, "a", "a");
    type(comparison, "bc");
    Clip clip = comparison_clip(comparison, SIDE_NEW, (Range){0, 3});
    tap_same_text(distance_of(comparison, &words), "4", "two insertions cost 4");
    MUST(comparison_swap(comparison, NULL) == STATUS_OK);
    tap_same_text(distance_of(comparison, &words), "10", "swapped, two deletions cost 10");

    ComparisonOptions options =
        comparison_options(&(UnitRules){.kind = UNIT_WORD}, comparison_costs(comparison));
    options.threshold = AMOUNT_ONE / 2;
    Text text = scene_text("ab ");
    MUST(comparison_reload(comparison, &options, NULL, &text, NULL) == STATUS_OK);
    tap_same_text(distance_of(comparison, &words), ">0.5", "a reload brings its threshold");
    MUST(comparison_edit(comparison, &(Splice){SIDE_NEW, {0, 2}, {0}, &clip}, 1, STEP_NEW) ==
         STATUS_OK);
    tap_same_text(distance_of(comparison, &words), "0", "an older clip is cut by the new rules");
    tap_ok(comparison_modified(comparison, SIDE_OLD) && undoes_to(comparison, SIDE_NEW, "ab ") &&
               undoes_to(comparison, SIDE_OLD, "a"),
           "a side's history follows it through a swap and a reload");

    options.aligner.engine = "no such engine";
    options.aligner.setup.costs = comparison_costs(comparison);
    tap_ok(comparison_reload(comparison, &options, &text, NULL, NULL) != STATUS_OK &&
               scene_holds(comparison, SIDE_OLD, "a") && comparison_can_redo(comparison),
           "a refused reload changes nothing");
    text_release(&text);
    clip_release(&clip);
    comparison_destroy(comparison);
}

static void test_uncounted(void)
{
    static const struct {
        UnitKind kind;
        const char *texts[SIDES];
        const char *words;
    } cases[] = {
        {UNIT_CHAR, {"a\r\n", "a\n"}, "line endings differ"},
        {UNIT_WORD, {"a\r\nb", "a\nb"}, "line endings differ"},
        {UNIT_LINE, {"a\nb", "a\nb\n"}, "line endings differ"},
        {UNIT_WORD, {"one two\nthree", "one\ntwo three"}, "spacing differs"},
        {UNIT_WORD, {" \u00E9", "e\u0301"}, "spacing differs, accents are encoded differently"},
        {UNIT_RESIDUE, {">a\nacgt", ">b\nACGT"}, "case differs, headers differ"},
        {UNIT_CHAR, {"same", "same"}, ""},
        {UNIT_CHAR, {"a\r\n", "b\n"}, ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Comparison *comparison = scene_open(cases[i].kind, scene_lcs, cases[i].texts[SIDE_OLD],
                                            cases[i].texts[SIDE_NEW]);
        tap_same_text(uncounted_text(comparison_uncounted(comparison)).text, cases[i].words,
                      "under %s: \"%s\"", unit_kind_name(cases[i].kind), cases[i].words);
        comparison_destroy(comparison);
    }
}

int main(void)
{
    test_steps();
    test_saving();
    test_reloading();
    test_uncounted();
    return tap_done();
}

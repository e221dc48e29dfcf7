/* After any edits a Comparison is what one made afresh would be, and undo leads back to the start.
 */
#include <stdlib.h>

#include "core/base/array.h"
#include "t/support/scene.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

/* Keeps copies of the texts from the events alone, as a journal would. */
static void mirror(void *context, const TextEvent *event)
{
    Text *copies = context;
    MUST(rope_splice(&copies[event->side].bytes, event->at, event->removed, &event->text->bytes,
                     event->at, event->inserted));
}

static bool is_cut_right(Comparison *comparison, const Text copies[SIDES])
{
    bool right = true;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Units *units = comparison_units(comparison, side);
        Units afresh = units_empty();
        MUST(comparison_cut(comparison, &copies[side], &afresh));
        right &= text_equal(&units->text, &afresh.text) &&
                 rope_equal(&units->bounds, &afresh.bounds) &&
                 rope_equal(&units->symbols, &afresh.symbols) &&
                 rope_equal(&comparison_symbols(comparison)->side[side], &afresh.symbols);
        units_release(&afresh);
    }
    return right;
}

static bool is_optimal(Comparison *comparison)
{
    const Costs *costs = comparison_costs(comparison);
    const Pair *texts = comparison_symbols(comparison);
    comparison_wait(comparison, WAIT_FOREVER);
    const Verdict verdict = comparison_verdict(comparison);
    return verdict.proof == PROOF_EXACT &&
           verdict.distance == textbook_pair_distance(costs, texts) &&
           alignment_is_valid(comparison_alignment(comparison), costs, texts);
}

static void test_edits(UnitKind kind, size_t length, size_t edits)
{
    static const char *const start[SIDES] = {"the cat ran\n", "a cat\r\nran"};
    Comparison *comparison =
        scene_open(kind, (Weight[]){2, 3, 4}, start[SIDE_OLD], start[SIDE_NEW]);
    Text copies[SIDES] = {scene_text(start[SIDE_OLD]), scene_text(start[SIDE_NEW])};
    MUST(comparison_observe(comparison, mirror, copies));
    Random random = {length + kind};
    Clip clipboard = {0};
    bool cut_right = true;
    bool optimal = true;
    for (size_t edit = 0; edit < edits && cut_right && optimal; edit++) {
        scene_edit(comparison, &random, length, &clipboard);
        cut_right = is_cut_right(comparison, copies);
        if (!unit_is_repeat(kind) && edit % (length / 100 + 1) == 0)
            optimal = is_optimal(comparison);
    }
    const char *name = unit_kind_name(kind);
    tap_ok(cut_right, "%s, %zu bytes: the units are those of cutting afresh", name, length);
    if (!unit_is_repeat(kind))
        tap_ok(optimal, "%s, %zu bytes: the distance is the textbook table's", name, length);

    Text last = text_share(&copies[SIDE_NEW]);
    size_t undone = 0;
    for (; comparison_can_undo(comparison); undone++)
        MUST(comparison_undo(comparison, NULL) == STATUS_OK);
    const bool back = scene_holds(comparison, SIDE_OLD, start[SIDE_OLD]) &&
                      scene_holds(comparison, SIDE_NEW, start[SIDE_NEW]) &&
                      !comparison_modified(comparison, SIDE_NEW) &&
                      is_cut_right(comparison, copies);
    for (; undone > 0; undone--)
        MUST(comparison_redo(comparison, NULL) == STATUS_OK);
    tap_ok(back && text_equal(&last, &copies[SIDE_NEW]) && is_cut_right(comparison, copies),
           "%s, %zu bytes: undo leads to the start, and redo to the end", name, length);
    text_release(&last);
    clip_release(&clipboard);
    comparison_destroy(comparison);
    text_release(&copies[SIDE_OLD]);
    text_release(&copies[SIDE_NEW]);
}

int main(void)
{
    for (UnitKind kind = UNIT_CHAR; kind <= UNIT_REPEAT_LETTER; kind++) {
        test_edits(kind, 80, 1200);
        test_edits(kind, 2500, 250);
    }
    return tap_done();
}

/*
 * Each allocation of a large edit, an undo, a reload, a swap and the marking of changes fails in
 * turn (the linker sends them here). A call that fails must leave all as it was, and work next
 * time.
 */
#include <stdlib.h>

#include "core/base/array.h"
#include "core/change/changes.h"
#include "t/support/famine.h"
#include "t/support/scene.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

typedef Status Call(Comparison *comparison, Changes *changes);

static Status paste_and_type(Comparison *comparison, Changes *changes)
{
    (void)changes;
    const Text *text = comparison_text(comparison, SIDE_OLD);
    const Range most = {text_point_start(text, 20), text_point_start(text, 900)};
    Clip clip = comparison_clip(comparison, SIDE_OLD, most);
    const Splice splices[] = {{SIDE_NEW, {0, 0}, {0}, &clip},
                              {SIDE_OLD, most, {"new word", 8}, NULL}};
    const Status status = comparison_edit(comparison, splices, COUNT_OF(splices), STEP_NEW);
    clip_release(&clip);
    return status;
}

static Status undo(Comparison *comparison, Changes *changes)
{
    (void)changes;
    return comparison_undo(comparison, NULL);
}

static Status swap(Comparison *comparison, Changes *changes)
{
    (void)changes;
    return comparison_swap(comparison, NULL);
}

static Status reload(Comparison *comparison, Changes *changes)
{
    (void)changes;
    const ComparisonOptions options =
        comparison_options(&(UnitRules){.kind = UNIT_LINE}, comparison_costs(comparison));
    return comparison_reload(comparison, &options, NULL, NULL, NULL);
}

static Status mark(Comparison *comparison, Changes *changes)
{
    Marks marks = {0};
    Status status = changes_update(changes, comparison);
    if (status == STATUS_OK)
        status = changes_marks(changes, SIDE_NEW, (Range){0, 40}, &marks);
    free(marks.items);
    return status;
}

static void count_event(void *context, const TextEvent *event)
{
    (void)event;
    ++*(size_t *)context;
}

static void test_call(Comparison *comparison, Changes *changes, Call *call, const char *name)
{
    Text before[SIDES] = {text_share(comparison_text(comparison, SIDE_OLD)),
                          text_share(comparison_text(comparison, SIDE_NEW))};
    size_t events = 0;
    MUST(comparison_observe(comparison, count_event, &events));
    long failures = 0;
    bool whole = true;
    for (;; failures++) {
        famine.countdown = failures;
        const Status status = call(comparison, changes);
        famine.countdown = -1;
        whole &= alignment_is_valid(comparison_alignment(comparison), comparison_costs(comparison),
                                    comparison_symbols(comparison));
        if (status == STATUS_OK)
            break;
        MUST(status == STATUS_NO_MEMORY);
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            whole &= events == 0 && text_equal(&before[side], comparison_text(comparison, side));
    }
    tap_ok(whole && failures > 0, "%s: each of %ld failures changes nothing", name, failures);
    comparison_unobserve(comparison, count_event, &events);
    text_release(&before[SIDE_OLD]);
    text_release(&before[SIDE_NEW]);
}

int main(void)
{
    enum { FRAGMENTS = 900 };
    static char bytes[FRAGMENTS * SCENE_FRAGMENT_MOST];
    Random random = {9};
    const size_t length = scene_babble(&random, FRAGMENTS, bytes);
    Comparison *comparison =
        scene_open(UNIT_WORD, scene_lcs, "the color red\n", "the colour red\n");
    Changes *changes = changes_create();
    MUST(changes);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        MUST(comparison_insert(comparison, side, text_length(comparison_text(comparison, side)),
                               bytes, length) == STATUS_OK);

    test_call(comparison, changes, paste_and_type, "a paste and a replacement");
    test_call(comparison, changes, undo, "undo");
    test_call(comparison, changes, swap, "a swap");
    test_call(comparison, changes, reload, "a reload");
    comparison_wait(comparison, WAIT_FOREVER);
    test_call(comparison, changes, mark, "marking");
    while (comparison_can_undo(comparison))
        MUST(comparison_undo(comparison, NULL) == STATUS_OK);
    tap_ok(scene_holds(comparison, SIDE_NEW, "the color red\n"), "the history is whole");
    changes_destroy(changes);
    comparison_destroy(comparison);
    return tap_done();
}

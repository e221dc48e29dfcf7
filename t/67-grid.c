/* The `grid` engine against the textbook table, the bounds on its strips, and its limit. */
#include <stdlib.h>

#include "core/align/grid/grid.h"
#include "core/align/grid/strips.h"
#include "core/base/array.h"
#include "t/support/drift.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static void set_grain(EngineSetup *setup, const void *context)
{
    setup->grain = *(const size_t *)context;
}

static void set_portable(EngineSetup *setup, const void *context)
{
    (void)context;
    setup->cpu = CPU_PORTABLE;
}

static void test_against_table(void)
{
    static const size_t grains[] = {1, 3};
    const Trial trials[] = {
        {.length = 120, .edits = 30},
        {.length = 6, .edits = 60, .rounds = 3, .label = "short texts"},
        {.length = 14, .edits = 30, .label = "side 1", .adjust = set_grain, .context = &grains[0]},
        {.length = 40, .edits = 40, .label = "side 3", .adjust = set_grain, .context = &grains[1]},
        {.length = 60, .edits = 20, .label = "portable", .adjust = set_portable},
        {.length = 40, .edits = 30, .label = "with a threshold", .threshold = 6},
    };
    for (size_t at = 0; at < COUNT_OF(trials); at++) {
        Trial trial = trials[at];
        trial.engine = &grid_engine;
        trial.seed = 67 + at;
        trial_run(&trial);
    }
}

static bool strips_are_sound(const Strips *strips, size_t length, size_t width)
{
    size_t end = 0;
    for (size_t at = 0; at < strips->count; at++) {
        const Range units = strips->items[at].units;
        if (units.start != end || range_length(units) > 2 * width ||
            (2 * range_length(units) < width && strips->count > 1))
            return false;
        end = units.end;
    }
    return end == length;
}

static size_t count_fresh(const Strips *strips)
{
    size_t fresh = 0;
    for (size_t at = 0; at < strips->count; at++)
        fresh += strips->items[at].former == STRIP_FRESH;
    return fresh;
}

/* A text is typed and then erased, mostly at one place, so that strips split and merge there. */
static void test_strips(void)
{
    enum { WIDTH = 9, STEPS = 1200 };
    Random random = {67};
    Strips strips = {0};
    size_t length = 0;
    size_t most_fresh = 0;
    bool sound = true;
    for (size_t step = 0; step < STEPS; step++) {
        const bool typing = step < STEPS / 2;
        const size_t at = step % 5 ? length / 3 : random_below(&random, length + typing);
        Strips next = {0};
        MUST(strips_recut(&strips, (Exchange){{at, at + !typing}, typing}, WIDTH, &next));
        strips_free(&strips);
        strips = next;
        length = typing ? length + 1 : length - 1;
        sound = sound && strips_are_sound(&strips, length, WIDTH);
        most_fresh = size_max(most_fresh, count_fresh(&strips));
    }
    tap_ok(sound, "strips cover the text and keep within half and twice their width");
    tap_equal((int64_t)most_fresh, 2, "a keystroke renews at most two strips");
    strips_free(&strips);
}

static Pair texts_of_length(size_t length)
{
    char *text = array_zeroed(length + 1, 1);
    MUST(text);
    for (size_t at = 0; at < length; at++)
        text[at] = (char)('a' + at * at % 7);
    const Pair texts = trial_spelled(text, text);
    free(text);
    return texts;
}

static Status admit_length(const EngineSetup *setup, size_t length, Problem *problem)
{
    Pair texts = texts_of_length(length);
    const Status status = grid_engine.admit(setup, &texts, problem);
    pair_release(&texts);
    return status;
}

static void test_limit(const Costs *costs)
{
    EngineSetup setup = engine_setup(costs);
    Problem problem = {0};
    tap_equal(admit_length(&setup, 15000, NULL), STATUS_OK, "15,000 letters fit the budget");
    tap_equal(admit_length(&setup, 17000, &problem), STATUS_LIMIT, "17,000 do not");
    tap_same_text(problem.text,
                  "the grid engine needs more than the memory budget of 2048 MB for these texts",
                  "and the refusal names it");

    setup.memory_budget = 1 << 20;
    Pair texts = texts_of_length(250);
    void *engine = NULL;
    MUST(grid_engine.create(&setup, &texts, &engine, NULL) == STATUS_OK);
    const Edit paste = trial_copy(&texts, SIDE_OLD, (Range){0, 250}, SIDE_NEW, 0);
    tap_equal(grid_engine.edit(engine, &paste, NULL), STATUS_LIMIT, "a paste past it is refused");
    grid_engine.destroy(engine);
    pair_release(&texts);
}

static void test_watch(const Costs *costs)
{
    Watch watch = {0};
    EngineSetup setup = engine_setup(costs);
    setup.watch = &watch;
    Pair texts = texts_of_length(100);
    Rig rig;
    rig_start(&rig, &grid_engine, &setup, &texts);
    Answer answer = rig_solve(&rig);
    tap_equal(watch.progress, WATCH_WHOLE, "progress is reported");
    watch.cancelled = true;
    tap_equal(grid_engine.solve(rig.engine, &rig.alignment, &answer, NULL), STATUS_CANCELLED,
              "the work can be cancelled");
    tap_ok(watch.progress <= WATCH_WHOLE / 100, "after one piece");
    rig_stop(&rig);
    pair_release(&texts);
}

int main(void)
{
    test_against_table();
    test_strips();
    Random random = {67};
    Costs *costs = trial_costs(COSTS_LEVENSHTEIN, &random);
    test_limit(costs);
    test_watch(costs);
    costs_free(costs);
    return tap_done();
}

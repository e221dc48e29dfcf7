/* The table that follows a comparison: at once for short texts, on threads for long ones. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/base/bell.h"
#include "core/base/clock.h"
#include "core/table/live.h"
#include "t/support/scene.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static Bell bell;

static void ring(void *context)
{
    bell_ring(context);
}

static void settle(LiveTable *live, Comparison *comparison, Box wanted)
{
    comparison_wait(comparison, WAIT_FOREVER);
    live_table_update(live, comparison, wanted);
    while (live->valuing.state == QUERY_PENDING || live->counting.state <= QUERY_PENDING) {
        bell_wait(&bell, clock_now() + SECOND);
        live_table_update(live, comparison, wanted);
    }
}

static void expect_changes(LiveTable *live, Comparison *comparison, const char *wanted,
                           const char *name)
{
    char marks[64];
    char *mark = marks;
    MUST(live_table_load(live, comparison));
    live_table_update(live, comparison, table_box(live->table));
    for (size_t i = 0; i <= live->table->end.at[SIDE_OLD]; i++, *mark++ = '/')
        for (size_t j = 0; j <= live->table->end.at[SIDE_NEW]; j++)
            *mark++ = live_table_changed(live, (Vertex){{i, j}}) ? '*' : '.';
    *mark = '\0';
    tap_same_text(marks, wanted, "%s", name);
}

static void test_changes(void)
{
    Comparison *const comparison = scene_open(UNIT_CHAR, scene_levenshtein, "cat", "ct");
    LiveTable live = {.wake = {ring, &bell}};
    expect_changes(&live, comparison, ".../.../.../.../", "at first no cell has changed");
    tap_ok(live.count && !live.valuer && !live.student, "a short table needs no thread");
    MUST(comparison_insert(comparison, SIDE_NEW, 1, "a", 1) == STATUS_OK);
    expect_changes(&live, comparison, "..**/..**/..*./..**/",
                   "a new column, and after it the cells with another value");
    MUST(comparison_delete(comparison, SIDE_OLD, (Range){2, 3}) == STATUS_OK);
    expect_changes(&live, comparison, "..../..../..../", "dropping the last row changes nothing");
    live_table_clear(&live);
    comparison_destroy(comparison);
}

static Box single(Vertex cell)
{
    return box_between(cell, move_target(MOVE_PAIR, cell));
}

/* The distance between runs of one letter is the difference of their lengths. */
static void test_changes_afar(void)
{
    enum { LENGTH = 300, DELETED = 100 };
    char text[LENGTH + 1] = {0};
    memset(text, 'a', LENGTH);
    Comparison *const comparison = scene_open(UNIT_CHAR, scene_levenshtein, text, text);
    LiveTable live = {.wake = {ring, &bell}};
    MUST(comparison_insert(comparison, SIDE_NEW, LENGTH, "b", 1) == STATUS_OK);
    MUST(live_table_load(&live, comparison));
    live_table_update(&live, comparison, single((Vertex){{0, 0}}));
    MUST(comparison_delete(comparison, SIDE_NEW, (Range){0, DELETED}) == STATUS_OK);
    MUST(live_table_load(&live, comparison));
    const Vertex kept = {{250, 150}};
    live_table_update(&live, comparison, single(kept));
    tap_ok(window_at(&live.window, kept) == 100 && !live_table_changed(&live, kept),
           "far from the edit, a cell keeps its value");
    const Vertex moved = {{250, LENGTH + 1 - DELETED}};
    live_table_update(&live, comparison, single(moved));
    tap_ok(window_at(&live.window, moved) == 50 && live_table_changed(&live, moved),
           "and one that was never on show is known to have changed");
    live_table_clear(&live);
    comparison_destroy(comparison);
}

static Distance textbook_cell(const Table *table, Vertex cell)
{
    Symbol *const old_units = pair_extract(&table->texts, SIDE_OLD, (Range){0, cell.at[SIDE_OLD]});
    Symbol *const new_units = pair_extract(&table->texts, SIDE_NEW, (Range){0, cell.at[SIDE_NEW]});
    MUST(old_units && new_units);
    const Distance distance = textbook_distance(table->costs, (Slice){old_units, cell.at[SIDE_OLD]},
                                                (Slice){new_units, cell.at[SIDE_NEW]});
    free(old_units);
    free(new_units);
    return distance;
}

/* Each `aab` that becomes `ab` gives a choice of two, so 64 of them give 2^64 alignments. */
static void test_long(void)
{
    enum { BLOCKS = 64 };
    static const char block[] = "aabcdefghijklmnopqrstuvwxyz";
    static char texts[SIDES][BLOCKS * sizeof block];
    for (char *ends[] = {texts[0], texts[1]}; ends[0] < texts[0] + BLOCKS * strlen(block);)
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            ends[side] = stpcpy(ends[side], block + side);
    Comparison *const comparison = scene_open(UNIT_CHAR, scene_levenshtein, texts[0], texts[1]);
    LiveTable live = {.wake = {ring, &bell}};
    const Box near = {{{1500, 1520}, {1440, 1460}}};
    const Box far = {{{300, 320}, {1400, 1420}}};
    MUST(live_table_load(&live, comparison));
    settle(&live, comparison, near);
    tap_same_text(live.count, "18446744073709551616", "the count of long texts");
    tap_equal(window_at(&live.window, box_start(near)), textbook_cell(live.table, box_start(near)),
              "a value near the path");
    tap_ok(!window_covers(&live.window, far), "the window is a part of the table");
    settle(&live, comparison, far);
    tap_equal(window_at(&live.window, box_start(far)), textbook_cell(live.table, box_start(far)),
              "a value far from it");
    for (size_t i = 0; i < 3; i++) {
        MUST(comparison_insert(comparison, SIDE_NEW, i * strlen(block), "a", 1) == STATUS_OK);
        comparison_wait(comparison, WAIT_FOREVER);
        MUST(live_table_load(&live, comparison));
        MUST(!live.count && !live.study && !live.window.values);
        live_table_update(&live, comparison, near);
    }
    settle(&live, comparison, near);
    tap_same_text(live.count, "2305843009213693952", "edits overtake the threads");
    live_table_clear(&live);
    comparison_destroy(comparison);
}

int main(void)
{
    bell_init(&bell, NULL, NULL);
    test_changes();
    test_changes_afar();
    test_long();
    bell_destroy(&bell);
    return tap_done();
}

/* After any edits the list of changes is what one made afresh would be, and is fit for merging. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/change/changes.h"
#include "t/support/scene.h"
#include "t/support/tap.h"

static Changes *changes_of(const Comparison *comparison)
{
    Changes *changes = changes_create();
    MUST(changes && changes_update(changes, comparison) == STATUS_OK);
    return changes;
}

static bool same_change(const Changes *a, const Changes *b, size_t index)
{
    const Change x = changes_get(a, index);
    const Change y = changes_get(b, index);
    size_t twins[2] = {0, 0};
    return x.cost == y.cost && memcmp(x.units, y.units, sizeof x.units) == 0 &&
           memcmp(x.extent, y.extent, sizeof x.extent) == 0 &&
           changes_moved(a, index, SIDE_NEW, &twins[0]) ==
               changes_moved(b, index, SIDE_NEW, &twins[1]) &&
           twins[0] == twins[1];
}

static bool is_as_afresh(const Changes *changes, const Comparison *comparison)
{
    Changes *afresh = changes_of(comparison);
    bool same = changes_count(afresh) == changes_count(changes);
    for (size_t index = 0; same && index < changes_count(changes); index++)
        same = same_change(changes, afresh, index);
    changes_destroy(afresh);
    return same;
}

/* The costs add up, all units outside the changes match, and each change is found where it is. */
static bool is_faithful(const Changes *changes, const Comparison *comparison)
{
    const Pair *texts = comparison_symbols(comparison);
    const size_t count = changes_count(changes);
    Vertex at = {{0, 0}};
    Cost cost = 0;
    for (size_t index = 0; index <= count; index++) {
        const Vertex end = pair_end(texts);
        Change change = {.units = {{end.at[0], end.at[0]}, {end.at[1], end.at[1]}}};
        if (index < count)
            change = changes_get(changes, index);
        const size_t matched = change.units[SIDE_OLD].start - at.at[SIDE_OLD];
        if (matched != change.units[SIDE_NEW].start - at.at[SIDE_NEW] ||
            rope_common_prefix(&texts->side[SIDE_OLD], at.at[SIDE_OLD], &texts->side[SIDE_NEW],
                               at.at[SIDE_NEW], matched) != matched ||
            (index < count && changes_find(changes, SIDE_NEW, change.bytes[SIDE_NEW].end) != index))
            return false;
        at = (Vertex){{change.units[SIDE_OLD].end, change.units[SIDE_NEW].end}};
        cost += change.cost;
    }
    return cost == comparison_cost(comparison, alignment_cost(comparison_alignment(comparison)));
}

/* The kind of mark on each byte of a window, from 1. */
static void paint(Changes *changes, Side side, Range window, char *kinds)
{
    Marks marks = {0};
    MUST(changes_marks(changes, side, window, &marks) == STATUS_OK);
    size_t at = window.start;
    for (size_t i = 0; i < marks.count; i++) {
        const Range bytes = marks.items[i].bytes;
        MUST(at <= bytes.start && bytes.start < bytes.end && bytes.end <= window.end);
        memset(kinds + bytes.start, 1 + (int)marks.items[i].kind, range_length(bytes));
        at = bytes.end;
    }
    free(marks.items);
}

/* A window shows what the whole text shows there, and counterparts never run backward. */
static bool is_steady(Changes *changes, const Comparison *comparison, Random *random)
{
    const Side side = (Side)random_below(random, SIDES);
    const Text *text = comparison_text(comparison, side);
    const Range window = scene_range(random, text, 60);
    char *whole = array_zeroed(text_length(text) + 1, 2);
    MUST(whole);
    char *part = whole + text_length(text);
    paint(changes, side, (Range){0, text_length(text)}, whole);
    paint(changes, side, window, part);
    bool steady = memcmp(whole + window.start, part + window.start, range_length(window)) == 0;
    size_t last = 0;
    for (size_t at = window.start; at < window.end; at = text_next_grapheme(text, at)) {
        const size_t counterpart = changes_counterpart(changes, side, at);
        steady &= counterpart >= last;
        last = counterpart;
    }
    free(whole);
    return steady;
}

static void copy_over(Comparison *comparison, const Range bytes[SIDES])
{
    Clip clip = comparison_clip(comparison, SIDE_OLD, bytes[SIDE_OLD]);
    MUST(comparison_edit(comparison, &(Splice){SIDE_NEW, bytes[SIDE_NEW], {0}, &clip}, 1,
                         STEP_NEW) == STATUS_OK);
    clip_release(&clip);
}

/* Whether all that the list does not show as a difference is equal, byte for byte. */
static bool merges_whole(Changes *changes, Comparison *comparison)
{
    for (size_t index = changes_count(changes) + 1; index-- > 0;) {
        Range between[SIDES];
        changes_between(changes, index, between);
        const Text *text = comparison_text(comparison, SIDE_OLD);
        const size_t length = range_length(between[SIDE_OLD]);
        if (length != range_length(between[SIDE_NEW]) ||
            rope_common_prefix(&text->bytes, between[SIDE_OLD].start,
                               &comparison_text(comparison, SIDE_NEW)->bytes,
                               between[SIDE_NEW].start, length) != length) {
            char *kinds =
                array_zeroed(size_max(between[SIDE_OLD].end, between[SIDE_NEW].end) + 1, 1);
            MUST(kinds);
            for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
                paint(changes, side, between[side], kinds);
            const bool shown = memchr(kinds, 1 + MARK_UNCOUNTED,
                                      size_max(between[SIDE_OLD].end, between[SIDE_NEW].end));
            free(kinds);
            if (!shown)
                return false;
            copy_over(comparison, between);
        }
        if (index > 0)
            copy_over(comparison, changes_get(changes, index - 1).extent);
    }
    return text_equal(comparison_text(comparison, SIDE_OLD), comparison_text(comparison, SIDE_NEW));
}

static void test_edits(UnitKind kind, size_t fragments, size_t edits)
{
    Random random = {fragments + kind};
    Comparison *comparison =
        scene_open(kind, kind == UNIT_CHAR ? scene_levenshtein : scene_lcs, "", "");
    char *bytes = array_new(fragments, SCENE_FRAGMENT_MOST);
    MUST(bytes);
    const size_t length = scene_babble(&random, fragments, bytes);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        MUST(comparison_insert(comparison, side, 0, bytes, length) == STATUS_OK);
    Changes *changes = changes_of(comparison);
    Clip clipboard = {0};
    bool fresh = true;
    bool faithful = true;
    bool steady = true;
    bool merged = true;
    for (size_t edit = 1; edit <= edits; edit++) {
        scene_edit(comparison, &random, 2 * length, &clipboard);
        if (edit % 3 == 0)
            comparison_wait(comparison, WAIT_FOREVER);
        MUST(changes_update(changes, comparison) == STATUS_OK);
        fresh &= is_as_afresh(changes, comparison);
        faithful &= is_faithful(changes, comparison);
        steady &= edit % 3 != 0 || is_steady(changes, comparison, &random);
        merged &= edit % (fragments / 5) != 0 || merges_whole(changes, comparison);
    }
    const char *name = unit_kind_name(kind);
    tap_ok(fresh, "%s, %zu bytes: the mended list is the one made afresh", name, length);
    tap_ok(faithful, "%s, %zu bytes: it keeps the alignment's matches and cost", name, length);
    tap_ok(steady, "%s, %zu bytes: marks and counterparts hold in any window", name, length);
    tap_ok(merged, "%s, %zu bytes: copying every difference makes the texts equal", name, length);
    free(bytes);
    clip_release(&clipboard);
    changes_destroy(changes);
    comparison_destroy(comparison);
}

int main(void)
{
    for (UnitKind kind = UNIT_CHAR; kind <= UNIT_RESIDUE; kind++) {
        test_edits(kind, 30, 600);
        test_edits(kind, 600, 240);
    }
    return tap_done();
}

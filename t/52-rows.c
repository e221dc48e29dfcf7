/*
 * The row layout, on random revisions: rows tile both texts, fit their width, stay level, and are
 * the same from whichever place they are laid out, so that scrolling moves nothing sideways.
 */
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/cost/profile.h"
#include "t/support/random.h"
#include "t/support/tap.h"
#include "ui/layout/rows.h"
#include "ui/layout/wrap.h"

enum { ROUNDS = 40, ALL = 100000 };

typedef struct {
    Comparison *comparison;
    Changes *changes;
    Sheet sheet;
} Subject;

static Subject subject_open(const char *profile_name, Text texts[SIDES], Measure measure,
                            bool folding)
{
    Subject subject = {.changes = changes_create()};
    Profile *profile = profile_builtin(profile_name);
    MUST(profile && subject.changes);
    const UnitRules rules = {profile->unit, false, (const char *const *)profile->names,
                             profile->costs->named};
    const ComparisonOptions options = comparison_options(&rules, profile->costs);
    MUST(comparison_create(&options, &texts[SIDE_OLD], &texts[SIDE_NEW], &subject.comparison,
                           NULL) == STATUS_OK);
    comparison_wait(subject.comparison, WAIT_FOREVER);
    MUST(changes_update(subject.changes, subject.comparison) == STATUS_OK);
    subject.sheet = (Sheet){.changes = subject.changes, .measure = measure, .folding = folding};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        subject.sheet.texts[side] = comparison_text(subject.comparison, side);
        text_release(&texts[side]);
    }
    profile_free(profile);
    return subject;
}

static void subject_close(Subject *subject)
{
    changes_destroy(subject->changes);
    comparison_destroy(subject->comparison);
}

static void append(Text *text, const char *words, size_t times)
{
    for (size_t i = 0; i < times; i++)
        MUST(text_import(text, words, strlen(words)));
}

/* Words, with now and then a run of them or another spacing on one side only. */
static void write_revisions(Random *random, Text texts[SIDES])
{
    static const char *const words[] = {
        "a",  "the",     "whale", "ship",        "harpoon", "sea",   "unaccountable",
        "猫", "e\u0301", "\033",  "👩‍💻", "of",      "white", "mast"};
    static const char *const gaps[] = {" ",  " ",  " ",  " ",    " ",  " ",
                                       "\n", "\n", "\t", "\n\n", "  ", ""};
    const size_t rarity = 3 + random_below(random, 80);
    texts[SIDE_OLD] = texts[SIDE_NEW] = text_empty();
    for (size_t count = random_below(random, 300); count > 0; count--) {
        const char *word = words[random_below(random, COUNT_OF(words))];
        const char *gap = gaps[random_below(random, COUNT_OF(gaps))];
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
            append(&texts[side], word, 1);
            append(&texts[side],
                   random_below(random, rarity) ? gap : gaps[random_below(random, COUNT_OF(gaps))],
                   1);
            for (size_t more = random_below(random, 2 * rarity) ? 0 : random_below(random, 25);
                 more > 0; more--) {
                append(&texts[side], words[random_below(random, COUNT_OF(words))], 1);
                append(&texts[side], gaps[random_below(random, COUNT_OF(gaps))], 1);
            }
        }
    }
}

static bool row_fits(const Sheet *sheet, Side side, Range bytes)
{
    Scan scan = scan_start(sheet->texts[side], bytes);
    while (scan_next(&scan))
        if ((scan.kind == SCAN_LINE_END && scan.next != bytes.end &&
             !line_flows(scan.text, scan.at, sheet->measure.flow)) ||
            scan.column + scan.glyph.width > sheet->measure.width + 1)
            return false;
    return scan.next == bytes.end;
}

static bool rows_tile(const Rows *rows, const Sheet *sheet)
{
    Level level = {{0, 0}};
    for (const Row *row = rows->items; row < rows->items + rows->count; row++) {
        if (!level_equal(row_start(row), level) || level_equal(row_end(row), level))
            return false;
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            if (!row->folded && !row_fits(sheet, side, row->bytes[side]))
                return false;
        level = row_end(row);
    }
    return level_equal(level, (Level){{text_length(sheet->texts[SIDE_OLD]) + 1,
                                       text_length(sheet->texts[SIDE_NEW]) + 1}});
}

/* No row starts with text whose partner has yet to reach the row beside it. */
static bool rows_are_level(const Rows *rows, Sheet *sheet)
{
    for (const Row *row = rows->items; row < rows->items + rows->count; row++)
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            if (range_length(row->bytes[side]) > 0 &&
                sheet_facing(sheet, side, row->bytes[side].start).range.start >
                    row->bytes[side_other(side)].end + (size_t)sheet->measure.width)
                return false;
    return true;
}

static bool folds_hide_no_change(const Rows *rows, const Changes *changes)
{
    for (const Row *row = rows->items; row < rows->items + rows->count; row++) {
        for (size_t i = 0; row->folded && i < changes_count(changes); i++) {
            const Range bytes = changes_get(changes, i).bytes[SIDE_NEW];
            if (bytes.end > row->bytes[SIDE_NEW].start && bytes.start < row->bytes[SIDE_NEW].end)
                return false;
        }
    }
    return true;
}

static bool rows_are_stable(const Rows *all, Sheet *sheet)
{
    Rows some = {0};
    bool stable = true;
    for (size_t i = 0; i < all->count && stable; i++) {
        const Side side = range_length(all->items[i].bytes[i % SIDES])
                              ? (Side)(i % SIDES)
                              : side_other((Side)(i % SIDES));
        MUST(rows_lay(&some, sheet,
                      &(RowRequest){side, all->items[i].bytes[side].start, 4, 2, {{0, 0}}}));
        stable = some.anchor <= i && some.anchor >= size_min(i, 4) &&
                 i - some.anchor + some.count == size_min(size_max(i, 4) + 3, all->count);
        for (size_t j = 0; j < some.count && stable; j++)
            stable =
                level_equal(row_end(&some.items[j]), row_end(&all->items[i - some.anchor + j]));
    }
    free(some.items);
    return stable;
}

static void test_random(const char *profile, bool folding, Flow flow)
{
    int tiled = 0;
    int level = 0;
    int stable = 0;
    for (uint64_t round = 0; round < ROUNDS; round++) {
        Random random = {round};
        Text texts[SIDES];
        write_revisions(&random, texts);
        Subject subject = subject_open(
            profile, texts, (Measure){8 + (int)random_below(&random, 50), flow}, folding);
        Rows rows = {0};
        MUST(rows_lay(&rows, &subject.sheet, &(RowRequest){SIDE_NEW, 0, ALL, ALL, {{0, 0}}}));
        tiled += rows_tile(&rows, &subject.sheet) && folds_hide_no_change(&rows, subject.changes);
        level += rows_are_level(&rows, &subject.sheet);
        stable += rows_are_stable(&rows, &subject.sheet);
        free(rows.items);
        subject_close(&subject);
    }
    const char *manner = flow ? ", joined" : folding ? ", folded" : "";
    tap_equal(tiled, ROUNDS, "%s%s: rows tile the texts, and fit", profile, manner);
    tap_equal(level, ROUNDS, "%s%s: rows are level", profile, manner);
    tap_equal(stable, ROUNDS, "%s%s: rows do not depend on the place", profile, manner);
}

/* Lays out a screen at several places of two large texts, and counts the rows that it took. */
static void test_local(const char *name, const char *filling, size_t old_times, size_t new_times)
{
    enum { HALF_SCREEN = 25, PLACES = 8, MOST_ROWS = 1500 };
    Text texts[SIDES] = {text_empty(), text_empty()};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        append(&texts[side], "start ", 1);
        append(&texts[side], filling, side == SIDE_OLD ? old_times : new_times);
        append(&texts[side], "end\n", 1);
    }
    Subject subject = subject_open("words", texts, (Measure){80, FLOW_NONE}, false);
    Rows rows = {0};
    bool local = true;
    for (size_t i = 0; i <= 2 * (size_t)PLACES + 1; i++) {
        const Side side = (Side)(i % SIDES);
        const size_t at = text_length(subject.sheet.texts[side]) * (i / SIDES) / PLACES;
        MUST(rows_lay(&rows, &subject.sheet,
                      &(RowRequest){side, at, HALF_SCREEN, HALF_SCREEN, {{0, 0}}}));
        local &= rows.count <= MOST_ROWS && row_holds(&rows.items[rows.anchor], side, at) &&
                 (rows.anchor >= HALF_SCREEN || rows.items[0].bytes[side].start == 0);
    }
    tap_ok(local, "a screen takes few rows in %s", name);
    free(rows.items);
    subject_close(&subject);
}

int main(void)
{
    MUST(setlocale(LC_CTYPE, "C.UTF-8"));
    test_random("words", false, FLOW_NONE);
    test_random("words", true, FLOW_NONE);
    test_random("words", true, FLOW_WORDS);
    test_random("levenshtein", false, FLOW_NONE);
    test_random("levenshtein", true, FLOW_NONE);
    test_random("lines", true, FLOW_NONE);
    test_local("one long line", "some words of a line that never seems to end, ", 10000, 10000);
    test_local("a long deletion within a line", "some words of a line that was deleted, ", 10000,
               0);
    test_local("a long insertion of lines", "this is one of the many lines that were inserted\n", 0,
               10000);
    return tap_done();
}

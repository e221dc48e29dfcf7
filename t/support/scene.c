/* Comparisons for tests. */
#include "t/support/scene.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/tap.h"

const Weight scene_levenshtein[3] = {1, 1, 1};
const Weight scene_lcs[3] = {1, 1, 2};

Text scene_text(const char *raw)
{
    Text text = text_empty();
    MUST(text_import(&text, raw, strlen(raw)));
    return text;
}

Comparison *scene_open(UnitKind kind, const Weight costs[3], const char *old_raw,
                       const char *new_raw)
{
    Costs *table =
        costs_create(0, costs[0] * AMOUNT_ONE, costs[1] * AMOUNT_ONE, costs[2] * AMOUNT_ONE);
    MUST(table);
    costs_finish(table);
    const ComparisonOptions options = comparison_options(&(UnitRules){.kind = kind}, table);
    Text old_text = scene_text(old_raw);
    Text new_text = scene_text(new_raw);
    Comparison *comparison = NULL;
    MUST(comparison_create(&options, &old_text, &new_text, &comparison, NULL) == STATUS_OK);
    comparison_wait(comparison, WAIT_FOREVER);
    text_release(&old_text);
    text_release(&new_text);
    costs_free(table);
    return comparison;
}

bool scene_holds(const Comparison *comparison, Side side, const char *raw)
{
    const Text *text = comparison_text(comparison, side);
    char *held = text_export(text, (Range){0, text_length(text)}, NULL);
    MUST(held);
    const bool same = strcmp(held, raw) == 0;
    if (!same)
        tap_note("holds \"%s\", not \"%s\"", held, raw);
    free(held);
    return same;
}

size_t scene_babble(Random *random, size_t fragments, char *out)
{
    static const char *const choices[] = {
        "a",          "b",         "e",      "the ",   "The",          " ",
        " ",          " ",         "\n",     "\n",     "\xFF",         "\r",
        ".",          ">",         "_",      "\u00E9", "\u0301",       "\u200D",
        "\u732B",     "\u304B",    "\u3099", "\u00A0", "\U0001F469",   "\U0001F1EB",
        "\U0001F1EB", "\u1100",    "\u1161", "\u0600", "\xED\xB2\x80", "cat ",
        "ran ",       "cat ran\n",
    };
    size_t length = 0;
    for (size_t i = 0; i < fragments; i++)
        for (const char *byte = choices[random_below(random, COUNT_OF(choices))]; *byte; byte++)
            out[length++] = *byte;
    return length;
}

Range scene_range(Random *random, const Text *text, size_t most)
{
    const size_t first = random_below(random, text_point_count(text) + 1);
    return (Range){text_point_start(text, first),
                   text_point_start(text, first + random_below(random, most + 1))};
}

void scene_edit(Comparison *comparison, Random *random, size_t length, Clip *clipboard)
{
    enum { TYPED_MOST = 4, KINDS = 10 };
    const Side side = (Side)random_below(random, SIDES);
    const Text *text = comparison_text(comparison, side);
    char typed[TYPED_MOST * SCENE_FRAGMENT_MOST];
    Splice splice = {.side = side, .range = scene_range(random, text, 2)};
    const size_t kind = text_length(text) > length ? 0 : random_below(random, KINDS);
    if (kind == 0) {
        splice.range = scene_range(random, text, length / 2);
    } else if (kind == 1 && comparison_can_undo(comparison)) {
        MUST(comparison_undo(comparison, NULL) == STATUS_OK);
        return;
    } else if (kind == 2 && comparison_can_redo(comparison)) {
        MUST(comparison_redo(comparison, NULL) == STATUS_OK);
        return;
    } else if (kind == 3) {
        const Side from = (Side)random_below(random, SIDES);
        clip_release(clipboard);
        *clipboard = comparison_clip(
            comparison, from, scene_range(random, comparison_text(comparison, from), length / 2));
        splice.clip = clipboard;
    } else if (kind == 4) {
        splice.clip = clipboard;
    } else {
        splice.bytes =
            (Bytes){typed, scene_babble(random, random_below(random, TYPED_MOST), typed)};
    }
    MUST(comparison_edit(comparison, &splice, 1, (Step)random_below(random, STEP_JOIN + 1)) ==
         STATUS_OK);
}

/* How changes read: phrases, gaps at word boundaries, letters inside words, and moved passages. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/change/changes.h"
#include "t/support/scene.h"
#include "t/support/tap.h"

/* NEW with its marks as [changed], (kept), {uncounted} and <moved>. The caller frees it. */
static char *show(UnitKind kind, const char *old_raw, const char *new_raw)
{
    Comparison *comparison =
        scene_open(kind, kind == UNIT_CHAR ? scene_levenshtein : scene_lcs, old_raw, new_raw);
    Changes *changes = changes_create();
    Marks marks = {0};
    char *shown = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&shown, &size);
    MUST(out && changes && changes_update(changes, comparison) == STATUS_OK);
    MUST(changes_marks(changes, SIDE_NEW, (Range){0, strlen(new_raw)}, &marks) == STATUS_OK);
    size_t at = 0;
    for (size_t i = 0; i < marks.count; i++) {
        const Range bytes = marks.items[i].bytes;
        const size_t pair =
            marks.items[i].moved && marks.items[i].kind == MARK_KEPT ? 3 : marks.items[i].kind;
        fprintf(out, "%.*s%c%.*s%c", (int)(bytes.start - at), new_raw + at, "[({<"[pair],
                (int)range_length(bytes), new_raw + bytes.start, "])}>"[pair]);
        at = bytes.end;
    }
    fputs(new_raw + at, out);
    MUST(fclose(out) == 0);
    free(marks.items);
    changes_destroy(changes);
    comparison_destroy(comparison);
    return shown;
}

#define PASSAGE "The tide went out a long way that evening. "
#define OTHER "Nobody on the pier had a word to say, so we all walked home again by the old road. "
#define BEFORE "It rained on the harbour all day, and the boats stayed in their berths until dusk"
#define AFTER "Seven clerks counted the coins twice, then wrote a letter to the minister of finance"

static const struct {
    const char *name;
    UnitKind kind;
    const char *old_raw;
    const char *new_raw;
    const char *shown;
} cases[] = {
    {"single edits stay apart", UNIT_CHAR, "kitten", "sitting", "[s]itt[i]n[g]"},
    {"scraps of a word join", UNIT_CHAR, "a newline ends it", "a line feed ends it",
     "a [line feed] ends it"},
    {"a gap slides to a word", UNIT_CHAR, "see the cow", "see the cat, the cow",
     "see [the cat, ]the cow"},
    {"a gap keeps out of a run of signs", UNIT_WORD, "x://y", "x://a.b/y", "x://[a.b/]y"},
    {"a gap slides to a line", UNIT_WORD, "- a\n- c\n", "- a\n- b\n- c\n", "- a\n[- b]\n- c\n"},
    {"a gap slides to a paragraph", UNIT_LINE, "a\n\nx\nc\n", "a\n\nx\nb\n\nx\nc\n",
     "a\n\n[x\nb\n\n]x\nc\n"},
    {"only endings differ, by word", UNIT_WORD, "a1.csv\nb2.csv\n", "a1.txt\nb2.txt\n",
     "a1.[txt]\nb2.[txt]\n"},
    {"only endings differ, by line", UNIT_LINE, "a1.csv\nb2.csv\n", "a1.txt\nb2.txt\n",
     "(a1.)[txt](\nb2.)[txt](\n)"},
    {"letters inside a word", UNIT_WORD, "the color red", "the colour red", "the (colo)[u](r) red"},
    {"a word split in two", UNIT_WORD, "come today", "come to day", "come (to)[ ](day)"},
    {"a Han character alone", UNIT_WORD, "\u6211\u559C\u6B22\u732B", "\u6211\u559C\u6B22\u72D7",
     "\u6211\u559C\u6B22[\u72D7]"},
    {"indentation inside a line", UNIT_LINE, "  go(1)\n", "    go(1)\n", "[  ](  go(1)\n)"},
    {"uncounted spacing", UNIT_WORD, "one two\nthree", "one\ntwo three", "one{\n}two{ }three"},
    {"a rewritten paragraph, by letter", UNIT_CHAR, "Start.\n" BEFORE "\nEnd.",
     "Start.\n" AFTER "\nEnd.", "Start.\n[" AFTER "]\nEnd."},
    {"a rewritten paragraph, by word", UNIT_WORD, "Start.\n" BEFORE "\nEnd.",
     "Start.\n" AFTER "\nEnd.", "Start.\n[" AFTER "]\nEnd."},
    {"a moved sentence", UNIT_WORD, PASSAGE OTHER "End", OTHER PASSAGE "End",
     OTHER "<The tide went out a long way that evening.> End"},
    {"an edit inside a moved sentence", UNIT_WORD, PASSAGE OTHER "End",
     OTHER "The tide went out a long way that evenings. End",
     OTHER "<The tide went out a long way that evening>[s]<.> End"},
    {"a new sentence is no move", UNIT_WORD, BEFORE ". " OTHER "End", OTHER PASSAGE "End",
     OTHER "[The tide went out a long way that evening.] End"},
};

static void test_typos(UnitKind kind, size_t lines)
{
    enum { LINE_MOST = 40 };
    char *texts[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        char *end = texts[side] = array_zeroed(lines, LINE_MOST);
        MUST(end);
        for (size_t line = 0; line < lines; line++)
            end += snprintf(end, LINE_MOST, "item%zu was deliv%cred\n", line, "ea"[side]);
    }
    char *shown = show(kind, texts[SIDE_OLD], texts[SIDE_NEW]);
    int64_t marks = 0;
    for (const char *at = shown; (at = strchr(at, '[')); at++)
        marks += strncmp(at, "[a]", 3) == 0 ? 1 : -1;
    tap_equal(marks, (int64_t)lines, "%zu typos are as many marks, by %s", lines,
              unit_kind_name(kind));
    free(shown);
    free(texts[SIDE_OLD]);
    free(texts[SIDE_NEW]);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *shown = show(cases[i].kind, cases[i].old_raw, cases[i].new_raw);
        tap_same_text(shown, cases[i].shown, "%s", cases[i].name);
        free(shown);
    }
    for (UnitKind kind = UNIT_CHAR; kind <= UNIT_LINE; kind++)
        test_typos(kind, 25);
    test_typos(UNIT_LINE, 2000);
    return tap_done();
}

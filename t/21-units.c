/* What a unit is under each kind, which units are equal, and the steps that an edit becomes. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "core/base/array.h"
#include "core/text/recut.h"
#include "t/support/scene.h"
#include "t/support/tap.h"

enum { SHOWN = 200 };

static void append(char shown[SHOWN], const char *format, const char *text, size_t number)
{
    const size_t length = strlen(shown);
    snprintf(shown + length, SHOWN - length, "%s%s", length ? format : "", text);
    if (number != SIZE_MAX)
        snprintf(shown + strlen(shown), SHOWN - strlen(shown), "%zu", number);
}

static Units cut(Alphabet *alphabet, const char *raw)
{
    Text text = scene_text(raw);
    Units units = units_empty();
    MUST(alphabet && units_cut(&units, alphabet, &text));
    text_release(&text);
    return units;
}

static void test_keys(void)
{
    static const struct {
        const char *name;
        UnitKind kind;
        bool ignore_case;
        const char *raw;
        const char *keys;
    } cases[] = {
        {"letters compose", UNIT_CHAR, false, "e\u0301\u00E9x", "\u00E9|\u00E9|x"},
        {"all line ends are one", UNIT_CHAR, false, "\r\n\r \n", "\n|\n| |\n"},
        {"flags pair up", UNIT_CHAR, false, "\U0001F1EB\U0001F1F7\U0001F1EB",
         "\U0001F1EB\U0001F1F7|\U0001F1EB"},
        {"words and signs", UNIT_WORD, false, " it's a_1,\u00A0cafe\u0301s\n",
         "it|'|s|a_1|,|caf\u00E9s"},
        {"Han and kana stand alone", UNIT_WORD, false, "a\u732B\u72D7\u304B\u3099b",
         "a|\u732B|\u72D7|\u304C|b"},
        {"case folds", UNIT_WORD, true, "The STRASSE Stra\u00DFe \u00C9",
         "the|strasse|strasse|\u00E9"},
        {"lines lose their ends", UNIT_LINE, false, "a b\r\n\nc", "a b||c"},
        {"headers are no residues", UNIT_RESIDUE, false, ">one two\nac g\nT\n", "A|C|G|T"},
        {"spaced repeats", UNIT_REPEAT, false, "94  5.0\n75", "94|5.0|75"},
        {"repeats of one letter", UNIT_REPEAT_LETTER, false, "Ab\nA", "A|b|A"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Alphabet *alphabet =
            alphabet_create(&(UnitRules){cases[i].kind, cases[i].ignore_case, NULL, 0});
        Units units = cut(alphabet, cases[i].raw);
        char shown[SHOWN] = "";
        for (size_t unit = 0; unit < units_count(&units); unit++)
            append(shown, "|", alphabet_spelling(alphabet, units_symbol(&units, unit)).bytes,
                   SIZE_MAX);
        tap_same_text(shown, cases[i].keys, "%s", cases[i].name);
        units_release(&units);
        alphabet_free(alphabet);
    }
}

/* Keys are normalised a stretch at a time, which must come to the same as doing it at once. */
static void test_normal_form(void)
{
    static const char *const choices[] = {"e",      "A",      "=",      "long plain ", "\u00C9",
                                          "\u0301", "\u0323", "\u0338", "\u2019",      "\u1100",
                                          "\u1161", "\u11A8", "\u212B", "\u0130",      "\u00DF"};
    Random random = {3};
    bool same = true;
    for (size_t round = 0; round < 4000 && same; round++) {
        char line[SHOWN] = "";
        for (size_t i = 0; i < 6; i++)
            append(line, "", choices[random_below(&random, COUNT_OF(choices))], SIZE_MAX);
        const bool fold = round % 2;
        utf8proc_uint8_t *wanted = NULL;
        char *key = unit_key(UNIT_LINE, fold, line, strlen(line));
        MUST(key && utf8proc_map((const utf8proc_uint8_t *)line, 0, &wanted,
                                 UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE |
                                     (fold ? UTF8PROC_CASEFOLD : 0)) >= 0);
        same = strcmp(key, (const char *)wanted) == 0;
        free(wanted);
        free(key);
    }
    tap_ok(same, "a key is the NFC of its whole unit");
}

static void test_numbering(void)
{
    Alphabet *alphabet =
        alphabet_create(&(UnitRules){UNIT_CHAR, true, (const char *const[]){"x", "\n"}, 2});
    Units units = cut(alphabet, "aX\r\nA\xFE\xFD");
    Symbol *symbols = units_extract(&units);
    tap_ok(units_count(&units) == 6 &&
               memcmp(symbols, (Symbol[]){2, 0, 1, 2, 3, 4}, 6 * sizeof *symbols) == 0,
           "named units come first, then the others as they appear");
    free(symbols);
    units_release(&units);
    alphabet_free(alphabet);
}

static void test_named_space(void)
{
    Alphabet *alphabet =
        alphabet_create(&(UnitRules){UNIT_WORD, false, (const char *const[]){" ", "\n"}, 2});
    Units units = cut(alphabet, "a  a\na  a\na  a\na  a\n");
    tap_equal((int64_t)units_count(&units), 8,
              "white space is no word, even if a profile names it");
    units_release(&units);
    alphabet_free(alphabet);
}

static void test_long_units(void)
{
    enum { LENGTH = 70000 };
    static char raw[3 * (LENGTH + 1) + 1];
    memset(raw, 'x', sizeof raw - 1);
    for (size_t line = 1; line <= 3; line++)
        raw[line * (LENGTH + 1) - 1] = '\n';
    raw[LENGTH + LENGTH / 2] = 'y';
    for (UnitKind kind = UNIT_WORD; kind <= UNIT_LINE; kind++) {
        Alphabet *alphabet = alphabet_create(&(UnitRules){.kind = kind});
        Units units = cut(alphabet, raw);
        tap_ok(units_count(&units) == 3 && units_symbol(&units, 0) == units_symbol(&units, 2) &&
                   units_symbol(&units, 0) != units_symbol(&units, 1),
               "a very long %s is one unit, told apart by one letter", unit_kind_name(kind));
        units_release(&units);
        alphabet_free(alphabet);
    }
}

static bool show_step(void *context, EditKind kind, Range units, size_t source_at)
{
    static const char *const names[] = {"insert ", "delete ", "copy "};
    (void)source_at;
    append(context, ", ", names[kind], range_length(units));
    append(context, " ", "at ", units.start);
    return true;
}

static void test_steps(void)
{
    static const struct {
        const char *name;
        UnitKind kind;
        Range range;
        const char *typed; /* NULL: the text's first 11 bytes are pasted */
        const char *steps;
    } cases[] = {
        {"a typed letter", UNIT_CHAR, {5, 5}, "x", "insert 1 at 5"},
        {"a backspace", UNIT_CHAR, {5, 6}, "", "delete 1 at 5"},
        {"an accent", UNIT_CHAR, {3, 3}, "\u0301", "delete 1 at 2, insert 1 at 2"},
        {"a letter in a word", UNIT_WORD, {5, 5}, "x", "delete 1 at 1, insert 1 at 1"},
        {"a space between words", UNIT_WORD, {3, 3}, " ", ""},
        {"pasted letters", UNIT_CHAR, {14, 14}, NULL, "copy 10 at 14, insert 1 at 24"},
        {"pasted words", UNIT_WORD, {14, 14}, NULL, "copy 2 at 3, delete 1 at 5, insert 1 at 5"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Cutter cutter = {.alphabet = alphabet_create(&(UnitRules){.kind = cases[i].kind})};
        Units source = cut(cutter.alphabet, "one two three four");
        Units units = units_share(&source);
        const char *typed = cases[i].typed;
        const Arrival arrival = typed ? (Arrival){.bytes = {typed, strlen(typed)}}
                                      : (Arrival){{0}, &source, {0, 11}, true};
        char shown[SHOWN] = "";
        MUST(units_replace(&units, &cutter, cases[i].range, &arrival,
                           &(RecutListener){show_step, shown}));
        tap_same_text(shown, cases[i].steps, "the steps of %s", cases[i].name);
        units_release(&units);
        units_release(&source);
        cutter_release(&cutter);
        alphabet_free(cutter.alphabet);
    }
}

int main(void)
{
    test_keys();
    test_normal_form();
    test_numbering();
    test_named_space();
    test_long_units();
    test_steps();
    return tap_done();
}

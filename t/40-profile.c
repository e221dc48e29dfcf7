/* Amounts, the built-in profiles, and the syntax of profile files. */
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/price.h"
#include "t/support/tap.h"

static void test_amounts(void)
{
    static const char *const cases[][2] = {
        {"0", "0"},
        {"70000", "70000"},
        {"0.250", "0.25"},
        {"0,05", "0.05"},
        {".001", "0.001"},
        {"10.", "10"},
        {"1.5000", "1.5"},
        {"-0.5", "-0.5"},
        {"INF", "inf"},
        {"0.0001", "has more than three decimals"},
        {"", "is not a number"},
        {".", "is not a number"},
        {"1e3", "is not a number"},
        {"1.2.3", "is not a number"},
        {"99999999999999999999", "is too large"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        int64_t amount = 0;
        const char *const fault = amount_parse(cases[i][0], &amount);
        const AmountText worded = amount_text(amount);
        tap_same_text(fault ? fault : worded.text, cases[i][1], "the amount '%s'", cases[i][0]);
    }
}

static void test_builtin_prices(void)
{
    static const char *const cases[][3] = {
        {"words", "substitute a b", "2"},
        {"lines", "substitute a b", "2"},
        {"wer", "substitute a b", "1"},
        {"lcs", "substitute a b", "2"},
        {"LEVENSHTEIN", "insert a", "1"},
        {"keyboard", "substitute q w", "0.5"},
        {"keyboard", "substitute a w", "0.5"},
        {"keyboard", "substitute q 2", "0.5"},
        {"keyboard", "substitute x s", "0.5"},
        {"keyboard", "substitute G g", "0.5"},
        {"keyboard", "substitute q s", "1"},
        {"keyboard", "substitute a x", "1"},
        {"ocr", "substitute 0 O", "0.25"},
        {"ocr", "substitute e c", "0.5"},
        {"ocr", "delete _", "0.5"},
        {"dna", "substitute G A", "1"},
        {"dna", "substitute C T", "1"},
        {"dna", "substitute A C", "2"},
        {"dna", "delete N", "2"},
        {"protein", "substitute W F", "7.5"},
        {"protein", "insert W", "9.5"},
        {"protein", "substitute U A", "6.5"},
        {"minisatellite", "delete a", "40"},
        {"minisatellite", "contract a", "1"},
        {"minisatellite", "substitute a b", "10"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Profile *const profile = profile_builtin(cases[i][0]);
        MUST(profile);
        tap_same_text(price_of(profile, cases[i][1]).text, cases[i][2], "%s: %s", cases[i][0],
                      cases[i][1]);
        profile_free(profile);
    }
}

static void test_builtin_weights(void)
{
    ProfileSet *const set = profile_set_create();
    MUST(set);
    for (size_t i = 0; i < profile_set_count(set); i++) {
        Profile *const profile = profile_builtin(profile_set_summary(set, i).name);
        MUST(profile);
        tap_ok(2 * profile->costs->largest_gap <= INT8_MAX, "%s fits 8-bit lanes", profile->name);
        profile_free(profile);
    }
    profile_set_free(set);
}

/* Resolves `[p]` of a file, and checks the price of an edit or else the message. */
static void check_file(const char *name, const char *text, const Overrides *overrides,
                       const char *edit, const char *wanted)
{
    ProfileSet *const set = profile_set_create();
    MUST(set);
    Problem problem = {0};
    Profile *profile = NULL;
    Status status = profile_set_parse(set, "f", text, strlen(text), &problem);
    if (status == STATUS_OK)
        status = profile_resolve(set, "p", overrides, &profile, &problem);
    profile_set_free(set);
    const AmountText price = status == STATUS_OK ? price_of(profile, edit) : (AmountText){{0}};
    tap_same_text(status == STATUS_OK ? price.text : problem.text, wanted, "%s", name);
    profile_free(profile);
}

static void test_syntax(void)
{
    static const char *const cases[][4] = {
        {"an empty section is levenshtein", "[p]", "substitute a b", "1"},
        {"a rule has a direction", "[p]\nsubstitute a b = 0.2", "substitute b a", "1"},
        {"symmetric mirrors earlier rules", "[p]\nsubstitute a b = 0.2\nsymmetric = yes",
         "substitute b a", "0.2"},
        {"symmetric leaves gaps alone", "[p]\nsymmetric = yes\ninsert a = 3", "delete a", "1"},
        {"a later line wins", "[p]\nclass c = a b\ninsert a = 2\ninsert @c = 3", "insert a", "3"},
        {"a default leaves rules alone", "[p]\ninsert a = 2\ninsert = 3", "insert a", "2"},
        {"a named unit has the later default", "[p]\ninsert a = 2\ndelete = 3", "delete a", "3"},
        {"a match is free within a class", "[p]\nclass c = a b\nsubstitute @c @c = 5",
         "substitute a a", "0"},
        {"classes nest", "[p]\nclass c = a\nclass d = @c b\ndelete @d = 4", "delete a", "4"},
        {"a lone @ is a unit", "[p]\ndelete @ = 4", "delete @", "4"},
        {"inf", "[p]\nsubstitute = inf", "substitute a b", "inf"},
        {"space", "[p]\ndelete space = 0.5", "delete _", "0.5"},
        {"among words, space is a word", "[p]\nunit = word\ndelete space = 3", "delete space", "3"},
        {"a code point", "[p]\ninsert u+003b = 0.5", "insert ;", "0.5"},
        {"names are in NFC", "[p]\ninsert eU+0301 = 0.5", "insert é", "0.5"},
        {"names are folded", "[p]\ninsert É = 0.5\nignore-case = yes", "insert é", "0.5"},
        {"residues are folded", "[p]\nbase = dna\ninsert n = 0.5", "insert N", "0.5"},
        {"a built-in base lends no symmetry", "[p]\nbase = dna\nsubstitute A G = 0.5",
         "substitute G A", "1"},
        {"a base may come later", "[p]\nbase = q\ninsert @c = 2\n[q]\nclass c = a", "insert a",
         "2"},
        {"a base comes first", "[q]\ninsert = 5\n[p]\ninsert = 2\nbase = q", "insert a", "2"},
        {"a profile extends its namesake", "[lcs]\nbase = lcs\ninsert = 3\n[p]\nbase = lcs",
         "substitute a b", "2"},
        {"a repeated heading goes on", "[p]\ninsert = 2\n[q]\n[P]\ndelete = 3", "insert a", "2"},
        {"a duplication is an insertion", "[p]\nunit = repeat\ninsert ab = 7", "duplicate ab", "7"},
        {"a contraction by name", "[p]\nbase = minisatellite\ncontract 12 = 0", "contract 12", "0"},
        {"as people type", "  [ P ]  ; x\r\t INSERT  A=0,5 ; y\xFF   Delete = 2 # z\n", "insert A",
         "0.5"},
        {"an indented line is no continuation", "[p]\ninsert = 2\n  delete = 3", "insert a", "2"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_file(cases[i][0], cases[i][1], NULL, cases[i][2], cases[i][3]);
}

static void test_errors(void)
{
    static const char *const cases[][2] = {
        {"insert = 1", "f:1: 'insert' comes before any [profile] heading"},
        {"[p\n", "f:1: the heading lacks its ']'"},
        {"[]\n", "f:1: the profile has no name"},
        {"[p]\n\n; c\ninsert 1", "f:4: expected 'key = value' or '[name]'"},
        {"[p]\ninsrt = 1", "f:2: unknown key 'insrt'"},
        {"[p]\n\x1B[2J = 1", "f:2: unknown key '?[2J'"},
        {"[p]\n[other]\ndelete @c = 1", "f:3: unknown class '@c'"},
        {"[p]\nbase = none", "f:2: unknown base 'none'"},
        {"[p]\nbase = q\n[q]\nbase = p",
         "f:4: the bases of 'q' form a circle, or a chain of over 32"},
        {"[p]\nunit = byte", "f:2: unknown unit 'byte'; use char, word, line, residue or repeat"},
        {"[p]\nsymmetric = maybe", "f:2: expected yes or no, not 'maybe'"},
        {"[p]\ninsert =", "f:2: a number is missing"},
        {"[p]\ninsert = one", "f:2: 'one' is not a number"},
        {"[p]\ninsert = 0", "f:2: an insertion or deletion must cost more than 0, not '0'"},
        {"[p]\ndelete = inf", "f:2: only a substitution may cost 'inf'"},
        {"[p]\nsubstitute = -1", "f:2: the cost '-1' is negative"},
        {"[p]\ninsert = 1000001", "f:2: the cost '1000001' is above the limit of 1000000"},
        {"[p]\nsubstitute a = 1", "f:2: 'substitute' takes two units or none"},
        {"[p]\nsubstitute rn m = 1", "f:2: 'rn' is not one character, as 'unit = char' needs"},
        {"[p]\ninsert U+D800 = 1", "f:2: 'U+D800' is not a character"},
        {"[p]\ninsert : = 1",
         "f:2: expected a cost; in a key, write : ; = as U+003A U+003B U+003D"},
        {"[p]\ninsert ; = 1", "f:2: expected 'key = value' or '[name]'"},
        {"[p]\nduplicate = 1", "f:2: 'duplicate' needs 'unit = repeat'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_file(cases[i][1], cases[i][0], NULL, "insert a", cases[i][1]);
}

/* inih alone would split these lines, and read their tails as settings. */
static void test_long_lines(void)
{
    char text[2048];
    snprintf(text, sizeof text, "[p]\n; %300s insert = 9\ndelete = 2 ; %300s insert = 9", "x", "x");
    check_file("long comments", text, NULL, "insert a", "1");
    snprintf(text, sizeof text, "[p]\nclass c = a %500s ; y\ninsert @c = 3", "z");
    check_file("a long class", text, NULL, "insert z", "3");
    snprintf(text, sizeof text, "[p]\n; %300s\nbad = 1", "x");
    check_file("lines are counted past a long one", text, NULL, "", "f:3: unknown key 'bad'");
    snprintf(text, sizeof text, "[p%060d]", 0);
    check_file("a long heading", text, NULL, "", "f:1: the heading is longer than 48 bytes");
}

static void test_overrides(void)
{
    Overrides overrides = {.ignore_case = true};
    MUST(overrides_parse_costs(&overrides, "2,5,inf", NULL) == STATUS_OK);
    const char *const text = "[p]\ninsert = 9\ninsert A = 0.5";
    check_file("--costs replaces a default", text, &overrides, "insert b", "2");
    check_file("--costs leaves rules, which -i folds", text, &overrides, "insert a", "0.5");
    check_file("--costs takes inf", text, &overrides, "substitute a b", "inf");
    const Overrides gap = {.has_gap = true, .gap = 8000};
    check_file("--gap reaches a base", "[p]\nbase = protein", &gap, "delete A", "10");
}

static void test_replacement(void)
{
    static const char *const files[] = {"[words]\nunit = line\n[mine]\ninsert = 2",
                                        "[Mine]\nbase = mine\ndelete = 3\ndescription = a\x1B b"};
    ProfileSet *const set = profile_set_create();
    MUST(set);
    const size_t built_in = profile_set_count(set);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        MUST(profile_set_parse(set, "f", files[i], strlen(files[i]), NULL) == STATUS_OK);
    tap_equal((int64_t)profile_set_count(set), (int64_t)built_in + 1, "each name is listed once");
    tap_equal(profile_set_summary(set, 0).unit, UNIT_LINE, "a file replaces a built-in profile");
    tap_same_text(profile_set_summary(set, built_in).description, "a? b",
                  "descriptions are masked");
    Profile *profile = NULL;
    MUST(profile_resolve(set, "mine", NULL, &profile, NULL) == STATUS_OK);
    tap_same_text(price_of(profile, "insert a").text, "2", "a later file extends an earlier one");
    profile_free(profile);
    profile_set_free(set);
}

int main(void)
{
    test_amounts();
    test_builtin_prices();
    test_builtin_weights();
    test_syntax();
    test_errors();
    test_long_lines();
    test_overrides();
    test_replacement();
    return tap_done();
}

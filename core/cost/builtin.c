/*
 * The built-in profiles. Their costs are multiples of a half or a quarter, so that the scaled
 * weights stay small and the engines' narrowest vector lanes serve.
 */
#include "core/cost/builtin.h"

#include <string.h>
#include <strings.h>

#include "core/base/array.h"
#include "core/cost/amount.h"
#include "core/cost/fields.h"
#include "core/cost/sources.h"

enum { QUARTER = AMOUNT_ONE / 4, HALF = AMOUNT_ONE / 2, ONE = AMOUNT_ONE, TWO = 2 * AMOUNT_ONE };

struct Builtin {
    const char *name;
    const char *description;
    UnitKind unit;
    Weight gap;
    Weight substitution;
    Status (*add_rules)(Draft *draft); /* may be NULL */
    const char *scores;                /* a matrix in place of all the costs above, or NULL */
};

/* Sets the cost of taking either unit for the other. */
static Status confuse(Draft *draft, Field first, Field second, Weight cost)
{
    Symbol a = 0;
    Symbol b = 0;
    Status status = draft_name(draft, first.text, first.length, &a, NULL);
    if (status == STATUS_OK)
        status = draft_name(draft, second.text, second.length, &b, NULL);
    if (status == STATUS_OK) {
        draft_set_substitution(draft, a, b, cost);
        draft_set_substitution(draft, b, a, cost);
    }
    return status;
}

/* The same for each two units of a list. */
static Status confuse_all(Draft *draft, const char *units, Weight cost)
{
    Status status = STATUS_OK;
    Field later = field_of(units);
    for (Field first; field_next(&later, "", &first);)
        for (Field second, rest = later; status == STATUS_OK && field_next(&rest, "", &second);)
            status = confuse(draft, first, second, cost);
    return status;
}

enum { KEY_ROWS = 4, KEY_COLUMNS = 15 };

/*
 * A US keyboard without and with Shift. Each row sits half a key to the right of the one above, so
 * a key touches the two below it that stand here in its own column and in the one before.
 */
static const char keys[2][KEY_ROWS + 1][KEY_COLUMNS + 1] = {
    {" `1234567890-=", "  qwertyuiop[]\\", "  asdfghjkl;'", "  zxcvbnm,./"},
    {" ~!@#$%^&*()_+", "  QWERTYUIOP{}|", "  ASDFGHJKL:\"", "  ZXCVBNM<>?"},
};

static Status confuse_keys(Draft *draft, const char *first, const char *second)
{
    if (*first <= ' ' || *second <= ' ')
        return STATUS_OK;
    return confuse(draft, (Field){first, 1}, (Field){second, 1}, HALF);
}

static Status add_keyboard(Draft *draft)
{
    Status status = STATUS_OK;
    for (size_t shift = 0; shift < 2; shift++)
        for (size_t row = 0; row < KEY_ROWS; row++)
            for (size_t column = 1; column < KEY_COLUMNS; column++) {
                const char *const key = &keys[shift][row][column];
                const char *const below = &keys[shift][row + 1][column];
                const char *const slips[] = {key + 1, below - 1, below, &keys[0][row][column]};
                for (size_t i = 0; i < COUNT_OF(slips) && status == STATUS_OK; i++)
                    status = confuse_keys(draft, key, slips[i]);
            }
    return status;
}

/* Glyphs that share a skeleton, then those that differ by little more than their size. */
static const char *const similar_glyphs[] = {
    "c e o", "a o",   "a s",     "b h",   "h n",   "n u",   "u v",   "v y",      "f t",
    "i j",   "g q 9", "r n",     "C G O", "D O 0", "O Q 0", "E F",   "P R",      "B R",
    "U V",   "H N",   "K X",     "I T",   "B 8 3", "G 6 b", "S 5 $", "Z 2",      "T 7",
    "1 7",   "A 4",   "i l 1 !", "l t",   "e é è", "a à á", "o ö ó", "u ü ú",    "n ñ",
    "c ç",   "( [ {", ") ] }",   "- _ ~", ": ;",   ", ;",   ". :",   "' ` \" ”",
};
static const char *const twin_glyphs[] = {
    "O 0 o", "l 1 I |", "c C", "s S", "v V", "w W", "x X", "z Z", ". ,", "' ‘ ’", "\" “ ”", "- – —",
};

/* What a scanner drops or invents: the space between words, and specks that pass for marks. */
static const char specks[] = " .,'`-";

static Status add_ocr(Draft *draft)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < COUNT_OF(similar_glyphs) && status == STATUS_OK; i++)
        status = confuse_all(draft, similar_glyphs[i], HALF);
    for (size_t i = 0; i < COUNT_OF(twin_glyphs) && status == STATUS_OK; i++)
        status = confuse_all(draft, twin_glyphs[i], QUARTER);
    for (const char *speck = specks; *speck && status == STATUS_OK; speck++) {
        Symbol symbol = 0;
        status = draft_name(draft, speck, 1, &symbol, NULL);
        if (status == STATUS_OK) {
            draft_set_step(draft, STEP_INSERT, symbol, HALF);
            draft_set_step(draft, STEP_DELETE, symbol, HALF);
        }
    }
    return status;
}

static Status add_transitions(Draft *draft)
{
    const Status status = confuse_all(draft, "A G", ONE);
    return status == STATUS_OK ? confuse_all(draft, "C T", ONE) : status;
}

static Status add_slippage(Draft *draft)
{
    draft_set_step(draft, STEP_DUPLICATE, DRAFT_OTHER, ONE);
    draft_set_step(draft, STEP_CONTRACT, DRAFT_OTHER, ONE);
    return STATUS_OK;
}

/* Henikoff and Henikoff (1992), in half bits. */
/* clang-format off */
static const char blosum62[] =
    "   A  R  N  D  C  Q  E  G  H  I  L  K  M  F  P  S  T  W  Y  V  B  Z  X  *\n"
    "A  4 -1 -2 -2  0 -1 -1  0 -2 -1 -1 -1 -1 -2 -1  1  0 -3 -2  0 -2 -1  0 -4\n"
    "R -1  5  0 -2 -3  1  0 -2  0 -3 -2  2 -1 -3 -2 -1 -1 -3 -2 -3 -1  0 -1 -4\n"
    "N -2  0  6  1 -3  0  0  0  1 -3 -3  0 -2 -3 -2  1  0 -4 -2 -3  3  0 -1 -4\n"
    "D -2 -2  1  6 -3  0  2 -1 -1 -3 -4 -1 -3 -3 -1  0 -1 -4 -3 -3  4  1 -1 -4\n"
    "C  0 -3 -3 -3  9 -3 -4 -3 -3 -1 -1 -3 -1 -2 -3 -1 -1 -2 -2 -1 -3 -3 -2 -4\n"
    "Q -1  1  0  0 -3  5  2 -2  0 -3 -2  1  0 -3 -1  0 -1 -2 -1 -2  0  3 -1 -4\n"
    "E -1  0  0  2 -4  2  5 -2  0 -3 -3  1 -2 -3 -1  0 -1 -3 -2 -2  1  4 -1 -4\n"
    "G  0 -2  0 -1 -3 -2 -2  6 -2 -4 -4 -2 -3 -3 -2  0 -2 -2 -3 -3 -1 -2 -1 -4\n"
    "H -2  0  1 -1 -3  0  0 -2  8 -3 -3 -1 -2 -1 -2 -1 -2 -2  2 -3  0  0 -1 -4\n"
    "I -1 -3 -3 -3 -1 -3 -3 -4 -3  4  2 -3  1  0 -3 -2 -1 -3 -1  3 -3 -3 -1 -4\n"
    "L -1 -2 -3 -4 -1 -2 -3 -4 -3  2  4 -2  2  0 -3 -2 -1 -2 -1  1 -4 -3 -1 -4\n"
    "K -1  2  0 -1 -3  1  1 -2 -1 -3 -2  5 -1 -3 -1  0 -1 -3 -2 -2  0  1 -1 -4\n"
    "M -1 -1 -2 -3 -1  0 -2 -3 -2  1  2 -1  5  0 -2 -1 -1 -1 -1  1 -3 -1 -1 -4\n"
    "F -2 -3 -3 -3 -2 -3 -3 -3 -1  0  0 -3  0  6 -4 -2 -2  1  3 -1 -3 -3 -1 -4\n"
    "P -1 -2 -2 -1 -3 -1 -1 -2 -2 -3 -3 -1 -2 -4  7 -1 -1 -4 -3 -2 -2 -1 -2 -4\n"
    "S  1 -1  1  0 -1  0  0  0 -1 -2 -2  0 -1 -2 -1  4  1 -3 -2 -2  0  0  0 -4\n"
    "T  0 -1  0 -1 -1 -1 -1 -2 -2 -1 -1 -1 -1 -2 -1  1  5 -2 -2  0 -1 -1  0 -4\n"
    "W -3 -3 -4 -4 -2 -2 -3 -2 -2 -3 -2 -3 -1  1 -4 -3 -2 11  2 -3 -4 -3 -2 -4\n"
    "Y -2 -2 -2 -3 -2 -1 -2 -3  2 -1 -1 -2 -1  3 -3 -2 -2  2  7 -1 -3 -2 -1 -4\n"
    "V  0 -3 -3 -3 -1 -2 -2 -3 -3  3  1 -2  1 -1 -2 -2  0 -3 -1  4 -3 -2 -1 -4\n"
    "B -2 -1  3  4 -3  0  1 -1  0 -3 -4  0 -3 -3 -2  0 -1 -4 -3 -3  4  1 -1 -4\n"
    "Z -1  0  0  1 -3  3  4 -2  0 -3 -3  1 -1 -3 -1  0 -1 -3 -2 -2  1  4 -1 -4\n"
    "X  0 -1 -1 -1 -2 -1 -1 -1 -1 -1 -1 -1 -1 -1 -2  0  0 -2 -1 -1 -1 -1 -1 -4\n"
    "* -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4 -4  1\n";
/* clang-format on */

static const Builtin builtins[] = {
    {"words", "Words added and removed (1, 1, 2)", UNIT_WORD, ONE, TWO, NULL, NULL},
    {"lines", "Lines added and removed, as diff counts them (1, 1, 2)", UNIT_LINE, ONE, TWO, NULL,
     NULL},
    {"wer", "Word errors, as in the word error rate (1, 1, 1)", UNIT_WORD, ONE, ONE, NULL, NULL},
    {"levenshtein", "Each edit of a character costs 1", UNIT_CHAR, ONE, ONE, NULL, NULL},
    {"lcs", "Longest common subsequence (1, 1, 2)", UNIT_CHAR, ONE, TWO, NULL, NULL},
    {"keyboard", "Typing slips: a neighbouring QWERTY key or Shift costs 0.5", UNIT_CHAR, ONE, ONE,
     add_keyboard, NULL},
    {"ocr", "Scanner errors: look-alikes and specks cost 0.25 or 0.5", UNIT_CHAR, ONE, ONE, add_ocr,
     NULL},
    {"dna", "Gap 2, transition 1, transversion 2", UNIT_RESIDUE, TWO, TWO, add_transitions, NULL},
    {"protein", "BLOSUM62 with a linear gap penalty of 4", UNIT_RESIDUE, ONE, ONE, NULL, blosum62},
    {"minisatellite", "Insert or delete 40, mutate 10, duplicate or contract 1", UNIT_REPEAT,
     40 * ONE, 10 * ONE, add_slippage, NULL},
};

size_t builtin_count(void)
{
    return COUNT_OF(builtins);
}

const Builtin *builtin_at(size_t index)
{
    return &builtins[index];
}

const Builtin *builtin_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(builtins); i++)
        if (strcasecmp(builtins[i].name, name) == 0)
            return &builtins[i];
    return NULL;
}

ProfileSummary builtin_summary(const Builtin *builtin)
{
    return (ProfileSummary){builtin->name, builtin->description, builtin->unit, NULL};
}

bool builtin_is_scored(const Builtin *builtin)
{
    return builtin->scores != NULL;
}

Status builtin_apply(const Builtin *builtin, Draft *draft, int64_t gap, Problem *problem)
{
    if (builtin->scores) {
        const Source matrix = {"BLOSUM62", builtin->scores, strlen(builtin->scores)};
        return scores_read(draft, matrix, gap, problem);
    }
    draft_set_defaults(draft, builtin->gap, builtin->gap, builtin->substitution);
    return builtin->add_rules ? builtin->add_rules(draft) : STATUS_OK;
}

/* Costs from NCBI score matrices, ARLEM cost files and the sequences of repeat units. */
#include <string.h>

#include "core/base/array.h"
#include "core/cost/sources.h"
#include "t/support/price.h"
#include "t/support/tap.h"

typedef enum { SCORES, ARLEM, SEQUENCES } FileKind;

/* With an empty `edit`, `wanted` is the message. */
typedef struct {
    FileKind kind;
    const char *text;
    const char *edit;
    const char *wanted;
} Case;

#define MATRIX "# two letters\n   A  b\nA  4 -1\nB -2  3\n"
#define ARLEM_HEAD \
    "# Type no. 3\n# Types x y 10\n# Indel align 9\n# Indel hist 20\n# Dup 2\n# matrix \n"
#define UNITS ">u one\nKIT\nTEN\n\n>v\nsitting\n>w\nkit-ten\n"

static const Case cases[] = {
    {SCORES, MATRIX, "substitute A B", "4.5"},
    {SCORES, MATRIX, "substitute B A", "5.5"},
    {SCORES, MATRIX, "insert B", "2.5"},
    {SCORES, MATRIX, "delete Z", "1.5"},
    {SCORES, MATRIX, "substitute Z A", "4.5"},
    {SCORES, "A B\nB -2 3\nA 4 -1", "substitute A B", "4.5"},
    {SCORES, "A B\n4 -1\n-2 3", "substitute B A", "5.5"},
    {SCORES, ",A,B\n\"A\",4,-1\nB,-2,3\n,,\n", "substitute A B", "4.5"},
    {SCORES, ";A;B\nA;4;-1,5\nB;-2;3", "substitute A B", "5"},
    {SCORES, "# nothing\n", "", "f: holds no matrix"},
    {SCORES, "Dear reader", "", "f:1: expected the letters of a score matrix, not 'Dear'"},
    {SCORES, "A a", "", "f:1: 'a' is listed twice (case is folded)"},
    {SCORES, "A B\nA 1 0", "", "f: the row for 'B' is missing"},
    {SCORES, "A B\nA 1\n", "", "f:2: the row 'A' needs 2 scores, and has 1"},
    {SCORES, "A B\nC 1 0\n", "", "f:2: the row 'C' has no column"},
    {SCORES, "A B\nA 1 0\nA 1 0", "", "f:3: a second row for 'A'"},
    {SCORES, "A B\nA 1 x\n", "", "f:2: 'x' is not a number"},
    {SCORES, "A B\nA 1 0\nB 3 1", "",
     "f:3: substituting 'B' by 'A' would cost -2, which is negative: they score 3 together, and 1 "
     "on average with themselves"},
    {SCORES, "A\nA -4", "",
     "f:2: a gap for 'A' would cost -1, which is negative: its score with itself is -4 and the gap "
     "penalty 1"},

    {ARLEM, ARLEM_HEAD "3 4\n5\n", "substitute 10 x", "4"},
    {ARLEM, ARLEM_HEAD "3 4\n5\n", "substitute y 10", "5"},
    {ARLEM, ARLEM_HEAD "3 4\n5\n", "substitute x unlisted", "5"},
    {ARLEM, ARLEM_HEAD "3 4\n5\n", "delete x", "20"},
    {ARLEM, ARLEM_HEAD "3 4\n5\n", "contract y", "2"},
    {ARLEM, ARLEM_HEAD "3\n", "", "f:7: the row of 'x' needs 2 costs, and has 1"},
    {ARLEM, ARLEM_HEAD "3 4\n", "", "f:7: the triangle ends before the row of 'y'"},
    {ARLEM, ARLEM_HEAD "3 4\n5\n6", "", "f:9: the triangle has more rows than 3 types need"},
    {ARLEM, ARLEM_HEAD "3 -4\n5", "", "f:7: the cost '-4' is negative"},
    {ARLEM, "# Type no. 3\n# Types x y", "", "f:2: 2 types are listed, but '# Type no.' says 3"},
    {ARLEM, "# Types x\n# Indel hist 1", "", "f:2: the line '# Dup' is missing"},

    {SEQUENCES, UNITS, "substitute v u", "3"},
    {SEQUENCES, UNITS, "substitute u w", "0"},
    {SEQUENCES, "ACGT", "", "f:1: expected a FASTA header, such as '>A'"},
    {SEQUENCES, ">u\nAC\n>u\nAG", "", "f:3: 'u' is already the unit of line 1"},
    {SEQUENCES, ">u\n>v\nAG", "", "f:1: the unit has no sequence"},
    {SEQUENCES, ">u\n12 13", "", "f:2: '12' is not a sequence of letters"},
};

static Status read_case(const Case *test, Draft *draft, Problem *problem)
{
    const Source source = {"f", test->text, strlen(test->text)};
    MUST(draft_init(draft, test->kind == SCORES ? UNIT_RESIDUE : UNIT_REPEAT, false) == STATUS_OK);
    if (test->kind == SEQUENCES)
        return unit_sequences_read(draft, source, problem);
    return arlem_recognise(source) ? arlem_read(draft, source, problem)
                                   : scores_read(draft, source, AMOUNT_ONE, problem);
}

static void check_case(const Case *test, size_t number)
{
    Draft draft;
    Problem problem = {0};
    Profile *profile = NULL;
    if (read_case(test, &draft, &problem) == STATUS_OK)
        MUST(draft_finish(&draft, "f", "", &profile) == STATUS_OK);
    const AmountText price = profile ? price_of(profile, test->edit) : (AmountText){{0}};
    tap_same_text(profile ? price.text : problem.text, test->wanted, "file %zu: %s", number,
                  test->edit[0] ? test->edit : "refused");
    profile_free(profile);
    draft_release(&draft);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_case(&cases[i], i + 1);
    return tap_done();
}

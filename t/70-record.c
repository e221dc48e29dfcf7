/* Files of records: telling them from text, reading each spelling, and writing a record back. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/record/record.h"
#include "t/support/tap.h"

static void test_detection(void)
{
    static const struct {
        const char *name, *text;
        Content content;
    } cases[] = {
        {"DNA", ">a x\nACGT\nNNAC\n", CONTENT_DNA},
        {"lower-case DNA", ">a\nacgt\n", CONTENT_DNA},
        {"DNA with CRLF", ">a\xFFTTGA\xFF", CONTENT_DNA},
        {"DNA in groups", ">a\nACGTACGTAC GGGTACGTAC ACG\n", CONTENT_DNA},
        {"DNA after a comment", "; note\n> a\nACGTACGTACGGGTACGTACACGTTGA\n", CONTENT_DNA},
        {"protein", ">p\nMVLSPADKTNVKAAW*\n", CONTENT_PROTEIN},
        {"letters that are no protein", ">A\nABCDDECFGHFIJ\n", CONTENT_MAPS},
        {"numbered units", ">m\n94 50 75 \n", CONTENT_MAPS},
        {"spaced letters", ">m\nA C C G\n", CONTENT_MAPS},
        {"named runs", "# note\nx\t(3)5 (1)14\ny\t(1)2\n", CONTENT_MAPS},
        {"bare runs", "a^5 b^14 c\n", CONTENT_MAPS},
        {"a damaged run", "x\t(3)5 (1)14\ny\t(1 (3)4\n", CONTENT_MAPS},
        {"named tandems", "x\tAAABBBBCC\ny\tAABBBCCCC\n", CONTENT_MAPS},
        {"named lists", "x\t94 50 75 50 54\ny\t99 48 59\n", CONTENT_MAPS},
        {"bare tandems", "3 3 3 1 1 1 4 4\n", CONTENT_MAPS},
        {"a line of numbers", "94 50 75\n", CONTENT_MAPS},
        {"a line of capitals", "A B B C\n", CONTENT_MAPS},
        {"one run", "(3)5\n", CONTENT_MAPS},
        {"runs under headings", "Sample\tRepeat map\nx\t(3)5 (1)14\n", CONTENT_MAPS},
        {"a line of letters", "a b c\n", CONTENT_TEXT},
        {"a date", "2013 10 29\n", CONTENT_TEXT},
        {"nothing", "", CONTENT_TEXT},
        {"prose", "It was a dark night.\n", CONTENT_TEXT},
        {"a quotation", "> To be\n> or not\n", CONTENT_TEXT},
        {"a quotation and an answer", "# Title\n> Which pet?\ncat\n", CONTENT_TEXT},
        {"an unspaced quotation", ">Are you in?\nYes\n", CONTENT_TEXT},
        {"mail", ">you wrote\nI have 2 of a kind\n", CONTENT_TEXT},
        {"a prompt", "> 1 + 1\n2\n>>> x\n4 5\n", CONTENT_TEXT},
        {"a formula", "a^2 + b^2 = c^2\n", CONTENT_TEXT},
        {"a list", "(a) one\n(b) two\n", CONTENT_TEXT},
        {"Lisp", "(f)1 (define x 2)\n", CONTENT_TEXT},
        {"a table", "US\tMISSOURI\nCA\tMANITOBA\n", CONTENT_TEXT},
        {"a table of figures", "a\t1\t1\t1\t1\t1\t1\t1\t1\n", CONTENT_TEXT},
        {"figures", "1 2 3\n4 5 6\n", CONTENT_TEXT},
        {"a Makefile", "all:\n\tcc -o a a.c\n", CONTENT_TEXT},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        tap_equal(content_detect(cases[i].text, strlen(cases[i].text)), cases[i].content,
                  "detects %s", cases[i].name);
    tap_ok(content_fits(CONTENT_MAPS, "94 50\n", 6) && content_fits(CONTENT_MAPS, "x\tABB", 5) &&
               content_fits(CONTENT_DNA, "acgt\n", 5) && content_fits(CONTENT_PROTEIN, "MVL", 3),
           "bare units fit beside their kind");
    tap_ok(!content_fits(CONTENT_MAPS, "Two words", 9) && !content_fits(CONTENT_DNA, "hello", 5) &&
               !content_fits(CONTENT_PROTEIN, "1 2", 3) && !content_fits(CONTENT_TEXT, "A", 1),
           "and words do not");
}

static RecordFile *parse(const char *text, RecordKind kind)
{
    RecordFile *file;
    MUST(record_file_parse("f", text, strlen(text), kind, &file, NULL) == STATUS_OK);
    return file;
}

static void check_pane(const RecordFile *file, size_t index, PaneSpelling spelling,
                       const char *wanted, const char *name)
{
    char *text;
    size_t length;
    MUST(record_file_pane(file, index, spelling, &text, &length, NULL) == STATUS_OK);
    tap_same_text(text, wanted, "%s: in the pane", name);
    free(text);
}

typedef struct {
    const char *name, *text;
    size_t index;
    const char *pane, *typed, *saved;
} RoundTrip;

static void check_round_trip(const RoundTrip *trip, RecordKind kind)
{
    RecordFile *file = parse(trip->text, kind);
    const PaneSpelling spelling = record_files_settle(&file, 1, NULL, 0);
    check_pane(file, trip->index, spelling, trip->pane, trip->name);
    const char *const panes[] = {trip->pane, trip->typed};
    const char *const saved[] = {trip->text, trip->saved};
    for (size_t i = 0; i < COUNT_OF(panes); i++) {
        RecordFile *changed;
        MUST(record_file_replace(file, trip->index, spelling, panes[i], strlen(panes[i]), &changed,
                                 NULL) == STATUS_OK);
        record_file_free(file);
        file = changed;
        size_t length;
        tap_same_text(record_file_text(file, &length), saved[i], "%s: saved %s", trip->name,
                      i ? "after an edit" : "as it was");
    }
    if (kind == RECORDS_MAPS)
        check_pane(file, trip->index, spelling, trip->typed, "the saved map");
    record_file_free(file);
}

static void test_round_trips(void)
{
    static const RoundTrip maps[] = {
        {"letters", ">a x\nABB\n>b\nCC\n", 0, "ABB", "AB", ">a x\nAB\n>b\nCC\n"},
        {"headings", "id\tMap\nx\tAB\nid\tMap\ny\tC\n", 1, "C", "CC",
         "id\tMap\nx\tAB\nid\tMap\ny\tCC\n"},
        {"a tab after a bare map", "94 50\t\n", 0, "94 50", "94 7", "94 7\t\n"},
        {"wrapped", ">a\nABC\n# c\nD\n", 0, "ABCD", "ABCDEFG", ">a\nABC\nDEF\nG\n# c\n"},
        {"spaced",
         ">a\xFF"
         "1  2 \xFF>b\xFF"
         "94 5 \xFF",
         1, "94 5", "7 94",
         ">a\xFF"
         "1  2 \xFF>b\xFF"
         "7 94 \xFF"},
        {"brackets", "# c\nx\t(3)2 (1)1\ny\t(4)1 (4)1\n", 0, "3 3 1", "3 12 12",
         "# c\nx\t(3)1 (12)2\ny\t(4)1 (4)1\n"},
        {"from a spreadsheet", "x\t94\u00A050\t\n", 0, "94 50", "50", "x\t50\t\n"},
        {"carets", "a^2 b a^1", 0, "a a b a", "a b b", "a b^2"},
        {"joined", "(3)2(1)1\n", 0, "3 3 1", "1 3", "(1)1(3)1\n"},
        {"joined carets", "a^2b^1\n", 0, "a a b", "a b b", "a^1b^2\n"},
        {"an empty record", ">a\n>b\nAB\n", 0, "", "CC", ">a\nCC\n>b\nAB\n"},
        {"a comment alone", "# c", 0, "", "AB", "# c\nAB"},
    };
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        check_round_trip(&maps[i], RECORDS_MAPS);
    const RoundTrip sequence = {"FASTA", ";c\n>a\nAC\n>b\nGT\n", 0, ">a\nAC\n",
                                ">z\nA", ";c\n>z\nA\n>b\nGT\n"};
    check_round_trip(&sequence, RECORDS_SEQUENCES);
}

static void test_settling(void)
{
    static const struct {
        const char *name, *text, *other, *unit, *pane;
    } cases[] = {
        {"a word beside a word", "94", "50", NULL, "94"},
        {"a word beside long names", "94", "50 75", NULL, "94"},
        {"a word beside spaced letters", "AB", "A B", NULL, "A B"},
        {"a word beside runs", "AB", "A^2", NULL, "A B"},
        {"a word that the profile names", "AB", "A B", "AB", "AB"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        RecordFile *files[] = {parse(cases[i].text, RECORDS_MAPS),
                               parse(cases[i].other, RECORDS_MAPS)};
        const PaneSpelling spelling =
            record_files_settle(files, 2, &cases[i].unit, !!cases[i].unit);
        tap_equal(spelling, i == 0 ? PANE_LETTERS : PANE_SPACED, "%s: spelling", cases[i].name);
        check_pane(files[0], 0, spelling, cases[i].pane, cases[i].name);
        record_file_free(files[0]);
        record_file_free(files[1]);
    }
}

static PaneSpelling settle_for_typing(const char *old, const char *new)
{
    RecordFile *files[] = {parse(old, RECORDS_MAPS), parse(new, RECORDS_MAPS)};
    record_pair_prefer_spaces(files[0], files[1]);
    const PaneSpelling spelling = record_files_settle(files, 2, NULL, 0);
    record_file_free(files[0]);
    record_file_free(files[1]);
    return spelling;
}

static void test_typing_from_nothing(void)
{
    tap_equal(settle_for_typing("", ">a\n"), PANE_SPACED, "empty maps take names of any length");
    tap_equal(settle_for_typing("", "AB"), PANE_LETTERS, "one empty map follows the other");
}

static void test_malformed(void)
{
    static const char *const cases[][2] = {
        {"# c\n(3)5 (1\n", "f:2: '(1': a closing bracket is missing"},
        {">a\n\n(3)0", "f:3: '(3)0': a run needs a count of at least 1"},
        {"a^", "f:1: 'a^': a run needs a count, as in (3)5 or a^5"},
        {"a^2.5", "f:1: 'a^2.5': a run's count must be a whole number"},
        {"a^99999999999999999999", "f:1: 'a^99999999999999999999': the map has more than a million "
                                   "units"},
        {"x\tAB\nAB\n", "f:2: 'AB': expected a name, a tab and a map"},
        {"x\t1 2\t7\n", "f:1: 'x?1 2?7': there are more columns than a name and a map"},
        {"Two sons\nx\tAB\n",
         "f:1: 'Two sons': expected a name, a tab and a map; a title needs # before it"},
        {"Two sons\t\nx\tAB\n",
         "f:1: 'Two sons': expected a name, a tab and a map; a title needs # before it"},
        {"A\tB\nid\tmap\n", "f:2: 'id?map': the rows above these headings need # before them"},
        {"map\tid\nAB\tx\n", "f:1: 'map?id': the names must stand in the first column"},
        {"name\tmap\n", "f: has a row of headings, and no map"},
        {"AB\n>x\n", "f:2: '>x': a header cannot follow a map that has none"},
        {"1,2", "f:1: '1,2': a unit cannot hold a control character or one of ()^>#,;\""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        RecordFile *file;
        Problem problem = {0};
        record_file_parse("f", cases[i][0], strlen(cases[i][0]), RECORDS_MAPS, &file, &problem);
        tap_same_text(problem.text, cases[i][1], "malformed map %zu", i + 1);
    }
}

static void test_finding_and_refusing(void)
{
    RecordFile *file = parse(">2 x\nAB\n>b\nCCD\n>c\n", RECORDS_MAPS);
    size_t index;
    tap_ok(record_file_find(file, "2", &index, NULL) == STATUS_OK && index == 0, "a name wins");
    tap_ok(record_file_find(file, "3", &index, NULL) == STATUS_OK && index == 2, "then a number");
    tap_equal(record_file_find(file, "4", &index, NULL), STATUS_INVALID, "no such record");
    tap_equal((int64_t)record_file_length(file, 1), 3, "a record's length");
    RecordFile *changed;
    tap_equal(record_file_replace(file, 0, PANE_SPACED, "A XY", 4, &changed, NULL), STATUS_INVALID,
              "a long name does not go into a file of letters");
    tap_equal(record_file_replace(file, 0, PANE_LETTERS, ">A", 2, &changed, NULL), STATUS_INVALID,
              "nor does what would read as a header");
    record_file_free(file);
    file = parse("x\ta^2\t\f\n", RECORDS_MAPS);
    tap_equal(record_file_replace(file, 0, PANE_SPACED, "a c", 3, &changed, NULL), STATUS_INVALID,
              "nor what would leave the file unreadable");
    record_file_free(file);
    file = parse("x\tma\ny\tp\n", RECORDS_MAPS);
    tap_equal(record_file_replace(file, 0, PANE_LETTERS, "map", 3, &changed, NULL), STATUS_INVALID,
              "nor what would read as a heading");
    record_file_free(file);
    file = parse(">a\nAC\n>b\nGT\n", RECORDS_SEQUENCES);
    tap_equal(record_file_replace(file, 1, PANE_LETTERS, "GT", 2, &changed, NULL), STATUS_INVALID,
              "a sequence may not join its neighbour");
    record_file_free(file);
}

int main(void)
{
    test_detection();
    test_round_trips();
    test_settling();
    test_typing_from_nothing();
    test_malformed();
    test_finding_and_refusing();
    return tap_done();
}

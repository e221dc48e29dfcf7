/* Every entry of K and J against the table after random operations, and the best overlap. */
#include <string.h>

#include "core/base/array.h"
#include "core/query/j_matrix.h"
#include "core/query/overlap.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

enum { LONGEST = 400 };

/* Two strings that grow, and the matrices that follow them. */
typedef struct {
    Symbol units[SIDES][LONGEST];
    size_t length[SIDES];
    size_t alphabet;
    Random random;
    KMatrix *k;
    JMatrix *j;
} Strings;

static Symbol grow(Strings *strings, Side side, PatternEnd end)
{
    Symbol *const units = strings->units[side];
    const size_t length = strings->length[side]++;
    if (end == AT_FRONT)
        memmove(units + 1, units, length * sizeof *units);
    return units[end == AT_FRONT ? 0 : length] =
               (Symbol)random_below(&strings->random, strings->alphabet);
}

static Slice whole(const Strings *strings, Side side)
{
    return (Slice){strings->units[side], strings->length[side]};
}

/* The textbook table from NEW[start]: its last column is a row of K, its last row one of J. */
static void textbook_rows(const Strings *strings, size_t start, int64_t *k_row, int64_t *j_row)
{
    const size_t length = strings->length[SIDE_OLD];
    memset(j_row, 0, (length + 1) * sizeof *j_row);
    for (size_t end = 0; end <= start; end++)
        k_row[end] = (int64_t)end - (int64_t)start;
    for (size_t end = start; end < strings->length[SIDE_NEW]; end++) {
        int64_t diagonal = 0;
        for (size_t at = 0; at < length; at++) {
            const bool match = strings->units[SIDE_OLD][at] == strings->units[SIDE_NEW][end];
            const int64_t best = int64_max(diagonal + match, int64_max(j_row[at], j_row[at + 1]));
            diagonal = j_row[at + 1];
            j_row[at + 1] = best;
        }
        k_row[end + 1] = j_row[length];
    }
}

static bool entries_are_right(const Strings *strings)
{
    int64_t k_row[LONGEST + 1];
    int64_t j_row[LONGEST + 1];
    int64_t got[LONGEST + 1];
    bool right = true;
    for (size_t start = 0; start <= strings->length[SIDE_NEW]; start++) {
        textbook_rows(strings, start, k_row, j_row);
        if (strings->k) {
            MUST(k_matrix_row(strings->k, start, got));
            right &= memcmp(got, k_row, (strings->length[SIDE_NEW] + 1) * sizeof *got) == 0;
        }
        if (strings->j) {
            j_matrix_row(strings->j, start, got);
            right &= memcmp(got, j_row, (strings->length[SIDE_OLD] + 1) * sizeof *got) == 0;
        }
    }
    return right;
}

typedef enum { THEOREM_3_8, THEOREM_4_7, THEOREM_4_8, THEOREM_5_3 } Theorem;

static void set_up(Strings *strings, Theorem theorem, size_t length, CpuLevel cpu)
{
    const Loom loom = {.blowup = BLOWUP_LCS, .cpu = cpu};
    while (theorem == THEOREM_3_8 && strings->length[SIDE_NEW] < length)
        grow(strings, SIDE_NEW, AT_BACK);
    if (theorem == THEOREM_3_8 || theorem == THEOREM_5_3)
        MUST(strings->k = k_matrix_create(&loom, whole(strings, SIDE_NEW)));
    if (theorem != THEOREM_3_8)
        MUST(strings->j = j_matrix_create(theorem == THEOREM_5_3 ? AT_BACK : AT_FRONT));
}

static void operate(Strings *strings, Theorem theorem, Side side)
{
    if (theorem == THEOREM_5_3) {
        MUST(j_matrix_append_with(strings->j, strings->k, side, grow(strings, side, AT_BACK)));
        return;
    }
    const PatternEnd end = side == SIDE_OLD ? AT_FRONT : AT_BACK;
    if (theorem != THEOREM_3_8)
        MUST(j_matrix_extend(strings->j, side, grow(strings, side, end)));
    else
        MUST(k_matrix_extend(strings->k, end, grow(strings, SIDE_OLD, end)));
    if (theorem == THEOREM_3_8 && random_below(&strings->random, 20) == 0)
        MUST(k_matrix_set(strings->k, whole(strings, SIDE_OLD), whole(strings, SIDE_NEW)) ==
             STATUS_OK);
}

/* The first rounds are long, and the first of all has more symbols than are indexed. */
static bool theorem_holds(Theorem theorem, size_t round)
{
    const bool is_long = round < 3;
    const size_t steps = is_long ? (theorem == THEOREM_3_8 ? 100 : 600) : 40;
    Strings strings = {.alphabet = round == 0 ? 2000 : 1 + round % 7, .random = {round}};
    set_up(&strings, theorem, is_long ? 200 : round % 40, round % 2 ? cpu_level() : CPU_PORTABLE);
    bool right = true;
    for (size_t step = 1; step <= steps; step++) {
        const size_t one_sided = (step > steps / 2) == round % 2;
        operate(&strings, theorem,
                (Side)(theorem == THEOREM_4_7 ? one_sided : random_below(&strings.random, SIDES)));
        if (step == steps || (!is_long && random_below(&strings.random, 3) == 0))
            right &= entries_are_right(&strings);
    }
    k_matrix_destroy(strings.k);
    j_matrix_destroy(strings.j);
    return right;
}

static Overlap textbook_overlap(const Strings *strings)
{
    const size_t length = strings->length[SIDE_NEW];
    int64_t k_row[LONGEST + 1];
    int64_t j_row[LONGEST + 1];
    Overlap best = {.new_start = length};
    int64_t best_score = 0;
    for (size_t start = length + 1; start-- > 0;) {
        textbook_rows(strings, start, k_row, j_row);
        for (size_t end = 0; end <= strings->length[SIDE_OLD]; end++) {
            const int64_t unmatched = (int64_t)(length - start + end) - 2 * j_row[end];
            const int64_t score = j_row[end] - unmatched;
            if (score > best_score || (score == best_score && end < best.old_end)) {
                best = (Overlap){start, end, (size_t)j_row[end]};
                best_score = score;
            }
        }
    }
    return best;
}

static bool overlap_is_right(size_t round)
{
    Strings strings = {.alphabet = 1 + round % 5, .random = {round}};
    for (size_t step = 0; step < round / 2; step++)
        grow(&strings, (Side)random_below(&strings.random, SIDES), AT_BACK);
    const EngineSetup setup = engine_setup(NULL);
    Overlap got;
    MUST(overlap_find(&setup, whole(&strings, SIDE_OLD), whole(&strings, SIDE_NEW), &got) ==
         STATUS_OK);
    const Overlap wanted = textbook_overlap(&strings);
    return got.new_start == wanted.new_start && got.old_end == wanted.old_end &&
           got.common == wanted.common;
}

int main(void)
{
    static const char *const names[] = {
        "K, as the pattern grows at both ends",
        "J, as one string grows",
        "J, as both strings grow",
        "K and J, as both strings grow at the back",
    };
    for (Theorem theorem = 0; theorem < COUNT_OF(names); theorem++) {
        bool right = true;
        for (size_t round = 0; round < 100; round++)
            right &= theorem_holds(theorem, round);
        tap_ok(right, "every entry of %s", names[theorem]);
    }
    bool right = true;
    for (size_t round = 0; round < 400; round++)
        right &= overlap_is_right(round);
    tap_ok(right, "the overlap is the best entry of J");
    return tap_done();
}

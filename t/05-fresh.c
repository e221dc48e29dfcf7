/* Alignment from nothing: diagonal transition, drafts, tidy paths and the memory budget. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/align/aligner.h"
#include "core/align/fresh/diagonal.h"
#include "core/align/fresh/draft.h"
#include "core/align/fresh/fresh.h"
#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"
#include "t/support/typist.h"

typedef struct {
    Costs *costs;
    Sweeper sweeper;
    Pair texts;
    Alignment alignment;
} Case;

static void case_open(Case *c, Costs *costs, Pair texts)
{
    *c = (Case){.costs = costs, .texts = texts, .alignment = alignment_empty()};
    const EngineSetup setup = engine_setup(costs);
    MUST(sweeper_init(&c->sweeper, &setup) &&
         alignment_set_rough(&c->alignment, costs, &texts) == STATUS_OK);
}

static void case_close(Case *c)
{
    alignment_release(&c->alignment);
    sweeper_free(&c->sweeper);
    pair_release(&c->texts);
    costs_free(c->costs);
}

static bool is_optimal(const Case *c)
{
    return alignment_is_valid(&c->alignment, c->costs, &c->texts) &&
           alignment_cost(&c->alignment) == textbook_pair_distance(c->costs, &c->texts);
}

/* It finds a path at the distance and none below, or else declines symbols past a byte. */
static bool diagonal_is_right(Case *c, Distance spare, size_t *tried)
{
    const Distance distance = textbook_pair_distance(c->costs, &c->texts);
    Script script = {0};
    Search below = {&c->texts, box_whole(&c->texts), int64_max(0, distance - 1), &script, false};
    Search within = {&c->texts, below.box, distance + spare, &script, false};
    if (distance == 0 || diagonal_search(&c->sweeper, &below) == STATUS_UNSUPPORTED)
        return true;
    ++*tried;
    const bool right = !below.found && diagonal_search(&c->sweeper, &within) == STATUS_OK &&
                       within.found && alignment_set(&c->alignment, &script) == STATUS_OK &&
                       is_optimal(c);
    script_free(&script);
    return right;
}

static void test_diagonal(void)
{
    Random random = {5};
    bool right = true;
    size_t tried = 0;
    for (size_t round = 0; round < 600; round++) {
        Costs *const costs = trial_costs((CostFamily)(round % COSTS_BY_LETTER), &random);
        Case c;
        case_open(&c, costs, trial_texts((TextFamily)(round % TEXT_FAMILIES), round % 70, &random));
        c.sweeper.setup.cpu = round % 7 < 3 ? CPU_PORTABLE : cpu_level();
        if (costs->substitution[0] > 0)
            right &= diagonal_is_right(&c, (Distance)(round % 3) * 5, &tried);
        case_close(&c);
    }
    tap_ok(right && tried > 300, "diagonal transition follows the table");
}

/* Texts with a few edits far apart, as the scout expects them, and with uniform costs. */
static void test_scout(void)
{
    Random random = {10};
    bool right = true;
    size_t taken = 0;
    for (size_t round = 0; round < 24; round++) {
        Typist typist = {.random = {round}, .length = 1500, .block = 3};
        typist.texts = trial_texts(round % 3 ? TEXTS_SWAPPED : TEXTS_PERIODIC, 1500, &random);
        rope_assign(&typist.texts.side[SIDE_NEW], &typist.texts.side[SIDE_OLD]);
        for (size_t edit = 0; edit < 4; edit++)
            typist_edit(&typist);
        Case c;
        case_open(&c, trial_costs((CostFamily)(round % COSTS_UNIFORM), &random),
                  pair_share(&typist.texts));
        Script script = {0};
        Search search = {&c.texts, box_whole(&c.texts), DISTANCE_FAR, &script, false};
        if (diagonal_try(&c.sweeper, &search) == STATUS_OK) {
            taken++;
            right &=
                search.found && alignment_set(&c.alignment, &script) == STATUS_OK && is_optimal(&c);
        }
        script_free(&script);
        case_close(&c);
        typist_free(&typist);
    }
    tap_ok(right && taken >= 8, "and under the limit that its scout finds");
}

static void test_long_texts(void)
{
    Random random = {6};
    bool drafts = true;
    bool optimal = true;
    for (size_t round = 0; round < (size_t)COST_FAMILIES * 2; round++) {
        Costs *const costs = trial_costs((CostFamily)(round % COST_FAMILIES), &random);
        Case c;
        case_open(&c, costs, trial_texts((TextFamily)(round % TEXTS_EMPTY), 3000, &random));
        const size_t middle = pair_length(&c.texts, SIDE_OLD) / 2;
        trial_copy(&c.texts, SIDE_OLD, (Range){middle, 2 * middle}, (Side)(round % SIDES), 0);
        MUST(alignment_set_rough(&c.alignment, costs, &c.texts) == STATUS_OK);
        drafts &= draft_improve(&c.sweeper, &c.texts, &c.alignment, NULL) == STATUS_OK &&
                  alignment_is_valid(&c.alignment, costs, &c.texts);
        optimal &=
            fresh_optimise(&c.sweeper, &c.texts, DISTANCE_FAR, &c.alignment, NULL) == STATUS_OK &&
            is_optimal(&c);
        case_close(&c);
    }
    tap_ok(drafts, "a draft is a valid alignment");
    tap_ok(optimal, "a pair with a long insertion gets what the full table gives");
}

static void test_cigar(const char *old_text, const char *new_text, CostFamily family,
                       const char *wanted, const char *name)
{
    Case c;
    case_open(&c, trial_costs(family, &(Random){0}), trial_spelled(old_text, new_text));
    MUST(fresh_optimise(&c.sweeper, &c.texts, DISTANCE_FAR, &c.alignment, NULL) == STATUS_OK);
    char cigar[256] = "";
    RunReader reader = alignment_reader(&c.alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        snprintf(cigar + strlen(cigar), sizeof cigar - strlen(cigar), "%u%c", placed.run.length,
                 op_letter(placed.run.op));
    tap_same_text(cigar, wanted, "%s", name);
    case_close(&c);
}

static void test_budget(void)
{
    Random random = {7};
    Case c;
    case_open(&c, trial_costs(COSTS_LEVENSHTEIN, &random),
              trial_texts(TEXTS_SWAPPED, 4000, &random));
    c.sweeper.setup.memory_budget = 1000;
    Problem problem = {0};
    const Status status =
        fresh_optimise(&c.sweeper, &c.texts, DISTANCE_FAR, &c.alignment, &problem);
    tap_ok(status == STATUS_LIMIT && strstr(problem.text, "memory budget") &&
               alignment_is_valid(&c.alignment, c.costs, &c.texts),
           "past the memory budget it says so, and the alignment stays valid");
    case_close(&c);
}

int main(void)
{
    test_diagonal();
    test_scout();
    test_long_texts();
    test_cigar("kitten", "sitting", COSTS_LEVENSHTEIN, "1X3=1X1=1I", "kitten and sitting");
    test_cigar("[abc]", "[xyz]", COSTS_LCS, "1=3D3I1=", "a deletion comes before its insertion");
    test_cigar("1 cat 2", "3 chart of a cat 4", COSTS_LEVENSHTEIN, "1X11I5=1X",
               "matches are not scattered over an insertion");
    test_cigar("1 cat 2", "3 cat of a chart 4", COSTS_LEVENSHTEIN, "1X5=1X11I",
               "nor over one that follows them");
    test_budget();
    return tap_done();
}

/* The Voronoi oracle against the textbook table, and Zoom against cells found vertex by vertex. */
#include <stdlib.h>
#include <string.h>

#include "core/query/voronoi/build.h"
#include "core/query/voronoi/last.h"
#include "core/query/voronoi/voronoi.h"
#include "core/query/voronoi/zoom.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

typedef struct {
    const char *name;
    size_t length;
    size_t grain;
    size_t depth;
    size_t samples; /* 0 asks for every pair of ranges */
} Shape;

typedef struct {
    const Costs *costs;
    Symbol *units[SIDES];
    Vertex end;
    void *oracle;
} Subject;

static bool agrees(const Subject *subject, Range old_range, Range new_range)
{
    const Distance wanted = textbook_distance(
        subject->costs,
        (Slice){subject->units[SIDE_OLD] + old_range.start, range_length(old_range)},
        (Slice){subject->units[SIDE_NEW] + new_range.start, range_length(new_range)});
    Distance got = -1;
    MUST(voronoi_oracle.distance(subject->oracle, old_range, new_range, &got, NULL) == STATUS_OK);
    if (got != wanted)
        tap_note("%zu %zu %zu %zu: got %lld, wanted %lld", old_range.start, old_range.end,
                 new_range.start, new_range.end, (long long)got, (long long)wanted);
    return got == wanted;
}

static bool all_new_ranges_agree(const Subject *subject, Range old_range)
{
    for (size_t end = 0; end <= subject->end.at[SIDE_NEW]; end++)
        for (size_t start = 0; start <= end; start++)
            if (!agrees(subject, old_range, (Range){start, end}))
                return false;
    return true;
}

static bool all_ranges_agree(const Subject *subject)
{
    for (size_t end = 0; end <= subject->end.at[SIDE_OLD]; end++)
        for (size_t start = 0; start <= end; start++)
            if (!all_new_ranges_agree(subject, (Range){start, end}))
                return false;
    return true;
}

static bool samples_agree(const Subject *subject, size_t samples, Random *random)
{
    for (size_t sample = 0; sample < samples; sample++) {
        const Range old_range = random_range(random, subject->end.at[SIDE_OLD]);
        if (!agrees(subject, old_range, random_range(random, subject->end.at[SIDE_NEW])))
            return false;
    }
    return true;
}

static bool pair_agrees(const Shape *shape, const Costs *costs, Pair texts, Random *random)
{
    Subject subject = {.costs = costs, .end = pair_end(&texts)};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        subject.units[side] = pair_extract(&texts, side, (Range){0, subject.end.at[side]});
        MUST(subject.units[side]);
    }
    EngineSetup setup = engine_setup(costs);
    setup.grain = shape->grain;
    MUST(voronoi_create(&setup, &texts, shape->depth, &subject.oracle, NULL) == STATUS_OK);
    pair_release(&texts);
    const bool agreed = shape->samples ? samples_agree(&subject, shape->samples, random)
                                       : all_ranges_agree(&subject);
    voronoi_oracle.destroy(subject.oracle);
    free(subject.units[SIDE_OLD]);
    free(subject.units[SIDE_NEW]);
    return agreed;
}

static void test_shape(const Shape *shape, Random *random)
{
    for (CostFamily family = 0; family < COST_FAMILIES; family++) {
        Costs *costs = trial_costs(family, random);
        bool agreed = true;
        for (TextFamily texts = 0; agreed && texts < TEXT_FAMILIES; texts++)
            agreed = pair_agrees(shape, costs, trial_texts(texts, shape->length, random), random);
        tap_ok(agreed, "%s: %s", shape->name, cost_family_name(family));
        costs_free(costs);
    }
}

/* Texts in which nearly all paths tie, and graphs that are far from square. */
static void test_ties(Random *random)
{
    static const char *const pairs[][SIDES] = {
        {"aaaaaaaaaaaaa", "aaaaaaaaaaaaaaa"},   {"aaaaaaaaaaaa", "bbbbbbbbbbbb"},
        {"abababababababab", "bababababababa"}, {"aabaabaabaabaab", "abbabbabbabb"},
        {"b", "abcabcabcabcabcabcabcabcabca"},  {"abaababaabaababaababaabaababaabaab", "aba"},
    };
    const Shape shape = {.grain = 2, .depth = 4};
    for (CostFamily family = COSTS_LEVENSHTEIN; family <= COSTS_LCS; family++) {
        Costs *costs = trial_costs(family, random);
        for (size_t at = 0; at < COUNT_OF(pairs); at++)
            tap_ok(pair_agrees(&shape, costs, trial_spelled(pairs[at][0], pairs[at][1]), random),
                   "every range of %s and %s: %s", pairs[at][0], pairs[at][1],
                   cost_family_name(family));
        costs_free(costs);
    }
}

/* The first site that gains most on the way to a vertex; `count` if none reaches it. */
static size_t owner_of(const Region *region, const Site *sites, size_t count, Point point)
{
    size_t owner = count;
    Gain most = GAIN_NONE;
    for (size_t at = 0; at < count; at++) {
        if (!point_reaches(sites[at].at, point))
            continue;
        const Gain gain = sites[at].weight + gain_from_exit(region, sites[at].at, point);
        owner = gain > most ? at : owner;
        most = int64_max(most, gain);
    }
    return owner;
}

static bool zoom_agrees(const Graph *graph, const Division *division, const Region *region)
{
    const Point source = box_first(region->piece.box);
    Site sites[DIVISION_EXITS_MAX];
    for (size_t at = 0; at < region->piece.exits.count; at++) {
        const Point exit = border_point(&region->piece.exits, at);
        sites[at] = (Site){exit, gain_between(graph, division, source, exit)};
    }
    const size_t count = sites_prune(sites, region->piece.exits.count);
    Point wanted[DIVISION_EXITS_MAX + 1] = {0};
    for (size_t row = source.row; row <= graph->whole.bottom; row++)
        for (size_t column = source.column; column <= graph->whole.right; column++)
            wanted[owner_of(region, sites, count, point_at(row, column))] = point_at(row, column);
    Point got[DIVISION_EXITS_MAX] = {0};
    zoom_find_ends(graph, region, source, sites, count, got);
    return memcmp(got, wanted, count * sizeof *got) == 0;
}

static void test_zoom(CostFamily family, TextFamily text_family, Random *random)
{
    Costs *costs = trial_costs(family, random);
    Pair texts = trial_texts(text_family, 48, random);
    Graph graph;
    Arena arena = {.budget = MEMORY_BUDGET_DEFAULT};
    MUST(graph_init(&graph, costs, &texts));
    Division division = division_plan(graph.whole, 9, 3);
    MUST(division.depth == 3 && build_division(&division, &graph, &arena, NULL));
    bool agreed = true;
    for (size_t level = 0; level < 2; level++)
        for (size_t at = 0; at + 1 < division.levels[level].count; at++)
            agreed = agreed && zoom_agrees(&graph, &division, &division.levels[level].regions[at]);
    tap_ok(agreed, "Zoom finds the last vertex of every cell: %s", cost_family_name(family));
    arena_release(&arena);
    graph_release(&graph);
    pair_release(&texts);
    costs_free(costs);
}

static Status try_to_create(const EngineSetup *setup, size_t length, Problem *problem)
{
    char text[VORONOI_LENGTH_MAX + 2] = {0};
    for (size_t at = 0; at < length; at++)
        text[at] = (char)('a' + at * at % 7);
    Pair texts = trial_spelled(text + 1, text);
    void *oracle = NULL;
    const Status status = voronoi_oracle.create(setup, &texts, &oracle, problem);
    voronoi_oracle.destroy(oracle);
    pair_release(&texts);
    return status;
}

static void test_refusals(Random *random)
{
    Costs *costs = trial_costs(COSTS_LEVENSHTEIN, random);
    Watch watch = {0};
    EngineSetup setup = engine_setup(costs);
    setup.watch = &watch;
    Problem problem = {0};
    tap_equal(try_to_create(&setup, VORONOI_LENGTH_MAX + 1, &problem), STATUS_LIMIT,
              "a text past the limit is refused");
    tap_same_text(problem.text,
                  "the voronoi oracle takes texts of at most 1024 units, and one has 1025",
                  "and the limit is named");
    setup.memory_budget = 1 << 20;
    tap_equal(try_to_create(&setup, 1000, NULL), STATUS_LIMIT, "so are texts past the budget");
    tap_equal(watch.progress, 0, "before any work");
    tap_equal(try_to_create(&setup, 130, &problem), STATUS_LIMIT, "the budget binds the work too");
    tap_same_text(problem.text, "the voronoi oracle needs more than the memory budget of 1 MB",
                  "and is named");
    setup.memory_budget = MEMORY_BUDGET_DEFAULT;
    tap_equal(try_to_create(&setup, 130, NULL), STATUS_OK, "a larger budget admits them");
    tap_equal(watch.progress, WATCH_WHOLE, "and progress is reported");
    watch.cancelled = true;
    tap_equal(try_to_create(&setup, 1000, NULL), STATUS_CANCELLED, "the work can be cancelled");
    costs_free(costs);
}

int main(void)
{
    static const Shape shapes[] = {
        {"every range, from single vertices up", 10, 1, 8, 0},
        {"every range, three levels", 14, 3, 3, 0},
        {"five levels", 36, 3, 5, 600},
        {"the default division", 80, 0, 3, 300},
    };
    Random random = {65};
    for (size_t at = 0; at < COUNT_OF(shapes); at++)
        test_shape(&shapes[at], &random);
    test_ties(&random);
    test_zoom(COSTS_LEVENSHTEIN, TEXTS_UNRELATED, &random);
    test_zoom(COSTS_LCS, TEXTS_PERIODIC, &random);
    test_zoom(COSTS_HUGE, TEXTS_SIMILAR, &random);
    test_refusals(&random);
    return tap_done();
}
